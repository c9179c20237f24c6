#include "paint/legend.h"
#include "paint/mission_diagram.h"

#include <set>

namespace oddsmith {
namespace {

using Caption = MissionDiagram::Caption;

constexpr qreal largestScale = 1.35;

/// Where the designer put the nodes, if that is so of them all.
std::optional<MissionArrangement> drawnArrangement(const Mission& mission)
{
    MissionArrangement arrangement;
    for (const Mission::Node& node : mission.nodes) {
        if (!node.position)
            return std::nullopt;
        arrangement.nodes.emplace_back(node.position->x, node.position->y);
    }
    arrangement.bends.resize(mission.edges.size());
    return arrangement;
}

QSizeF extentOf(const MissionArrangement& arrangement)
{
    QPolygonF points(QList<QPointF>(arrangement.nodes.begin(), arrangement.nodes.end()));
    for (const auto& bends : arrangement.bends)
        points << QList<QPointF>(bends.begin(), bends.end());
    return points.boundingRect().size() + QSizeF(missionPitch, missionPitch);
}

qreal scaleToFit(QSizeF size, QSizeF area)
{
    return std::min({area.width() / size.width(), area.height() / size.height(), largestScale});
}

/// Spreads the nodes along the axis that has room to spare.
void spread(MissionArrangement& arrangement, QSizeF area, qreal most)
{
    const QSizeF extent = extentOf(arrangement);
    const QSizeF room = area / scaleToFit(extent, area);
    const QTransform stretch =
        QTransform::fromScale(std::clamp(room.width() / extent.width(), 1.0, most),
                              std::clamp(room.height() / extent.height(), 1.0, most));
    for (QPointF& point : arrangement.nodes)
        point = stretch.map(point);
    for (auto& bends : arrangement.bends) {
        for (QPointF& point : bends)
            point = stretch.map(point);
    }
}

/// The smaller the picture, the bolder its parts.
MissionDiagram::Style styleFor(View view, qreal scale)
{
    if (view == View::Thumbnail)
        return {scale < 0.45 ? 28.0 : 24.0, std::clamp(0.85 / scale, 2.0, 12.0), Caption::None};
    if (scale >= 0.8)
        return {};
    return {22, std::clamp(1.2 / scale, 1.6, 12.0), Caption::Name,
            qRound(std::min(10 / scale, 18.0))};
}

std::vector<Legend::Entry> legendOf(const MissionFigure& figure)
{
    std::set<std::string_view> used;
    for (const Mission::Node& node : figure.mission.nodes)
        used.insert(node.symbol);
    std::multimap<std::pair<SymbolLook::Shape, bool>, SymbolLook> looks;
    for (const Symbol& symbol : figure.alphabet) {
        if (!used.contains(symbol.name))
            continue;
        const SymbolLook look = lookOf(symbol);
        looks.emplace(std::pair(look.shape, !look.ringed), look);
    }
    std::vector<Legend::Entry> entries;
    for (const auto& [rank, look] : looks) {
        // Only an abbreviation needs spelling out.
        const bool plain =
            look.name.size() > 3 || look.title.compare(look.name, Qt::CaseInsensitive) == 0;
        entries.push_back({plain ? look.title : look.name + " · " + look.title, look.colour, look});
    }
    return entries;
}

} // namespace

void paintScene(const Scene& scene, const MissionFigure& figure)
{
    if (figure.mission.nodes.empty())
        return;
    const bool small = scene.view == View::Thumbnail;
    const Legend legend(scene, small ? std::vector<Legend::Entry>() : legendOf(figure));
    const QRectF area = legend.remainingArea();
    if (area.isEmpty())
        return;

    std::optional<MissionArrangement> arrangement = drawnArrangement(figure.mission);
    if (!arrangement) {
        arrangement = arrangeMission(figure.mission, area.size());
        spread(*arrangement, area.size(), small ? 1.7 : 1.25);
    }
    const auto style = styleFor(scene.view, scaleToFit(extentOf(*arrangement), area.size()));
    const MissionDiagram diagram(figure.mission, figure.alphabet, *arrangement, style);
    const QRectF bounds = diagram.bounds();
    const qreal scale = std::min(scaleToFit(bounds.size(), area.size()),
                                 small ? area.width() / missionPitch / 2.5 : largestScale);
    QTransform placing;
    placing.translate(area.center().x(), area.center().y()).scale(scale, scale);
    placing.translate(-bounds.center().x(), -bounds.center().y());

    const QRectF visible = placing.inverted().mapRect(scene.visibleArea());
    scene.painter.save();
    scene.painter.setTransform(placing, true);
    diagram.paint(scene.painter, visible, scene.theme);
    scene.painter.restore();
    legend.paintBelow(placing.mapRect(bounds));
}

QSize naturalSizeOf(const MissionFigure& figure, View /*view*/)
{
    const auto drawn = drawnArrangement(figure.mission);
    const QSizeF extent = extentOf(drawn ? *drawn : arrangeMission(figure.mission, {1200, 760}));
    const qreal shrinking = std::min(4000 / std::max(extent.width(), extent.height()), 1.0);
    const QSize size = (extent * shrinking).toSize().expandedTo({420, 120});
    const auto legendRows = static_cast<int>(legendOf(figure).size()) * 130 / size.width() + 1;
    return size + QSize(16, 24 + 20 * std::min(legendRows, 12));
}

} // namespace oddsmith

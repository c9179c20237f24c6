#include "paint/mission_diagram.h"

#include "paint/edge_route.h"

#include <QFontMetricsF>
#include <QPainter>

#include <unordered_set>

namespace oddsmith {
namespace {

constexpr qreal looseRadius = 9;

QRectF grown(const QRectF& rect, qreal across, qreal down)
{
    return rect.adjusted(-across, -down, across, down);
}

bool unlocks(const QString& type)
{
    return type == QLatin1String(unlocksEdge.data(), std::ssize(unlocksEdge));
}

QString captionOf(const Mission::Node& node, const SymbolLook& look, MissionDiagram::Caption kind)
{
    using Caption = MissionDiagram::Caption;
    if (kind == Caption::None)
        return {};
    if (kind == Caption::Id)
        return QString::fromStdString(node.id);
    const QString& text = kind == Caption::Name ? look.name : look.title;
    const bool onBadge = look.icon.isEmpty() && look.shape != SymbolLook::Shape::Unknown &&
                         text == look.name && text.size() <= 3;
    return onBadge ? QString() : text;
}

QPolygonF loopAt(QPointF centre, qreal radius, int earlier)
{
    const qreal height = radius * (2.3 + 0.5 * earlier);
    return QPolygonF({centre, centre + QPointF(-height * 0.5, -height),
                      centre + QPointF(height * 0.5, -height), centre});
}

} // namespace

MissionDiagram::MissionDiagram(const Mission& mission, const Alphabet& alphabet,
                               const MissionArrangement& arrangement, const Style& style)
    : mStyle(style)
{
    addNodes(mission, alphabet, arrangement.nodes);
    addEdges(mission, arrangement);
}

qreal MissionDiagram::radiusOf(const Node& node) const
{
    return mStyle.radius * (node.look.ringed ? 1.28 : 1);
}

void MissionDiagram::addNodes(const Mission& mission, const Alphabet& alphabet,
                              const std::vector<QPointF>& centres)
{
    std::unordered_map<std::string_view, SymbolLook> looks;
    std::unordered_set<std::string_view> ids;
    for (const Mission::Node& node : mission.nodes) {
        if (!looks.contains(node.symbol))
            looks.emplace(node.symbol, lookOf(alphabet, node.symbol));
        const SymbolLook& look = looks.at(node.symbol);
        mNodes.push_back({centres[mNodes.size()], look, captionOf(node, look, mStyle.caption),
                          QString::fromStdString(node.mark), !ids.insert(node.id).second});

        const Node& added = mNodes.back();
        const qreal reach = radiusOf(added) + 2;
        const QRectF point(added.centre, added.centre);
        mBounds |= added.caption.isEmpty()
                       ? grown(point, reach, reach)
                       : grown(point, missionPitch / 2, reach + mStyle.fontSize + 4);
    }
}

void MissionDiagram::addEdges(const Mission& mission, const MissionArrangement& arrangement)
{
    const std::vector<EdgeEnds> allEnds = edgeEndsOf(mission);
    const auto pairOf = [](EdgeEnds ends) {
        return std::pair(std::min(ends.from, ends.to), std::max(ends.from, ends.to));
    };
    std::map<std::pair<int, int>, int> totals;
    for (const EdgeEnds ends : allEnds)
        ++totals[pairOf(ends)];

    std::map<std::pair<int, int>, int> drawn;
    for (std::size_t i = 0; i < allEnds.size(); ++i) {
        const EdgeEnds ends = allEnds[i];
        const int earlier = drawn[pairOf(ends)]++;
        Edge edge{ends, QString::fromStdString(mission.edges[i].type)};
        if (ends.joinsTwoNodes()) {
            const qreal lane = earlier - (totals[pairOf(ends)] - 1) / 2.0;
            shape(edge, routeBetween(arrangement.nodes, ends, arrangement.bends[i],
                                     ends.from < ends.to ? lane : -lane, mStyle.radius + 3));
        } else if (ends.from >= 0 && ends.to >= 0) {
            shape(edge, loopAt(mNodes[ends.from].centre, mStyle.radius, earlier));
        } else {
            shape(edge, looseLine(ends, earlier));
        }
        const qreal margin = edge.looseEnds.empty() ? 3 : 3 * looseRadius;
        mBounds |= grown(edge.path.controlPointRect(), margin, margin);
        mEdges.push_back(std::move(edge));
    }
}

/// An edge to nowhere juts out from its one node, or lies under the mission if it has none.
QPolygonF MissionDiagram::looseLine(EdgeEnds ends, int earlier) const
{
    const int known = std::max(ends.from, ends.to);
    if (known < 0) {
        const QPointF from = mBounds.bottomLeft() + QPointF(3 * looseRadius, 2 * looseRadius);
        return QPolygonF({from, from + QPointF(missionPitch, 0)});
    }
    const QPointF centre = mNodes[known].centre;
    const QPointF loose = centre + QLineF::fromPolar(62, 50 + 37 * earlier).p2();
    return ends.from < 0 ? QPolygonF({loose, centre}) : QPolygonF({centre, loose});
}

/// Where a line from a node's centre is clear of the node.
QPointF MissionDiagram::leave(int node, QPointF from, QPointF toward, qreal gap)
{
    const QPointF heading = unitAlong(toward - from);
    if (node < 0)
        return from + heading * (looseRadius + gap);
    Node& left = mNodes[node];
    left.busyAbove = left.busyAbove || heading.y() < -0.4;
    left.busyBelow = left.busyBelow || heading.y() > 0.4;
    qreal reach = radiusOf(left);
    if (left.look.shape == SymbolLook::Shape::NonTerminal)
        reach *= std::min(0.96 / std::max(std::abs(heading.x()), std::abs(heading.y())), 1.22);
    return from + heading * (reach + gap);
}

void MissionDiagram::shape(Edge& edge, QPolygonF line)
{
    if (edge.ends.from < 0)
        edge.looseEnds.push_back(line.front());
    if (edge.ends.to < 0)
        edge.looseEnds.push_back(line.back());
    const QPointF lastBend = line[line.size() - 2];
    const QPointF back = unitAlong(lastBend - line.back());
    const QPointF tip = leave(edge.ends.to, line.back(), lastBend, 1.5);
    const qreal length = mStyle.arrows ? std::min(4.5 + 2.6 * mStyle.lineWidth, 17.0) : 0;
    const QPointF wing = QPointF(back.y(), -back.x()) * length * 0.48;
    edge.arrow = QPolygonF({tip, tip + back * length + wing, tip + back * length - wing});

    line.front() = leave(edge.ends.from, line.front(), line[1], 1);
    line.back() = tip + back * length * 0.8;
    edge.path = withRoundCorners(line);
    edge.middle = line.size() == 2 ? (line.front() + tip) / 2 : edge.path.pointAtPercent(0.5);
}

QColor MissionDiagram::edgeColour(const QString& type, const Theme& theme)
{
    if (unlocks(type))
        return theme.isDark ? theme.warning : QColor(0xcf8f14);
    return mix(theme.surface, theme.wall, 0.62);
}

void MissionDiagram::paintEdge(QPainter& painter, const Edge& edge, const QColor& colour) const
{
    QPen pen(colour, mStyle.lineWidth, Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin);
    if (unlocks(edge.type))
        pen.setDashPattern({3, 2.2});
    painter.strokePath(edge.path, pen);
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawPolygon(edge.arrow);
}

void MissionDiagram::paintCaption(QPainter& painter, const QString& text, QPointF centre,
                                  const QColor& ink, const Theme& theme) const
{
    QFont font = interfaceFont(mStyle.fontSize, QFont::Medium);
    font.setHintingPreference(QFont::PreferNoHinting);
    constexpr qreal room = missionPitch - 2;
    if (QFontMetricsF(font).horizontalAdvance(text) > room)
        font.setPixelSize(mStyle.fontSize * 5 / 6);
    const QFontMetricsF metrics(font);
    const QString shown = metrics.elidedText(text, Qt::ElideRight, room);
    QRectF rect(0, 0, metrics.horizontalAdvance(shown) + 4, mStyle.fontSize + 2);
    rect.moveCenter(centre);
    QColor backing = theme.surface;
    backing.setAlpha(205);
    painter.setPen(Qt::NoPen);
    painter.setBrush(backing);
    painter.drawRoundedRect(rect, 4, 4);
    painter.setFont(font);
    painter.setPen(ink);
    painter.drawText(rect, Qt::AlignCenter | Qt::TextSingleLine | Qt::TextDontClip, shown);
}

void MissionDiagram::paintWords(QPainter& painter, const QRectF& near, const Theme& theme) const
{
    for (const Node& node : mNodes) {
        if (!near.contains(node.centre))
            continue;
        if (!node.caption.isEmpty()) {
            const qreal drop = radiusOf(node) + mStyle.fontSize / 2.0 + 4;
            const bool above = node.busyBelow && !node.busyAbove && node.mark.isEmpty();
            const bool wrong = node.repeatsId || node.look.shape == SymbolLook::Shape::Unknown;
            paintCaption(painter, node.caption, node.centre + QPointF(0, above ? -drop : drop),
                         wrong ? theme.error : theme.mutedText, theme);
        }
        if (!node.mark.isEmpty())
            paintMark(painter, node.centre + QPointF(-0.85, -0.85) * mStyle.radius, node.mark,
                      theme);
    }
    for (const Edge& edge : mEdges) {
        if (edge.type.isEmpty() || unlocks(edge.type) || !near.contains(edge.middle))
            continue;
        // A short edge would vanish under its label.
        const bool flat = edge.path.controlPointRect().height() < 20;
        const QPointF lift(0, flat ? mStyle.fontSize : 0);
        paintCaption(painter, edge.type, edge.middle - lift, theme.accent, theme);
    }
}

void MissionDiagram::paint(QPainter& painter, const QRectF& visible, const Theme& theme) const
{
    const QRectF near = grown(visible, missionPitch, missionPitch);
    for (const Edge& edge : mEdges) {
        if (!grown(edge.path.controlPointRect(), 1, 1).intersects(near))
            continue;
        paintEdge(painter, edge,
                  edge.looseEnds.empty() ? edgeColour(edge.type, theme) : theme.error);
        for (const QPointF end : edge.looseEnds)
            paintSymbol(painter, end, looseRadius, {}, theme);
    }
    for (const Node& node : mNodes) {
        if (!near.contains(node.centre))
            continue;
        paintSymbol(painter, node.centre, mStyle.radius, node.look, theme);
        if (node.repeatsId)
            painter.strokePath(symbolOutline(node.look.shape, node.centre, radiusOf(node) + 3),
                               QPen(theme.error, 2, Qt::DotLine));
    }
    const bool legible = mStyle.fontSize * painter.worldTransform().m11() >= 4.5;
    if (mStyle.caption != Caption::None && legible)
        paintWords(painter, near, theme);
}

} // namespace oddsmith

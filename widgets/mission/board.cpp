#include "mission/board.h"

#include "paint/edge_route.h"

#include <QScrollBar>

#include <set>

namespace oddsmith {
namespace {

constexpr qreal farthest = 1e6;
constexpr qreal leastZoom = 0.01;
constexpr qreal mostZoom = 3;
constexpr int margin = 8;
/// More than these are not arranged again as the window is resized, or placed one by one.
constexpr std::size_t fewNodes = 300;

std::array<qreal, 4> spanOf(QPointF from, QPointF to)
{
    return {from.x(), from.y(), to.x(), to.y()};
}

std::size_t unplacedIn(const Mission& mission)
{
    return std::ranges::count_if(mission.nodes, [](const auto& node) { return !node.position; });
}

QString text(const std::string& words)
{
    return QString::fromStdString(words);
}

} // namespace

void Board::show(const Mission& mission)
{
    const Picked before = mPicked;
    mPicked = carriedOver(mPicked, mMission, mission);
    mMission = mission;
    place();
    redraw();
    if (mFollowing)
        frame();
    if (mPicked != before)
        emit mCanvas->selectionChanged();
}

void Board::pick(const Picked& picked)
{
    if (picked == mPicked)
        return;
    mPicked = picked;
    mCanvas->viewport()->update();
    emit mCanvas->selectionChanged();
}

MissionArrangement Board::arrangeAndKeepBends()
{
    MissionArrangement arrangement = arrangeMission(mMission, mCanvas->viewport()->size());
    const std::vector<EdgeEnds> ends = edgeEndsOf(mMission);
    mBends.clear();
    std::set<Span> shared;
    for (std::size_t edge = 0; edge < ends.size(); ++edge) {
        if (arrangement.bends[edge].empty())
            continue;
        const auto& nodes = arrangement.nodes;
        const Span span = spanOf(nodes[ends[edge].from], nodes[ends[edge].to]);
        if (!mBends.emplace(span, arrangement.bends[edge]).second)
            shared.insert(span);
    }
    for (const Span& span : shared)
        mBends.erase(span);
    return arrangement;
}

void Board::place()
{
    const std::size_t unplaced = unplacedIn(mMission);
    const bool arranging = unplaced == mMission.nodes.size() || unplaced > fewNodes;
    mPlaces = arranging ? arrangeAndKeepBends().nodes : std::vector<QPointF>(mMission.nodes.size());
    std::vector<QPointF> taken;
    std::vector<bool> placed(mPlaces.size());
    for (std::size_t node = 0; node < mPlaces.size(); ++node) {
        if (const auto& at = mMission.nodes[node].position) {
            mPlaces[node] = {std::clamp(at->x, -farthest, farthest),
                             std::clamp(at->y, -farthest, farthest)};
            taken.push_back(mPlaces[node]);
            placed[node] = true;
        }
    }
    if (arranging || unplaced == 0)
        return;

    // The rest go beside a node that they are joined to.
    const std::vector<EdgeEnds> ends = edgeEndsOf(mMission);
    for (int node = 0; node < std::ssize(mPlaces); ++node) {
        if (placed[node])
            continue;
        QPointF wanted = taken.back() + QPointF(missionPitch, 0);
        for (const EdgeEnds edge : ends) {
            if (edge.joinsTwoNodes() && edge.to == node && placed[edge.from])
                wanted = mPlaces[edge.from] + QPointF(missionPitch, 0);
            else if (edge.joinsTwoNodes() && edge.from == node && placed[edge.to])
                wanted = mPlaces[edge.to] - QPointF(missionPitch, 0);
        }
        mPlaces[node] = wanted + freeShift(taken, {wanted});
        taken.push_back(mPlaces[node]);
        placed[node] = true;
    }
}

void Board::redraw(QPointF shift)
{
    MissionArrangement arrangement{mPlaces};
    for (const int node : mPicked.nodes)
        arrangement.nodes[node] += shift;
    for (const EdgeEnds ends : edgeEndsOf(mMission)) {
        const auto& nodes = arrangement.nodes;
        const auto kept = ends.joinsTwoNodes()
                              ? mBends.find(spanOf(nodes[ends.from], nodes[ends.to]))
                              : mBends.end();
        arrangement.bends.push_back(kept == mBends.end() ? std::vector<QPointF>() : kept->second);
    }
    const bool byId = options.caption == MissionCanvas::Caption::Id;
    mDiagram = MissionDiagram(
        mMission, alphabet, arrangement,
        {.caption = byId ? MissionDiagram::Caption::Id : MissionDiagram::Caption::Title,
         .arrows = options.plainSymbol.empty()});
    mCanvas->viewport()->update();
}

Mission Board::draft() const
{
    Mission mission = mMission;
    for (std::size_t node = 0; node < mPlaces.size(); ++node) {
        if (!mission.nodes[node].position)
            mission.nodes[node].position = positionAt(mPlaces[node]);
    }
    return mission;
}

void Board::commit(const Mission& mission, const QString& description, const Picked& picked)
{
    if (options.readOnly || mission == draft()) {
        pick(picked);
        redraw();
        return;
    }
    const bool wasInSight = allInSight();
    mPicked = picked;
    mMission = mission;
    mFollowing = false;
    place();
    redraw();
    if (wasInSight && !allInSight())
        frame();
    emit mCanvas->selectionChanged();
    emit mCanvas->edited(mission, description);
}

void Board::movePicked(QPointF shift)
{
    Mission mission = draft();
    for (const int node : mPicked.nodes)
        mission.nodes[node].position = positionAt(mPlaces[node] + shift);
    commit(mission,
           mPicked.nodes.size() == 1 ? MissionCanvas::tr("Move Node")
                                     : MissionCanvas::tr("Move Nodes"),
           mPicked);
}

void Board::arrange()
{
    Mission mission = mMission;
    const std::vector<QPointF> points = arrangeAndKeepBends().nodes;
    for (std::size_t node = 0; node < points.size(); ++node)
        mission.nodes[node].position = positionAt(points[node]);
    commit(mission, MissionCanvas::tr("Arrange"), mPicked);
    fit();
}

std::optional<int> Board::nodeAt(QPointF point) const
{
    const qreal rim = std::min(8 / zoom(), 12.0);
    std::optional<int> nearest;
    qreal least = rim;
    for (int index = 0; index < std::ssize(mDiagram.nodes()); ++index) {
        const auto& node = mDiagram.nodes()[index];
        const qreal gap = QLineF(point, node.centre).length() - mDiagram.radiusOf(node);
        if (gap <= least) {
            least = gap;
            nearest = index;
        }
    }
    return nearest;
}

std::optional<int> Board::edgeAt(QPointF point) const
{
    std::optional<int> nearest;
    qreal least = 7 / zoom();
    for (int index = 0; index < std::ssize(mDiagram.edges()); ++index) {
        const auto& edge = mDiagram.edges()[index];
        for (const QPointF end : edge.looseEnds) {
            if (QLineF(point, end).length() < 12)
                return index;
        }
        if (!edge.path.controlPointRect().adjusted(-least, -least, least, least).contains(point))
            continue;
        if (const qreal gap = distanceToLine(point, edge.path.toSubpathPolygons().value(0));
            gap < least) {
            least = gap;
            nearest = index;
        }
    }
    return nearest;
}

Picked Board::itemAt(QPointF point) const
{
    if (const auto node = nodeAt(point))
        return {{*node}, {}};
    if (const auto edge = edgeAt(point))
        return {{}, {*edge}};
    return {};
}

QString Board::describe(const Picked& item) const
{
    if (!item.nodes.empty()) {
        const auto& node = mDiagram.nodes()[item.nodes.front()];
        const QString id = text(mMission.nodes[item.nodes.front()].id);
        if (node.look.shape == SymbolLook::Shape::Unknown)
            return MissionCanvas::tr("“%1” is not in the alphabet. Change the symbol, or delete "
                                     "the node.")
                .arg(node.look.name);
        if (node.repeatsId)
            return MissionCanvas::tr("Another node is also called “%1”. Rename or delete one.")
                .arg(id);
        const bool byId = options.caption == MissionCanvas::Caption::Id;
        const QString other = byId ? id : node.look.name;
        return other == node.look.title ? other : other + ": " + node.look.title;
    }
    if (item.edges.empty())
        return {};
    const auto& shown = mDiagram.edges()[item.edges.front()];
    const Mission::Edge& edge = mMission.edges[item.edges.front()];
    if (shown.looseEnds.empty())
        return shown.type;
    return MissionCanvas::tr("There is no node “%1”. Select this edge and delete it.")
        .arg(text(shown.ends.from < 0 ? edge.from : edge.to));
}

qreal Board::zoom() const
{
    return mCanvas->transform().m11();
}

QRectF Board::visibleArea() const
{
    return mCanvas->mapToScene(mCanvas->viewport()->rect()).boundingRect();
}

bool Board::allInSight() const
{
    const QRectF visible = visibleArea();
    return std::ranges::all_of(mPlaces, [&visible](QPointF place) {
        return visible.adjusted(14, 14, -14, -14).contains(place);
    });
}

void Board::zoomAt(QPoint anchor, qreal factor)
{
    const QPointF held = mCanvas->mapToScene(anchor);
    const qreal scale = std::clamp(zoom() * factor, leastZoom, mostZoom);
    mCanvas->setTransform(QTransform::fromScale(scale, scale));
    pan(anchor - mCanvas->mapFromScene(held));
}

void Board::pan(QPoint by)
{
    mFollowing = false;
    mCanvas->horizontalScrollBar()->setValue(mCanvas->horizontalScrollBar()->value() - by.x());
    mCanvas->verticalScrollBar()->setValue(mCanvas->verticalScrollBar()->value() - by.y());
}

void Board::reveal(QPointF point)
{
    if (visibleArea().contains(point))
        return;
    mFollowing = false;
    mCanvas->ensureVisible(QRectF(point, QSizeF(1, 1)));
}

void Board::fit()
{
    mFollowing = true;
    resized();
}

void Board::resized()
{
    if (!mFollowing)
        return;
    if (unplacedIn(mMission) > 0 && (mMission.nodes.size() <= fewNodes || !mCanvas->isVisible())) {
        place();
        redraw();
    }
    frame();
}

void Board::frame()
{
    const QRectF bounds = mDiagram.bounds();
    const QSizeF room = mCanvas->viewport()->size() - QSize(2 * margin, 2 * margin);
    const qreal fitting = std::min(room.width() / std::max(bounds.width(), 1.0),
                                   room.height() / std::max(bounds.height(), 1.0));
    const qreal scale = std::clamp(fitting, leastZoom, 1.0);
    mCanvas->setTransform(QTransform::fromScale(scale, scale));
    mCanvas->centerOn(bounds.center());
}

} // namespace oddsmith

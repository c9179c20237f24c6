#include "mission/canvas_commands.h"

#include "common/controls.h"
#include "graph/mission_json.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QKeyEvent>
#include <QMimeData>

namespace oddsmith {
namespace {

constexpr qreal zoomStep = 1.25;
constexpr qreal nudge = 12;

std::optional<QPointF> directionOf(int key)
{
    switch (key) {
    case Qt::Key_Left:
        return QPointF(-1, 0);
    case Qt::Key_Right:
        return QPointF(1, 0);
    case Qt::Key_Up:
        return QPointF(0, -1);
    case Qt::Key_Down:
        return QPointF(0, 1);
    default:
        return std::nullopt;
    }
}

/// Copies are plain JSON, so that they also pass to and from a text editor.
std::optional<Mission> missionOnClipboard()
{
    try {
        return readMission(Json::parse(QGuiApplication::clipboard()->text().toStdString(), {}));
    } catch (const Failure&) {
        return std::nullopt;
    }
}

Picked everythingIn(const Mission& mission)
{
    Picked all{std::vector<int>(mission.nodes.size()), std::vector<int>(mission.edges.size())};
    std::iota(all.nodes.begin(), all.nodes.end(), 0);
    std::iota(all.edges.begin(), all.edges.end(), 0);
    return all;
}

} // namespace

CanvasCommands::CanvasCommands(Board& board) : mBoard(&board)
{
    defineEdits();
    defineViews();
    refresh();
}

void CanvasCommands::define(Command command, const QString& text, const QList<QKeySequence>& keys,
                            const QString& icon, std::function<void()> act)
{
    // The canvas reads the keys itself, so they never clash with those of the window.
    QAction* made = makeAction(&mBoard->canvas(), text, keys.front(), icon);
    made->setShortcuts(keys);
    made->setShortcutContext(Qt::WidgetShortcut);
    made->setShortcutVisibleInContextMenu(true);
    made->setIconVisibleInMenu(false);
    QObject::connect(made, &QAction::triggered, &mBoard->canvas(), std::move(act));
    mActions[command] = made;
}

void CanvasCommands::defineEdits()
{
    define(Command::AddNode, tr("Add Node"), {Qt::Key_N, Qt::Key_Insert}, "add-node",
           [this] { offerNode({}, onlyNode()); });
    define(Command::Connect, tr("Connect"), {Qt::Key_C}, "connect", [this] {
        const std::vector<int> nodes = mBoard->picked().nodes;
        if (nodes.size() == 2)
            connectNodes(nodes[0], nodes[1], {});
        else
            offer(&CanvasCommands::fillTargets);
    });
    define(Command::ChangeSymbol, tr("Symbol"), {Qt::Key_S}, {},
           [this] { offer(&CanvasCommands::fillSymbols); });
    define(Command::SetMark, tr("Mark"), {Qt::Key_M}, {},
           [this] { offer(&CanvasCommands::fillMarks); });
    define(Command::Rename, tr("Rename…"), {Qt::Key_F2}, {}, [this] { rename(); });
    define(Command::ChangeType, tr("Edge Type"), {Qt::Key_T}, "edge-type",
           [this] { offer(&CanvasCommands::fillTypes); });
    define(Command::Reverse, tr("Reverse Edge"), {Qt::Key_R}, "reverse", [this] { reverse(); });
    define(Command::Cut, tr("Cut"), {QKeySequence::Cut}, {}, [this] {
        copy();
        remove(tr("Cut"));
    });
    define(Command::Copy, tr("Copy"), {QKeySequence::Copy}, {}, [this] { copy(); });
    define(Command::Paste, tr("Paste"), {QKeySequence::Paste}, {}, [this] { paste(); });
    define(Command::Delete, tr("Delete"), {Qt::Key_Delete, Qt::Key_Backspace}, "bin",
           [this] { remove(tr("Delete")); });
    define(Command::Arrange, tr("Arrange"), {Qt::Key_A}, "arrange", [this] { mBoard->arrange(); });
}

void CanvasCommands::defineViews()
{
    const auto zoomBy = [this](qreal factor) {
        mBoard->zoomAt(mBoard->canvas().viewport()->rect().center(), factor);
    };
    define(Command::SelectAll, tr("Select All"), {QKeySequence::SelectAll}, {},
           [this] { mBoard->pick(everythingIn(mBoard->mission())); });
    define(Command::ZoomIn, tr("Zoom In"), {Qt::Key_Plus, Qt::Key_Equal, QKeySequence::ZoomIn},
           "zoom-in", [zoomBy] { zoomBy(zoomStep); });
    define(Command::ZoomOut, tr("Zoom Out"), {Qt::Key_Minus, QKeySequence::ZoomOut}, "zoom-out",
           [zoomBy] { zoomBy(1 / zoomStep); });
    define(Command::Fit, tr("Fit to View"), {Qt::Key_F}, "fit", [this] { mBoard->fit(); });
}

void CanvasCommands::refresh()
{
    const Board::Options& options = mBoard->options;
    const Picked& picked = mBoard->picked();
    const bool editable = !options.readOnly;
    const bool nodes = editable && !picked.nodes.empty();
    const bool one = editable && onlyNode();
    const bool symbols = !mBoard->alphabet.empty() || options.anySymbol;
    const bool named = options.caption == MissionCanvas::Caption::Id ||
                       (one && mBoard->diagram().nodes()[picked.nodes.front()].repeatsId);
    const bool plain = !options.plainSymbol.empty();
    action(Command::AddNode)->setEnabled(editable && (symbols || plain));
    action(Command::Connect)->setEnabled(nodes && picked.nodes.size() <= 2);
    action(Command::ChangeSymbol)->setEnabled(nodes && symbols && !plain);
    action(Command::SetMark)->setEnabled(one && options.marks);
    action(Command::Rename)->setEnabled(one && named);
    action(Command::ChangeType)->setEnabled(editable && !picked.edges.empty() && !plain);
    action(Command::Reverse)->setEnabled(editable && !picked.edges.empty() && !plain);
    action(Command::Cut)->setEnabled(nodes);
    action(Command::Copy)->setEnabled(!picked.nodes.empty());
    action(Command::Paste)->setEnabled(editable);
    action(Command::Delete)->setEnabled(editable && !picked.empty());
    action(Command::Arrange)->setEnabled(editable && !mBoard->mission().nodes.empty());
}

std::function<void()> CanvasCommands::meaningOf(const QKeyEvent& key)
{
    const int code = key.key();
    Qt::KeyboardModifiers held = key.modifiers() & ~Qt::KeypadModifier;
    if (const auto direction = directionOf(code)) {
        if (held == Qt::ControlModifier)
            return [this, shift = *direction * nudge] { mBoard->movePicked(shift); };
        if (held == Qt::AltModifier)
            return [this, by = *direction * -4 * nudge] { mBoard->pan(by.toPoint()); };
        return [this, way = *direction, held] { step(way, held == Qt::ShiftModifier); };
    }
    // Many keyboards need Shift for a plus or a digit.
    const bool digit = code >= Qt::Key_0 && code <= Qt::Key_9;
    if (digit || code == Qt::Key_Plus)
        held &= ~Qt::ShiftModifier;
    if (digit && !held && action(Command::SetMark)->isEnabled())
        return [this, code] { setMark(code == Qt::Key_0 ? "" : std::to_string(code - Qt::Key_0)); };
    if (code == Qt::Key_Escape && !mBoard->picked().empty())
        return [this] { mBoard->pick({}); };
    const QKeySequence pressed(QKeyCombination(held, static_cast<Qt::Key>(code)));
    for (const auto& entry : mActions) {
        if (entry.second->isEnabled() && entry.second->shortcuts().contains(pressed))
            return [chosen = entry.second] { chosen->trigger(); };
    }
    return {};
}

std::optional<int> CanvasCommands::onlyNode() const
{
    const std::vector<int>& nodes = mBoard->picked().nodes;
    return nodes.size() == 1 ? std::optional(nodes.front()) : std::nullopt;
}

void CanvasCommands::addNode(const std::string& symbol, std::optional<QPointF> at,
                             std::optional<int> from, const std::string& type)
{
    if (mBoard->options.readOnly)
        return;
    if (!at) {
        const QPointF wanted = from ? mBoard->places()[*from] + QPointF(missionPitch, 0)
                                    : mBoard->visibleArea().center();
        at = wanted + freeShift(mBoard->places(), {wanted});
    }
    Mission mission = mBoard->draft();
    const int node = appendNode(mission, symbol, *at);
    if (from)
        join(mission, *from, node, type);
    mBoard->commit(mission, tr("Add Node"), {{node}, {}});
    mBoard->reveal(*at);
}

void CanvasCommands::connectNodes(int from, int to, const std::string& type)
{
    Mission mission = mBoard->draft();
    const int edge = join(mission, from, to, type);
    mBoard->commit(mission, tr("Connect"), {{}, {edge}});
}

void CanvasCommands::setSymbol(const std::string& symbol)
{
    Mission mission = mBoard->draft();
    for (const int node : mBoard->picked().nodes)
        mission.nodes[node].symbol = symbol;
    mBoard->commit(mission, tr("Change Symbol"), mBoard->picked());
}

/// A node that has the mark already takes this one's old mark, so that none is repeated.
void CanvasCommands::setMark(const std::string& mark)
{
    const std::optional<int> node = onlyNode();
    if (!node)
        return;
    Mission mission = mBoard->draft();
    const auto holder = std::ranges::find(mission.nodes, mark, &Mission::Node::mark);
    if (!mark.empty() && holder != mission.nodes.end())
        holder->mark = mission.nodes[*node].mark;
    mission.nodes[*node].mark = mark;
    mBoard->commit(mission, mark.empty() ? tr("Remove Mark") : tr("Set Mark"), mBoard->picked());
}

void CanvasCommands::setType(const std::string& type)
{
    Mission mission = mBoard->draft();
    for (const int edge : mBoard->picked().edges)
        mission.edges[edge].type = type;
    mBoard->commit(mission, tr("Change Edge Type"), mBoard->picked());
}

void CanvasCommands::reverse()
{
    Mission mission = mBoard->draft();
    for (const int edge : mBoard->picked().edges)
        std::swap(mission.edges[edge].from, mission.edges[edge].to);
    mBoard->commit(mission, tr("Reverse Edge"), mBoard->picked());
}

void CanvasCommands::remove(const QString& description)
{
    Mission mission = mBoard->draft();
    erase(mission, mBoard->picked());
    mBoard->commit(mission, description, {});
}

void CanvasCommands::copy() const
{
    const Mission part = excerpt(mBoard->draft(), mBoard->picked());
    QGuiApplication::clipboard()->setText(QString::fromStdString(missionJson(part).pretty()));
}

void CanvasCommands::paste()
{
    std::optional<Mission> part = missionOnClipboard();
    if (!part || part->nodes.empty())
        return;
    const QRectF visible = mBoard->visibleArea();
    if (!std::ranges::all_of(part->nodes, [](const auto& node) { return bool(node.position); }))
        part = arranged(*part, visible.size());
    QPolygonF points;
    for (const Mission::Node& node : part->nodes)
        points << QPointF(node.position->x, node.position->y);
    points.translate(visible.center() - points.boundingRect().center());
    points.translate(freeShift(mBoard->places(), {points.begin(), points.end()}));
    for (int node = 0; node < points.size(); ++node)
        part->nodes[node].position = positionAt(points[node]);

    Mission mission = mBoard->draft();
    const Picked added = merge(mission, std::move(*part));
    mBoard->commit(mission, tr("Paste"), added);
    mBoard->reveal(points.front());
}

/// Goes to the nearest node or edge that lies that way. Extending takes in nodes only.
void CanvasCommands::step(QPointF direction, bool extend)
{
    const MissionDiagram& diagram = mBoard->diagram();
    const auto pointOf = [&diagram](const Picked& item) {
        return item.nodes.empty() ? diagram.edges()[item.edges.back()].middle
                                  : diagram.nodes()[item.nodes.back()].centre;
    };
    Picked picked = mBoard->picked();
    const QRectF bounds = diagram.bounds();
    const QPointF origin = picked.empty()
                               ? bounds.center() - direction * (bounds.width() + bounds.height())
                               : pointOf(picked);
    Picked best;
    qreal least = std::numeric_limits<qreal>::infinity();
    const auto consider = [&](const Picked& item) {
        const QPointF way = pointOf(item) - origin;
        const qreal ahead = QPointF::dotProduct(way, direction);
        const qreal cost = ahead + 2 * (way - direction * ahead).manhattanLength();
        if (ahead > 1 && cost < least) {
            least = cost;
            best = item;
        }
    };
    for (int node = 0; node < std::ssize(diagram.nodes()); ++node)
        consider({{node}, {}});
    for (int edge = 0; !extend && edge < std::ssize(diagram.edges()); ++edge)
        consider({{}, {edge}});
    if (best.empty())
        return;
    picked.add(best);
    mBoard->reveal(pointOf(best));
    mBoard->pick(extend ? picked : best);
}

} // namespace oddsmith

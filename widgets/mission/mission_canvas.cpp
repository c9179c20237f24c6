#include "mission/mission_canvas.h"

#include "common/appearance.h"
#include "mission/canvas_gestures.h"
#include "paint/words.h"

#include <QContextMenuEvent>
#include <QHelpEvent>
#include <QKeyEvent>
#include <QPainter>
#include <QPen>
#include <QToolTip>

namespace oddsmith {
namespace {

/// The scene has no items: the canvas paints the same diagram as the gallery and the exports.
constexpr qreal sceneReach = 2e6;

void paintDots(QPainter& painter, const QRectF& area, const Theme& theme)
{
    constexpr qreal gap = missionPitch / 3;
    QPolygonF dots;
    for (int row = qCeil(area.top() / gap); row * gap < area.bottom(); ++row) {
        for (int column = qCeil(area.left() / gap); column * gap < area.right(); ++column)
            dots << QPointF(column * gap, row * gap);
    }
    painter.setPen(QPen(theme.border, 1.6, Qt::SolidLine, Qt::RoundCap));
    painter.drawPoints(dots);
}

/// A glow that lies under the nodes and edges.
void paintGlow(QPainter& painter, const MissionDiagram& diagram, const Picked& part,
               const QColor& colour, qreal reach, const Theme& theme)
{
    const QColor wash = mix(theme.surface, colour, theme.isDark ? 0.38 : 0.24);
    for (const int edge : part.edges)
        painter.strokePath(diagram.edges()[edge].path,
                           QPen(wash, reach + 3, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.setPen(QPen(colour, 1.6));
    painter.setBrush(wash);
    for (const int index : part.nodes) {
        const auto& node = diagram.nodes()[index];
        painter.drawPath(
            symbolOutline(node.look.shape, node.centre, diagram.radiusOf(node) + reach));
    }
}

Picked pickedOf(const MissionPart& part, const Mission& mission)
{
    std::unordered_map<std::string_view, int> numbers;
    for (int node = 0; !part.nodes.empty() && node < std::ssize(mission.nodes); ++node)
        numbers.emplace(mission.nodes[node].id, node);
    Picked picked;
    for (const std::string& id : part.nodes) {
        if (const auto found = numbers.extract(id))
            picked.nodes.push_back(found.mapped());
    }
    std::ranges::copy_if(part.edges, std::back_inserter(picked.edges),
                         [&](int edge) { return edge >= 0 && edge < std::ssize(mission.edges); });
    return picked;
}

} // namespace

struct MissionCanvas::Parts {
    explicit Parts(MissionCanvas& canvas)
        : board(canvas), commands(board), gestures(board, commands)
    {
    }

    void optionsChanged()
    {
        gestures.cancel();
        board.redraw();
        board.resized();
        commands.refresh();
    }

    Board board;
    CanvasCommands commands;
    CanvasGestures gestures;
    std::map<Light, MissionPart> lights{{Light::Match, {}}, {Light::Fault, {}}};
    QString emptyHint;
};

MissionCanvas::MissionCanvas(QWidget* parent) : QGraphicsView(parent)
{
    mParts = std::make_unique<Parts>(*this);
    setScene(new QGraphicsScene(-sceneReach, -sceneReach, 2 * sceneReach, 2 * sceneReach, this));
    setFrameShape(QFrame::NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing);
    setViewportUpdateMode(FullViewportUpdate);
    setTransformationAnchor(NoAnchor);
    setResizeAnchor(AnchorViewCenter);
    setAccessibleName(tr("Mission graph"));
    viewport()->setMouseTracking(true);
    viewport()->setAcceptDrops(true);
    connect(this, &MissionCanvas::selectionChanged, this, [this] {
        mParts->commands.refresh();
        setAccessibleDescription(mParts->board.describe(mParts->board.picked()));
    });
    // What was under the pointer may be gone.
    connect(this, &MissionCanvas::edited, this, [this] { mParts->gestures.cancel(); });
}

MissionCanvas::~MissionCanvas() = default;

void MissionCanvas::setMission(const Mission& mission)
{
    if (mission == mParts->board.mission())
        return;
    mParts->gestures.cancel();
    mParts->board.show(mission);
    mParts->commands.refresh();
}

const Mission& MissionCanvas::mission() const
{
    return mParts->board.mission();
}

void MissionCanvas::setAlphabet(const Alphabet& alphabet)
{
    if (alphabet == mParts->board.alphabet)
        return;
    mParts->board.alphabet = alphabet;
    mParts->optionsChanged();
}

const Alphabet& MissionCanvas::alphabet() const
{
    return mParts->board.alphabet;
}

void MissionCanvas::setReadOnly(bool readOnly)
{
    mParts->board.options.readOnly = readOnly;
    mParts->optionsChanged();
}

bool MissionCanvas::isReadOnly() const
{
    return mParts->board.options.readOnly;
}

void MissionCanvas::setAnySymbolAllowed(bool allowed)
{
    mParts->board.options.anySymbol = allowed;
    mParts->commands.refresh();
}

void MissionCanvas::setMarksAllowed(bool allowed)
{
    mParts->board.options.marks = allowed;
    mParts->commands.refresh();
}

void MissionCanvas::setCaption(Caption caption)
{
    mParts->board.options.caption = caption;
    mParts->optionsChanged();
}

void MissionCanvas::setNodesDraggableOut(bool draggable)
{
    mParts->board.options.dragOut = draggable;
}

void MissionCanvas::setPlainGraph(const std::string& newSymbol)
{
    mParts->board.options.plainSymbol = newSymbol;
    mParts->optionsChanged();
}

const MissionDiagram& MissionCanvas::diagram() const
{
    return mParts->board.diagram();
}

void MissionCanvas::setEmptyHint(const QString& hint)
{
    mParts->emptyHint = hint;
    viewport()->update();
}

void MissionCanvas::setLit(Light light, const MissionPart& part)
{
    mParts->lights[light] = part;
    viewport()->update();
}

MissionPart MissionCanvas::lit(Light light) const
{
    return mParts->lights.at(light);
}

void MissionCanvas::setSelection(const MissionPart& part)
{
    mParts->board.pick(pickedOf(part, mission()));
}

MissionPart MissionCanvas::selection() const
{
    MissionPart part{{}, mParts->board.picked().edges};
    for (const int node : mParts->board.picked().nodes)
        part.nodes.push_back(mission().nodes[node].id);
    return part;
}

void MissionCanvas::addNode(const QString& symbol)
{
    mParts->commands.addNode(symbol.toStdString(), {}, mParts->commands.onlyNode());
}

void MissionCanvas::fit()
{
    mParts->board.fit();
}

QAction* MissionCanvas::action(Command command) const
{
    return mParts->commands.action(command);
}

QPoint MissionCanvas::nodeCentre(const std::string& id) const
{
    const Picked found = pickedOf({{id}, {}}, mission());
    return found.empty() ? QPoint() : mapFromScene(mParts->board.places()[found.nodes.front()]);
}

MissionPart MissionCanvas::partAt(QPoint point) const
{
    const Picked item = mParts->board.itemAt(mapToScene(point));
    if (item.nodes.empty())
        return {{}, item.edges};
    return {{mission().nodes[item.nodes.front()].id}, {}};
}

QSize MissionCanvas::sizeHint() const
{
    return {280, 180};
}

QSize MissionCanvas::minimumSizeHint() const
{
    return {120, 90};
}

bool MissionCanvas::event(QEvent* event)
{
    if (event->type() == QEvent::ShortcutOverride) {
        const auto* key = dynamic_cast<QKeyEvent*>(event);
        event->setAccepted(mParts->gestures.isBusy() || mParts->commands.meaningOf(*key));
        return true;
    }
    const auto* menu = dynamic_cast<QContextMenuEvent*>(event);
    if (menu != nullptr && menu->reason() == QContextMenuEvent::Keyboard) {
        mParts->commands.showContextMenu({});
        event->accept();
        return true;
    }
    if (event->type() == QEvent::FocusIn || event->type() == QEvent::FocusOut)
        viewport()->update();
    return QGraphicsView::event(event);
}

bool MissionCanvas::viewportEvent(QEvent* event)
{
    if (!mParts)
        return QGraphicsView::viewportEvent(event);
    Board& board = mParts->board;
    if (const auto* menu = dynamic_cast<QContextMenuEvent*>(event)) {
        const QPointF point = mapToScene(menu->pos());
        if (const Picked item = board.itemAt(point); item.empty() || !board.picked().holds(item))
            board.pick(item);
        mParts->commands.showContextMenu(point);
        event->accept();
        return true;
    }
    if (event->type() == QEvent::ToolTip) {
        const auto* help = dynamic_cast<QHelpEvent*>(event);
        const QString words = board.describe(board.itemAt(mapToScene(help->pos())));
        QToolTip::showText(help->globalPos(), words.isEmpty() ? words : plainToolTip(words), this);
        return true;
    }
    return mParts->gestures.handle(*event) || QGraphicsView::viewportEvent(event);
}

void MissionCanvas::keyPressEvent(QKeyEvent* event)
{
    if (mParts->gestures.isBusy()) {
        if (event->key() == Qt::Key_Escape)
            mParts->gestures.cancel();
    } else if (const auto act = mParts->commands.meaningOf(*event)) {
        act();
    } else {
        event->ignore();
    }
}

void MissionCanvas::resizeEvent(QResizeEvent* event)
{
    QGraphicsView::resizeEvent(event);
    mParts->board.resized();
}

void MissionCanvas::drawBackground(QPainter* painter, const QRectF& rect)
{
    const Theme& theme = currentTheme();
    const Board& board = mParts->board;
    const MissionDiagram& diagram = board.diagram();
    painter->fillRect(rect, theme.surface);
    if (!isReadOnly() && board.zoom() > 0.5 && !mission().nodes.empty())
        paintDots(*painter, rect, theme);

    const Picked match = pickedOf(lit(Light::Match), mission());
    const Picked fault = pickedOf(lit(Light::Fault), mission());
    paintGlow(*painter, diagram, match, theme.accent, 9, theme);
    paintGlow(*painter, diagram, fault, theme.error, 8, theme);
    paintGlow(*painter, diagram, board.picked(), hasFocus() ? theme.accent : theme.faintText, 4,
              theme);
    diagram.paint(*painter, rect, theme);
    for (const int edge : match.edges)
        diagram.paintEdge(*painter, diagram.edges()[edge], theme.accent);
    for (const int edge : fault.edges)
        diagram.paintEdge(*painter, diagram.edges()[edge], theme.error);
}

void MissionCanvas::drawForeground(QPainter* painter, const QRectF& /*rect*/)
{
    const Theme& theme = currentTheme();
    painter->save();
    mParts->gestures.paint(*painter, theme);
    painter->resetTransform();
    const QRectF area = viewport()->rect();
    if (mission().nodes.empty() && mission().edges.empty()) {
        const QString usual = isReadOnly() ? tr("Nothing to show")
                                           : tr("Drag a symbol here, or double-click.\n"
                                                "Drag from a node’s rim to connect it.");
        painter->setFont(interfaceFont(12));
        painter->setPen(theme.mutedText);
        painter->drawText(area.adjusted(12, 4, -12, -4), Qt::AlignCenter | Qt::TextWordWrap,
                          mParts->emptyHint.isEmpty() ? usual : mParts->emptyHint);
    }
    if (hasFocus()) {
        painter->setPen(mix(theme.surface, theme.accent, 0.5));
        painter->setBrush(Qt::NoBrush);
        painter->drawRect(area.adjusted(0.5, 0.5, -0.5, -0.5));
    }
    painter->restore();
}

} // namespace oddsmith

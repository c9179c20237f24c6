#pragma once

#include "generator/mission.h"

#include <QGraphicsView>

#include <memory>

namespace oddsmith {

class MissionDiagram;

/// Some nodes and edges of a mission.
struct MissionPart {
    std::vector<std::string> nodes; ///< By id.
    std::vector<int> edges;         ///< By index into Mission::edges.

    bool operator==(const MissionPart&) const = default;
};

/// A drag of one node out of a canvas. The data is the node's id in UTF-8.
inline constexpr auto missionNodeMimeType = "application/x-oddsmith-mission-node";

/// Shows a mission and lets the designer change it. It keeps no undo stack: each gesture changes
/// mission() and emits edited() once, and the owner makes a command of that. The owner may call
/// setMission() from the slot, with the same mission or another.
class MissionCanvas : public QGraphicsView {
    Q_OBJECT

public:
    enum class Light { Match, Fault };
    enum class Caption { Symbol, Id };

    /// These are also in the context menus, and have keys that work while the canvas has focus.
    enum class Command {
        AddNode,
        Connect,
        ChangeSymbol,
        SetMark,
        Rename,
        ChangeType,
        Reverse,
        Cut,
        Copy,
        Paste,
        Delete,
        SelectAll,
        Arrange,
        ZoomIn,
        ZoomOut,
        Fit,
    };

    explicit MissionCanvas(QWidget* parent = nullptr);
    ~MissionCanvas() override;

    /// Keeps the selection, the lights and the view. Nodes with no position are arranged for
    /// display, and get their positions with the first edit. Until the designer zooms, pans or
    /// edits, the view keeps the whole mission in sight; call fit() on showing a different one.
    void setMission(const Mission& mission);
    [[nodiscard]] const Mission& mission() const;
    void setAlphabet(const Alphabet& alphabet);
    [[nodiscard]] const Alphabet& alphabet() const;

    /// It can still be selected in, copied from, zoomed and panned.
    void setReadOnly(bool readOnly);
    [[nodiscard]] bool isReadOnly() const;
    /// Whether `*` is a symbol here. It is not at first.
    void setAnySymbolAllowed(bool allowed);
    /// Whether the designer may set marks. They are not offered at first, but always shown.
    void setMarksAllowed(bool allowed);
    /// What is written under each node. With Caption::Id the designer can rename nodes.
    void setCaption(Caption caption);
    /// Whether a node that is dragged past the edge of the canvas returns to its place and becomes
    /// a QDrag of missionNodeMimeType.
    void setNodesDraggableOut(bool draggable);
    /// Makes it a plain graph, whose edges have no arrows or types. Every new node has this symbol,
    /// and the designer cannot change a node's.
    void setPlainGraph(const std::string& newSymbol);
    /// What an empty canvas says, in place of its usual hint.
    void setEmptyHint(const QString& hint);

    /// Lights a part, in the accent or the error colour, in place of the last one lit that way.
    void setLit(Light light, const MissionPart& part);
    [[nodiscard]] MissionPart lit(Light light) const;

    void setSelection(const MissionPart& part);
    [[nodiscard]] MissionPart selection() const;

    /// Adds a node in a free place, joined from the selected node if there is just one.
    void addNode(const QString& symbol);
    /// Brings the whole mission into sight, and keeps it there.
    void fit();

    /// For tool bars and menus.
    [[nodiscard]] QAction* action(Command command) const;
    /// Where a node is in the viewport.
    [[nodiscard]] QPoint nodeCentre(const std::string& id) const;
    /// The shapes that are painted, in the scene.
    [[nodiscard]] const MissionDiagram& diagram() const;
    /// The node at a point of the viewport, or else the edge, or else nothing. Drops of anything
    /// but symbols pass to the canvas's parent, which can ask this where they fell.
    [[nodiscard]] MissionPart partAt(QPoint point) const;

    [[nodiscard]] QSize sizeHint() const override;
    [[nodiscard]] QSize minimumSizeHint() const override;

signals:
    /// The description suits an undo command, such as "Move Node".
    void edited(const oddsmith::Mission& mission, const QString& description);
    /// Comes just before the edited() that holds the new id.
    void nodeRenamed(const QString& oldId, const QString& newId);
    void nodeClicked(const QString& id);
    void selectionChanged();

protected:
    bool event(QEvent* event) override;
    bool viewportEvent(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void drawBackground(QPainter* painter, const QRectF& rect) override;
    void drawForeground(QPainter* painter, const QRectF& rect) override;

private:
    struct Parts;
    std::unique_ptr<Parts> mParts;
};

} // namespace oddsmith

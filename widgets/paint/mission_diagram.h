#pragma once

#include "paint/mission_arrangement.h"
#include "paint/mission_layers.h"
#include "paint/symbol_painter.h"

namespace oddsmith {

/// An arranged mission as shapes, ready to be painted and pointed at. Its nodes and edges are in
/// the mission's order, wrong ones included.
class MissionDiagram {
public:
    enum class Caption { None, Name, Title, Id };

    struct Style {
        qreal radius = 19;
        qreal lineWidth = 1.6;
        Caption caption = Caption::Title;
        int fontSize = 11;
        bool arrows = true;
    };
    struct Node {
        QPointF centre;
        SymbolLook look;
        QString caption;
        QString mark;
        bool repeatsId = false;
        bool busyAbove = false; ///< An edge meets it there.
        bool busyBelow = false;
    };
    struct Edge {
        EdgeEnds ends;
        QString type;
        QPainterPath path; ///< Up to the base of the arrow.
        QPolygonF arrow;
        QPointF middle;
        std::vector<QPointF> looseEnds; ///< Where the nodes that it names are missing.
    };

    MissionDiagram() = default;
    MissionDiagram(const Mission& mission, const Alphabet& alphabet,
                   const MissionArrangement& arrangement, const Style& style);

    [[nodiscard]] const std::vector<Node>& nodes() const { return mNodes; }
    [[nodiscard]] const std::vector<Edge>& edges() const { return mEdges; }
    [[nodiscard]] QRectF bounds() const { return mBounds; }
    /// How far a node reaches from its centre, with its ring.
    [[nodiscard]] qreal radiusOf(const Node& node) const;

    void paint(QPainter& painter, const QRectF& visible, const Theme& theme) const;
    void paintEdge(QPainter& painter, const Edge& edge, const QColor& colour) const;
    static QColor edgeColour(const QString& type, const Theme& theme);

private:
    void addNodes(const Mission& mission, const Alphabet& alphabet,
                  const std::vector<QPointF>& centres);
    void addEdges(const Mission& mission, const MissionArrangement& arrangement);
    void shape(Edge& edge, QPolygonF line);
    [[nodiscard]] QPointF leave(int node, QPointF from, QPointF toward, qreal gap);
    [[nodiscard]] QPolygonF looseLine(EdgeEnds ends, int earlier) const;
    void paintCaption(QPainter& painter, const QString& text, QPointF centre, const QColor& ink,
                      const Theme& theme) const;
    void paintWords(QPainter& painter, const QRectF& near, const Theme& theme) const;

    Style mStyle;
    std::vector<Node> mNodes;
    std::vector<Edge> mEdges;
    QRectF mBounds;
};

} // namespace oddsmith

#include "paint/graph_arrangement.h"
#include "paint/legend.h"
#include "paint/words.h"

#include <QFontMetricsF>
#include <QPainterPath>

#include <algorithm>
#include <map>

namespace oddsmith {
namespace {

constexpr qreal legendHeight = 26;
constexpr qreal leastLetteredRadius = 8;

QPointF unitVector(QPointF vector)
{
    return vector / std::max(std::hypot(vector.x(), vector.y()), 1e-9);
}

QPointF normalOf(QPointF vector)
{
    return {vector.y(), -vector.x()};
}

/// One axis may be stretched by up to this factor more than the other.
void fitInto(const QRectF& area, qreal stretch, std::vector<QPointF>& points)
{
    const QRectF bounds = QPolygonF(QList<QPointF>(points.begin(), points.end())).boundingRect();
    const qreal across = std::max(area.width(), 1.0) / std::max(bounds.width(), 1e-9);
    const qreal down = std::max(area.height(), 1.0) / std::max(bounds.height(), 1e-9);
    const qreal most = std::min(across, down) * stretch;
    for (QPointF& point : points) {
        const QPointF offset = point - bounds.center();
        point = area.center() +
                QPointF(offset.x() * std::min(across, most), offset.y() * std::min(down, most));
    }
}

/// The distance from a typical node to its nearest, judged from a few of them.
qreal spacingOf(const std::vector<QPointF>& points)
{
    std::vector<qreal> nearest;
    for (std::size_t i = 0; i < points.size(); i += points.size() / 40 + 1) {
        qreal least = 1e6;
        for (std::size_t other = 0; other < points.size(); ++other) {
            if (other != i)
                least = std::min(least, QLineF(points[i], points[other]).length());
        }
        nearest.push_back(least);
    }
    std::ranges::sort(nearest);
    return nearest[nearest.size() / 4];
}

class GraphPainter {
public:
    GraphPainter(const Scene& scene, const GraphFigure& graph)
        : mScene(&scene), mGraph(&graph), mPoints(arrangeGraph(graph))
    {
        const qreal side = std::min(scene.area.width(), scene.area.height());
        const qreal largest = std::min(side * 0.06, 17.0);
        const bool small = scene.view == View::Thumbnail;
        const qreal across = small ? largest + 1 : std::min(largest + 22, side / 6);
        const qreal down = small ? largest + 1 : std::min(largest + 18, side / 6);
        const qreal legend = scene.view == View::Odds ? legendHeight : 0;
        const bool placed = std::ranges::any_of(
            graph.nodes, [](const auto& node) { return node.position.has_value(); });
        fitInto(scene.area.adjusted(across, down, -across, -down - legend), placed ? 1 : 1.7,
                mPoints);
        mSpacing = spacingOf(mPoints);
        mRadius = std::max(std::min(mSpacing * 0.27, largest), 0.8);
        mLabelsInside = labelsFitInside();
    }

    void paint() const
    {
        std::vector<Caption> captions;
        std::map<std::pair<int, int>, int> listed;
        for (const GraphFigure::Edge& edge : mGraph->edges) {
            if (edge.odds > 0)
                ++listed[{edge.from, edge.to}];
        }
        std::map<std::pair<int, int>, int> drawn;
        for (const GraphFigure::Edge& edge : mGraph->edges) {
            if (edge.odds <= 0 || !joinsNodes(edge, *mGraph))
                continue;
            // Edges between the same two nodes bow apart.
            const int bow =
                drawn[{edge.from, edge.to}]++ + (listed.contains({edge.to, edge.from}) ? 1 : 0);
            const QPainterPath path = edge.from == edge.to ? loopOf(edge) : pathOf(edge, bow);
            paintEdge(edge, path);
            if (mRadius >= leastLetteredRadius && hasRoom(path, captionOf(edge)))
                captions.push_back({captionOf(edge), path.pointAtPercent(0.45)});
        }
        for (const Caption& caption : captions)
            paintCaption(caption, 10, mScene->theme.mutedText);
        for (std::size_t node = 0; node < mPoints.size(); ++node)
            paintNode(node);
    }

private:
    struct Caption {
        QString text;
        QPointF centre;
    };

    /// A caption must leave some of its edge to be seen.
    static bool hasRoom(const QPainterPath& path, const QString& caption)
    {
        return path.length() >= QFontMetricsF(interfaceFont(10)).horizontalAdvance(caption) + 26;
    }

    [[nodiscard]] QFont labelFont() const
    {
        return interfaceFont(std::clamp(qRound(mRadius * 0.8), 9, 12), QFont::Medium);
    }

    [[nodiscard]] bool labelsFitInside() const
    {
        const QFontMetricsF metrics(labelFont());
        return std::ranges::all_of(mGraph->nodes, [&](const GraphFigure::Node& node) {
            return metrics.horizontalAdvance(QString::fromStdString(node.label)) <= 2 * mRadius - 4;
        });
    }

    [[nodiscard]] QPointF pointOf(int node) const
    {
        return mPoints[static_cast<std::size_t>(node)];
    }

    [[nodiscard]] QString captionOf(const GraphFigure::Edge& edge) const
    {
        const QString odds = mScene->view == View::Odds ? percentText(edge.odds) : QString();
        return (QString::fromStdString(edge.label) + ' ' + odds).trimmed();
    }

    [[nodiscard]] QPainterPath pathOf(const GraphFigure::Edge& edge, int bow) const
    {
        const QPointF from = pointOf(edge.from);
        const QPointF to = pointOf(edge.to);
        const QPointF control = (from + to) / 2 + normalOf(to - from) * (0.18 * bow);
        const qreal clearance = mRadius * (mGraph->directed ? 1.15 : 1);
        QPainterPath path(from + unitVector(control - from) * mRadius);
        path.quadTo(control, to + unitVector(control - to) * clearance);
        return path;
    }

    [[nodiscard]] QPainterPath loopOf(const GraphFigure::Edge& edge) const
    {
        const auto at = [&](qreal x, qreal y) {
            return pointOf(edge.from) + QPointF(x, y) * mRadius;
        };
        QPainterPath path(at(-0.5, -0.87));
        path.cubicTo(at(-1.5, -2.5), at(1.5, -2.5), at(0.55, -0.95));
        return path;
    }

    void paintEdge(const GraphFigure::Edge& edge, const QPainterPath& path) const
    {
        QPainter& painter = mScene->painter;
        const bool shaded = mScene->view == View::Odds;
        const QColor colour =
            shaded ? scaleColour(edge.odds) : mix(mScene->theme.surface, mScene->theme.wall, 0.7);
        const qreal width = std::clamp(mRadius * 0.14, 0.9, 2.0) * (shaded ? 1 + edge.odds : 1);
        painter.strokePath(path, QPen(colour, width, Qt::SolidLine, Qt::FlatCap));
        if (!mGraph->directed || mRadius < 2.5 || path.elementCount() < 2)
            return;

        const QPointF end = path.currentPosition();
        const QPointF heading = unitVector(end - QPointF(path.elementAt(path.elementCount() - 2)));
        const QPointF tip = end + heading * width;
        const qreal length = 2 + width * 3.4;
        const QPointF wing = normalOf(heading) * length * 0.45;
        painter.setPen(Qt::NoPen);
        painter.setBrush(colour);
        painter.drawPolygon(
            QPolygonF({tip, tip - heading * length + wing, tip - heading * length - wing}));
    }

    void paintCaption(const Caption& caption, int fontSize, const QColor& colour) const
    {
        if (caption.text.isEmpty())
            return;
        QPainter& painter = mScene->painter;
        painter.setFont(interfaceFont(fontSize, QFont::Medium));
        const QFontMetricsF metrics(painter.font());
        const QString text = metrics.elidedText(caption.text, Qt::ElideRight, mSpacing * 1.2);
        QRectF rect(0, 0, metrics.horizontalAdvance(text) + 6, metrics.height());
        rect.moveCenter(caption.centre);
        rect.moveLeft(std::max(std::min(rect.left(), mScene->area.right() - rect.width()),
                               mScene->area.left()));
        painter.setPen(Qt::NoPen);
        painter.setBrush(mScene->theme.surface);
        painter.drawRoundedRect(rect, 4, 4);
        painter.setPen(colour);
        painter.drawText(rect, Qt::AlignCenter | Qt::TextSingleLine, text);
    }

    void paintNode(std::size_t node) const
    {
        QPainter& painter = mScene->painter;
        const Theme& theme = mScene->theme;
        const bool lettered = mRadius >= leastLetteredRadius;
        painter.setPen(lettered ? QPen(theme.accent, 1.5) : QPen(Qt::NoPen));
        painter.setBrush(lettered ? theme.selection : theme.accent);
        painter.drawEllipse(mPoints[node], mRadius, mRadius);
        if (!lettered)
            return;

        const QString label = QString::fromStdString(mGraph->nodes[node].label);
        const QPointF reach(mRadius, mRadius);
        if (mLabelsInside) {
            painter.setFont(labelFont());
            painter.setPen(theme.text);
            painter.drawText(QRectF(mPoints[node] - reach, mPoints[node] + reach), Qt::AlignCenter,
                             label);
        } else if (mScene->view != View::Thumbnail) {
            paintCaption({label, mPoints[node] + QPointF(0, mRadius + 9)}, 11, theme.text);
        }
    }

    const Scene* mScene;
    const GraphFigure* mGraph;
    std::vector<QPointF> mPoints;
    qreal mSpacing = 0;
    qreal mRadius = 0;
    bool mLabelsInside = false;
};

} // namespace

void paintScene(const Scene& scene, const GraphFigure& graph)
{
    if (graph.nodes.empty())
        return;
    GraphPainter(scene, graph).paint();
    if (scene.view == View::Odds)
        paintScaleLegend(scene, {scene.area.center().x() - 90, scene.area.bottom() - 20, 180, 20});
}

QSize naturalSizeOf(const GraphFigure& graph, View /*view*/)
{
    const int side = std::clamp(qRound(130 * std::sqrt(graph.nodes.size())), 360, 2400);
    return {side * 4 / 3, side};
}

} // namespace oddsmith

#include "paint/edge_route.h"

#include <QLineF>

namespace oddsmith {
namespace {

/// Looking for nodes in the way takes quadratic time, which larger missions cannot spare.
constexpr std::size_t mostNodesToAvoid = 400;

int nodesInTheWay(const std::vector<QPointF>& nodes, EdgeEnds ends, const QPolygonF& line,
                  qreal clearance)
{
    if (nodes.size() > mostNodesToAvoid)
        return 0;
    const QRectF near = line.boundingRect().adjusted(-clearance, -clearance, clearance, clearance);
    int count = 0;
    for (int node = 0; node < std::ssize(nodes); ++node) {
        if (node != ends.from && node != ends.to && near.contains(nodes[node]) &&
            distanceToLine(nodes[node], line) < clearance)
            ++count;
    }
    return count;
}

QPolygonF bowed(QPointF from, QPointF to, qreal offset)
{
    if (offset == 0)
        return QPolygonF({from, to});
    const QPointF along = unitAlong(to - from);
    const QPointF aside = QPointF(along.y(), -along.x()) * offset;
    const qreal length = QLineF(from, to).length();
    if (length < 130)
        return QPolygonF({from, (from + to) / 2 + aside, to});
    const QPointF lead = along * std::min(length / 3, 56.0);
    return QPolygonF({from, from + lead + aside, to - lead + aside, to});
}

} // namespace

QPointF unitAlong(QPointF vector)
{
    const qreal length = std::hypot(vector.x(), vector.y());
    return length < 1e-9 ? QPointF(1, 0) : vector / length;
}

qreal distanceToLine(QPointF point, const QPolygonF& line)
{
    qreal least = std::numeric_limits<qreal>::infinity();
    for (qsizetype i = 0; i + 1 < line.size(); ++i) {
        const QPointF step = line[i + 1] - line[i];
        const qreal share = QPointF::dotProduct(point - line[i], step) /
                            std::max(QPointF::dotProduct(step, step), 1e-9);
        const QPointF gap = point - line[i] - step * std::clamp(share, 0.0, 1.0);
        least = std::min(least, QPointF::dotProduct(gap, gap));
    }
    return std::sqrt(least);
}

QPolygonF routeBetween(const std::vector<QPointF>& nodes, EdgeEnds ends,
                       const std::vector<QPointF>& suggested, qreal lane, qreal clearance)
{
    const QPointF from = nodes[ends.from];
    const QPointF to = nodes[ends.to];
    QPolygonF best;
    int fewest = std::numeric_limits<int>::max();
    if (!suggested.empty()) {
        best << from << QList<QPointF>(suggested.begin(), suggested.end()) << to;
        fewest = nodesInTheWay(nodes, ends, best, std::min(clearance, 20.0));
    }
    for (const qreal offset : {0, 24, -24, 44, -44, 70, -70, 100, -100, 130, -130}) {
        if (fewest == 0)
            break;
        const QPolygonF line = bowed(from, to, offset + lane * 22);
        const int count = nodesInTheWay(nodes, ends, line, clearance + (offset == 0 ? 0 : 10));
        if (count < fewest) {
            fewest = count;
            best = line;
        }
    }
    return best;
}

QPainterPath withRoundCorners(const QPolygonF& line)
{
    constexpr qreal reach = 34;
    QPainterPath path(line.front());
    for (qsizetype i = 1; i + 1 < line.size(); ++i) {
        const auto toward = [&](qsizetype other) {
            const bool isEnd = other == 0 || other + 1 == line.size();
            const qreal room = QLineF(line[i], line[other]).length() * (isEnd ? 0.95 : 0.5);
            return line[i] + unitAlong(line[other] - line[i]) * std::min(reach, room);
        };
        path.lineTo(toward(i - 1));
        path.quadTo(line[i], toward(i + 1));
    }
    path.lineTo(line.back());
    return path;
}

} // namespace oddsmith

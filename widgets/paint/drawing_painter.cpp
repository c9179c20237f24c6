#include "paint/drawing_painter.h"

#include <algorithm>

namespace oddsmith {

Lattice drawingLattice(const MazeFigure& maze, const QRectF& area, qreal pixelRatio)
{
    constexpr qreal rim = 3; // For the outer wall.
    return {area.adjusted(rim, rim, -rim, -rim), maze.width, maze.height, pixelRatio};
}

QLineF wallBetween(const Lattice& lattice, int from, int to)
{
    const QPointF middle = (lattice.centre(from) + lattice.centre(to)) / 2;
    const QPointF half = (lattice.centre(to) - middle).transposed();
    return {middle - half, middle + half};
}

void paintDrawing(const Scene& scene, const MazeFigure& maze)
{
    const Lattice lattice = drawingLattice(maze, scene.area, scene.pixelRatio());
    const qreal pitch = lattice.pitch();
    const QRectF visible = scene.visibleArea().adjusted(-pitch, -pitch, pitch, pitch);
    QList<QLineF> corridors;
    QList<QLineF> walls;
    QList<QLineF> undecided;
    for (const MazeFigure::Passage& passage : maze.passages) {
        if (!visible.contains(lattice.centre(passage.from)))
            continue;
        if (passage.odds >= 1)
            corridors.append({lattice.centre(passage.from), lattice.centre(passage.to)});
        else
            (passage.odds <= 0 ? walls : undecided)
                .append(wallBetween(lattice, passage.from, passage.to));
    }

    QPainter& painter = scene.painter;
    const Theme& theme = scene.theme;
    const bool roomy = pitch > 14;
    painter.fillRect(lattice.bounds(), theme.sunken);
    painter.setPen(QPen(roomy ? theme.faintText : theme.border, std::min(pitch * 0.15, 1.0),
                        roomy ? Qt::DotLine : Qt::SolidLine));
    painter.drawLines(undecided);
    painter.setPen(QPen(mix(theme.sunken, theme.accent, 0.5), pitch * 0.36, Qt::SolidLine,
                        roomy ? Qt::RoundCap : Qt::SquareCap));
    painter.drawLines(corridors);
    painter.setPen(QPen(theme.wall, std::clamp(pitch * 0.1, 0.4, 5.0), Qt::SolidLine,
                        roomy ? Qt::RoundCap : Qt::SquareCap, Qt::RoundJoin));
    painter.drawLines(walls);
    painter.drawRect(lattice.bounds());
}

} // namespace oddsmith

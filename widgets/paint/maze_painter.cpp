#include "paint/drawing_painter.h"
#include "paint/maze_markers.h"
#include "paint/maze_odds_painter.h"

#include <algorithm>

namespace oddsmith {
namespace {

/// The walls of a sample. Column and row name the cell east or south of a wall, and may lie one
/// past the last.
class Walls {
public:
    explicit Walls(const MazeFigure& maze)
        : mWidth(maze.width), mOpenings(indexOf(maze.width, maze.height) + 1)
    {
        for (const MazeFigure::Passage& passage : maze.passages) {
            const auto [first, last] = std::minmax(passage.from, passage.to);
            if (passage.odds < 0.5 || first < 0 || last >= maze.width * maze.height)
                continue;
            Opening& opening = mOpenings[indexOf(last % mWidth, last / mWidth)];
            if (last - first == mWidth)
                opening.north = true;
            else if (last - first == 1 && last % mWidth != 0)
                opening.west = true;
        }
    }

    [[nodiscard]] bool north(int column, int row) const
    {
        return !mOpenings[indexOf(column, row)].north;
    }
    [[nodiscard]] bool west(int column, int row) const
    {
        return !mOpenings[indexOf(column, row)].west;
    }

private:
    struct Opening {
        bool north = false;
        bool west = false;
    };

    [[nodiscard]] std::size_t indexOf(int column, int row) const
    {
        return static_cast<std::size_t>(row) * static_cast<std::size_t>(mWidth + 1) +
               static_cast<std::size_t>(column);
    }

    int mWidth;
    std::vector<Opening> mOpenings;
};

/// Calls `add` with the ends of each unbroken stretch of wall from `first` to `last`.
void forEachStretch(int first, int last, const auto& isWall, const auto& add)
{
    int start = first;
    for (int at = first; at <= last + 1; ++at) {
        if (at <= last && isWall(at))
            continue;
        if (at > start)
            add(start, at);
        start = at + 1;
    }
}

QList<QLineF> wallLines(const Walls& walls, const Lattice& lattice, const QRect& cells)
{
    QList<QLineF> lines;
    for (int row = cells.top(); row <= cells.bottom() + 1; ++row) {
        forEachStretch(
            cells.left(), cells.right(), [&](int column) { return walls.north(column, row); },
            [&](int from, int to) {
                lines.append({lattice.corner(from, row), lattice.corner(to, row)});
            });
    }
    for (int column = cells.left(); column <= cells.right() + 1; ++column) {
        forEachStretch(
            cells.top(), cells.bottom(), [&](int row) { return walls.west(column, row); },
            [&](int from, int to) {
                lines.append({lattice.corner(column, from), lattice.corner(column, to)});
            });
    }
    return lines;
}

void paintWalls(const Scene& scene, const Lattice& lattice, const Walls& walls)
{
    const qreal width = lattice.strokeWidth(std::min(lattice.pitch() * 0.11, 7.0));
    const int pixels = qRound(width * scene.pixelRatio());
    // A line of odd width is sharp only when it runs through the middle of its pixels.
    const qreal shift = pixels % 2 == 1 ? 0.5 / scene.pixelRatio() : 0;
    QPainter& painter = scene.painter;
    painter.save();
    painter.translate(shift, shift);
    painter.setPen(
        QPen(scene.theme.wall, width, Qt::SolidLine, pixels > 2 ? Qt::RoundCap : Qt::SquareCap));
    painter.drawLines(wallLines(walls, lattice, lattice.cellsIn(scene.visibleArea())));
    painter.restore();
}

/// Walls finer than the screen become a pale texture, against which the solution stands out.
void paintTexture(const Scene& scene, const Lattice& lattice, const MazeFigure& maze,
                  const Walls& walls)
{
    const QRgb ink = mix(scene.theme.surface, scene.theme.wall, 0.55).rgb();
    QImage texture(2 * maze.width + 1, 2 * maze.height + 1, QImage::Format_RGB32);
    texture.fill(scene.theme.surface);
    for (int row = 0; row <= maze.height; ++row) {
        for (int column = 0; column <= maze.width; ++column) {
            texture.setPixel(2 * column, 2 * row, ink);
            if (column < maze.width && walls.north(column, row))
                texture.setPixel(2 * column + 1, 2 * row, ink);
            if (row < maze.height && walls.west(column, row))
                texture.setPixel(2 * column, 2 * row + 1, ink);
        }
    }
    lattice.cover(scene.painter, texture);
}

void paintSolution(const Scene& scene, const Lattice& lattice, const std::vector<int>& cells)
{
    const bool quiet = scene.view == View::Thumbnail && lattice.pitch() > 8 && !scene.theme.isDark;
    const qreal width = std::max(lattice.pitch() * (lattice.pitch() > 20 ? 0.16 : 0.24), 1.2);
    const QColor colour = mix(scene.theme.surface, scene.theme.route, quiet ? 0.6 : 0.9);
    const QRectF visible = scene.visibleArea().adjusted(-width, -width, width, width);

    // Separate strokes, since the time to stroke one long path grows faster than its length.
    QList<QLineF> strokes;
    std::size_t start = 0;
    for (std::size_t at = 1; at < cells.size(); ++at) {
        if (at + 1 < cells.size() && cells[at + 1] - cells[at] == cells[at] - cells[at - 1])
            continue;
        const QLineF stroke(lattice.centre(cells[start]), lattice.centre(cells[at]));
        if (QRectF(stroke.p1(), stroke.p2()).normalized().adjusted(0, 0, 1, 1).intersects(visible))
            strokes.append(stroke);
        start = at;
    }
    scene.painter.setPen(QPen(colour, width, Qt::SolidLine, Qt::RoundCap));
    scene.painter.drawLines(strokes);
}

} // namespace

void paintScene(const Scene& scene, const MazeFigure& maze)
{
    if (maze.width <= 0 || maze.height <= 0)
        return;
    if (scene.view == View::Odds) {
        paintMazeOdds(scene, maze);
        return;
    }
    if (scene.view == View::Drawing) {
        paintDrawing(scene, maze);
        return;
    }

    const MazeMarkers markers(maze);
    const Legend legend(scene, markers.legendEntries());
    const qreal rim = scene.view == View::Thumbnail ? 2 : 4; // For the outer wall.
    const Lattice lattice(legend.remainingArea().adjusted(rim, rim, -rim, -rim), maze.width,
                          maze.height, scene.pixelRatio());
    const Walls walls(maze);
    if (lattice.isFine())
        paintTexture(scene, lattice, maze, walls);
    else
        paintWalls(scene, lattice, walls);
    paintSolution(scene, lattice, maze.solution);
    markers.paint(scene, lattice);
    legend.paintBelow(lattice.bounds().adjusted(0, 0, 0, rim));
}

QSize naturalSizeOf(const MazeFigure& maze, View view)
{
    const bool odds = view == View::Odds;
    const QSize cells = Lattice::naturalSize(maze.width, maze.height, odds ? 12 : 6);
    const int legends = (odds ? 36 : 0) + (maze.markers.empty() ? 0 : 30);
    return (cells + QSize(8, 8 + legends)).expandedTo({odds ? 420 : 120, 0});
}

} // namespace oddsmith

#include "paint/maze_odds_painter.h"

#include "paint/maze_markers.h"
#include "paint/words.h"

#include <QCoreApplication>
#include <QFontMetricsF>

#include <algorithm>

namespace oddsmith {
namespace {

using Forced = MazeFigure::Forced;

constexpr qreal legendHeight = 22;
constexpr qreal legendGap = 8;
constexpr qreal markerLegendHeight = 30;
constexpr qreal leastPitchForBars = 9;
constexpr qreal leastPitchForNumbers = 36;

QRectF areaAboveLegends(const MazeFigure& maze, const QRectF& area)
{
    const qreal markers = maze.markers.empty() ? 0 : markerLegendHeight;
    return area.adjusted(0, 0, 0, -(legendGap + legendHeight + markers));
}

QRectF squareAround(QPointF centre, qreal side)
{
    return {centre - QPointF(side, side) / 2, QSizeF(side, side)};
}

/// A badge with a tick for a passage that is forced open, or a cross for one forced shut.
void paintForced(const Scene& scene, const QRectF& rect, Forced forced)
{
    QPainter& painter = scene.painter;
    const bool open = forced == Forced::Open;
    const qreal side = std::min(rect.width(), rect.height());
    const QColor fill = scaleColour(open ? 1 : 0);
    painter.setPen(QPen(scene.theme.text, std::clamp(side * 0.08, 1.0, 2.0)));
    painter.setBrush(fill);
    painter.drawRoundedRect(rect, side * 0.25, side * 0.25);

    const auto at = [&](qreal x, qreal y) { return rect.center() + QPointF(x, y) * side; };
    painter.setPen(QPen(inkOn(fill), std::max(side * 0.1, 1.3), Qt::SolidLine, Qt::RoundCap));
    if (open)
        painter.drawLines(
            QList<QLineF>{{at(-0.2, 0.02), at(-0.06, 0.17)}, {at(-0.06, 0.17), at(0.21, -0.16)}});
    else
        painter.drawLines(
            QList<QLineF>{{at(-0.17, -0.17), at(0.17, 0.17)}, {at(-0.17, 0.17), at(0.17, -0.17)}});
}

void paintRooms(const Scene& scene, const Lattice& lattice, int columns)
{
    const QRect cells = lattice.cellsIn(scene.visibleArea());
    const qreal radius = lattice.pitch() * 0.15;
    scene.painter.setPen(Qt::NoPen);
    scene.painter.setBrush(mix(scene.theme.surface, scene.theme.wall, 0.22));
    for (int row = cells.top(); row <= cells.bottom(); ++row) {
        for (int column = cells.left(); column <= cells.right(); ++column)
            scene.painter.drawEllipse(lattice.centre(row * columns + column), radius, radius);
    }
}

void paintBars(const Scene& scene, const PassageMap& map, const MazeFigure& maze)
{
    QPainter& painter = scene.painter;
    const Lattice& lattice = map.lattice();
    const qreal pitch = lattice.pitch();
    const bool numbered = pitch >= leastPitchForNumbers;
    const QRectF visible = scene.visibleArea().adjusted(-pitch, -pitch, pitch, pitch);
    painter.setFont(interfaceFont(std::clamp(qRound(pitch * 0.17), 9, 16), QFont::DemiBold));
    for (std::size_t i = 0; i < maze.passages.size(); ++i) {
        const MazeFigure::Passage& passage = maze.passages[i];
        const QRectF rect = map.rectOf(i);
        if (!rect.intersects(visible))
            continue;
        const QColor fill = scaleColour(passage.odds);
        // A passage that is never open joins nothing.
        if (passage.odds > 0) {
            painter.setPen(
                QPen(fill, pitch * (numbered ? 0.15 : 0.28), Qt::SolidLine, Qt::FlatCap));
            painter.drawLine(lattice.centre(passage.from), lattice.centre(passage.to));
        }
        if (!numbered || passage.forced != Forced::No)
            continue;
        painter.setPen(Qt::NoPen);
        painter.setBrush(fill);
        painter.drawRoundedRect(rect, pitch * 0.09, pitch * 0.09);
        // The legend gives the unit, which leaves room for larger digits.
        painter.setPen(inkOn(fill));
        painter.drawText(rect, Qt::AlignCenter | Qt::TextDontClip,
                         percentText(passage.odds).remove('%'));
    }
}

/// Too fine for bars: each cell takes the mean odds of its passages.
void paintField(const Scene& scene, const Lattice& lattice, const MazeFigure& maze)
{
    struct Mean {
        double sum = 0;
        int count = 0;
    };
    std::vector<Mean> means(static_cast<std::size_t>(maze.width) *
                            static_cast<std::size_t>(maze.height));
    for (const MazeFigure::Passage& passage : maze.passages) {
        for (const int cell : {passage.from, passage.to}) {
            if (!lattice.holds(cell))
                continue;
            means[static_cast<std::size_t>(cell)].sum += passage.odds;
            ++means[static_cast<std::size_t>(cell)].count;
        }
    }
    QImage field(maze.width, maze.height, QImage::Format_RGB32);
    int cell = 0;
    for (const Mean& mean : means) {
        field.setPixel(cell % maze.width, cell / maze.width,
                       scaleColour(mean.sum / std::max(mean.count, 1)).rgb());
        ++cell;
    }
    lattice.cover(scene.painter, field);
}

void paintForcedPassages(const Scene& scene, const PassageMap& map, const MazeFigure& maze)
{
    constexpr qreal leastSide = 9;
    for (std::size_t i = 0; i < maze.passages.size(); ++i) {
        if (maze.passages[i].forced == Forced::No)
            continue;
        const QRectF rect = map.rectOf(i);
        paintForced(scene, rect | squareAround(rect.center(), leastSide), maze.passages[i].forced);
    }
}

void paintKey(const Scene& scene, qreal top)
{
    constexpr qreal scaleWidth = 160;
    constexpr qreal badgeSide = 13;
    constexpr qreal gap = 14;
    const QFont font = interfaceFont(11);
    const QString open = QCoreApplication::translate("MazeOdds", "forced open");
    const QString shut = QCoreApplication::translate("MazeOdds", "forced shut");
    const auto widthOf = [&font](const QString& name) {
        return gap + badgeSide + 5 + std::ceil(QFontMetricsF(font).horizontalAdvance(name));
    };
    const qreal fullWidth = scaleWidth + widthOf(open) + widthOf(shut);
    const bool roomy = fullWidth <= scene.area.width();

    qreal left = std::round(scene.area.center().x() - (roomy ? fullWidth : scaleWidth) / 2);
    paintScaleLegend(scene, {left, top, scaleWidth, legendHeight});
    if (!roomy)
        return;
    left += scaleWidth;
    for (const auto& [forced, name] : {std::pair(Forced::Open, open), {Forced::Shut, shut}}) {
        const QPointF centre(left + gap + badgeSide / 2, top + legendHeight / 2);
        paintForced(scene, squareAround(centre, badgeSide), forced);
        scene.painter.setFont(font);
        scene.painter.setPen(scene.theme.mutedText);
        scene.painter.drawText(QRectF(left, top, widthOf(name), legendHeight),
                               Qt::AlignRight | Qt::AlignVCenter, name);
        left += widthOf(name);
    }
}

} // namespace

PassageMap::PassageMap(const MazeFigure& maze, const QRectF& area, qreal pixelRatio)
    : mMaze(&maze), mLattice(areaAboveLegends(maze, area), maze.width, maze.height, pixelRatio)
{
}

QRectF PassageMap::rectOf(std::size_t passage) const
{
    const QPointF from = mLattice.centre(mMaze->passages[passage].from);
    const QPointF to = mLattice.centre(mMaze->passages[passage].to);
    const qreal pitch = mLattice.pitch();
    const qreal leastWidth = std::min(pitch * 0.54, 22.0); // For three digits.
    const QSizeF size(mLattice.strokeWidth(std::max(pitch * 0.4, leastWidth)),
                      mLattice.strokeWidth(std::max(pitch * 0.28, leastWidth * 0.75)));
    const QPointF corner = (from + to - QPointF(size.width(), size.height())) / 2;
    return {QPointF(mLattice.snapped(corner.x()), mLattice.snapped(corner.y())), size};
}

std::optional<std::size_t> PassageMap::passageAt(QPointF point) const
{
    std::optional<std::size_t> nearest;
    qreal least = mLattice.pitch() / 2;
    for (std::size_t i = 0; i < mMaze->passages.size(); ++i) {
        const MazeFigure::Passage& passage = mMaze->passages[i];
        const QPointF middle = (mLattice.centre(passage.from) + mLattice.centre(passage.to)) / 2;
        const qreal distance = (middle - point).manhattanLength();
        if (distance < least) {
            least = distance;
            nearest = i;
        }
    }
    return nearest;
}

void paintMazeOdds(const Scene& scene, const MazeFigure& maze)
{
    const PassageMap map(maze, scene.area, scene.pixelRatio());
    const Lattice& lattice = map.lattice();
    if (lattice.pitch() < leastPitchForBars) {
        paintField(scene, lattice, maze);
    } else {
        paintBars(scene, map, maze);
        paintRooms(scene, lattice, maze.width);
    }
    paintForcedPassages(scene, map, maze);

    const MazeMarkers markers(maze);
    markers.paint(scene, lattice);
    paintKey(scene, lattice.bounds().bottom() + legendGap);
    Legend(scene, markers.legendEntries())
        .paintBelow(lattice.bounds().adjusted(0, 0, 0, legendHeight));
}

} // namespace oddsmith

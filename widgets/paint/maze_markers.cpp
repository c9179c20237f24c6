#include "paint/maze_markers.h"

#include <algorithm>
#include <map>
#include <numbers>
#include <set>

namespace oddsmith {

MazeMarkers::MazeMarkers(const MazeFigure& maze) : mMaze(&maze)
{
    std::set<std::string> labels;
    for (const MazeFigure::Marker& marker : maze.markers)
        labels.insert(marker.label);
    mLabels.assign(labels.begin(), labels.end());
    mColours = coloursFor(mLabels);
}

std::vector<Legend::Entry> MazeMarkers::legendEntries() const
{
    std::vector<Legend::Entry> entries;
    for (std::size_t i = 0; i < mLabels.size(); ++i)
        entries.push_back({QString::fromStdString(mLabels[i]), mColours[i]});
    return entries;
}

void MazeMarkers::paint(const Scene& scene, const Lattice& lattice) const
{
    paintEnds(scene, lattice);

    std::map<int, std::vector<const MazeFigure::Marker*>> byCell;
    for (const MazeFigure::Marker& marker : mMaze->markers) {
        if (marker.odds > 0 && lattice.holds(marker.cell))
            byCell[marker.cell].push_back(&marker);
    }
    const qreal room = std::max(lattice.pitch() * (scene.view == View::Odds ? 0.2 : 0.29), 1.5);
    for (const auto& [cell, markers] : byCell) {
        // Markers that share a cell stand in a ring.
        const bool shared = markers.size() > 1;
        const qreal turn = 2 * std::numbers::pi / static_cast<qreal>(markers.size());
        qreal angle = std::numbers::pi;
        for (const MazeFigure::Marker* marker : markers) {
            const QPointF offset = QPointF(std::cos(angle), std::sin(angle)) * (shared ? 0.6 : 0);
            paintMarker(scene, *marker, lattice.centre(cell) + offset * room,
                        shared ? room * 0.58 : room);
            angle += turn;
        }
    }
}

void MazeMarkers::paintEnds(const Scene& scene, const Lattice& lattice) const
{
    QPainter& painter = scene.painter;
    const qreal least = scene.view == View::Thumbnail ? 2.2 : 3.5;
    const qreal radius = std::max(lattice.pitch() * (scene.view == View::Odds ? 0.1 : 0.2), least);
    painter.setPen(Qt::NoPen);
    painter.setBrush(scene.theme.success);
    painter.drawEllipse(lattice.centre(0), radius, radius);

    // The goal differs in shape too, for those who cannot tell the colours apart.
    const qreal reach = radius * 1.3;
    const QPolygonF diamond({{0, -reach}, {reach, 0}, {0, reach}, {-reach, 0}});
    painter.setBrush(scene.theme.route);
    painter.drawPolygon(diamond.translated(lattice.centre(mMaze->width * mMaze->height - 1)));
}

void MazeMarkers::paintMarker(const Scene& scene, const MazeFigure::Marker& marker, QPointF centre,
                              qreal radius) const
{
    QPainter& painter = scene.painter;
    const auto label = std::ranges::lower_bound(mLabels, marker.label) - mLabels.begin();
    const QColor colour = mColours[static_cast<std::size_t>(label)];
    // The disc's area shows the odds.
    const qreal size = radius * std::sqrt(std::clamp(marker.odds, 0.04, 1.0));
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawEllipse(centre, size, size);
    if (size < 5.5)
        return;
    painter.setPen(inkOn(colour));
    painter.setFont(interfaceFont(qRound(size * 1.15), QFont::Bold));
    painter.drawText(QRectF(centre - QPointF(size, size), centre + QPointF(size, size)),
                     Qt::AlignCenter, QString::fromStdString(marker.label).left(1).toUpper());
}

} // namespace oddsmith

#pragma once

#include "paint/lattice.h"
#include "paint/legend.h"

namespace oddsmith {

/// What stands in the cells of a maze: its start, its goal and its markers.
class MazeMarkers {
public:
    explicit MazeMarkers(const MazeFigure& maze);

    [[nodiscard]] std::vector<Legend::Entry> legendEntries() const;
    void paint(const Scene& scene, const Lattice& lattice) const;

private:
    void paintEnds(const Scene& scene, const Lattice& lattice) const;
    void paintMarker(const Scene& scene, const MazeFigure::Marker& marker, QPointF centre,
                     qreal radius) const;

    const MazeFigure* mMaze;
    std::vector<std::string> mLabels; ///< Sorted, so that colours hold from sample to sample.
    std::vector<QColor> mColours;
};

} // namespace oddsmith

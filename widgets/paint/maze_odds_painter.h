#pragma once

#include "paint/lattice.h"
#include "paint/scene.h"

#include <optional>

namespace oddsmith {

/// Where View::Odds puts the passages of a maze, which must outlive this.
class PassageMap {
public:
    PassageMap(const MazeFigure& maze, const QRectF& area, qreal pixelRatio);

    [[nodiscard]] const Lattice& lattice() const { return mLattice; }
    [[nodiscard]] QRectF rectOf(std::size_t passage) const;
    /// The passage nearest to a point, if one is within half a cell.
    [[nodiscard]] std::optional<std::size_t> passageAt(QPointF point) const;

private:
    const MazeFigure* mMaze;
    Lattice mLattice;
};

void paintMazeOdds(const Scene& scene, const MazeFigure& maze);

} // namespace oddsmith

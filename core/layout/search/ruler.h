#pragma once

#include "layout/problem.h"

#include <cmath>
#include <cstdint>

namespace oddsmith::layout {

/// How many steps lie between two cells. On a large board it is the straight-line estimate.
class Ruler {
public:
    explicit Ruler(const Board& board);

    float operator()(int from, int to)
    {
        if (mRows.empty()) {
            const auto x = static_cast<float>(std::abs(mCentres[from].x - mCentres[to].x));
            const auto y = static_cast<float>(std::abs(mCentres[from].y - mCentres[to].y));
            return mBoard->square ? x + y : std::sqrt(x * x + y * y);
        }
        if (mRows[from].empty())
            measureFrom(from);
        return mRows[from][to];
    }

private:
    void measureFrom(int from);

    const Board* mBoard;
    const Board::Point* mCentres;
    std::vector<std::vector<std::uint16_t>> mRows;
};

/// The corners of the box around a board's centres.
std::pair<Board::Point, Board::Point> extentOf(const Board& board);

} // namespace oddsmith::layout

#include "layout/search/ruler.h"

#include <algorithm>

namespace oddsmith::layout {

std::pair<Board::Point, Board::Point> extentOf(const Board& board)
{
    Board::Point low = board.centres.front();
    Board::Point high = low;
    for (const Board::Point& centre : board.centres) {
        low = {std::min(low.x, centre.x), std::min(low.y, centre.y)};
        high = {std::max(high.x, centre.x), std::max(high.y, centre.y)};
    }
    return {low, high};
}

Ruler::Ruler(const Board& board) : mBoard(&board), mCentres(board.centres.data())
{
    constexpr int mostCellsToTabulate = 5000;
    const auto [low, high] = extentOf(board);
    const bool fullGrid =
        board.square && (high.x - low.x + 1) * (high.y - low.y + 1) == board.size();
    if (!fullGrid && board.size() <= mostCellsToTabulate)
        mRows.resize(board.size());
}

void Ruler::measureFrom(int from)
{
    const auto far = static_cast<std::uint16_t>(mBoard->size());
    std::vector<std::uint16_t>& row = mRows[from];
    row.assign(mBoard->size(), far);
    row[from] = 0;
    std::vector<int> queue = {from};
    for (std::size_t next = 0; next != queue.size(); ++next) {
        const int cell = queue[next];
        for (const int neighbour : mBoard->neighbours[cell]) {
            if (row[neighbour] == far) {
                row[neighbour] = row[cell] + 1;
                queue.push_back(neighbour);
            }
        }
    }
}

} // namespace oddsmith::layout

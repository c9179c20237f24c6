#include "tiny_problems.h"

#include <algorithm>

namespace oddsmith::layout::tiny {
namespace {

int below(Random& random, int count)
{
    return static_cast<int>(random.below(count));
}

std::vector<int> cellsOf(const Assignment& owners, int region)
{
    std::vector<int> cells;
    for (int cell = 0; cell < std::ssize(owners); ++cell) {
        if (owners[cell] == region)
            cells.push_back(cell);
    }
    return cells;
}

struct Judge {
    const Problem& problem;
    const Assignment& owners;

    [[nodiscard]] int size(int region) const
    {
        return static_cast<int>(std::ranges::count(owners, region));
    }

    [[nodiscard]] int border(int first, int second) const
    {
        int length = 0;
        for (int cell = 0; cell < problem.board.size(); ++cell) {
            for (const int other : problem.board.neighbours[cell])
                length += owners[cell] == first && owners[other] == second ? 1 : 0;
        }
        return length;
    }

    [[nodiscard]] bool inOnePiece(int region) const
    {
        const auto first = std::ranges::find(owners, region);
        if (first == owners.end())
            return false;
        std::vector<int> reached = {static_cast<int>(first - owners.begin())};
        for (std::size_t next = 0; next < reached.size(); ++next) {
            for (const int other : problem.board.neighbours[reached[next]]) {
                if (owners[other] == region && std::ranges::count(reached, other) == 0)
                    reached.push_back(other);
            }
        }
        return std::ssize(reached) == size(region);
    }

    bool operator()(const AllUsed& /*demand*/) const { return size(unused) == 0; }

    bool operator()(const Border& wanted) const
    {
        const int length = border(wanted.first, wanted.second);
        return length >= wanted.least && length <= wanted.most;
    }

    bool operator()(const OnlyContacts& contacts) const
    {
        for (int second = 0; second < problem.regionCount(); ++second) {
            for (int first = 0; first < second; ++first) {
                if (std::ranges::count(contacts.allowed, std::pair(first, second)) == 0 &&
                    border(first, second) > 0)
                    return false;
            }
        }
        return true;
    }

    bool operator()(const Size& wanted) const
    {
        return size(wanted.region) >= wanted.least && size(wanted.region) <= wanted.most;
    }

    bool operator()(const Shape& shape) const
    {
        if (size(shape.region) != shape.cellCount)
            return false;
        std::vector<int> cells = cellsOf(owners, shape.region);
        const auto joined = [&](std::pair<int, int> edge) {
            const std::vector<int>& beside = problem.board.neighbours[cells[edge.first]];
            return std::ranges::count(beside, cells[edge.second]) > 0;
        };
        do {
            if (std::ranges::all_of(shape.edges, joined))
                return true;
        } while (std::next_permutation(cells.begin(), cells.end()));
        return false;
    }

    bool operator()(const Holds& holds) const
    {
        return std::ranges::all_of(holds.cells,
                                   [&](int cell) { return owners[cell] == holds.region; }) &&
               (!holds.exactly || size(holds.region) == std::ssize(holds.cells));
    }

    bool operator()(const Together& together) const
    {
        const int owner = owners[together.cells.front()];
        return owner != unused && (*this)(Holds{owner, together.cells});
    }

    bool operator()(const Quota& quota) const
    {
        int sum = 0;
        for (int cell = 0; cell < problem.board.size(); ++cell)
            sum += owners[cell] == quota.region ? quota.scores[cell] : 0;
        return sum >= 0;
    }
};

std::vector<Assignment> enumerate(const Problem& problem, std::size_t most)
{
    std::vector<Assignment> solutions;
    Assignment owners(problem.board.size(), unused);
    while (solutions.size() < most) {
        if (isValid(problem, owners))
            solutions.push_back(owners);
        auto digit = owners.begin();
        while (digit != owners.end() && ++*digit == problem.regionCount())
            *digit++ = unused;
        if (digit == owners.end())
            break;
    }
    return solutions;
}

std::vector<std::pair<int, int>> somePairs(Random& random, int count, double odds)
{
    std::vector<std::pair<int, int>> pairs;
    for (int second = 0; second < count; ++second) {
        for (int first = 0; first < second; ++first) {
            if (random.chance(odds))
                pairs.emplace_back(first, second);
        }
    }
    return pairs;
}

std::vector<int> someCells(const Problem& problem, Random& random, int count)
{
    std::vector<int> cells = cellsOf(Assignment(problem.board.size()), 0);
    random.shuffle(cells);
    cells.resize(count);
    return cells;
}

Quota randomQuota(const Problem& problem, Random& random, int region)
{
    Quota quota{region, {}};
    for (int cell = 0; cell < problem.board.size(); ++cell)
        quota.scores.push_back(below(random, 12) - 7);
    return quota;
}

What randomDemand(const Problem& problem, Random& random)
{
    const int regions = problem.regionCount();
    const int region = below(random, regions);
    const int other = (region + 1 + below(random, regions - 1)) % regions;
    const int few = 1 + below(random, 3);
    switch (below(random, 11)) {
    case 0:
        return Border{region, other, few - 1, below(random, 2) + few - 1};
    case 1:
        return OnlyContacts{somePairs(random, regions, 0.6)};
    case 2:
        return AllUsed{};
    case 3:
    case 4:
        return Size{region, few, random.chance(0.3) ? unbounded : few + below(random, 2)};
    case 5:
        return Shape{region, few + 1, somePairs(random, few + 1, 0.6)};
    case 6:
        return Holds{region, someCells(problem, random, 1 + few / 3), random.chance(0.3)};
    case 7:
        return Together{someCells(problem, random, few)};
    case 8:
        return randomQuota(problem, random, region);
    default:
        return Border{region, other, random.chance(0.8) ? 1 : 2};
    }
}

} // namespace

Problem onGrid(int width, int height, int regionCount)
{
    Problem problem;
    Board& board = problem.board;
    board.square = true;
    board.neighbours.resize(static_cast<std::size_t>(width) * height);
    for (int cell = 0; cell < board.size(); ++cell) {
        const int row = cell / width;
        board.centres.push_back({static_cast<double>(cell % width), static_cast<double>(row)});
        for (const int other : {cell % width > 0 ? cell - 1 : -1, cell - width}) {
            if (other >= 0) {
                board.neighbours[cell].push_back(other);
                board.neighbours[other].push_back(cell);
            }
        }
    }
    for (int region = 0; region < regionCount; ++region)
        problem.regions.push_back("r" + std::to_string(region));
    return problem;
}

int demand(Problem& problem, What what)
{
    problem.demands.push_back({std::move(what), {}, {}, {}});
    return static_cast<int>(problem.demands.size()) - 1;
}

Problem randomProblem(Random& random)
{
    const int regions = 2 + below(random, 3);
    Problem problem = onGrid(3, regions == 2 ? 3 : 2, regions);
    Board& board = problem.board;
    if (random.chance(0.4)) {
        board.square = false;
        board.neighbours.assign(board.size(), {});
        for (const auto& [first, second] : somePairs(random, board.size(), 0.45)) {
            board.neighbours[first].push_back(second);
            board.neighbours[second].push_back(first);
        }
    }
    for (int count = 2 + below(random, 6); count > 0; --count)
        demand(problem, randomDemand(problem, random));
    if (random.chance(0.3))
        problem.aims.push_back({below(random, regions), {}, random.chance(0.5)});
    if (random.chance(0.3))
        problem.aims.push_back({0, 1, false});
    return problem;
}

Problem plantedProblem(Random& random)
{
    Problem problem = onGrid(12, 12, 8 + below(random, 16));
    Assignment owners(problem.board.size(), unused);
    const std::vector<int> seeds = someCells(problem, random, problem.regionCount());
    for (int region = 0; region < problem.regionCount(); ++region)
        owners[seeds[region]] = region;
    for (int step = 0; step < 1200; ++step) {
        const int cell = below(random, problem.board.size());
        const std::vector<int>& beside = problem.board.neighbours[cell];
        if (owners[cell] == unused)
            owners[cell] = owners[beside[random.below(beside.size())]];
    }

    const Judge judge{problem, owners};
    OnlyContacts contacts;
    for (int region = 0; region < problem.regionCount(); ++region) {
        std::vector<int> cells = cellsOf(owners, region);
        random.shuffle(cells);
        demand(problem, Size{region, judge.size(region), judge.size(region)});
        demand(problem, Together{{cells.front(), cells.back()}});
        if (random.chance(0.6))
            demand(problem, random.chance(0.3) ? Holds{region, cells, true}
                                               : Holds{region, {seeds[region]}});
        if (const Quota quota = randomQuota(problem, random, region); judge(quota))
            demand(problem, quota);
        if (const Shape shape{region, 4, {{0, 1}, {1, 2}, {2, 3}}}; judge(shape))
            demand(problem, shape);
        for (int other = 0; other < region; ++other) {
            if (const int length = judge.border(region, other); length > 0) {
                demand(problem, Border{region, other, length, length});
                contacts.allowed.emplace_back(other, region);
            }
        }
    }
    demand(problem, contacts);
    return problem;
}

Assignment randomAssignment(const Problem& problem, Random& random)
{
    Assignment owners(problem.board.size());
    for (int& owner : owners)
        owner = below(random, problem.regionCount() + 1) - 1;
    return owners;
}

bool isValid(const Problem& problem, const Assignment& owners)
{
    const Judge judge{problem, owners};
    if (std::ssize(owners) != problem.board.size() ||
        !std::ranges::all_of(problem.demands,
                             [&](const Demand& each) { return std::visit(judge, each.what); }))
        return false;
    for (int region = 0; region < problem.regionCount(); ++region) {
        if (!judge.inOnePiece(region))
            return false;
    }
    return true;
}

std::vector<int> costsOf(const Problem& problem, const Assignment& owners)
{
    const Judge judge{problem, owners};
    std::vector<int> costs;
    for (const Aim& aim : problem.aims) {
        const int value = aim.other ? judge.border(aim.region, *aim.other) : judge.size(aim.region);
        costs.push_back(aim.larger ? -value : value);
    }
    return costs;
}

std::vector<Assignment> solutionsOf(const Problem& problem)
{
    return enumerate(problem, std::numeric_limits<std::size_t>::max());
}

bool isSolvable(const Problem& problem, const std::vector<int>& demands)
{
    Problem part = problem;
    part.demands.clear();
    for (const int index : demands)
        part.demands.push_back(problem.demands[index]);
    return !enumerate(part, 1).empty();
}

} // namespace oddsmith::layout::tiny

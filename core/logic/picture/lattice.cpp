#include "logic/picture/lattice.h"

#include <algorithm>
#include <charconv>

namespace oddsmith::logic {
namespace {

using Point = Sketch::Point;

std::vector<std::int64_t> numbersInName(const std::string& name)
{
    std::vector<std::int64_t> numbers;
    const char* end = name.data() + name.size();
    for (const char* at = name.data(); at < end; ++at) {
        std::uint16_t number = 0;
        if (const auto read = std::from_chars(at, end, number); read.ec == std::errc()) {
            numbers.push_back(number);
            at = read.ptr - 1;
        }
    }
    return numbers;
}

std::vector<std::int64_t> numbersIn(const Terms& terms, Term name)
{
    if (name.isSmall())
        return {name.smallValue()};
    if (terms.kind(name) == Terms::Kind::Atom)
        return numbersInName(terms.text(name));
    std::vector<std::int64_t> numbers;
    for (const Term part : terms.items(name).value_or(terms.arguments(name))) {
        if (part.isSmall())
            numbers.push_back(part.smallValue());
    }
    return numbers;
}

/// Both ends of each link, for cells that are numbered row by row.
std::optional<std::vector<Point>> pointsByNumber(const std::vector<std::int64_t>& numbers)
{
    std::int64_t width = 0;
    for (std::size_t i = 0; i < numbers.size(); i += 2)
        width = std::max(width, std::abs(numbers[i] - numbers[i + 1]));
    if (width < 2)
        return std::nullopt;
    const std::int64_t first = std::min<std::int64_t>(1, std::ranges::min(numbers));
    std::vector<Point> points;
    points.reserve(numbers.size());
    for (const std::int64_t number : numbers)
        points.push_back({(number - first) % width, (number - first) / width});
    return points;
}

std::optional<std::vector<Point>> endsOf(const Terms& terms, std::span<const Sketch::Link> links)
{
    std::vector<std::int64_t> singles;
    std::vector<Point> pairs;
    for (const Sketch::Link& link : links) {
        for (const Term end : {link.from, link.to}) {
            const std::vector<std::int64_t> numbers = numbersIn(terms, end);
            if (numbers.size() == 1)
                singles.push_back(numbers[0]);
            else if (numbers.size() == 2)
                pairs.push_back({numbers[0], numbers[1]});
        }
    }
    if (pairs.size() == 2 * links.size())
        return pairs;
    return singles.size() == 2 * links.size() ? pointsByNumber(singles) : std::nullopt;
}

} // namespace

std::optional<Point> coordinatesOf(const Terms& terms, Term name)
{
    const std::vector<std::int64_t> numbers = numbersIn(terms, name);
    return numbers.size() == 2 ? std::optional(Point{numbers[0], numbers[1]}) : std::nullopt;
}

std::optional<Box> boxAround(std::span<const Point> points)
{
    constexpr std::int64_t mostCells = 4'000'000;
    if (points.empty())
        return std::nullopt;
    const auto [left, right] = std::ranges::minmax(points, {}, &Point::x);
    const auto [top, bottom] = std::ranges::minmax(points, {}, &Point::y);
    const std::int64_t width = right.x - left.x + 1;
    const std::int64_t height = bottom.y - top.y + 1;
    if (width * height > mostCells)
        return std::nullopt;
    return Box{{left.x, top.y}, static_cast<int>(width), static_cast<int>(height)};
}

std::optional<Lattice> latticeOf(const Terms& terms, std::span<const Sketch::Link> links)
{
    const auto ends = endsOf(terms, links);
    const auto box = ends ? boxAround(*ends) : std::nullopt;
    if (!ends || !box)
        return std::nullopt;

    Lattice lattice{box->width, box->height};
    auto end = ends->begin();
    for (const Sketch::Link& link : links) {
        const Point from = *end++;
        const Point to = *end++;
        if (std::abs(from.x - to.x) + std::abs(from.y - to.y) != 1)
            return std::nullopt;
        lattice.cells[link.from.bits()] = box->cellAt(from);
        lattice.cells[link.to.bits()] = box->cellAt(to);
    }
    return lattice;
}

} // namespace oddsmith::logic

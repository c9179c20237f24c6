#include "generator/region_colours.h"

#include <array>
#include <cmath>

namespace oddsmith {
namespace {

/// Towards white for a positive amount, and towards black for a negative one.
std::uint32_t shaded(std::uint32_t colour, double amount)
{
    std::uint32_t result = 0;
    for (const unsigned shift : {16U, 8U, 0U}) {
        const double value = (colour >> shift) & 0xffU;
        const double moved = std::lerp(value, amount > 0 ? 255.0 : 0.0, std::abs(amount));
        result |= static_cast<std::uint32_t>(std::lround(moved)) << shift;
    }
    return result;
}

} // namespace

std::uint32_t regionTint(int index)
{
    // A prime number of them, so that regions at even steps in the list seldom match.
    static constexpr std::array<std::uint32_t, 13> tints{
        0xa5d8b0, 0xf5b9a3, 0xa6c8f0, 0xf3dc94, 0xcdb6ea, 0x94d6d3, 0xf2b1c8,
        0xcfe09a, 0xb0b8ee, 0xf6c78f, 0xb4dfee, 0xd9c3a9, 0xe3b7e2};
    static constexpr std::array<double, 3> rounds{0, 0.35, -0.08};
    const auto place = static_cast<std::size_t>(index < 0 ? 0 : index);
    return shaded(tints.at(place % tints.size()), rounds.at(place / tints.size() % rounds.size()));
}

std::vector<std::uint32_t> regionTints(const RegionMap& map)
{
    static constexpr std::array<double, 7> shades{0, 0.42, -0.09, 0.22, 0.58, -0.16, 0.32};
    std::vector<std::uint32_t> tints;
    std::vector<std::size_t> childrenSoFar(map.regions.size());
    int roots = 0;
    for (const RegionMap::Region& region : map.regions) {
        const std::uint32_t usual =
            region.parent < 0 ? regionTint(roots++)
                              : shaded(tints.at(region.parent),
                                       shades.at(childrenSoFar[region.parent]++ % shades.size()));
        tints.push_back(region.colour.value_or(usual));
    }
    return tints;
}

} // namespace oddsmith

#include "tiles/measure/share_report.h"

#include "base/columns.h"
#include "tiles/learn/shares.h"
#include "tiles/measure/metrics.h"
#include "tiles/tiles_sample.h"

#include <algorithm>
#include <cmath>

namespace oddsmith::tiles {
namespace {

std::string padded(const std::string& text, std::size_t width)
{
    return std::string(width - std::min(width, widthOnTerminal(text)), ' ') + text;
}

std::string percent(double share)
{
    const long tenths = std::lround(share * 1000);
    return std::to_string(tenths / 10) + '.' + std::to_string(tenths % 10) + '%';
}

} // namespace

void ShareReport::add(const Sample& sample)
{
    const auto* map = dynamic_cast<const TilesSample*>(sample.content.get());
    if (map == nullptr)
        return;
    mModel = map->model();
    const auto addTo = [](std::vector<double>& sums, const std::vector<double>& more) {
        sums.resize(more.size());
        std::ranges::transform(sums, more, sums.begin(), std::plus());
    };
    const Shares shares = mModel->achieved(map->tiles());
    addTo(mSums.tiles, shares.tiles);
    addTo(mSums.patterns, shares.patterns);
}

std::string ShareReport::text(const Phrase::Translator& translate) const
{
    if (!mModel)
        return {};
    const Shares achieved{normalised(mSums.tiles), normalised(mSums.patterns)};
    const std::vector<TileGroup> groups = groupsOf(*mModel);
    constexpr std::size_t column = 10;
    std::size_t widest = column;
    for (const TileGroup& group : groups)
        widest = std::max(widest, widthOnTerminal(group.name));
    std::string table = padded(phrase("tile").text(translate), widest);
    for (const Phrase& heading : {phrase("example"), phrase("asked"), phrase("achieved")})
        table += padded(heading.text(translate), column);
    for (const TileGroup& group : groups) {
        table += '\n' + padded(group.name, widest);
        for (const Shares* shares : {&mModel->seen(), &mModel->asked(), &achieved})
            table += padded(percent(group.shareIn(*shares)), column);
    }
    const double distance = distanceBetween(achieved.patterns, mModel->asked().patterns);
    return table + '\n' +
           phrase("patterns: %1, distance of all the maps together from the asked shares: %2\n",
                  mModel->patterns().count(), formatNumber(distance, 3))
               .text(translate);
}

} // namespace oddsmith::tiles

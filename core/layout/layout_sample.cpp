#include "layout/layout_sample.h"

#include "base/json.h"
#include "layout/export/tmx.h"
#include "layout/metrics.h"

namespace oddsmith::layout {
namespace {

Json numbersJson(const std::vector<int>& numbers)
{
    return jsonArray(numbers, [](int number) { return number; });
}

Json doorJson(const RegionMap::Door& door)
{
    Json json = Json::object({{"from", door.from}, {"to", door.to}});
    if (!door.lock.empty())
        json.set("lock", door.lock);
    return json;
}

} // namespace

void LayoutSample::write(std::string& line) const
{
    Json regions = Json::object();
    Json groups = Json::object();
    Json keys = Json::object();
    for (int index = 0; index < std::ssize(mMap->regions); ++index) {
        const RegionMap::Region& region = mMap->regions[index];
        if (!region.keys.empty())
            keys.set(region.name,
                     jsonArray(region.keys, [](const std::string& key) { return key; }));
        if (!region.isGroup) {
            regions.set(region.name, numbersJson(region.cells));
            continue;
        }
        Json::Array members;
        for (const RegionMap::Region& member : mMap->regions) {
            if (member.parent == index)
                members.emplace_back(member.name);
        }
        groups.set(region.name, std::move(members));
    }
    line += R"("regions":)" + regions.compact();
    line += R"(,"doors":)" + jsonArray(mMap->doors, doorJson).compact();
    if (!keys.keys().empty())
        line += R"(,"keys":)" + keys.compact();
    if (!groups.keys().empty())
        line += R"(,"groups":)" + groups.compact();
}

Figure LayoutSample::figure() const
{
    return RegionFigure{mMap};
}

std::uint64_t LayoutSample::hash() const
{
    std::uint64_t hash = 0;
    for (const RegionMap::Region& region : mMap->regions) {
        hash = combine(hash, region.cells.size());
        for (const int cell : region.cells)
            hash = combine(hash, cell);
    }
    return hash;
}

std::vector<FileFormat> LayoutSample::formats() const
{
    return {{".tmx", phrase("Tiled map")}};
}

void LayoutSample::save(const std::filesystem::path& path, std::string_view /*extension*/) const
{
    saveTmx(*mMap, path);
}

Sample sampleOf(std::shared_ptr<const RegionMap> map)
{
    std::vector<double> metrics = measure(*map);
    return {.guarantee = Guarantee::Valid,
            .metrics = std::move(metrics),
            .content = std::make_shared<LayoutSample>(std::move(map))};
}

} // namespace oddsmith::layout

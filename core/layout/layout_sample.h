#pragma once

#include "generator/generator.h"
#include "generator/region_map.h"

namespace oddsmith::layout {

/// A divided space.
class LayoutSample : public Content {
public:
    explicit LayoutSample(std::shared_ptr<const RegionMap> map) : mMap(std::move(map)) {}

    void write(std::string& line) const override;
    [[nodiscard]] Figure figure() const override;
    [[nodiscard]] std::uint64_t hash() const override;
    [[nodiscard]] std::vector<FileFormat> formats() const override;
    void save(const std::filesystem::path& path, std::string_view extension) const override;

    [[nodiscard]] const std::shared_ptr<const RegionMap>& map() const { return mMap; }

private:
    std::shared_ptr<const RegionMap> mMap;
};

/// A map as a sample, with its metrics.
Sample sampleOf(std::shared_ptr<const RegionMap> map);

} // namespace oddsmith::layout

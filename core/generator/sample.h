#pragma once

#include "generator/figure.h"

#include <cstdint>
#include <filesystem>
#include <memory>
#include <optional>
#include <vector>

namespace oddsmith {

/// What a result claims to be.
enum class Guarantee {
    Exact,       ///< An independent draw from the stated distribution.
    Approximate, ///< Near that distribution, with a diagnostic.
    Valid,       ///< It meets every constraint, and no distribution is claimed.
};

struct FileFormat {
    std::string extension; ///< In lower case, with the dot.
    Phrase name;
};

/// The part of a sample that its kind defines. It is compact and immutable, may outlive its
/// generator, and works out its views on demand.
class Content {
public:
    virtual ~Content() = default;

    /// Appends the kind's own fields to a sample line, as the members of a JSON object.
    virtual void write(std::string& line) const = 0;
    [[nodiscard]] virtual Figure figure() const = 0;

    /// Equal for equal samples.
    [[nodiscard]] virtual std::uint64_t hash() const = 0;
    /// Equal for samples that are the same graph under other names, where the sample is a graph.
    [[nodiscard]] virtual std::optional<std::uint64_t> graphHash() const { return std::nullopt; }

    /// What it can be saved as, besides the pictures and the JSON that every sample has.
    [[nodiscard]] virtual std::vector<FileFormat> formats() const { return {}; }
    /// The extension is that of one of its formats. Throws a Failure.
    virtual void save(const std::filesystem::path& /*path*/, std::string_view /*extension*/) const
    {
    }
};

struct Sample {
    std::uint64_t index = 0;
    Guarantee guarantee = Guarantee::Exact;
    /// In the order of Generator::metrics(). NaN where this sample has no such value.
    std::vector<double> metrics;
    std::shared_ptr<const Content> content;
    std::uint64_t attempts = 1; ///< The draws that steering made, this one included.
};

} // namespace oddsmith

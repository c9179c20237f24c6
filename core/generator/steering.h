#pragma once

#include "generator/expression.h"
#include "generator/generator.h"

#include <cstdint>
#include <memory>
#include <span>
#include <string_view>
#include <vector>

namespace oddsmith {

/// Samples that meet the condition have their odds multiplied by the weight.
struct Preference {
    Expression condition;
    double weight = 1; ///< Finite, and not negative.
};

/// Reads `EXPR:WEIGHT`, or throws a usage Failure placed as those of Expression are.
Preference parsePreference(std::string_view text, std::span<const Metric> metrics);

struct Steering {
    std::vector<Expression> requirements;
    std::vector<Preference> preferences;
    /// A sample that takes more draws than this ends the run as out of budget.
    std::uint64_t attemptsPerSample = 100'000;

    [[nodiscard]] bool empty() const { return requirements.empty() && preferences.empty(); }
};

/// A generator that can meet some requirements by construction, however rare they are.
class Narrowable {
public:
    virtual ~Narrowable() = default;

    /// A generator with the same metrics that leaves out some samples which fail the requirement,
    /// and keeps the relative odds of the rest. Null if it has no way to.
    [[nodiscard]] virtual std::shared_ptr<const Generator>
    narrowed(const Expression& requirement, const Monitor& monitor) const = 0;
};

/// A generator whose samples meet every requirement and are weighed by the preferences. It draws
/// and rejects, so an exact generator stays exact; Sample::attempts gives the acceptance rate. It
/// has no odds(). With no steering, the generator itself comes back.
std::shared_ptr<const Generator> steer(std::shared_ptr<const Generator> generator,
                                       Steering steering, const Monitor& monitor = {});

/// The generator that really draws a steered generator's samples. Any other is its own.
const Generator& beneathSteering(const Generator& generator);

} // namespace oddsmith

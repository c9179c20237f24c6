#pragma once

#include "logic/infer/large/parts.h"
#include "logic/infer/obstacles.h"

namespace oddsmith::logic {

/// What the methods for problems that fit no diagram have in common.
class LargeInference : public Inference {
public:
    struct Basis {
        std::shared_ptr<const Parts> parts;
        /// Kept so that the next edit need not find out again that no diagram fits.
        std::shared_ptr<const Compiled> failedCompilation;
    };

    explicit LargeInference(Basis basis) : mBasis(std::move(basis)) {}

    [[nodiscard]] std::vector<Obstacle> obstacles() const override
    {
        return parts().leftOver.empty() ? std::vector<Obstacle>{}
                                        : leftoverObstacles(*parts().conditions, parts().leftOver);
    }
    [[nodiscard]] std::shared_ptr<const Compiled> compiled() const override
    {
        return mBasis.failedCompilation;
    }

protected:
    [[nodiscard]] const Parts& parts() const { return *mBasis.parts; }

private:
    Basis mBasis;
};

/// Exact samples: the parts are drawn, and drawn again until what is left over holds. Null if that
/// would take too many tries.
std::unique_ptr<const Inference> inferByParts(const LargeInference::Basis& basis,
                                              const Monitor& monitor);

/// Approximate samples from Markov chains. Throws a Failure if no world to start from is found.
std::unique_ptr<const Inference> inferByChains(const LargeInference::Basis& basis,
                                               const Monitor& monitor);

} // namespace oddsmith::logic

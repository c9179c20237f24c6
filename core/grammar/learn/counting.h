#pragma once

#include "grammar/derive/derivation.h"

namespace oddsmith::grammar {

/// Counts the choices in chains, apart for each set of applicable rules (Madkour et al.).
class Counter {
public:
    explicit Counter(const Rulebook& book) : mBook(&book), mDerivation(book) {}

    /// The chain must have been made with the same rulebook. An example that has several chains
    /// shares its weight among them.
    void add(const Chain& chain, double weight, const Monitor& monitor);

    /// The book's training, with the situations that were met counted afresh.
    [[nodiscard]] std::vector<Situation> training() const;

private:
    [[nodiscard]] Situation situationOf(const std::vector<int>& rules,
                                        const std::vector<double>& counts) const;

    const Rulebook* mBook;
    Derivation mDerivation;
    std::map<std::vector<int>, std::vector<double>> mCounts;
};

} // namespace oddsmith::grammar

#pragma once

#include <string>
#include <vector>

namespace oddsmith::logic {

/// One row of odds to fit, which some choices share.
struct Parameter {
    std::vector<std::string> key; ///< The values that tell it from its statement's other rows.
    std::vector<int> choices;
    std::vector<double> start; ///< As the program has them: for each head, and for none of them.
    std::vector<double> odds;
    std::vector<int> free; ///< The outcomes that may move. The sum of their odds stays.
    bool guessed = false;  ///< The program gives no value to start from.

    enum class Bearing {
        None,      ///< No example involves it.
        NeverUsed, ///< Examples involve it, but its outcome makes no difference to any.
        Dropped,   ///< Never used, and set to 0 for that.
        Some,
    };
    Bearing bearing = Bearing::None;

    [[nodiscard]] bool moved() const { return bearing >= Bearing::Dropped; }
};

} // namespace oddsmith::logic

#pragma once

#include "base/numbers.h"

#include <concepts>
#include <functional>
#include <string>
#include <vector>

namespace oddsmith {

/// Words for the designer. The pattern and its values stay apart, so that a program can translate
/// the pattern before it fills in %1 to %9.
struct Phrase {
    std::string pattern;
    std::vector<Phrase> values;
    bool verbatim = false; ///< A name, a number or the designer's own words: never translated.

    using Translator = std::function<std::string(const std::string& pattern)>;
    [[nodiscard]] std::string text(const Translator& translate = {}) const;
    [[nodiscard]] bool empty() const { return pattern.empty(); }

    bool operator==(const Phrase&) const = default;
};

inline Phrase verbatim(std::string text)
{
    return {std::move(text), {}, true};
}

inline Phrase verbatim(std::string_view text)
{
    return verbatim(std::string(text));
}

inline Phrase verbatim(const char* text)
{
    return verbatim(std::string(text));
}

inline Phrase verbatim(std::integral auto number)
{
    return verbatim(std::to_string(number));
}

inline Phrase verbatim(double number)
{
    return verbatim(formatNumber(number, 6));
}

inline Phrase verbatim(Phrase nested)
{
    return nested;
}

/// phrase("%1 is not defined", name). The pattern is always a literal, so that tools can find it.
template <typename... Values>
Phrase phrase(const char* pattern, const Values&... values)
{
    return {pattern, {verbatim(values)...}, false};
}

} // namespace oddsmith

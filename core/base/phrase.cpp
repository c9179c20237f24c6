#include "base/phrase.h"

namespace oddsmith {

std::string Phrase::text(const Translator& translate) const
{
    if (verbatim)
        return pattern;

    const std::string source = translate ? translate(pattern) : pattern;
    std::string result;
    for (std::size_t i = 0; i < source.size(); ++i) {
        const bool marker = source[i] == '%' && source[i + 1] >= '1' && source[i + 1] <= '9';
        const auto slot = static_cast<std::size_t>(source[i + 1] - '1');
        if (marker && slot < values.size()) {
            result += values[slot].text(translate);
            ++i;
        } else {
            result += source[i];
        }
    }
    return result;
}

} // namespace oddsmith

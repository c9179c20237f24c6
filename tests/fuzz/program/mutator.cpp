// Half of the fuzzer's changes are to whole words and lines. Those to bytes mostly end in a syntax
// error, and so seldom reach what lies behind a parser.

#include "base/random.h"

#include <algorithm>
#include <array>
#include <cctype>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer gives the name.
extern "C" std::size_t LLVMFuzzerMutate(std::uint8_t* data, std::size_t size, std::size_t most);

namespace {

using oddsmith::Random;
using Pieces = std::vector<std::string_view>;

constexpr std::array awkwardNumbers{"0",
                                    "1",
                                    "2",
                                    "3",
                                    "-1",
                                    "0.5",
                                    "255",
                                    "4096",
                                    "65536",
                                    "2147483647",
                                    "-2147483648",
                                    "4294967295",
                                    "9223372036854775807",
                                    "1e308",
                                    "1e-320"};

bool isInWord(char byte)
{
    return std::isalnum(static_cast<unsigned char>(byte)) != 0 || byte == '_';
}

Pieces wordsOf(std::string_view text)
{
    Pieces words;
    while (!text.empty()) {
        const auto length =
            static_cast<std::size_t>(std::ranges::find_if_not(text, isInWord) - text.begin());
        if (length > 0)
            words.push_back(text.substr(0, length));
        text.remove_prefix(std::max<std::size_t>(length, 1));
    }
    return words;
}

std::string_view lineAround(std::string_view piece, std::string_view text)
{
    const auto at = static_cast<std::size_t>(piece.data() - text.data());
    const std::size_t start = text.rfind('\n', at) + 1;
    return text.substr(start, std::min(text.find('\n', at), text.size() - 1) + 1 - start);
}

std::string replaced(std::string_view text, std::string_view piece, std::string_view with)
{
    return std::string(text).replace(static_cast<std::size_t>(piece.data() - text.data()),
                                     piece.size(), with);
}

std::string changed(std::string_view text, const Pieces& words, Random& random)
{
    const std::string_view word = words[random.below(words.size())];
    const std::string_view other = words[random.below(words.size())];
    if (random.chance(0.15))
        return replaced(text, lineAround(word, text), {});
    if (random.chance(0.15))
        return replaced(text, lineAround(word, text).substr(0, 0), lineAround(other, text));
    if (std::isdigit(static_cast<unsigned char>(word.front())) != 0)
        return replaced(text, word, awkwardNumbers[random.below(awkwardNumbers.size())]);
    return replaced(text, word, other);
}

} // namespace

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer gives the name.
extern "C" std::size_t LLVMFuzzerCustomMutator(std::uint8_t* data, std::size_t size,
                                               std::size_t most, unsigned seed)
{
    Random random(seed);
    const std::string_view text(reinterpret_cast<const char*>(data), size);
    const Pieces words = wordsOf(text);
    if (words.empty() || random.chance(0.5))
        return LLVMFuzzerMutate(data, size, most);
    const std::string result = changed(text, words, random).substr(0, most);
    std::ranges::copy(result, data);
    return result.size();
}

#include "english/syntax/word_list.h"

#include "base/encoding.h"
#include "base/files.h"
#include "base/numbers.h"
#include "base/unicode.h"
#include "english/syntax/files.h"

#include <algorithm>
#include <optional>
#include <utility>

namespace oddsmith::english {
namespace {

/// "silver (3)" in its two parts.
struct Entry {
    std::string_view value;
    std::string_view number; ///< Digits, points and commas. It may be empty.
};

Entry entryOf(std::string_view item)
{
    const std::size_t open = item.ends_with(')') ? item.rfind('(') : std::string_view::npos;
    if (open == std::string_view::npos)
        return {item, {}};
    const Entry entry{withoutOuterSpaces(item.substr(0, open)),
                      item.substr(open + 1, item.size() - open - 2)};
    const bool isNumber = entry.number.find_first_not_of("0123456789.,") == std::string_view::npos;
    return isNumber && entry.value.size() < open ? entry : Entry{item, {}};
}

std::optional<double> weightOf(std::string_view number)
{
    const std::optional<double> weight = parseNumber(number);
    // Four digits are a year, as in a list of films.
    return weight && *weight < 1000 ? weight : std::nullopt;
}

} // namespace

WordList readList(const std::filesystem::path& path, std::vector<Diagnostic>& warnings)
{
    WordList list{path.string(), {}, {}};
    const std::string bytes = readBytes(path);
    if (auto doubt = doubtAboutEncoding(bytes, list.name))
        warnings.push_back(std::move(*doubt));
    const std::string text = decodeText(bytes);
    bool isWeighted = false;
    bool hasComma = false;
    double total = 0;
    int number = 0;
    for (const std::string_view line : splitLines(text)) {
        ++number;
        const std::string_view item = withoutOuterSpaces(line);
        const Entry entry = entryOf(item);
        if (std::ranges::count(entry.number, ',') == 1 && !std::exchange(hasComma, true))
            warnings.push_back({Severity::Warning,
                                {list.name, number},
                                phrase("(%1) is read as part of the value; a weight takes a "
                                       "decimal point, not a comma",
                                       entry.number)});
        const std::optional<double> weight = weightOf(entry.number);
        isWeighted = isWeighted || weight;
        if (item.empty() || weight == 0.0)
            continue;
        list.items.emplace_back(weight ? entry.value : item);
        list.cumulativeWeights.push_back(total += weight.value_or(1));
    }
    if (!isWeighted)
        list.cumulativeWeights.clear();
    return list;
}

} // namespace oddsmith::english

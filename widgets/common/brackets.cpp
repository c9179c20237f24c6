#include "common/brackets.h"

#include <QTextBlock>

#include <algorithm>

namespace oddsmith {

bool isProse(const QTextDocument& text, int position)
{
    const QTextBlock block = text.findBlock(position);
    if (!block.isValid())
        return false;
    const int offset = position - block.position();
    const auto formats = block.layout()->formats();
    return std::any_of(formats.begin(), formats.end(), [offset](const auto& range) {
        return offset >= range.start && offset < range.start + range.length &&
               range.format.boolProperty(proseProperty);
    });
}

std::optional<int> matchingBracket(const QTextDocument& text, int position)
{
    // The search runs at every move of the cursor, so it gives up on a far partner.
    constexpr int reach = 10'000;
    constexpr QStringView pairs = u"()[]{}";

    const QChar bracket = text.characterAt(position);
    const qsizetype index = pairs.indexOf(bracket);
    if (index < 0 || isProse(text, position))
        return std::nullopt;

    const int step = index % 2 == 0 ? 1 : -1;
    const QChar partner = pairs[index + step];
    const int first = std::max(0, position - reach);
    const int last = std::min(text.characterCount() - 1, position + reach);
    int depth = 0;
    for (int at = position; at >= first && at <= last; at += step) {
        const QChar letter = text.characterAt(at);
        if ((letter != bracket && letter != partner) || isProse(text, at))
            continue;
        depth += letter == bracket ? 1 : -1;
        if (depth == 0)
            return at;
    }
    return std::nullopt;
}

} // namespace oddsmith

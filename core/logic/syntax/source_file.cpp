#include "logic/syntax/source_file.h"

#include <algorithm>

namespace oddsmith::logic {

SourceFile::SourceFile(std::string name, std::string text)
    : mName(std::move(name)), mText(std::move(text)), mLineStarts{0}
{
    for (std::size_t at = 0; at < mText.size(); ++at) {
        if (mText[at] == '\n')
            mLineStarts.push_back(at + 1);
    }
}

Place SourceFile::place(Span span) const
{
    const auto codePoints = [&](std::size_t begin, std::size_t end) {
        const auto leads = [](unsigned char byte) { return (byte & 0xc0U) != 0x80U; };
        return static_cast<int>(std::count_if(mText.data() + begin, mText.data() + end, leads));
    };
    const auto next = std::ranges::upper_bound(mLineStarts, span.begin);
    const std::size_t lineEnd = next == mLineStarts.end() ? mText.size() : *next - 1;
    return {mName, static_cast<int>(next - mLineStarts.begin()),
            1 + codePoints(*(next - 1), span.begin),
            codePoints(span.begin, std::min(span.end, lineEnd))};
}

} // namespace oddsmith::logic

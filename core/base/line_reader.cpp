#include "base/line_reader.h"

#include "base/encoding.h"

#include <algorithm>
#include <utility>

namespace oddsmith {
namespace {

constexpr std::size_t blockSize = 65536;
constexpr std::size_t longestLineMebibytes = 64;

} // namespace

std::optional<std::string_view> LineReader::next()
{
    while (mAt >= mText.size()) {
        if (mStream->eof())
            return std::nullopt;
        decodeMore();
    }
    const std::size_t end = std::min(mText.find('\n', mAt), mText.size());
    const std::size_t start = std::exchange(mAt, end + 1);
    return std::string_view(mText).substr(start, end - start);
}

void LineReader::decodeMore()
{
    const std::size_t searched = mBytes.size();
    if (mIsPipe)
        readLine();
    else
        readBlock();
    if (mStream->fail() && !mStream->eof())
        throw Failure(Ending::Fault, {mName}, phrase("cannot read this file to its end"));
    if (!std::exchange(mHasBegun, true))
        mOrder = utf16Order(mBytes);
    const std::size_t whole = mStream->eof() ? mBytes.size() : endOfLastLine(searched);
    mText = decodeText(std::string_view(mBytes).substr(0, whole), mOrder);
    mAt = 0;
    mBytes.erase(0, whole);
    if (mBytes.size() > (longestLineMebibytes << 20U))
        throw Failure(
            Ending::Fault, {mName},
            phrase("a line of this file is over the limit of %1 MiB", longestLineMebibytes));
}

void LineReader::readBlock()
{
    const std::size_t before = mBytes.size();
    mBytes.resize(before + blockSize);
    mStream->read(mBytes.data() + before, blockSize);
    mBytes.resize(before + static_cast<std::size_t>(mStream->gcount()));
}

/// To fill a block, a pipe would wait for lines that are not yet written.
void LineReader::readLine()
{
    bool hasEnded = false;
    bool mayBeWide = mOrder.has_value();
    for (std::size_t count = 0; count < blockSize; ++count) {
        const int byte = mStream->rdbuf()->sbumpc();
        if (byte == std::istream::traits_type::eof())
            return mStream->setstate(std::ios::eofbit);
        mBytes += static_cast<char>(byte);
        hasEnded = hasEnded || byte == '\n';
        mayBeWide = mayBeWide || byte == 0;
        if (hasEnded && (!mayBeWide || mBytes.size() % 2 == 0))
            return;
    }
}

/// 0 if no line ends from there on. A CR at the very end does not count, as its LF may yet come.
std::size_t LineReader::endOfLastLine(std::size_t from) const
{
    const std::size_t width = mOrder ? 2 : 1;
    const std::size_t low = mOrder == std::endian::big ? 1 : 0;
    for (std::size_t end = mBytes.size(); end >= from + width; end -= width) {
        const std::string_view unit = std::string_view(mBytes).substr(end - width, width);
        const bool isAscii = width == 1 || unit[1 - low] == '\0';
        if (isAscii && (unit[low] == '\n' || (unit[low] == '\r' && end < mBytes.size())))
            return end;
    }
    return 0;
}

} // namespace oddsmith

#pragma once

#include <bit>
#include <istream>
#include <optional>
#include <string>
#include <string_view>

namespace oddsmith {

/// Reads a stream of any length by lines, in the encodings and line ends that readText() takes.
class LineReader {
public:
    /// The name is for messages.
    LineReader(std::istream& stream, std::string name)
        : mStream(&stream), mName(std::move(name)), mIsPipe(stream.tellg() < 0)
    {
    }

    /// Without its line end, and valid until the next call. Throws a Failure.
    std::optional<std::string_view> next();

private:
    void decodeMore();
    void readBlock();
    void readLine();
    [[nodiscard]] std::size_t endOfLastLine(std::size_t from) const;

    std::istream* mStream;
    std::string mName;
    bool mIsPipe;
    bool mHasBegun = false;
    std::optional<std::endian> mOrder; ///< If it is UTF-16.
    std::string mBytes;                ///< Read, but not yet decoded.
    std::string mText;                 ///< Whole lines.
    std::size_t mAt = 0;
};

} // namespace oddsmith

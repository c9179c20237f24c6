#pragma once

#include "base/json.h"

#include <algorithm>
#include <array>
#include <charconv>

namespace oddsmith::grammar {

/// Appends many short pieces to a string through a buffer, which is several times quicker than
/// appending each. The string is whole only after flush().
class LineWriter {
public:
    explicit LineWriter(std::string& line) : mLine(line) {}

    template <std::size_t Size>
    LineWriter& operator<<(const char (&literal)[Size])
    {
        makeRoom(Size);
        std::copy_n(literal, Size - 1, mBuffer.data() + mUsed);
        mUsed += Size - 1;
        return *this;
    }

    LineWriter& operator<<(int number)
    {
        constexpr std::size_t longest = 11;
        makeRoom(longest);
        char* start = mBuffer.data() + mUsed;
        mUsed += std::to_chars(start, start + longest, number).ptr - start;
        return *this;
    }

    /// Writes it as a JSON string.
    LineWriter& operator<<(const std::string& text)
    {
        const auto isPlain = [](unsigned char code) {
            return code >= ' ' && code != '"' && code != '\\';
        };
        if (text.size() + 2 > mBuffer.size() || !std::ranges::all_of(text, isPlain)) {
            flush();
            appendJsonString(mLine, text);
            return *this;
        }
        makeRoom(text.size() + 2);
        mBuffer[mUsed++] = '"';
        for (const char letter : text)
            mBuffer[mUsed++] = letter;
        mBuffer[mUsed++] = '"';
        return *this;
    }

    void commaUnless(bool first)
    {
        if (!first)
            *this << ",";
    }

    void flush()
    {
        mLine.append(mBuffer.data(), mUsed);
        mUsed = 0;
    }

private:
    void makeRoom(std::size_t size)
    {
        if (mUsed + size > mBuffer.size())
            flush();
    }

    std::string& mLine;
    std::array<char, 4096> mBuffer{};
    std::size_t mUsed = 0;
};

} // namespace oddsmith::grammar

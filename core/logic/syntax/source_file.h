#pragma once

#include "base/diagnostic.h"
#include "logic/syntax/lexer.h"

#include <string>
#include <vector>

namespace oddsmith::logic {

/// A program's text, which turns byte offsets into lines and columns.
class SourceFile {
public:
    SourceFile(std::string name, std::string text);

    [[nodiscard]] const std::string& name() const { return mName; }
    [[nodiscard]] const std::string& text() const { return mText; }

    /// The part of a span that lies on its first line.
    [[nodiscard]] Place place(Span span) const;

private:
    std::string mName;
    std::string mText;
    std::vector<std::size_t> mLineStarts;
};

} // namespace oddsmith::logic

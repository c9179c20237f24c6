#pragma once

#include <QTextDocument>
#include <QTextFormat>

#include <optional>

namespace oddsmith {

/// A highlighter sets this property on comments and quoted text, which hold no code.
constexpr int proseProperty = QTextFormat::UserProperty;

bool isProse(const QTextDocument& text, int position);

/// The position of the bracket that pairs with the one at a position, if that is a bracket.
std::optional<int> matchingBracket(const QTextDocument& text, int position);

} // namespace oddsmith

#pragma once

#include <QTextCursor>

namespace oddsmith {

// Edits of whole lines: those that the cursor's selection touches. Each is one undo step.

void indentLines(const QTextCursor& cursor);
void unindentLines(const QTextCursor& cursor);

/// Comments the lines out, or back in if they all are comments.
void toggleComment(const QTextCursor& cursor, const QString& marker);

/// Starts a new line, indented like the present one.
void breakLine(QTextCursor cursor);

/// Fills with spaces up to the next tab stop.
void insertTab(QTextCursor cursor);

constexpr int indentWidth = 4;

} // namespace oddsmith

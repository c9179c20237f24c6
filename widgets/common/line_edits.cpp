#include "common/line_edits.h"

#include <QTextBlock>
#include <QTextDocument>

#include <algorithm>
#include <vector>

namespace oddsmith {
namespace {

int indentOf(const QTextBlock& line)
{
    const QString text = line.text();
    const auto letter =
        std::find_if(text.begin(), text.end(), [](QChar c) { return !c.isSpace(); });
    return static_cast<int>(letter - text.begin());
}

/// Blank lines are left out, and so is a last line of which nothing is selected.
std::vector<QTextBlock> selectedLines(const QTextCursor& cursor)
{
    const int last = std::max(cursor.selectionStart(), cursor.selectionEnd() - 1);
    std::vector<QTextBlock> lines;
    for (QTextBlock line = cursor.document()->findBlock(cursor.selectionStart());
         line.isValid() && line.position() <= last; line = line.next()) {
        if (!line.text().trimmed().isEmpty())
            lines.push_back(line);
    }
    return lines;
}

void replaceInLine(const QTextBlock& line, int column, int length, const QString& text)
{
    QTextCursor cursor(line);
    cursor.setPosition(line.position() + column);
    cursor.setPosition(line.position() + column + length, QTextCursor::KeepAnchor);
    cursor.insertText(text);
}

template <typename Edit>
void editLines(QTextCursor cursor, Edit edit)
{
    cursor.beginEditBlock();
    for (const QTextBlock& line : selectedLines(cursor))
        edit(line);
    cursor.endEditBlock();
}

} // namespace

void indentLines(const QTextCursor& cursor)
{
    editLines(cursor, [](const QTextBlock& line) {
        replaceInLine(line, 0, 0, QString(indentWidth, u' '));
    });
}

void unindentLines(const QTextCursor& cursor)
{
    editLines(cursor, [](const QTextBlock& line) {
        const int width = line.text().startsWith(u'\t') ? 1 : indentWidth;
        replaceInLine(line, 0, std::min(width, indentOf(line)), {});
    });
}

void toggleComment(const QTextCursor& cursor, const QString& marker)
{
    const QString spaced = marker + u' ';
    bool allComments = true;
    int column = std::numeric_limits<int>::max();
    for (const QTextBlock& line : selectedLines(cursor)) {
        allComments = allComments && line.text().trimmed().startsWith(marker);
        column = std::min(column, indentOf(line));
    }

    editLines(cursor, [&](const QTextBlock& line) {
        if (!allComments) {
            replaceInLine(line, column, 0, spaced);
            return;
        }
        const int start = indentOf(line);
        const QString& found = line.text().mid(start).startsWith(spaced) ? spaced : marker;
        replaceInLine(line, start, static_cast<int>(found.size()), {});
    });
}

void breakLine(QTextCursor cursor)
{
    const int indent = std::min(indentOf(cursor.block()), cursor.positionInBlock());
    cursor.insertText(u'\n' + cursor.block().text().left(indent));
}

void insertTab(QTextCursor cursor)
{
    cursor.insertText(QString(indentWidth - cursor.positionInBlock() % indentWidth, u' '));
}

} // namespace oddsmith

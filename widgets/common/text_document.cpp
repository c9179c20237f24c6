#include "common/text_document.h"

#include <QPlainTextDocumentLayout>
#include <QScopedValueRollback>
#include <QTextBlock>

#include <algorithm>
#include <optional>

namespace oddsmith {
namespace {

/// Typing merges a word at a time, and erasing for as long as it goes on in one place.
bool continuesTyping(const TextChange& earlier, const TextChange& next)
{
    if (next.removed.isEmpty() && next.inserted.size() == 1) {
        if (earlier.inserted.isEmpty() || next.position != earlier.end())
            return false;
        return !next.inserted.front().isSpace() || earlier.inserted.back().isSpace();
    }
    if (next.inserted.isEmpty() && next.removed.size() == 1 && earlier.inserted.isEmpty())
        return next.position == earlier.position || next.position + 1 == earlier.position;
    return false;
}

/// The UTF-16 offset that lies so many code points after another.
int advance(const QString& line, int offset, int codePoints)
{
    for (; codePoints > 0 && offset < line.size(); --codePoints)
        offset += line[offset].isHighSurrogate() ? 2 : 1;
    return std::min(offset, static_cast<int>(line.size()));
}

} // namespace

/// A change that has already been made when it is pushed. Without a gesture, it was typed.
class TextDocument::Command : public QUndoCommand {
public:
    Command(TextDocument& document, TextChange change, const QString& description,
            std::optional<int> gesture)
        : QUndoCommand(description), mDocument(&document), mChange(std::move(change)),
          mGesture(gesture)
    {
    }

    [[nodiscard]] int id() const override { return 1; }

    void undo() override
    {
        replay(mChange.inverse());
        mUndone = true;
    }

    void redo() override
    {
        if (mUndone)
            replay(mChange);
    }

    bool mergeWith(const QUndoCommand* other) override
    {
        const auto* next = dynamic_cast<const Command*>(other);
        if (next == nullptr || next->mGesture != mGesture || next->text() != text())
            return false;
        if (!mGesture && !continuesTyping(mChange, next->mChange))
            return false;

        const QString after = mDocument->mText;
        const QString before =
            mChange.inverse().appliedTo(next->mChange.inverse().appliedTo(after));
        mChange =
            TextChange::between(before, after, std::min(mChange.position, next->mChange.position));
        setObsolete(mChange.isEmpty());
        return true;
    }

private:
    void replay(const TextChange& change)
    {
        mDocument->apply(change);
        mDocument->endGesture();
        emit mDocument->revisited(change.end());
    }

    TextDocument* mDocument;
    TextChange mChange;
    std::optional<int> mGesture;
    bool mUndone = false;
};

TextDocument::TextDocument(QString name, const QString& text) : Document(std::move(name))
{
    mBuffer.setDocumentLayout(new QPlainTextDocumentLayout(&mBuffer));
    mBuffer.setUndoRedoEnabled(false);
    mBuffer.setPlainText(text);
    mText = bufferText();
    connect(&mBuffer, &QTextDocument::contentsChange, this,
            [this](int position) { mChangeStart = position; });
    connect(&mBuffer, &QTextDocument::contentsChanged, this, &TextDocument::recordTyping);
}

QTextCursor TextDocument::cursorAt(const Place& place)
{
    const int lineIndex = std::clamp(place.line - 1, 0, mBuffer.blockCount() - 1);
    const QTextBlock block = mBuffer.findBlockByNumber(lineIndex);
    const QString line = block.text();
    const int start = advance(line, 0, place.column - 1);

    QTextCursor cursor(block);
    cursor.setPosition(block.position() + start);
    cursor.setPosition(block.position() + advance(line, start, place.length),
                       QTextCursor::KeepAnchor);
    return cursor;
}

void TextDocument::rewrite(const QString& text, const QString& description)
{
    const TextChange change = TextChange::between(mText, text);
    if (change.isEmpty())
        return;
    apply(change);
    undoStack().push(new Command(*this, change, description, mGesture));
}

void TextDocument::replaceContent(const QString& text, const QString& description)
{
    endGesture();
    rewrite(text, description);
    endGesture();
}

QString TextDocument::bufferText() const
{
    // toPlainText() would turn non-breaking spaces into plain ones.
    return mBuffer.toRawText().replace(QChar::ParagraphSeparator, u'\n');
}

void TextDocument::recordTyping()
{
    if (mApplying)
        return;
    const QString typed = bufferText();
    if (typed == mText)
        return;
    const TextChange change = TextChange::between(mText, typed, mChangeStart);
    mText = typed;
    undoStack().push(new Command(*this, change, tr("Typing"), std::nullopt));
    emit edited();
}

void TextDocument::apply(const TextChange& change)
{
    {
        const QScopedValueRollback applying(mApplying, true);
        QTextCursor cursor(&mBuffer);
        cursor.setPosition(change.position);
        cursor.setPosition(change.inverse().end(), QTextCursor::KeepAnchor);
        cursor.insertText(change.inserted);
    }
    mText = bufferText();
    emit edited();
}

} // namespace oddsmith

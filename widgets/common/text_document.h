#pragma once

#include "base/diagnostic.h"
#include "common/document.h"
#include "common/text_change.h"

#include <QTextCursor>
#include <QTextDocument>

namespace oddsmith {

/// A document that is edited as text. Whatever changes its buffer becomes an undo command.
class TextDocument : public Document {
    Q_OBJECT

public:
    TextDocument(QString name, const QString& text);

    [[nodiscard]] QString text() const override { return mText; }
    void replaceContent(const QString& text, const QString& description) override;
    [[nodiscard]] QTextDocument& buffer() { return mBuffer; }

    /// Selects the text at a place, as far as it exists.
    [[nodiscard]] QTextCursor cursorAt(const Place& place);

    /// Becomes the given text by the smallest edit, as one undo step. Edits with the same
    /// description merge until endGesture(), so that a whole drag is undone at once.
    void rewrite(const QString& text, const QString& description);
    void endGesture() { ++mGesture; }

signals:
    /// An undo or a redo has changed the text just before this position.
    void revisited(int position);

private:
    class Command;

    [[nodiscard]] QString bufferText() const;
    void recordTyping();
    void apply(const TextChange& change);

    QTextDocument mBuffer;
    QString mText; ///< The buffer as of the last command, from which the next one is worked out.
    int mChangeStart = 0;
    int mGesture = 0;
    bool mApplying = false;
};

} // namespace oddsmith

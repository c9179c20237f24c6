#pragma once

#include "common/document.h"

#include <functional>
#include <memory>
#include <optional>

namespace oddsmith {

/// A document that is a plain value, which can be copied and compared, and is written out whole.
template <typename Value>
class ValueDocument : public Document {
public:
    struct Format {
        Value (*read)(const Source&); ///< Throws a Failure.
        std::string (*write)(const Value&);
    };
    using Change = std::function<void(Value&)>;
    /// Brings back into sight what the designer was looking at.
    using Bookmark = std::function<void()>;

    /// Throws the Failure of a source that cannot be read.
    ValueDocument(const Source& source, Format format)
        : Document(QString::fromStdU16String(source.path.filename().u16string())), mFormat(format),
          mValue(std::make_shared<const Value>(format.read(source)))
    {
    }

    /// Valid until the next change.
    [[nodiscard]] const Value& value() const { return *mValue; }
    /// The value as read from text(), so that its parts have the places that problems name.
    [[nodiscard]] Value located() const { return mFormat.read(snapshot()); }

    [[nodiscard]] QString text() const override
    {
        if (!mText)
            mText = QString::fromStdString(mFormat.write(*mValue));
        return *mText;
    }

    void replaceContent(const QString& text, const QString& description) override
    {
        const Source source{snapshot().path, text.toStdString(), {}};
        edit(description, [&](Value& value) { value = mFormat.read(source); });
    }

    /// One undo step, or none if nothing changes.
    void edit(const QString& description, const Change& change)
    {
        endGesture();
        adjust(description, change);
        endGesture();
    }

    /// Merges with others of the same description until endGesture(), as the moves of a drag do.
    void adjust(const QString& description, const Change& change)
    {
        auto changed = std::make_shared<Value>(*mValue);
        change(*changed);
        if (*changed != *mValue)
            undoStack().push(new Command(*this, std::move(changed), description));
    }

    void endGesture() { ++mGesture; }

    /// Each edit takes a bookmark, so that it is never undone or redone out of sight.
    void takeBookmarksFrom(std::function<Bookmark()> source) { mBookmarks = std::move(source); }

private:
    using State = std::shared_ptr<const Value>;

    class Command : public QUndoCommand {
    public:
        Command(ValueDocument& document, State after, const QString& description)
            : QUndoCommand(description), mDocument(&document), mBefore(document.mValue),
              mAfter(std::move(after)), mGesture(document.mGesture),
              mBookmark(document.mBookmarks ? document.mBookmarks() : Bookmark())
        {
        }

        [[nodiscard]] int id() const override { return 1; }

        void undo() override
        {
            mUndone = true;
            show(mBefore);
        }

        void redo() override { show(mAfter); }

        bool mergeWith(const QUndoCommand* other) override
        {
            const auto* next = dynamic_cast<const Command*>(other);
            if (next == nullptr || next->mGesture != mGesture || next->text() != text())
                return false;
            mAfter = next->mAfter;
            setObsolete(*mAfter == *mBefore);
            return true;
        }

    private:
        void show(const State& state)
        {
            mDocument->mValue = state;
            mDocument->mText.reset();
            emit mDocument->edited();
            if (!mUndone)
                return;
            mDocument->endGesture();
            if (mBookmark)
                mBookmark();
        }

        ValueDocument* mDocument;
        State mBefore;
        State mAfter;
        int mGesture;
        Bookmark mBookmark;
        bool mUndone = false;
    };

    Format mFormat;
    State mValue;
    mutable std::optional<QString> mText;
    int mGesture = 0;
    std::function<Bookmark()> mBookmarks;
};

} // namespace oddsmith

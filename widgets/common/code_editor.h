#pragma once

#include "common/completer.h"
#include "common/text_document.h"

#include <QPlainTextEdit>

namespace oddsmith {

/// A text editor with line numbers, bracket matching, completion and marked problems.
class CodeEditor : public QPlainTextEdit {
    Q_OBJECT

public:
    /// A problem, tied to its text so that it moves along with edits.
    struct Mark {
        QTextCursor cursor;
        Severity severity = Severity::Error;
        QString message;
    };

    /// The document must outlive the editor.
    explicit CodeEditor(TextDocument& document);

    [[nodiscard]] Completer& completer() const { return *mCompleter; }

    void showProblems(const std::vector<Diagnostic>& problems);
    /// The gravest come first.
    [[nodiscard]] const std::vector<Mark>& marks() const { return mMarks; }

    /// Shades what a search has found.
    void showMatches(std::vector<QTextCursor> matches);
    void goTo(const Place& place);
    /// Goes there and shades it, but leaves the keyboard where it is.
    void showPlace(const Place& place);
    void reveal(int position);

signals:
    void menuRequested(const QPoint& onScreen);

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;
    bool viewportEvent(QEvent* event) override;

private:
    class Gutter;

    bool handleLayoutKey(const QKeyEvent& key);
    void placeGutter();
    void paintGutter(const QRect& area);
    void showToolTip(const QHelpEvent& event, bool wholeLine);
    void updateShading();
    [[nodiscard]] std::vector<QTextCursor> bracketsAtCursor() const;

    TextDocument* mDocument;
    QWidget* mGutter;
    Completer* mCompleter;
    std::vector<Mark> mMarks;
    std::vector<QTextCursor> mMatches;
    QTextCursor mShown; ///< Shaded until the cursor leaves it.
};

} // namespace oddsmith

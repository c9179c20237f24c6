#pragma once

#include "common/code_editor.h"

#include <QLabel>
#include <QLineEdit>

namespace oddsmith {

/// Finds and replaces text in a code editor.
class FindBar : public QWidget {
    Q_OBJECT

public:
    explicit FindBar(CodeEditor& editor);

    void openFind() { open(false); }
    void openReplace() { open(true); }
    void findNext() { select(mEditor->textCursor().selectionEnd(), false); }
    void findPrevious() { select(mEditor->textCursor().selectionStart(), true); }

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    QWidget* makeFindRow();
    QWidget* makeReplaceRow();
    void open(bool replacing);
    void dismiss();
    void select(int from, bool backward);
    void replaceOne();
    void replaceAll();
    void showMatches();
    /// Where each match starts.
    [[nodiscard]] std::vector<int> matches() const;
    [[nodiscard]] QTextCursor matchAt(int position) const;

    CodeEditor* mEditor;
    QLineEdit* mSought;
    QLineEdit* mReplacement;
    QLabel* mCount;
    QAction* mMatchCase;
    QWidget* mReplaceRow;
};

} // namespace oddsmith

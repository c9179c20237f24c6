#include "common/completer.h"

#include "common/appearance.h"
#include "common/brackets.h"
#include "paint/sentence.h"

#include <QHeaderView>
#include <QScrollBar>
#include <QTextBlock>
#include <QTreeView>

#include <algorithm>

namespace oddsmith {
namespace {

constexpr int wordRole = Qt::UserRole;
constexpr int lettersBeforeOffer = 2;
constexpr int maxMatches = 200;
constexpr int maxWidth = 620;

bool isWordLetter(QChar letter)
{
    return letter.isLetterOrNumber() || letter == u'_';
}

/// How many of the letters before the cursor begin a term, which may have several words.
int lettersTypedOf(const QString& term, const QTextCursor& cursor)
{
    const QString line = cursor.block().text().left(cursor.positionInBlock());
    for (qsizetype count = std::min(term.size(), line.size()); count > 0; --count) {
        const qsizetype start = line.size() - count;
        if ((start == 0 || !isWordLetter(line[start - 1])) &&
            term.startsWith(QStringView(line).mid(start), Qt::CaseInsensitive))
            return static_cast<int>(count);
    }
    return 0;
}

} // namespace

Completer::Completer(QPlainTextEdit* editor)
    : QCompleter(editor), mEditor(editor), mMatches(new QStandardItemModel(0, 2, this))
{
    auto* list = new QTreeView;
    list->setObjectName("completions");
    list->setAccessibleName(tr("Completions"));
    list->setHeaderHidden(true);
    list->setRootIsDecorated(false);
    list->setUniformRowHeights(true);
    list->setSelectionBehavior(QAbstractItemView::SelectRows);
    list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);

    setModel(mMatches);
    setCompletionRole(wordRole);
    setWidget(editor);
    setPopup(list);
    connect(this, qOverload<const QString&>(&QCompleter::activated), this, &Completer::insert);
}

void Completer::setCompletions(std::vector<Completion> completions)
{
    mCompletions = std::move(completions);
}

void Completer::offer()
{
    QTextCursor word = wordBeforeCursor();
    listMatches(word.selectedText());
    if (mMatches->rowCount() == 0) {
        popup()->hide();
        return;
    }

    auto* list = qobject_cast<QTreeView*>(popup());
    styleLikeTheWindow(*list);
    list->resizeColumnToContents(0);
    const int width = list->columnWidth(0) + popup()->sizeHintForColumn(1) +
                      list->verticalScrollBar()->sizeHint().width();
    word.setPosition(word.selectionStart());
    QRect anchor = mEditor->cursorRect(word).translated(mEditor->viewport()->pos());
    anchor.setWidth(std::min(width, maxWidth));
    complete(anchor);
    list->setCurrentIndex(mIsForProse ? QModelIndex() : completionModel()->index(0, 0));
}

void Completer::follow(const QKeyEvent& key)
{
    if (key.key() == Qt::Key_Shift)
        return;
    const bool typedLetter = !key.text().isEmpty() && isWordLetter(key.text().back());
    const bool erasedLetter = key.key() == Qt::Key_Backspace && popup()->isVisible();
    const QTextCursor word = wordBeforeCursor();
    const bool inCode = !isProse(*mEditor->document(), word.selectionStart());
    const bool atWordEnd = !isWordLetter(mEditor->document()->characterAt(word.selectionEnd()));
    const int needed = popup()->isVisible() ? 1 : lettersBeforeOffer;

    if ((typedLetter || erasedLetter) && inCode && atWordEnd &&
        word.selectedText().size() >= needed)
        offer();
    else
        popup()->hide();
}

bool Completer::claims(const QKeyEvent& key)
{
    const int code = key.key();
    if (mIsForProse && popup()->isVisible() && !popup()->currentIndex().isValid()) {
        if (code == Qt::Key_Return || code == Qt::Key_Enter)
            return false;
        if (code == Qt::Key_Tab)
            insert(mMatches->item(0)->data(wordRole).toString());
    }
    return popup()->isVisible() && (code == Qt::Key_Return || code == Qt::Key_Enter ||
                                    code == Qt::Key_Tab || code == Qt::Key_Escape);
}

QTextCursor Completer::wordBeforeCursor() const
{
    QTextCursor word = mEditor->textCursor();
    word.clearSelection();
    while (isWordLetter(mEditor->document()->characterAt(word.position() - 1)))
        word.setPosition(word.position() - 1, QTextCursor::KeepAnchor);
    return word;
}

void Completer::listMatches(const QString& start)
{
    mMatches->setRowCount(0);
    for (const Completion& completion : mCompletions) {
        const qsizetype typed = mIsForProse ? lettersTypedOf(completion.word, mEditor->textCursor())
                                : completion.word.startsWith(start) ? start.size()
                                                                    : 0;
        if (typed < start.size() || typed == completion.word.size())
            continue;
        auto* label = new QStandardItem(completion.label);
        label->setData(completion.word, wordRole);
        label->setFont(mEditor->font());
        auto* meaning = new QStandardItem(completion.meaning);
        meaning->setForeground(currentTheme().mutedText);
        mMatches->appendRow({label, meaning});
        if (mMatches->rowCount() == maxMatches)
            break;
    }
}

void Completer::insert(const QString& word)
{
    QTextCursor typed = wordBeforeCursor();
    if (mIsForProse)
        typed.setPosition(typed.anchor() - lettersTypedOf(word, mEditor->textCursor()),
                          QTextCursor::KeepAnchor);
    const bool keepsCapital = typed.hasSelection() && typed.selectedText().front().isUpper();
    typed.insertText(keepsCapital ? capitalised(word) : word);
}

} // namespace oddsmith

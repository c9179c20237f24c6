#include "common/find_bar.h"

#include "common/controls.h"

#include <QBoxLayout>

#include <algorithm>

namespace oddsmith {
namespace {

constexpr std::size_t maxShadedMatches = 300;

QLineEdit* makeField(const QString& name)
{
    auto* field = new QLineEdit;
    field->setPlaceholderText(name);
    field->setAccessibleName(name);
    return field;
}

QWidget* makeRow(std::initializer_list<QWidget*> widgets)
{
    auto* row = new QWidget;
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins({});
    layout->setSpacing(4);
    for (QWidget* widget : widgets)
        layout->addWidget(widget);
    return row;
}

template <typename Slot>
QToolButton* makeCommand(FindBar* bar, const QString& text, const QString& icon, Slot slot)
{
    QAction* action = makeAction(bar, text, {}, icon);
    QObject::connect(action, &QAction::triggered, bar, slot);
    return makeButton(action);
}

} // namespace

FindBar::FindBar(CodeEditor& editor)
    : mEditor(&editor), mSought(makeField(tr("Find"))), mReplacement(makeField(tr("Replace with"))),
      mCount(makeHint()), mMatchCase(makeAction(this, tr("Match Case"))),
      mReplaceRow(makeReplaceRow())
{
    setProperty("role", "strip");
    setAttribute(Qt::WA_StyledBackground);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(8, 6, 8, 6);
    layout->setSpacing(4);
    layout->addWidget(makeFindRow());
    layout->addWidget(mReplaceRow);
    setTabOrder(mSought, mReplacement);
    leaveUndoToDocument(mReplacement);
    hide();

    connect(mSought, &QLineEdit::textEdited, this,
            [this] { select(mEditor->textCursor().selectionStart(), false); });
    connect(mMatchCase, &QAction::toggled, this, &FindBar::showMatches);
    connect(mEditor, &QPlainTextEdit::textChanged, this, &FindBar::showMatches);
}

QWidget* FindBar::makeFindRow()
{
    mMatchCase->setCheckable(true);
    QToolButton* matchCase = makeButton(mMatchCase);
    mMatchCase->setIconText(tr("Aa"));
    mCount->setMinimumWidth(fontMetrics().horizontalAdvance(tr("No matches")) + 8);
    mCount->setAlignment(Qt::AlignCenter);
    return makeRow({mSought, mCount, matchCase,
                    makeCommand(this, tr("Previous Match"), "up", &FindBar::findPrevious),
                    makeCommand(this, tr("Next Match"), "down", &FindBar::findNext),
                    makeCommand(this, tr("Close Search"), "close", &FindBar::dismiss)});
}

QWidget* FindBar::makeReplaceRow()
{
    return makeRow({mReplacement, makeCommand(this, tr("Replace"), {}, &FindBar::replaceOne),
                    makeCommand(this, tr("Replace All"), {}, &FindBar::replaceAll)});
}

void FindBar::keyPressEvent(QKeyEvent* event)
{
    const bool enter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    const bool replacing = focusWidget() == mReplacement;
    if (event->key() == Qt::Key_Escape)
        dismiss();
    else if (!enter)
        QWidget::keyPressEvent(event);
    else if (replacing && event->modifiers().testFlag(Qt::ControlModifier))
        replaceAll();
    else if (replacing)
        replaceOne();
    else if (event->modifiers().testFlag(Qt::ShiftModifier))
        findPrevious();
    else
        findNext();
}

void FindBar::open(bool replacing)
{
    const QString selected = mEditor->textCursor().selectedText();
    if (!selected.isEmpty() && !selected.contains(QChar::ParagraphSeparator))
        mSought->setText(selected);
    mReplaceRow->setVisible(replacing);
    show();
    mSought->selectAll();
    mSought->setFocus();
    showMatches();
}

void FindBar::dismiss()
{
    mEditor->setFocus();
    hide();
    mEditor->showMatches({});
}

void FindBar::select(int from, bool backward)
{
    const std::vector<int> starts = matches();
    if (!starts.empty()) {
        const auto count = std::ssize(starts);
        const auto next = std::ranges::lower_bound(starts, from) - starts.begin();
        const auto index = (next + (backward ? count - 1 : 0)) % count;
        mEditor->setTextCursor(matchAt(starts[static_cast<std::size_t>(index)]));
    }
    showMatches();
}

void FindBar::replaceOne()
{
    QTextCursor cursor = mEditor->textCursor();
    if (cursor.selectedText().size() == mSought->text().size() &&
        std::ranges::binary_search(matches(), cursor.selectionStart()))
        cursor.insertText(mReplacement->text());
    findNext();
}

void FindBar::replaceAll()
{
    // From the end, so that no replacement moves a match that is still to come.
    std::vector<int> starts = matches();
    std::ranges::reverse(starts);
    QTextCursor edit(mEditor->document());
    edit.beginEditBlock();
    for (const int start : starts)
        matchAt(start).insertText(mReplacement->text());
    edit.endEditBlock();
    mCount->setText(tr("%L1 replaced").arg(starts.size()));
}

void FindBar::showMatches()
{
    if (isHidden())
        return;
    const std::vector<int> starts = matches();
    std::vector<QTextCursor> shaded;
    for (std::size_t index = 0; index < std::min(starts.size(), maxShadedMatches); ++index)
        shaded.push_back(matchAt(starts[index]));
    mEditor->showMatches(std::move(shaded));

    const auto current = std::ranges::find(starts, mEditor->textCursor().selectionStart());
    if (starts.empty())
        mCount->setText(mSought->text().isEmpty() ? QString() : tr("No matches"));
    else if (current == starts.end())
        mCount->setText(tr("%L1 found").arg(starts.size()));
    else
        mCount->setText(tr("%L1 of %L2").arg(current - starts.begin() + 1).arg(starts.size()));
}

std::vector<int> FindBar::matches() const
{
    const QString sought = mSought->text();
    if (sought.isEmpty())
        return {};
    const QString text = mEditor->toPlainText();
    const auto sensitivity = mMatchCase->isChecked() ? Qt::CaseSensitive : Qt::CaseInsensitive;
    std::vector<int> starts;
    for (qsizetype at = text.indexOf(sought, 0, sensitivity); at >= 0;
         at = text.indexOf(sought, at + sought.size(), sensitivity))
        starts.push_back(static_cast<int>(at));
    return starts;
}

QTextCursor FindBar::matchAt(int position) const
{
    QTextCursor match(mEditor->document());
    match.setPosition(position);
    match.setPosition(position + static_cast<int>(mSought->text().size()), QTextCursor::KeepAnchor);
    return match;
}

} // namespace oddsmith

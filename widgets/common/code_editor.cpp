#include "common/code_editor.h"

#include "common/appearance.h"
#include "common/brackets.h"
#include "common/controls.h"
#include "common/line_edits.h"
#include "paint/words.h"

#include <QFontDatabase>
#include <QPainter>
#include <QTextBlock>
#include <QToolTip>

#include <algorithm>

namespace oddsmith {
namespace {

constexpr int markSize = 14;
constexpr int gutterPadding = 5;
/// Every mark slows every edit a little, and nobody reads this many.
constexpr std::size_t maxMarks = 300;

QFont codeFont()
{
    QFont font = QFontDatabase::systemFont(QFontDatabase::FixedFont);
    font.setFamilies({"JetBrains Mono", "DejaVu Sans Mono", font.family()});
    font.setStyleHint(QFont::Monospace);
    font.setPixelSize(13);
    // Ligatures would hide what operators such as =< and \= are made of.
    font.setStyleStrategy(QFont::PreferNoShaping);
    return font;
}

QColor faded(QColor colour, int alpha)
{
    colour.setAlpha(alpha);
    return colour;
}

QTextEdit::ExtraSelection shaded(const QTextCursor& cursor, const QColor& colour)
{
    QTextEdit::ExtraSelection selection{cursor, {}};
    selection.format.setBackground(colour);
    return selection;
}

/// A place without length, such as the end of a line, still needs a letter to underline.
QTextCursor widened(QTextCursor cursor)
{
    if (!cursor.hasSelection() && cursor.block().length() > 1) {
        cursor.movePosition(cursor.atBlockEnd() ? QTextCursor::PreviousCharacter
                                                : QTextCursor::NextCharacter,
                            QTextCursor::KeepAnchor);
    }
    return cursor;
}

} // namespace

class CodeEditor::Gutter : public QWidget {
public:
    explicit Gutter(CodeEditor* editor) : QWidget(editor), mEditor(editor) {}

protected:
    void paintEvent(QPaintEvent* event) override { mEditor->paintGutter(event->rect()); }

    bool event(QEvent* event) override
    {
        if (event->type() != QEvent::ToolTip)
            return QWidget::event(event);
        mEditor->showToolTip(*dynamic_cast<QHelpEvent*>(event), true);
        return true;
    }

private:
    CodeEditor* mEditor;
};

CodeEditor::CodeEditor(TextDocument& document)
    : mDocument(&document), mGutter(new Gutter(this)), mCompleter(new Completer(this))
{
    setDocument(&document.buffer());
    setFrameShape(QFrame::NoFrame);
    setFont(codeFont());
    document.buffer().setDefaultFont(font());
    setTabStopDistance(indentWidth * QFontMetricsF(font()).horizontalAdvance(u' '));
    leaveUndoToDocument(this);
    // Dropped files are for the window to open.
    setAcceptDrops(false);

    connect(this, &QPlainTextEdit::blockCountChanged, this, &CodeEditor::placeGutter);
    connect(this, &QPlainTextEdit::updateRequest, mGutter, qOverload<>(&QWidget::update));
    connect(this, &QPlainTextEdit::cursorPositionChanged, this, &CodeEditor::updateShading);
    connect(&document, &TextDocument::revisited, this, &CodeEditor::reveal);
    placeGutter();
    updateShading();
}

void CodeEditor::showProblems(const std::vector<Diagnostic>& problems)
{
    mMarks.clear();
    for (const Diagnostic& problem : problems) {
        if (problem.place.line > 0 && mMarks.size() < maxMarks) {
            mMarks.push_back({widened(mDocument->cursorAt(problem.place)), problem.severity,
                              translated(problem.message)});
        }
    }
    std::ranges::stable_sort(mMarks, {}, &Mark::severity);
    updateShading();
    mGutter->update();
}

void CodeEditor::showMatches(std::vector<QTextCursor> matches)
{
    mMatches = std::move(matches);
    updateShading();
}

void CodeEditor::goTo(const Place& place)
{
    showPlace(place);
    setFocus();
}

void CodeEditor::showPlace(const Place& place)
{
    if (place.line == 0)
        return;
    reveal(mDocument->cursorAt(place).selectionStart());
    centerCursor();
    mShown = mDocument->cursorAt(place);
    updateShading();
}

void CodeEditor::reveal(int position)
{
    QTextCursor cursor = textCursor();
    cursor.setPosition(position);
    setTextCursor(cursor);
}

void CodeEditor::keyPressEvent(QKeyEvent* event)
{
    if (mCompleter->claims(*event)) {
        event->ignore();
        return;
    }
    if (handleLayoutKey(*event))
        ensureCursorVisible();
    else
        QPlainTextEdit::keyPressEvent(event);
    mCompleter->follow(*event);
}

bool CodeEditor::handleLayoutKey(const QKeyEvent& key)
{
    if (key.modifiers().testFlag(Qt::ControlModifier))
        return false;
    if (key.key() == Qt::Key_Return || key.key() == Qt::Key_Enter)
        breakLine(textCursor());
    else if (key.key() == Qt::Key_Backtab)
        unindentLines(textCursor());
    else if (key.key() == Qt::Key_Tab && textCursor().hasSelection())
        indentLines(textCursor());
    else if (key.key() == Qt::Key_Tab)
        insertTab(textCursor());
    else
        return false;
    return true;
}

void CodeEditor::contextMenuEvent(QContextMenuEvent* event)
{
    emit menuRequested(event->globalPos());
}

void CodeEditor::resizeEvent(QResizeEvent* event)
{
    QPlainTextEdit::resizeEvent(event);
    placeGutter();
}

void CodeEditor::changeEvent(QEvent* event)
{
    QPlainTextEdit::changeEvent(event);
    if (isThemeChange(*event))
        updateShading();
}

bool CodeEditor::viewportEvent(QEvent* event)
{
    if (event->type() != QEvent::ToolTip)
        return QPlainTextEdit::viewportEvent(event);
    showToolTip(*dynamic_cast<QHelpEvent*>(event), false);
    return true;
}

void CodeEditor::placeGutter()
{
    const QString widest = QString::number(std::max(blockCount(), 99));
    const int width = markSize + fontMetrics().horizontalAdvance(widest) + 3 * gutterPadding;
    if (viewportMargins().left() != width)
        setViewportMargins(width, 0, 0, 0);
    mGutter->setGeometry(contentsRect().left(), contentsRect().top(), width,
                         contentsRect().height());
}

void CodeEditor::paintGutter(const QRect& area)
{
    QPainter painter(mGutter);
    painter.fillRect(area, currentTheme().surface);
    painter.setFont(font());

    for (QTextBlock line = firstVisibleBlock(); line.isValid(); line = line.next()) {
        const int top = qRound(blockBoundingGeometry(line).translated(contentOffset()).top());
        if (top > area.bottom())
            break;
        const QRect row(0, top, mGutter->width() - gutterPadding, fontMetrics().height());
        const bool current = line == textCursor().block();
        painter.setPen(current ? currentTheme().text : currentTheme().faintText);
        painter.drawText(row, Qt::AlignRight, QString::number(line.blockNumber() + 1));

        const auto mark = std::ranges::find_if(
            mMarks, [&line](const Mark& each) { return line.contains(each.cursor.position()); });
        if (mark != mMarks.end()) {
            severityIcon(mark->severity)
                .paint(&painter, gutterPadding, top + (row.height() - markSize) / 2, markSize,
                       markSize);
        }
    }
}

void CodeEditor::showToolTip(const QHelpEvent& event, bool wholeLine)
{
    const QTextCursor under = cursorForPosition(event.pos());
    QStringList messages;
    for (const Mark& mark : mMarks) {
        const bool inside = under.position() >= mark.cursor.selectionStart() &&
                            under.position() <= mark.cursor.selectionEnd();
        if (wholeLine ? mark.cursor.block() == under.block() : inside)
            messages << mark.message;
    }
    if (messages.isEmpty())
        QToolTip::hideText();
    else
        QToolTip::showText(event.globalPos(), plainToolTip(messages.join(u'\n')), this);
}

void CodeEditor::updateShading()
{
    const QColor accent = currentTheme().accent;
    QTextEdit::ExtraSelection line = shaded(textCursor(), faded(accent, 18));
    line.cursor.clearSelection();
    line.format.setProperty(QTextFormat::FullWidthSelection, true);

    QList<QTextEdit::ExtraSelection> shading{line};
    for (const QTextCursor& match : mMatches)
        shading << shaded(match, faded(categoryColour(1), 55));
    if (!mShown.isNull() && mShown.selectionStart() != textCursor().position())
        mShown = {};
    if (!mShown.isNull())
        shading << shaded(mShown, faded(accent, 50));
    for (const QTextCursor& bracket : bracketsAtCursor())
        shading << shaded(bracket, faded(accent, 70));
    // The gravest mark ends up last, and so is drawn on top.
    const qsizetype firstMark = shading.size();
    for (const Mark& mark : mMarks) {
        const QColor colour = severityColour(mark.severity);
        QTextEdit::ExtraSelection underline = shaded(mark.cursor, faded(colour, 28));
        underline.format.setUnderlineStyle(QTextCharFormat::WaveUnderline);
        underline.format.setUnderlineColor(colour);
        shading.insert(firstMark, underline);
    }
    setExtraSelections(shading);
}

std::vector<QTextCursor> CodeEditor::bracketsAtCursor() const
{
    const auto letterAt = [this](int position) {
        QTextCursor letter(document());
        letter.setPosition(position);
        letter.setPosition(position + 1, QTextCursor::KeepAnchor);
        return letter;
    };
    const int cursor = textCursor().position();
    for (const int position : {cursor - 1, cursor}) {
        if (const auto partner = matchingBracket(*document(), position))
            return {letterAt(position), letterAt(*partner)};
    }
    return {};
}

} // namespace oddsmith

#include "logic/logic_editor.h"

#include "common/background.h"
#include "common/controls.h"
#include "logic/logic_generator.h"
#include "logic/why_pane.h"
#include "paint/words.h"

#include <QTextDocumentFragment>

namespace oddsmith::logic {
namespace {

/// The program's own predicates come first, as the likelier choice.
std::vector<Completion> completionsFor(const Outline& outline)
{
    std::vector<Completion> completions;
    QSet<QString> listed;
    const auto add = [&](const Outline::Predicate& predicate, const QString& meaning) {
        const QString name = QString::fromStdString(predicate.name);
        const QString label = QStringLiteral("%1/%2").arg(name, QString::number(predicate.arity));
        if (name.isEmpty() || !name.front().isLetter() || listed.contains(label))
            return;
        listed.insert(label);
        completions.push_back({name, label, meaning});
    };

    for (const Outline::Predicate& predicate : builtInPredicates())
        add(predicate, translated(predicate.meaning));
    const auto builtIns = std::ssize(completions);
    const QString own = LogicEditor::tr("defined in this program");
    for (const Outline::Predicate& predicate : outline.predicates)
        add(predicate, own);
    std::rotate(completions.begin(), completions.begin() + builtIns, completions.end());
    return completions;
}

QString describe(MazeFigure::Forced forced)
{
    if (forced == MazeFigure::Forced::No)
        return LogicEditor::tr("Free Passage");
    return forced == MazeFigure::Forced::Open ? LogicEditor::tr("Force Passage Open")
                                              : LogicEditor::tr("Force Passage Shut");
}

} // namespace

LogicEditor::LogicEditor(const Source& source)
    : TextEditor(source, QStringLiteral("%")),
      mHighlighter(new LogicHighlighter(code().document())),
      mParameters(new ParameterPanel(TextEditor::document())), mWhy(new WhyPane)
{
    code().setAccessibleName(tr("Program"));
    addPanel(mParameters);

    QAction* adjust = makeAction(this, tr("Ad&just Parameters"), tr("Ctrl+P"));
    connect(adjust, &QAction::triggered, mParameters, qOverload<>(&QWidget::setFocus));
    addAction(adjust);
    addWhyPane();

    connect(&TextEditor::document(), &Document::edited, this, &LogicEditor::requestOutline);
    connect(&mOutline, &QFutureWatcherBase::finished, this,
            [this] { showOutline(mOutline.result()); });
    requestOutline();
}

void LogicEditor::addWhyPane()
{
    addPaneBelow(mWhy);
    connect(mWhy, &WhyPane::unfolded, this, &LogicEditor::makeRoomBelow);
    connect(mWhy, &WhyPane::placeChosen, this, [this](const Place& place) {
        if (document().isFile(place.file))
            code().showPlace(place);
    });
    connect(mWhy, &WhyPane::placeActivated, this, &Editor::placeRequested);

    QAction* why = makeAction(this, tr("Ask Wh&y"), tr("Ctrl+I"));
    connect(why, &QAction::triggered, this, [this] {
        if (code().hasFocus() && code().textCursor().hasSelection())
            mWhy->ask(code().textCursor().selection().toPlainText().simplified());
        mWhy->setFocus(Qt::ShortcutFocusReason);
    });
    addAction(why);
}

void LogicEditor::showSample(const std::shared_ptr<const Generator>& generator,
                             const Sample* sample)
{
    mWhy->showSample(std::dynamic_pointer_cast<const LogicGenerator>(generator), sample);
}

QString LogicEditor::starterText()
{
    return tr("% A field of rocks. The results follow each edit.\n") +
           QStringLiteral("param(size, 8).\n"
                          "param(rocky, 0.3).\n\n"
                          "cell(X, Y) :-\n"
                          "    param(size, N), between(1, N, X), between(1, N, Y).\n\n"
                          "P::tile(X, Y, rock); Q::tile(X, Y, grass) :-\n"
                          "    cell(X, Y), param(rocky, P), Q is 1 - P.\n\n"
                          "query(tile(_, _, _)).\n");
}

void LogicEditor::forcePassage(const Generator& generator, std::size_t passage,
                               MazeFigure::Forced forced)
{
    const auto* program = dynamic_cast<const LogicGenerator*>(&generator);
    if (program == nullptr)
        return;
    const QString text = QString::fromStdString(program->withPassage(passage, forced));
    const TextChange change = TextChange::between(document().text(), text);
    if (change.isEmpty())
        return;
    document().rewrite(text, describe(forced));
    document().endGesture();
    code().reveal(change.inserted.endsWith(u'\n') ? change.end() - 1 : change.end());
}

void LogicEditor::changeEvent(QEvent* event)
{
    TextEditor::changeEvent(event);
    if (isThemeChange(*event))
        mHighlighter->followTheme();
}

void LogicEditor::requestOutline()
{
    mOutline.setFuture(computeInBackground(
        [text = TextEditor::document().text()] { return outlineOf(text.toStdString()); }));
}

void LogicEditor::showOutline(const Outline& outline)
{
    mParameters->setParameters(outline.parameters);
    code().completer().setCompletions(completionsFor(outline));
}

} // namespace oddsmith::logic

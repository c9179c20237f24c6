#include "window/tutor.h"

#include "results/results_pane.h"

namespace oddsmith {

Tutor::Tutor(Document& document, ResultsPane& results) : mDocument(&document), mResults(&results)
{
    connect(&mTask, &Task::progressed, this, [this](const Progress& progress) {
        mProgress = progress;
        emit progressed();
    });
    connect(&mTask, &Task::ended, this, &Tutor::end);
    connect(&document, &Document::edited, this, &Tutor::followEdit);
    connect(&results, &ResultsPane::lessonDismissed, this, &Tutor::dismiss);
    connect(&results, &ResultsPane::lessonUndoRequested, this, [this] {
        if (mEdit)
            mDocument->undoStack().setIndex(mEdit->undoIndex - 1);
    });
}

void Tutor::teach(LessonOrder order)
{
    setProblems({});
    mProgress = {phrase("Teaching"), {}};
    mTask.start([this, order = std::move(order)](const Monitor& monitor) {
        const auto report = std::make_shared<const LessonReport>(giveLesson(order, monitor));
        return [this, report] { apply(report); };
    });
    emit progressed();
}

void Tutor::stop()
{
    if (!isBusy())
        return;
    mTask.stop();
    emit message(tr("Teaching was stopped, and has changed nothing."));
    emit progressed();
}

void Tutor::apply(const std::shared_ptr<const LessonReport>& report)
{
    mEdit.reset();
    if (report->changed) {
        const QString before = mDocument->text();
        mDocument->replaceContent(QString::fromStdString(report->lesson.text), tr("Teach"));
        mEdit = {before, mDocument->text(), mDocument->undoStack().index()};
    }
    mResults->showLesson(report);
    mResults->setLessonUndoable(report->changed);
    setProblems(report->lesson.notes);
}

void Tutor::end(const std::vector<Diagnostic>& failure)
{
    if (!failure.empty()) {
        setProblems(failure);
        emit message(tr("Teaching failed, and has changed nothing. See the problems."));
    }
    emit progressed();
}

void Tutor::followEdit()
{
    // A lesson of the older text would overwrite the edit.
    stop();
    setProblems({});
    if (mEdit && mDocument->text() == mEdit->before)
        dismiss();
    else if (mEdit)
        mResults->setLessonUndoable(mDocument->text() == mEdit->after);
}

void Tutor::dismiss()
{
    mEdit.reset();
    mResults->showLesson(nullptr);
    setProblems({});
}

void Tutor::setProblems(std::vector<Diagnostic> problems)
{
    if (problems == mProblems)
        return;
    mProblems = std::move(problems);
    emit problemsChanged();
}

} // namespace oddsmith

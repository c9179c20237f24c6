#pragma once

#include "common/document.h"
#include "common/task.h"
#include "window/lesson_work.h"

namespace oddsmith {

class ResultsPane;

/// Teaches one document in the background, makes the lesson one edit of it, and keeps the
/// comparison on show until the lesson is kept or undone.
class Tutor : public QObject {
    Q_OBJECT

public:
    Tutor(Document& document, ResultsPane& results);

    /// The order's source is the document as it is now.
    void teach(LessonOrder order);
    void stop();
    [[nodiscard]] bool isBusy() const { return mTask.isBusy(); }
    [[nodiscard]] const Progress& progress() const { return mProgress; }
    /// Why the last lesson failed, or its notes, until the document changes.
    [[nodiscard]] const std::vector<Diagnostic>& problems() const { return mProblems; }

signals:
    void progressed();
    void problemsChanged();
    /// Plain text for the status bar.
    void message(const QString& text);

private:
    void apply(const std::shared_ptr<const LessonReport>& report);
    void end(const std::vector<Diagnostic>& failure);
    void followEdit();
    void dismiss();
    void setProblems(std::vector<Diagnostic> problems);

    Document* mDocument;
    ResultsPane* mResults;
    Task mTask;
    Progress mProgress;
    std::vector<Diagnostic> mProblems;

    /// The edit that the lesson on show made.
    struct Edit {
        QString before;
        QString after;
        int undoIndex = 0;
    };
    std::optional<Edit> mEdit;
};

} // namespace oddsmith

#pragma once

#include "base/diagnostic.h"

#include <QLabel>
#include <QListWidget>

namespace oddsmith {

/// The errors, warnings and notes of a document, each a link to its place.
class ProblemsList : public QWidget {
    Q_OBJECT

public:
    ProblemsList();

    /// Places are shown with their file's name, unless it is the document's own.
    void setProblems(std::vector<Diagnostic> problems, const QString& documentName);
    [[nodiscard]] const std::vector<Diagnostic>& problems() const { return mProblems; }

    /// Whether places in the document itself are shown with their lines, as they are at first.
    void setShowsLines(bool shows) { mShowsLines = shows; }

    /// Follows the link after the one followed last, going round at the end.
    void chooseNext();

signals:
    void chosen(const oddsmith::Place& place);

private:
    void choose(QListWidgetItem* item);
    [[nodiscard]] QString summary() const;

    std::vector<Diagnostic> mProblems;
    bool mShowsLines = true;
    QLabel* mSummary;
    QListWidget* mList;
};

} // namespace oddsmith

#pragma once

#include "results/controls.h"
#include "results/teaching.h"

#include <array>

namespace oddsmith {

class NoteList;
class RangePlot;

/// A generator before and after a lesson, side by side on the same axes.
class LessonCard : public Card {
    Q_OBJECT

public:
    LessonCard();

    void setTheme(const Theme& theme);
    /// The axes start on the metrics with these names.
    void setReport(std::shared_ptr<const LessonReport> report, const std::array<QString, 2>& axes);
    [[nodiscard]] const std::shared_ptr<const LessonReport>& report() const { return mReport; }
    void setUndoable(bool undoable);

signals:
    void undoRequested();
    void dismissed();

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    struct Column {
        Caption* share = nullptr;
        Caption* variety = nullptr;
        Caption* means = nullptr;
        RangePlot* plot = nullptr;
    };

    static Column addColumn(QBoxLayout& row, const QString& heading, const QString& name);
    void showSide(const Column& column, const LessonReport::Side& side) const;
    void plot();

    std::shared_ptr<const LessonReport> mReport;
    Caption* mTitle;
    QToolButton* mUndo;
    QToolButton* mKeep;
    std::array<Picker*, 2> mPickers; ///< For x, then y.
    Column mBefore;
    Column mAfter;
    NoteList* mNotes;
};

} // namespace oddsmith

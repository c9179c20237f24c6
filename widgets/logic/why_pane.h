#pragma once

#include "logic/atom_field.h"
#include "logic/inquiry.h"
#include "logic/reason_tree.h"

#include <QLabel>
#include <QToolButton>

namespace oddsmith::logic {

/// Says why an atom holds in the sample that the designer is looking at, or why not. It is a single
/// strip until something is asked, and the question stays as samples come and go.
class WhyPane : public QWidget {
    Q_OBJECT

public:
    WhyPane();

    /// Both are null when there is no sample.
    void showSample(std::shared_ptr<const LogicGenerator> generator, const Sample* sample);
    /// An empty goal folds the pane.
    void ask(const QString& goal);

signals:
    /// A row has been selected, and its line should be shown.
    void placeChosen(const oddsmith::Place& place);
    /// The designer wants to edit that line.
    void placeActivated(const oddsmith::Place& place);
    /// The pane has grown from a strip, and needs room.
    void unfolded();

private:
    void arrange();
    void inquire();
    void open(QTreeWidgetItem* item, const Reason& reason);
    void showAnswer(const Inquiry::Answer& answer);
    void showStatus();
    void setFolded(bool folded);

    QWidget* mStrip;
    AtomField* mField;
    QLabel* mStatus;
    QToolButton* mClose;
    QLabel* mProblem;
    ReasonTree* mTree;

    std::shared_ptr<const LogicGenerator> mGenerator;
    std::optional<Sample> mSample;
    std::unique_ptr<Inquiry> mInquiry;
    QString mGoal;
    bool mTreeIsCurrent = false; ///< It answers the present question about the present sample.
};

} // namespace oddsmith::logic

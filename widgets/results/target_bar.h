#pragma once

#include "generator/expression.h"
#include "results/controls.h"
#include "results/run_results.h"

class QLineEdit;

namespace oddsmith {

/// The condition to require, prefer or teach toward, typed or taken from the heatmap, and how many
/// samples meet it.
class TargetBar : public QWidget {
    Q_OBJECT

public:
    explicit TargetBar(const RunResults& run);

    void samplesReplaced();
    void samplesAdded();
    /// Stands in for the typed text, which comes back when this is empty.
    void offer(const QString& condition);
    /// Keeps the offered condition as if it had been typed.
    void adopt();
    void setTeachable(bool teachable) { mTeach->setVisible(teachable); }

    /// Nothing while the text is empty or wrong.
    [[nodiscard]] const std::optional<Expression>& target() const { return mTarget; }
    /// What is wrong with the text, if anything.
    [[nodiscard]] const QString& problem() const { return mProblem; }
    /// The metrics that the target speaks of, as indices.
    [[nodiscard]] std::vector<int> metricsNamed() const;

signals:
    void changed();
    void typed();
    void requireRequested();
    void preferRequested();
    void teachRequested();

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void read();

    const RunResults* mRun;
    QLineEdit* mField;
    Caption* mShare;
    QToolButton* mRequire;
    QToolButton* mPrefer;
    QToolButton* mTeach;
    QBoxLayout* mHalves;
    QString mTyped;
    QString mProblem;
    std::optional<Expression> mTarget;
    std::size_t mCounted = 0;
    std::size_t mMet = 0;
};

} // namespace oddsmith

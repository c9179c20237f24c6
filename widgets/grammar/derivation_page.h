#pragma once

#include "common/item_list.h"
#include "common/task.h"
#include "grammar/growth.h"
#include "mission/mission_canvas.h"

#include <QLabel>
#include <QPushButton>
#include <QSlider>
#include <QSplitter>
#include <QTimer>

namespace oddsmith::grammar {

/// Steps through the growth of a mission, and lets the designer pick its steps. It changes nothing
/// in the document.
class DerivationPage : public QSplitter {
    Q_OBJECT

public:
    DerivationPage();

    /// Shows the end of a chain.
    void follow(std::shared_ptr<const Rulebook> book, const Chain& chain);

signals:
    void ruleRequested(const QString& name);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    /// What is to be shown, and what must be done first.
    struct Course {
        std::shared_ptr<const Rulebook> book;
        Chain chain;
        std::size_t count = 0;
        Positions positions;               ///< Empty if the chain is to be arranged.
        std::optional<std::uint64_t> seed; ///< With which to finish the chain.
    };

    QWidget* makeChoices();
    QWidget* makeStage();
    QLayout* makeTransport();
    void request();
    void display(Course course, Frame frame);
    [[nodiscard]] ItemList::Row rowOf(const NextStep& step) const;
    [[nodiscard]] QString caption() const;
    void light(int row);
    void seek(int count);
    void take();
    void finishByChance();
    void setPlaying(bool playing);

    Course mCourse;
    Frame mFrame;
    bool mFrameIsCurrent = false;
    std::uint64_t mRolls = 0;
    Task mTask;
    QTimer mPlayer;

    ItemList* mChoices;
    QLabel* mUnlisted;
    QPushButton* mTake;
    QPushButton* mFinish;
    MissionCanvas* mCanvas;
    QLabel* mCaption;
    QSlider* mSlider;
    QAction* mBack;
    QAction* mPlay;
    QAction* mForward;
};

} // namespace oddsmith::grammar

#pragma once

#include "common/fields.h"
#include "mission/mission_canvas.h"

#include <QFrame>
#include <QLabel>
#include <QToolButton>

namespace oddsmith::grammar {

/// One graph of a rule under its title. A right side that has rivals shows its weight instead.
class SideCard : public QFrame {
    Q_OBJECT

public:
    /// Screen readers know its controls by the name.
    explicit SideCard(const QString& name);

    [[nodiscard]] MissionCanvas& canvas() const { return *mCanvas; }
    [[nodiscard]] WeightSlider& weight() const { return *mWeight; }

    void setTitle(const QString& title, const QString& meaning);
    void setRemovable(bool removable) { mRemove->setVisible(removable); }
    /// Shows the slider, and the share of all the right sides' weights that this one has.
    void showWeight(double weight, double total);
    void hideWeight();

signals:
    void removeRequested();

private:
    QLabel* mTitle;
    QLabel* mShare;
    QToolButton* mRemove;
    WeightSlider* mWeight;
    MissionCanvas* mCanvas;
};

} // namespace oddsmith::grammar

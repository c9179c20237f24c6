#pragma once

#include "logic/outline.h"

#include <QDoubleSpinBox>
#include <QSlider>

namespace oddsmith::logic {

/// A slider and a number field for one parameter.
class ParameterSlider : public QWidget {
    Q_OBJECT

public:
    explicit ParameterSlider(const Outline::Parameter& parameter);

    /// Follows the text, and widens the slider's range if the value lies outside it.
    void showValue(double value);

signals:
    /// The new value, as a program would spell it.
    void changed(const QString& literal);
    /// What follows is a new undo step.
    void gestureEnded();

private:
    void change(double value);
    void widenRange(double value);
    [[nodiscard]] double valueAt(int tick) const;
    [[nodiscard]] int tickOf(double value) const;

    bool mWhole;
    double mLeast = 0;
    double mMost = 0;
    QSlider* mSlider;
    QDoubleSpinBox* mField;
};

} // namespace oddsmith::logic

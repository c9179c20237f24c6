#include "logic/parameter_slider.h"

#include "common/controls.h"

#include <QBoxLayout>

#include <algorithm>
#include <cmath>

namespace oddsmith::logic {
namespace {

constexpr double largestValue = 1e9;
constexpr int fractionTicks = 100;

/// Shows a number as the program spells it: with a point, and no trailing zeros.
class NumberField : public QDoubleSpinBox {
public:
    explicit NumberField(bool whole)
    {
        setLocale(QLocale::c());
        setDecimals(whole ? 0 : 9);
        setSingleStep(whole ? 1 : 0.01);
        setRange(-largestValue, largestValue);
        setKeyboardTracking(false);
        setButtonSymbols(NoButtons);
        setAlignment(Qt::AlignRight);
        setFixedWidth(60);
    }

    [[nodiscard]] QString textFromValue(double value) const override
    {
        return QString::number(value, 'f', QLocale::FloatingPointShortest);
    }
};

} // namespace

ParameterSlider::ParameterSlider(const Outline::Parameter& parameter)
    : mWhole(parameter.whole), mLeast(mWhole ? 1 : 0), mMost(1),
      mSlider(new QSlider(Qt::Horizontal)), mField(new NumberField(mWhole))
{
    const QString name = QString::fromStdString(parameter.name);
    mSlider->setAccessibleName(name);
    mSlider->setPageStep(mWhole ? 1 : fractionTicks / 10);
    mField->setAccessibleName(tr("Value of %1").arg(name));
    leaveUndoToDocument(mField);
    setFocusProxy(mSlider);

    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(10);
    layout->addWidget(mSlider, 1);
    layout->addWidget(mField);
    showValue(parameter.value);

    connect(mSlider, &QSlider::valueChanged, this, [this](int tick) { change(valueAt(tick)); });
    connect(mSlider, &QSlider::sliderPressed, this, &ParameterSlider::gestureEnded);
    connect(mSlider, &QSlider::sliderReleased, this, &ParameterSlider::gestureEnded);
    connect(mField, &QDoubleSpinBox::valueChanged, this, &ParameterSlider::change);
    connect(mField, &QDoubleSpinBox::editingFinished, this, &ParameterSlider::gestureEnded);
}

void ParameterSlider::showValue(double value)
{
    const QSignalBlocker quietSlider(mSlider);
    const QSignalBlocker quietField(mField);
    value = std::clamp(value, -largestValue, largestValue);
    widenRange(value);
    mSlider->setValue(tickOf(value));
    if (mField->value() != value)
        mField->setValue(value);
}

void ParameterSlider::change(double value)
{
    showValue(value);
    QString literal = mField->textFromValue(mField->value());
    // Without its point, the parameter would turn into a whole number.
    if (!mWhole && !literal.contains(u'.'))
        literal += u".0";
    emit changed(literal);
}

void ParameterSlider::widenRange(double value)
{
    // A fraction up to 1 is taken for a probability. Other values get room to double.
    const double room = std::min(largestValue, std::max(10.0, std::ceil(2 * std::abs(value))));
    if (value > mMost || (mWhole && mMost == 1))
        mMost = room;
    if (value < mLeast)
        mLeast = value < 0 ? -room : 0;
    if (mWhole)
        mSlider->setRange(static_cast<int>(mLeast), static_cast<int>(mMost));
    else
        mSlider->setRange(0, fractionTicks);
}

double ParameterSlider::valueAt(int tick) const
{
    return mWhole ? tick : mLeast + (mMost - mLeast) * tick / fractionTicks;
}

int ParameterSlider::tickOf(double value) const
{
    return qRound(mWhole ? value : (value - mLeast) / (mMost - mLeast) * fractionTicks);
}

} // namespace oddsmith::logic

#include "common/fields.h"

#include "paint/words.h"

#include <QBoxLayout>
#include <QRegularExpressionValidator>
#include <QToolTip>
#include <QWheelEvent>

#include <algorithm>
#include <cmath>

namespace oddsmith {
namespace {

constexpr int notchesInTenfold = 20;
constexpr int middleNotch = 2 * notchesInTenfold;

double weightAt(int notch)
{
    const double exact =
        std::pow(10.0, static_cast<double>(notch - middleNotch) / notchesInTenfold);
    return notch == 0 ? 0 : QString::number(exact, 'e', 1).toDouble();
}

int notchOf(double weight)
{
    if (weight <= 0)
        return 0;
    return std::max(1, middleNotch + qRound(std::log10(weight) * notchesInTenfold));
}

/// Leaves the wheel to whatever scrolls around it.
class CalmSlider : public QSlider {
public:
    CalmSlider() : QSlider(Qt::Horizontal) {}

protected:
    void wheelEvent(QWheelEvent* event) override { event->ignore(); }
};

} // namespace

Field::Field(const QString& name, const QString& placeholder)
{
    setAccessibleName(name);
    setPlaceholderText(placeholder);
    connect(this, &QLineEdit::editingFinished, this, &Field::commit);
}

void Field::commit()
{
    setModified(false);
    if (text().trimmed() != mValue.trimmed())
        emit committed(text().trimmed());
    display(mValue);
}

bool Field::event(QEvent* event)
{
    const auto* key = dynamic_cast<QKeyEvent*>(event);
    if (key != nullptr && event->type() == QEvent::KeyPress && key->key() == Qt::Key_Escape)
        setText(mValue);
    // Undo takes back unfinished typing, and is otherwise the document's.
    if (key != nullptr && event->type() == QEvent::ShortcutOverride && text() == mValue &&
        (key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo)))
        return true;
    return QLineEdit::event(event);
}

void Field::display(const QString& value)
{
    if (text() != value && (value != mValue || !isModified())) {
        setText(value);
        setCursorPosition(0);
    }
    mValue = value;
}

void Field::refuse(const QString& reason)
{
    QToolTip::showText(mapToGlobal(rect().bottomLeft()), plainToolTip(reason), this);
}

void finishTyping(QWidget* focused)
{
    if (auto* field = qobject_cast<Field*>(focused))
        field->commit();
}

CountField::CountField(const QString& name, const QString& placeholder) : Field(name, placeholder)
{
    setValidator(new QRegularExpressionValidator(QRegularExpression("[0-9]{0,9}"), this));
    setFixedWidth(52);
    setAlignment(Qt::AlignRight);
    connect(this, &Field::committed, this, [this](const QString& typed) {
        emit counted(typed.isEmpty() ? std::nullopt : std::optional(typed.toInt()));
    });
}

void CountField::setCount(std::optional<int> count)
{
    display(count ? QString::number(*count) : QString());
}

WeightSlider::WeightSlider(const QString& name)
    : mSlider(new CalmSlider), mField(new Field(tr("%1 as a number").arg(name)))
{
    mSlider->setAccessibleName(name);
    mSlider->setRange(0, 2 * middleNotch);
    mSlider->setPageStep(notchesInTenfold / 4);
    mSlider->setMinimumWidth(44);
    mField->setFixedWidth(48);
    mField->setAlignment(Qt::AlignRight);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(mSlider, 1);
    row->addWidget(mField);

    connect(mSlider, &QSlider::valueChanged, this, [this](int notch) {
        emit moved(weightAt(notch));
        if (!mSlider->isSliderDown())
            emit finished();
    });
    connect(mSlider, &QSlider::sliderReleased, this, &WeightSlider::finished);
    connect(mField, &Field::committed, this, [this](QString typed) {
        bool isNumber = false;
        const double weight = typed.replace(u',', u'.').toDouble(&isNumber);
        if (!isNumber || !std::isfinite(weight) || weight < 0) {
            mField->refuse(tr("A weight is a number from 0 up, such as 2 or 0.5."));
            return;
        }
        emit moved(weight);
        emit finished();
    });
}

void WeightSlider::setWeight(double weight)
{
    mField->display(QString::number(weight));
    const QSignalBlocker quiet(mSlider);
    if (!mSlider->isSliderDown())
        mSlider->setValue(notchOf(weight));
}

} // namespace oddsmith

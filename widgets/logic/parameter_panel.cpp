#include "logic/parameter_panel.h"

#include <QFormLayout>
#include <QLabel>

#include <algorithm>

namespace oddsmith::logic {
namespace {

constexpr int maxHeight = 150;
constexpr std::size_t maxSliders = 64;

bool sameSlider(const Outline::Parameter& left, const Outline::Parameter& right)
{
    return left.name == right.name && left.whole == right.whole;
}

} // namespace

ParameterPanel::ParameterPanel(TextDocument& document) : mDocument(&document)
{
    setAccessibleName(tr("Parameters"));
    setProperty("role", "strip");
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setWidgetResizable(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    hide();
}

void ParameterPanel::setParameters(const std::vector<Outline::Parameter>& parameters)
{
    if (!std::ranges::equal(parameters, mParameters, sameSlider))
        rebuild(parameters);
    mParameters = parameters;
    for (std::size_t index = 0; index < mSliders.size(); ++index)
        mSliders[index]->showValue(parameters[index].value);
    setVisible(!parameters.empty());
}

void ParameterPanel::rebuild(const std::vector<Outline::Parameter>& parameters)
{
    auto* rows = new QWidget;
    auto* form = new QFormLayout(rows);
    form->setContentsMargins(12, 8, 12, 8);
    form->setHorizontalSpacing(12);
    form->setVerticalSpacing(4);

    mSliders.clear();
    for (std::size_t index = 0; index < std::min(parameters.size(), maxSliders); ++index) {
        auto* label = new QLabel(QString::fromStdString(parameters[index].name));
        label->setTextFormat(Qt::PlainText);
        auto* slider = new ParameterSlider(parameters[index]);
        connect(slider, &ParameterSlider::changed, this,
                [this, index](const QString& literal) { write(index, literal); });
        connect(slider, &ParameterSlider::gestureEnded, mDocument, &TextDocument::endGesture);
        form->addRow(label, slider);
        mSliders.push_back(slider);
    }
    setFocusProxy(mSliders.empty() ? nullptr : mSliders.front());
    setWidget(rows);
    setFixedHeight(std::min(rows->sizeHint().height() + 1, maxHeight));
}

void ParameterPanel::write(std::size_t index, const QString& literal)
{
    // The places in mParameters may be an edit behind, so they are found afresh.
    QString text = mDocument->text();
    const auto parameters = outlineOf(text.toStdString()).parameters;
    if (index >= parameters.size() || parameters[index].name != mParameters[index].name)
        return;

    const QTextCursor value = mDocument->cursorAt(parameters[index].place);
    text.replace(value.selectionStart(), value.selectionEnd() - value.selectionStart(), literal);
    mDocument->rewrite(text, tr("Change %1").arg(QString::fromStdString(parameters[index].name)));
}

} // namespace oddsmith::logic

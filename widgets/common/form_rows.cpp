#include "common/form_rows.h"

#include "common/controls.h"
#include "common/folders.h"
#include "paint/theme.h"
#include "paint/words.h"

#include <QApplication>
#include <QBoxLayout>
#include <QCheckBox>
#include <QColorDialog>
#include <QComboBox>
#include <QFileDialog>
#include <QFontDatabase>
#include <QPainter>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QWheelEvent>

namespace oddsmith {
namespace {

constexpr int labelWidth = 58;

/// Leaves the wheel to whatever scrolls around it.
template <typename Control>
class Calm : public Control {
public:
    Calm() { this->setFocusPolicy(Qt::StrongFocus); }

protected:
    void wheelEvent(QWheelEvent* event) override { event->ignore(); }
};

QIcon swatch(const QColor& colour)
{
    QPixmap picture(48, 48);
    picture.fill(Qt::transparent);
    QPainter painter(&picture);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawEllipse(picture.rect().adjusted(3, 3, -3, -3));
    painter.end();
    return picture;
}

/// The path by which one file names another. Only a way out of its folder must heed links.
QString nameBeside(const QFileInfo& owner, const QString& path)
{
    const QString name = owner.absoluteDir().relativeFilePath(path);
    return name.startsWith(u"../") ? realFolderOf(owner.filePath()).relativeFilePath(path) : name;
}

QWidget* rowOf(const QList<QWidget*>& controls)
{
    auto* row = new QWidget;
    auto* line = new QHBoxLayout(row);
    line->setContentsMargins({});
    line->setSpacing(4);
    for (QWidget* control : controls)
        line->addWidget(control);
    return row;
}

} // namespace

FormRows::FormRows() : mRows(new QFormLayout(this))
{
    mRows->setContentsMargins(10, 6, 10, 6);
    mRows->setHorizontalSpacing(6);
    mRows->setVerticalSpacing(5);
}

void FormRows::refresh()
{
    for (const auto& refresher : mRefreshers)
        refresher();
}

void FormRows::addRow(const QString& label, QWidget* control)
{
    mLast = control;
    if (label.isEmpty()) {
        mRows->addRow(control);
        return;
    }
    QLabel* title = makeHint(label);
    title->setMinimumSize(labelWidth, 24);
    mRows->addRow(title, control);
}

void FormRows::addHeading(const QString& text)
{
    addRow({}, makeHeading(text));
}

void FormRows::addNote(Get<QString> get)
{
    QLabel* note = makeHint();
    note->setWordWrap(true);
    addRow({}, note);
    mRefreshers.emplace_back([note, get = std::move(get)] { note->setText(get()); });
}

void FormRows::addButton(const QString& text, const QString& toolTip, std::function<void()> act)
{
    auto* button = new QPushButton(text);
    button->setAccessibleName(text);
    button->setToolTip(toolTip);
    connect(button, &QPushButton::clicked, this, std::move(act));
    addRow({}, button);
}

void FormRows::onlyIf(Get<bool> test)
{
    mRefreshers.emplace_back(
        [this, control = mLast, test = std::move(test)] { mRows->setRowVisible(control, test()); });
}

void FormRows::explain(const QString& toolTip)
{
    mLast->setToolTip(toolTip);
}

Field* FormRows::makeField(const QString& name, const QString& placeholder, Get<QString> get,
                           Set<QString> set)
{
    auto* field = new Field(name, placeholder);
    field->setMinimumWidth(30);
    connect(field, &Field::committed, this, [field, set = std::move(set)](const QString& typed) {
        try {
            set(typed);
        } catch (const Refusal& refusal) {
            field->refuse(refusal.reason);
        }
    });
    mRefreshers.emplace_back([field, get = std::move(get)] { field->display(get()); });
    return field;
}

void FormRows::addText(const QString& label, const QString& placeholder, Get<QString> get,
                       Set<QString> set)
{
    addRow(label, makeField(label, placeholder, std::move(get), std::move(set)));
}

void FormRows::addPair(const QString& label, const QString& word,
                       const std::array<QString, 2>& placeholders, Get<std::array<QString, 2>> get,
                       Set<std::array<QString, 2>> set)
{
    // The pair as last shown, since its item may be gone by the time that typing counts.
    const auto shown = std::make_shared<std::array<QString, 2>>();
    mRefreshers.emplace_back([shown, get = std::move(get)] { *shown = get(); });
    const auto setBoth = std::make_shared<Set<std::array<QString, 2>>>(std::move(set));
    const auto half = [&](std::size_t index, const QString& name) {
        return makeField(
            name, placeholders.at(index), [shown, index] { return shown->at(index); },
            [shown, setBoth, index](const QString& typed) {
                auto both = *shown;
                both.at(index) = typed;
                (*setBoth)(both);
            });
    };
    addRow(label, rowOf({half(0, label), makeHint(word), half(1, label + u' ' + word)}));
}

void FormRows::addChoice(const QString& label, Get<Options> options, Get<int> get, Set<int> set)
{
    auto* box = new Calm<QComboBox>;
    box->setAccessibleName(label);
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setMinimumContentsLength(4);
    connect(box, &QComboBox::activated, this, std::move(set));
    addRow(label, box);
    mRefreshers.emplace_back([box, options = std::move(options), get = std::move(get),
                              shown = std::make_shared<Options>()] {
        if (Options offered = options(); offered != *shown) {
            *shown = std::move(offered);
            box->clear();
            for (const Option& option : *shown)
                box->addItem(option.icon, option.text);
        }
        box->setCurrentIndex(get());
    });
}

void FormRows::addFlag(const QString& label, Get<bool> get, Set<bool> set)
{
    auto* box = new QCheckBox(label);
    box->setAccessibleName(label);
    connect(box, &QCheckBox::clicked, this, std::move(set));
    addRow({}, box);
    mRefreshers.emplace_back([box, get = std::move(get)] { box->setChecked(get()); });
}

void FormRows::addColour(Get<Colour> get, Set<Colour> set)
{
    static const std::vector<std::pair<QString, std::uint32_t>> named{
        {tr("Red"), 0xe06c62},    {tr("Orange"), 0xec9c52}, {tr("Yellow"), 0xe9c94f},
        {tr("Green"), 0x6fb56c},  {tr("Teal"), 0x4db6ac},   {tr("Blue"), 0x62a0e0},
        {tr("Violet"), 0xa088dc}, {tr("Pink"), 0xe290b8},   {tr("Grey"), 0xa0a8b6}};
    const auto other = static_cast<int>(named.size()) + 1;
    Options options{{tr("Automatic")}};
    for (const auto& [name, colour] : named)
        options.push_back({name, swatch(QColor(colour))});
    options.push_back({tr("Other…")});
    const auto index = [get] {
        const Colour colour = get();
        const auto found =
            std::ranges::find_if(named, [&](const auto& each) { return each.second == colour; });
        return colour ? static_cast<int>(found - named.begin()) + 1 : 0;
    };
    addChoice(
        tr("Colour"), [options] { return options; }, index,
        [this, other, get = std::move(get), set = std::move(set)](int chosen) {
            if (chosen != other) {
                set(chosen == 0 ? Colour() : named[chosen - 1].second);
                return;
            }
            auto* dialog = new QColorDialog(QColor(get().value_or(named.front().second)), this);
            dialog->setAttribute(Qt::WA_DeleteOnClose);
            connect(dialog, &QColorDialog::colorSelected, this,
                    [set](const QColor& colour) { set(colour.rgb() & RGB_MASK); });
            dialog->open();
        });
}

void FormRows::addFile(const QString& label, const QString& filter, Get<QString> owner,
                       Get<QString> get, Set<QString> set)
{
    QAction* browse = makeAction(this, tr("Choose %1…").arg(label), {}, "folder");
    connect(browse, &QAction::triggered, this,
            [this, label, filter, set, owner = std::move(owner)] {
                const QFileInfo file(owner());
                auto* dialog = new QFileDialog(this, label, file.absolutePath(), filter);
                dialog->setAttribute(Qt::WA_DeleteOnClose);
                dialog->setFileMode(QFileDialog::ExistingFile);
                connect(dialog, &QFileDialog::fileSelected, this, [set, file](const QString& path) {
                    set(file.exists() ? nameBeside(file, path) : path);
                });
                dialog->open();
            });
    Field* field = makeField(label, tr("None"), std::move(get), std::move(set));
    // Of a path that does not fit, the end says more.
    mRefreshers.emplace_back([field] {
        if (!field->hasFocus())
            field->end(false);
        field->setToolTip(plainToolTip(field->text()));
    });
    addRow(label, rowOf({field, makeButton(browse)}));
}

void FormRows::addFraction(const QString& label, Get<double> get, Set<double> set,
                           std::function<void()> finish)
{
    constexpr int notches = 20;
    auto* slider = new Calm<QSlider>;
    slider->setAccessibleName(label);
    slider->setOrientation(Qt::Horizontal);
    slider->setRange(0, notches);
    slider->setPageStep(notches / 4);
    slider->setMinimumHeight(24);
    connect(slider, &QSlider::valueChanged, this,
            [slider, set = std::move(set), finish](int notch) {
                set(static_cast<double>(notch) / notches);
                if (!slider->isSliderDown())
                    finish();
            });
    connect(slider, &QSlider::sliderReleased, this, std::move(finish));
    addRow(label, slider);
    mRefreshers.emplace_back([slider, get = std::move(get)] {
        const QSignalBlocker quiet(slider);
        slider->setValue(qRound(std::clamp(get(), 0.0, 1.0) * notches));
    });
}

void FormRows::addCode(const QString& label, const QString& placeholder, Get<QString> get,
                       Set<QString> set)
{
    auto* box = new QPlainTextEdit;
    box->setAccessibleName(label);
    box->setPlaceholderText(placeholder);
    box->setTabChangesFocus(true);
    box->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    box->setFixedHeight(84);
    leaveUndoToDocument(box);
    connect(box, &QPlainTextEdit::textChanged, this,
            [box, set = std::move(set)] { set(box->toPlainText()); });
    addHeading(label);
    addRow({}, box);
    mRefreshers.emplace_back([box, get = std::move(get)] {
        const QSignalBlocker quiet(box);
        if (box->toPlainText() != get())
            box->setPlainText(get());
    });
}

FormRows::Count FormRows::countIn(const QString& typed, int least, int most)
{
    if (typed.isEmpty())
        return std::nullopt;
    bool isNumber = false;
    const int count = typed.toInt(&isNumber);
    if (!isNumber || count < least || count > most)
        throw Refusal{tr("Type a whole number from %L1 to %L2.").arg(least).arg(most)};
    return count;
}

std::optional<double> FormRows::numberIn(const QString& typed)
{
    if (typed.isEmpty())
        return std::nullopt;
    bool isNumber = false;
    const double number = QString(typed).replace(u',', u'.').toDouble(&isNumber);
    if (!isNumber || !std::isfinite(number))
        throw Refusal{tr("Type a number, such as 2 or 0.5.")};
    return number;
}

QString FormRows::textOf(std::optional<double> number)
{
    return number ? QString::number(*number, 'g', 10) : QString();
}

FormRows::Options FormRows::optionsOf(const QStringList& texts)
{
    Options options;
    for (const QString& text : texts)
        options.push_back({text});
    return options;
}

QScrollArea* makeScrollArea()
{
    auto* area = new QScrollArea;
    area->setFrameShape(QFrame::NoFrame);
    area->setWidgetResizable(true);
    area->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    area->setFocusPolicy(Qt::NoFocus);
    return area;
}

void replaceContent(QScrollArea& area, QWidget* content)
{
    if (QWidget* old = area.widget()) {
        if (old->isAncestorOf(QApplication::focusWidget()))
            area.setFocus();
        area.takeWidget();
        old->setParent(&area);
        old->deleteLater();
    }
    area.setWidget(content);
}

} // namespace oddsmith

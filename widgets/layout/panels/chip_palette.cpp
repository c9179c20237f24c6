#include "layout/panels/chip_palette.h"

#include "common/icons.h"

#include <QApplication>
#include <QDrag>
#include <QGridLayout>
#include <QMimeData>
#include <QMouseEvent>
#include <QToolButton>

namespace oddsmith::layout {
namespace {

constexpr int chipWidth = 92;

class ChipButton : public QToolButton {
public:
    explicit ChipButton(const Chip& chip) : mKind(chip.kind)
    {
        setProperty("role", "chip");
        setText(chip.name);
        setAccessibleName(ChipPalette::tr("%1 chip").arg(chip.name));
        setToolTip(chip.meaning + u'\n' +
                   ChipPalette::tr("Drag it onto the map or the graph, or click it."));
        setIcon(drawnIcon(chip.icon, &Theme::accent));
        setIconSize({15, 15});
        setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        setCheckable(true);
        setCursor(Qt::OpenHandCursor);
    }

protected:
    void mousePressEvent(QMouseEvent* event) override
    {
        mPressedAt = event->position();
        QToolButton::mousePressEvent(event);
    }

    void mouseMoveEvent(QMouseEvent* event) override
    {
        const qreal distance = (event->position() - mPressedAt).manhattanLength();
        if (!isDown() || distance < QApplication::startDragDistance())
            return;
        setDown(false);
        auto* dragged = new QMimeData;
        dragged->setData(chipMimeType, QByteArray::number(static_cast<int>(mKind)));
        auto* drag = new QDrag(this);
        drag->setMimeData(dragged);
        drag->setPixmap(grab());
        // Beside the pointer, so that it does not hide its target.
        drag->setHotSpot({-10, -10});
        drag->exec(Qt::CopyAction);
    }

private:
    Chip::Kind mKind;
    QPointF mPressedAt;
};

} // namespace

ChipPalette::ChipPalette(Workbench& bench) : mGrid(new QGridLayout(this))
{
    mGrid->setContentsMargins(8, 5, 8, 5);
    mGrid->setSpacing(4);
    mGrid->setSizeConstraint(QLayout::SetNoConstraint);
    for (const Chip& chip : allChips()) {
        auto* button = new ChipButton(chip);
        connect(button, &QToolButton::clicked, this, [&bench, &chip] { bench.takeChip(chip); });
        connect(&bench, &Workbench::changed, button, [&bench, &chip, button] {
            const bool needsDoors = chip.kind == Chip::Kind::Key || chip.kind == Chip::Kind::Lock;
            button->setEnabled(!needsDoors || !bench.path().groups);
            button->setChecked(bench.heldChip() == &chip);
        });
        mButtons.push_back(button);
    }
    arrange();
}

QSize ChipPalette::minimumSizeHint() const
{
    return {300, mGrid->sizeHint().height()};
}

void ChipPalette::resizeEvent(QResizeEvent* /*event*/)
{
    arrange();
}

void ChipPalette::arrange()
{
    const auto count = static_cast<int>(mButtons.size());
    const int fitting = std::max(width() / chipWidth, 1);
    const int rows = (count + fitting - 1) / fitting;
    const int columns = (count + rows - 1) / rows;
    if (std::exchange(mColumns, columns) == columns)
        return;
    for (int index = 0; index < count; ++index) {
        mGrid->removeWidget(mButtons[index]);
        mGrid->addWidget(mButtons[index], index / columns, index % columns);
        mGrid->setColumnStretch(index, index < columns ? 1 : 0);
    }
    updateGeometry();
}

} // namespace oddsmith::layout

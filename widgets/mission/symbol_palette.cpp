#include "mission/symbol_palette.h"

#include "common/appearance.h"
#include "paint/symbol_painter.h"
#include "paint/words.h"

#include <QAction>
#include <QDrag>
#include <QMimeData>
#include <QPainter>

namespace oddsmith {
namespace {

constexpr int nameRole = Qt::UserRole;
constexpr QSize stripCell(40, 48);
constexpr int stripFontSize = 10;

/// Wide enough for the longest name, within reason.
QSize stripCellFor(const std::vector<SymbolLook>& looks)
{
    const QFontMetrics metrics(interfaceFont(stripFontSize));
    int width = stripCell.width();
    for (const SymbolLook& look : looks)
        width = std::max(width, metrics.horizontalAdvance(look.name) + 18);
    return {std::min(width, 72), stripCell.height()};
}

} // namespace

SymbolPalette::SymbolPalette(QWidget* parent) : QListWidget(parent)
{
    setAccessibleName(tr("Symbols"));
    setProperty("role", "panel");
    setFrameShape(QFrame::NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setIconSize({24, 24});
    setOrientation(Qt::Vertical);

    const auto choose = [this](const QListWidgetItem* chosen) {
        if (chosen != nullptr)
            emit symbolChosen(chosen->data(nameRole).toString());
    };
    connect(this, &QListWidget::itemDoubleClicked, this, choose);
    auto* enter = new QAction(this);
    enter->setShortcuts({QKeySequence(Qt::Key_Return), QKeySequence(Qt::Key_Enter)});
    enter->setShortcutContext(Qt::WidgetShortcut);
    addAction(enter);
    connect(enter, &QAction::triggered, this, [this, choose] { choose(currentItem()); });
}

void SymbolPalette::setAlphabet(const Alphabet& alphabet)
{
    if (alphabet == mAlphabet)
        return;
    mAlphabet = alphabet;
    refill();
}

void SymbolPalette::setAnySymbolOffered(bool offered)
{
    mOffersAny = offered;
    refill();
}

void SymbolPalette::setOrientation(Qt::Orientation orientation)
{
    mOrientation = orientation;
    const bool strip = orientation == Qt::Horizontal;
    setViewMode(strip ? IconMode : ListMode);
    setMovement(Static);
    setResizeMode(Adjust);

    setDragDropMode(DragOnly);
    setVerticalScrollBarPolicy(strip ? Qt::ScrollBarAlwaysOff : Qt::ScrollBarAsNeeded);
    setMinimumHeight(0);
    setMaximumHeight(QWIDGETSIZE_MAX);
    refill();
}

void SymbolPalette::refill()
{
    std::vector<SymbolLook> looks;
    if (mOffersAny)
        looks.push_back(lookOf({}, anySymbol));
    std::ranges::transform(mAlphabet, std::back_inserter(looks),
                           [](const Symbol& symbol) { return lookOf(symbol); });
    std::ranges::stable_sort(looks, std::greater(), &SymbolLook::shape);

    const bool strip = mOrientation == Qt::Horizontal;
    setGridSize(strip ? stripCellFor(looks) : QSize());
    const int row = currentRow();
    clear();
    for (const SymbolLook& look : looks) {
        auto* entry = new QListWidgetItem(symbolBadge(look, currentTheme()),
                                          strip ? look.name : look.title, this);
        entry->setData(nameRole, look.name);
        entry->setToolTip(plainToolTip(
            look.title == look.name ? look.name : look.name + QStringLiteral(": ") + look.title));
        if (strip) {
            entry->setFont(interfaceFont(stripFontSize));
            entry->setSizeHint(gridSize() - QSize(2, 2));
        }
    }
    setCurrentRow(row, QItemSelectionModel::NoUpdate);
    fitStrip();
}

void SymbolPalette::fitStrip()
{
    if (gridSize().isEmpty())
        return;
    const int columns = std::max((viewport()->width() - 2) / gridSize().width(), 1);
    const int rows = std::max((count() + columns - 1) / columns, 1);
    setFixedHeight(rows * stripCell.height() + 4);
}

QSize SymbolPalette::sizeHint() const
{
    return mOrientation == Qt::Vertical ? QSize(170, 240) : QSize(400, stripCell.height());
}

QSize SymbolPalette::minimumSizeHint() const
{
    return {64, stripCell.height()};
}

QStringList SymbolPalette::mimeTypes() const
{
    return {symbolMimeType};
}

QMimeData* SymbolPalette::mimeData(const QList<QListWidgetItem*>& items) const
{
    if (items.isEmpty())
        return nullptr;
    auto* carried = new QMimeData;
    carried->setData(symbolMimeType, items.front()->data(nameRole).toString().toUtf8());
    return carried;
}

void SymbolPalette::startDrag(Qt::DropActions /*actions*/)
{
    if (currentItem() == nullptr)
        return;
    auto* drag = new QDrag(this);
    drag->setMimeData(mimeData({currentItem()}));
    drag->setPixmap(currentItem()->icon().pixmap(40));
    drag->setHotSpot({20, 20});
    drag->exec(Qt::CopyAction);
    clearSelection();
}

void SymbolPalette::changeEvent(QEvent* event)
{
    QListWidget::changeEvent(event);
    if (isThemeChange(*event))
        refill();
}

void SymbolPalette::resizeEvent(QResizeEvent* event)
{
    QListWidget::resizeEvent(event);
    fitStrip();
}

} // namespace oddsmith

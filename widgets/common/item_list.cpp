#include "common/item_list.h"

#include "common/appearance.h"
#include "paint/words.h"

#include <QPainter>
#include <QStyledItemDelegate>

#include <algorithm>

namespace oddsmith {
namespace {

constexpr int barRole = ItemList::noteRole + 1;
constexpr int mutedRole = ItemList::noteRole + 2;

class RowDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& /*option*/,
                                 const QModelIndex& /*index*/) const override
    {
        return {60, 30};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override
    {
        const Theme& theme = currentTheme();
        option.widget->style()->drawPrimitive(QStyle::PE_PanelItemViewItem, &option, painter,
                                              option.widget);
        QRect area = option.rect.adjusted(6, 0, -6, 0);
        painter->save();
        if (const QVariant bar = index.data(barRole); bar.isValid()) {
            QRectF line(area.left(), area.bottom() - 4, area.width(), 2);
            painter->fillRect(line, theme.border);
            line.setWidth(line.width() * bar.toDouble());
            painter->fillRect(line, theme.accent);
            area.setBottom(area.bottom() - 4);
        }
        if (const auto icon = index.data(Qt::DecorationRole).value<QIcon>(); !icon.isNull()) {
            const QSize size = option.decorationSize;
            const QPoint corner(area.left(), area.top() + (area.height() - size.height()) / 2);
            icon.paint(painter, {corner, size});
            area.setLeft(area.left() + size.width() + 5);
        }
        painter->setFont(interfaceFont(11));
        painter->setPen(theme.mutedText);
        const QString note = painter->fontMetrics().elidedText(
            index.data(ItemList::noteRole).toString(), Qt::ElideRight, area.width() / 2);
        painter->drawText(area, Qt::AlignRight | Qt::AlignVCenter, note);
        area.setRight(area.right() - painter->fontMetrics().horizontalAdvance(note) - 4);
        painter->setFont(interfaceFont());
        painter->setPen(index.data(mutedRole).toBool() ? theme.faintText : theme.text);
        painter->drawText(area, Qt::AlignVCenter,
                          painter->fontMetrics().elidedText(index.data().toString(),
                                                            Qt::ElideMiddle, area.width()));
        painter->restore();
    }
};

} // namespace

ItemList::ItemList(const QString& name)
{
    setAccessibleName(name);
    setProperty("role", "panel");
    setItemDelegate(new RowDelegate(this));
    setIconSize({16, 16});
    setUniformItemSizes(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollMode(ScrollPerPixel);
}

void ItemList::setRows(const std::vector<Row>& rows)
{
    const QSignalBlocker quiet(this);
    const int wanted = static_cast<int>(rows.size());
    const int current = std::min(std::max(currentRow(), 0), wanted - 1);
    while (count() > wanted)
        delete takeItem(count() - 1);
    while (count() < wanted)
        addItem(QString());
    for (int index = 0; index < wanted; ++index) {
        const Row& row = rows[index];
        QListWidgetItem* entry = item(index);
        entry->setText(row.title);
        entry->setIcon(row.icon);
        entry->setToolTip(plainToolTip(row.toolTip.isEmpty() ? row.title : row.toolTip));
        entry->setData(noteRole, row.note);
        entry->setData(Qt::AccessibleDescriptionRole, row.note);
        entry->setData(barRole, row.bar ? QVariant(*row.bar) : QVariant());
        entry->setData(mutedRole, row.muted);
    }
    if (current != currentRow() || selectedItems().isEmpty())
        setCurrentRow(current);
}

} // namespace oddsmith

#include "logic/reason_tree.h"

#include "common/appearance.h"
#include "logic/atom_field.h"
#include "paint/words.h"

#include <QFileInfo>
#include <QHeaderView>
#include <QPainter>
#include <QStyledItemDelegate>

namespace oddsmith::logic {
namespace {

enum Column { GoalColumn, LineColumn, ColumnCount };

constexpr int groundsRole = Qt::UserRole;
constexpr int markSize = 14;
constexpr int gap = 6;

/// The grounds follow the goal on its line, so that a deep row needs no wide column.
class RowPainter : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override
    {
        const Theme& theme = currentTheme();
        if (option.state.testFlag(QStyle::State_Selected))
            painter->fillRect(option.rect, theme.selection);
        QRect room = option.rect.adjusted(gap / 2, 0, -gap, 0);
        const auto write = [&](const QString& text, const QColor& colour, Qt::Alignment side) {
            const QString shown = option.fontMetrics.elidedText(text, Qt::ElideRight, room.width());
            painter->setPen(colour);
            painter->drawText(room, static_cast<int>(side | Qt::AlignVCenter), shown);
            room.setLeft(room.left() + option.fontMetrics.horizontalAdvance(shown) + 2 * gap);
        };
        if (index.column() == LineColumn)
            return write(index.data().toString(), theme.accent, Qt::AlignRight);

        index.data(Qt::DecorationRole)
            .value<QIcon>()
            .paint(painter, room.left(), room.center().y() - markSize / 2 + 1, markSize, markSize);
        room.setLeft(room.left() + markSize + gap);
        write(index.data().toString(), theme.text, Qt::AlignLeft);
        write(index.data(groundsRole).toString(), theme.mutedText, Qt::AlignLeft);
    }

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option,
                                 const QModelIndex& /*index*/) const override
    {
        return {0, option.fontMetrics.height() + gap};
    }
};

} // namespace

class ReasonTree::Item : public QTreeWidgetItem {
public:
    explicit Item(const Reason& shown) : reason(shown)
    {
        setChildIndicatorPolicy(reason.expandable ? ShowIndicator : DontShowIndicatorWhenChildless);
    }

    /// Made on demand, since a long path has thousands of rows.
    [[nodiscard]] QVariant data(int column, int role) const override
    {
        const QString goal = QString::fromStdString(reason.goal);
        if (column == LineColumn)
            return lineData(role);
        if (role == Qt::DisplayRole)
            return goal;
        if (role == groundsRole || role == Qt::AccessibleDescriptionRole)
            return translated(reason.grounds);
        if (role == Qt::ToolTipRole)
            return plainToolTip(goal + u'\n' + translated(reason.grounds));
        if (role == Qt::DecorationRole && reason.kind != Reason::Kind::More)
            return truthIcon(reason.holds);
        return {};
    }

    Reason reason;
    bool asked = false;

private:
    [[nodiscard]] QVariant lineData(int role) const
    {
        if (reason.place.line > 0 && role == Qt::DisplayRole)
            return ReasonTree::tr("line %1").arg(reason.place.line);
        if (reason.place.line > 0 && role == Qt::ToolTipRole)
            return plainToolTip(QFileInfo(QString::fromStdString(reason.place.file)).fileName());
        return {};
    }
};

ReasonTree::ReasonTree()
{
    setAccessibleName(tr("Reasons"));
    setFrameShape(QFrame::NoFrame);
    setColumnCount(ColumnCount);
    setHeaderHidden(true);
    setUniformRowHeights(true);
    setIndentation(16);
    setExpandsOnDoubleClick(false);
    setItemDelegate(new RowPainter(this));
    setProperty("role", "tree");
    header()->setStretchLastSection(false);
    header()->setSectionResizeMode(GoalColumn, QHeaderView::Stretch);
    header()->resizeSection(LineColumn, 72);

    connect(this, &QTreeWidget::itemClicked, this, &ReasonTree::choose);
    connect(this, &QTreeWidget::itemActivated, this, [this](QTreeWidgetItem* item) {
        if (const Place place = static_cast<Item*>(item)->reason.place; place.line > 0)
            emit placeActivated(place);
    });
    connect(this, &QTreeWidget::itemSelectionChanged, this,
            [this] { choose(selectedItems().value(0)); });
    connect(this, &QTreeWidget::itemExpanded, this, [this](QTreeWidgetItem* opened) {
        auto* item = static_cast<Item*>(opened);
        if (!std::exchange(item->asked, true))
            emit wanted(item, item->reason);
    });
}

void ReasonTree::setRows(std::span<const ReasonRow> rows)
{
    clearSelection();
    clear();
    if (rows.empty())
        return;
    auto* root = new Item(rows.front().reason);
    addTopLevelItem(root);
    fill(root, rows);
}

void ReasonTree::fill(QTreeWidgetItem* item, std::span<const ReasonRow> rows)
{
    item->setChildIndicatorPolicy(QTreeWidgetItem::DontShowIndicatorWhenChildless);
    std::vector<QTreeWidgetItem*> lineage = {item};
    std::vector<QTreeWidgetItem*> opened = {item};
    QList<QTreeWidgetItem*> children;
    for (const ReasonRow& row : rows.subspan(rows.empty() ? 0 : 1)) {
        auto* child = new Item(row.reason);
        lineage.resize(static_cast<std::size_t>(row.depth));
        if (row.depth == 1)
            children << child;
        else
            lineage.back()->addChild(child);
        lineage.push_back(child);
        if (row.reason.expandable && row.state == ReasonRow::State::Open)
            opened.push_back(child);
    }
    item->addChildren(children);
    // With a layout pending, opening an item costs next to nothing.
    scheduleDelayedItemsLayout();
    for (QTreeWidgetItem* each : opened) {
        static_cast<Item*>(each)->asked = true;
        each->setExpanded(true);
    }
}

void ReasonTree::choose(QTreeWidgetItem* item)
{
    if (item != nullptr && static_cast<Item*>(item)->reason.place.line > 0)
        emit placeChosen(static_cast<Item*>(item)->reason.place);
}

} // namespace oddsmith::logic

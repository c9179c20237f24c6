#include "results/row_list.h"

#include "base/numbers.h"
#include "paint/table_painter.h"
#include "paint/words.h"

#include <QHeaderView>
#include <QStyledItemDelegate>

namespace oddsmith {

class RowList::Model : public QAbstractListModel {
public:
    using QAbstractListModel::QAbstractListModel;

    void setRows(std::size_t count, RowSource source, std::vector<double> errors)
    {
        beginResetModel();
        mCount = static_cast<int>(count);
        mSource = std::move(source);
        mErrors = std::move(errors);
        endResetModel();
    }

    [[nodiscard]] TableFigure::Row rowAt(const QModelIndex& index) const
    {
        return mSource(static_cast<std::size_t>(index.row()));
    }

    [[nodiscard]] std::optional<double> errorAt(const QModelIndex& index) const
    {
        if (mErrors.empty())
            return std::nullopt;
        return mErrors[static_cast<std::size_t>(index.row())];
    }

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override
    {
        return parent.isValid() ? 0 : mCount;
    }

    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override
    {
        if (!index.isValid() || (role != Qt::DisplayRole && role != Qt::ToolTipRole))
            return {};
        const TableFigure::Row row = rowAt(index);
        const std::optional<double> error = errorAt(index);
        const QString text = QString::fromStdString(
            row.label + (row.odds ? ": " + formatNumber(*row.odds, error ? 4 : 10) : "") +
            (error ? " ± " + formatNumber(*error, 2) : ""));
        return role == Qt::ToolTipRole ? plainToolTip(text) : text;
    }

private:
    int mCount = 0;
    RowSource mSource;
    std::vector<double> mErrors;
};

class RowList::Delegate : public QStyledItemDelegate {
public:
    explicit Delegate(RowList* list) : QStyledItemDelegate(list), mList(list) {}

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override
    {
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        if (option.state.testFlag(QStyle::State_HasFocus))
            painter->fillRect(option.rect, mList->mTheme.sunken);
        paintTableRow({*painter, option.rect.adjusted(6, 0, -6, 0), View::Odds, mList->mTheme},
                      mList->mModel->rowAt(index), mList->mModel->errorAt(index));
        painter->restore();
    }

private:
    RowList* mList;
};

RowList::RowList(const QString& name) : mModel(new Model(this))
{
    setAccessibleName(name);
    setModel(mModel);
    setItemDelegate(new Delegate(this));
    setShowGrid(false);
    setTabKeyNavigation(false);
    setSelectionMode(SingleSelection);
    setVerticalScrollMode(ScrollPerPixel);
    horizontalHeader()->hide();
    horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    verticalHeader()->hide();
    verticalHeader()->setMinimumSectionSize(tableRowHeight);
    verticalHeader()->setDefaultSectionSize(tableRowHeight);
}

void RowList::setTheme(const Theme& theme)
{
    mTheme = theme;
    viewport()->update();
}

void RowList::setRows(std::size_t count, RowSource rowAt, std::vector<double> standardErrors)
{
    mModel->setRows(count, std::move(rowAt), std::move(standardErrors));
}

} // namespace oddsmith

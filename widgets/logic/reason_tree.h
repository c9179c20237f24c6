#pragma once

#include "logic/explain/reason_rows.h"

#include <QTreeWidget>

namespace oddsmith::logic {

/// An explanation as rows that open: each a goal, its grounds and its line.
class ReasonTree : public QTreeWidget {
    Q_OBJECT

public:
    ReasonTree();

    /// Replaces the whole tree.
    void setRows(std::span<const ReasonRow> rows);
    /// Answers wanted(). The first row is the item's own.
    void fill(QTreeWidgetItem* item, std::span<const ReasonRow> rows);

signals:
    /// An item has been opened whose rows are not worked out yet.
    void wanted(QTreeWidgetItem* item, const oddsmith::logic::Reason& reason);
    /// A row has been selected, and its line should be shown.
    void placeChosen(const oddsmith::Place& place);
    /// The designer wants to edit that line.
    void placeActivated(const oddsmith::Place& place);

private:
    class Item;

    void choose(QTreeWidgetItem* item);
};

} // namespace oddsmith::logic

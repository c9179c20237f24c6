#pragma once

#include "generator/figure.h"
#include "paint/theme.h"

#include <QTableView>

#include <functional>

namespace oddsmith {

/// The rows of a table figure, however many, with a scroll bar.
class RowList : public QTableView {
public:
    using RowSource = std::function<TableFigure::Row(std::size_t)>;

    explicit RowList(const QString& name);

    void setTheme(const Theme& theme);
    /// Where the odds are estimates, there is a standard error for each row.
    void setRows(std::size_t count, RowSource rowAt, std::vector<double> standardErrors = {});

private:
    class Model;
    class Delegate;

    Model* mModel;
    Theme mTheme = Theme::light();
};

} // namespace oddsmith

#include "table.h"

#include "base/columns.h"
#include "base/numbers.h"

#include <algorithm>

namespace oddsmith::cli {

std::string tableOf(const std::vector<Row>& rows)
{
    std::vector<std::size_t> widths;
    for (const Row& row : rows) {
        widths.resize(std::max(widths.size(), row.size()));
        for (std::size_t column = 0; column + 1 < row.size(); ++column)
            widths[column] = std::max(widths[column], widthOnTerminal(row[column]));
    }
    std::string table;
    for (const Row& row : rows) {
        for (std::size_t column = 0; column < row.size(); ++column) {
            table += row[column];
            if (column + 1 < row.size())
                table.append(widths[column] + 2 - widthOnTerminal(row[column]), ' ');
        }
        table.erase(table.find_last_not_of(' ') + 1);
        table += '\n';
    }
    return table;
}

std::string percentOf(double share)
{
    return formatNumber(100 * share, 3) + '%';
}

} // namespace oddsmith::cli

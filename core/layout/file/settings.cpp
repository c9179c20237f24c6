#include "layout/file/cells.h"
#include "layout/file/layout_file.h"
#include "layout/plans.h"
#include "layout/space/space.h"

#include <cmath>

namespace oddsmith::layout {
namespace {

void moveCells(std::vector<int>& cells, const SpaceSpec& from, const SpaceSpec& to)
{
    for (int& cell : cells) {
        if (const auto at = coordinatesOf(from, cell))
            cell = cellAt(to, *at);
    }
}

void movePaint(std::vector<int>& cells, const SpaceSpec& from, const SpaceSpec& to)
{
    moveCells(cells, from, to);
    std::erase_if(cells, [](int cell) { return cell < 0; });
}

void moveValues(std::vector<double>& values, const SpaceSpec& from, const SpaceSpec& to)
{
    if (std::ssize(values) != std::int64_t{from.width} * from.height || values.empty())
        return;
    std::vector<double> moved(static_cast<std::size_t>(to.width) * to.height);
    for (int cell = 0; cell < std::ssize(values); ++cell) {
        if (const int now = cellAt(to, {cell % from.width, cell / from.width}); now >= 0)
            moved[now] = values[cell];
    }
    values = std::move(moved);
}

} // namespace

Layout resized(Layout layout, int width, int height)
{
    const SpaceSpec before = layout.space;
    SpaceSpec& after = layout.space;
    after.width = width;
    after.height = height;
    if (!hasRows(before) || !hasRows(after) || std::max(width, height) > mostCellsAcross)
        return layout;
    movePaint(after.without, before, after);
    for (Property& property : layout.properties) {
        movePaint(property.cells, before, after);
        moveValues(property.values, before, after);
    }
    for (const PlanPath& path : plansOf(layout)) {
        if (path.groups)
            continue;
        for (Constraint& constraint : planAt(layout, path).constraints)
            moveCells(constraint.cells, before, after);
    }
    return layout;
}

Layout withSettings(Layout layout, const std::map<std::string, std::string>& settings)
{
    const Place file{layout.plan.provenance.place.file};
    const auto whole = [&](const std::string& name, int least, int most) {
        const double number = parseNumber(settings.at(name)).value_or(-1);
        if (!(number >= least && number <= most) || number != std::trunc(number))
            throw Failure(Ending::Usage, file,
                          phrase("%1 must be a whole number from %2 to %3, not '%4'", name, least,
                                 most, settings.at(name)));
        return static_cast<int>(number);
    };

    int width = layout.space.width;
    int height = layout.space.height;
    for (const auto& [name, value] : settings) {
        if (name == "width" || name == "height") {
            if (layout.space.type == SpaceSpec::Type::Graph)
                throw Failure(Ending::Usage, file, phrase("a graph has no %1 to set", name));
            (name == "width" ? width : height) = whole(name, 1, mostCellsAcross);
        } else if (name == "blocks") {
            const int blocks = whole(name, 0, mostCells);
            layout.space.blocks = blocks > 0 ? std::optional(blocks) : std::nullopt;
        } else if (name == "compactness") {
            const double compactness = parseNumber(value).value_or(-1);
            if (!(compactness >= 0 && compactness <= 1))
                throw Failure(Ending::Usage, file,
                              phrase("compactness must be from 0 to 1, not '%1'", value));
            for (const PlanPath& path : plansOf(layout))
                planAt(layout, path).compactness = compactness;
        } else {
            throw Failure(Ending::Usage, file,
                          phrase("there is no setting '%1'; a layout has width, height, "
                                 "compactness and blocks",
                                 name));
        }
    }
    if (width == layout.space.width && height == layout.space.height)
        return layout;
    return resized(std::move(layout), width, height);
}

} // namespace oddsmith::layout

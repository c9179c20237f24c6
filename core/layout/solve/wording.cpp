#include "layout/solve/wording.h"

#include "layout/file/cells.h"

namespace oddsmith::layout {
namespace {

Phrase rangeOf(const Bounds& bounds)
{
    if (!bounds.most)
        return phrase("at least %1", bounds.least);
    if (bounds.least == *bounds.most)
        return phrase("exactly %1", bounds.least);
    if (bounds.least == 0)
        return phrase("at most %1", *bounds.most);
    return phrase("%1 to %2", bounds.least, *bounds.most);
}

std::string percent(double share)
{
    return formatNumber(100 * share, 6) + '%';
}

} // namespace

Wording::Wording(const Layout& layout, const PlanPath& path)
    : mLayout(layout), mGroups(path.groups), mPrefix(prefixOf(layout, path))
{
}

Phrase Wording::contact() const
{
    if (mGroups)
        return phrase("groups touch only where they are linked");
    if (mPrefix.empty())
        return phrase("regions touch only where they are linked");
    return phrase("the regions inside '%1' touch only where they are linked",
                  mPrefix.substr(0, mPrefix.size() - 1));
}

Phrase Wording::allUsed() const
{
    if (mGroups)
        return phrase("every region is in a group");
    if (mPrefix.empty())
        return phrase("every cell is used");
    return phrase("every cell of '%1' is used", mPrefix.substr(0, mPrefix.size() - 1));
}

Phrase Wording::units(int count) const
{
    if (mGroups)
        return count == 1 ? phrase("region") : phrase("regions");
    if (mLayout.space.blocks)
        return count == 1 ? phrase("block") : phrase("blocks");
    return count == 1 ? phrase("cell") : phrase("cells");
}

Phrase Wording::amount(const Bounds& bounds) const
{
    return phrase("%1 %2", rangeOf(bounds), units(bounds.most.value_or(bounds.least)));
}

Phrase Wording::size(const Region& region) const
{
    return phrase("'%1' has %2", mPrefix + region.name, amount(region.size.value_or(Bounds{1})));
}

Phrase Wording::shape(const Region& region) const
{
    return phrase("'%1' has its shape of %2 %3", mPrefix + region.name, shapeSize(region),
                  units(shapeSize(region)));
}

Phrase Wording::room(const Region& region, const Bounds& needed) const
{
    return phrase("the regions inside '%1' take up %2", mPrefix + region.name, amount(needed));
}

Phrase Wording::link(const Link& link) const
{
    return phrase("'%1' touches '%2'", mPrefix + link.first, mPrefix + link.second);
}

Phrase Wording::cells(const std::vector<int>& numbers) const
{
    constexpr std::size_t mostListed = 3;
    std::string list;
    for (std::size_t i = 0; i < std::min(numbers.size(), mostListed); ++i) {
        list += i == 0 ? "" : ", ";
        list += mGroups ? "'" + mLayout.plan.regions[numbers[i]].name + "'"
                        : cellText(mLayout.space, numbers[i]);
    }
    const Phrase listed = numbers.size() > mostListed
                              ? phrase("%1 and %2 more", list, numbers.size() - mostListed)
                              : verbatim(list);
    if (mGroups)
        return listed;
    return numbers.size() == 1 ? phrase("cell %1", listed) : phrase("cells %1", listed);
}

Phrase Wording::border(const Constraint& constraint) const
{
    if (constraint.region.empty())
        return phrase("the border of every link has a length of %1", rangeOf(constraint.bounds));
    return phrase("the border of '%1' and '%2' has a length of %3", mPrefix + constraint.region,
                  mPrefix + constraint.other, rangeOf(constraint.bounds));
}

Phrase Wording::quota(const Constraint& constraint) const
{
    const std::string least = percent(constraint.leastShare);
    const std::string most = percent(constraint.mostShare);
    Phrase share = phrase("%1 to %2", least, most);
    if (constraint.mostShare >= 1)
        share = phrase("at least %1", least);
    else if (constraint.leastShare <= 0)
        share = phrase("at most %1", most);

    const std::string region = mPrefix + constraint.region;
    if (!constraint.leastValue && !constraint.mostValue)
        return phrase("%1 of '%2' is %3", share, region, constraint.property);
    Phrase values = constraint.leastValue ? phrase("at least %1", *constraint.leastValue)
                                          : phrase("at most %1", *constraint.mostValue);
    if (constraint.leastValue && constraint.mostValue)
        values = phrase("%1 to %2", *constraint.leastValue, *constraint.mostValue);
    return phrase("%1 of '%2' has a %3 of %4", share, region, constraint.property, values);
}

Phrase Wording::constraint(const Constraint& constraint) const
{
    const std::string region = mPrefix + constraint.region;
    switch (constraint.type) {
    case Constraint::Type::Pin:
        return phrase("'%1' has %2", region, cells(constraint.cells));
    case Constraint::Type::Area:
        return phrase("'%1' is exactly %2", region, cells(constraint.cells));
    case Constraint::Type::Together:
        return mGroups ? phrase("one group has %1", cells(constraint.cells))
                       : phrase("one region has %1", cells(constraint.cells));
    case Constraint::Type::Apart:
        return phrase("'%1' does not touch '%2'", region, mPrefix + constraint.other);
    case Constraint::Type::Border:
        return border(constraint);
    case Constraint::Type::Quota:
        return quota(constraint);
    default:
        return {}; // The others demand nothing.
    }
}

} // namespace oddsmith::layout

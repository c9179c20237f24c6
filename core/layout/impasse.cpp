#include "layout/impasse.h"

#include <algorithm>

namespace oddsmith::layout {
namespace {

void unlink(Plan& plan, int index)
{
    const Link link = plan.links.at(index);
    std::erase_if(plan.links, [&](const Link& each) {
        return std::minmax(each.first, each.second) == std::minmax(link.first, link.second);
    });
    if (plan.contact == Plan::Contact::Exact)
        plan.constraints.push_back(
            {.type = Constraint::Type::Free, .region = link.first, .other = link.second});
}

} // namespace

Failure Impasse::failure() const
{
    std::vector<Diagnostic> diagnostics{{Severity::Error, place, reason}};
    for (const Culprit& culprit : culprits)
        diagnostics.push_back({Severity::Note, culprit.place, culprit.words});
    if (!minimal && culprits.size() > 1)
        diagnostics.push_back(
            {Severity::Note, {place.file}, phrase("fewer of these may be enough to clash")});
    return {Ending::Impossible, std::move(diagnostics)};
}

Layout relaxed(Layout layout, const Culprit& culprit)
{
    if (!culprit.relaxable)
        return layout;
    Plan& plan = planAt(layout, culprit.plan);
    const int index = culprit.origin.index;
    switch (culprit.origin.part) {
    case Origin::Part::Contact:
        plan.contact = Plan::Contact::Walls;
        break;
    case Origin::Part::Removal:
        plan.removal = true;
        break;
    case Origin::Part::Size:
        plan.regions.at(index).size.reset();
        break;
    case Origin::Part::Shape:
        plan.regions.at(index).shape.clear();
        break;
    case Origin::Part::Link:
        unlink(plan, index);
        break;
    case Origin::Part::Constraint:
        if (index < std::ssize(plan.constraints))
            plan.constraints.erase(plan.constraints.begin() + index);
        break;
    }
    return layout;
}

} // namespace oddsmith::layout

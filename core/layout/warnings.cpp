#include "base/json.h"
#include "base/spelling.h"
#include "layout/check.h"
#include "layout/plans.h"

#include <algorithm>
#include <map>
#include <set>

namespace oddsmith::layout {
namespace {

/// Where a player can get to. Which inner region a door opens into is not known before solving, so
/// all are taken to be open, and a warning is never false.
class Exploration {
public:
    explicit Exploration(const Layout& layout)
    {
        for (const PlanPath& path : plansOf(layout)) {
            if (!path.groups)
                addPlan(planAt(layout, path), prefixOf(layout, path));
        }
        std::vector<std::string> pending{startOf(layout)};
        while (!pending.empty()) {
            const std::string region = std::move(pending.back());
            pending.pop_back();
            if (mReached.insert(region).second)
                enter(region, pending);
        }
    }

    [[nodiscard]] bool reaches(const std::string& region) const
    {
        return mReached.contains(region);
    }

    /// A locked link that the player gets to but never through, if there is one.
    [[nodiscard]] const Link* barrier() const
    {
        for (const Way& way : mLocked) {
            if (!reaches(way.to))
                return way.link;
        }
        return nullptr;
    }

private:
    struct Way {
        std::string to;
        const Link* link = nullptr;
    };

    void addPlan(const Plan& plan, const std::string& prefix)
    {
        const auto join = [&](const std::string& one, const std::string& other, const Link* link) {
            mWays[one].push_back({other, link});
            mWays[other].push_back({one, link});
        };
        for (const Region& region : plan.regions) {
            mKeysIn[prefix + region.name] = region.keys;
            if (!prefix.empty())
                join(prefix + region.name, prefix.substr(0, prefix.size() - 1), nullptr);
        }
        for (const Link& link : plan.links)
            join(prefix + link.first, prefix + link.second, &link);
    }

    void enter(const std::string& region, std::vector<std::string>& pending)
    {
        mHeld.insert(mKeysIn[region].begin(), mKeysIn[region].end());
        mLocked.insert(mLocked.end(), mWays[region].begin(), mWays[region].end());
        std::erase_if(mLocked, [&](const Way& way) {
            const bool open =
                way.link == nullptr || way.link->lock.empty() || mHeld.contains(way.link->lock);
            if (open)
                pending.push_back(way.to);
            return open;
        });
    }

    std::map<std::string, std::vector<Way>> mWays;
    std::map<std::string, std::vector<std::string>> mKeysIn;
    std::set<std::string> mReached;
    std::set<std::string> mHeld;
    std::vector<Way> mLocked;
};

void warnOfGoal(const Layout& layout, std::vector<Diagnostic>& warnings)
{
    const Exploration exploration(layout);
    const std::string goal = goalOf(layout);
    if (exploration.reaches(goal))
        return;
    if (const Link* link = exploration.barrier())
        warnings.push_back({Severity::Warning, link->provenance.place,
                            phrase("a player cannot get from '%1' to '%2': the key '%3' cannot be "
                                   "fetched before this lock",
                                   startOf(layout), goal, link->lock)});
    else if (!layout.goal.empty())
        warnings.push_back({Severity::Warning, layout.goalAt.place,
                            phrase("no links lead from '%1' to '%2'", startOf(layout), goal)});
}

void warnOfRepeats(const Plan& plan, std::vector<Diagnostic>& warnings)
{
    std::set<std::pair<std::string, std::string>> seen;
    for (const Link& link : plan.links) {
        if (!seen.insert(std::minmax(link.first, link.second)).second)
            warnings.push_back({Severity::Warning, link.provenance.place,
                                phrase("'%1' and '%2' are linked already; only the first link "
                                       "gets a door",
                                       link.first, link.second)});
    }
}

/// Unknown fields are kept and ignored, so a slip would silently drop a demand.
void warnOfSlips(const Provenance& part, const std::vector<std::string>& known,
                 std::vector<Diagnostic>& warnings)
{
    if (part.unknownFields.empty())
        return;
    const Json fields = Json::parse(part.unknownFields, {});
    for (const std::string& key : fields.keys()) {
        if (const auto near = nearestName(key, known))
            warnings.push_back({Severity::Warning, part.place,
                                phrase("\"%1\" is ignored; is it a slip for \"%2\"?", key, *near)});
    }
}

} // namespace

std::vector<Diagnostic> warningsOf(const Layout& layout)
{
    std::vector<Diagnostic> warnings;
    warnOfSlips(layout.space.provenance, {"blocks", "without", "mask", "relax", "seed"}, warnings);
    for (const Property& property : layout.properties)
        warnOfSlips(property.provenance, {"cells", "values", "colour"}, warnings);
    for (const PlanPath& path : plansOf(layout)) {
        const Plan& plan = planAt(layout, path);
        warnOfSlips(plan.provenance,
                    {"contact", "removal", "compactness", "links", "constraints", "rules", "groups",
                     "properties", "start", "goal"},
                    warnings);
        for (const Region& region : plan.regions)
            warnOfSlips(region.provenance, {"size", "shape", "keys", "inside", "colour"}, warnings);
        for (const Link& link : plan.links)
            warnOfSlips(link.provenance, {"lock"}, warnings);
        for (const Constraint& constraint : plan.constraints)
            warnOfSlips(constraint.provenance, {"between", "value", "priority"}, warnings);
        warnOfRepeats(plan, warnings);
    }
    warnOfGoal(layout, warnings);
    return warnings;
}

} // namespace oddsmith::layout

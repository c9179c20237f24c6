#include "layout/layout_generator.h"

#include "base/unicode.h"
#include "layout/check.h"
#include "layout/file/cells.h"
#include "layout/file/layout_file.h"
#include "layout/layout_sample.h"
#include "layout/metrics.h"
#include "layout/solve/solver.h"
#include "layout/space/space.h"

namespace oddsmith::layout {
namespace {

Blueprint blueprintOf(const Source& source, const Monitor& monitor, const Generator* earlier)
{
    const auto* before = dynamic_cast<const LayoutGenerator*>(earlier);
    return {withSettings(readLayout(source), source.settings), source.path, monitor,
            before != nullptr ? &before->blueprint() : nullptr};
}

class LayoutSampler : public Sampler {
public:
    explicit LayoutSampler(const Blueprint& blueprint) : mSolver(blueprint) {}

    Sample draw(Random& random, const Monitor& monitor) override
    {
        const Outcome outcome = mSolver.solve(random, monitor, {});
        if (const auto* impasse = std::get_if<Impasse>(&outcome))
            throw impasse->failure();
        return sampleOf(std::get<MapPointer>(outcome));
    }

private:
    Solver mSolver;
};

} // namespace

Blueprint::Blueprint(Layout layout, std::filesystem::path path, const Monitor& monitor,
                     const Blueprint* earlier)
    : mLayout(std::move(layout)), mPath(std::move(path))
{
    const SpaceSpec& spec = mLayout.space;
    // A file that the space names may have changed since.
    const bool same = earlier != nullptr && earlier->mLayout.space == spec && spec.file.empty() &&
                      spec.mask.empty();
    for (const int cell : spec.without) {
        if (cell < 0)
            throw Failure(
                Ending::Fault, spec.provenance.place,
                phrase("cell %1 is painted out, but lies off the grid", cellText(spec, cell)));
    }
    mSpace = same ? earlier->mSpace : buildSpace(spec, mPath, monitor);
    if (std::vector<Diagnostic> mistakes = mistakesIn(mLayout, *mSpace); !mistakes.empty())
        throw Failure(Ending::Fault, std::move(mistakes));
    for (const PlanPath& each : plansOf(mLayout)) {
        const Plan& plan = planAt(mLayout, each);
        screenRules({withPlainSpaces(plan.rules), plan.rulesAt.place});
    }
}

Outcome solve(const Blueprint& blueprint, Random& random, const Monitor& monitor,
              const SolveOptions& options)
{
    Solver solver(blueprint);
    if (auto impasse = solver.refuteQuickly(monitor))
        return std::move(*impasse);
    return solver.solve(random, monitor, options);
}

LayoutGenerator::LayoutGenerator(const Source& source, const Monitor& monitor,
                                 const Generator* earlier)
    : mBlueprint(blueprintOf(source, monitor, earlier))
{
    if (const auto impasse = Solver(mBlueprint).refuteQuickly(monitor))
        throw impasse->failure();
}

const std::vector<Metric>& LayoutGenerator::metrics() const
{
    return layoutMetrics();
}

Method LayoutGenerator::method() const
{
    return {Guarantee::Valid, phrase("Search and proof"),
            phrase("Local search lays the regions out, and a SAT solver takes turns with it on "
                   "small, tight problems. Each layout is checked against every constraint.")};
}

std::vector<Diagnostic> LayoutGenerator::warnings() const
{
    return warningsOf(mBlueprint.layout());
}

std::unique_ptr<Sampler> LayoutGenerator::sampler() const
{
    return std::make_unique<LayoutSampler>(mBlueprint);
}

std::string aspOf(const Source& source, const Monitor& monitor)
{
    const Blueprint blueprint = blueprintOf(source, monitor, nullptr);
    const Lowered lowered = lower(blueprint.layout(), {}, groundOf(*blueprint.space()));
    return aspProgram(lowered.problem, lowered.rules);
}

} // namespace oddsmith::layout

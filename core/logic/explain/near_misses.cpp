#include "logic/explain/near_misses.h"

#include <algorithm>
#include <map>
#include <set>

namespace oddsmith::logic {
namespace {

/// Places in the order in which a search finds them.
struct Region {
    explicit Region(Term first) { add(first); }

    void add(Term place)
    {
        if (members.insert(place).second)
            places.push_back(place);
    }

    std::vector<Term> places;
    std::set<Term> members;
};

Region reachedFrom(Term start, Term step, const Terms& terms, Derivations& worlds)
{
    Region region(start);
    for (std::size_t next = 0; next < region.places.size(); ++next) {
        for (const Term leaving : worlds.stepsFrom(step, region.places[next]))
            region.add(terms.argument(leaving, 2));
    }
    return region;
}

/// The steps that would lead from what a closure reaches into the region around its target.
NearMisses cutOfClosure(Term goal, const Closure& closure, Terms& terms, Derivations& world,
                        Derivations& allWorlds, Unifier& unifier)
{
    Frame frame = emptyFrame(terms.variableLimit(closure.head));
    unifier.unify(frame, closure.head, goal);
    const Term step = unifier.resolve(frame, closure.step);
    const Term from = unifier.resolve(frame, closure.from);
    const Term to = unifier.resolve(frame, closure.to);
    const Region reached = reachedFrom(from, step, terms, world);
    if (reached.members.contains(to))
        return {};

    std::map<Term, std::vector<Term>> arrivals;
    for (const Term place : reachedFrom(from, step, terms, allWorlds).places) {
        for (const Term leaving : allWorlds.stepsFrom(step, place))
            arrivals[terms.argument(leaving, 2)].push_back(leaving);
    }
    NearMisses misses;
    Region cutOff(to);
    for (std::size_t next = 0; next < cutOff.places.size(); ++next) {
        for (const Term arrival : arrivals[cutOff.places[next]]) {
            const Term origin = terms.argument(arrival, 1);
            if (reached.members.contains(origin))
                std::ranges::copy(allWorlds.instancesOf(arrival),
                                  std::back_inserter(misses.instances));
            else
                cutOff.add(origin);
        }
    }
    misses.formCut = !misses.instances.empty();
    return misses;
}

/// The calls of its own predicate that an instance makes, and that fail in the world.
std::vector<Term> failingRecursions(const Instance& instance, Terms& terms, Derivations& world,
                                    Unifier& unifier)
{
    std::vector<Term> failing;
    for (const Term written : terms.operands(instance.clause.statement->body, ","_atom)) {
        if (written.isVariable() ||
            predicateKey(terms, written) != predicateKey(terms, instance.clause.head))
            continue;
        const Term call = unifier.canonical(world.frameOf(instance), written);
        if (terms.isGround(call) && world.answers(call, {}).empty())
            failing.push_back(call);
    }
    return failing;
}

} // namespace

NearMisses findNearMisses(Term goal, const Program& program, Terms& terms, Derivations& world,
                          Derivations& allWorlds, Unifier& unifier)
{
    const std::vector<Term> possible = allWorlds.answers(goal, {});
    if (possible.empty())
        return {};
    const Predicate* predicate = program.own.find(predicateKey(terms, goal));
    if (predicate != nullptr && predicate->closure) {
        if (!terms.isGround(goal))
            return {};
        world.answers(goal, {});
        return cutOfClosure(goal, *predicate->closure, terms, world, allWorlds, unifier);
    }

    // That a cell is not reached because its neighbour is not explains nothing, so go on to that.
    NearMisses misses;
    Region cutOff(possible.front());
    for (const Term answer : possible)
        cutOff.add(answer);
    for (std::size_t next = 0; next < cutOff.places.size(); ++next) {
        for (const Instance& instance : allWorlds.instancesOf(cutOff.places[next])) {
            const std::vector<Term> failing = failingRecursions(instance, terms, world, unifier);
            if (failing.empty())
                misses.instances.push_back(instance);
            for (const Term call : failing)
                cutOff.add(call);
        }
    }
    misses.formCut = cutOff.places.size() > possible.size() && !misses.instances.empty();
    return misses;
}

} // namespace oddsmith::logic

#include "logic/picture/lattice.h"
#include "logic/picture/sketch.h"
#include "logic/syntax/printer.h"

#include <algorithm>
#include <set>

namespace oddsmith::logic {
namespace {

using Kind = Sketch::Kind;
using Atoms = std::span<const GroundAtom>;

class Guesser {
public:
    explicit Guesser(Model& model)
        : mTerms(model.terms), mCircuit(model.problem.circuit), mQueries(model.queries)
    {
        // The queries are sorted, so each predicate's atoms lie together.
        for (auto first = mQueries.begin(); first != mQueries.end();) {
            const auto last = std::find_if(first, mQueries.end(), [&](const GroundAtom& atom) {
                return predicateKey(mTerms, atom.term) != predicateKey(mTerms, first->term);
            });
            mPredicates.emplace_back(first, last);
            first = last;
        }
        std::ranges::stable_sort(mPredicates, std::greater<>(), &Atoms::size);
        findGuards();
    }

    Sketch run()
    {
        for (const auto guess : {&Guesser::maze, &Guesser::grid, &Guesser::graph}) {
            if (auto sketch = (this->*guess)())
                return std::move(*sketch);
        }
        return {};
    }

private:
    void findGuards()
    {
        for (int gate = 0; gate < mCircuit.size(); ++gate) {
            if (mCircuit[gate].kind != GateKind::Network)
                continue;
            for (const Literal guard : mCircuit.inputs(gate)) {
                mGuards[guard.gate()] = guard;
                if (mCircuit[guard.gate()].kind == GateKind::Outcome && !guard.negated())
                    mGuardedChoices.number(mCircuit[guard.gate()].first);
                if (mCircuit.networkAt(gate).undirected)
                    mTwoWay.number(guard.gate());
            }
        }
    }

    /// Whether an atom shuts a way that the program's own reachability uses; nothing if unknown.
    [[nodiscard]] std::optional<bool> blocks(Literal literal) const
    {
        if (literal.constant())
            return std::nullopt;
        if (const Literal* guard = mGuards.find(literal.gate()))
            return *guard != literal;
        const Gate& gate = mCircuit[literal.gate()];
        if (gate.kind == GateKind::Outcome && mGuardedChoices.find(gate.first) != nullptr)
            return !literal.negated();
        return std::nullopt;
    }

    /// `p(A, B)` or `p(X1, Y1, X2, Y2)`, either of them perhaps followed by a value.
    std::vector<Sketch::Link> linksOf(Atoms atoms)
    {
        const int arity = mTerms.arity(atoms.front().term);
        if (arity < 2 || arity > 5)
            return {};
        const auto valueOf = [&](const GroundAtom& atom) {
            return arity % 2 == 1 ? mTerms.argument(atom.term, arity - 1) : "true"_atom;
        };
        KeyedList<bool> blocking;
        for (const GroundAtom& atom : atoms) {
            if (const auto known = blocks(atom.literal))
                blocking[valueOf(atom).bits()] = *known;
        }

        std::vector<Sketch::Link> links;
        for (const GroundAtom& atom : atoms) {
            const auto part = [&](int i) { return mTerms.argument(atom.term, i); };
            const auto end = [&](int i) {
                return arity < 4 ? part(i)
                                 : mTerms.compound(","_atom, {part(2 * i), part(2 * i + 1)});
            };
            const Term value = valueOf(atom);
            const bool* known = blocking.find(value.bits());
            const bool off = value == Term::small(0) || value == "false"_atom;
            const bool on = value == Term::small(1) || value == "true"_atom;
            if (!mTerms.isGround(atom.term) ||
                (known == nullptr && !off && !on && value != valueOf(atoms.front())))
                return {};
            links.push_back({end(0), end(1), atom, known != nullptr ? *known : off});
        }
        return links;
    }

    std::optional<Sketch> maze()
    {
        for (const Atoms atoms : mPredicates) {
            Sketch sketch{Kind::Maze, linksOf(atoms)};
            const auto lattice = latticeOf(mTerms, sketch.links);
            if (!lattice || std::min(lattice->width, lattice->height) < 2 ||
                sketch.links.size() < 4 ||
                2 * std::ssize(sketch.links) < std::int64_t{lattice->width} * lattice->height)
                continue;
            addMarks(sketch, lattice->cells.size());
            return sketch;
        }
        return std::nullopt;
    }

    /// Atoms of one argument mark their place, unless they would mark nearly every place.
    void addMarks(Sketch& sketch, std::size_t placeCount) const
    {
        const auto everywhere = [&](const GroundAtom& atom) {
            const GateKind kind = mCircuit[atom.literal.gate()].kind;
            return kind == GateKind::Path || kind == GateKind::Member || kind == GateKind::True;
        };
        for (const Atoms atoms : mPredicates) {
            const auto common = static_cast<std::size_t>(std::ranges::count_if(atoms, everywhere));
            if (mTerms.arity(atoms.front().term) != 1 || 2 * common > placeCount)
                continue;
            for (const GroundAtom& atom : atoms) {
                sketch.marks.push_back({mTerms.argument(atom.term, 0),
                                        mTerms.text(mTerms.name(atom.term)), atom.literal});
            }
        }
    }

    /// `p(X, Y)` or `p(c(X, Y))`, perhaps followed by a value.
    [[nodiscard]] std::optional<Sketch::Tile> tileOf(const GroundAtom& atom) const
    {
        const std::vector<Term> parts = mTerms.arguments(atom.term);
        const bool spread = parts.size() >= 2 && parts[0].isSmall() && parts[1].isSmall();
        const std::size_t used = spread ? 2 : 1;
        if (parts.empty() || parts.size() > used + 1)
            return std::nullopt;
        const auto at = spread ? Sketch::Point{parts[0].smallValue(), parts[1].smallValue()}
                               : coordinatesOf(mTerms, parts[0]);
        const Term label = parts.size() > used ? parts.back() : mTerms.name(atom.term);
        if (!at || (parts.size() > used && !spread && coordinatesOf(mTerms, label)))
            return std::nullopt;
        return Sketch::Tile{*at, plainText(mTerms, label), atom.literal};
    }

    [[nodiscard]] std::optional<Sketch> grid()
    {
        Sketch sketch{Kind::Grid};
        std::set<Sketch::Point> points;
        for (const Atoms atoms : mPredicates) {
            for (const GroundAtom& atom : atoms) {
                if (auto tile = tileOf(atom)) {
                    points.insert(tile->at);
                    sketch.tiles.push_back(std::move(*tile));
                }
            }
        }
        const auto box = boxAround(std::vector(points.begin(), points.end()));
        // A relation between numbered things fills a square too, but seldom its diagonal.
        const bool diagonal = std::ranges::any_of(points, [](auto at) { return at.x == at.y; });
        if (!box || std::min(box->width, box->height) < 2 || !diagonal ||
            5 * std::ssize(points) < 3 * std::int64_t{box->width} * box->height)
            return std::nullopt;
        return sketch;
    }

    std::optional<Sketch> graph()
    {
        for (const Atoms atoms : mPredicates) {
            Sketch sketch{Kind::Arrows, linksOf(atoms)};
            std::set<Term> starts;
            std::set<Term> ends;
            for (const Sketch::Link& link : sketch.links) {
                starts.insert(link.from);
                ends.insert(link.to);
            }
            const auto alsoEnds = [&](Term start) { return ends.contains(start); };
            if (sketch.links.size() < 3 || starts.size() < 2 ||
                std::ranges::none_of(starts, alsoEnds))
                continue;
            if (std::ranges::any_of(atoms, [&](const GroundAtom& atom) {
                    return !atom.literal.constant() && mTwoWay.find(atom.literal.gate()) != nullptr;
                }))
                sketch.kind = Kind::Graph;
            addMarks(sketch, starts.size());
            return sketch;
        }
        return std::nullopt;
    }

    Terms& mTerms;
    const Circuit& mCircuit;
    const std::vector<GroundAtom>& mQueries;
    std::vector<Atoms> mPredicates; ///< Those with the most atoms come first.
    KeyedList<Literal> mGuards;     ///< By gate.
    Numbering mGuardedChoices;
    Numbering mTwoWay;
};

} // namespace

Sketch guessedSketch(Model& model)
{
    return Guesser(model).run();
}

} // namespace oddsmith::logic

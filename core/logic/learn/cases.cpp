#include "logic/learn/cases.h"

#include "logic/learn/subject.h"
#include "logic/logic_sample.h"
#include "logic/picture/maze_picture.h"

#include <algorithm>
#include <map>

namespace oddsmith::logic {
namespace {

using AtomNumbers = std::map<std::string, int>;

std::map<std::string, Literal> literalsByName(const Model& model)
{
    std::map<std::string, Literal> literals;
    for (std::size_t query = 0; query < model.queries.size(); ++query)
        literals.emplace(model.queryNames[query], model.queries[query].literal);
    return literals;
}

int numberOf(const std::string& atom, const Place& place, StatedExamples& stated,
             AtomNumbers& numbers)
{
    const auto [entry, fresh] = numbers.try_emplace(atom, static_cast<int>(stated.atoms.size()));
    if (fresh)
        stated.atoms.push_back({atom, place});
    return entry->second;
}

/// The heads of each instance of a disjunction that has `t(...)` and leaves no room for none.
std::vector<std::vector<std::string>> exhaustiveAlternatives(const Model& model)
{
    std::vector<std::vector<std::string>> result;
    for (int choice = 0; choice < model.choices.size(); ++choice) {
        const std::vector<Statement::Head>& heads = model.choices[choice].statement->heads;
        const auto marks = std::ranges::count_if(heads, [&](const Statement::Head& head) {
            return head.probability && isLearnable(model.terms, *head.probability);
        });
        if (marks < 2 || model.problem.priors[choice].back() > 0 ||
            model.choices[choice].statement->body == "true"_atom)
            continue;
        std::vector<std::string>& atoms = result.emplace_back();
        for (std::size_t head = 0; head < heads.size(); ++head)
            atoms.push_back(headOf(model, model.choices[choice], head));
    }
    return result;
}

/// ProbLog's reading: an example that denies all alternatives but one, and is silent on that one,
/// means that it holds. Returns those claims for each example.
std::vector<std::vector<StatedExamples::Claim>> impliedClaims(StatedExamples& stated,
                                                              const Model& model)
{
    AtomNumbers numbers;
    for (const StatedExamples::Atom& atom : stated.atoms)
        numbers.emplace(atom.text, numbers.size());
    const auto alternatives = exhaustiveAlternatives(model);
    std::vector<std::vector<StatedExamples::Claim>> implied;
    for (const StatedExamples::Example& example : stated.examples) {
        std::map<std::string, bool> values;
        for (const StatedExamples::Claim claim : example.claims)
            values[stated.atoms[claim.atom].text] = claim.holds;
        const auto denied = [&](const std::string& atom) {
            const auto found = values.find(atom);
            return found != values.end() && !found->second;
        };
        implied.emplace_back();
        for (const std::vector<std::string>& atoms : alternatives) {
            const auto left = std::ranges::find_if_not(atoms, denied);
            if (std::ranges::count_if(atoms, denied) + 1 == std::ssize(atoms) &&
                !values.contains(*left))
                implied.back().push_back({numberOf(*left, example.place, stated, numbers)});
        }
    }
    return implied;
}

std::optional<std::vector<Literal>> literalsOf(const MazeFigure& drawing, const MazePicture& maze,
                                               const Problem& problem)
{
    const auto frame = std::get<MazeFigure>(maze.ofDistribution([](int) { return 0.0; }));
    if (drawing.width != frame.width || drawing.height != frame.height)
        return std::nullopt;
    std::map<std::pair<int, int>, double> drawn;
    for (const MazeFigure::Passage& passage : drawing.passages)
        drawn[std::minmax(passage.from, passage.to)] = passage.odds;

    std::vector<Literal> seen;
    for (const QueryList::Way& way : maze.ways()) {
        const auto passage = drawn.extract(std::minmax(way.from, way.to));
        const double odds = passage ? passage.mapped() : 0;
        if (odds <= 0 || odds >= 1)
            seen.push_back(odds > 0 ? problem.queries[way.query] : ~problem.queries[way.query]);
    }
    if (std::ranges::any_of(drawn, [](const auto& unknown) { return unknown.second >= 1; }))
        seen.push_back(Literal::never());
    return seen;
}

} // namespace

Model modelAsking(const Source& source, std::span<const StatedExamples::Atom> atoms,
                  const Monitor& monitor)
{
    Source asking = source;
    asking.text += '\n';
    const auto ownLines = std::ranges::count(asking.text, '\n');
    for (const StatedExamples::Atom& atom : atoms)
        asking.text += "query((" + atom.text + ")).\n";
    try {
        return buildModel(asking, monitor);
    } catch (const Failure& failure) {
        std::vector<Diagnostic> diagnostics = failure.diagnostics();
        for (Diagnostic& diagnostic : diagnostics) {
            const auto atom = diagnostic.place.line - ownLines - 1;
            if (diagnostic.place.file == source.path.string() && atom >= 0 &&
                atom < std::ssize(atoms))
                diagnostic.place = atoms[atom].place;
        }
        throw Failure(failure.ending(), std::move(diagnostics));
    }
}

Cases casesOf(StatedExamples stated, const Source& source, const Model& model,
              const Monitor& monitor)
{
    Cases result;
    auto literals = literalsByName(model);
    const auto widen = [&] {
        if (std::ranges::all_of(stated.atoms,
                                [&](const auto& atom) { return literals.contains(atom.text); }))
            return;
        result.widened = std::make_unique<Model>(modelAsking(source, stated.atoms, monitor));
        literals = literalsByName(*result.widened);
    };
    widen();
    std::vector<std::vector<StatedExamples::Claim>> implied(stated.examples.size());
    if (!stated.listsAllTruths) {
        implied = impliedClaims(stated, result.widened ? *result.widened : model);
        widen();
    }

    const auto literalOf = [&](const std::string& atom) {
        const auto found = literals.find(atom);
        return found != literals.end() ? found->second : Literal::never();
    };
    std::vector<Literal> ofAtoms;
    AtomNumbers numbers;
    for (const StatedExamples::Atom& atom : stated.atoms)
        numbers.emplace(atom.text, numbers.size());
    std::vector<int> asked;
    for (std::size_t query = 0; stated.listsAllTruths && query < model.queries.size(); ++query)
        asked.push_back(numberOf(model.queryNames[query], {}, stated, numbers));
    for (const StatedExamples::Atom& atom : stated.atoms)
        ofAtoms.push_back(literalOf(atom.text));

    for (const StatedExamples::Example& example : stated.examples) {
        const std::size_t index = result.cases.size();
        Case& added =
            result.cases.emplace_back(Case{example.place, phrase("example %1", index + 1)});
        std::vector<bool> named(ofAtoms.size());
        for (const StatedExamples::Claim claim : example.claims) {
            added.seen.push_back(claim.holds ? ofAtoms[claim.atom] : ~ofAtoms[claim.atom]);
            named[claim.atom] = true;
        }
        for (const int atom : asked) {
            if (!named[atom])
                added.seen.push_back(~ofAtoms[atom]);
        }
        for (const StatedExamples::Claim claim : implied[index])
            added.presumed.push_back(ofAtoms[claim.atom]);
    }
    return result;
}

StatedExamples statedBy(std::span<const Sample> samples, const Source& source)
{
    StatedExamples stated{.listsAllTruths = true};
    AtomNumbers numbers;
    const Place place{source.path.string()};
    for (const Sample& sample : samples) {
        const auto* content = dynamic_cast<const LogicSample*>(sample.content.get());
        if (content == nullptr)
            throw Failure(Ending::Usage, place,
                          phrase("a logic program learns only from samples of logic programs"));
        StatedExamples::Example example{place};
        const std::vector<std::string>& names = content->legend().atomNames;
        for (std::size_t atom = 0; atom < names.size(); ++atom) {
            if (content->truths()[atom])
                example.claims.push_back({numberOf(names[atom], place, stated, numbers)});
        }
        stated.examples.push_back(std::move(example));
    }
    return stated;
}

Cases casesOf(std::span<const Figure> drawings, const Source& source,
              const LogicGenerator& generator, std::vector<Diagnostic>& notes)
{
    const Place place{source.path.string()};
    const auto* maze = dynamic_cast<const MazePicture*>(&generator.picture());
    if (maze == nullptr)
        throw Failure(Ending::Usage, place,
                      phrase("this program makes no mazes, so it cannot learn from drawn ones"));
    Cases result;
    int number = 0;
    for (const Figure& figure : drawings) {
        Phrase name = phrase("drawing %1", ++number);
        const auto* drawing = std::get_if<MazeFigure>(&figure);
        auto seen = drawing != nullptr ? literalsOf(*drawing, *maze, generator.model().problem)
                                       : std::nullopt;
        if (seen)
            result.cases.push_back({place, std::move(name), std::move(*seen)});
        else
            notes.push_back({Severity::Warning, place,
                             phrase("%1 is left out: it is not a maze of this size", name)});
    }
    return result;
}

} // namespace oddsmith::logic

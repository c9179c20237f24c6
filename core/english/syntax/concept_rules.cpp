// Rules about kinds and adjectives, and the tests of them.

#include "base/sorting.h"
#include "base/spelling.h"
#include "english/syntax/draft.h"
#include "english/syntax/inflection.h"

#include <algorithm>

namespace oddsmith::english {
namespace {

using namespace statement;

/// The most links that lead on from a kind, in one direction.
int stepsFrom(const Ontology& ontology, ConceptId kind, std::vector<ConceptId> Concept::*links)
{
    int steps = -1;
    for (std::vector<ConceptId> rank{kind}; !rank.empty(); ++steps) {
        std::vector<ConceptId> next;
        for (const ConceptId each : rank)
            std::ranges::copy(ontology.concepts[each].*links, std::back_inserter(next));
        sortDistinct(next);
        rank = std::move(next);
    }
    return steps;
}

void addSubkind(Draft& draft, const Said& said, const Item& item, const NounPhrase& parent)
{
    Ontology& ontology = draft.ontology;
    const ConceptId child = draft.resolve(said, item).id;
    if (ontology.isA(parent.kind, child))
        said.line->fail(item.words,
                        phrase("this would make '%1' a kind of itself", textOf(item.words)));
    constexpr int deepestKind = 100;
    if (stepsFrom(ontology, parent.kind, &Concept::parents) +
            stepsFrom(ontology, child, &Concept::children) >=
        deepestKind)
        said.line->fail(item.words, phrase("kinds can be nested %1 deep at most", deepestKind));
    if (std::ranges::count(ontology.concepts[child].parents, parent.kind) == 0) {
        ontology.subkinds.push_back({child, parent.kind, item.weight, said.sentence});
        ontology.concepts[child].parents.push_back(parent.kind);
        ontology.concepts[parent.kind].children.push_back(child);
    } else if (item.weight.written) {
        *std::ranges::find_if(ontology.subkinds, [&](const Subkind& link) {
            return link.child == child && link.parent == parent.kind;
        }) = {child, parent.kind, item.weight, said.sentence};
    }
    for (const Literal modifier : parent.modifiers)
        ontology.implications.push_back({{child, {}}, modifier, said.sentence});
    if (item.share)
        ontology.promises.push_back(
            {{parent.kind, {}}, {child}, *item.share, Promise::Wording::Percentage, said.sentence});
}

/// A tabby that is a kind of cat and a kind of animal would be two kinds of animal at once.
void dropShortcuts(Ontology& ontology)
{
    std::erase_if(ontology.subkinds, [&](const Subkind& link) {
        std::vector<ConceptId>& parents = ontology.concepts[link.child].parents;
        const bool isShortcut = std::ranges::any_of(parents, [&](ConceptId other) {
            return other != link.parent && ontology.isA(other, link.parent);
        });
        if (isShortcut) {
            std::erase(parents, link.parent);
            std::erase(ontology.concepts[link.parent].children, link.child);
        }
        return isShortcut;
    });
}

/// What an item says: "a tall sailor" says two things.
std::vector<Literal> literalsOf(Draft& draft, const Said& said, const Item& item)
{
    if (!isAmong(item.article, "a an") || draft.lexicon.findConcept(item.words))
        return {draft.resolve(said, item)};
    NounPhrase what = draft.resolve(said, Noun{item.words, true, true});
    if (item.negated)
        said.line->fail(item.written, phrase("only one kind or adjective can be denied at a time"));
    what.modifiers.insert(what.modifiers.begin(), Literal{what.kind});
    return what.modifiers;
}

/// An item that is a kind from another tree is most likely an adjective with a kind's name.
void checkKind(Draft& draft, const Said& said, const Item& item, ConceptId id, ConceptId subject)
{
    const Ontology& ontology = draft.ontology;
    const Concept& kind = ontology.concepts[id];
    if (!kind.isKind || areRelated(ontology, id, subject))
        return;
    const bool isWrittenAsNoun =
        !item.article.empty() || (keyOf(item.words) != keyOf(kind.name) && !looksPlural(kind.name));
    const Sentence& other = ontology.sentences[kind.sentence];
    if (!isWrittenAsNoun)
        said.line->fail(item.words, phrase("'%1' is ambiguous: it is an adjective here, and a kind "
                                           "in '%2' on line %3; rename one of them",
                                           textOf(item.words), other.text, other.place.line));
    if (!item.negated)
        draft.warn(said.line->place(item.words),
                   phrase("no %1 can be %3 %2, since the two kinds are unrelated; did you mean 'is "
                          "a kind of %2'?",
                          ontology.concepts[subject].name, kind.name, articleFor(kind.name)));
}

void addFacts(Draft& draft, const Said& said, const Predication& predication, int index)
{
    mark(predication.subject.words, PartOfSpeech::Name);
    for (const Item& item : predication.items) {
        for (const Literal literal : literalsOf(draft, said, item)) {
            NamedIndividual& named = draft.ontology.individuals[index];
            if (literal.positive && draft.ontology.isA(literal.id, named.kind))
                named.kind = literal.id;
            else
                named.facts.push_back({literal, said.sentence});
        }
    }
}

/// Lets the subject have an adjective that a share or a count speaks of.
void offer(Ontology& ontology, const NounPhrase& subject, ConceptId id, SentenceId sentence)
{
    if (!ontology.concepts[id].isKind)
        ontology.traits.push_back({subject, id, sentence});
}

void addChoice(Draft& draft, const Said& said, const Predication& predication,
               const NounPhrase& subject)
{
    Ontology& ontology = draft.ontology;
    Choice choice{subject, {}, predication.bounds.least, predication.bounds.most, said.sentence};
    for (const Item& item : predication.items) {
        const Literal literal = draft.resolve(said, item);
        checkKind(draft, said, item, literal.id, subject.kind);
        if (std::ranges::count(choice.options, literal, &Choice::Option::literal) > 0) {
            draft.warn(said.line->place(item.written),
                       phrase("'%1' is in this list twice; to make it likelier, write '%1 (2)'",
                              textOf(item.written)));
            continue;
        }
        choice.options.push_back({literal, item.weight});
        if (item.share)
            ontology.promises.push_back(
                {subject, literal, *item.share, Promise::Wording::Percentage, said.sentence});
    }
    choice.most = std::min(choice.most, static_cast<int>(choice.options.size()));
    const Choice::Option& first = choice.options.front();
    if (choice.options.size() == 1 && choice.least == 0 && choice.most == 1 &&
        !first.weight.written)
        offer(ontology, subject, first.literal.id, said.sentence);
    else
        ontology.choices.push_back(std::move(choice));
}

void warnOfWording(Draft& draft, const Said& said, const Predication& predication)
{
    constexpr std::size_t mostWordsOfAnAdjective = 7;
    for (const Item& item : predication.items) {
        const auto halves = splitAt(item.words, {"."});
        if (halves && !halves->after.empty() && halves->before.back().length > 3)
            draft.warn(said.line->place(item.words),
                       phrase("'%1' is read as one adjective; should the full stop be a comma?",
                              textOf(item.words)));
        else if (item.words.size() > mostWordsOfAnAdjective)
            draft.warn(said.line->place(item.words),
                       phrase("'%1' is read as one adjective; to say several things, use commas "
                              "or more sentences",
                              textOf(item.words)));
    }
    if (predication.mode != Predication::Mode::Choice || predication.items.size() != 2 ||
        predication.bounds.least != 1 || predication.bounds.most != 1)
        return;
    const Words joint(predication.items[1].written.data() - 1, 1);
    if (joint[0].key == "and")
        draft.warn(
            said.line->place(joint),
            phrase("in a list, 'and' picks one, as 'or' does; for both, write 'both %1 and %2'",
                   textOf(predication.items[0].written), textOf(predication.items[1].written)));
}

/// The phrase without its last modifier and that modifier, or else the kind's parent and the kind.
std::pair<NounPhrase, Literal> splitOffLast(const Ontology& ontology, NounPhrase whole)
{
    if (whole.modifiers.empty())
        return {{ontology.lineage(whole.kind).back(), {}}, {whole.kind}};
    const Literal last = whole.modifiers.back();
    whole.modifiers.pop_back();
    return {whole, last};
}

} // namespace

void addKinds(Draft& draft, const std::vector<Said>& statements, const Monitor& monitor)
{
    for (const Said& said : statements) {
        monitor.check();
        if (const auto* kinds = std::get_if<KindsOf>(&said.statement)) {
            draft.attempt([&] {
                const NounPhrase parent = draft.resolve(said, kinds->parent);
                for (const Item& child : kinds->children)
                    addSubkind(draft, said, child, parent);
            });
        }
    }
    dropShortcuts(draft.ontology);
}

void addRule(Draft& draft, const Said& said, const Predication& predication)
{
    Ontology& ontology = draft.ontology;
    const Words words = predication.subject.words;
    const auto named =
        predication.subject.determined ? std::nullopt : draft.lexicon.findName(words);
    warnOfWording(draft, said, predication);
    if (named && predication.mode == Predication::Mode::Always)
        return addFacts(draft, said, predication, *named);
    if (predication.mayBeName && !named && draft.lexicon.parses(ontology, words).empty())
        said.line->fail(words,
                        phrase("no sentence says what '%1' is; for an individual, add '%1 is "
                               "a ...', and for a kind, start with 'a' or 'every'",
                               textOf(words)));

    const NounPhrase subject = draft.resolve(said, predication.subject);
    if (predication.mode == Predication::Mode::Choice)
        return addChoice(draft, said, predication, subject);
    if (predication.mode == Predication::Mode::Always) {
        for (const Item& item : predication.items) {
            for (const Literal literal : literalsOf(draft, said, item)) {
                checkKind(draft, said, item, literal.id, subject.kind);
                ontology.implications.push_back({subject, literal, said.sentence});
            }
        }
        return;
    }
    const Literal literal = draft.resolve(said, predication.items[0]);
    checkKind(draft, said, predication.items[0], literal.id, subject.kind);
    offer(ontology, subject, literal.id, said.sentence);
    if (predication.mode == Predication::Mode::Share)
        ontology.promises.push_back(
            {subject, literal, predication.probability, predication.wording, said.sentence});
    else
        ontology.castCounts.push_back(
            {subject, literal, predication.bounds.least, predication.bounds.most, said.sentence});
}

void addRule(Draft& draft, const Said& said, const ThereIs& thereIs)
{
    const auto [subject, literal] =
        splitOffLast(draft.ontology, draft.resolve(said, thereIs.subject));
    draft.ontology.castCounts.push_back(
        {subject, literal, thereIs.bounds.least, thereIs.bounds.most, said.sentence});
}

void addRule(Draft& draft, const Said& said, const Rarity& rarity)
{
    Ontology& ontology = draft.ontology;
    const Words words = rarity.subject.words;
    const bool isKind = !draft.lexicon.parses(ontology, words).empty();
    if (draft.lexicon.findVerb(isKind ? verbsWithGerund(textOf(words))
                                      : plainVerbs(words, false)) &&
        !rarity.subject.determined) {
        ontology.verbs[draft.resolveVerb(said, words)].frequency = {rarity.probability,
                                                                    said.sentence};
        return;
    }
    const Place place = said.line->place(rarity.words);
    if (!isKind && !draft.lexicon.findName(words))
        return draft.warn(
            said.line->place(words),
            phrase("this has no effect, since no other sentence mentions '%1'", textOf(words)));

    const NounPhrase subject = draft.resolve(said, rarity.subject);
    const std::vector<ConceptId> parents = ontology.concepts[subject.kind].parents;
    const std::optional<ConceptId> adjective = draft.lexicon.findConcept(rarity.words);
    const auto promise = [&](const NounPhrase& among, Literal literal) {
        ontology.promises.push_back(
            {among, literal, rarity.probability, Promise::Wording::Frequency, said.sentence});
    };
    if (adjective && (parents.empty() || !subject.modifiers.empty())) {
        mark(rarity.words, PartOfSpeech::Adjective);
        ontology.implications.push_back({subject, {*adjective}, said.sentence});
    } else if (!subject.modifiers.empty()) {
        const auto [among, literal] = splitOffLast(ontology, subject);
        promise(among, literal);
    } else if (parents.empty()) {
        draft.warn(place, phrase("this has no effect, since '%1' is not a kind of anything",
                                 ontology.concepts[subject.kind].name));
    } else {
        for (const ConceptId parent : parents)
            promise({parent, {}}, {subject.kind});
        if (adjective)
            draft.warn(place,
                       phrase("'%1' is ambiguous: it is read as how often %2 turn up; for the "
                              "adjective, write 'always %1'",
                              textOf(rarity.words), ontology.concepts[subject.kind].plural));
    }
}

void addRule(Draft& draft, const Said& said, const Testing& testing)
{
    Ontology& ontology = draft.ontology;
    std::vector<NounPhrase> subjects;
    for (const Noun& noun : testing.subjects) {
        const NounPhrase subject = draft.resolve(said, noun);
        for (const ConceptId kind : ontology.family(subject.kind)) {
            if (testing.everyKind ? ontology.concepts[kind].children.empty() : kind == subject.kind)
                subjects.push_back({kind, subject.modifiers});
        }
    }
    for (const NounPhrase& subject : subjects) {
        std::string text = said.line->raw(said.line->sentence());
        if (subjects.size() > 1 || testing.everyKind)
            text = capitalised(ontology.words(subject, true)) +
                   (testing.shouldExist ? " should exist" : " should not exist");
        ontology.tests.push_back({subject, testing.shouldExist, text, said.sentence});
    }
}

void addRule(Draft& draft, const Said& said, const DoNotMention& hiding)
{
    for (const Item& item : hiding.adjectives) {
        Concept& hidden = draft.ontology.concepts[draft.resolve(said, item).id];
        if (hidden.isKind)
            draft.warn(
                said.line->place(item.words),
                phrase("'%1' is a kind, which cannot be hidden; to leave out its line, write "
                       "'Do not print %2'",
                       hidden.name, hidden.plural));
        else
            hidden.silent = true;
    }
}

void addRule(Draft& draft, const Said& said, const DoNotPrint& muting)
{
    const ConceptId kind = draft.resolve(said, muting.kind).kind;
    draft.ontology.concepts[kind].silent = true;
}

void warnOfSlips(Draft& draft, const Monitor& monitor)
{
    const Ontology& ontology = draft.ontology;
    std::set<ConceptId> grounded; // Those that one mention is enough to explain.
    for (const Trait& trait : ontology.traits)
        grounded.insert(trait.adjective);
    for (const Choice& choice : ontology.choices) {
        for (const Choice::Option& option : choice.options)
            grounded.insert(option.literal.id);
    }
    for (const Part& part : ontology.parts)
        grounded.insert(part.what.kind);

    for (const auto& [id, count] : draft.mentions) {
        monitor.check();
        const Concept& lone = ontology.concepts[id];
        if (count > 1 || grounded.contains(id) || !lone.parents.empty() || !lone.children.empty())
            continue;
        const Place& place = ontology.sentences[lone.sentence].place;
        std::vector<std::string> others;
        for (const auto& [otherId, otherCount] : draft.mentions) {
            const Concept& other = ontology.concepts[otherId];
            const bool isFirm =
                otherCount > 1 || grounded.contains(otherId) || !other.parents.empty();
            if (isFirm && other.isKind == lone.isKind && lone.name.size() > 4)
                others.push_back(other.name);
        }
        const std::size_t space = lone.name.rfind(' ');
        const auto head = draft.lexicon.concepts.find(keyOf(lone.name.substr(space + 1)));
        if (lone.isKind && space != std::string::npos && head != draft.lexicon.concepts.end() &&
            ontology.concepts[head->second].isKind)
            draft.warn(place, phrase("'%1' is read as a new kind, unrelated to '%2', since no "
                                     "sentence brings in '%3'",
                                     lone.name, ontology.concepts[head->second].name,
                                     lone.name.substr(0, space)));
        else if (const auto near = nearestName(lone.name, others))
            draft.warn(place, phrase("no other sentence mentions '%1'; did you mean '%2'?",
                                     lone.name, *near));
    }
}

} // namespace oddsmith::english

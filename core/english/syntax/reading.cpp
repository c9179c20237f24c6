#include "english/syntax/reading.h"

#include "base/spelling.h"
#include "english/syntax/draft.h"
#include "english/syntax/forms.h"
#include "english/syntax/inflection.h"

#include <algorithm>
#include <map>
#include <set>
#include <tuple>
#include <utility>

namespace oddsmith::english {
namespace {

constexpr std::size_t mostExplained = 100;

void addRule(Draft& draft, const Said& /*said*/, const statement::Metadata& metadata)
{
    draft.ontology.*metadata.field = metadata.text;
}

void addRule(Draft& draft, const Said& said, const statement::Pressing& pressing)
{
    std::vector<Button>& buttons = draft.ontology.buttons;
    std::erase_if(buttons, [&](const Button& earlier) { return earlier.label == pressing.label; });
    buttons.push_back({pressing.label, pressing.command, said.sentence});
}

/// Where a sentence with no known verb goes wrong: at a mistyped keyword, or after its subject.
Diagnostic explainVerbless(const Draft& draft, Line& line)
{
    Words words = line.sentence();
    if (isAny(words[0], {"imagine", "test", "undo", "help", "stats", "decompile"}))
        return {Severity::Error, line.place(words.first(1)),
                phrase("'%1' is a command, which belongs at the prompt or on a button: Pressing "
                       "\"go\" means \"%2\"",
                       words[0].text, line.raw(words))};
    if (words.size() > 1)
        takeAny(words, {"a", "an", "all", "every", "the"});
    const std::size_t known = draft.lexicon.knownLength(words);
    const std::vector<std::string> verbs{"can",  "are",    "has",    "have",    "is",
                                         "must", "should", "cannot", "implies", "pressing"};
    const Words rest = words.subspan(std::min(std::max<std::size_t>(known, 1), words.size()));
    const std::string forms = nearestForms(line.sentence());
    for (std::size_t at = 0; at < rest.size(); ++at) {
        const auto near = rest[at].length > 1 ? nearestName(rest[at].key, verbs) : std::nullopt;
        if (near && !draft.lexicon.findConcept(rest.subspan(at, 1))) {
            std::string typed = std::exchange(rest[at].key, *near);
            const std::string mended = nearestForms(line.sentence());
            rest[at].key = std::move(typed);
            return {Severity::Error, line.place(rest.subspan(at, 1)),
                    phrase("reading stops at '%1'; did you mean '%2'? Nearest forms: %3",
                           rest[at].text, *near, mended)};
        }
    }
    if (rest.empty())
        return {
            Severity::Error, line.place(rest),
            phrase("the sentence ends where 'is', 'has', 'can' or 'must' should follow. Nearest "
                   "forms: %1",
                   forms)};
    return {Severity::Error, line.place(rest.first(1)),
            phrase("reading stops at '%1', where 'is', 'has', 'can' or 'must' should be. Nearest "
                   "forms: %2",
                   rest[0].text, forms)};
}

void explainUnread(Draft& draft, const std::vector<Script::Unread>& unread)
{
    for (const Script::Unread& each :
         std::span(unread).first(std::min(unread.size(), mostExplained))) {
        Diagnostic diagnostic = each.fault ? *each.fault : explainVerbless(draft, *each.line);
        if (each.fault)
            diagnostic.message = phrase("%1. Nearest forms: %2", diagnostic.message,
                                        nearestForms(each.line->sentence()));
        draft.diagnostics.push_back(std::move(diagnostic));
    }
    if (unread.size() > mostExplained)
        draft.diagnostics.push_back(
            {Severity::Error, unread[mostExplained].line->place({}),
             phrase("%1 more sentences are not understood", unread.size() - mostExplained)});
}

/// Colours the words that are known, so that a half-typed sentence does not go blank.
void markKnownWords(const Draft& draft, Line& line)
{
    constexpr std::size_t longestTerm = 4;
    for (Words rest = line.sentence(); !rest.empty();) {
        std::size_t length = std::min(rest.size(), longestTerm);
        for (; length > 0; --length) {
            const Words term = rest.first(length);
            if (const auto id = draft.lexicon.findConcept(term)) {
                mark(term, draft.ontology.concepts[*id].isKind ? PartOfSpeech::Kind
                                                               : PartOfSpeech::Adjective);
                break;
            }
        }
        rest = rest.subspan(std::max<std::size_t>(length, 1));
    }
}

std::vector<std::vector<Span>> spansOf(const Script::File& file)
{
    std::vector<std::vector<Span>> lines;
    for (const Line& line : file.lines) {
        lines.resize(static_cast<std::size_t>(line.number));
        std::vector<Span>& spans = lines.back();
        for (const Token& token : line.tokens) {
            if (!spans.empty() && spans.back().partOfSpeech == token.partOfSpeech)
                spans.back().length = token.column + token.length - spans.back().column;
            else
                spans.push_back({token.column, token.length, token.partOfSpeech});
        }
        if (line.comment)
            spans.push_back({line.comment->column, line.comment->length, PartOfSpeech::Comment});
    }
    return lines;
}

/// The command of a `# Try:` among the comments with which a file opens.
std::string openingCommand(const Script::File& file)
{
    for (const Line& line : file.lines) {
        if (!line.tokens.empty())
            break;
        if (!line.comment)
            continue;
        const std::string& text = line.comment->text;
        Line comment({}, 1, text.substr(std::min(text.find_first_not_of("#/"), text.size())));
        if (Words words = comment.sentence(); take(words, "try :"))
            return comment.raw(words);
    }
    return {};
}

/// The kind that the file is named after, or else the one that its own sentences say most about.
std::optional<ConceptId> mainKind(const Draft& draft, const Source& source,
                                  const std::set<std::string>& ownFiles)
{
    const Ontology& ontology = draft.ontology;
    const auto named = draft.lexicon.concepts.find(fileKey(source.path.stem().string()));
    if (named != draft.lexicon.concepts.end() && ontology.concepts[named->second].isKind)
        return named->second;
    std::optional<ConceptId> best;
    std::tuple<bool, bool, int> bestRank;
    for (const auto& entry : draft.mentions) {
        const ConceptId id = entry.first;
        const Concept& kind = ontology.concepts[id];
        const bool isPart = std::ranges::any_of(
            ontology.parts, [&](const Part& part) { return ontology.isA(id, part.what.kind); });
        const std::tuple rank(ownFiles.contains(ontology.sentences[kind.sentence].place.file),
                              !isPart, entry.second + 2 * static_cast<int>(kind.children.size()));
        if (kind.isKind && (!best || rank > bestRank)) {
            best = id;
            bestRank = rank;
        }
    }
    return best;
}

/// The other kinds without which this one cannot be imagined, and how many of each.
std::map<ConceptId, int> missingPartners(const Ontology& ontology, ConceptId id)
{
    std::map<ConceptId, int> partners;
    for (const Verb& verb : ontology.verbs) {
        for (const Verb::Count& count : verb.counts) {
            const auto supplies = [&](ConceptId kind) {
                return areRelated(ontology, kind, count.partners.kind);
            };
            if (count.least > 0 && areRelated(ontology, count.each.kind, id) && !supplies(id) &&
                std::ranges::none_of(ontology.individuals, supplies, &NamedIndividual::kind) &&
                std::ranges::none_of(ontology.parts, supplies,
                                     [](const Part& part) { return part.what.kind; }))
                partners[count.partners.kind] =
                    std::max(partners[count.partners.kind], count.least);
        }
    }
    return partners;
}

std::string someOf(const Ontology& ontology, ConceptId id)
{
    const auto relatesKind = [&](const Verb& verb) {
        return std::ranges::any_of(verb.domains, [&](const Verb::Domain& domain) {
            return areRelated(ontology, domain.subject.kind, id) &&
                   areRelated(ontology, domain.object.kind, id);
        });
    };
    const Concept& kind = ontology.concepts[id];
    const bool isCrowd =
        std::ranges::any_of(ontology.verbs, relatesKind) || !ontology.castCounts.empty();
    std::string text = isCrowd ? "imagine six " + kind.plural
                               : "imagine " + std::string(articleFor(kind.name)) + ' ' + kind.name;
    for (const auto& [partner, count] : missingPartners(ontology, id))
        text += " and " + std::to_string(count) + ' ' + ontology.words({partner, {}}, count > 1);
    return text;
}

std::string chooseRequest(const Reading& reading, const std::set<std::string>& ownFiles,
                          std::optional<ConceptId> kind)
{
    const Ontology& ontology = reading.ontology;
    std::vector<std::string> commands{ontology.openingCommand};
    for (const Button& button : ontology.buttons) {
        if (ownFiles.contains(ontology.sentences[button.sentence].place.file))
            commands.push_back(button.command);
    }
    for (const std::string& command : commands) {
        try {
            if (keyOf(command).starts_with("imagine "))
                return reading.request(command).text;
        } catch (const Failure&) {
            continue; // A button that asks for something unknown has a warning of its own.
        }
    }
    return kind ? someOf(ontology, *kind) : "";
}

void checkButtons(Reading& reading)
{
    for (const Button& button : reading.ontology.buttons) {
        try {
            if (keyOf(button.command).starts_with("imagine "))
                std::ignore = reading.request(button.command);
        } catch (const Failure& failure) {
            reading.diagnostics.push_back(
                {Severity::Warning, reading.ontology.sentences[button.sentence].place,
                 phrase("this button will not work: %1", failure.diagnostics().front().message)});
        }
    }
}

/// A kind that only ever opens a sentence may be a name such as "Persian", unless it is a root.
void settleCapitals(Draft& draft)
{
    for (const ConceptId id : draft.guessedCapitals) {
        Concept& kind = draft.ontology.concepts[id];
        if (kind.parents.empty() && lowerCase(kind.name).substr(1) == kind.name.substr(1))
            kind.name[0] = kind.plural[0] = lowerCase(kind.name)[0];
    }
}

void addRules(Draft& draft, const std::vector<Said>& statements, const Monitor& monitor)
{
    for (const Said& said : statements) {
        monitor.check();
        const auto add = [&](const auto& rule) {
            if constexpr (requires { addRule(draft, said, rule); })
                addRule(draft, said, rule);
        };
        draft.attempt([&] { std::visit(add, said.statement); });
    }
    for (const Said& said : statements) {
        if (const auto* printing = std::get_if<statement::Printing>(&said.statement))
            draft.attempt([&] { addTemplate(draft, said, *printing); });
    }
    finishVerbs(draft, statements);
    finishRanges(draft);
    finishOdds(draft);
    for (const auto& doubt : draft.doubtfulPhrases)
        draft.attempt(
            [&] { draft.lexicon.refuseAmbiguity(draft.ontology, *doubt.first, doubt.second); });
    settleCapitals(draft);
    warnOfSlips(draft, monitor);
}

} // namespace

std::vector<Diagnostic> Reading::only(Severity severity) const
{
    std::vector<Diagnostic> chosen = diagnostics;
    std::erase_if(chosen, [&](const Diagnostic& each) { return each.severity != severity; });
    return chosen;
}

std::vector<Word> Reading::vocabulary() const
{
    std::set<Word> words;
    std::set<std::string> names;
    for (const NamedIndividual& named : ontology.individuals) {
        names.insert(named.name);
        words.insert({named.name, PartOfSpeech::Name});
    }
    for (const Concept& each : ontology.concepts) {
        if (each.isKind)
            words.insert({{each.name, PartOfSpeech::Kind}, {each.plural, PartOfSpeech::Kind}});
        else if (!names.contains(each.name))
            words.insert({each.name, PartOfSpeech::Adjective});
    }
    for (const Verb& verb : ontology.verbs)
        words.insert({{verb.name, PartOfSpeech::Verb}, {verb.gerund, PartOfSpeech::Verb}});
    for (const Property& property : ontology.properties)
        words.insert({property.name, PartOfSpeech::Property});
    for (const Part& part : ontology.parts) {
        if (part.name != ontology.concepts[part.what.kind].name)
            words.insert({part.name, PartOfSpeech::Property});
    }
    for (const std::string& keyword : keywords())
        words.insert({keyword, PartOfSpeech::Grammar});
    return {words.begin(), words.end()};
}

Reading read(const Source& source, const Monitor& monitor, Lists lists)
{
    Script script = readScript(source, monitor);
    Draft draft;
    draft.folder = folderOf(source);
    draft.readsLists = lists == Lists::Read;
    draft.ontology.sentences = std::move(script.sentences);
    draft.diagnostics = std::move(script.problems);

    collectWords(draft, script.statements, monitor);
    addKinds(draft, script.statements, monitor);
    addRules(draft, script.statements, monitor);
    explainUnread(draft, script.unread);
    for (const Script::Unread& each : script.unread)
        markKnownWords(draft, *each.line);

    Reading reading;
    std::set<std::string> ownFiles;
    for (const Script::File& file : script.files) {
        if (file.path == typedFile)
            reading.typedSpans = spansOf(file);
        else
            reading.files.push_back(file.path);
        if (file.isOwn)
            ownFiles.insert(file.path.string());
        if (file.isOwn && draft.ontology.openingCommand.empty())
            draft.ontology.openingCommand = openingCommand(file);
    }
    if (!isFolder(source.path))
        reading.spans = spansOf(script.files.front());
    const std::optional<ConceptId> kind = mainKind(draft, source, ownFiles);
    reading.ontology = std::move(draft.ontology);
    reading.lexicon = std::move(draft.lexicon);
    reading.diagnostics = std::move(draft.diagnostics);
    reading.defaultRequest = chooseRequest(reading, ownFiles, kind);
    checkButtons(reading);
    std::ranges::stable_sort(reading.diagnostics, {}, [](const Diagnostic& each) {
        return std::tie(each.place.file, each.place.line);
    });
    reading.diagnostics.erase(std::unique(reading.diagnostics.begin(), reading.diagnostics.end()),
                              reading.diagnostics.end());
    return reading;
}

} // namespace oddsmith::english

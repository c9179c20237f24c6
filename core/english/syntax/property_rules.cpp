// Properties, their lists, parts, and the templates that print them.

#include "base/paths.h"
#include "base/spelling.h"
#include "base/unicode.h"
#include "english/syntax/constituents.h"
#include "english/syntax/draft.h"
#include "english/syntax/inflection.h"
#include "english/syntax/word_list.h"

#include <algorithm>
#include <array>
#include <optional>

namespace oddsmith::english {
namespace {

namespace fs = std::filesystem;
using Piece = Template::Piece;

Property& propertyNamed(Ontology& ontology, Words words)
{
    for (Property& property : ontology.properties) {
        if (keyOf(property.name) == keyOf(words))
            return property;
    }
    return ontology.properties.emplace_back(Property{textOf(words), {}, {}});
}

fs::path findList(const Draft& draft, const Line& line, Words words)
{
    const bool isQuoted = words.size() > 2 && words.front().key == "\"" && words.back().key == "\"";
    std::string name = isQuoted ? readQuoted(line, words) : textOf(words);
    if (lowerCase(name).ends_with(".txt"))
        name.resize(name.size() - 4);
    const fs::path written = namedIn({}, name + ".txt");
    std::vector<std::string> known;
    for (const fs::path& folder : {fs::path(line.file).parent_path(), draft.folder}) {
        const std::vector<fs::path> paths = filesIn(folder / written.parent_path(), ".txt");
        if (const auto same = std::ranges::find(paths, folder / written); same != paths.end())
            return *same;
        for (const fs::path& path : paths) {
            if (fileKey(path.stem().string()) == fileKey(written.stem().string()))
                return path;
            known.push_back(path.stem().string());
        }
    }
    if (const auto near = nearestName(name, known))
        line.fail(words, phrase("there is no list '%1.txt' beside this file; did you mean '%2'?",
                                name, *near));
    line.fail(words, phrase("there is no list '%1.txt' beside this file; make one, with a value on "
                            "each line",
                            name));
}

/// Whoever fitted both subjects would have no value left, so nobody does.
void keepApart(Draft& draft, const Property& property, const Property::Range& earlier,
               const Property::Range& later)
{
    Ontology& ontology = draft.ontology;
    const ConceptId first = earlier.subject.kind;
    const ConceptId second = later.subject.kind;
    if ((later.least <= earlier.most && earlier.least <= later.most) ||
        (!ontology.isA(first, second) && !ontology.isA(second, first)))
        return;
    if (earlier.subject.modifiers.empty() || later.subject.modifiers.empty()) {
        const Sentence& other = ontology.sentences[earlier.sentence];
        draft.warn(ontology.sentences[later.sentence].place,
                   phrase("this range of %1 lies outside that of '%2'; where both apply, the more "
                          "specific one is used",
                          property.name, other.text));
        return;
    }
    NounPhrase both{ontology.isA(first, second) ? first : second, earlier.subject.modifiers};
    both.modifiers.insert(both.modifiers.end(), later.subject.modifiers.begin(),
                          later.subject.modifiers.end() - 1);
    const Literal last = later.subject.modifiers.back();
    const Literal denied{last.id, !last.positive};
    if (std::ranges::count(both.modifiers, denied) == 0)
        ontology.implications.push_back({both, denied, later.sentence});
}

constexpr auto builtInPieces = std::to_array<std::pair<std::string_view, Piece::Type>>(
    {{"NameString", Piece::Type::NameString},
     {"ProperNameIfDefined", Piece::Type::ProperNameIfDefined},
     {"Noun", Piece::Type::Noun},
     {"Modifiers", Piece::Type::Modifiers},
     {"Container", Piece::Type::Container},
     {"ContainerAndPart", Piece::Type::ContainerAndPart},
     {"AllProperties", Piece::Type::AllProperties}});

std::optional<Piece> findSubstitution(const Ontology& ontology, const std::string& name)
{
    const std::string key = keyOf(name);
    std::optional<Piece> inOtherCase;
    for (const auto& [spelling, type] : builtInPieces) {
        if (spelling == name)
            return Piece{type, name};
        if (lowerCase(spelling) == key)
            inOtherCase = Piece{type, name};
    }
    for (int index = 0; index < std::ssize(ontology.properties); ++index) {
        if (keyOf(ontology.properties[index].name) == key)
            return Piece{Piece::Type::Property, name, index};
    }
    for (const Part& part : ontology.parts) {
        if (keyOf(part.name) == key || keyOf(pluralsOf(part.name).front()) == key)
            return Piece{Piece::Type::Part, part.name};
    }
    return inOtherCase;
}

Phrase unknownSubstitution(const Ontology& ontology, const std::string& name)
{
    std::vector<std::string> known;
    known.reserve(builtInPieces.size() + ontology.properties.size() + ontology.parts.size());
    for (const auto& [spelling, type] : builtInPieces)
        known.emplace_back(spelling);
    for (const Property& property : ontology.properties)
        known.push_back(property.name);
    for (const Part& part : ontology.parts)
        known.push_back(part.name);
    if (const auto near = nearestName(name, known))
        return phrase(
            "[%1] is no property or part, and is printed as it stands; did you mean [%2]?", name,
            *near);
    return phrase("[%1] is no property or part, and is printed as it stands", name);
}

} // namespace

void addRule(Draft& draft, const Said& said, const statement::Measuring& measuring)
{
    const NounPhrase subject = draft.resolve(said, measuring.subject);
    propertyNamed(draft.ontology, measuring.property)
        .ranges.push_back(
            {subject, measuring.least, measuring.most, measuring.whole, said.sentence});
}

void addRule(Draft& draft, const Said& said, const statement::Listing& listing)
{
    const NounPhrase subject = draft.resolve(said, listing.subject);
    Property& property = propertyNamed(draft.ontology, listing.property);
    if (!draft.readsLists)
        return;
    std::vector<WordList>& lists = draft.ontology.lists;
    const fs::path path = findList(draft, *said.line, listing.list);
    const auto index = std::ranges::find(lists, path.string(), &WordList::name) - lists.begin();
    if (index == std::ssize(lists))
        lists.push_back(readList(path, draft.diagnostics));
    if (lists[index].items.empty())
        said.line->fail(listing.list, phrase("the list '%1' is empty; put a value on each line",
                                             path.filename().string()));
    property.menus.push_back({subject, static_cast<int>(index), said.sentence});
}

void addRule(Draft& draft, const Said& said, const statement::Owning& owning)
{
    const NounPhrase owner = draft.resolve(said, owning.owner);
    const NounPhrase what = draft.resolve(said, owning.part);
    Ontology& ontology = draft.ontology;
    if (!owner.modifiers.empty())
        said.line->fail(owning.owner.words,
                        phrase("parts belong to a whole kind, such as '%1'; to give one to only "
                               "some, relate them with a verb",
                               ontology.concepts[owner.kind].name));
    const Part part{owner.kind,
                    owning.name.empty() ? ontology.concepts[what.kind].name : textOf(owning.name),
                    what, owning.count, said.sentence};
    const auto repeated = std::ranges::find_if(ontology.parts, [&](const Part& other) {
        return other.owner == part.owner && other.name == part.name && other.what == part.what;
    });
    (repeated == ontology.parts.end() ? ontology.parts.emplace_back() : *repeated) = part;
}

void finishRanges(Draft& draft)
{
    for (const Property& property : draft.ontology.properties) {
        for (std::size_t later = 0; later < property.ranges.size(); ++later) {
            for (std::size_t earlier = 0; earlier < later; ++earlier)
                keepApart(draft, property, property.ranges[earlier], property.ranges[later]);
        }
    }
}

void addTemplate(Draft& draft, const Said& said, const statement::Printing& printing)
{
    Ontology& ontology = draft.ontology;
    Template made{draft.resolve(said, printing.subject), {}, said.sentence};
    const std::string& text = printing.text;
    std::size_t done = 0;
    for (std::size_t close = text.find(']'); close != std::string::npos;
         close = text.find(']', close + 1)) {
        const std::size_t open = text.rfind('[', close);
        if (open == std::string::npos || open < done)
            continue;
        const std::string name(
            withoutOuterSpaces(std::string_view(text).substr(open + 1, close - open - 1)));
        const std::optional<Piece> piece = findSubstitution(ontology, name);
        const Token& quote = printing.quoted.front();
        const int column = quote.column + 1 + static_cast<int>(countLetters(text.substr(0, open)));
        if (!piece) {
            draft.warn({said.line->file, said.line->number, column,
                        static_cast<int>(countLetters(name)) + 2},
                       unknownSubstitution(ontology, name));
            continue;
        }
        for (Token& token : printing.quoted) {
            if (token.begin >= quote.end + open && token.begin <= quote.end + close)
                token.partOfSpeech = PartOfSpeech::Property;
        }
        made.pieces.push_back({Piece::Type::Text, text.substr(done, open - done)});
        made.pieces.push_back(*piece);
        done = close + 1;
    }
    made.pieces.push_back({Piece::Type::Text, text.substr(done)});
    (printing.isName ? ontology.nameTemplates : ontology.descriptionTemplates)
        .push_back(std::move(made));
}

} // namespace oddsmith::english

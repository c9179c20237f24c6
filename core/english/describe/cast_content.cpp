#include "english/describe/cast_content.h"

#include "base/files.h"
#include "base/hash.h"
#include "base/json.h"
#include "base/markup.h"
#include "english/describe/narrator.h"
#include "english/syntax/inflection.h"

#include <algorithm>
#include <bit>
#include <functional>
#include <utility>

namespace oddsmith::english {
namespace {

void closeWith(std::string& line, char bracket)
{
    if (line.back() == ',')
        line.pop_back();
    line += bracket;
}

void writeConcepts(std::string& line, const Stage& stage, const World& world, int individual,
                   const std::vector<ConceptId>& ids)
{
    line += '[';
    for (const ConceptId id : ids) {
        if (world.has(individual, id)) {
            appendJsonString(line, stage.ontology->concepts[id].name);
            line += ',';
        }
    }
    closeWith(line, ']');
}

void writeProperties(std::string& line, const Stage& stage, const Narrator& narrator,
                     int individual)
{
    line += '{';
    for (std::size_t property = 0; property < stage.properties.size(); ++property) {
        const Value& value = narrator.value(individual, property);
        if (!value)
            continue;
        appendJsonString(line, stage.properties[property].name);
        line += ':';
        if (value.text != nullptr)
            appendJsonString(line, *value.text);
        else
            line += value.exact();
        line += ',';
    }
    closeWith(line, '}');
}

std::string withFullStop(const std::string& text)
{
    const std::size_t last = text.find_last_not_of("\"')");
    const bool isClosed =
        last == std::string::npos || std::string_view(".!?").find(text[last]) != std::string::npos;
    return isClosed ? text : text + '.';
}

std::string markdownText(std::string_view text)
{
    std::string escaped;
    // These start a list, if no more than a number comes before them.
    const std::size_t opening = text.find_first_not_of("0123456789");
    for (std::size_t at = 0; at < text.size(); ++at) {
        if (std::string_view("\\*_`[]<>#&~").find(text[at]) != std::string_view::npos ||
            (at == opening && std::string_view("-+.)").find(text[at]) != std::string_view::npos))
            escaped += '\\';
        escaped += text[at];
    }
    return escaped;
}

std::string csvRow(const std::vector<std::string>& cells)
{
    std::string row;
    for (const std::string& cell : cells)
        row += csvText(cell) + ',';
    row.back() = '\n';
    return row;
}

void addToCell(std::string& cell, const std::string& item)
{
    cell.append(cell.empty() ? "" : "; ").append(item);
}

} // namespace

CastContent::CastContent(std::shared_ptr<const Stage> stage, World world, Values values,
                         std::vector<int> kept)
    : mStage(std::move(stage)), mWorld(std::move(world)), mValues(std::move(values)),
      mKept(std::move(kept))
{
    std::sort(mWorld.pairs.begin(), mWorld.pairs.end());
}

std::vector<World::Pair> CastContent::directedPairs() const
{
    std::vector<World::Pair> pairs;
    for (const World::Pair& pair : mWorld.pairs) {
        pairs.push_back(pair);
        if (mStage->ontology->verbs[pair.verb].symmetric && pair.subject != pair.object)
            pairs.push_back({pair.verb, pair.object, pair.subject});
    }
    return pairs;
}

void CastContent::write(std::string& line) const
{
    const Stage& stage = *mStage;
    Narrator narrator(stage, mWorld, mValues);
    line += R"("individuals":[)";
    for (int index = 0; index < std::ssize(stage.roster); ++index) {
        line += R"({"name":)";
        appendJsonString(line, narrator.name(index));
        line += R"(,"text":)";
        appendJsonString(line, narrator.description(index));
        line += R"(,"kinds":)";
        writeConcepts(line, stage, mWorld, index, stage.kinds);
        line += R"(,"adjectives":)";
        writeConcepts(line, stage, mWorld, index, stage.adjectives);
        line += R"(,"properties":)";
        writeProperties(line, stage, narrator, index);
        if (const Individual& individual = stage.roster[index]; individual.owner) {
            line.append(R"(,"owner":)").append(std::to_string(*individual.owner));
            line += R"(,"part":)";
            appendJsonString(line, stage.ontology->parts[individual.part].name);
        }
        line += stage.roles[index].printed ? "}," : R"(,"printed":false},)";
    }
    closeWith(line, ']');
    line += R"(,"relations":[)";
    for (const World::Pair& pair : directedPairs()) {
        line += R"({"verb":)";
        appendJsonString(line, stage.ontology->verbs[pair.verb].name);
        line.append(R"(,"subject":)").append(std::to_string(pair.subject));
        line.append(R"(,"object":)").append(std::to_string(pair.object)).append("},");
    }
    closeWith(line, ']');
}

Cast CastContent::cast() const
{
    const Stage& stage = *mStage;
    const Ontology& ontology = *stage.ontology;
    Narrator narrator(stage, mWorld, mValues);
    Cast made;
    for (int index = 0; index < std::ssize(stage.roster); ++index) {
        Cast::Member& member = made.members.emplace_back();
        member.name = narrator.name(index);
        member.text = capitalised(narrator.description(index));
        member.noun = narrator.noun(index);
        for (const ConceptId id : narrator.adjectives(index))
            member.adjectives.push_back(ontology.concepts[id].name);
        for (int property = 0; property < std::ssize(stage.properties); ++property) {
            const Value& value = narrator.value(index, property);
            if (value && property != stage.nameProperty)
                member.properties.push_back({stage.properties[property].name, value.rounded()});
        }
        member.owner = stage.roster[index].owner;
        member.printed = stage.roles[index].printed;
        member.kept = std::ranges::count(mKept, index) > 0;
    }
    for (const World::Pair& pair : mWorld.pairs) {
        const Verb& verb = ontology.verbs[pair.verb];
        if (!stage.hasWays[pair.verb])
            made.relations.push_back(
                {verb.thirdPerson, pair.subject, pair.object, verb.symmetric.has_value()});
    }
    return made;
}

Figure CastContent::figure() const
{
    return CastFigure{std::make_shared<const Cast>(cast())};
}

std::uint64_t CastContent::hash() const
{
    std::uint64_t hash = 0;
    for (const std::uint64_t bits : mWorld.bits())
        hash = combine(hash, bits);
    for (const World::Pair& pair : mWorld.pairs)
        hash = combine(combine(combine(hash, pair.verb), pair.subject), pair.object);
    for (const Value& value : mValues)
        hash = combine(hash, value.text != nullptr
                                 ? hashText(*value.text)
                                 : std::bit_cast<std::uint64_t>(value.number.value_or(0)));
    return hash;
}

std::vector<FileFormat> CastContent::formats() const
{
    return {{".txt", phrase("Text")}, {".md", phrase("Markdown")}, {".csv", phrase("CSV table")}};
}

void CastContent::save(const std::filesystem::path& path, std::string_view extension) const
{
    saveFile(path, exported(extension));
}

std::string CastContent::exported(std::string_view extension) const
{
    if (extension == ".csv")
        return csv();
    const bool isMarkdown = extension == ".md";
    const Cast words = cast();
    std::string text = isMarkdown ? "# Cast\n\n" : "";
    const auto addLine = [&](const std::string& line, bool isPart) {
        text += isPart ? "  " : "";
        text += (isMarkdown ? "- " + markdownText(withFullStop(line)) : withFullStop(line)) + '\n';
    };
    const std::function<void(int, bool)> addMember = [&](int index, bool isUnderOwner) {
        const Cast::Member& member = words.members[index];
        if (member.printed)
            addLine(member.text, isUnderOwner);
        for (const int part : mStage->roles[index].parts)
            addMember(part, isUnderOwner || member.printed);
    };
    for (int index = 0; index < std::ssize(words.members); ++index) {
        if (!words.members[index].owner)
            addMember(index, false);
    }
    if (!words.relations.empty())
        text += isMarkdown ? "\n## Relations\n\n" : "\n";
    for (const Cast::Relation& relation : words.relations)
        addLine(capitalised(words.members[relation.subject].name) + ' ' + relation.verb + ' ' +
                    (relation.subject == relation.object ? "themselves"
                                                         : words.members[relation.object].name),
                false);
    return text;
}

std::string CastContent::csv() const
{
    const Stage& stage = *mStage;
    const Ontology& ontology = *stage.ontology;
    Narrator narrator(stage, mWorld, mValues);
    std::vector<std::string> header{"name", "text", "kinds", "adjectives", "owner"};
    std::vector<std::vector<std::string>> rows;
    for (int index = 0; index < std::ssize(stage.roster); ++index) {
        const std::optional<int> owner = stage.roster[index].owner;
        std::vector<std::string>& row = rows.emplace_back(header.size());
        row[0] = narrator.name(index);
        row[1] = narrator.description(index);
        for (const std::vector<ConceptId>* ids : {&stage.kinds, &stage.adjectives}) {
            for (const ConceptId id : *ids) {
                if (mWorld.has(index, id))
                    addToCell(row[ids == &stage.kinds ? 2 : 3], ontology.concepts[id].name);
            }
        }
        row[4] = owner ? narrator.name(*owner) : "";
    }
    for (int property = 0; property < std::ssize(stage.properties); ++property) {
        if (property == stage.nameProperty)
            continue;
        header.push_back(stage.properties[property].name);
        for (int index = 0; index < std::ssize(rows); ++index)
            rows[index].push_back(narrator.value(index, property).exact());
    }
    const std::size_t firstVerb = header.size();
    for (const Verb& verb : ontology.verbs)
        header.push_back(verb.thirdPerson);
    for (std::vector<std::string>& row : rows)
        row.resize(header.size());
    for (const World::Pair& pair : directedPairs())
        addToCell(rows[pair.subject][firstVerb + pair.verb], narrator.name(pair.object));

    std::string text = csvRow(header);
    for (const std::vector<std::string>& row : rows)
        text += csvRow(row);
    return text;
}

} // namespace oddsmith::english

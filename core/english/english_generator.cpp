#include "english/english_generator.h"

#include "english/infer/learning.h"
#include "english/syntax/files.h"
#include "generator/sample_line.h"

#include <algorithm>
#include <utility>

namespace oddsmith::english {
namespace {

/// Kinds with several parents could make the tree grow without bound.
constexpr int mostTreeNodes = 20'000;

std::shared_ptr<const Reading> readWhole(const Source& source, const Monitor& monitor)
{
    for (const auto& [name, value] : source.settings) {
        if (name != requestSetting && name != typedSetting && name != keptSetting)
            throw Failure(Ending::Usage, {source.path.string()},
                          phrase("there is no setting '%1'; a generator in English has imagine, "
                                 "declare and keep",
                                 name));
    }
    auto reading = std::make_shared<const Reading>(read(source, monitor));
    if (std::vector<Diagnostic> errors = reading->only(Severity::Error); !errors.empty()) {
        // A warning with no column says that a file may be misread, which would explain them.
        std::ranges::copy_if(reading->only(Severity::Warning), std::back_inserter(errors),
                             [](const Diagnostic& warning) { return warning.place.column == 0; });
        throw Failure(Ending::Fault, std::move(errors));
    }
    if (reading->defaultRequest.empty())
        throw Failure(
            Ending::Fault, {source.path.string()},
            phrase("there is nothing to imagine yet; start with a sentence such as 'A cat "
                   "can be cuddly or haughty'"));
    return reading;
}

Request requestOf(const Reading& reading, const Source& source)
{
    const auto asked = source.settings.find(requestSetting);
    return reading.request(asked == source.settings.end() ? reading.defaultRequest : asked->second);
}

std::shared_ptr<const Stage> stageOf(const std::shared_ptr<const Reading>& reading,
                                     const Request& request)
{
    return std::make_shared<const Stage>(
        std::shared_ptr<const Ontology>(reading, &reading->ontology),
        makeRoster(reading->ontology, request));
}

Keeping keepingOf(const Stage& stage, const Source& source)
{
    const auto setting = source.settings.find(keptSetting);
    return setting == source.settings.end() || setting->second.empty()
               ? Keeping()
               : readKeepSetting(stage, setting->second);
}

void addChildren(const Ontology& ontology, const std::vector<Share>& shares, KindNode& node,
                 int& room)
{
    double total = 0;
    for (const Subkind& link : ontology.subkinds)
        total += link.parent == node.id ? link.weight.value : 0;
    for (const Subkind& link : ontology.subkinds) {
        if (link.parent != node.id || --room < 0)
            continue;
        KindNode child{link.child, ontology.concepts[link.child].name,
                       ontology.sentences[link.sentence].place,
                       total > 0 ? link.weight.value / total : 0};
        for (const Share& share : shares) {
            if (share.of != Share::Of::Verb && share.among == NounPhrase{node.id, {}} &&
                share.literal == Literal{link.child}) {
                child.asked = share.asked;
                child.achieved = share.achieved;
                child.met = share.met;
            }
        }
        addChildren(ontology, shares, child, room);
        node.children.push_back(std::move(child));
    }
}

} // namespace

std::vector<KindNode> kindTree(const Ontology& ontology, const std::vector<Share>& shares)
{
    std::vector<KindNode> roots;
    int room = mostTreeNodes;
    for (ConceptId id = 0; id < std::ssize(ontology.concepts); ++id) {
        const Concept& kind = ontology.concepts[id];
        if (kind.isKind && kind.parents.empty()) {
            roots.push_back({id, kind.name, ontology.sentences[kind.sentence].place});
            addChildren(ontology, shares, roots.back(), room);
        }
    }
    return roots;
}

class EnglishGenerator::CastSampler : public Sampler {
public:
    explicit CastSampler(const EnglishGenerator& generator)
        : mGenerator(generator), mWorlds(generator.mInference.sampler())
    {
    }

    Sample draw(Random& random, const Monitor& monitor) override
    {
        const Keeping& keeping = mGenerator.mKeeping;
        WorldSampler::Draw drawn = mWorlds->draw(random, monitor);
        Values values = drawValues(*mGenerator.mStage, drawn.world, keeping.values, random);
        Sample sample;
        sample.guarantee = drawn.guarantee;
        sample.metrics = mGenerator.mMeter.measure(drawn.world, values);
        sample.content = std::make_shared<const CastContent>(
            mGenerator.mStage, std::move(drawn.world), std::move(values), keeping.kept.individuals);
        return sample;
    }

private:
    const EnglishGenerator& mGenerator;
    std::unique_ptr<WorldSampler> mWorlds;
};

EnglishGenerator::EnglishGenerator(const Source& source, const Monitor& monitor)
    : mReading(readWhole(source, monitor)), mRequest(requestOf(*mReading, source)),
      mStage(stageOf(mReading, mRequest)), mMeter(*mStage), mKeeping(keepingOf(*mStage, source)),
      mInference(mStage->ontology, mStage->roster, mRequest.text, mKeeping.kept, monitor)
{
}

std::vector<Diagnostic> EnglishGenerator::warnings() const
{
    std::vector<Diagnostic> all = mReading->diagnostics;
    for (const Diagnostic& warning : mInference.warnings())
        all.push_back(warning);
    return all;
}

std::unique_ptr<Sampler> EnglishGenerator::sampler() const
{
    return std::make_unique<CastSampler>(*this);
}

std::optional<Odds> EnglishGenerator::odds(const Monitor& monitor) const
{
    const ConceptOdds found = mInference.odds(monitor);
    std::vector<ConceptId> ids = mStage->kinds;
    std::ranges::sort(ids);
    ids.insert(ids.end(), mStage->adjectives.begin(), mStage->adjectives.end());
    Odds result;
    result.guarantee = found.guarantee;
    TableFigure table;
    for (const ConceptId id : ids) {
        if (const std::optional<double> chance = found.chances[id]) {
            const std::string& name = mReading->ontology.concepts[id].name;
            result.entries.push_back({name, *chance, found.standardError});
            table.rows.push_back({name, chance});
        }
    }
    result.figure = std::move(table);
    return result;
}

std::vector<Verdict> EnglishGenerator::runTests(const Monitor& monitor) const
{
    const Ontology& ontology = mReading->ontology;
    std::vector<Verdict> verdicts;
    for (TestResult& result : english::runTests(ontology, monitor)) {
        const Test& test = ontology.tests[verdicts.size()];
        Random random(verdicts.size());
        Verdict& verdict = verdicts.emplace_back();
        verdict = {test.text, ontology.sentences[test.sentence].place, result.passed,
                   result.reason};
        if (!result.example)
            continue;
        const auto stage =
            std::make_shared<const Stage>(mStage->ontology, std::move(result.roster));
        verdict.example =
            Sample{.guarantee = Guarantee::Valid,
                   .content = std::make_shared<const CastContent>(
                       stage, *result.example, drawValues(*stage, *result.example, {}, random))};
    }
    return verdicts;
}

Lesson EnglishGenerator::learn(const Source& source, const Examples& examples,
                               const Monitor& monitor) const
{
    if (std::holds_alternative<std::vector<Figure>>(examples))
        throw Failure(Ending::Usage, {source.path.string()},
                      phrase("a generator in English learns from samples, not from drawings"));
    if (isFolder(source.path))
        throw Failure(Ending::Usage, {source.path.string()},
                      phrase("a folder has no text to rewrite; open one of its files"));
    const Ontology& ontology = mReading->ontology;
    std::vector<Diagnostic> notes;
    std::vector<Example> casts;
    if (const auto* lines = std::get_if<Source>(&examples)) {
        casts = readExamples(ontology, *lines, notes);
    } else {
        // Going by way of words lets samples from before an edit teach too.
        Source written{"examples", {}, {}};
        for (const Sample& sample : std::get<std::vector<Sample>>(examples))
            written.text += contentJson(*sample.content) + '\n';
        casts = readExamples(ontology, written, notes);
    }
    Lesson lesson = learnOdds(ontology, source, casts, monitor);
    lesson.notes.insert(lesson.notes.begin(), notes.begin(), notes.end());
    return lesson;
}

} // namespace oddsmith::english

#include "grammar/grammar_generator.h"

#include "grammar/file/grammar_file.h"
#include "grammar/mission_metrics.h"
#include "grammar/mission_sample.h"

#include <algorithm>
#include <cmath>

namespace oddsmith::grammar {
namespace {

void applySetting(Grammar& grammar, const std::string& name, const std::string& value)
{
    const auto fail = [&](Phrase message) {
        throw Failure(Ending::Usage, {grammar.provenance.place.file}, std::move(message));
    };
    if (name == "applications") {
        const double count = parseNumber(value).value_or(-1);
        if (count < 0 || count > std::numeric_limits<int>::max() || count != std::trunc(count))
            fail(phrase("applications must be a whole number, not '%1'", value));
        grammar.applications = static_cast<int>(count);
    } else if (name == "recipe") {
        if (!value.empty() && std::ranges::count(grammar.recipes, value, &Recipe::name) == 0)
            fail(phrase("there is no recipe '%1'", value));
        grammar.recipe = value;
    } else {
        fail(phrase("there is no setting '%1'; a grammar has applications and recipe", name));
    }
}

Grammar grammarOf(const Source& source)
{
    Grammar grammar = readGrammar(source);
    for (const auto& [name, value] : source.settings)
        applySetting(grammar, name, value);
    return grammar;
}

class MissionSampler : public Sampler {
public:
    explicit MissionSampler(std::shared_ptr<const Rulebook> book)
        : mBook(std::move(book)), mDerivation(*mBook), mMeter(mBook->grammar.alphabet)
    {
    }

    Sample draw(Random& random, const Monitor& monitor) override
    {
        derive(*mBook, mDerivation, random, monitor);
        return {.metrics = mMeter.measure(mDerivation.host(), mDerivation.chain().size()),
                .content = std::make_shared<MissionSample>(mBook, mDerivation)};
    }

private:
    std::shared_ptr<const Rulebook> mBook;
    Derivation mDerivation;
    MissionMeter mMeter;
};

} // namespace

GrammarGenerator::GrammarGenerator(const Source& source, const Monitor& monitor)
    : mBook(std::make_shared<Rulebook>(grammarOf(source))), mTrial(survey(*mBook, monitor))
{
}

const std::vector<Metric>& GrammarGenerator::metrics() const
{
    return missionMetrics();
}

Method GrammarGenerator::method() const
{
    if (mBook->training.empty())
        return {Guarantee::Exact, phrase("Weighted rules"),
                phrase("Each match is picked in proportion to its rule's weight.")};
    return {Guarantee::Exact, phrase("Taught rules"),
            phrase("In %1 situations, each a set of applicable rules, the rule is picked by learnt "
                   "odds. Elsewhere the weights hold.",
                   mBook->training.size())};
}

std::vector<Diagnostic> GrammarGenerator::warnings() const
{
    return warningsOf(*mBook, mTrial);
}

std::unique_ptr<Sampler> GrammarGenerator::sampler() const
{
    return std::make_unique<MissionSampler>(mBook);
}

} // namespace oddsmith::grammar

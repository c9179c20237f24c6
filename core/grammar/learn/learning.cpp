#include "grammar/file/grammar_file.h"
#include "grammar/grammar_generator.h"
#include "grammar/learn/counting.h"
#include "grammar/mission_sample.h"

namespace oddsmith::grammar {

Lesson GrammarGenerator::learn(const Source& source, const Examples& examples,
                               const Monitor& monitor) const
{
    const auto* samples = std::get_if<std::vector<Sample>>(&examples);
    if (samples == nullptr)
        throw Failure(Ending::Usage, {source.path.string()},
                      phrase("a grammar learns from its own samples"));
    Counter counter(*mBook);
    for (const Sample& sample : *samples) {
        const auto* mission = dynamic_cast<const MissionSample*>(sample.content.get());
        if (mission != nullptr && mission->book() == mBook)
            counter.add(mission->chain(), 1, monitor);
    }
    Grammar taught = readGrammar(source);
    taught.training = counter.training();
    return {writeGrammar(taught)};
}

} // namespace oddsmith::grammar

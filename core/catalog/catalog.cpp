#include "catalog/catalog.h"

#include "base/files.h"
#include "base/spelling.h"
#include "grammar/grammar_generator.h"
#include "logic/logic_generator.h"

namespace oddsmith {

Source readSource(const std::filesystem::path& path)
{
    return {path, readText(path), {}};
}

std::shared_ptr<const Generator> openGenerator(const Source& source, const Monitor& monitor,
                                               const Generator* earlier)
{
    const std::string name = lowerCase(source.path.filename().string());
    try {
        if (name.ends_with(".pl"))
            return logic::openProgram(source, monitor, earlier);
        if (name.ends_with(".json"))
            return std::make_shared<grammar::GrammarGenerator>(source, monitor);
    } catch (const std::bad_alloc&) {
        throw outOfMemory();
    }
    throw Failure(Ending::Fault, {source.path.string()},
                  phrase("this is not a kind of file that Oddsmith opens; the name of a logic "
                         "program ends in .pl, and that of a grammar in .grammar.json"));
}

} // namespace oddsmith

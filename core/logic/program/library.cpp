#include "logic/program/library.h"

#include "base/spelling.h"

#include <algorithm>

namespace oddsmith::logic {

std::optional<Phrase> libraryRefusal(const std::string& name)
{
    const std::vector<std::string> known = {"aggregate", "apply", "collect", "control",
                                            "cut",       "lists", "string"};
    if (std::ranges::find(known, name) != known.end())
        return std::nullopt;
    if (name == "db")
        return phrase("databases are not supported; write the rows as facts and consult them");
    if (name == "assert" || name == "record")
        return phrase("the library %1 is not supported: the database of clauses cannot change "
                      "while a program runs",
                      name);
    if (name == "scope")
        return phrase("scopes are not supported");
    if (name.ends_with(".py"))
        return phrase("Python externs are not supported");
    if (const auto near = nearestName(name, known))
        return phrase("there is no library %1; did you mean %2?", name, *near);
    return phrase("the library %1 is not supported", name);
}

} // namespace oddsmith::logic

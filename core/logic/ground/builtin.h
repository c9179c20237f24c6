#pragma once

#include "logic/ground/invocation.h"

#include <span>
#include <string_view>
#include <vector>

namespace oddsmith::logic {

/// A predicate written in C++ whose truth does not depend on any choice.
struct BuiltIn {
    /// Whether binding more of its arguments can only narrow its solutions. Calls that reach a
    /// sensitive built-in, such as `X \= Y`, cannot share the answers of a more general call.
    enum Nature { Logical, Sensitive };

    std::string_view name;
    int arity = 0;
    Nature nature = Logical;
    /// False for no solution. True for one, or for those in Invocation::options.
    bool (*run)(Invocation&) = nullptr;
};

std::vector<BuiltIn> termBuiltIns();
std::vector<BuiltIn> numberBuiltIns();
std::vector<BuiltIn> listBuiltIns();
std::vector<BuiltIn> textBuiltIns();
std::vector<BuiltIn> reflectionBuiltIns();

std::vector<BuiltIn> allBuiltIns();

} // namespace oddsmith::logic

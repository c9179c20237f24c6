#include "logic/lint/lint.h"

#include <algorithm>
#include <tuple>

namespace oddsmith::logic {

std::vector<Diagnostic> lint(const Program& program, Terms& terms, const Solver& solver)
{
    std::vector<Diagnostic> warnings = lintVariables(program, terms);
    std::ranges::move(lintSiblings(program, terms), std::back_inserter(warnings));
    std::ranges::move(lintDirectives(program, terms), std::back_inserter(warnings));
    std::ranges::move(lintCalls(program, terms, solver), std::back_inserter(warnings));
    std::ranges::copy(program.doubtfulFiles, std::back_inserter(warnings));
    std::ranges::stable_sort(warnings, {}, [](const Diagnostic& warning) {
        return std::tie(warning.place.file, warning.place.line, warning.place.column);
    });
    return warnings;
}

} // namespace oddsmith::logic

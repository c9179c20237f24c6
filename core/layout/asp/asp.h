#pragma once

#include "base/monitor.h"
#include "base/random.h"
#include "layout/problem.h"

#include <string>
#include <string_view>

namespace oddsmith::layout {

/// What an answer set program holds besides the problem. It speaks of `node(Cell)`,
/// `edge(Cell, Cell)` both ways, `partition(Region)` and `belongs(Cell, Region)`.
struct AspRules {
    std::string text; ///< The designer's own rules. There may be none.
    Place place;      ///< Of the text in the document. Errors name the line within the text.
    std::vector<int> cellNumbers; ///< As the designer knows each cell. If empty, from 0 up.
};

/// Throws a Failure for rules that could run code or read files: `#script`, `#include` and `@`.
/// All the functions below call it, and it does not need clingo.
void screenRules(const AspRules& rules);

/// The whole problem as a program for clingo 5.4, with its aims and the designer's rules.
std::string aspProgram(const Problem& problem, const AspRules& rules);

/// Whether the `clingo` program is on the PATH. Without it, the functions below throw a Failure
/// that says so, as they do for a mistake in the rules.
bool clingoIsInstalled();

/// Whether a problem is small enough for solveWithClingo() to be worth trying.
bool suitsClingo(const Problem& problem);

struct AspResult {
    enum class Verdict { Solved, Impossible, OutOfBudget };
    Verdict verdict = Verdict::OutOfBudget;
    Assignment assignment; ///< If solved: the best for the aims that the conflicts allowed.
};

/// Meets the demands and the rules. Assignments vary with the stream.
AspResult solveWithClingo(const Problem& problem, const AspRules& rules, Random& random,
                          int conflicts, const Monitor& monitor);

/// Whether the rules accept an assignment. The demands are not checked, so size matters little.
bool obeysRules(const Problem& problem, const AspRules& rules, const Assignment& assignment,
                const Monitor& monitor);

} // namespace oddsmith::layout

#include "layout/asp/process.h"
#include "layout/asp/program.h"
#include "layout/asp/screen.h"

#include <algorithm>
#include <charconv>
#include <sstream>

namespace oddsmith::layout {
namespace {

using Verdict = AspResult::Verdict;

/// Takes a number off the front of some text, with the character after it.
std::optional<int> takeNumber(std::string_view& text)
{
    int number = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
    if (error != std::errc())
        return std::nullopt;
    text.remove_prefix(std::min<std::size_t>(end - text.data() + 1, text.size()));
    return number;
}

/// Reads messages such as "-:12:3-7: error: syntax error", and the notes that follow them.
std::vector<Diagnostic> faultsIn(const std::string& errors, const AspRules& rules,
                                 std::ptrdiff_t linesBefore)
{
    std::vector<std::pair<int, std::string>> found;
    std::istringstream lines(errors);
    for (std::string line; std::getline(lines, line);) {
        if (!line.starts_with("-:"))
            continue;
        std::string_view rest = std::string_view(line).substr(2);
        const int number = takeNumber(rest).value_or(0);
        constexpr std::string_view error = " error: ";
        constexpr std::string_view note = " note: ";
        if (const auto at = rest.find(error); at != std::string_view::npos) {
            // What clingo quotes after " in:" is its own rewriting of the rule.
            rest.remove_suffix(rest.ends_with(" in:") ? 4 : 0);
            found.emplace_back(number, rest.substr(at + error.size()));
        } else if (const auto from = rest.find(note);
                   from != std::string_view::npos && !found.empty()) {
            found.back().second.append("; ").append(rest.substr(from + note.size()));
        }
    }

    // A missing full stop is noticed only past the end.
    const auto written =
        std::string_view(rules.text).substr(0, rules.text.find_last_not_of(" \t\r\n") + 1);
    const std::ptrdiff_t lastLine = 1 + std::ranges::count(written, '\n');
    std::vector<Diagnostic> faults;
    faults.reserve(found.size());
    for (const auto& [line, message] : found)
        faults.push_back(faultInRules(
            rules, std::clamp<std::ptrdiff_t>(line - linesBefore, 1, lastLine), verbatim(message)));
    return faults;
}

struct Answer {
    Verdict verdict = Verdict::OutOfBudget;
    std::string atoms;
};

Answer ask(const std::string& program, const AspRules& rules, int conflicts,
           std::vector<std::string> options, const Monitor& monitor)
{
    const auto clingo = findProgram("clingo");
    if (!clingo)
        throw Failure(Ending::Fault, rules.place,
                      phrase("ASP rules need the program 'clingo', which is not installed; on "
                             "Debian and Ubuntu it is in the package 'gringo'"));
    options.insert(options.end(), {"--verbose=0", "--quiet=1", "--warn=none",
                                   "--solve-limit=" + std::to_string(std::max(conflicts, 1))});
    ProcessResult result =
        runProgram(*clingo, std::move(options), program + rules.text + '\n', monitor);

    // The exit code adds 10 for an answer, 20 for a finished search and 1 for an interrupted one.
    constexpr int outOfRoom = 33;
    switch (result.exitCode.value_or(-1)) {
    case 0:
    case 1:
        return {};
    case 10:
    case 11:
    case 30:
        return {Verdict::Solved, std::move(result.output)};
    case 20:
        return {Verdict::Impossible, {}};
    default:
        break;
    }
    auto faults = faultsIn(result.errors, rules, std::ranges::count(program, '\n'));
    if (!faults.empty())
        throw Failure(Ending::Fault, std::move(faults));
    if (result.exitCode == outOfRoom || result.errors.find("bad_alloc") != std::string::npos)
        throw Failure(Ending::OutOfBudget, rules.place,
                      phrase("clingo ran out of memory; look for a rule that counts without end, "
                             "or ask for something smaller"));
    const std::size_t start = std::min(result.errors.find_first_not_of('\n'), result.errors.size());
    throw Failure(Ending::Fault, rules.place,
                  phrase("clingo stopped without an answer: %1",
                         result.errors.substr(start, result.errors.find('\n', start) - start)));
}

Assignment ownersIn(const std::string& atoms, const Problem& problem)
{
    constexpr std::string_view prefix = "_owner(";
    Assignment owners(problem.board.size(), unused);
    std::istringstream words(atoms);
    for (std::string word; words >> word;) {
        if (!word.starts_with(prefix))
            continue;
        std::string_view rest = std::string_view(word).substr(prefix.size());
        const int cell = takeNumber(rest).value_or(-1);
        const int region = takeNumber(rest).value_or(-1);
        if (cell >= 0 && cell < problem.board.size() && region >= 0 &&
            region < problem.regionCount())
            owners[cell] = region;
    }
    return owners;
}

} // namespace

bool clingoIsInstalled()
{
    return findProgram("clingo").has_value();
}

bool suitsClingo(const Problem& problem)
{
    constexpr std::int64_t mostChoices = 2'500;
    return std::int64_t{problem.board.size()} * problem.regionCount() <= mostChoices;
}

AspResult solveWithClingo(const Problem& problem, const AspRules& rules, Random& random,
                          int conflicts, const Monitor& monitor)
{
    const std::string seed = std::to_string(random.below(std::numeric_limits<int>::max()));
    const Answer answer = ask(programToSolve(problem, rules), rules, conflicts,
                              {"--seed=" + seed, "--sign-def=rnd", "--rand-freq=0.02"}, monitor);
    if (answer.verdict != Verdict::Solved)
        return {answer.verdict, {}};
    return {Verdict::Solved, ownersIn(answer.atoms, problem)};
}

bool obeysRules(const Problem& problem, const AspRules& rules, const Assignment& assignment,
                const Monitor& monitor)
{
    constexpr int conflicts = 200'000; // Rules that make choices of their own need a search.
    const Answer answer = ask(programToCheck(problem, rules, assignment), rules, conflicts,
                              {"--opt-mode=ignore"}, monitor);
    if (answer.verdict == Verdict::OutOfBudget)
        throw Failure(Ending::OutOfBudget, rules.place,
                      phrase("clingo could not tell whether a layout obeys the ASP rules; make "
                             "them simpler"));
    return answer.verdict == Verdict::Solved;
}

} // namespace oddsmith::layout

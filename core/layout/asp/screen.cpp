#include "layout/asp/screen.h"

#include <algorithm>

namespace oddsmith::layout {
namespace {

constexpr std::string_view blanks = " \t\r\n\f\v";

std::size_t endOfLine(std::string_view text, std::size_t at)
{
    return std::min(text.find('\n', at), text.size());
}

/// Block comments nest, and a line comment inside one hides the rest of its line.
std::size_t endOfBlockComment(std::string_view text, std::size_t at)
{
    int depth = 0;
    do {
        const std::string_view pair = text.substr(at, 2);
        if (pair == "%*" || pair == "*%") {
            depth += pair == "%*" ? 1 : -1;
            at += 2;
        } else {
            at = text[at] == '%' ? endOfLine(text, at) : at + 1;
        }
    } while (depth > 0 && at < text.size());
    return at;
}

std::size_t afterBlanksAndComments(std::string_view text, std::size_t at)
{
    while (at < text.size()) {
        if (text.substr(at, 2) == "%*")
            at = endOfBlockComment(text, at);
        else if (text[at] == '%' || text.substr(at, 2) == "#!")
            at = endOfLine(text, at);
        else if (blanks.find(text[at]) != std::string_view::npos)
            ++at;
        else
            break;
    }
    return at;
}

/// A quote that opens no well-formed string hides nothing from clingo.
std::size_t afterString(std::string_view text, std::size_t quote)
{
    for (std::size_t at = quote + 1; at < text.size() && text[at] != '\n'; ++at) {
        if (text[at] == '"')
            return at + 1;
        if (text[at] != '\\')
            continue;
        const std::string_view escape = text.substr(at++, 2);
        if (escape != "\\\\" && escape != "\\\"" && escape != "\\n")
            break;
    }
    return quote + 1;
}

[[noreturn]] void refuse(const AspRules& rules, std::size_t at, const Phrase& why)
{
    const auto before = std::string_view(rules.text).substr(0, at);
    throw Failure(Ending::Fault, {faultInRules(rules, 1 + std::ranges::count(before, '\n'), why)});
}

/// These are refused even in comments and strings, so that safety does not rest on reading those
/// just as every version of clingo does.
void refuseDirectives(const AspRules& rules)
{
    const std::string_view text = rules.text;
    for (auto at = text.find('#'); at != std::string_view::npos; at = text.find('#', at + 1)) {
        const std::string_view word =
            text.substr(std::min(text.find_first_not_of(blanks, at + 1), text.size()));
        if (word.starts_with("script"))
            refuse(rules, at, phrase("#script is not allowed, since it would run a program"));
        if (word.starts_with("include"))
            refuse(rules, at, phrase("#include is not allowed; paste the rules in instead"));
    }
}

/// An @ before a number or a variable is a priority, as in `#minimize { 1@2 : ... }`.
void refuseCalls(const AspRules& rules)
{
    const std::string_view text = rules.text;
    for (std::size_t at = afterBlanksAndComments(text, 0); at < text.size();) {
        const std::size_t next =
            afterBlanksAndComments(text, text[at] == '"' ? afterString(text, at) : at + 1);
        if (text[at] == '@') {
            const std::size_t letter = text.find_first_not_of("_'", next);
            if (letter != std::string_view::npos && text[letter] >= 'a' && text[letter] <= 'z')
                refuse(rules, at, phrase("a call with @ is not allowed, since it would run code"));
        }
        at = next;
    }
}

} // namespace

Diagnostic faultInRules(const AspRules& rules, std::ptrdiff_t line, const Phrase& what)
{
    return {Severity::Error, rules.place, phrase("line %1 of the ASP rules: %2", line, what)};
}

void screenRules(const AspRules& rules)
{
    refuseDirectives(rules);
    refuseCalls(rules);
}

} // namespace oddsmith::layout

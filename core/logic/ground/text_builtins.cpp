// Output, atoms as text, and the library string.

#include "logic/ground/builtin.h"
#include "logic/ground/goal_error.h"
#include "logic/syntax/printer.h"

namespace oddsmith::logic {
namespace {

std::string joined(Invocation& call, std::span<const Term> parts, std::string_view separator)
{
    std::string text;
    for (const Term& part : parts) {
        if (&part != parts.data())
            text += separator;
        const std::string piece = plainText(call.terms, part);
        call.effort.spend(piece.size() + separator.size());
        text += piece;
    }
    return text;
}

std::string messageOf(Invocation& call)
{
    return joined(call, call.terms.arguments(call.unifier.resolve(call.frame, call.goal)), " ");
}

bool write(Invocation& call)
{
    call.output = messageOf(call);
    return true;
}

bool raise(Invocation& call)
{
    throw GoalError{verbatim(messageOf(call))};
}

Term joinedAtom(Invocation& call, int position, std::string_view separator)
{
    const std::vector<Term> parts = call.list(position);
    if (const Term list = call.argument(position); !call.terms.isGround(list))
        throw FreeVariable{call.terms.variables(list).front()};
    return call.terms.atom(joined(call, parts, separator));
}

bool concat(Invocation& call)
{
    return call.unify(1, joinedAtom(call, 0, ""));
}

bool join(Invocation& call)
{
    return call.unify(2, joinedAtom(call, 1, call.text(0)));
}

bool joinWithSeparatorSecond(Invocation& call)
{
    return call.unify(2, joinedAtom(call, 0, call.text(1)));
}

/// Where each character of UTF-8 text starts, and then where the text ends.
std::vector<std::size_t> boundariesOf(const std::string& text)
{
    std::vector<std::size_t> boundaries;
    for (std::size_t i = 0; i < text.size(); ++i) {
        if ((static_cast<unsigned char>(text[i]) & 0xC0U) != 0x80U)
            boundaries.push_back(i);
    }
    boundaries.push_back(text.size());
    return boundaries;
}

bool characters(Invocation& call)
{
    if (call.isFree(0))
        return call.unify(0, joinedAtom(call, 1, ""));
    const std::string text = call.text(0);
    const std::vector<std::size_t> starts = boundariesOf(text);
    std::vector<Term> letters;
    for (std::size_t i = 0; i + 1 < starts.size(); ++i)
        letters.push_back(call.terms.atom(text.substr(starts[i], starts[i + 1] - starts[i])));
    return call.unify(1, call.terms.list(letters));
}

bool atomLength(Invocation& call)
{
    return call.unify(1, call.terms.integer(std::ssize(boundariesOf(call.text(0))) - 1));
}

bool atomConcat(Invocation& call)
{
    if (call.isFree(2) || (!call.isFree(0) && !call.isFree(1))) {
        const std::string front = call.text(0);
        return call.unify(2, call.terms.atom(front + call.text(1)));
    }
    const std::string whole = call.text(2);
    std::vector<Term> splits;
    for (const std::size_t at : boundariesOf(whole)) {
        call.effort.spend(whole.size());
        splits.push_back(
            call.pair(call.terms.atom(whole.substr(0, at)), call.terms.atom(whole.substr(at))));
    }
    return call.offer(call.pair(call.argument(0), call.argument(1)), std::move(splits));
}

bool atomNumber(Invocation& call)
{
    if (call.isFree(0))
        return call.unify(0, call.terms.atom(call.text(1)));
    const auto parsed = parseTerm(call.text(0), call.terms);
    return parsed && call.terms.isNumber(parsed->term) && call.unify(1, parsed->term);
}

} // namespace

std::vector<BuiltIn> textBuiltIns()
{
    using enum BuiltIn::Nature;
    std::vector<BuiltIn> all = {
        // Each write is a message of its own, so there is no line to end.
        {"nl", 0, Logical, write},
        {"cmd_args", 1, Logical, [](Invocation& call) { return call.unify(0, "[]"_atom); }},
        {"atom_number", 2, Logical, atomNumber},
        {"atom_length", 2, Logical, atomLength},
        {"atom_concat", 3, Logical, atomConcat},
        {"atom_chars", 2, Logical, characters},
        {"atomic_list_concat", 2, Logical, concat},
        {"atomic_list_concat", 3, Logical, joinWithSeparatorSecond},
        {"concat", 2, Logical, concat},
        {"join", 3, Logical, join},
        {"str2lst", 2, Logical, characters},
        {"lst2str", 2, Logical, concat},
    };
    constexpr int mostArguments = 9;
    for (int arity = 1; arity <= mostArguments; ++arity) {
        for (const std::string_view name : {"write", "writenl", "writeln", "debugprint"})
            all.push_back({name, arity, Sensitive, write});
        all.push_back({"error", arity, Sensitive, raise});
    }
    return all;
}

} // namespace oddsmith::logic

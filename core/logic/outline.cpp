#include "logic/outline.h"

#include "logic/program/translate.h"
#include "logic/syntax/printer.h"
#include "logic/syntax/source_file.h"

#include <set>

namespace oddsmith::logic {
namespace {

std::vector<Statement::Head> headsOf(const Sentence& sentence, Terms& terms)
{
    try {
        return terms.is(sentence.term, ":-"_atom, 1) ? std::vector<Statement::Head>{}
                                                     : translate(sentence, terms).heads;
    } catch (const SyntaxError&) {
        return {};
    }
}

} // namespace

Outline outlineOf(std::string_view text)
{
    Terms terms;
    const SourceFile file({}, std::string(text));
    Outline outline;
    std::set<std::pair<Term, int>> listed;
    for (const Sentence& sentence : parse(text, terms).sentences) {
        for (const Statement::Head& head : headsOf(sentence, terms)) {
            const Term name = terms.name(head.atom);
            if (listed.emplace(name, terms.arity(head.atom)).second)
                outline.predicates.push_back({terms.text(name), terms.arity(head.atom)});
        }
        if (!terms.is(sentence.term, "param"_atom, 2))
            continue;
        const Term value = terms.argument(sentence.term, 1);
        if (terms.isNumber(value)) {
            outline.parameters.push_back(
                {plainText(terms, terms.argument(sentence.term, 0)), terms.numberValue(value),
                 terms.kind(value) == Terms::Kind::Integer, file.place(sentence.spanOf(value))});
        }
    }
    return outline;
}

} // namespace oddsmith::logic

#include "logic/picture/passage_edit.h"

#include "logic/syntax/printer.h"

#include <algorithm>

namespace oddsmith::logic {
namespace {

/// The facts of evidence that speak of this way and nothing else, last first.
std::vector<Span> evidenceOn(const Model& model, const QueryList::Way& way)
{
    std::vector<Span> spans;
    for (const GroundAtom& seen : model.evidence) {
        const Statement& statement = *seen.origin;
        const auto same = [&](const Sketch::Link& link) {
            return link.atom.term == seen.term ||
                   (!seen.literal.constant() && link.atom.literal.gate() == seen.literal.gate());
        };
        const bool aboutWay =
            std::ranges::any_of(way.links, same) ||
            (!seen.literal.constant() && seen.literal == model.problem.queries[way.query]);
        if (aboutWay && statement.file == 0 && statement.written != nullptr &&
            statement.variableCount == 0)
            spans.push_back(statement.written->span);
    }
    std::ranges::sort(spans, std::greater<>(), &Span::begin);
    return spans;
}

void eraseSentence(std::string& text, Span span)
{
    const bool startsLine = span.begin == 0 || text[span.begin - 1] == '\n';
    const bool wholeLine = startsLine && text[span.end] == '\n';
    text.erase(span.begin, span.end - span.begin + (wholeLine ? 1 : 0));
}

std::string evidenceFor(const Model& model, const QueryList::Way& way, bool open)
{
    const Literal literal = model.problem.queries[way.query];
    const auto lineFor = [&](const Sketch::Link& link) {
        return "evidence(" + print(model.terms, link.atom.term) +
               (open != link.blocks ? ").\n" : ", false).\n");
    };
    for (const Sketch::Link& link : way.links) {
        if (link.atom.literal == (link.blocks ? ~literal : literal))
            return lineFor(link);
    }
    // Several atoms each open it (or each shut it): one is enough, but the opposite needs them all.
    const bool walls = std::ranges::all_of(way.links, &Sketch::Link::blocks);
    std::string lines;
    for (const Sketch::Link& link : way.links) {
        if (link.blocks == walls && (lines.empty() || open == walls))
            lines += lineFor(link);
    }
    return lines;
}

} // namespace

std::string withWayForced(const Model& model, const QueryList::Way& way, MazeFigure::Forced forced)
{
    std::string text = model.program.files.front().text();
    for (const Span span : evidenceOn(model, way))
        eraseSentence(text, span);
    if (forced == MazeFigure::Forced::No)
        return text;
    if (!text.empty() && !text.ends_with('\n'))
        text += '\n';
    return text + evidenceFor(model, way, forced == MazeFigure::Forced::Open);
}

} // namespace oddsmith::logic

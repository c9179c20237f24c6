#include "logic/explain/reason_rows.h"

#include <set>

namespace oddsmith::logic {
namespace {

using State = ReasonRow::State;

Phrase groundsOf(const ReasonRow& row)
{
    if (row.state == State::Repeated)
        return phrase("%1, as above", row.reason.grounds);
    return row.state == State::Folded ? phrase("%1 …", row.reason.grounds) : row.reason.grounds;
}

} // namespace

std::vector<ReasonRow> unfold(Explanation& explanation, const Reason& root, Unfolding unfolding)
{
    std::vector<ReasonRow> rows;
    std::vector<ReasonRow> pending = {{root}};
    std::set<std::string> opened;
    while (!pending.empty()) {
        ReasonRow& row = rows.emplace_back(std::move(pending.back()));
        pending.pop_back();
        if (!row.reason.expandable)
            continue;
        const bool wanted = !row.reason.routine || root.routine || unfolding.routine;
        const bool fits =
            rows.size() + pending.size() < unfolding.mostRows && row.depth < unfolding.deepest;
        if (row.depth > 0 && !(wanted && fits)) {
            row.state = State::Folded;
        } else if (!opened.insert(row.reason.goal).second) {
            row.state = State::Repeated;
        } else {
            std::vector<Reason> below = explanation.below(row.reason);
            for (; !below.empty(); below.pop_back())
                pending.push_back({std::move(below.back()), row.depth + 1});
        }
    }
    return rows;
}

std::string reasonsText(std::span<const ReasonRow> rows, const Phrase::Translator& translate)
{
    std::string text;
    for (const ReasonRow& row : rows) {
        const Reason& reason = row.reason;
        text.append(2 * static_cast<std::size_t>(row.depth), ' ');
        if (reason.kind != Reason::Kind::More)
            text += reason.holds ? "✓ " : "✗ ";
        text += reason.goal + "  " + groundsOf(row).text(translate);
        if (reason.place.line > 0)
            text += "  [" + reason.place.file + ':' + std::to_string(reason.place.line) + ']';
        text += '\n';
    }
    return text;
}

} // namespace oddsmith::logic

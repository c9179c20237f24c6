#pragma once

#include "logic/explain/explanation.h"

#include <span>

namespace oddsmith::logic {

/// A reason in a tree that is written out from top to bottom.
struct ReasonRow {
    enum class State {
        Open,     ///< All that is below it follows, if there is anything.
        Folded,   ///< It is routine, or there was no room.
        Repeated, ///< An earlier row explains the same goal.
    };

    Reason reason;
    int depth = 0;
    State state = State::Open;
};

struct Unfolding {
    bool routine = false; ///< Also open what is the same in every sample.
    /// Past these, no more rows are opened.
    std::size_t mostRows = 400;
    int deepest = 16;
};

/// A reason, always opened, and the rows below it.
std::vector<ReasonRow> unfold(Explanation& explanation, const Reason& root,
                              Unfolding unfolding = {});

/// One line for each row: a tick or a cross, the goal, its grounds and its place.
std::string reasonsText(std::span<const ReasonRow> rows, const Phrase::Translator& translate = {});

} // namespace oddsmith::logic

#pragma once

#include "grammar/grammar.h"
#include "mission/mission_canvas.h"

#include <map>

namespace oddsmith::grammar {

/// In the order of the editor's tabs.
enum class Section { Rules, Alphabet, Recipes, Derivation, Examples };

/// A part of a grammar, as the editor finds it.
struct Spot {
    enum class Side { None, Left, Forbidden, Right };
    static constexpr int axiom = -1;

    Section section = Section::Rules;
    int item = axiom;       ///< In the section's list.
    Side side = Side::None; ///< The axiom counts as a left side.
    int index = 0;          ///< Of the context, the right side or the recipe's step.
    MissionPart part;
};

struct Problem {
    Diagnostic diagnostic;
    Spot spot;
};

/// Turns places in a file into spots.
class SpotIndex {
public:
    /// The grammar was read from that file.
    explicit SpotIndex(const Grammar& grammar);

    /// Null if no part starts there.
    [[nodiscard]] const Spot* at(const Place& place) const;

private:
    void add(const Provenance& provenance, const Spot& spot);
    void addGraph(const Mission& graph, const Spot& spot);
    void addRule(const Rule& rule, int item);

    std::map<std::pair<int, int>, Spot> mSpots;
};

} // namespace oddsmith::grammar

#pragma once

#include "grammar/learn/matcher.h"
#include "grammar/learn/undo.h"

namespace oddsmith::grammar {

/// A point in a derivation, seen from its end: the graph there, and what the later steps used up.
struct Moment {
    /// What a capped rule must do before this point, for a later stage to have ended as it did.
    enum class Debt : char { None, AllUsesOrFullLength, AllUses };

    Graph graph; ///< With gaps, and with its edges in order.
    int stage = 0;
    int steps = 0;
    int stepsInStage = 0;
    bool fullLength = false; ///< Only the overall cap can have ended the mission.
    std::vector<int> uses;   ///< By rule, for those with a cap.
    std::vector<Debt> debts;
};

struct Move {
    int undo = 0;
    std::vector<int> nodes;
};

/// The ways back from a moment. Its answers hold only while the effort lasts.
class Rewind {
public:
    Rewind(const Rulebook& book, const Undos& undos, Effort& effort);

    /// A deleted node takes its edges along, so the mission does not show which it had. From here
    /// on, allow any to the nodes past the mission's.
    void loosen(int missionSize) { mFirstLoose = missionSize; }

    /// The moment after the last stage.
    [[nodiscard]] Moment end(const Graph& mission) const;
    std::vector<Move> moves(const Moment& moment);
    /// Fills in the move's deleted nodes. Nothing, if the rule could not have been applied.
    std::optional<Moment> before(const Moment& moment, Move& move);
    /// Nothing, if the stage cannot have begun here, or the one before cannot have ended.
    std::optional<Moment> stageBefore(const Moment& moment);
    /// The node for each of the axiom's, if the derivation can have begun here.
    std::optional<std::vector<int>> beginning(const Moment& moment);

    /// Moments with the same key have the same pasts, but for the numbers of their nodes.
    [[nodiscard]] std::uint64_t keyOf(const Moment& moment) const;
    /// How many more times capped rules must have been used.
    [[nodiscard]] int owed(const Moment& moment, bool evenAtFullLength) const;

private:
    bool barred(int rule, const std::vector<int>& nodes);
    bool hasOpenMatch(int rule);
    bool endStage(Moment& moment);

    const Rulebook& mBook;
    const Undos& mUndos;
    Effort& mEffort;
    Matcher mMatcher;
    Matcher mContexts;
    std::vector<std::vector<const Pattern*>> mForbidden; ///< By rule.
    int mFirstLoose = Matcher::noneLoose;
};

} // namespace oddsmith::grammar

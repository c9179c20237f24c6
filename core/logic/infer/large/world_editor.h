#pragma once

#include "logic/infer/large/parts.h"

namespace oddsmith::logic {

/// Makes small changes to a world that keep its undirected networks spanned, and can take them
/// back.
class WorldEditor {
public:
    explicit WorldEditor(const Parts& parts);

    void start(const World& world);
    [[nodiscard]] const World& world() const { return mWorld; }
    /// How many places a nudge picks from.
    [[nodiscard]] std::size_t siteCount() const { return mSites.size(); }

    /// Redraws one edge or choice. The move is reversible with respect to the choices' weights,
    /// given that the undirected networks are spanned.
    void nudge(Random& random);
    /// Redraws the diagram's choices, given its constraints.
    void redrawDiagram(Random& random);
    /// Tries to make a literal on one choice hold, mending the network if that breaks it.
    void force(Literal outcome, Random& random);

    /// The choices that may differ from the last kept world.
    [[nodiscard]] const std::vector<int>& touched() const { return mTouched; }
    /// Goes back to the last kept world. The touched choices stay listed until keep().
    void revert();
    void keep();

    /// The steps spent searching since this was last asked.
    std::size_t takeSteps() { return std::exchange(mSteps, 0); }

private:
    /// A choice, or an edge of a network: of its graph if `inGraph`, and otherwise of its
    /// EdgeChoices.
    struct Site {
        const SpannedNetwork* network = nullptr;
        int index = 0;
        bool inGraph = false;
    };
    /// The open path between an edge's ends that avoids it, or else the shut edges that would make
    /// one.
    struct Detour {
        bool found = false;
        std::vector<int> edges;
    };

    void remember(std::size_t entry);
    void setChoice(int choice, int outcome);
    void setInner(const SpannedNetwork& network, int edge, bool open, Random& random);
    void setEdge(const SpannedNetwork& network, int edge, bool open, Random& random);
    [[nodiscard]] bool isOpen(const SpannedNetwork& network, int edge) const
    {
        return mWorld[network.firstFlag + edge] != 0;
    }
    void nudgeEdge(const SpannedNetwork& network, int edge, Random& random);
    void flipEdge(const SpannedNetwork& network, int edge, Random& random);
    const Detour& detour(const SpannedNetwork& network, int edge);

    const Parts& mParts;
    std::vector<Site> mSites;
    std::vector<Site> mSiteOfChoice;
    World mWorld;
    std::vector<std::pair<std::size_t, int>> mJournal;
    std::vector<int> mTouched;
    std::size_t mSteps = 0;

    struct Trace {
        std::uint64_t stamp = 0; ///< Twice the search's number, plus the side that came here.
        int from = 0;
        int edge = 0;
    };
    std::vector<Trace> mTraces;
    std::array<std::vector<int>, 2> mSides;
    std::uint64_t mSearch = 0;
    Detour mDetour;
};

} // namespace oddsmith::logic

#pragma once

#include "grammar/list_page.h"
#include "grammar/side_card.h"

#include <QPointer>
#include <QScrollArea>

namespace oddsmith::grammar {

/// A rule's left side over its forbidden contexts, and beside them its right sides; or the axiom.
class SidesView : public QWidget {
    Q_OBJECT

public:
    explicit SidesView(GrammarDocument& document);

    /// The rule may be Spot::axiom.
    void showRule(int rule, bool isAnother);
    void light(const std::vector<Problem>& problems);
    void goTo(const Spot& spot);
    /// To the graph that had the keyboard last.
    void addNode(const QString& symbol);

private:
    /// A scrolling column of cards, with a button under it.
    struct Column {
        QWidget* whole = nullptr;
        QScrollArea* area = nullptr;
        QBoxLayout* cards = nullptr;
        QToolButton* button = nullptr;
    };

    Column makeColumn(const QString& buttonText, const QString& toolTip);
    SideCard* makeCard(Spot::Side side, int index);
    void setCardCount(Spot::Side side, std::size_t count);
    /// Null if the rule has no such side.
    [[nodiscard]] SideCard* card(Spot::Side side, int index) const;
    void showGraph(SideCard& card, const Mission& graph, bool isAnother) const;
    void showRights(const Rule& rule, bool isAnother);

    void redraw(Spot::Side side, int index, const Mission& drawn, const QString& description);
    void addSide(Spot::Side side);
    void removeSide(Spot::Side side, int index);

    GrammarDocument* mDocument;
    int mRule = Spot::axiom;
    Column mBefore;
    Column mAfter;
    QToolButton* mArrow;
    std::map<Spot::Side, std::vector<SideCard*>> mCards;
    QPointer<MissionCanvas> mLastUsed;
};

} // namespace oddsmith::grammar

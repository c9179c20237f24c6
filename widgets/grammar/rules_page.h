#pragma once

#include "grammar/list_page.h"

namespace oddsmith {
class SymbolPalette;
}

namespace oddsmith::grammar {

class GrammarGenerator;
class SidesView;

/// The axiom and the rules.
class RulesPage : public ListPage {
    Q_OBJECT

public:
    explicit RulesPage(GrammarDocument& document);

    void goTo(const Spot& spot) override;
    /// Shows how often its rules fired in its trial run.
    void showTrial(const GrammarGenerator& generator);

protected:
    [[nodiscard]] std::vector<ItemList::Row> rows() const override;
    void showItem(int item, bool isAnother) override;
    void add(Grammar& grammar) const override;
    void duplicate(Grammar& grammar, int item) const override;
    void remove(Grammar& grammar, int item) const override;
    void exchange(Grammar& grammar, int item, int other) const override;

private:
    struct Firing {
        double times = 0; ///< In a mission, on average.
        double share = 0; ///< Of the missions, those in which it fires at all.
    };

    void makeTrainingNotice();
    void makeAxiomForm();
    void makeRuleForm();
    void makeOverallCap();
    void editRule(const QString& description, const std::function<void(Rule&)>& edit);
    [[nodiscard]] ItemList::Row rowOf(const Rule& rule) const;

    std::map<std::string, Firing> mFirings; ///< By the rule's name.
    Alphabet mOffered;                      ///< By the palette.

    QWidget* mTraining;
    QLabel* mTrainingText;
    QWidget* mAxiomForm;
    Field* mTitle;
    Field* mSummary;
    QWidget* mRuleForm;
    Field* mName;
    Field* mGroups;
    WeightSlider* mWeight;
    CountField* mCap;
    CountField* mOverallCap;
    SidesView* mSides;
    SymbolPalette* mPalette;
};

} // namespace oddsmith::grammar

#pragma once

#include "grammar/list_page.h"

#include <QCheckBox>
#include <QComboBox>

namespace oddsmith::grammar {

/// The recipes, each a table of steps.
class RecipesPage : public ListPage {
    Q_OBJECT

public:
    explicit RecipesPage(GrammarDocument& document);

    void goTo(const Spot& spot) override;

protected:
    [[nodiscard]] std::vector<ItemList::Row> rows() const override;
    void showItem(int item, bool isAnother) override;
    void add(Grammar& grammar) const override;
    void duplicate(Grammar& grammar, int item) const override;
    void remove(Grammar& grammar, int item) const override;
    void exchange(Grammar& grammar, int item, int other) const override;

private:
    using Steps = std::vector<Recipe::Step>;

    struct StepRow {
        QWidget* whole;
        QLabel* number;
        QComboBox* target;
        CountField* least;
        CountField* most;
        QAction* up;
        QAction* down;
    };

    QWidget* makeStepsArea();
    StepRow makeRow(int index);
    void showStep(int index, const Steps& steps);
    void showTargets(QComboBox& box, const std::string& chosen) const;
    void rename(const QString& name);
    void editSteps(const QString& description, const std::function<void(Steps&)>& edit);

    Field* mName;
    QCheckBox* mInUse;
    QLabel* mLeftOut;
    QBoxLayout* mSteps;
    std::vector<StepRow> mRows;
};

} // namespace oddsmith::grammar

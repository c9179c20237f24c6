#pragma once

#include "grammar/list_page.h"

#include <QCheckBox>
#include <QComboBox>

namespace oddsmith::grammar {

/// The symbols: their names, looks and roles.
class AlphabetPage : public ListPage {
    Q_OBJECT

public:
    explicit AlphabetPage(GrammarDocument& document);

protected:
    [[nodiscard]] std::vector<ItemList::Row> rows() const override;
    void showItem(int item, bool isAnother) override;
    void add(Grammar& grammar) const override;
    void duplicate(Grammar& grammar, int item) const override;
    void remove(Grammar& grammar, int item) const override;
    void exchange(Grammar& grammar, int item, int other) const override;

private:
    void connectFields();
    QLayout* makeColours();
    QLayout* makeRoles();
    void askForColour();
    void showIcons(const Symbol& symbol);
    void editSymbol(const QString& description, const std::function<void(Symbol&)>& edit);

    QLabel* mBadge;
    QLabel* mUses;
    Field* mName;
    Field* mTitle;
    QComboBox* mKind;
    QComboBox* mIcon;
    std::vector<std::pair<QAbstractButton*, std::optional<std::uint32_t>>> mColours;
    std::vector<std::pair<QCheckBox*, bool Roles::*>> mRoles;
};

} // namespace oddsmith::grammar

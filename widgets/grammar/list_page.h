#pragma once

#include "common/fields.h"
#include "common/item_list.h"
#include "common/value_document.h"
#include "grammar/grammar_edits.h"
#include "grammar/spot.h"

#include <QBoxLayout>
#include <QLabel>

namespace oddsmith::grammar {

using GrammarDocument = ValueDocument<Grammar>;

/// A section of the editor: a list of the grammar's items, and beside it the chosen one. It follows
/// the document only while it is in sight.
class ListPage : public QWidget {
    Q_OBJECT

public:
    /// Negative for a fixed row, or if there is none.
    [[nodiscard]] int current() const { return mList->currentRow() - mFixedRows; }
    void choose(int item);
    virtual void goTo(const Spot& spot) { choose(spot.item); }
    /// Those of this section.
    void setProblems(std::vector<Problem> problems);
    void refresh();

protected:
    struct Words {
        QString list;
        QString add;
        QString duplicate;
        QString remove;
        QString move;
        QString empty; ///< Shown in place of an item.
    };

    /// The fixed rows come before the items, and are none of them.
    ListPage(GrammarDocument& document, Words words, int fixedRows = 0);

    [[nodiscard]] virtual std::vector<ItemList::Row> rows() const = 0;
    /// `isAnother` if it was not the one on show.
    virtual void showItem(int item, bool isAnother) = 0;

    virtual void add(Grammar& grammar) const = 0;
    virtual void duplicate(Grammar& grammar, int item) const = 0;
    virtual void remove(Grammar& grammar, int item) const = 0;
    virtual void exchange(Grammar& grammar, int item, int other) const = 0;

    /// The field that takes the keyboard when an item is added or renamed.
    void setNameField(Field* field) { mNameField = field; }
    /// If not, the name field says why.
    template <typename Item>
    bool acceptsName(const std::vector<Item>& items, const QString& name)
    {
        return acceptsName(name, hasName(items, name.toStdString()));
    }

    [[nodiscard]] GrammarDocument& document() const { return *mDocument; }
    [[nodiscard]] const Grammar& value() const { return mDocument->value(); }
    [[nodiscard]] const std::vector<Problem>& problems() const { return mProblems; }
    [[nodiscard]] ItemList& list() const { return *mList; }
    /// Below the list.
    [[nodiscard]] QBoxLayout& footer() const { return *mFooter; }
    [[nodiscard]] QBoxLayout& detail() const { return *mDetailLayout; }

    void showEvent(QShowEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    [[nodiscard]] int itemCount() const { return mList->count() - mFixedRows; }
    bool acceptsName(const QString& name, bool isTaken);
    QBoxLayout* makeTools();
    void change(const QString& description, const GrammarDocument::Change& edit, int chosen);
    void shift(int step);
    void beginRenaming();
    void showCurrent();

    GrammarDocument* mDocument;
    Words mWords;
    int mFixedRows;
    int mShownRow = -1;
    std::vector<Problem> mProblems;

    ItemList* mList;
    QBoxLayout* mFooter;
    QWidget* mDetail;
    QBoxLayout* mDetailLayout;
    QLabel* mEmpty;
    Field* mNameField = nullptr;
    QAction* mDuplicate = nullptr;
    QAction* mRemove = nullptr;
    QAction* mUp = nullptr;
    QAction* mDown = nullptr;
};

} // namespace oddsmith::grammar

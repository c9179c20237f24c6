#include "logic/atom_field.h"

#include "common/background.h"
#include "common/icons.h"

#include <QAction>
#include <QCompleter>
#include <QKeyEvent>
#include <QListView>

namespace oddsmith::logic {

class AtomField::Atoms : public QAbstractListModel {
public:
    using QAbstractListModel::QAbstractListModel;

    void set(std::vector<SampleAtom> atoms)
    {
        beginResetModel();
        mAtoms = std::move(atoms);
        endResetModel();
    }

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override
    {
        return parent.isValid() ? 0 : static_cast<int>(mAtoms.size());
    }

    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override
    {
        const SampleAtom& atom = mAtoms.at(static_cast<std::size_t>(index.row()));
        if (role == Qt::DisplayRole || role == Qt::EditRole)
            return QString::fromStdString(atom.name);
        if (role == Qt::DecorationRole)
            return atom.holds ? mTick : mCross;
        return {};
    }

private:
    std::vector<SampleAtom> mAtoms;
    QIcon mTick = truthIcon(true);
    QIcon mCross = truthIcon(false);
};

AtomField::AtomField() : mAtoms(new Atoms(this))
{
    setAccessibleName(tr("Atom to explain"));

    auto* choices = new QCompleter(mAtoms, this);
    auto* list = new QListView;
    list->setObjectName("completions");
    list->setUniformItemSizes(true);
    list->setIconSize({14, 14});
    list->setEditTriggers(QAbstractItemView::NoEditTriggers);
    choices->setPopup(list);
    choices->setFilterMode(Qt::MatchContains);
    choices->setMaxVisibleItems(10);
    setCompleter(choices);
    // As a child it takes the window's style sheet.
    list->setParent(this, Qt::Popup);

    QAction* pick = addAction(drawnIcon("down", &Theme::mutedText), TrailingPosition);
    pick->setToolTip(tr("Pick one of the sample's atoms"));
    connect(pick, &QAction::triggered, this, &AtomField::showChoices);
    connect(this, &QLineEdit::returnPressed, this, &AtomField::entered);
    connect(choices, qOverload<const QString&>(&QCompleter::activated), this,
            [this](const QString& atom) {
                setText(atom);
                emit entered();
            });
    connect(&mListing, &QFutureWatcherBase::finished, this,
            [this] { mAtoms->set(mListing.future().takeResult()); });
}

void AtomField::offerAtomsOf(const std::shared_ptr<const LogicGenerator>& generator,
                             const Sample& sample)
{
    mListing.setFuture(
        computeInBackground([generator, sample] { return atomsToAskAbout(*generator, sample); }));
}

void AtomField::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Down && !completer()->popup()->isVisible())
        showChoices();
    else
        QLineEdit::keyPressEvent(event);
}

void AtomField::showChoices()
{
    setFocus();
    completer()->setCompletionPrefix({});
    completer()->complete();
}

QIcon truthIcon(bool holds)
{
    return holds ? drawnIcon("tick", &Theme::success) : drawnIcon("cross", &Theme::error);
}

} // namespace oddsmith::logic

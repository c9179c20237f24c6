#include "grammar/alphabet_page.h"

#include "common/appearance.h"
#include "common/controls.h"
#include "paint/symbol_icons.h"
#include "paint/symbol_painter.h"

#include <QColorDialog>
#include <QFormLayout>
#include <QPainter>

namespace oddsmith::grammar {
namespace {

constexpr int badgeSize = 56;

std::uint32_t rgbOf(const QColor& colour)
{
    return colour.rgb() & RGB_MASK;
}

QIcon swatch(const QColor& colour)
{
    constexpr int size = 48;
    QPixmap picture(size, size);
    picture.fill(Qt::transparent);
    QPainter painter(&picture);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawEllipse(picture.rect());
    painter.end();
    return picture;
}

QPixmap largeBadge(const Symbol& symbol, qreal density)
{
    QPixmap picture(QSize(badgeSize, badgeSize) * density);
    picture.setDevicePixelRatio(density);
    picture.fill(Qt::transparent);
    QPainter painter(&picture);
    painter.setRenderHint(QPainter::Antialiasing);
    paintSymbol(painter, QPointF(badgeSize, badgeSize) / 2, 0.38 * badgeSize, lookOf(symbol),
                currentTheme());
    painter.end();
    return picture;
}

} // namespace

AlphabetPage::AlphabetPage(GrammarDocument& document)
    : ListPage(document,
               {tr("Symbols"), tr("Add Symbol"), tr("Duplicate Symbol"), tr("Delete Symbol"),
                tr("Move Symbol"), tr("Symbols are what missions are made of. Add one with +.")}),
      mBadge(new QLabel), mUses(makeHint()), mName(new Field(tr("Symbol Name"))),
      mTitle(new Field(tr("Symbol Title"), tr("The name in full"))), mKind(new QComboBox),
      mIcon(new QComboBox)
{
    setNameField(mName);
    list().setIconSize({22, 22});
    mKind->setAccessibleName(tr("Kind"));
    mKind->addItems({tr("Terminal: stays in the mission"), tr("Non-terminal: to be rewritten")});
    mIcon->setAccessibleName(tr("Icon"));
    mIcon->setIconSize({20, 20});
    mUses->setWordWrap(true);

    auto* form = new QFormLayout;
    form->setVerticalSpacing(8);
    form->addRow(makeHint(tr("Name")), mName);
    form->addRow(makeHint(tr("Title")), mTitle);
    form->addRow(makeHint(tr("Kind")), mKind);
    form->addRow(makeHint(tr("Icon")), mIcon);
    form->addRow(makeHint(tr("Colour")), makeColours());
    form->addRow(makeHint(tr("Roles")), makeRoles());
    auto* head = new QHBoxLayout;
    head->addWidget(mBadge);
    head->addWidget(mUses, 1);
    detail().setContentsMargins(14, 8, 14, 8);
    detail().addLayout(head);
    detail().addLayout(form);
    detail().addStretch();
    list().setMinimumWidth(210); // A row has both a title and a name.
    connectFields();
}

void AlphabetPage::connectFields()
{
    connect(mName, &Field::committed, this, [this](const QString& name) {
        if (acceptsName(value().alphabet, name))
            document().edit(tr("Rename Symbol"), [&](Grammar& grammar) {
                renameSymbol(grammar, current(), name.toStdString());
            });
    });
    connect(mTitle, &Field::committed, this, [this](const QString& title) {
        editSymbol(tr("Change Title"), [&](Symbol& symbol) { symbol.title = title.toStdString(); });
    });
    connect(mKind, &QComboBox::activated, this, [this](int index) {
        editSymbol(tr("Change Kind"), [&](Symbol& symbol) { symbol.terminal = index == 0; });
    });
    connect(mIcon, &QComboBox::activated, this, [this] {
        const std::string icon = mIcon->currentData().toString().toStdString();
        editSymbol(tr("Change Icon"), [&](Symbol& symbol) { symbol.icon = icon; });
    });
}

QLayout* AlphabetPage::makeColours()
{
    constexpr int swatches = 7;
    auto* row = new QHBoxLayout;
    row->setSpacing(0);
    const auto offer = [&](const QString& name, std::optional<std::uint32_t> colour) {
        QAction* action = makeAction(this, name);
        if (colour)
            action->setIcon(swatch(QColor(*colour)));
        action->setCheckable(true);
        connect(action, &QAction::triggered, this, [this, colour] {
            editSymbol(tr("Change Colour"), [&](Symbol& symbol) { symbol.colour = colour; });
            refresh();
        });
        mColours.emplace_back(makeButton(action), colour);
        row->addWidget(mColours.back().first);
    };
    offer(tr("Auto"), std::nullopt);
    for (int index = 0; index < swatches; ++index)
        offer(categoryColour(index).name(), rgbOf(categoryColour(index)));
    QAction* other = makeAction(this, tr("Other…"));
    other->setIconText(other->text());
    connect(other, &QAction::triggered, this, &AlphabetPage::askForColour);
    row->addWidget(makeButton(other));
    row->addStretch();
    return row;
}

QLayout* AlphabetPage::makeRoles()
{
    auto* grid = new QGridLayout;
    const auto offer = [&](bool Roles::*role, const QString& name, const QString& meaning) {
        auto* box = new QCheckBox(name);
        box->setAccessibleName(name);
        connect(box, &QCheckBox::clicked, this, [this, role](bool on) {
            editSymbol(tr("Change Roles"), [&](Symbol& symbol) { symbol.roles.*role = on; });
        });
        const auto line = static_cast<int>(mRoles.size());
        grid->addWidget(box, line, 0);
        grid->addWidget(makeHint(meaning), line, 1);
        mRoles.emplace_back(box, role);
    };
    offer(&Roles::start, tr("Start"), tr("The player begins here"));
    offer(&Roles::goal, tr("Goal"), tr("The player must get here"));
    offer(&Roles::key, tr("Key"), tr("Opens the locks it points to"));
    offer(&Roles::lock, tr("Lock"), tr("Shut until its keys are taken"));
    offer(&Roles::safe, tr("Safe"), tr("No danger: counts for leniency"));
    offer(&Roles::idle, tr("Idle"), tr("A dead end here is wasted"));
    grid->setColumnStretch(1, 1);
    return grid;
}

void AlphabetPage::askForColour()
{
    const QColor colour = QColorDialog::getColor(lookOf(value().alphabet[current()]).colour, this);
    if (colour.isValid())
        editSymbol(tr("Change Colour"), [&](Symbol& symbol) { symbol.colour = rgbOf(colour); });
}

void AlphabetPage::editSymbol(const QString& description, const std::function<void(Symbol&)>& edit)
{
    if (current() >= 0)
        document().edit(description, [&](Grammar& grammar) { edit(grammar.alphabet[current()]); });
}

std::vector<ItemList::Row> AlphabetPage::rows() const
{
    std::vector<ItemList::Row> result;
    for (const Symbol& symbol : value().alphabet) {
        const SymbolLook look = lookOf(symbol);
        result.push_back({look.title, look.title != look.name ? look.name : QString(),
                          symbolBadge(look, currentTheme())});
    }
    return result;
}

void AlphabetPage::showItem(int item, bool /*isAnother*/)
{
    const Symbol& symbol = value().alphabet[item];
    const int uses = nodesWithSymbol(value(), symbol.name);
    mBadge->setPixmap(largeBadge(symbol, devicePixelRatioF()));
    mUses->setText(uses == 0   ? tr("No node has this symbol yet. Drag it into a rule.")
                   : uses == 1 ? tr("1 node has this symbol.")
                               : tr("%L1 nodes have this symbol.").arg(uses));
    mName->display(QString::fromStdString(symbol.name));
    mTitle->display(QString::fromStdString(symbol.title));
    mKind->setCurrentIndex(symbol.terminal ? 0 : 1);
    showIcons(symbol);
    for (const auto& [button, colour] : mColours)
        button->actions().constFirst()->setChecked(colour == symbol.colour);
    for (const auto& [box, role] : mRoles)
        box->setChecked(symbol.roles.*role);
}

void AlphabetPage::showIcons(const Symbol& symbol)
{
    QStringList names = QStringList(QString()) + symbolIconNames();
    const QString own = QString::fromStdString(symbol.icon);
    if (!names.contains(own))
        names << own;
    // The items change in place, since the list may be open.
    while (mIcon->count() > names.size())
        mIcon->removeItem(mIcon->count() - 1);
    Symbol trial = symbol;
    for (int index = 0; index < names.size(); ++index) {
        if (index == mIcon->count())
            mIcon->addItem({});
        trial.icon = names[index].toStdString();
        mIcon->setItemText(index, index == 0 ? tr("Automatic") : names[index]);
        mIcon->setItemData(index, names[index]);
        mIcon->setItemIcon(index, symbolBadge(lookOf(trial), currentTheme()));
    }
    mIcon->setCurrentIndex(static_cast<int>(names.indexOf(own)));
}

void AlphabetPage::add(Grammar& grammar) const
{
    grammar.alphabet.push_back({freshName(grammar.alphabet, tr("new").toStdString(), "")});
}

void AlphabetPage::duplicate(Grammar& grammar, int item) const
{
    duplicateNamed(grammar.alphabet, item, "");
}

void AlphabetPage::remove(Grammar& grammar, int item) const
{
    grammar.alphabet.erase(grammar.alphabet.begin() + item);
}

void AlphabetPage::exchange(Grammar& grammar, int item, int other) const
{
    std::swap(grammar.alphabet[item], grammar.alphabet[other]);
}

} // namespace oddsmith::grammar

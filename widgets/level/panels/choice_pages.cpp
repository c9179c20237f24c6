#include "common/appearance.h"
#include "common/controls.h"
#include "level/level_edits.h"
#include "level/panels/pages.h"
#include "paint/symbol_painter.h"

#include <QBoxLayout>
#include <QComboBox>

#include <algorithm>

namespace oddsmith::level {
namespace {

template <typename Part>
std::function<Part*(Level&)> inKind(const std::string& symbol, Part RoomKind::*part)
{
    return [symbol, part](Level& level) { return &(ownKind(level, symbol).*part); };
}

/// `pick` finds the part in the style.
template <typename Pick>
auto inStyle(const std::string& name, Pick pick)
{
    return [name, pick](Level& level) {
        const auto style = std::ranges::find(level.styles, name, &Style::name);
        return style == level.styles.end() ? nullptr : pick(*style);
    };
}

QStringList styleNames(const Level& level)
{
    QStringList names;
    for (const Style& style : level.styles)
        names << asText(style.name);
    return names;
}

} // namespace

ChoicePage::ChoicePage(Workbench& bench, const QString& name) : FormPage(bench), mBox(new QComboBox)
{
    mBox->setAccessibleName(name);
    mBox->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    mBox->setMaxVisibleItems(24);
    auto* header = new QWidget;
    auto* row = new QHBoxLayout(header);
    row->setContentsMargins(10, 8, 10, 2);
    row->setSpacing(2);
    row->addWidget(mBox, 1);
    addHeader(header);
    connect(mBox, &QComboBox::activated, this,
            [this] { choose(mBox->currentText().toStdString()); });
}

void ChoicePage::choose(const std::string& name)
{
    mChosen = name;
    refresh();
}

void ChoicePage::addCommand(QAction* action)
{
    addAction(action);
    mBox->parentWidget()->layout()->addWidget(makeButton(action));
}

void ChoicePage::refreshHeader()
{
    if (FormRows::Options offered = choices(); offered != mOffered) {
        mOffered = std::move(offered);
        mBox->clear();
        for (const FormRows::Option& option : mOffered)
            mBox->addItem(option.icon, option.text);
    }
    mBox->setCurrentIndex(std::max(mBox->findText(asText(mChosen)), 0));
    mChosen = mBox->currentText().toStdString();
}

RoomsPage::RoomsPage(Workbench& bench) : ChoicePage(bench, tr("Symbol")) {}

FormRows::Options RoomsPage::choices() const
{
    const Alphabet& symbols = bench().stock().symbols;
    QStringList names;
    for (const Symbol& symbol : symbols)
        names << asText(symbol.name);
    for (const RoomKind& kind : level().rooms)
        names << asText(kind.symbol);
    if (bench().selectedRoom() != noRoom)
        names << asText(bench().shown()->symbolOf(bench().selectedRoom()));
    names << asText(std::string(anySymbol));
    names.removeDuplicates();
    FormRows::Options options;
    for (const QString& name : names) {
        const SymbolLook look = lookOf(symbols, name.toStdString());
        const bool isKnown = look.shape != SymbolLook::Shape::Unknown;
        options.push_back({name, isKnown ? symbolBadge(look, currentTheme()) : QIcon()});
    }
    return options;
}

QStringList RoomsPage::shape() const
{
    return QStringList(asText(chosen())) + namesIn(read<Texts>(inKind(chosen(), &RoomKind::looks)));
}

void RoomsPage::build(FormRows& rows)
{
    const std::string symbol = chosen();
    const auto isListed = [this, symbol] {
        return std::ranges::count(level().rooms, symbol, &RoomKind::symbol) > 0;
    };
    rows.addNote([] { return tr("For every symbol that has no style of its own."); });
    rows.onlyIf([symbol] { return symbol == anySymbol; });
    addStyleChoice(rows, symbol);
    addText(rows, tr("Imagine"), tr("Nobody"), inKind(symbol, &RoomKind::imagine));
    rows.explain(tr("What the cast puts in each such room, as in “two goblins”"));

    const auto isPeopled = [this] { return !inhabitants().isEmpty(); };
    rows.addHeading(tr("In this room"));
    rows.onlyIf(isPeopled);
    rows.addNote([this] { return inhabitants().join(u'\n'); });
    rows.onlyIf(isPeopled);
    rows.nameForReaders(tr("Inhabitants"));

    addLooks(rows, inKind(symbol, &RoomKind::looks));
    rows.addButton(
        tr("Treat Like Other Rooms"), tr("Takes this symbol off the level’s list"), [this, symbol] {
            bench().document().edit(tr("Remove Room"), [&](Level& changing) {
                std::erase_if(changing.rooms,
                              [&](const RoomKind& kind) { return kind.symbol == symbol; });
            });
        });
    rows.onlyIf([this, symbol, isListed] {
        const bool isUnused =
            std::ranges::count(bench().stock().symbols, symbol, &Symbol::name) == 0;
        return symbol != anySymbol && isListed() &&
               (isUnused || level().kindFor(std::string(anySymbol)) != nullptr);
    });
}

void RoomsPage::addStyleChoice(FormRows& rows, const std::string& symbol)
{
    const Find<std::string> find = inKind(symbol, &RoomKind::style);
    rows.addChoice(
        tr("Style"), [this] { return FormRows::optionsOf(styleNames(level())); },
        [this, find] { return static_cast<int>(styleNames(level()).indexOf(asText(read(find)))); },
        [this, find](int index) {
            edit(tr("Style"), find, [&](std::string& name) { name = level().styles[index].name; });
        });
}

QStringList RoomsPage::inhabitants() const
{
    const int room = bench().selectedRoom();
    QStringList lines;
    if (room == noRoom || bench().shown()->symbolOf(room) != chosen())
        return lines;
    for (const Object* object : bench().shown()->inhabitants()) {
        if (object->room == room)
            lines << bench().shown()->describe(*object);
    }
    return lines;
}

StylesPage::StylesPage(Workbench& bench) : ChoicePage(bench, tr("Room style"))
{
    QAction* add = makeAction(this, tr("Add Style"), {}, "add");
    QAction* remove = makeAction(this, tr("Remove Style"), {}, "bin");
    addCommand(add);
    addCommand(remove);
    connect(add, &QAction::triggered, this, [this, &bench] {
        const std::string name = freeStyleName(level());
        bench.document().edit(tr("Add Style"),
                              [&](Level& changing) { changing.styles.push_back({name}); });
        choose(name);
        focusField(tr("Name"));
    });
    connect(remove, &QAction::triggered, this, [this, &bench] {
        bench.document().edit(tr("Remove Style"),
                              [this](Level& changing) { removeStyle(changing, chosen()); });
    });
}

FormRows::Options StylesPage::choices() const
{
    return FormRows::optionsOf(styleNames(level()));
}

QStringList StylesPage::shape() const
{
    const Style* style = level().styleNamed(chosen());
    if (style == nullptr)
        return {};
    return {asText(chosen()), namesIn(style->source.settings).join(u'\n'),
            namesIn(style->looks).join(u'\n')};
}

void StylesPage::build(FormRows& rows)
{
    const std::string name = chosen();
    if (level().styleNamed(name) == nullptr) {
        rows.addNote([] { return tr("A style is a way to fill a room. Add one."); });
        return;
    }
    rows.addText(
        tr("Name"), {}, [name] { return asText(name); },
        [this, name](const QString& typed) { rename(name, typed.toStdString()); });
    const Find<std::string> file = inStyle(name, [](Style& style) { return &style.source.file; });
    addFile(rows, tr("File"),
            tr("Tile maps and mazes") + " (*.tiles.json *.tmx *.tmj *.png *.txt *.pl)", file);
    rows.explain(tr("A tile generator, or a logic program that draws a maze. With none, the floor "
                    "is bare."));
    const Find<double> roughness = inStyle(name, [](Style& style) { return &style.roughness; });
    rows.addFraction(
        tr("Rough"), [this, roughness] { return read(roughness); },
        [this, roughness](double value) {
            bench().document().adjust(tr("Change Roughness"), [&](Level& changing) {
                if (double* part = roughness(changing))
                    *part = value;
            });
        },
        [this] { bench().document().endGesture(); });
    rows.explain(tr("How far the outline of the room is worn away"));
    addSettings(rows, tr("Style setting"),
                inStyle(name, [](Style& style) { return &style.source.settings; }));
    addLooks(rows, inStyle(name, [](Style& style) { return &style.looks; }));
    rows.addNote([this] { return users(); });
    rows.addButton(tr("Open in Its Editor"), {},
                   [this, file] { emit bench().openRequested(read(file)); });
    rows.onlyIf([this, file] { return !read(file).empty(); });
}

void StylesPage::rename(const std::string& from, const std::string& to)
{
    if (to.empty())
        throw FormRows::Refusal{tr("A style needs a name.")};
    if (level().styleNamed(from) == nullptr)
        return;
    if (level().styleNamed(to) != nullptr)
        throw FormRows::Refusal{tr("Another style has that name.")};
    bench().document().edit(tr("Rename Style"),
                            [&](Level& changing) { renameStyle(changing, from, to); });
    choose(to);
}

QString StylesPage::users() const
{
    QStringList symbols;
    for (const RoomKind& kind : level().rooms) {
        if (kind.style == chosen())
            symbols << asText(kind.symbol);
    }
    return symbols.isEmpty() ? tr("No room has this style. Give it to one under Rooms.")
                             : tr("Used for: %1").arg(symbols.join(QStringLiteral(", ")));
}

} // namespace oddsmith::level

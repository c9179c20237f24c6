#include "common/appearance.h"
#include "mission/canvas_commands.h"

#include <QAction>
#include <QInputDialog>
#include <QMenu>
#include <QToolTip>

#include <set>

namespace oddsmith {
namespace {

QString menuText(QString text)
{
    return text.replace('&', "&&");
}

QAction* addChoice(QMenu& menu, const QString& text, bool current, std::function<void()> act)
{
    QAction* choice = menu.addAction(text);
    choice->setCheckable(current);
    choice->setChecked(current);
    QObject::connect(choice, &QAction::triggered, &menu, std::move(act));
    return choice;
}

} // namespace

QMenu* CanvasCommands::newMenu() const
{
    auto* menu = new QMenu(&mBoard->canvas());
    menu->setAttribute(Qt::WA_DeleteOnClose);
    return menu;
}

void CanvasCommands::popUp(QMenu& menu, std::optional<QPointF> at) const
{
    const Picked& picked = mBoard->picked();
    if (!at && !picked.nodes.empty())
        at = mBoard->places()[picked.nodes.back()] + QPointF(16, 16);
    else if (!at && !picked.edges.empty())
        at = mBoard->diagram().edges()[picked.edges.back()].middle;
    const QRectF visible = mBoard->visibleArea();
    const MissionCanvas& canvas = mBoard->canvas();
    const QPoint point = canvas.mapFromScene(at && visible.contains(*at) ? *at : visible.center());
    menu.popup(canvas.viewport()->mapToGlobal(point));
}

void CanvasCommands::offer(Fill fill)
{
    QMenu* menu = newMenu();
    (this->*fill)(*menu);
    popUp(*menu, {});
}

void CanvasCommands::offerNode(std::optional<QPointF> at, std::optional<int> from,
                               const std::string& type)
{
    if (!action(Command::AddNode)->isEnabled())
        return;
    if (!mBoard->options.plainSymbol.empty()) {
        addNode(mBoard->options.plainSymbol, at, from);
        return;
    }
    QMenu* menu = newMenu();
    listSymbols(*menu, [this, at, from, type](const std::string& symbol) {
        // The mission may have been replaced while the menu was open.
        if (!from || *from < std::ssize(mBoard->places()))
            addNode(symbol, at, from, type);
    });
    popUp(*menu, at);
}

void CanvasCommands::showContextMenu(std::optional<QPointF> at)
{
    QMenu* menu = newMenu();
    const auto submenu = [&](Command command) {
        const QAction* shown = action(command);
        return menu->addMenu(shown->text() + '\t' + shown->shortcut().toString());
    };
    const bool adds = mBoard->picked().empty() && action(Command::AddNode)->isEnabled();
    if (adds && !mBoard->options.plainSymbol.empty())
        addChoice(*menu, action(Command::AddNode)->text(), false,
                  [this, at] { offerNode(at, {}); });
    else if (adds)
        listSymbols(*submenu(Command::AddNode),
                    [this, at](const std::string& symbol) { addNode(symbol, at, {}); });
    if (action(Command::ChangeSymbol)->isEnabled())
        fillSymbols(*submenu(Command::ChangeSymbol));
    if (action(Command::SetMark)->isEnabled())
        fillMarks(*submenu(Command::SetMark));
    if (action(Command::ChangeType)->isEnabled())
        fillTypes(*submenu(Command::ChangeType));

    const std::vector<std::vector<Command>> groups{
        {Command::Connect, Command::Rename, Command::Reverse},
        {Command::Cut, Command::Copy, Command::Paste, Command::Delete, Command::SelectAll},
        {Command::Arrange, Command::ZoomIn, Command::ZoomOut, Command::Fit}};
    for (const auto& group : groups) {
        for (const Command command : group) {
            if (action(command)->isEnabled())
                menu->addAction(action(command));
        }
        menu->addSeparator();
    }
    popUp(*menu, at);
}

void CanvasCommands::listSymbols(QMenu& menu, const Choose& choose) const
{
    const auto list = [&](const SymbolLook& look) {
        const QString text = look.title == look.name ? look.name : look.title + '\t' + look.name;
        addChoice(menu, menuText(text), false, [choose, name = look.name.toStdString()] {
            choose(name);
        })->setIcon(symbolBadge(look, currentTheme()));
    };
    if (mBoard->options.anySymbol)
        list(lookOf({}, anySymbol));
    for (const bool terminal : {false, true}) {
        for (const Symbol& symbol : mBoard->alphabet) {
            if (symbol.terminal == terminal)
                list(lookOf(symbol));
        }
        menu.addSeparator();
    }
}

void CanvasCommands::fillSymbols(QMenu& menu)
{
    listSymbols(menu, [this](const std::string& symbol) { setSymbol(symbol); });
}

void CanvasCommands::fillMarks(QMenu& menu)
{
    const std::string current = mBoard->mission().nodes[onlyNode().value_or(0)].mark;
    addChoice(menu, tr("None") + "\t0", current.empty(), [this] { setMark({}); });
    for (int number = 1; number <= 9; ++number) {
        const std::string mark = std::to_string(number);
        addChoice(menu, tr("Mark &%1").arg(number) + '\t' + QString::number(number),
                  mark == current, [this, mark] { setMark(mark); });
    }
    addChoice(menu, tr("Other…"), false, [this, current] {
        askText(tr("Set Mark"), tr("Mark:"), current,
                [this](const std::string& mark) { setMark(mark); });
    });
}

void CanvasCommands::fillTypes(QMenu& menu)
{
    const auto& edges = mBoard->mission().edges;
    const std::string current = edges[mBoard->picked().edges.front()].type;
    addChoice(menu, tr("&Plain"), current.empty(), [this] { setType({}); });
    addChoice(menu, tr("&Unlocks"), current == unlocksEdge,
              [this] { setType(std::string(unlocksEdge)); });
    std::set<std::string> listed{std::string(), std::string(unlocksEdge)};
    for (const Mission::Edge& edge : edges) {
        if (listed.insert(edge.type).second)
            addChoice(menu, menuText(QString::fromStdString(edge.type)), edge.type == current,
                      [this, type = edge.type] { setType(type); });
    }
    addChoice(menu, tr("&Other…"), false, [this, current] {
        askText(tr("Edge Type"), tr("Type:"), current,
                [this](const std::string& type) { setType(type); });
    });
}

void CanvasCommands::fillTargets(QMenu& menu)
{
    constexpr std::size_t mostTargets = 24;
    const int from = onlyNode().value_or(0);
    const std::vector<QPointF>& places = mBoard->places();
    std::vector<int> targets(places.size());
    std::iota(targets.begin(), targets.end(), 0);
    std::ranges::stable_sort(targets, {},
                             [&](int node) { return QLineF(places[from], places[node]).length(); });
    targets.resize(std::min(targets.size(), mostTargets));
    std::stable_partition(targets.begin(), targets.end(),
                          [from](int node) { return node != from; });
    for (const int to : targets) {
        const SymbolLook& look = mBoard->diagram().nodes()[to].look;
        const QString id = QString::fromStdString(mBoard->mission().nodes[to].id).left(24);
        const QString text = to == from ? tr("Itself") : menuText(look.title + '\t' + id);
        addChoice(menu, text, false, [this, from, to] {
            if (std::max(from, to) < std::ssize(mBoard->places()))
                connectNodes(from, to, {});
        })->setIcon(symbolBadge(look, currentTheme()));
    }
}

void CanvasCommands::rename()
{
    const std::string old = mBoard->mission().nodes[onlyNode().value_or(0)].id;
    askText(tr("Rename"), tr("Name:"), old, [this, old](const std::string& id) {
        const std::optional<int> node = onlyNode();
        if (!node || id.empty() || id == old)
            return;
        Mission mission = mBoard->draft();
        MissionCanvas& canvas = mBoard->canvas();
        if (std::ranges::count(mission.nodes, id, &Mission::Node::id) > 0) {
            QToolTip::showText(canvas.mapToGlobal(canvas.nodeCentre(old)),
                               tr("Another node has that name."), &canvas);
            return;
        }
        renameNode(mission, *node, id);
        emit canvas.nodeRenamed(QString::fromStdString(old), QString::fromStdString(id));
        mBoard->commit(mission, tr("Rename"), mBoard->picked());
    });
}

void CanvasCommands::askText(const QString& title, const QString& label, const std::string& text,
                             const Choose& choose) const
{
    auto* dialog = new QInputDialog(&mBoard->canvas());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(title);
    dialog->setLabelText(label);
    dialog->setTextValue(QString::fromStdString(text));
    QObject::connect(dialog, &QInputDialog::textValueSelected, &mBoard->canvas(),
                     [choose](const QString& typed) { choose(typed.trimmed().toStdString()); });
    dialog->open();
}

} // namespace oddsmith

#include "window/commands.h"

#include "common/commands_in_sight.h"
#include "common/controls.h"
#include "common/fields.h"
#include "common/icons.h"
#include "window/editor_kinds.h"

#include <QApplication>

namespace oddsmith {
namespace {

/// An undo or redo action names the step in its text, but not on its button.
QAction* dress(QAction* action, const QString& name, const QString& icon,
               const QList<QKeySequence>& shortcuts)
{
    action->setIcon(drawnIcon(icon));
    action->setIconText(name);
    action->setShortcuts(shortcuts);
    return action;
}

/// A step may hide a field, which would then commit its typing in the middle of that step.
void finishTypingBefore(QAction* action, QUndoGroup* group, void (QUndoGroup::*step)())
{
    QObject::disconnect(action, &QAction::triggered, group, nullptr);
    QObject::connect(action, &QAction::triggered, group, [group, step] {
        finishTyping(QApplication::focusWidget());
        (group->*step)();
    });
}

} // namespace

Commands::Commands(QWidget* window)
    : QObject(window), newMenu(new QMenu(tr("&New"), window)),
      learnTiles(makeAction(this, tr("&Learn Tiles from a Picture…"), {}, "tile-train")),
      open(makeAction(this, tr("&Open…"), QKeySequence::Open, "open")),
      openFolder(makeAction(this, tr("Open &Folder…"), tr("Ctrl+Shift+O"), "folder")),
      recentFiles(new RecentFilesMenu(window)), examples(new QMenu(tr("Open E&xample"), window)),
      save(makeAction(this, tr("&Save"), QKeySequence::Save, "save")),
      saveAs(makeAction(this, tr("Save &As…"), tr("Ctrl+Shift+S"))),
      close(makeAction(this, tr("&Close"), tr("Ctrl+W"))),
      quit(makeAction(this, tr("&Quit"), tr("Ctrl+Q"))), undoGroup(new QUndoGroup(this)),
      undo(dress(undoGroup->createUndoAction(this), tr("Undo"), "undo", {QKeySequence::Undo})),
      redo(dress(undoGroup->createRedoAction(this), tr("Redo"), "redo",
                 {tr("Ctrl+Shift+Z"), tr("Ctrl+Y")})),
      showWelcome(makeAction(this, tr("&Welcome Page"), tr("Ctrl+Shift+H"), "home")),
      showSidebar(makeAction(this, tr("&Sidebar"), tr("Ctrl+B"), "sidebar")),
      darkTheme(makeAction(this, tr("&Dark Theme"), tr("Ctrl+Shift+D"), "theme")),
      language(new LanguageMenu(window)),
      nextTab(makeAction(this, tr("&Next Document"), tr("Ctrl+PgDown"))),
      previousTab(makeAction(this, tr("&Previous Document"), tr("Ctrl+PgUp"))),
      nextPane(makeAction(this, tr("Next P&ane"), tr("F6"))),
      nextProblem(makeAction(this, tr("Next P&roblem"), tr("F8"))),
      about(makeAction(this, tr("&About Oddsmith")))
{
    finishTypingBefore(undo, undoGroup, &QUndoGroup::undo);
    finishTypingBefore(redo, undoGroup, &QUndoGroup::redo);
    for (const EditorKind& kind : editorKinds()) {
        const QKeySequence shortcut = create.isEmpty() ? QKeySequence::New : QKeySequence();
        create << makeAction(this, kind.name, shortcut, "new");
    }
    newMenu->setIcon(drawnIcon("new"));
    newMenu->addActions(create);
    newMenu->addSeparator();
    newMenu->addAction(learnTiles);
    for (QAction* toggle : {showWelcome, showSidebar, darkTheme}) {
        toggle->setCheckable(true);
        toggle->setIconVisibleInMenu(false);
    }
}

void Commands::fillMenuBar(QMenuBar& bar, const RunControls& run)
{
    fillFileMenu(*bar.addMenu(tr("&File")));

    mEditMenu = bar.addMenu(tr("&Edit"));
    mEditMenu->addActions({undo, redo});
    mEditMenu->addSeparator();

    mViewMenu = bar.addMenu(tr("&View"));
    mViewMenu->addActions({showWelcome, showSidebar, darkTheme, language->menuAction()});
    mViewMenu->addSeparator();

    bar.addMenu(tr("&Go"))->addActions({nextProblem, nextPane, nextTab, previousTab});
    bar.addMenu(tr("&Run"))->addActions(run.commands());
    mTeachMenu = bar.addMenu(tr("&Steer"));
    const auto pageInSight = [window = bar.window()]() -> QWidget* {
        for (DocumentPage* page : window->findChildren<DocumentPage*>()) {
            if (page->isVisible())
                return page;
        }
        return nullptr;
    };
    bar.addMenu(new CommandsInSight(tr("&Panels"), pageInSight, &bar));
    bar.addMenu(tr("&Help"))->addAction(about);
}

void Commands::fillFileMenu(QMenu& menu)
{
    menu.addMenu(newMenu);
    menu.addActions({open, openFolder, recentFiles->menuAction(), examples->menuAction()});
    menu.addSeparator();
    menu.addActions({save, saveAs});
    mExportMenu = menu.addMenu(tr("&Export"));
    menu.addSeparator();
    menu.addActions({close, quit});
}

void Commands::fillToolBar(QToolBar& bar, RunControls* run) const
{
    bar.setMovable(false);
    bar.setIconSize({20, 20});
    bar.toggleViewAction()->setVisible(false);
    bar.addActions({newMenu->menuAction(), open, save});
    bar.addSeparator();
    bar.addActions({undo, redo});
    bar.addSeparator();
    bar.addActions({showWelcome, showSidebar, darkTheme});
    bar.addWidget(run);
    for (QAction* action : bar.actions()) {
        if (auto* button = qobject_cast<QToolButton*>(bar.widgetForAction(action))) {
            button->setAccessibleName(action->iconText());
            button->setPopupMode(QToolButton::InstantPopup);
        }
    }
}

void Commands::setPage(const DocumentPage* page)
{
    for (const QPointer<QAction>& action : std::exchange(mPageActions, {})) {
        for (QMenu* menu : {mExportMenu, mEditMenu, mViewMenu, mTeachMenu})
            menu->removeAction(action);
    }
    for (QAction* action : {save, saveAs, close, nextTab, previousTab, nextProblem,
                            mExportMenu->menuAction(), mTeachMenu->menuAction()})
        action->setEnabled(page != nullptr);
    undoGroup->setActiveStack(page != nullptr ? &page->document().undoStack() : nullptr);
    if (page == nullptr)
        return;

    const auto offer = [this](QMenu* menu, const QList<QAction*>& actions) {
        menu->addActions(actions);
        mPageActions.append({actions.begin(), actions.end()});
    };
    offer(mExportMenu, page->results().exportActions());
    offer(mEditMenu, page->editor().actions());
    offer(mTeachMenu, page->results().teachActions());
    offer(mViewMenu, page->results().viewActions());
}

} // namespace oddsmith

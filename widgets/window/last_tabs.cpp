#include "window/last_tabs.h"

#include "window/preferences.h"

#include <QTimer>

namespace oddsmith {
namespace {

constexpr auto tabsKey = "tabs";
constexpr auto frontTabKey = "frontTab";

/// The path of its file, or else its name, which may be that of an example.
QString entryFor(const DocumentPage& page)
{
    const Document& document = page.document();
    return document.origin().isEmpty() ? document.name() : document.origin();
}

void reopen(Workspace& workspace, const QString& entry)
{
    if (const QFileInfo file(entry); file.isAbsolute()) {
        if (file.isFile())
            workspace.openFile(entry);
        return;
    }
    for (const Example& example : examples()) {
        if (QFileInfo(example.file).fileName() == entry)
            workspace.openExample(example);
    }
}

} // namespace

void rememberTabs(const Workspace& workspace)
{
    QStringList entries;
    for (const DocumentPage* page : workspace.pages())
        entries << entryFor(*page);
    savePreference(tabsKey, entries);
    savePreference(frontTabKey, entries.value(workspace.currentIndex()));
}

void keepTabsRemembered(Workspace& workspace)
{
    // A tab that brings the studio down as it opens is not remembered.
    constexpr std::chrono::seconds probation(5);
    auto* delay = new QTimer(&workspace);
    delay->setSingleShot(true);
    delay->setInterval(probation);
    QObject::connect(delay, &QTimer::timeout, &workspace,
                     [&workspace] { rememberTabs(workspace); });
    const auto start = [delay] { delay->start(); };
    QObject::connect(&workspace, &Workspace::currentChanged, delay, start);
    QObject::connect(&workspace, &Workspace::fileUsed, delay, start);
}

void reopenTabs(Workspace& workspace)
{
    const QStringList entries = preference(tabsKey).toStringList();
    const QString front = preference(frontTabKey).toString();
    // Should one of them bring the studio down, the next start is free of it.
    savePreference(tabsKey, QStringList());
    for (const QString& entry : entries)
        reopen(workspace, entry);
    for (DocumentPage* page : workspace.pages()) {
        if (entryFor(*page) == front)
            workspace.setCurrentWidget(page);
    }
}

} // namespace oddsmith

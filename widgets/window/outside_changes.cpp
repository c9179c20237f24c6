#include "window/outside_changes.h"

#include "base/files.h"
#include "base/hash.h"

#include <QFileInfo>
#include <QSet>

namespace oddsmith {
namespace {

/// Some programs save in several steps, between which the file is empty or missing.
constexpr std::chrono::milliseconds settlingTime(200);

std::optional<std::string> textOnDisk(const QString& path)
{
    try {
        return readText(path.toStdU16String());
    } catch (const Failure&) {
        return std::nullopt;
    }
}

} // namespace

OutsideChanges::OutsideChanges(Workspace& workspace, NoticeBar& notices)
    : QObject(&workspace), mWorkspace(workspace), mNotices(notices)
{
    mSettling.setSingleShot(true);
    mSettling.setInterval(settlingTime);
    const auto checkSoon = [this] {
        if (!mSettling.isActive())
            mSettling.start();
    };
    connect(&mWatcher, &QFileSystemWatcher::fileChanged, this, checkSoon);
    connect(&mWatcher, &QFileSystemWatcher::directoryChanged, this, checkSoon);
    connect(&mSettling, &QTimer::timeout, this, [this] {
        watchOpenFiles();
        for (DocumentPage* page : mWorkspace.pages())
            check(*page);
    });
    connect(&workspace, &Workspace::fileUsed, this, &OutsideChanges::accept);
    workspace.setOverwriteCheck([this](const DocumentPage& page) { return hasUnseenChange(page); });
}

QString OutsideChanges::fingerprintOf(const QString& path) const
{
    const auto found = mRecords.find(path);
    if (found == mRecords.end())
        return {};
    const Text& text = found->second.accepted;
    return text ? QString::number(hashText(*text), 16) : QString();
}

bool OutsideChanges::resumeFrom(const QString& path, const QString& fingerprint)
{
    const auto found = mRecords.find(path);
    if (found == mRecords.end() || fingerprintOf(path) == fingerprint)
        return false;
    found->second.accepted.reset();
    return true;
}

void OutsideChanges::accept(const QString& path)
{
    const Text text = textOnDisk(path);
    mRecords[path] = {text, text};
    for (const DocumentPage* page : mWorkspace.pages()) {
        if (page->document().filePath() == path)
            mNotices.withdraw(page);
    }
    watchOpenFiles();
}

/// The folder is watched too, since a file that is replaced or deleted drops out of the watch.
void OutsideChanges::watchOpenFiles()
{
    QSet<QString> wanted;
    for (const DocumentPage* page : mWorkspace.pages()) {
        if (const QString& path = page->document().filePath(); !path.isEmpty())
            wanted << path << QFileInfo(path).path();
    }
    std::erase_if(mRecords, [&](const auto& record) { return !wanted.contains(record.first); });
    for (const QString& path : mWatcher.files() + mWatcher.directories()) {
        if (!wanted.remove(path))
            mWatcher.removePath(path);
    }
    for (const QString& path : wanted) {
        if (QFileInfo::exists(path))
            mWatcher.addPath(path);
    }
}

void OutsideChanges::check(DocumentPage& page)
{
    Document& document = page.document();
    const auto found = mRecords.find(document.filePath());
    if (found == mRecords.end())
        return;
    Record& record = found->second;
    const Text text = textOnDisk(document.filePath());
    if (std::exchange(record.latest, text) == text)
        return;

    if (text == record.accepted) {
        mNotices.withdraw(&page);
    } else if (text) {
        offerReload(page);
    } else {
        document.undoStack().resetClean(); // This is now the only copy.
        mNotices.post(
            &page,
            {tr("%1 has been moved or deleted. It is still open here.").arg(document.name()),
             {{tr("Save It Again"), [this, &page] { mWorkspace.save(page); }}, {tr("Not Now")}}});
    }
}

void OutsideChanges::offerReload(DocumentPage& page)
{
    const Document& document = page.document();
    const QString news = document.isModified()
                             ? tr("Another program has changed %1. Reloading replaces your unsaved "
                                  "changes, and can be undone.")
                             : tr("Another program has changed %1.");
    const auto keep = [this, &page] { keepMine(page); };
    mNotices.post(&page,
                  {news.arg(document.name()),
                   {{tr("Reload"), [this, &page] { reload(page); }}, {tr("Keep Mine"), keep}}});
}

void OutsideChanges::keepMine(DocumentPage& page)
{
    Record& record = mRecords[page.document().filePath()];
    record.accepted = record.latest;
    page.document().undoStack().resetClean();
}

void OutsideChanges::reload(DocumentPage& page)
{
    Document& document = page.document();
    try {
        const std::string text = readText(document.filePath().toStdU16String());
        document.replaceContent(QString::fromStdString(text), tr("Reload"));
        document.undoStack().setClean();
        mRecords[document.filePath()] = {text, text};
    } catch (const Failure& failure) {
        document.undoStack().resetClean(); // This is now the only good copy.
        mNotices.post(&page,
                      {tr("%1 could not be reloaded. %2").arg(document.name(), reasonFor(failure)),
                       {{tr("Keep Mine"), [this, &page] { keepMine(page); }}, {tr("Not Now")}}});
    }
}

/// It reads the file afresh, since a network drive may report no changes.
bool OutsideChanges::hasUnseenChange(const DocumentPage& page) const
{
    const auto found = mRecords.find(page.document().filePath());
    if (found == mRecords.end())
        return false;
    const Text text = textOnDisk(found->first);
    return text && text != found->second.accepted;
}

} // namespace oddsmith

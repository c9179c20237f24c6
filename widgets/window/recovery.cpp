#include "window/recovery.h"

#include "base/files.h"

#include <QJsonDocument>
#include <QJsonObject>
#include <QStandardPaths>
#include <QUuid>

namespace oddsmith {
namespace {

/// The most work that a kill can cost.
constexpr std::chrono::milliseconds draftDelay(1000);
constexpr int draftFormat = 1;

QString lockPathIn(const QDir& folder)
{
    return folder.filePath(QStringLiteral("lock"));
}

/// A lock is stale only when its process has ended, however old it is.
bool take(QLockFile& lock)
{
    lock.setStaleLockTime(0);
    return lock.isLocked() || lock.tryLock();
}

std::string encodeDraft(const Source& source, const QString& file, const QString& basis)
{
    const QJsonObject draft{{"kind", "draft"},
                            {"format", draftFormat},
                            {"file", file},
                            {"basis", basis},
                            {"path", QString::fromStdU16String(source.path.u16string())},
                            {"text", QString::fromStdString(source.text)}};
    return QJsonDocument(draft).toJson().toStdString();
}

} // namespace

Recovery::Recovery(Workspace& workspace, NoticeBar& notices, OutsideChanges& changes)
    : mWorkspace(workspace), mNotices(notices), mChanges(changes),
      mFolder(home().filePath(QUuid::createUuid().toString(QUuid::Id128))),
      mLock(lockPathIn(mFolder))
{
    mWriter.setMaxThreadCount(1);
    mDelay.setSingleShot(true);
    mDelay.setInterval(draftDelay);
    connect(&mDelay, &QTimer::timeout, this, &Recovery::updateDrafts);
    connect(&workspace, &Workspace::pageAdded, this, &Recovery::follow);
}

Recovery::~Recovery()
{
    mWriter.waitForDone();
    mLock.unlock();
    mFolder.removeRecursively();
}

QDir Recovery::home()
{
    return {QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery"};
}

void Recovery::reopenAbandoned()
{
    for (const QFileInfo& entry : home().entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot)) {
        if (entry.fileName() != mFolder.dirName())
            adopt(QDir(entry.filePath()));
    }
}

void Recovery::follow(DocumentPage* page)
{
    const auto outdate = [this, page] { markOutdated(page); };
    connect(&page->document(), &Document::edited, this, outdate);
    connect(&page->document(), &Document::stateChanged, this, outdate);
    connect(page, &QObject::destroyed, this, [this, page] { removeDraft(page); });
}

void Recovery::markOutdated(const DocumentPage* page)
{
    mOutdated.insert(page);
    if (!mDelay.isActive())
        mDelay.start();
}

void Recovery::updateDrafts()
{
    const std::set<const DocumentPage*> outdated = std::exchange(mOutdated, {});
    for (const DocumentPage* page : mWorkspace.pages()) {
        if (!page->document().isModified())
            removeDraft(page);
        else if (outdated.contains(page))
            writeDraft(*page);
    }
}

void Recovery::writeDraft(const DocumentPage& page)
{
    QString& path = mDrafts[&page];
    if (path.isEmpty())
        path = mFolder.filePath(QStringLiteral("%1.json").arg(++mDraftsBegun));
    const Document& document = page.document();
    write([path, source = document.snapshot(), file = document.filePath(),
           basis = mChanges.fingerprintOf(document.filePath())] {
        saveFile(path.toStdU16String(), encodeDraft(source, file, basis));
    });
}

void Recovery::keepGenerator(const QObject* owner, const Saver& save)
{
    QString& folder = mGenerators[owner];
    if (folder.isEmpty()) {
        folder = mFolder.filePath(QUuid::createUuid().toString(QUuid::Id128));
        connect(owner, &QObject::destroyed, this, [this, owner, folder] {
            mGenerators.erase(owner);
            mWriter.start([folder] { QDir(folder).removeRecursively(); });
        });
    }
    write([folder, save] {
        QDir().mkpath(folder);
        save(folder);
    });
}

void Recovery::write(const std::function<void()>& save)
{
    mWriter.start([this, save] {
        QDir().mkpath(mFolder.path());
        take(mLock);
        if (const std::vector<Diagnostic> problems = problemsOf(save); !problems.empty())
            QMetaObject::invokeMethod(this,
                                      [this, problems] { tellNotKept(sentencesFor(problems)); });
    });
}

void Recovery::removeDraft(const DocumentPage* page)
{
    mOutdated.erase(page);
    if (const auto draft = mDrafts.extract(page))
        mWriter.start([path = draft.mapped()] { QFile::remove(path); });
}

void Recovery::adopt(const QDir& abandoned)
{
    QLockFile lock(lockPathIn(abandoned));
    if (!take(lock))
        return;
    for (const QFileInfo& draft : abandoned.entryInfoList({"*.json"}, QDir::Files, QDir::Name)) {
        try {
            reopen(draft.filePath());
        } catch (const Failure& failure) {
            mNotices.post(nullptr, {tr("Unsaved work is kept in %1, but could not be opened. %2")
                                        .arg(QDir::toNativeSeparators(draft.filePath()),
                                             reasonFor(failure))});
        }
    }
    for (const QFileInfo& folder : abandoned.entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot))
        reopenGenerator(folder.filePath());
    lock.unlock();
    home().rmdir(abandoned.dirName());
}

/// The draft moves into this studio's folder, so that a second kill does not lose it either.
void Recovery::reopen(const QString& path)
{
    const QJsonObject draft =
        QJsonDocument::fromJson(QByteArray::fromStdString(readBytes(path.toStdU16String())))
            .object();
    if (draft.value(u"format").toInt() != draftFormat)
        throw Failure(Ending::Fault, {}, phrase("it is damaged, or from a newer Oddsmith"));

    const Source source{draft.value(u"path").toString().toStdU16String(),
                        draft.value(u"text").toString().toStdString(),
                        {}};
    DocumentPage& page = mWorkspace.restore(source, draft.value(u"file").toString());
    const bool hasChanged =
        draft.contains(u"basis") &&
        mChanges.resumeFrom(page.document().filePath(), draft.value(u"basis").toString());
    writeDraft(page);
    mWriter.waitForDone();
    if (QFile::exists(mDrafts[&page]))
        QFile::remove(path);
    const QString news =
        hasChanged ? tr("Your unsaved work on %1 has been recovered, but another program has "
                        "changed the file since. Save As keeps both.")
                   : tr("Oddsmith was ended before you saved %1. Your work has been recovered: "
                        "save it to keep it.");
    mNotices.post(&page, {news.arg(page.document().name())});
}

/// Its files move to where they can stay, since even a copy that is saved elsewhere will name them.
void Recovery::reopenGenerator(const QString& folder)
{
    const QDir lasting(QDir::cleanPath(home().filePath("../recovered/" + QDir(folder).dirName())));
    if (!QDir().mkpath(QFileInfo(lasting.path()).path()) || !QDir().rename(folder, lasting.path()))
        return;
    for (const QFileInfo& file : lasting.entryInfoList({"*.json"}, QDir::Files)) {
        if (mWorkspace.openFile(file.filePath()))
            mNotices.post(mWorkspace.currentPage(),
                          {tr("Oddsmith was ended before you saved this training. It has been "
                              "recovered, in %1.")
                               .arg(QDir::toNativeSeparators(lasting.path()))});
    }
}

void Recovery::tellNotKept(const QString& reason)
{
    if (!std::exchange(mHasWarned, true))
        mNotices.post(nullptr, {tr("Autosave is not working, so save often. %1").arg(reason),
                                {},
                                Notice::Topic::Autosave});
}

} // namespace oddsmith

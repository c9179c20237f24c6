#include "window/workspace.h"

#include "catalog/catalog.h"
#include "common/controls.h"
#include "common/fields.h"
#include "common/icons.h"
#include "english/companions.h"
#include "english/english_editor.h"
#include "paint/words.h"

#include <QStackedWidget>
#include <QTabBar>

#include <algorithm>

namespace oddsmith {

Workspace::Workspace(Opener open) : mOpen(std::move(open))
{
    setObjectName("documents");
    setMovable(true);
    tabBar()->setAccessibleName(tr("Documents"));
    tabBar()->setFocusPolicy(Qt::NoFocus);
}

DocumentPage* Workspace::page(int index) const
{
    return qobject_cast<DocumentPage*>(widget(index));
}

QList<DocumentPage*> Workspace::pages() const
{
    QList<DocumentPage*> all;
    for (int index = 0; index < count(); ++index)
        all << page(index);
    return all;
}

void Workspace::createDocument(const EditorKind& kind)
{
    QString name = tr("Untitled") + kind.suffixes.front();
    if (kind.writeStarter != nullptr) {
        createFiles(kind, mPrompts.askPath(tr("New %1").arg(kind.name), name, mFolder));
        return;
    }
    for (int number = 2; pageWithoutFile(name) != nullptr; ++number)
        name = tr("Untitled %1").arg(number) + kind.suffixes.front();
    addPage(kind, {name.toStdU16String(), kind.starterText.toStdString(), {}});
}

void Workspace::createFiles(const EditorKind& kind, const QString& path)
{
    if (path.isEmpty())
        return;
    if (const QString objection = objectionTo(path, &kind, nullptr); !objection.isEmpty()) {
        mPrompts.tellNotCreated(path, objection);
        return;
    }
    try {
        kind.writeStarter(path);
        openFile(path);
    } catch (const Failure& failure) {
        mPrompts.tellNotCreated(path, reasonFor(failure));
    }
}

void Workspace::openExample(const Example& example)
{
    try {
        if (const EditorKind* kind = kindOf(example.file))
            openCopy(*kind, example.source());
    } catch (const Failure& failure) {
        mPrompts.tellNotOpened(example.file, reasonFor(failure));
    }
}

bool Workspace::openFile(const QString& path)
{
    if (DocumentPage* open = pageOfFile(path)) {
        bringUp(*open);
        return true;
    }
    const EditorKind* started = kindStartedFrom(path);
    const EditorKind* kind = started != nullptr ? started : kindOf(path);
    if (kind == nullptr) {
        mPrompts.tellNotOpened(
            path, tr("Oddsmith opens files named %1.")
                      .arg((namePatterns() + materialPatterns()).join(QStringLiteral(", "))));
        return false;
    }

    try {
        const Source source =
            started != nullptr ? started->startFrom(path) : readSource(path.toStdU16String());
        if (isShippedExample(path)) {
            openCopy(*kind, source);
        } else {
            const QString file = QFileInfo(path).absoluteFilePath();
            addPage(*kind, source, file);
            emit fileUsed(file);
        }
        return true;
    } catch (const Failure& failure) {
        mPrompts.tellNotOpened(path, reasonFor(failure));
        return false;
    }
}

void Workspace::openFolder(const QString& folder)
{
    const QString file = folder.isEmpty() ? QString() : english::mainFileIn(folder);
    if (file.isEmpty() || !openFile(file))
        return;
    if (auto* editor = qobject_cast<english::EnglishEditor*>(&currentPage()->editor()))
        editor->readWholeFolder();
}

void Workspace::askAndOpen()
{
    for (const QString& path : mPrompts.askFilesToOpen(mFolder))
        openFile(path);
}

DocumentPage& Workspace::restore(const Source& draft, const QString& file)
{
    const EditorKind* kind = kindOf(QString::fromStdU16String(draft.path.u16string()));
    if (kind == nullptr)
        throw Failure(Ending::Fault, {}, phrase("it is damaged, or from a newer Oddsmith"));
    const bool hasFile = QFileInfo(file).isFile();
    if (hasFile && openQuietly(*kind, file)) {
        currentPage()->document().replaceContent(QString::fromStdString(draft.text),
                                                 tr("Recover Unsaved Work"));
    } else {
        addPage(*kind, draft, file);
        currentPage()->document().undoStack().resetClean();
    }
    if (hasFile)
        emit fileUsed(file);
    return *currentPage();
}

bool Workspace::openQuietly(const EditorKind& kind, const QString& file)
{
    try {
        if (DocumentPage* open = pageOfFile(file))
            bringUp(*open);
        else
            addPage(kind, readSource(file.toStdU16String()), file);
        return true;
    } catch (const Failure&) {
        return false;
    }
}

bool Workspace::save(DocumentPage& page)
{
    const QString path = page.document().filePath();
    return path.isEmpty() ? saveAs(page) : saveTo(page, path);
}

bool Workspace::saveAs(DocumentPage& page)
{
    const QString path = mPrompts.askSavePath(page.document(), mFolder);
    return !path.isEmpty() && saveTo(page, path);
}

bool Workspace::closePage(DocumentPage& page)
{
    if (!settle(page))
        return false;
    page.stop();
    removeTab(indexOf(&page));
    page.deleteLater();
    return true;
}

bool Workspace::settleAll()
{
    return std::ranges::all_of(pages(), [this](DocumentPage* each) { return settle(*each); });
}

void Workspace::showNeighbour(int step)
{
    if (count() > 0)
        setCurrentIndex((currentIndex() + step + count()) % count());
}

void Workspace::addPage(const EditorKind& kind, const Source& source, const QString& file)
{
    // The page is built where it will stay, since each change of parent restyles all of it.
    auto* pages = findChild<QStackedWidget*>({}, Qt::FindDirectChildrenOnly);
    auto* added = new DocumentPage(kind.createEditor(source), mOpen, pages);
    if (!file.isEmpty())
        added->document().setOrigin(file);
    connect(&added->document(), &Document::stateChanged, added,
            [this, added] { updateTab(*added); });
    connect(added, &DocumentPage::placeRequested, this, &Workspace::openPlace);
    emit pageAdded(added);

    const int index = addTab(added, {});
    tabBar()->setTabButton(index, QTabBar::RightSide, makeCloseButton(*added));
    updateTab(*added);
    bringUp(*added);
    added->setFocus();
}

void Workspace::bringUp(DocumentPage& page)
{
    setCurrentWidget(&page);
    emit pageWanted();
}

QWidget* Workspace::makeCloseButton(DocumentPage& page)
{
    QAction* close = makeAction(&page, tr("Close"));
    close->setIcon(drawnIcon("close", &Theme::mutedText));
    connect(close, &QAction::triggered, this, [this, &page] { closePage(page); });
    QToolButton* button = makeButton(close);
    button->setProperty("role", "close");
    button->setFocusPolicy(Qt::NoFocus);
    button->setFixedSize(18, 18);
    return button;
}

DocumentPage* Workspace::pageOfFile(const QString& path) const
{
    const QString wanted = QFileInfo(path).canonicalFilePath();
    for (int index = 0; index < count() && !wanted.isEmpty(); ++index) {
        if (QFileInfo(page(index)->document().origin()).canonicalFilePath() == wanted)
            return page(index);
    }
    return nullptr;
}

DocumentPage* Workspace::pageWithoutFile(const QString& name) const
{
    for (int index = 0; index < count(); ++index) {
        const Document& document = page(index)->document();
        if (document.origin().isEmpty() && document.name() == name)
            return page(index);
    }
    return nullptr;
}

void Workspace::openCopy(const EditorKind& kind, const Source& source)
{
    const QString name = QString::fromStdU16String(source.path.filename().u16string());
    if (DocumentPage* open = pageWithoutFile(name))
        bringUp(*open);
    else
        addPage(kind, source);
}

void Workspace::openPlace(const Place& place)
{
    if (openFile(QString::fromStdString(place.file)))
        currentPage()->editor().goTo(place);
}

void Workspace::updateTab(DocumentPage& page)
{
    const Document& document = page.document();
    QString title = QString(document.name()).replace(u'&', QStringLiteral("&&"));
    if (document.isModified())
        title += u" •";
    const int index = indexOf(&page);
    setTabText(index, title);
    setTabToolTip(index, plainToolTip(document.whereabouts()));
}

bool Workspace::saveTo(DocumentPage& page, const QString& path)
{
    finishTyping(page.focusWidget());
    const QString objection = objectionTo(path, kindOf(page.document().name()), &page);
    if (!objection.isEmpty()) {
        mPrompts.tellNotSaved(path, objection);
        return false;
    }

    const QString earlierPath = page.document().filePath();
    const bool hidesChange = path == earlierPath && mHasUnseenChange && mHasUnseenChange(page);
    if (hidesChange && !mPrompts.askToOverwrite(page.document()))
        return false;
    try {
        page.document().saveAs(path);
    } catch (const Failure& failure) {
        mPrompts.tellNotSaved(path, reasonFor(failure));
        return false;
    }
    // Problems and relative paths are tied to where the file is.
    if (page.document().filePath() != earlierPath)
        page.run();
    emit fileUsed(page.document().filePath());
    emit page.message(tr("Saved %1").arg(page.document().whereabouts()));
    return true;
}

QString Workspace::objectionTo(const QString& path, const EditorKind* kind,
                               const DocumentPage* page) const
{
    const DocumentPage* other = pageOfFile(path);
    if (kind != nullptr && kindOf(path) != kind)
        return tr("Its name must end in %1.").arg(kind->suffixes.front());
    if (isShippedExample(path))
        return tr("It is one of Oddsmith’s examples, which stay as they are.");
    if (other != nullptr && other != page)
        return tr("It is open in another tab.");
    return {};
}

bool Workspace::settle(DocumentPage& page)
{
    finishTyping(page.focusWidget());
    if (!page.document().isModified())
        return true;
    bringUp(page);
    const FilePrompts::Choice choice = mPrompts.askAboutUnsaved(page.document());
    return choice == FilePrompts::Choice::Save ? save(page)
                                               : choice == FilePrompts::Choice::Discard;
}

} // namespace oddsmith

#include "window/main_window.h"

#include "base/encoding.h"
#include "common/appearance.h"
#include "common/controls.h"
#include "common/icons.h"
#include "training/training_window.h"
#include "window/last_tabs.h"
#include "window/memory_watch.h"
#include "window/outside_changes.h"
#include "window/preferences.h"
#include "window/welcome_page.h"

#include <QApplication>
#include <QBoxLayout>
#include <QCloseEvent>
#include <QFileDialog>
#include <QMessageBox>
#include <QMimeData>
#include <QScreen>
#include <QStatusBar>
#include <QTimer>

namespace oddsmith {
namespace {

constexpr int messageMilliseconds = 6000;
constexpr auto darkKey = "darkTheme";
constexpr auto sidebarKey = "sidebar";
constexpr auto geometryKey = "geometry";
constexpr auto columnsKey = "columns";
constexpr auto folderKey = "folder";

QStringList localPaths(const QMimeData& data)
{
    QStringList paths;
    for (const QUrl& url : data.urls()) {
        if (url.isLocalFile())
            paths << url.toLocalFile();
    }
    return paths;
}

void applyDarkness(bool dark, QWidget& window)
{
    applyTheme(dark ? Theme::dark() : Theme::light(), window);
}

} // namespace

MainWindow::MainWindow(Opener open)
    : mCommands(new Commands(this)), mWorkspace(new Workspace(open)),
      mTraining(new TrainingDesk(*mWorkspace, *this)), mSidebar(new Sidebar(mCommands->openFolder)),
      mRunControls(new RunControls), mCentre(new QStackedWidget), mWhereabouts(makeHint()),
      mNotices(new NoticeBar), mColumns(new QSplitter),
      mRecovery(*mWorkspace, *mNotices, *new OutsideChanges(*mWorkspace, *mNotices))
{
    setWindowIcon(drawnIcon("oddsmith"));
    setAcceptDrops(true);
    restoreTheme();
    new MemoryWatch(*mWorkspace, *mNotices);
    arrange(open);
    restoreLayout();
    keepTabsRemembered(*mWorkspace);
    connectFileCommands();
    connectViewCommands();
    connectParts();
    showCurrentPage();
}

MainWindow::~MainWindow()
{
    // The tabs go after this object has, and would report it.
    mWorkspace->disconnect(this);
    waitForPreferences();
}

void MainWindow::start(const QStringList& paths)
{
    // First, so that a draft of an example stands in for the example.
    mRecovery.reopenAbandoned();
    DocumentPage* recovered = mWorkspace->currentPage();
    if (!paths.isEmpty()) {
        openPaths(paths);
        return;
    }
    reopenTabs(*mWorkspace);
    if (recovered != nullptr)
        mWorkspace->setCurrentWidget(recovered);
    mCentre->currentWidget()->setFocus();
}

void MainWindow::openPaths(const QStringList& paths)
{
    QStringList pictures;
    for (const QString& path : paths) {
        if (QFileInfo(path).isDir())
            openFolder(QDir(path).absolutePath());
        else if (TrainingDesk::wants(path))
            pictures << path;
        else
            mWorkspace->openFile(path);
    }
    if (!pictures.isEmpty())
        mTraining->open(pictures);
    if (paths.isEmpty() && !examples().empty())
        mWorkspace->openExample(examples().front());
}

void MainWindow::closeEvent(QCloseEvent* event)
{
    if (!mTraining->closeAll() || !mWorkspace->settleAll()) {
        event->ignore();
        return;
    }
    for (DocumentPage* page : mWorkspace->pages())
        page->stop();
    rememberTabs(*mWorkspace);
    savePreference(columnsKey, mColumns->saveState());
    savePreference(geometryKey, saveGeometry());
    event->accept();
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event)
{
    if (!localPaths(*event->mimeData()).isEmpty()) {
        // A move would let the file manager delete the original.
        event->setDropAction(Qt::CopyAction);
        event->accept();
    }
}

void MainWindow::dropEvent(QDropEvent* event)
{
    event->setDropAction(Qt::CopyAction);
    event->accept();
    // Later, so that a message about a bad file does not hold up the program it came from.
    QTimer::singleShot(0, this,
                       [this, paths = localPaths(*event->mimeData())] { openPaths(paths); });
}

void MainWindow::arrange(const Opener& open)
{
    mCommands->fillMenuBar(*menuBar(), *mRunControls);
    mCommands->fillToolBar(*addToolBar(tr("Tools")), mRunControls);
    statusBar()->setSizeGripEnabled(false);
    mWhereabouts->setIndent(10);
    mWhereabouts->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    statusBar()->addWidget(mWhereabouts, 1);

    mCentre->addWidget(makeWelcomePage(open));
    mCentre->addWidget(mWorkspace);
    auto* centre = new QWidget;
    auto* layout = new QVBoxLayout(centre);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(mNotices);
    layout->addWidget(mCentre, 1);

    mColumns->setHandleWidth(1);
    mColumns->setChildrenCollapsible(false);
    mColumns->addWidget(mSidebar);
    mColumns->addWidget(centre);
    mColumns->setStretchFactor(1, 1);
    mColumns->setSizes({200, 1000});
    setCentralWidget(mColumns);
}

QWidget* MainWindow::makeWelcomePage(const Opener& open)
{
    auto* welcome = new WelcomePage(
        open, mCommands->create, {mCommands->open, mCommands->openFolder, mCommands->learnTiles});
    connect(&welcome->shelf(), &ExampleShelf::chosen, mWorkspace, &Workspace::openExample);
    return welcome;
}

void MainWindow::restoreTheme()
{
    const bool dark = preference(darkKey, currentTheme().isDark).toBool();
    applyDarkness(dark, *this);
    mCommands->darkTheme->setChecked(dark);
}

void MainWindow::restoreLayout()
{
    mCommands->showSidebar->setChecked(preference(sidebarKey, true).toBool());
    mSidebar->setHidden(!mCommands->showSidebar->isChecked());

    mColumns->restoreState(preference(columnsKey).toByteArray());
    if (!restoreGeometry(preference(geometryKey).toByteArray())) {
        const QSize roomy(1560, 940);
        const QSize available = screen()->availableSize();
        resize(roomy.boundedTo(available));
        if (size() != roomy)
            setWindowState(Qt::WindowMaximized);
    }
    const QString folder = preference(folderKey).toString();
    if (QFileInfo(folder).isDir())
        setFolder(folder);
}

void MainWindow::connectFileCommands()
{
    const auto on = [this](QAction* action, auto slot) {
        connect(action, &QAction::triggered, this, slot);
    };
    auto kind = editorKinds().begin();
    for (QAction* create : mCommands->create)
        on(create, [this, chosen = &*kind++] { mWorkspace->createDocument(*chosen); });
    for (const Example& example : examples()) {
        on(mCommands->examples->addAction(example.title),
           [this, example] { mWorkspace->openExample(example); });
    }
    on(mCommands->learnTiles, [this] { mTraining->open({}).setFolder(mSidebar->folder()); });
    on(mCommands->open, [this] { mWorkspace->askAndOpen(); });
    on(mCommands->openFolder, [this] {
        openFolder(QFileDialog::getExistingDirectory(this, tr("Open Folder"), mSidebar->folder()));
    });
    on(mCommands->save, [this] { mWorkspace->save(*mWorkspace->currentPage()); });
    on(mCommands->saveAs, [this] { mWorkspace->saveAs(*mWorkspace->currentPage()); });
    on(mCommands->close, [this] { mWorkspace->closePage(*mWorkspace->currentPage()); });
    on(mCommands->quit, &QWidget::close);
}

void MainWindow::connectViewCommands()
{
    const auto on = [this](QAction* action, auto slot) {
        connect(action, &QAction::triggered, this, slot);
    };
    on(mCommands->showWelcome,
       [this](bool shown) { showPage(shown ? nullptr : mWorkspace->currentPage()); });
    connect(mCommands->language, &LanguageMenu::changed, this, [this] {
        mNotices->post(nullptr, {tr("The language will change when you next start Oddsmith."),
                                 {},
                                 Notice::Topic::Language});
    });
    on(mCommands->showSidebar, [this](bool shown) {
        mSidebar->setVisible(shown);
        savePreference(sidebarKey, shown);
    });
    on(mCommands->darkTheme, [this](bool dark) {
        applyDarkness(dark, *this);
        savePreference(darkKey, dark);
    });
    on(mCommands->nextTab, [this] { mWorkspace->showNeighbour(1); });
    on(mCommands->previousTab, [this] { mWorkspace->showNeighbour(-1); });
    on(mCommands->nextPane, &MainWindow::focusNextPane);
    on(mCommands->nextProblem, [this] { mWorkspace->currentPage()->problems().chooseNext(); });
    on(mCommands->about, &MainWindow::showAbout);
}

void MainWindow::connectParts()
{
    connect(mSidebar, &Sidebar::fileChosen, mWorkspace, &Workspace::openFile);
    connect(mSidebar, &Sidebar::exampleChosen, mWorkspace, &Workspace::openExample);
    connect(mCommands->recentFiles, &RecentFilesMenu::chosen, mWorkspace, &Workspace::openFile);
    connect(mWorkspace, &Workspace::currentChanged, this, &MainWindow::showCurrentPage);
    connect(mWorkspace, &Workspace::pageWanted, this, [this] {
        if (mCentre->currentWidget() != mWorkspace)
            showCurrentPage();
    });
    connect(mTraining, &TrainingDesk::draftDue, &mRecovery, &Recovery::keepGenerator);
    connect(mWorkspace, &Workspace::fileUsed, this, &MainWindow::noteFile);
    connect(mWorkspace, &Workspace::pageAdded, this, [this](DocumentPage* page) {
        mCommands->undoGroup->addStack(&page->document().undoStack());
        connect(&page->document(), &Document::stateChanged, this, &MainWindow::showDocumentState);
        connect(page, &DocumentPage::message, this, [this](const QString& text) {
            statusBar()->showMessage(text, messageMilliseconds);
        });
    });
}

void MainWindow::showCurrentPage()
{
    showPage(mWorkspace->currentPage());
}

void MainWindow::showPage(DocumentPage* page)
{
    mCentre->setCurrentIndex(page != nullptr ? 1 : 0);
    mCommands->showWelcome->setChecked(page == nullptr);
    mNotices->setSubject(page);
    mCommands->setPage(page);
    mRunControls->setPage(page);
    showDocumentState();
    if (page != nullptr)
        page->setFocus();
}

void MainWindow::showDocumentState()
{
    const DocumentPage* page = mWorkspace->currentPage();
    if (page == nullptr || mCentre->currentWidget() != mWorkspace) {
        setWindowModified(false);
        setWindowTitle(tr("Oddsmith"));
        setWindowFilePath({});
        mSidebar->highlight({}, {});
        mWhereabouts->clear();
        return;
    }
    const Document& document = page->document();
    setWindowTitle(tr("%1[*] – Oddsmith").arg(document.name()));
    setWindowFilePath(document.filePath());
    setWindowModified(document.isModified());
    mWhereabouts->setText(document.whereabouts());
    mSidebar->highlight(document.origin(), document.name());
}

void MainWindow::openFolder(const QString& folder)
{
    setFolder(folder);
    mWorkspace->openFolder(folder);
}

void MainWindow::setFolder(const QString& folder)
{
    if (folder.isEmpty())
        return;
    mSidebar->setFolder(folder);
    mWorkspace->setFolder(folder);
    savePreference(folderKey, folder);
}

void MainWindow::noteFile(const QString& path)
{
    mCommands->recentFiles->remember(path);
    warnOfEncoding(path);
    showDocumentState();
    // Listing a folder takes as long as building the tab did, so it has a turn of its own.
    QTimer::singleShot(1, this, [this, path] {
        if (mSidebar->folder().isEmpty() || !path.startsWith(mSidebar->folder() + u'/')) {
            setFolder(QFileInfo(path).path());
            showDocumentState();
        }
    });
}

void MainWindow::warnOfEncoding(const QString& path)
{
    if (kindOf(path) == nullptr) // It may be a picture.
        return;
    try {
        if (const auto doubt = doubtAboutEncoding(path.toStdU16String()))
            mNotices->post(mWorkspace->currentPage(), {sentencesFor({*doubt})});
    } catch (const Failure&) {
        // It was read a moment ago, and its loss gets a notice of its own.
    }
}

void MainWindow::focusNextPane()
{
    QList<QWidget*> panes;
    if (mCentre->currentWidget() != mWorkspace)
        panes = {mCentre->currentWidget()};
    else if (const DocumentPage* page = mWorkspace->currentPage())
        panes = {&page->editor(), &page->results(), &page->problems()};
    if (mSidebar->isVisible())
        panes << mSidebar;
    if (panes.isEmpty())
        return;

    const auto focused = std::ranges::find_if(
        panes, [this](const QWidget* pane) { return pane->isAncestorOf(focusWidget()); });
    const qsizetype next = focused == panes.end() ? 0 : focused - panes.begin() + 1;
    focusInside(*panes[next % panes.size()]);
}

void MainWindow::showAbout()
{
    QMessageBox::about(this, tr("About Oddsmith"),
                       tr("<h3>Oddsmith %1</h3>"
                          "<p>Build procedural generators, and see what they really make.</p>"
                          "<p>The source is under the MIT licence. This program uses Qt and "
                          "QCustomPlot, and as built is under the GNU GPL, version 3.</p>")
                           .arg(QApplication::applicationVersion()));
}

} // namespace oddsmith

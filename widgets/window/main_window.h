#pragma once

#include "window/commands.h"
#include "window/notice_bar.h"
#include "window/recovery.h"
#include "window/sidebar.h"
#include "window/training_desk.h"
#include "window/workspace.h"

#include <QMainWindow>
#include <QStackedWidget>

namespace oddsmith {

/// The studio's one window. It only ties its parts together.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    explicit MainWindow(Opener open);
    ~MainWindow() override;

    [[nodiscard]] Workspace& workspace() const { return *mWorkspace; }
    [[nodiscard]] const Commands& commands() const { return *mCommands; }
    [[nodiscard]] NoticeBar& notices() const { return *mNotices; }

    /// Opens the paths, or without any the tabs of last time, and the work that a kill left.
    void start(const QStringList& paths);
    /// Opens files, and takes a folder for the project. With no paths, opens the first example.
    void openPaths(const QStringList& paths);

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void arrange(const Opener& open);
    QWidget* makeWelcomePage(const Opener& open);
    void connectFileCommands();
    void connectViewCommands();
    void connectParts();
    void restoreTheme();
    void restoreLayout();
    void showCurrentPage();
    /// Null shows the welcome page.
    void showPage(DocumentPage* page);
    void showDocumentState();
    void openFolder(const QString& folder);
    void setFolder(const QString& folder);
    void noteFile(const QString& path);
    void warnOfEncoding(const QString& path);
    void focusNextPane();
    void showAbout();

    Commands* mCommands;
    Workspace* mWorkspace;
    TrainingDesk* mTraining;
    Sidebar* mSidebar;
    RunControls* mRunControls;
    QStackedWidget* mCentre;
    QLabel* mWhereabouts;
    NoticeBar* mNotices;
    QSplitter* mColumns;
    Recovery mRecovery;
};

} // namespace oddsmith

#pragma once

#include "window/document_page.h"
#include "window/editor_kinds.h"
#include "window/examples.h"
#include "window/file_prompts.h"

#include <QDir>
#include <QTabWidget>

namespace oddsmith {

/// The open documents, in tabs. It opens, saves and closes them without losing work.
class Workspace : public QTabWidget {
    Q_OBJECT

public:
    explicit Workspace(Opener open);

    /// Null when nothing is open.
    [[nodiscard]] DocumentPage* currentPage() const { return page(currentIndex()); }
    [[nodiscard]] DocumentPage* page(int index) const;
    [[nodiscard]] QList<DocumentPage*> pages() const;

    using PageTest = std::function<bool(const DocumentPage&)>;
    /// Saving asks first where this says that another program has changed the file.
    void setOverwriteCheck(PageTest hasUnseenChange)
    {
        mHasUnseenChange = std::move(hasUnseenChange);
    }

    /// Where the file dialogs start.
    void setFolder(const QString& folder) { mFolder = folder; }

    void createDocument(const EditorKind& kind);
    /// An example opens as a copy that has no file.
    void openExample(const Example& example);
    /// Tells the designer if it fails.
    bool openFile(const QString& path);
    void askAndOpen();
    /// A folder of `.gen` files is one generator. Any other folder opens nothing.
    void openFolder(const QString& folder);

    /// Opens a draft as unsaved work on its file, which may be empty or gone. Throws a Failure.
    DocumentPage& restore(const Source& draft, const QString& file);

    // These return false if the designer cancels, or if saving fails.
    bool save(DocumentPage& page);
    bool saveAs(DocumentPage& page);
    bool closePage(DocumentPage& page);
    /// Asks about each document with unsaved work.
    bool settleAll();

    void showNeighbour(int step);

signals:
    void pageAdded(oddsmith::DocumentPage* page);
    /// The current page should be in sight, even if it was the current one before.
    void pageWanted();
    /// A file of the designer's own was opened or saved.
    void fileUsed(const QString& path);

private:
    void addPage(const EditorKind& kind, const Source& source, const QString& file = {});
    bool openQuietly(const EditorKind& kind, const QString& file);
    void bringUp(DocumentPage& page);
    QWidget* makeCloseButton(DocumentPage& page);
    [[nodiscard]] DocumentPage* pageOfFile(const QString& path) const;
    [[nodiscard]] DocumentPage* pageWithoutFile(const QString& name) const;
    void openCopy(const EditorKind& kind, const Source& source);
    void openPlace(const Place& place);
    void updateTab(DocumentPage& page);
    bool saveTo(DocumentPage& page, const QString& path);
    [[nodiscard]] QString objectionTo(const QString& path, const EditorKind* kind,
                                      const DocumentPage* page) const;
    void createFiles(const EditorKind& kind, const QString& path);
    bool settle(DocumentPage& page);

    Opener mOpen;
    PageTest mHasUnseenChange;
    FilePrompts mPrompts{this};
    QString mFolder = QDir::homePath();
};

} // namespace oddsmith

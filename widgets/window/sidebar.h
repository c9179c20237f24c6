#pragma once

#include "window/examples.h"

#include <QFileSystemModel>
#include <QLabel>
#include <QListWidget>
#include <QTreeView>

namespace oddsmith {

/// The generators in the project's folder, and the examples.
class Sidebar : public QWidget {
    Q_OBJECT

public:
    explicit Sidebar(QAction* openFolder);

    /// Empty until there is a project.
    [[nodiscard]] const QString& folder() const { return mFolder; }
    void setFolder(const QString& folder);
    /// Highlights a document's file, or the example of that name if it has none.
    void highlight(const QString& filePath, const QString& name);

signals:
    void fileChosen(const QString& path);
    void exampleChosen(const oddsmith::Example& example);

private:
    void setUpFiles();
    void setUpExamples();

    QString mFolder;
    std::vector<Example> mExamples;
    QLabel* mProjectTitle;
    QLabel* mNoProject;
    QFileSystemModel* mFiles;
    QTreeView* mFileTree;
    QListWidget* mExampleList;
};

} // namespace oddsmith

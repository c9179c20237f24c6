#include "window/training_desk.h"

#include "tiles/tile_editor.h"
#include "tiles/trained/trained_file.h"
#include "training/training_window.h"
#include "window/examples.h"
#include "window/workspace.h"

#include <QFileInfo>
#include <QTimer>

#include <algorithm>

namespace oddsmith {

using training::TrainingWindow;

TrainingDesk::TrainingDesk(Workspace& workspace, QWidget& window)
    : QObject(&window), mWorkspace(&workspace), mWindow(&window)
{
    connect(mWorkspace, &Workspace::pageAdded, this, &TrainingDesk::serve);
}

bool TrainingDesk::wants(const QString& path)
{
    return QStringList{"jpg", "jpeg", "bmp", "gif"}.contains(QFileInfo(path).suffix().toLower());
}

TrainingWindow& TrainingDesk::open(const QStringList& pictures)
{
    auto* opened = new TrainingWindow(mWindow, [this](const QString& path) {
        for (int index = 0; index < mWorkspace->count(); ++index) {
            if (QFileInfo(path).exists() &&
                QFileInfo(mWorkspace->page(index)->document().filePath()) == QFileInfo(path))
                return tr("That generator is open in a tab. Close it, or choose another name.");
        }
        return isShippedExample(path)
                   ? tr("That is one of Oddsmith’s examples, which stay as they are.")
                   : QString();
    });
    connect(opened, &TrainingWindow::saved, mWorkspace, &Workspace::openFile);
    if (!pictures.isEmpty()) {
        opened->setFolder(QFileInfo(pictures.first()).path());
        opened->session().addPictures(pictures);
    }
    keepDrafts(opened);
    opened->show();
    return *opened;
}

/// Weights are large, so a training in progress is drafted less often than a document.
void TrainingDesk::keepDrafts(TrainingWindow* window)
{
    using namespace std::chrono_literals;
    const training::Session* session = &window->session();
    auto* delay = new QTimer(window);
    delay->setSingleShot(true);
    connect(session, &training::Session::changed, delay, [session, delay] {
        if (!session->isTraining() || !delay->isActive())
            delay->start(session->isTraining() ? 10s : 1s);
    });
    connect(delay, &QTimer::timeout, this, [this, window, session] {
        if (!session->isUnsaved())
            return;
        emit draftDue(window, [model = session->glimpse().model](const QDir& folder) {
            tiles::saveTrained(*model, {}, folder.filePath("training.tiles.json").toStdU16String());
        });
    });
}

bool TrainingDesk::closeAll()
{
    return std::ranges::all_of(mWindow->findChildren<TrainingWindow*>(), &QWidget::close);
}

void TrainingDesk::serve(DocumentPage* page)
{
    auto* editor = qobject_cast<tiles::TileEditor*>(&page->editor());
    if (editor == nullptr)
        return;
    tiles::Workbench* bench = &editor->bench();
    connect(bench, &tiles::Workbench::trainingRequested, this, [this, page, bench] {
        if (const auto& model = bench->example()->trained) {
            open({}).resume(bench->document(), model);
            return;
        }
        const QString picture = QString::fromStdString(bench->value().example.file);
        // A picture that was only just opened as a bitmap has no use for its tab.
        if (page->document().filePath().isEmpty() && !page->document().isModified())
            mWorkspace->closePage(*page);
        open({picture});
    });
}

} // namespace oddsmith

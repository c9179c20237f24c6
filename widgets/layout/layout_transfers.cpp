#include "layout/layout_transfers.h"

#include "base/files.h"
#include "layout/edit/plan_missions.h"
#include "layout/layout_sample.h"
#include "paint/words.h"
#include "results/exporter.h"

#include <QFileDialog>
#include <QMessageBox>

namespace oddsmith::layout {

LayoutTransfers::LayoutTransfers(Workbench& bench, QWidget& owner)
    : QObject(&owner), mBench(&bench), mOwner(&owner), mExporter(new Exporter(owner))
{
    mExporter->setParent(this);
    connect(mExporter, &Exporter::exported, &bench, &Workbench::said);
    reportFailures(mImport, tr("Import Failed"));
    reportFailures(mExport, tr("Export Failed"));
}

QString LayoutTransfers::folder() const
{
    const QFileInfo file(mBench->file());
    return file.exists() ? file.absolutePath() : QString();
}

void LayoutTransfers::reportFailures(Task& task, const QString& title)
{
    connect(&task, &Task::ended, this, [this, title](const std::vector<Diagnostic>& problems) {
        if (problems.empty())
            return;
        const Place& place = problems.front().place;
        QString where = QFileInfo(asText(place.file)).fileName();
        if (place.line > 0)
            where += QStringLiteral(":%1:%2").arg(place.line).arg(place.column);
        const QString words = translated(problems.front().message);
        auto* box = new QMessageBox(QMessageBox::Warning, title,
                                    where.isEmpty() ? words : where + ": " + words, QMessageBox::Ok,
                                    mOwner->window());
        box->setTextFormat(Qt::PlainText);
        box->setAttribute(Qt::WA_DeleteOnClose);
        box->open();
    });
}

void LayoutTransfers::askToImportMission()
{
    auto* dialog = new QFileDialog(mOwner->window(), tr("Import Mission"), folder(),
                                   tr("Missions") + " (*.json)");
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(QFileDialog::ExistingFile);
    connect(dialog, &QFileDialog::fileSelected, this, &LayoutTransfers::readMissionFrom);
    dialog->open();
}

void LayoutTransfers::readMissionFrom(const QString& path)
{
    mImport.start([this, path](const Monitor& /*monitor*/) -> Task::Finish {
        return [this, mission = readMissionFile(path.toStdU16String())] {
            mBench->edit(tr("Import Mission"), [&](Layout& whole) {
                importMission(whole, mBench->path(), mission);
                return Part{Part::Kind::Plan, 0, mBench->path()};
            });
            mBench->solve(LiveSolver::Effort::Afresh);
        };
    });
}

void LayoutTransfers::askToExportMap()
{
    if (const MapPointer map = mBench->solver().map())
        mExporter->exportSample(sampleOf(map), QFileInfo(mBench->document().name()).baseName());
}

void LayoutTransfers::askToExportAsp()
{
    auto* dialog = new QFileDialog(mOwner->window(), tr("Export Problem as ASP"), folder(),
                                   tr("Answer set program") + " (*.lp)");
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setDefaultSuffix("lp");
    dialog->selectFile(QFileInfo(mBench->document().name()).baseName() + ".lp");
    connect(dialog, &QFileDialog::fileSelected, this, &LayoutTransfers::writeAspTo);
    dialog->open();
}

void LayoutTransfers::writeAspTo(const QString& path)
{
    mExport.start([this, path,
                   source = mBench->document().snapshot()](const Monitor& monitor) -> Task::Finish {
        saveFile(path.toStdU16String(), aspOf(source, monitor));
        return [this, path] {
            emit mBench->said(tr("Exported %1").arg(QDir::toNativeSeparators(path)));
        };
    });
}

} // namespace oddsmith::layout

#include "results/exporter.h"

#include "base/files.h"
#include "generator/sample_line.h"
#include "paint/chart.h"
#include "paint/export.h"
#include "paint/words.h"

#include <QFileDialog>
#include <QMessageBox>

namespace oddsmith {
namespace {

using Path = std::filesystem::path;

/// What went wrong, if anything did.
std::optional<QString> attempt(const std::function<void(const Path&)>& save, const QString& path)
{
    try {
        save(Path(path.toStdU16String()));
        return std::nullopt;
    } catch (const Failure& failure) {
        return failure.diagnostics().empty() ? QString(failure.what())
                                             : translated(failure.diagnostics().front().message);
    } catch (const std::exception& error) {
        return QString(error.what());
    }
}

void saveContent(const Content& content, const Path& path)
{
    const std::string extension =
        QString::fromStdU16String(path.extension().u16string()).toLower().toStdString();
    if (std::ranges::count(content.formats(), extension, &FileFormat::extension) > 0)
        content.save(path, extension);
    else if (extension == ".json")
        saveFile(path, contentJson(content) + '\n');
    else
        exportFigure(content.figure(), path);
}

/// Keeps the typed name's extension in step with a filter such as "SVG drawing (*.svg)".
void followFilter(QFileDialog& dialog, const QString& filter)
{
    dialog.setDefaultSuffix(filter.section("*.", 1).chopped(1));
}

} // namespace

void Exporter::exportSample(const Sample& sample, const QString& name)
{
    QStringList formats;
    for (const FileFormat& format : sample.content->formats())
        formats << QStringLiteral("%1 (*%2)")
                       .arg(translated(format.name), QString::fromStdString(format.extension));
    if (formats.filter("(*.json)").isEmpty())
        formats << tr("JSON data") + " (*.json)";
    ask(
        tr("Export Sample"), name.isEmpty() ? QStringLiteral("sample-%1").arg(sample.index) : name,
        Subject::Picture,
        [content = sample.content](const Path& path) { saveContent(*content, path); }, formats);
}

void Exporter::exportSheet(std::vector<Sample> samples)
{
    ask(tr("Export Gallery"), QStringLiteral("gallery"), Subject::Picture,
        [samples = std::move(samples)](const Path& path) { exportGallery(samples, path); });
}

void Exporter::exportHeatmap(const Range& range)
{
    ask(tr("Export Heatmap"), QStringLiteral("heatmap"), Subject::Heatmap,
        [range](const Path& path) { exportRange(range, path); }, {tr("CSV table") + " (*.csv)"});
}

void Exporter::exportChart(const Chart& chart, const QString& name)
{
    ask(tr("Export Chart"), name, Subject::Picture,
        [chart](const Path& path) { oddsmith::exportChart(chart, path); });
}

void Exporter::exportOdds(std::shared_ptr<const Odds> odds)
{
    ask(tr("Export Probabilities"), QStringLiteral("probabilities"), Subject::Picture,
        [odds = std::move(odds)](const Path& path) { exportOddsFigure(*odds, path); });
}

void Exporter::ask(const QString& title, const QString& name, Subject subject, Save save,
                   const QStringList& formats)
{
    QStringList filters{tr("PNG picture") + " (*.png)", tr("SVG drawing") + " (*.svg)",
                        tr("PDF document") + " (*.pdf)"};
    filters << formats;
    filters.removeDuplicates();

    // A child of the window, so that the pane's style sheet does not reach it.
    auto* dialog = new QFileDialog(mWindow->window(), title, startFolder());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setNameFilters(filters);
    // A name that ends as one of the formats does chooses that format.
    const QStringList named =
        filters.filter(QStringLiteral("(*.%1)").arg(QFileInfo(name).suffix()));
    const QString first = named.value(0, filters.front());
    dialog->selectNameFilter(first);
    dialog->selectFile(named.isEmpty() ? name + ".png" : name);
    followFilter(*dialog, first);
    connect(dialog, &QFileDialog::filterSelected, this,
            [dialog](const QString& filter) { followFilter(*dialog, filter); });
    connect(dialog, &QFileDialog::fileSelected, this,
            [this, subject, save = std::move(save)](const QString& path) {
                write(path, subject, save);
            });
    dialog->open();
}

/// That of the last export, or else the document's.
QString Exporter::startFolder() const
{
    const QString document = mWindow->window()->windowFilePath();
    return mFolder.isEmpty() && !document.isEmpty() ? QFileInfo(document).absolutePath() : mFolder;
}

void Exporter::write(const QString& path, Subject subject, const Save& save)
{
    mFolder = QFileInfo(path).absolutePath();
    // The heatmap is a widget, which ties it to this thread.
    if (subject == Subject::Heatmap) {
        report(path, attempt(save, path));
        return;
    }
    mJobs.run([this, path, save] {
        return [this, path, problem = attempt(save, path)] { report(path, problem); };
    });
}

void Exporter::report(const QString& path, const std::optional<QString>& problem)
{
    const QString shownPath = QDir::toNativeSeparators(path);
    if (!problem) {
        emit exported(tr("Exported %1").arg(shownPath));
        return;
    }
    auto* box = new QMessageBox(QMessageBox::Warning, tr("Export Failed"),
                                tr("%1 was not written: %2").arg(shownPath, *problem),
                                QMessageBox::Ok, mWindow->window());
    box->setTextFormat(Qt::PlainText);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->open();
}

} // namespace oddsmith

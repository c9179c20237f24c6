#pragma once

#include "generator/range.h"
#include "results/job_queue.h"

#include <filesystem>
#include <memory>
#include <optional>

class QWidget;

namespace oddsmith {

struct Chart;

/// Asks where to save a result, saves it, and says how that went. Each call takes its own copy,
/// since results go on changing behind the dialog.
class Exporter : public QObject {
    Q_OBJECT

public:
    explicit Exporter(QWidget& window) : mWindow(&window) {}

    /// Without a name to suggest for the file, it suggests the sample's index.
    void exportSample(const Sample& sample, const QString& name = {});
    void exportSheet(std::vector<Sample> samples);
    void exportHeatmap(const Range& range);
    void exportChart(const Chart& chart, const QString& name);
    void exportOdds(std::shared_ptr<const Odds> odds);

signals:
    void exported(const QString& message);

private:
    using Save = std::function<void(const std::filesystem::path&)>;
    enum class Subject { Picture, Heatmap };

    /// The formats are offered after the pictures.
    void ask(const QString& title, const QString& name, Subject subject, Save save,
             const QStringList& formats = {});
    [[nodiscard]] QString startFolder() const;
    void write(const QString& path, Subject subject, const Save& save);
    void report(const QString& path, const std::optional<QString>& problem);

    QWidget* mWindow;
    QString mFolder;
    JobQueue mJobs;
};

} // namespace oddsmith

#pragma once

#include "layout/workbench.h"

class QWidget;

namespace oddsmith {
class Exporter;
}

namespace oddsmith::layout {

/// Asks for a file, and imports or exports it in the background.
class LayoutTransfers : public QObject {
    Q_OBJECT

public:
    LayoutTransfers(Workbench& bench, QWidget& owner);

    void askToImportMission();
    void askToExportMap();
    void askToExportAsp();

private:
    void readMissionFrom(const QString& path);
    void writeAspTo(const QString& path);
    void reportFailures(Task& task, const QString& title);
    [[nodiscard]] QString folder() const;

    Workbench* mBench;
    QWidget* mOwner;
    Exporter* mExporter;
    Task mImport;
    Task mExport;
};

} // namespace oddsmith::layout

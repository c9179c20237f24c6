#pragma once

#include <QMenu>

namespace oddsmith {

/// The files used last, which are remembered between sittings.
class RecentFilesMenu : public QMenu {
    Q_OBJECT

public:
    explicit RecentFilesMenu(QWidget* parent);

    void remember(const QString& path);

signals:
    void chosen(const QString& path);

private:
    void store(const QStringList& paths);
    void refill();
};

} // namespace oddsmith

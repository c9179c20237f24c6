#pragma once

#include "layout/workbench.h"

#include <QWidget>

class QLabel;
class QToolButton;
class QAction;

namespace oddsmith::layout {

/// Says what the tool in hand does, and how the solver is getting on.
class StatusLine : public QWidget {
    Q_OBJECT

public:
    StatusLine(Workbench& bench, QAction* stop);

private:
    void refresh();
    [[nodiscard]] QString advice() const;
    [[nodiscard]] QString verdict() const;

    Workbench* mBench;
    QLabel* mAdvice;
    QLabel* mVerdict;
    QToolButton* mStop;
    QString mMessage;
    QTimer mMessageTime;
};

} // namespace oddsmith::layout

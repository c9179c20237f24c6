#pragma once

#include <QWidget>

namespace oddsmith {

/// Says what to do when no document is open.
class WelcomePage : public QWidget {
    Q_OBJECT

public:
    /// Each action gets a button.
    explicit WelcomePage(const QList<QAction*>& starts);
};

} // namespace oddsmith

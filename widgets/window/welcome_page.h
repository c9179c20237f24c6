#pragma once

#include "window/example_shelf.h"

#include <QWidget>

namespace oddsmith {

/// Where a designer starts: a new generator of any kind, a file, or an example.
class WelcomePage : public QWidget {
    Q_OBJECT

public:
    /// Each action gets a button.
    WelcomePage(Opener open, const QList<QAction*>& creations, const QList<QAction*>& openings);

    [[nodiscard]] ExampleShelf& shelf() const { return *mShelf; }

private:
    ExampleShelf* mShelf;
};

} // namespace oddsmith

#pragma once

#include "layout/workbench.h"

#include <QWidget>

class QGridLayout;
class QToolButton;

namespace oddsmith::layout {

/// The chips, to drag or to click. They take as few rows as there is room for.
class ChipPalette : public QWidget {
    Q_OBJECT

public:
    explicit ChipPalette(Workbench& bench);

    [[nodiscard]] QSize minimumSizeHint() const override;

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void arrange();

    QGridLayout* mGrid;
    std::vector<QToolButton*> mButtons;
    int mColumns = 0;
};

} // namespace oddsmith::layout

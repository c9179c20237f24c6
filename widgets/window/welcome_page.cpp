#include "window/welcome_page.h"

#include "common/controls.h"
#include "common/icons.h"

#include <QBoxLayout>

namespace oddsmith {

WelcomePage::WelcomePage(const QList<QAction*>& starts)
{
    auto* logo = new QLabel;
    logo->setPixmap(drawnIcon("oddsmith").pixmap(72));
    auto* title = new QLabel(tr("See what your generator really makes"));
    title->setProperty("role", "title");

    auto* buttons = new QHBoxLayout;
    buttons->addStretch();
    for (QAction* action : starts) {
        QToolButton* button = makeButton(action);
        button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        button->setIconSize({20, 20});
        buttons->addWidget(button);
    }
    buttons->addStretch();

    auto* layout = new QVBoxLayout(this);
    layout->setSpacing(12);
    layout->addStretch(2);
    for (QLabel* label : {logo, title, makeHint(tr("Pick an example, or drop a file here."))})
        layout->addWidget(label, 0, Qt::AlignHCenter);
    layout->addLayout(buttons);
    layout->addStretch(3);
}

} // namespace oddsmith

#include "window/welcome_page.h"

#include "common/controls.h"
#include "common/icons.h"

#include <QBoxLayout>

namespace oddsmith {
namespace {

/// The cards have a margin of their own, with which the rest lines up.
constexpr int cardMargin = 6;

QLayout* rowOf(const QList<QAction*>& actions)
{
    auto* row = new QHBoxLayout;
    row->setSpacing(8);
    for (QAction* action : actions) {
        QToolButton* button = makeButton(action);
        button->setProperty("role", "start");
        button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        button->setIconSize({18, 18});
        row->addWidget(button);
    }
    row->addStretch();
    return row;
}

QLayout* masthead()
{
    auto* logo = new QLabel;
    logo->setPixmap(drawnIcon("oddsmith").pixmap(48));
    auto* title = new QLabel(WelcomePage::tr("See what your generator really makes"));
    title->setProperty("role", "title");
    QLabel* hint =
        makeHint(WelcomePage::tr("Start from a template or an example, or drop a file here."));

    auto* grid = new QGridLayout;
    grid->setHorizontalSpacing(14);
    grid->setVerticalSpacing(2);
    grid->addWidget(logo, 0, 0, 2, 1);
    grid->addWidget(title, 0, 1, Qt::AlignBottom);
    grid->addWidget(hint, 1, 1, Qt::AlignTop);
    grid->setColumnStretch(1, 1);
    return grid;
}

} // namespace

WelcomePage::WelcomePage(Opener open, const QList<QAction*>& creations,
                         const QList<QAction*>& openings)
    : mShelf(new ExampleShelf(std::move(open)))
{
    auto* starts = new QGridLayout;
    starts->setHorizontalSpacing(14);
    starts->setVerticalSpacing(8);
    starts->addWidget(makeHeading(tr("New")), 0, 0);
    starts->addLayout(rowOf(creations), 0, 1);
    starts->addWidget(makeHeading(tr("Your files")), 1, 0);
    starts->addLayout(rowOf(openings), 1, 1);
    starts->setColumnStretch(1, 1);

    auto* top = new QWidget;
    // Its rows of buttons must not set the least width of the whole window.
    top->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    auto* topLayout = new QVBoxLayout(top);
    topLayout->setContentsMargins(cardMargin, 0, 0, 0);
    topLayout->setSpacing(8);
    topLayout->addLayout(masthead());
    topLayout->addSpacing(6);
    topLayout->addLayout(starts);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(22, 18, 10, 0);
    layout->setSpacing(10);
    layout->addWidget(top);
    layout->addWidget(mShelf, 1);
    setFocusProxy(mShelf);
}

} // namespace oddsmith

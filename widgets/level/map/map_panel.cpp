#include "level/map/map_panel.h"

#include "common/controls.h"
#include "paint/words.h"
#include "results/controls.h"

#include <QBoxLayout>

#include <algorithm>

namespace oddsmith::level {

MapPanel::MapPanel(Workbench& bench)
    : mBench(&bench), mView(new MapView(bench)), mAdvice(new Caption("hint")),
      mSummary(makeHeading({})), mExporter(*this)
{
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(makeBar());
    column->addWidget(mView, 1);
    column->addWidget(makeStatusLine());
    setFocusProxy(mView);

    mMessageTime.setSingleShot(true);
    mMessageTime.setInterval(std::chrono::seconds(6));
    connect(&mMessageTime, &QTimer::timeout, this, &MapPanel::refresh);
    connect(&bench, &Workbench::changed, this, &MapPanel::refresh);
    connect(&bench, &Workbench::said, this, &MapPanel::say);
    connect(&mExporter, &Exporter::exported, this, &MapPanel::say);
    connect(mView, &MapView::walkChanged, this, &MapPanel::refresh);
    refresh();
}

QWidget* MapPanel::makeBar()
{
    auto* bar = new QWidget;
    auto* row = new QHBoxLayout(bar);
    row->setContentsMargins(6, 2, 6, 2);
    row->setSpacing(2);
    const auto add = [&](const QString& text, const QString& label, const QKeySequence& keys,
                         const QString& icon, auto act) {
        QAction* action = makeAction(this, text, keys, icon);
        QToolButton* button = makeButton(action);
        button->setIconSize({18, 18});
        if (!label.isEmpty()) {
            action->setIconText(label);
            button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        }
        connect(action, &QAction::triggered, this, act);
        row->addWidget(button);
        addAction(action);
        return action;
    };
    add(tr("&Next Level"), tr("Next"), tr("Ctrl+Shift+R"), "reroll", [this] {
        mBench->reroll();
    })->setToolTip(tr("Reroll the stages that are not frozen (Ctrl+Shift+R)"));
    mWalk = add(tr("&Walk the Level"), tr("Walk"), tr("Ctrl+Return"), "walk",
                [this](bool walking) { mView->setWalking(walking); });
    QAction* route = add(tr("Show the &Checker’s Route"), tr("Route"), {}, "tile-path",
                         [this](bool shown) { mView->setRouteShown(shown); });
    for (QAction* toggle : {mWalk, route}) {
        toggle->setCheckable(true);
        toggle->setIconVisibleInMenu(false);
    }
    row->addStretch();
    add(tr("Zoom Map &In"), {}, {}, "zoom-in", [this] { mView->zoomBy(2); });
    add(tr("Zoom Map &Out"), {}, {}, "zoom-out", [this] { mView->zoomBy(0.5); });
    add(tr("Show Whole &Map"), {}, {}, "fit", [this] { mView->showAll(); });
    add(tr("E&xport This Level…"), tr("Export"), {}, "export", [this] {
        mExporter.exportSample(mBench->shown()->sample(),
                               mBench->document().name().section(u'.', 0, 0) + ".tmx");
    });
    return bar;
}

QWidget* MapPanel::makeStatusLine()
{
    auto* line = new QWidget;
    line->setFixedHeight(26);
    mAdvice->setAccessibleName(tr("Advice"));
    mAdvice->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    mSummary->setAccessibleName(tr("Level on show"));
    auto* row = new QHBoxLayout(line);
    row->setContentsMargins(10, 0, 10, 0);
    row->addWidget(mAdvice, 1);
    row->addWidget(mSummary);
    return line;
}

void MapPanel::say(const QString& message)
{
    mMessage = message;
    mMessageTime.start();
    refresh();
}

void MapPanel::refresh()
{
    for (QAction* action : actions())
        action->setEnabled(mBench->shown() != nullptr);
    mWalk->setChecked(mView->walk() != nullptr);
    mAdvice->setText(mMessageTime.isActive() ? mMessage : advice());
    mAdvice->setToolTip(plainToolTip(mAdvice->text()));
    mSummary->setText(summary());
    mView->setAccessibleDescription(mView->walk() != nullptr ? mView->walk()->news() : QString());
}

QString MapPanel::advice() const
{
    const auto& shown = mBench->shown();
    if (!shown || mBench->fault())
        return {};
    const int room = mBench->selectedRoom();
    if (room == noRoom)
        return tr("Click a node or a room. The arrow keys walk.");
    return tr("%1, in the style “%2”")
        .arg(shown->titleOf(room), asText(shown->built().rooms[room].style));
}

QString MapPanel::summary() const
{
    if (mBench->fault())
        return tr("See the problems");
    if (mBench->isWaiting() || !mBench->shown())
        return tr("Making a level…");
    const Built& built = mBench->shown()->built();
    const auto locks = std::ranges::count(built.field.objects, Object::Type::Lock, &Object::type);
    QStringList parts{tr("%L1 rooms").arg(built.rooms.size()),
                      locks == 1 ? tr("1 lock") : tr("%L1 locks").arg(locks)};
    if (const auto index = mBench->shownIndex())
        parts.prepend(tr("Sample %L1").arg(*index));
    return parts.join(QStringLiteral(" · "));
}

} // namespace oddsmith::level

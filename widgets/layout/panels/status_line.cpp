#include "layout/panels/status_line.h"

#include "common/controls.h"
#include "paint/words.h"

#include <QBoxLayout>

namespace oddsmith::layout {

using State = LiveSolver::State;

StatusLine::StatusLine(Workbench& bench, QAction* stop)
    : mBench(&bench), mAdvice(makeHint()), mVerdict(makeHeading({})), mStop(makeButton(stop))
{
    // Its size never changes, so that the map does not move under a drag.
    setFixedHeight(26);
    mAdvice->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    mAdvice->setObjectName("advice");
    mStop->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    mStop->setIconSize({14, 14});
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(10, 0, 8, 0);
    row->addWidget(mAdvice, 1);
    row->addWidget(mVerdict);
    row->addWidget(mStop);

    mMessageTime.setSingleShot(true);
    mMessageTime.setInterval(std::chrono::seconds(6));
    connect(&mMessageTime, &QTimer::timeout, this, &StatusLine::refresh);
    connect(&bench, &Workbench::changed, this, &StatusLine::refresh);
    connect(&bench, &Workbench::said, this, [this](const QString& message) {
        mMessage = message;
        mMessageTime.start();
        refresh();
    });
    refresh();
}

void StatusLine::refresh()
{
    const LiveSolver& solver = mBench->solver();
    mAdvice->setText(mMessageTime.isActive() ? mMessage : advice());
    mAdvice->setToolTip(plainToolTip(mAdvice->text()));
    const bool isLong = solver.isSlow() || solver.state() == State::Improving;
    if (isLong || !solver.isBusy())
        mVerdict->setText(verdict());
    mStop->setVisible(isLong);
}

QString StatusLine::advice() const
{
    if (const Chip* chip = mBench->heldChip()) {
        if (chip->takes == Chip::Takes::Pair)
            return tr("%1: click a border or a link, or one region and then another. Esc cancels.")
                .arg(chip->name);
        return (chip->takes == Chip::Takes::Cell ? tr("%1: click a cell. Esc cancels.")
                                                 : tr("%1: click a region. Esc cancels."))
            .arg(chip->name);
    }
    if (mBench->solver().state() == State::Failed)
        return translated(mBench->solver().fault());
    const std::vector<int> regions = mBench->selectedRegions();
    const QString region =
        regions.empty() ? tr("a region") : asText(mBench->plan().regions[regions.front()].name);
    switch (mBench->tool()) {
    case Tool::Core:
        return tr("Paint cells that %1 must have. The right button erases.").arg(region);
    case Tool::Exact:
        return tr("Paint all the cells of %1. The right button erases.").arg(region);
    case Tool::Together:
        return tr("Paint cells that share a region. Esc ends the set.");
    case Tool::Terrain:
        return tr("Paint terrain. The right button erases.");
    case Tool::LeaveOut:
        return tr("Paint the cells to leave out. The right button brings them back.");
    default:
        return tr("Drag a region to pin it. Drag a pin off the map to remove it.");
    }
}

QString StatusLine::verdict() const
{
    const LiveSolver& solver = mBench->solver();
    switch (solver.state()) {
    case State::Searching:
        return tr("Searching…");
    case State::Improving:
        return tr("Optimising: best so far");
    case State::Stopped:
        return solver.isStale() ? tr("Stopped") : tr("Stopped at the best so far");
    case State::Impossible:
        return tr("Impossible");
    case State::Failed:
        return tr("Not solved");
    default:
        return solver.milliseconds()
                   ? tr("Solved in %L1 ms").arg(std::max<qint64>(*solver.milliseconds(), 1))
                   : tr("From the gallery");
    }
}

} // namespace oddsmith::layout

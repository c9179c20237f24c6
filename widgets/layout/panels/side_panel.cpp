#include "layout/panels/side_panel.h"

#include "common/appearance.h"
#include "common/controls.h"
#include "common/icons.h"
#include "common/item_list.h"
#include "layout/panels/part_forms.h"
#include "paint/sentence.h"
#include "paint/words.h"

#include <QBoxLayout>
#include <QScrollArea>

namespace oddsmith::layout {
namespace {

FormRows* makeForm(Workbench& bench, const Part& part)
{
    switch (part.kind) {
    case Part::Kind::Region:
        return makeRegionForm(bench, part);
    case Part::Kind::Link:
        return makeLinkForm(bench, part);
    case Part::Kind::Constraint:
        return makeConstraintForm(bench, part);
    case Part::Kind::Property:
        return makePropertyForm(bench, part);
    default:
        return makePlanForm(bench, part);
    }
}

} // namespace

SidePanel::SidePanel(Workbench& bench)
    : QSplitter(Qt::Vertical), mBench(&bench), mFormArea(makeScrollArea()),
      mConstraints(new QWidget), mList(new ItemList(tr("Constraints"))),
      mNoConstraints(makeHint(tr("None yet. Drag a region or a chip onto the map."))),
      mClashArea(makeScrollArea())
{
    mClashArea->setAccessibleName(tr("Clash"));
    mNoConstraints->setWordWrap(true);
    mNoConstraints->setAlignment(Qt::AlignTop);
    mNoConstraints->setContentsMargins(10, 0, 10, 0);
    QLabel* heading = makeHeading(tr("Constraints"));
    heading->setContentsMargins(10, 6, 10, 0);
    auto* column = new QVBoxLayout(mConstraints);
    column->setContentsMargins({});
    column->setSpacing(4);
    column->addWidget(heading);
    column->addWidget(mNoConstraints, 1);
    column->addWidget(mList, 1);
    addWidget(mFormArea);
    addWidget(mConstraints);
    addWidget(mClashArea);
    setHandleWidth(1);
    setChildrenCollapsible(false);
    setMinimumWidth(200);
    setSizes({400, 110, 420});

    const auto choose = [this] {
        if (mList->currentRow() >= 0)
            mBench->select({Part::Kind::Constraint, mList->currentRow(), mBench->path()});
    };
    connect(mList, &QListWidget::itemSelectionChanged, this, choose);
    const auto refresh = [this] {
        showForm();
        showConstraints();
        showClash();
    };
    connect(&bench, &Workbench::changed, this, refresh);
    refresh();
}

void SidePanel::focusForm()
{
    focusInside(*mForm);
}

void SidePanel::showForm()
{
    if (mForm != nullptr && mFormPart == mBench->selected()) {
        mForm->refresh();
        return;
    }
    mFormPart = mBench->selected();
    mForm = makeForm(*mBench, mFormPart);
    mForm->refresh();
    replaceContent(*mFormArea, mForm);
}

void SidePanel::showConstraints()
{
    std::vector<ItemList::Row> rows;
    for (const Constraint& constraint : mBench->plan().constraints)
        rows.push_back({constraintText(constraint, *mBench),
                        {},
                        drawnIcon(constraintIcon(constraint), &Theme::mutedText)});
    const QSignalBlocker quiet(mList);
    mList->setRows(rows);
    if (mBench->selected().kind == Part::Kind::Constraint)
        mList->setCurrentRow(mBench->selected().index);
    else
        mList->clearSelection();
    mList->setVisible(!rows.empty());
    mNoConstraints->setVisible(rows.empty());
}

/// A clash stays up through a quick search, so that the panel does not flicker during a drag.
void SidePanel::showClash()
{
    const LiveSolver& solver = mBench->solver();
    const Impasse* impasse = solver.impasse();
    if (impasse != nullptr && !mClashIsCurrent)
        replaceContent(*mClashArea, makeClash(*impasse));
    mClashIsCurrent = impasse != nullptr;
    const bool lingers =
        solver.isBusy() && solver.isStale() && !solver.isSlow() && mClashArea->isVisibleTo(this);
    mClashArea->setVisible(mClashIsCurrent || lingers);
    mConstraints->setVisible(!mClashIsCurrent && !lingers);
}

QWidget* SidePanel::makeClash(const Impasse& impasse)
{
    auto* clash = new QWidget;
    auto* column = new QVBoxLayout(clash);
    column->setContentsMargins(10, 6, 10, 6);
    column->setSpacing(5);
    auto* icon = new QLabel;
    icon->setPixmap(severityIcon(Severity::Error).pixmap(QSize(14, 14), devicePixelRatioF()));
    auto* title = new QHBoxLayout;
    title->addWidget(icon);
    title->addWidget(makeHeading(tr("No layout is possible")), 1);
    column->addLayout(title);
    QString reason = sentenceOf(impasse.reason);
    if (!impasse.minimal)
        reason += u'\n' + tr("Some of these may not be to blame.");
    QLabel* words = makeHint(reason);
    words->setWordWrap(true);
    column->addWidget(words);
    for (const Culprit& culprit : impasse.culprits)
        column->addWidget(makeCulprit(culprit));
    column->addStretch();
    return clash;
}

QWidget* SidePanel::makeCulprit(const Culprit& culprit)
{
    auto* sheet = new QFrame;
    sheet->setProperty("role", "sheet");
    auto* row = new QHBoxLayout(sheet);
    row->setContentsMargins(7, 3, 3, 3);
    row->setSpacing(4);
    auto* words = new QLabel(translated(culprit.words));
    words->setTextFormat(Qt::PlainText);
    words->setWordWrap(true);
    words->setFont(interfaceFont(12));
    words->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    row->addWidget(words, 1);

    QAction* act = makeAction(sheet, culprit.relaxable ? tr("Relax") : tr("Show"));
    act->setToolTip(culprit.relaxable ? tr("Give up this demand") : tr("Select it"));
    connect(act, &QAction::triggered, this, [this, culprit] {
        if (!mClashIsCurrent)
            return;
        if (!culprit.relaxable) {
            mBench->select(partBlamed(culprit));
            return;
        }
        mBench->edit(tr("Relax"), [&](Layout& whole) {
            whole = relaxed(whole, culprit);
            const Part& selected = mBench->selected();
            return selected.kind == Part::Kind::Region ? selected
                                                       : Part{Part::Kind::Plan, 0, selected.plan};
        });
    });
    QToolButton* button = makeButton(act);
    button->setProperty("role", "chip");
    button->setAccessibleDescription(words->text());
    row->addWidget(button);
    return sheet;
}

} // namespace oddsmith::layout

#include "layout/layout_editor.h"

#include "layout/layout_sample.h"
#include "layout/layout_transfers.h"
#include "layout/map/map_canvas.h"
#include "layout/panels/chip_palette.h"
#include "layout/panels/layout_tools.h"
#include "layout/panels/side_panel.h"
#include "layout/panels/status_line.h"
#include "layout/plan_graph.h"

#include <QApplication>
#include <QBoxLayout>
#include <QFile>
#include <QKeyEvent>

namespace oddsmith::layout {
namespace {

QSplitter* makeSplitter(Qt::Orientation orientation, QWidget* first, QWidget* second)
{
    auto* splitter = new QSplitter(orientation);
    splitter->addWidget(first);
    splitter->addWidget(second);
    splitter->setHandleWidth(1);
    splitter->setChildrenCollapsible(false);
    return splitter;
}

void asStrip(QWidget& widget)
{
    widget.setProperty("role", "strip");
    widget.setAttribute(Qt::WA_StyledBackground);
}

} // namespace

LayoutEditor::LayoutEditor(const Source& source)
    : mBench(std::make_unique<Workbench>(source)), mGraph(new PlanGraph(*mBench)),
      mMap(new MapCanvas(*mBench)), mSide(new SidePanel(*mBench)),
      mStage(makeSplitter(Qt::Vertical, mGraph, mMap))
{
    auto* tools = new LayoutTools(*mBench, *mMap, *mGraph, *new LayoutTransfers(*mBench, *this));
    auto* chips = new ChipPalette(*mBench);
    auto* status = new StatusLine(*mBench, tools->stopAction());
    asStrip(*chips);
    mStage->setSizes({3400, 6600});
    QSplitter* body = makeSplitter(Qt::Horizontal, mStage, mSide);
    body->setStretchFactor(0, 1);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(tools);
    column->addWidget(chips);
    column->addWidget(body, 1);
    column->addWidget(status);
    addActions(tools->commands());
    setFocusProxy(mMap);

    connect(tools, &LayoutTools::formRequested, mSide, &SidePanel::focusForm);
    connect(mBench.get(), &Workbench::chipHeld, mMap, qOverload<>(&QWidget::setFocus));
}

LayoutEditor::~LayoutEditor()
{
    // The views refer to the workbench, so they must go first, and hear of nothing as they do.
    mBench->blockSignals(true);
    mBench->document().blockSignals(true);
    setFocusProxy(nullptr);
    mSide->hide();
    qDeleteAll(QObjectList(children()));
}

QString LayoutEditor::starterText()
{
    QFile file(QStringLiteral(":/starters/starter.layout.json"));
    return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
}

Document& LayoutEditor::document()
{
    return mBench->document();
}

void LayoutEditor::showProblems(const std::vector<Diagnostic>& problems)
{
    std::vector<Part> faults;
    const Layout located = problems.empty() ? Layout() : mBench->document().located();
    for (const Diagnostic& problem : problems) {
        if (problem.severity == Severity::Error)
            faults.push_back(partReadAt(located, problem.place));
    }
    mGraph->setFaults(std::move(faults));
}

void LayoutEditor::goTo(const Place& place)
{
    mBench->select(partReadAt(mBench->document().located(), place));
    mSide->focusForm();
}

void LayoutEditor::showSample(const std::shared_ptr<const Generator>& generator,
                              const Sample* sample)
{
    const auto* chosen =
        sample != nullptr ? dynamic_cast<const LayoutSample*>(sample->content.get()) : nullptr;
    if (chosen == nullptr)
        return;
    // After each edit the gallery offers its choice's successor, which must not undo the work here.
    const bool isSuccessor = std::exchange(mChosenSample, sample->index) == sample->index &&
                             isAncestorOf(QApplication::focusWidget());
    if (isSuccessor)
        return;
    const auto* own = dynamic_cast<const LayoutGenerator*>(generator.get());
    mBench->showMap(chosen->map(), own != nullptr && own->blueprint().layout() == mBench->value());
}

void LayoutEditor::keyPressEvent(QKeyEvent* event)
{
    const bool selects = mBench->tool() == Tool::Select && mBench->heldChip() == nullptr;
    const bool deletes = event->key() == Qt::Key_Delete || event->key() == Qt::Key_Backspace;
    const Part::Kind kind = mBench->selected().kind;
    if (event->key() == Qt::Key_Escape && !selects)
        mBench->setTool(Tool::Select);
    else if (event->key() == Qt::Key_Escape)
        mBench->select({Part::Kind::Plan, 0, mBench->path()});
    else if (deletes && kind != Part::Kind::Plan && kind != Part::Kind::Property)
        mBench->removeSelected();
    else
        Editor::keyPressEvent(event);
}

/// The graph goes beside the map once that leaves the map the larger.
void LayoutEditor::resizeEvent(QResizeEvent* event)
{
    Editor::resizeEvent(event);
    const auto orientation =
        mStage->width() > mStage->height() * 1.15 ? Qt::Horizontal : Qt::Vertical;
    if (orientation != mStage->orientation()) {
        mStage->setOrientation(orientation);
        mStage->setSizes({3400, 6600});
    }
}

} // namespace oddsmith::layout

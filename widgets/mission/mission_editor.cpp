#include "mission/mission_editor.h"

#include "common/controls.h"

#include <QBoxLayout>
#include <QSplitter>

namespace oddsmith {

MissionEditor::MissionEditor(QWidget* parent)
    : QWidget(parent), mPalette(new SymbolPalette), mCanvas(new MissionCanvas),
      mEditingTools(new QWidget), mTools(new QHBoxLayout)
{
    using Command = MissionCanvas::Command;
    auto* editing = new QHBoxLayout(mEditingTools);
    editing->setContentsMargins({});
    editing->setSpacing(2);
    for (const Command command : {Command::AddNode, Command::Connect, Command::ChangeType,
                                  Command::Reverse, Command::Delete, Command::Arrange})
        editing->addWidget(makeButton(mCanvas->action(command)));

    auto* bar = new QFrame;
    bar->setProperty("role", "strip");
    bar->setLayout(mTools);
    mTools->setContentsMargins(6, 3, 6, 3);
    mTools->setSpacing(2);
    mTools->addWidget(mEditingTools);
    mTools->addStretch();
    for (const Command command : {Command::ZoomOut, Command::ZoomIn, Command::Fit})
        mTools->addWidget(makeButton(mCanvas->action(command)));
    // A click on a tool leaves the keyboard with the canvas.
    for (QToolButton* button : bar->findChildren<QToolButton*>())
        button->setFocusPolicy(Qt::TabFocus);

    auto* columns = new QSplitter;
    columns->setHandleWidth(1);
    columns->addWidget(mPalette);
    columns->addWidget(mCanvas);
    columns->setStretchFactor(1, 1);
    columns->setCollapsible(1, false);

    auto* rows = new QVBoxLayout(this);
    rows->setContentsMargins({});
    rows->setSpacing(0);
    rows->addWidget(bar);
    rows->addWidget(columns, 1);

    setFocusProxy(mCanvas);
    connect(mPalette, &SymbolPalette::symbolChosen, mCanvas, &MissionCanvas::addNode);
    connect(mCanvas, &MissionCanvas::edited, this, &MissionEditor::edited);
}

void MissionEditor::setMission(const Mission& mission)
{
    mCanvas->setMission(mission);
}

const Mission& MissionEditor::mission() const
{
    return mCanvas->mission();
}

void MissionEditor::setAlphabet(const Alphabet& alphabet)
{
    mPalette->setAlphabet(alphabet);
    mCanvas->setAlphabet(alphabet);
}

void MissionEditor::setReadOnly(bool readOnly)
{
    mCanvas->setReadOnly(readOnly);
    mPalette->setHidden(readOnly);
    mEditingTools->setHidden(readOnly);
}

void MissionEditor::addTool(QWidget* tool)
{
    mTools->addWidget(tool);
}

} // namespace oddsmith

#include "grammar/side_card.h"

#include "common/controls.h"
#include "paint/words.h"

#include <QBoxLayout>

namespace oddsmith::grammar {

SideCard::SideCard(const QString& name)
    : mTitle(makeHeading({})), mShare(new QLabel),
      mRemove(makeButton(makeAction(this, tr("Delete %1").arg(name), {}, "close"))),
      mWeight(new WeightSlider(tr("Weight of %1").arg(name))), mCanvas(new MissionCanvas)
{
    setProperty("role", "sheet");
    mCanvas->setAccessibleName(name);
    mCanvas->setFrameShape(QFrame::NoFrame);
    mCanvas->setMinimumSize(110, 116);
    mCanvas->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    mTitle->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    mShare->setProperty("role", "share");
    mShare->setAccessibleName(tr("Share of %1").arg(name));
    mShare->setToolTip(tr("How often this side is picked when the rule applies"));
    mShare->setFixedWidth(38);

    auto* bar = new QHBoxLayout;
    bar->setContentsMargins(8, 2, 2, 0);
    bar->setSpacing(1);
    bar->addWidget(mTitle, 1);
    bar->addWidget(mShare);
    bar->addWidget(mWeight, 1);
    bar->addSpacing(4);
    bar->addWidget(makeButton(mCanvas->action(MissionCanvas::Command::Arrange)));
    bar->addWidget(mRemove);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(1, 1, 1, 3);
    column->setSpacing(0);
    column->addLayout(bar);

    column->addWidget(mCanvas, 1);

    hideWeight();
    connect(mRemove, &QToolButton::triggered, this, &SideCard::removeRequested);
}

void SideCard::setTitle(const QString& title, const QString& meaning)
{
    mTitle->setText(title);
    mTitle->setToolTip(plainToolTip(meaning));
}

void SideCard::showWeight(double weight, double total)
{
    mWeight->setWeight(weight);
    mShare->setText(percentText(total > 0 ? weight / total : 0));
    mTitle->hide();
    mWeight->show();
    mShare->show();
}

void SideCard::hideWeight()
{
    mWeight->hide();
    mShare->hide();
    mTitle->show();
}

} // namespace oddsmith::grammar

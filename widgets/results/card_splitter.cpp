#include "results/card_splitter.h"

#include <QVBoxLayout>

namespace oddsmith {

CardSplitter::CardSplitter(QWidget* odds, QWidget* gallery, QWidget* heatmap)
    : mSplitter(new QSplitter(Qt::Vertical)), mVeil(new QWidget(this))
{
    for (QWidget* card : {odds, gallery, heatmap})
        mSplitter->addWidget(card);
    mSplitter->setHandleWidth(8);
    mSplitter->setChildrenCollapsible(false);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(mSplitter);

    mVeil->setAttribute(Qt::WA_TransparentForMouseEvents);
    mVeil->raise();
    mVeil->hide();
    showOdds(false);
}

void CardSplitter::showOdds(bool shown)
{
    mSplitter->widget(0)->setVisible(shown);
    mSplitter->widget(2)->setVisible(!shown);
    shareRoom();
}

void CardSplitter::setSampleEnlarged(bool enlarged)
{
    mSampleEnlarged = enlarged;
    // Beside the heatmap, the gallery has room enough already.
    if (showsOdds())
        shareRoom();
}

bool CardSplitter::showsOdds() const
{
    return !mSplitter->widget(0)->isHidden();
}

void CardSplitter::shareRoom()
{
    // The splitter scales these to its length.
    if (!showsOdds())
        mSplitter->setSizes({0, 4600, 5400});
    else if (mSampleEnlarged)
        mSplitter->setSizes({5200, 4800, 0});
    else
        mSplitter->setSizes({7300, 2700, 0});
}

void CardSplitter::setVeil(const QColor& colour)
{
    if (colour.alpha() > 0)
        mVeil->setStyleSheet("background: " + colour.name(QColor::HexArgb));
    mVeil->setVisible(colour.alpha() > 0);
}

void CardSplitter::resizeEvent(QResizeEvent* /*event*/)
{
    mVeil->setGeometry(rect());
    const bool wide = width() > 900 && width() > height() * 3 / 2;
    const Qt::Orientation orientation = wide ? Qt::Horizontal : Qt::Vertical;
    if (orientation == mSplitter->orientation())
        return;
    mSplitter->setOrientation(orientation);
    shareRoom();
}

} // namespace oddsmith

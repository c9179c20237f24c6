#include "results/gallery_card.h"

#include "paint/words.h"
#include "results/gallery_list.h"

#include <QBoxLayout>
#include <QKeyEvent>
#include <QSlider>

#include <array>

namespace oddsmith {
namespace {

constexpr std::array tileSides{44, 58, 74, 96, 118, 148, 196, 280, 400};
constexpr int usualZoom = 3;

} // namespace

GalleryCard::GalleryCard(GalleryModel& model)
    : mList(new GalleryList(model)), mNotice(makeNotice()), mTitle(new Caption("title")),
      mFilter(new Caption("muted")), mShowAll(new QToolButton), mZoom(new QSlider(Qt::Horizontal))
{
    mShowAll->setObjectName("showAll");
    mShowAll->setProperty("role", "chip");
    mShowAll->setText(tr("Show all"));
    mShowAll->setToolTip(tr("Clear the choice of bins (Esc)"));
    mZoom->setRange(0, tileSides.size() - 1);
    mZoom->setPageStep(1);
    mZoom->setFixedWidth(76);
    mZoom->setAccessibleName(tr("Size of thumbnails"));
    mZoom->setToolTip(tr("Size of thumbnails (+ and −)"));
    auto* save = new GlyphButton(Glyph::Export, tr("Export the gallery"));

    bar().addWidget(mTitle);
    bar().addWidget(mShowAll);
    bar().addWidget(mFilter, 1);
    bar().addWidget(mZoom);
    bar().addWidget(save);
    body().addWidget(mList, 1);
    body().addWidget(mNotice, 1);
    mFilter->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    mNotice->setText(tr("No sample falls there. Choose a coloured bin, or show all."));
    mNotice->hide();

    connect(mShowAll, &QToolButton::clicked, this, &GalleryCard::showAllRequested);
    connect(save, &QToolButton::clicked, this, &GalleryCard::exportRequested);
    connect(mList, &GalleryList::zoomRequested, this, &GalleryCard::zoom);
    connect(mZoom, &QSlider::valueChanged, this,
            [this](int step) { mList->setTileSide(tileSides.at(static_cast<std::size_t>(step))); });
    mZoom->setValue(usualZoom);
    setFilterText({});
}

void GalleryCard::setFilterText(const QString& text)
{
    mFilter->setText(text);
    mFilter->setToolTip(plainToolTip(text));
    mShowAll->setVisible(!text.isEmpty());
}

void GalleryCard::showCounts(int shown, std::size_t total)
{
    const bool filtered = !mFilter->text().isEmpty();
    mTitle->setText(filtered ? tr("%L1 of %L2").arg(shown).arg(total) : tr("Gallery"));
    mList->setVisible(!filtered || shown > 0);
    mNotice->setVisible(filtered && shown == 0);
}

void GalleryCard::zoom(int steps)
{
    mZoom->setValue(mZoom->value() + steps);
}

void GalleryCard::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Escape && mShowAll->isVisible())
        emit showAllRequested();
    else
        Card::keyPressEvent(event);
}

} // namespace oddsmith

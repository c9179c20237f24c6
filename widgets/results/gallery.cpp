#include "results/gallery.h"

#include "results/gallery_card.h"
#include "results/gallery_list.h"
#include "results/sample_view.h"

#include <QApplication>

namespace oddsmith {

Gallery::Gallery(const RunResults& run)
    : mRun(&run), mModel(new GalleryModel(run)), mCard(new GalleryCard(*mModel)),
      mSampleView(new SampleView)
{
    addWidget(mCard);
    addWidget(mSampleView);
    mModel->setParent(this);

    connect(&mCard->list(), &GalleryList::opened, this, [this](int row) {
        openSample(row);
        mSampleView->setFocus();
    });
    connect(mCard->list().selectionModel(), &QItemSelectionModel::selectionChanged, this,
            &Gallery::announceChoice);
    connect(mCard, &GalleryCard::showAllRequested, this, &Gallery::showAllRequested);
    connect(mCard, &GalleryCard::exportRequested, this, &Gallery::sheetExportRequested);
    connect(mSampleView, &SampleView::exportRequested, this, &Gallery::sampleExportRequested);
    connect(mSampleView, &SampleView::closed, this, &Gallery::closeSample);
    connect(mSampleView, &SampleView::stepped, this,
            [this](int rows) { openSample(mOpenRow.value_or(0) + rows); });
}

void Gallery::setTheme(const Theme& theme)
{
    mCard->list().setTheme(theme);
    mSampleView->setTheme(theme);
}

void Gallery::samplesReplaced()
{
    mModel->samplesReplaced();
    if (mRun->samples.empty())
        mCard->list().forgetPictures();
    refresh();
}

void Gallery::samplesAdded()
{
    mModel->samplesAdded();
    refresh();
}

void Gallery::setFilter(GalleryModel::Filter filter, const QString& description)
{
    closeSample();
    mModel->setFilter(std::move(filter));
    mCard->list().scrollToTop();
    mCard->setFilterText(description);
    refresh();
}

void Gallery::zoom(int steps)
{
    mCard->zoom(steps);
}

bool Gallery::showsOneSample() const
{
    return currentWidget() == mSampleView;
}

std::optional<Sample> Gallery::currentSample() const
{
    if (mOpenRow)
        return mSampleView->sample();
    if (mModel->rowCount() == 0)
        return std::nullopt;
    return mModel->sampleAt(std::max(mCard->list().currentIndex().row(), 0));
}

const Sample* Gallery::chosenSample() const
{
    const QModelIndexList selected = mCard->list().selectionModel()->selectedIndexes();
    const int row = mOpenRow.value_or(selected.isEmpty() ? -1 : selected.front().row());
    return row >= 0 && row < mModel->rowCount() ? &mModel->sampleAt(row) : nullptr;
}

std::vector<Sample> Gallery::firstSamples(int most) const
{
    std::vector<Sample> samples;
    for (int row = 0; row < std::min(most, mModel->rowCount()); ++row)
        samples.push_back(mModel->sampleAt(row));
    return samples;
}

void Gallery::openSample(int row)
{
    if (row < 0 || row >= mModel->rowCount())
        return;
    mOpenRow = row;
    mSampleView->showSample(mModel->sampleAt(row), mRun->metrics, row, mModel->rowCount());
    setCurrentWidget(mSampleView);
    announceChoice();
}

void Gallery::closeSample()
{
    if (!mOpenRow)
        return;
    const bool hadFocus = isAncestorOf(QApplication::focusWidget());
    setCurrentWidget(mCard);
    mCard->list().setCurrentIndex(mModel->index(*mOpenRow));
    if (hadFocus)
        mCard->list().setFocus();
    mOpenRow.reset();
    mSampleView->forgetSample();
}

void Gallery::refresh()
{
    mCard->showCounts(mModel->rowCount(), mRun->samples.size());
    // An enlarged sample follows the generator: it gives way to its successor when that comes.
    if (mOpenRow && *mOpenRow < mModel->rowCount())
        openSample(*mOpenRow);
    else if (mRun->finished)
        closeSample();
    announceChoice();
}

void Gallery::announceChoice()
{
    const Sample* sample = chosenSample();
    const auto content = sample != nullptr ? sample->content : nullptr;
    if (std::exchange(mAnnounced, content) != content)
        emit choiceChanged();
}

} // namespace oddsmith

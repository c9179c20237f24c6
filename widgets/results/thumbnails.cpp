#include "results/thumbnails.h"

#include "paint/figure_painter.h"

namespace oddsmith {
namespace {

// Enough for a gallery that fills a 5K screen.
constexpr qsizetype mostBytes = qsizetype{96} << 20;

} // namespace

Thumbnails::Thumbnails(std::function<void()> onReady)
    : mOnReady(std::move(onReady)), mEntries(mostBytes)
{
}

void Thumbnails::setTheme(const Theme& theme)
{
    mTheme = theme;
    ++mThemeVersion;
    dropRequests();
}

QImage Thumbnails::pictureOf(const Sample& sample, QSize size, qreal pixelRatio)
{
    const Entry* entry = mEntries.object(sample.index);
    const bool current = entry != nullptr && entry->content.lock() == sample.content &&
                         entry->picture.size() == size * pixelRatio &&
                         entry->themeVersion == mThemeVersion;
    if (!current && sample.content && !size.isEmpty() && !mRequested.contains(sample.index))
        request(sample, size, pixelRatio);
    return entry != nullptr ? entry->picture : QImage();
}

void Thumbnails::dropRequests()
{
    mBackground.dropWaitingJobs();
    mRequested.clear();
}

void Thumbnails::clear()
{
    dropRequests();
    mEntries.clear();
}

void Thumbnails::request(const Sample& sample, QSize size, qreal pixelRatio)
{
    mRequested.insert(sample.index);
    mBackground.run([this, sample, size, pixelRatio, theme = mTheme, version = mThemeVersion] {
        const Entry entry{
            renderFigure(sample.content->figure(), size, pixelRatio, View::Thumbnail, theme),
            sample.content, version};
        return [this, entry, index = sample.index] {
            mRequested.remove(index);
            mEntries.insert(index, new Entry(entry), entry.picture.sizeInBytes());
            mOnReady();
        };
    });
}

} // namespace oddsmith

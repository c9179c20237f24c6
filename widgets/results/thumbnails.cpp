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

QImage Thumbnails::pictureOf(quint64 key, const Sample& sample, QSize size, qreal pixelRatio)
{
    const Entry* entry = mEntries.object(key);
    const bool current = entry != nullptr && entry->content.lock() == sample.content &&
                         entry->picture.size() == size * pixelRatio &&
                         entry->themeVersion == mThemeVersion;
    if (!current && sample.content && !size.isEmpty() && !mRequested.contains(key))
        request(key, sample, size, pixelRatio);
    return entry != nullptr ? entry->picture : QImage();
}

void Thumbnails::dropRequests()
{
    mJobs.dropWaitingJobs();
    mRequested.clear();
}

void Thumbnails::clear()
{
    dropRequests();
    mEntries.clear();
}

void Thumbnails::request(quint64 key, const Sample& sample, QSize size, qreal pixelRatio)
{
    mRequested.insert(key);
    mJobs.run([this, key, sample, size, pixelRatio, theme = mTheme, version = mThemeVersion] {
        const Entry entry{
            renderFigure(sample.content->figure(), size, pixelRatio, View::Thumbnail, theme),
            sample.content, version};
        return [this, entry, key] {
            mRequested.remove(key);
            mEntries.insert(key, new Entry(entry), entry.picture.sizeInBytes());
            mOnReady();
        };
    });
}

} // namespace oddsmith

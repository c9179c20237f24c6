#pragma once

#include "generator/sample.h"
#include "paint/theme.h"
#include "results/job_queue.h"

#include <QCache>
#include <QImage>
#include <QSet>

namespace oddsmith {

/// Small pictures of samples, drawn on another thread as they are asked for, and kept up to a limit
/// of memory.
class Thumbnails {
public:
    /// `onReady` is called when a picture that was asked for has come.
    explicit Thumbnails(std::function<void()> onReady);

    void setTheme(const Theme& theme);

    /// Never waits. Until the right picture is ready, this is the last one with that key,
    /// from an earlier run or at another size, or else a null image.
    QImage pictureOf(quint64 key, const Sample& sample, QSize size, qreal pixelRatio);

    /// Forgets what was asked for and not begun, since it is no longer in sight.
    void dropRequests();
    void clear();

private:
    struct Entry {
        QImage picture;
        std::weak_ptr<const Content> content;
        int themeVersion = 0;
    };

    void request(quint64 key, const Sample& sample, QSize size, qreal pixelRatio);

    std::function<void()> mOnReady;
    Theme mTheme = Theme::light();
    int mThemeVersion = 0;
    QCache<quint64, Entry> mEntries;
    QSet<quint64> mRequested;
    JobQueue mJobs;
};

} // namespace oddsmith

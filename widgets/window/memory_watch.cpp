#include "window/memory_watch.h"

namespace oddsmith {
namespace {

constexpr std::chrono::milliseconds pollInterval(50);
constexpr std::int64_t mebibyte = 1 << 20;
/// More than the workers can fill between two polls and their stopping.
constexpr std::int64_t reserve = 384 * mebibyte;
/// A run that takes less is let be, so that a crowded machine can still make small things.
constexpr std::int64_t modestGrowth = 96 * mebibyte;

} // namespace

MemoryWatch::MemoryWatch(Workspace& workspace, NoticeBar& notices, Gauge gauge)
    : QObject(&workspace), mWorkspace(workspace), mNotices(notices), mGauge(std::move(gauge))
{
    mPoll.setInterval(pollInterval);
    connect(&mPoll, &QTimer::timeout, this, &MemoryWatch::check);
    connect(&workspace, &Workspace::pageAdded, this, [this](const DocumentPage* page) {
        connect(page, &DocumentPage::statusChanged, this, &MemoryWatch::begin);
    });
}

void MemoryWatch::begin()
{
    if (mPoll.isActive())
        return;
    mNotices.withdraw(nullptr, Notice::Topic::Memory);
    if (const auto reading = mGauge()) {
        mUsedAtStart = reading->used;
        mPoll.start();
    }
}

void MemoryWatch::check()
{
    QList<DocumentPage*> busy = mWorkspace.pages();
    busy.removeIf([](const DocumentPage* page) { return !page->status().busy; });
    if (busy.isEmpty()) {
        mPoll.stop();
        return;
    }
    const auto reading = mGauge();
    if (!reading || reading->left > reserve || reading->used - mUsedAtStart < modestGrowth)
        return;
    for (DocumentPage* page : busy)
        page->stop();
    mNotices.post(nullptr, {tr("The run was stopped because memory is running out. Ask for fewer "
                               "samples or smaller ones, or close other programs."),
                            {},
                            Notice::Topic::Memory});
}

} // namespace oddsmith

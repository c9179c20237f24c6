#include "window/notice_bar.h"

#include "common/appearance.h"

#include <QBoxLayout>
#include <QPushButton>

namespace oddsmith {

NoticeBar::NoticeBar() : mText(new QLabel), mButtons(new QHBoxLayout)
{
    setProperty("role", "notice");
    setAccessibleName(tr("Notice"));
    auto* icon = new QLabel;
    icon->setPixmap(severityIcon(Severity::Warning).pixmap(18));
    mText->setTextFormat(Qt::PlainText);
    mText->setWordWrap(true);

    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(12, 6, 12, 6);
    layout->setSpacing(8);
    layout->addWidget(icon);
    layout->addWidget(mText, 1);
    layout->addLayout(mButtons);
    hide();
}

void NoticeBar::post(const QObject* subject, Notice notice)
{
    if (notice.answers.empty())
        notice.answers.push_back({tr("OK")});
    withdraw(subject, notice.topic);
    mEntries.insert(mEntries.begin(), {subject, std::move(notice)});
    if (subject != nullptr)
        connect(subject, &QObject::destroyed, this, &NoticeBar::forget, Qt::UniqueConnection);
    refresh();
}

void NoticeBar::withdraw(const QObject* subject, Notice::Topic topic)
{
    const auto isMeant = [&](const Entry& entry) {
        return entry.subject == subject && entry.notice.topic == topic;
    };
    if (std::erase_if(mEntries, isMeant) > 0)
        refresh();
}

void NoticeBar::forget(const QObject* subject)
{
    std::erase_if(mEntries, [&](const Entry& entry) { return entry.subject == subject; });
    refresh();
}

void NoticeBar::setSubject(const QObject* subject)
{
    mSubject = subject;
    refresh();
}

void NoticeBar::refresh()
{
    while (const std::unique_ptr<QLayoutItem> item{mButtons->takeAt(0)}) {
        item->widget()->hide();
        item->widget()->deleteLater(); // It may be the one that was just pressed.
    }
    const auto found = std::ranges::find_if(mEntries, [this](const Entry& entry) {
        return entry.subject == mSubject || entry.subject == nullptr;
    });
    const bool hasNews = found != mEntries.end();
    mText->setText(hasNews ? found->notice.text : QString());
    if (hasNews) {
        for (const Notice::Answer& answer : found->notice.answers)
            addButton(*found, answer);
    }
    setVisible(hasNews);
}

void NoticeBar::addButton(const Entry& entry, const Notice::Answer& answer)
{
    auto* button = new QPushButton(answer.label);
    connect(button, &QPushButton::clicked, this,
            [this, subject = entry.subject, topic = entry.notice.topic, act = answer.act] {
                withdraw(subject, topic);
                if (act)
                    act();
            });
    mButtons->addWidget(button);
}

} // namespace oddsmith

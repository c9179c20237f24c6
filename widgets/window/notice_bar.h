#pragma once

#include <QFrame>
#include <QLabel>

#include <functional>
#include <vector>

class QHBoxLayout;

namespace oddsmith {

/// News that can wait for an answer, and so does not interrupt the designer as a dialog would.
struct Notice {
    struct Answer {
        QString label;
        std::function<void()> act = {};
    };

    /// A notice replaces only one of the same topic.
    enum class Topic { File, Memory, Autosave, Language };

    QString text;
    /// Any of them dismisses the notice. With none, it gets one that does no more than that.
    std::vector<Answer> answers = {};
    Topic topic = Topic::File;
};

/// A strip above the tabs, with the latest notice about the document in sight or the whole studio.
/// The earlier ones wait beneath it.
class NoticeBar : public QFrame {
    Q_OBJECT

public:
    NoticeBar();

    /// A null subject is the studio as a whole.
    void post(const QObject* subject, Notice notice);
    void withdraw(const QObject* subject, Notice::Topic topic = Notice::Topic::File);
    void setSubject(const QObject* subject);

    /// Empty when there is nothing to tell.
    [[nodiscard]] QString text() const { return mText->text(); }

private:
    struct Entry {
        const QObject* subject = nullptr;
        Notice notice;
    };

    void forget(const QObject* subject);
    void refresh();
    void addButton(const Entry& entry, const Notice::Answer& answer);

    std::vector<Entry> mEntries; ///< The latest first.
    const QObject* mSubject = nullptr;
    QLabel* mText;
    QHBoxLayout* mButtons;
};

} // namespace oddsmith

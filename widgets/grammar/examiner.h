#pragma once

#include "common/task.h"
#include "grammar/learn/finder.h"

#include <QTimer>

namespace oddsmith::grammar {

/// Finds out in the background whether a grammar can make its drawn missions. It looks again only
/// at those that an edit bears on.
class Examiner : public QObject {
    Q_OBJECT

public:
    Examiner();

    /// The mission with that index goes first.
    void examine(const Grammar& grammar, int first);
    /// Null while it is not known.
    [[nodiscard]] const Finding* findingOf(int index) const;

signals:
    void found();

private:
    struct Case {
        Mission mission; ///< Without positions.
        std::optional<Finding> finding;
    };

    void startNext();

    Grammar mGrammar; ///< Without its drawn missions.
    std::vector<Case> mCases;
    int mFirst = 0;
    Task mTask;
    QTimer mPause;
};

} // namespace oddsmith::grammar

#pragma once

#include "logic/explain/reason_rows.h"
#include "logic/logic_generator.h"

#include <QObject>

namespace oddsmith::logic {

/// Questions about one sample, answered on another thread. Deleting it stops the work, and nothing
/// more is heard of it.
class Inquiry : public QObject {
public:
    struct Answer {
        std::vector<ReasonRow> rows;
        Phrase problem; ///< Why there are no rows.
    };
    using Listener = std::function<void(const Answer&)>;

    Inquiry(std::shared_ptr<const LogicGenerator> generator, const Sample& sample);
    ~Inquiry() override;

    void ask(const QString& goal, Listener listener);
    /// The rows start with the reason itself, which must have come from this inquiry.
    void open(const Reason& reason, Listener listener);

    [[nodiscard]] bool isBusy() const { return mWaiting > 0; }

private:
    struct Desk;
    using Question = std::function<std::vector<ReasonRow>(Explanation&)>;

    void post(Question question, Listener listener);

    std::stop_source mStop;
    std::shared_ptr<Desk> mDesk;
    int mWaiting = 0;
};

} // namespace oddsmith::logic

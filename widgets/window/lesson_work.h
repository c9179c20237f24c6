#pragma once

#include "generator/batch.h"
#include "results/teaching.h"

namespace oddsmith {

/// All that a worker needs to teach a document.
struct LessonOrder {
    Opener open;
    Source source;
    std::shared_ptr<const Generator> earlier; ///< To reuse. It may be null, or of an older text.
    TeachRequest request;
    Batch batch; ///< The samples that the designer is looking at.
};

/// Teaches, and samples the document before and after. It throws a Failure.
LessonReport giveLesson(const LessonOrder& order, const Monitor& monitor);

} // namespace oddsmith

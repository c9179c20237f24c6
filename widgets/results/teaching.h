#pragma once

#include "generator/teach.h"

#include <QString>

namespace oddsmith {

/// What the designer wants a generator to learn.
struct TeachRequest {
    /// Completes "Teach": "from 3 starred samples".
    QString description;
    /// Examples, a file of them, or a target.
    std::variant<Examples, std::filesystem::path, Expression> subject;
};

/// What a lesson did to a generator, seen in the same seed's samples before and after it.
struct LessonReport {
    struct Side {
        std::vector<Sample> samples; ///< Only their metrics.
        Attainment attainment;
    };

    QString description; ///< That of the request.
    std::string target;  ///< Empty for a lesson from examples.
    Lesson lesson;
    bool changed = false; ///< Whether the lesson's text is a new one.
    std::vector<Metric> metrics;
    Side before;
    Side after;
};

} // namespace oddsmith

#pragma once

#include "base/phrase.h"

#include <exception>
#include <string>
#include <vector>

namespace oddsmith {

/// A stretch of one line of a file. Lines and columns count from 1, in Unicode code points;
/// line 0 means the file as a whole.
struct Place {
    std::string file;
    int line = 0;
    int column = 0;
    int length = 0;

    bool operator==(const Place&) const = default;
};

enum class Severity { Error, Warning, Note };

struct Diagnostic {
    Severity severity = Severity::Error;
    Place place;
    Phrase message;

    bool operator==(const Diagnostic&) const = default;
};

/// The ways in which a run ends without a result.
enum class Ending {
    Fault,       ///< A file is wrong or cannot be read.
    Usage,       ///< The request is wrong: an unknown setting, metric or format.
    Impossible,  ///< It is proved that no sample exists.
    OutOfBudget, ///< The run hit a limit of work, memory or time.
    Cancelled,
};

/// The one exception that the core throws. Only a cancelled run has no diagnostics.
class Failure : public std::exception {
public:
    Failure(Ending ending, std::vector<Diagnostic> diagnostics);
    Failure(Ending ending, Place place, Phrase message);

    [[nodiscard]] Ending ending() const { return mEnding; }
    [[nodiscard]] const std::vector<Diagnostic>& diagnostics() const { return mDiagnostics; }
    [[nodiscard]] const char* what() const noexcept override { return mSummary.c_str(); }

private:
    Ending mEnding;
    std::vector<Diagnostic> mDiagnostics;
    std::string mSummary;
};

/// What a run ends with in place of std::bad_alloc.
Failure outOfMemory();

} // namespace oddsmith

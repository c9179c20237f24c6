#include "base/diagnostic.h"

namespace oddsmith {

Failure::Failure(Ending ending, std::vector<Diagnostic> diagnostics)
    : mEnding(ending), mDiagnostics(std::move(diagnostics)),
      mSummary(mDiagnostics.empty() ? "cancelled" : mDiagnostics.front().message.text())
{
}

Failure::Failure(Ending ending, Place place, Phrase message)
    : Failure(ending, {Diagnostic{Severity::Error, std::move(place), std::move(message)}})
{
}

Failure outOfMemory()
{
    return {Ending::OutOfBudget, {}, phrase("memory ran out; ask for something smaller")};
}

} // namespace oddsmith

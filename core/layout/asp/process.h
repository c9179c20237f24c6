#pragma once

#include "base/monitor.h"

#include <filesystem>

namespace oddsmith::layout {

/// Looks in the PATH's absolute folders only, so never beside a document that was just opened.
std::optional<std::filesystem::path> findProgram(std::string_view name);

struct ProcessResult {
    std::optional<int> exitCode; ///< Nothing if a signal ended it.
    std::string output;
    std::string errors;
};

/// Runs a program on some input, with no shell and with bounded memory. If the monitor ends the
/// work, the program is ended too. Throws a Failure if it cannot be started.
ProcessResult runProgram(const std::filesystem::path& program, std::vector<std::string> arguments,
                         std::string_view input, const Monitor& monitor);

} // namespace oddsmith::layout

#pragma once

#include "generator/batch.h"
#include "generator/steering.h"

#include <filesystem>
#include <map>
#include <optional>
#include <string>
#include <variant>
#include <vector>

namespace oddsmith::cli {

enum class Command { Sample, Query, Range, Export, Learn, Check, Why };

enum class ExitStatus { Done = 0, Fault = 1, Usage = 2, Impossible = 3, OutOfBudget = 4 };

/// What the command line asks for.
struct Request {
    Command command = Command::Check;
    std::filesystem::path file;
    std::filesystem::path output;
    std::string atom; ///< To explain.
    bool fullTree = false;
    std::map<std::string, std::string> settings;
    std::optional<double> timeoutSeconds;

    Batch batch;
    std::vector<std::string> requirements;
    std::vector<std::string> preferences;
    std::uint64_t attemptsPerSample = Steering().attemptsPerSample;

    std::optional<std::filesystem::path> examples;
    std::optional<std::string> target;
    int rounds = 0; ///< 0 leaves the number to the teaching.

    std::optional<std::string> xAxis;
    std::optional<std::string> yAxis;
    bool metricsOnly = false;
    bool summary = false;
    bool json = false;
    bool odds = false;
    bool mostProbable = false;
};

/// The request; or, once help or a usage error has been printed, the status to exit with.
std::variant<Request, ExitStatus> parseArguments(int argc, const char* const* argv);

} // namespace oddsmith::cli

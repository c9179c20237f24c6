#pragma once

#include "logic/logic_generator.h"

#include <map>
#include <optional>
#include <set>
#include <string>

namespace oddsmith::logic::testing {

using Probabilities = std::map<std::string, double>;
using Settings = std::map<std::string, std::string>;

std::shared_ptr<const LogicGenerator> open(const std::string& text, const Settings& settings = {},
                                           const Generator* earlier = nullptr);
Odds oddsOf(const Generator& generator);
Probabilities probabilitiesOf(const Generator& generator);
Probabilities probabilitiesOf(const std::string& text);

/// The failure that opening a program ends in. Its message is "no failure" if it opens.
Failure failureOf(const std::string& text, const Settings& settings = {});

std::vector<Sample> samplesOf(const Generator& generator, int count);
std::set<std::string> atomsOf(const Sample& sample);
double metricOf(const Generator& generator, const Sample& sample, const std::string& name);

/// The largest difference, taking an atom that one side lacks as 0.
double largestGap(const Probabilities& first, const Probabilities& second);

/// A path under the outside test data, if that is there.
std::optional<std::filesystem::path> sharedData(const std::string& root, const std::string& name);

} // namespace oddsmith::logic::testing

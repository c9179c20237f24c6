#pragma once

#include "console.h"
#include "request.h"

#include <stop_token>

namespace oddsmith::cli {

/// Does what the request asks, or throws a Failure.
void runCommand(const Request& request, Console& console, std::stop_token stop);

} // namespace oddsmith::cli

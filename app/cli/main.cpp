#include "commands.h"
#include "interrupt.h"

using namespace oddsmith;
using namespace oddsmith::cli;

namespace {

ExitStatus report(const Failure& failure, Console& console)
{
    console.tell(failure.diagnostics());
    switch (failure.ending()) {
    case Ending::Usage:
        return ExitStatus::Usage;
    case Ending::Impossible:
        return ExitStatus::Impossible;
    case Ending::OutOfBudget:
        return ExitStatus::OutOfBudget;
    case Ending::Fault:
    case Ending::Cancelled: // The interrupt's own status takes the place of this one.
        break;
    }
    return ExitStatus::Fault;
}

ExitStatus run(const Request& request)
{
    const Interrupt interrupt;
    Console console;
    try {
        runCommand(request, console, interrupt.token());
        return ExitStatus::Done;
    } catch (const ReaderGone&) {
        return ExitStatus::Done;
    } catch (const Failure& failure) {
        return report(failure, console);
    } catch (const std::bad_alloc&) {
        return report(outOfMemory(), console);
    } catch (const std::exception& error) {
        return report({Ending::Fault, {}, phrase("a fault in Oddsmith itself: %1", error.what())},
                      console);
    }
}

} // namespace

int main(int argc, char** argv)
{
    const std::variant<Request, ExitStatus> parsed = parseArguments(argc, argv);
    const auto* request = std::get_if<Request>(&parsed);
    return static_cast<int>(request != nullptr ? run(*request) : std::get<ExitStatus>(parsed));
}

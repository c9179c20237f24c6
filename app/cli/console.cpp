#include "console.h"

#include "base/columns.h"
#include "base/files.h"
#include "speech.h"
#include "terminal.h"

#include <cerrno>
#include <csignal>
#include <cstdio>
#include <iostream>
#include <system_error>

namespace oddsmith::cli {
namespace {

/// Also the wait before progress first shows, so that quick runs show none.
constexpr std::chrono::milliseconds progressInterval(200);

/// A generator may bring in other files, whose lines are worth quoting too.
std::string textOrNothing(const std::string& file)
{
    try {
        std::error_code unreadable;
        return std::filesystem::is_regular_file(file, unreadable) ? readText(file) : "";
    } catch (const Failure&) {
        return {};
    }
}

} // namespace

Console::Console()
    : mIsTerminal(cli::isTerminal(stderr)),
      mNextProgress(std::chrono::steady_clock::now() + progressInterval)
{
#ifdef SIGPIPE
    std::signal(SIGPIPE, SIG_IGN);
#endif
#ifdef SIGXFSZ
    std::signal(SIGXFSZ, SIG_IGN); // A limit on the size of files then fails the save, and no more.
#endif
}

Console::~Console()
{
    clearProgress();
}

void Console::print(std::string_view results)
{
    const std::lock_guard lock(mMutex);
    if (cli::isTerminal(stdout))
        clearProgress();
    if (std::fwrite(results.data(), 1, results.size(), stdout) == results.size() &&
        std::fflush(stdout) == 0)
        return;
    const std::error_code error(errno, std::generic_category());
    if (error == std::errc::broken_pipe)
        throw ReaderGone();
    throw Failure(Ending::Fault, {}, phrase("cannot write the results: %1", error.message()));
}

void Console::tell(const Phrase& words)
{
    const std::string text = said(words);
    const std::lock_guard lock(mMutex);
    clearProgress();
    std::cerr << text;
}

void Console::tell(std::span<const Diagnostic> diagnostics)
{
    for (Diagnostic diagnostic : diagnostics) {
        if (diagnostic.place.file.empty())
            diagnostic.place = {"oddsmith"};
        if (diagnostic.place.line > 0 && !mTexts.contains(diagnostic.place.file))
            addFile(diagnostic.place.file, textOrNothing(diagnostic.place.file));
        tell(verbatim(said(diagnostic, mTexts[diagnostic.place.file])));
    }
}

void Console::showProgress(const Progress& progress)
{
    const std::lock_guard lock(mMutex);
    const auto now = std::chrono::steady_clock::now();
    if (!mIsTerminal || now < mNextProgress)
        return;
    mNextProgress = now + progressInterval;

    std::string line = said(progress.stage) + "…";
    if (progress.fraction)
        line += ' ' + std::to_string(static_cast<int>(*progress.fraction * 100)) + '%';
    clearProgress();
    std::cerr << line;
    mProgressWidth = widthOnTerminal(line);
}

void Console::clearProgress()
{
    constexpr std::size_t echoOfInterrupt = 2; // The terminal's ^C.
    if (mProgressWidth > 0)
        std::cerr << '\r' + std::string(mProgressWidth + echoOfInterrupt, ' ') + '\r';
    mProgressWidth = 0;
}

} // namespace oddsmith::cli

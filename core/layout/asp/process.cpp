#include "layout/asp/process.h"

#include "base/diagnostic.h"

#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <sstream>
#include <utility>

namespace oddsmith::layout {
namespace {

constexpr rlim_t mostMemory = rlim_t{2} << 30U;
constexpr std::size_t mostOutput = std::size_t{64} << 20U;
constexpr int millisecondsBetweenChecks = 10;

Failure cannotRun(int error)
{
    return {Ending::Fault,
            {},
            phrase("a program could not be started: %1", std::generic_category().message(error))};
}

/// One of a child's standard streams. It is a socket because writing to a pipe whose reader has
/// gone raises SIGPIPE.
class Channel {
public:
    Channel()
    {
        if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, mEnds.data()) != 0)
            throw cannotRun(errno);
    }
    ~Channel()
    {
        closeOurs();
        closeTheirs();
    }
    Channel(const Channel&) = delete;
    Channel& operator=(const Channel&) = delete;

    [[nodiscard]] int ours() const { return mEnds[0]; }
    [[nodiscard]] int theirs() const { return mEnds[1]; }
    [[nodiscard]] bool isOpen() const { return ours() >= 0; }
    void closeTheirs() { closeEnd(mEnds[1]); }

    void sendSome(std::string_view& text)
    {
        if (!isOpen())
            return;
        const ssize_t count = send(ours(), text.data(), text.size(), MSG_DONTWAIT | MSG_NOSIGNAL);
        if (count > 0)
            text.remove_prefix(count);
        if (text.empty() || hasFailed(count))
            closeOurs();
    }

    void receiveSome(std::string& text)
    {
        if (!isOpen())
            return;
        std::array<char, 16384> buffer{};
        const ssize_t count = recv(ours(), buffer.data(), buffer.size(), MSG_DONTWAIT);
        if (count > 0)
            text.append(buffer.data(), count);
        if (count == 0 || hasFailed(count))
            closeOurs();
        if (text.size() > mostOutput)
            throw outOfMemory();
    }

private:
    static bool hasFailed(ssize_t count) { return count < 0 && errno != EAGAIN && errno != EINTR; }

    static void closeEnd(int& end)
    {
        if (end >= 0)
            close(std::exchange(end, -1));
    }

    void closeOurs() { closeEnd(mEnds[0]); }

    std::array<int, 2> mEnds = {-1, -1};
};

using Streams = std::array<Channel, 3>;

class Child {
public:
    Child(std::vector<std::string> words, Streams& streams)
    {
        std::vector<char*> pointers;
        pointers.reserve(words.size() + 1);
        for (std::string& word : words)
            pointers.push_back(word.data());
        pointers.push_back(nullptr);

        posix_spawn_file_actions_t actions;
        posix_spawn_file_actions_init(&actions);
        for (int stream = 0; stream < std::ssize(streams); ++stream)
            posix_spawn_file_actions_adddup2(&actions, streams[stream].theirs(), stream);
        const int error =
            posix_spawn(&mId, pointers.front(), &actions, nullptr, pointers.data(), environ);
        posix_spawn_file_actions_destroy(&actions);
        if (error != 0)
            throw cannotRun(error);
        for (Channel& stream : streams)
            stream.closeTheirs();

        // It has no input yet, so this is in time. It fails only where a lower limit is in force.
        const rlimit memory = {mostMemory, mostMemory};
        prlimit(mId, RLIMIT_AS, &memory, nullptr);
    }

    ~Child()
    {
        if (mId > 0) {
            kill(mId, SIGKILL);
            wait();
        }
    }
    Child(const Child&) = delete;
    Child& operator=(const Child&) = delete;

    std::optional<int> wait()
    {
        int status = 0;
        while (waitpid(mId, &status, 0) < 0 && errno == EINTR) {
        }
        mId = 0;
        return WIFEXITED(status) ? std::optional(WEXITSTATUS(status)) : std::nullopt;
    }

private:
    pid_t mId = 0;
};

} // namespace

std::optional<std::filesystem::path> findProgram(std::string_view name)
{
    const char* const path = std::getenv("PATH");
    std::istringstream folders(path != nullptr ? path : "");
    for (std::string folder; std::getline(folders, folder, ':');) {
        const std::filesystem::path file = std::filesystem::path(folder) / name;
        std::error_code ignored;
        if (file.is_absolute() && std::filesystem::is_regular_file(file, ignored) &&
            access(file.c_str(), X_OK) == 0)
            return file;
    }
    return std::nullopt;
}

ProcessResult runProgram(const std::filesystem::path& program, std::vector<std::string> arguments,
                         std::string_view input, const Monitor& monitor)
{
    monitor.check();
    arguments.insert(arguments.begin(), program.string());
    Streams streams;
    Child child(std::move(arguments), streams);
    auto& [in, out, errors] = streams;

    ProcessResult result;
    while (out.isOpen() || errors.isOpen()) {
        std::array<pollfd, 3> waits = {
            {{in.ours(), POLLOUT, 0}, {out.ours(), POLLIN, 0}, {errors.ours(), POLLIN, 0}}};
        poll(waits.data(), waits.size(), millisecondsBetweenChecks);
        monitor.check();
        in.sendSome(input);
        out.receiveSome(result.output);
        errors.receiveSome(result.errors);
    }
    result.exitCode = child.wait();
    return result;
}

} // namespace oddsmith::layout

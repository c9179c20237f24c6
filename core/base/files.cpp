#include "base/files.h"

#include "base/diagnostic.h"

#include <cerrno>
#include <cstdio>
#include <memory>
#include <system_error>

#ifdef _WIN32
#include <io.h>
#else
#include <unistd.h>
#endif

namespace oddsmith {
namespace {

namespace fs = std::filesystem;

using File = std::unique_ptr<std::FILE, int (*)(std::FILE*)>;

constexpr std::size_t largestFileMebibytes = 256;
constexpr int mostLinks = 40;

[[noreturn]] void throwLastError()
{
    throw std::system_error(errno, std::generic_category());
}

File open(const fs::path& path, const char* mode)
{
    File file(std::fopen(path.string().c_str(), mode), &std::fclose);
    if (!file)
        throwLastError();
    return file;
}

Phrase causeOf(const std::error_code& error)
{
    if (error == std::errc::no_such_file_or_directory)
        return phrase("there is no such file or folder");
    if (error == std::errc::is_a_directory)
        return phrase("it is a folder");
    if (error == std::errc::permission_denied)
        return phrase("permission is denied");
    if (error == std::errc::no_space_on_device)
        return phrase("the disk is full");
    return verbatim(error.message());
}

std::string readAll(const fs::path& path)
{
    const File file = open(path, "rb");
    std::string bytes;
    std::string block(65536, '\0');
    while (const std::size_t size = std::fread(block.data(), 1, block.size(), file.get())) {
        bytes.append(block, 0, size);
        if (bytes.size() > (largestFileMebibytes << 20U))
            throw Failure(Ending::Fault, {path.string()},
                          phrase("this file is over the limit of %1 MiB", largestFileMebibytes));
    }
    if (std::ferror(file.get()) != 0)
        throwLastError();
    return bytes;
}

void writeAll(std::FILE* file, std::string_view bytes)
{
    if (!bytes.empty() && std::fwrite(bytes.data(), 1, bytes.size(), file) != bytes.size())
        throwLastError();
    if (std::fflush(file) != 0)
        throwLastError();
}

void flushToDisk(std::FILE* file)
{
#ifdef _WIN32
    const int result = _commit(_fileno(file));
#else
    const int result = fsync(fileno(file));
#endif
    if (result != 0 && errno != EINVAL) // Some file systems have nothing to flush to.
        throwLastError();
}

/// Unlike canonical(), this also follows a link to a file that does not exist yet.
fs::path followLinks(fs::path path)
{
    for (int links = 0; links < mostLinks && fs::is_symlink(path); ++links)
        path = path.parent_path() / fs::read_symlink(path);
    return path;
}

/// Creates a file in the target's folder, under a name that no other save is using.
std::pair<fs::path, File> createBeside(const fs::path& target)
{
    for (int number = 0;; ++number) {
        fs::path path = target.parent_path() / (".oddsmith-" + std::to_string(number) + ".tmp");
        File file(std::fopen(path.string().c_str(), "wbx"), &std::fclose);
        if (file)
            return {std::move(path), std::move(file)};
        if (errno != EEXIST)
            throwLastError();
    }
}

void replaceFile(const fs::path& target, std::string_view bytes)
{
    const fs::file_status old = fs::status(target);
    if (fs::exists(old))
        open(target, "ab"); // Fails for a read-only file, which a rename alone would replace.

    auto [temporary, file] = createBeside(target);
    try {
        std::error_code unsupported; // As on a FAT drive, which is no reason not to save.
        if (fs::exists(old))
            fs::permissions(temporary, old.permissions(), unsupported);
        writeAll(file.get(), bytes);
        flushToDisk(file.get());
        file.reset();
        fs::rename(temporary, target);
    } catch (...) {
        file.reset();
        std::error_code ignored;
        fs::remove(temporary, ignored);
        throw;
    }
}

} // namespace

std::string readBytes(const fs::path& path)
{
    try {
        return readAll(path);
    } catch (const std::system_error& error) {
        throw Failure(Ending::Fault, {path.string()},
                      phrase("cannot read this file: %1", causeOf(error.code())));
    }
}

std::string readText(const fs::path& path)
{
    return decodeText(readBytes(path));
}

void saveFile(const fs::path& path, std::string_view bytes)
{
    try {
        if (fs::is_other(path)) // A pipe or a device is written to, never replaced.
            writeAll(open(path, "wb").get(), bytes);
        else
            replaceFile(followLinks(path), bytes);
    } catch (const std::system_error& error) {
        throw Failure(Ending::Fault, {path.string()},
                      phrase("cannot save this file: %1", causeOf(error.code())));
    }
}

} // namespace oddsmith

#include "english/syntax/files.h"

#include "base/encoding.h"
#include "base/files.h"
#include "base/paths.h"
#include "base/spelling.h"
#include "english/syntax/inflection.h"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

namespace oddsmith::english {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t mostFiles = 1000;
constexpr std::size_t longestLine = 100'000;

/// Adds what a file about this noun could be called, with and without each of its modifiers.
void addNames(std::vector<std::string>& names, Words words, bool hasModifiers)
{
    for (std::size_t at = 0; at < (hasModifiers ? words.size() : 1); ++at) {
        const std::string text = textOf(words.subspan(at));
        names.push_back(text);
        names.push_back(singularsOf(text).front());
    }
}

std::vector<std::string> namesMentioned(const Statement& said)
{
    std::vector<std::string> names;
    for (const Noun& noun : nounsOf(said))
        addNames(names, noun.words, true);
    if (const auto* kinds = std::get_if<statement::KindsOf>(&said)) {
        for (const Item& child : kinds->children)
            addNames(names, child.words, false);
    } else if (const auto* predication = std::get_if<statement::Predication>(&said)) {
        for (const Item& item : predication->items) {
            if (!item.article.empty())
                addNames(names, item.words, true);
        }
    } else if (const auto* relating = std::get_if<statement::Relating>(&said)) {
        names.push_back(textOf(relating->verb));
    } else if (const auto* linking = std::get_if<statement::Linking>(&said)) {
        for (const Words verb : linking->verbs) {
            for (const std::string& plain : verbsWithGerund(textOf(verb)))
                names.push_back(plain);
        }
    }
    return names;
}

/// In "2,5%" or "(1,5)" the comma would split a list, and the sentence would mean something else.
void refuseDecimalCommas(Line& line)
{
    const Words words = line.sentence();
    for (std::size_t at = 0; at + 3 < words.size(); ++at) {
        if (isAny(words[at], {"\"", ":"})) // Free text follows.
            return;
        const Words number = words.subspan(at, 3);
        if (number[0].type == Token::Type::Number && number[1].key == "," &&
            number[2].type == Token::Type::Number && !number[2].afterSpace &&
            isAny(words[at + 3], {"%", "percent", ")"}))
            line.fail(number, phrase("a number takes a decimal point, not a comma, as in %1.%2",
                                     number[0].text, number[2].text));
    }
}

class Loader {
public:
    explicit Loader(const Monitor& monitor) : mMonitor(monitor) {}

    Script load(const Source& source)
    {
        const fs::path folder = folderOf(source);
        if (isFolder(source.path)) {
            for (const fs::path& path : filesIn(folder, ".gen"))
                mOwn.insert(wholePath(path));
            addFolder(folder, {source.path.string()});
        } else {
            mOwn.insert(wholePath(source.path));
            mSeen.insert(wholePath(source.path));
            addText(source.path, source.text, folder);
        }
        if (const auto typed = source.settings.find(typedSetting); typed != source.settings.end())
            addText(typedFile, typed->second, folder);
        if (const auto asked = source.settings.find(requestSetting); asked != source.settings.end())
            followRequest(asked->second, folder);
        return std::move(mScript);
    }

private:
    void addFolder(const fs::path& folder, const Place& place)
    {
        const std::vector<fs::path> paths = filesIn(folder, ".gen");
        if (paths.empty())
            complain(place, phrase("the folder %1 holds no .gen file", folder.string()));
        for (const fs::path& path : paths)
            addFile(path);
    }

    void addFile(const fs::path& path)
    {
        if (!mSeen.insert(wholePath(path)).second)
            return;
        if (mSeen.size() == mostFiles + 1)
            complain({path.string()}, phrase("a generator has %1 files at most", mostFiles));
        if (mSeen.size() > mostFiles)
            return;
        std::string text;
        try {
            const std::string bytes = readBytes(path);
            text = decodeText(bytes);
            if (auto doubt = doubtAboutEncoding(bytes, path.string()))
                mScript.problems.push_back(std::move(*doubt));
        } catch (const Failure& failure) {
            mScript.problems.push_back(failure.diagnostics().front());
        }
        addText(path, text, path.parent_path());
    }

    void addText(const fs::path& path, std::string_view text, const fs::path& folder)
    {
        Script::File& file = mScript.files.emplace_back();
        file.path = path;
        file.isOwn = mOwn.contains(wholePath(path));
        std::vector<Said> statements;
        int number = 0;
        for (const std::string_view each : splitLines(text)) {
            mMonitor.check();
            if (++number; each.size() > longestLine)
                complain({path.string(), number},
                         phrase("a sentence has %1 bytes at most", longestLine));
            else
                parse(file.lines.emplace_back(path.string(), number, each), statements);
        }
        for (const Said& said : statements) {
            if (const auto* import = std::get_if<statement::Import>(&said.statement))
                follow(*import, *said.line, folder);
            addNeighbours(namesMentioned(said.statement), folder);
        }
        const Line* last = nullptr;
        for (Said& said : statements) {
            Line& line = *said.line;
            if (std::exchange(last, &line) != &line)
                mScript.sentences.push_back({line.raw(line.tokens), line.place(line.tokens)});
            said.sentence = static_cast<SentenceId>(mScript.sentences.size()) - 1;
            mScript.statements.push_back(std::move(said));
        }
    }

    void parse(Line& line, std::vector<Said>& statements)
    {
        if (line.sentence().empty())
            return;
        try {
            refuseDecimalCommas(line);
            std::vector<Statement> parsed = parseSentence(line);
            if (parsed.empty())
                mScript.unread.push_back({&line, std::nullopt});
            for (Statement& each : parsed)
                statements.push_back({std::move(each), &line});
        } catch (const Failure& failure) {
            mScript.unread.push_back({&line, failure.diagnostics().front()});
        }
    }

    void follow(const statement::Import& import, const Line& line, const fs::path& folder)
    {
        std::error_code unreadable;
        const fs::path path = namedIn(folder, import.path).lexically_normal();
        if (fs::is_regular_file(path, unreadable))
            return addFile(path);
        const auto& neighbours = neighboursIn(path.parent_path());
        for (const fs::path& name : {path.filename(), path.stem()}) {
            if (const auto found = neighbours.find(fileKey(name.string()));
                found != neighbours.end())
                return addFile(found->second);
        }
        if (isFolder(path))
            return addFolder(path, line.place(import.words));
        complain(line.place(import.words),
                 phrase("there is no generator to import at %1", path.string()));
    }

    void followRequest(const std::string& text, const fs::path& folder)
    {
        Line line({}, 1, text.substr(0, longestLine));
        std::vector<std::string> names;
        for (const Words group : splitList(line.sentence()))
            addNames(names, group.last(std::min<std::size_t>(group.size(), 8)), true);
        addNeighbours(names, folder);
    }

    void addNeighbours(const std::vector<std::string>& names, const fs::path& folder)
    {
        const auto& neighbours = neighboursIn(folder);
        for (const std::string& name : names) {
            if (const auto found = neighbours.find(fileKey(name)); found != neighbours.end())
                addFile(found->second);
        }
    }

    const std::map<std::string, fs::path>& neighboursIn(const fs::path& folder)
    {
        const auto [entry, isNew] = mNeighbours.try_emplace(folder);
        if (isNew) {
            for (const fs::path& path : filesIn(folder, ".gen"))
                entry->second.emplace(fileKey(path.stem().string()), path);
        }
        return entry->second;
    }

    void complain(Place place, Phrase message)
    {
        mScript.problems.push_back({Severity::Error, std::move(place), std::move(message)});
    }

    const Monitor& mMonitor;
    Script mScript;
    std::set<fs::path> mOwn;
    std::set<fs::path> mSeen;
    std::map<fs::path, std::map<std::string, fs::path>> mNeighbours;
};

} // namespace

Script readScript(const Source& source, const Monitor& monitor)
{
    return Loader(monitor).load(source);
}

bool isFolder(const fs::path& path)
{
    std::error_code unreadable;
    return fs::is_directory(path, unreadable);
}

fs::path wholePath(const fs::path& path)
{
    std::error_code unreadable;
    const fs::path whole =
        fs::weakly_canonical(fs::absolute(path.empty() ? "." : path, unreadable), unreadable);
    return unreadable ? path : whole;
}

fs::path folderOf(const Source& source)
{
    return isFolder(source.path) ? source.path : source.path.parent_path();
}

std::vector<fs::path> filesIn(const fs::path& folder, std::string_view extension)
{
    std::vector<fs::path> paths;
    std::error_code unreadable;
    fs::directory_iterator entry(folder.empty() ? "." : folder, unreadable);
    for (; !unreadable && entry != fs::directory_iterator(); entry.increment(unreadable)) {
        const fs::path name = entry->path().filename();
        std::error_code broken;
        if (lowerCase(name.extension().string()) == extension && !name.string().starts_with('.') &&
            entry->is_regular_file(broken))
            paths.push_back(folder / name);
    }
    std::ranges::sort(paths);
    return paths;
}

std::string fileKey(std::string_view name)
{
    std::string spaced(name);
    std::ranges::replace_if(
        spaced, [](char letter) { return letter == '-' || letter == '_'; }, ' ');
    return keyOf(spaced);
}

std::vector<std::string_view> splitLines(std::string_view text)
{
    std::vector<std::string_view> lines;
    while (!text.empty()) {
        lines.push_back(text.substr(0, text.find('\n')));
        text.remove_prefix(std::min(text.size(), lines.back().size() + 1));
    }
    return lines;
}

} // namespace oddsmith::english

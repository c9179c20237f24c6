#include "english/infer/teaching/revision.h"

#include "base/columns.h"

#include <sstream>

namespace oddsmith::english {

Revision::Revision(const Source& source) : mFile(source.path.string())
{
    std::istringstream stream(source.text);
    for (std::string line; std::getline(stream, line);)
        mLines.push_back(line);
}

bool Revision::holds(const Place& place) const
{
    return place.file == mFile && place.line > 0 && place.line <= std::ssize(mLines);
}

std::string Revision::textAt(const Place& place) const
{
    const std::string& line = mLines[place.line - 1];
    const std::size_t start = offsetInText(line, 1, place.column);
    return line.substr(start, offsetInText(line, 1, place.column + place.length) - start);
}

void Revision::replace(const Place& place, const std::string& text)
{
    mChanges.try_emplace({place.line, place.column}, Change{place.length, text});
}

void Revision::restate(const Place& sentence, const std::string& text)
{
    Change& change = mChanges[{sentence.line, sentence.column}];
    change = {sentence.length, change.text + (change.text.empty() ? "" : "\n") + text};
}

std::string Revision::text() const
{
    std::vector<std::string> lines = mLines;
    for (const auto& [start, change] : mChanges) {
        std::string& line = lines[start.first - 1];
        const std::size_t from = offsetInText(line, 1, start.second);
        line.replace(from, offsetInText(line, 1, start.second + change.length) - from, change.text);
    }
    std::string whole;
    for (const std::string& line : lines)
        whole += line + '\n';
    return mAdded.empty() ? whole : whole + '\n' + mAdded;
}

} // namespace oddsmith::english

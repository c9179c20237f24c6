#include "base/report.h"

#include <algorithm>
#include <optional>

namespace oddsmith {
namespace {

/// How much of a long line is shown on each side of the caret.
constexpr std::size_t reach = 80;

Phrase severityName(Severity severity)
{
    if (severity == Severity::Error)
        return phrase("error");
    return severity == Severity::Warning ? phrase("warning") : phrase("note");
}

std::string location(const Place& place)
{
    if (place.file.empty())
        return {};
    std::string text = place.file;
    if (place.line > 0)
        text += ':' + std::to_string(place.line);
    if (place.line > 0 && place.column > 0)
        text += ':' + std::to_string(place.column);
    return text + ": ";
}

std::optional<std::string_view> lineAt(std::string_view text, int number)
{
    for (int line = 1; line < number; ++line) {
        const std::size_t end = text.find('\n');
        if (end == std::string_view::npos)
            return std::nullopt;
        text.remove_prefix(end + 1);
    }
    return text.substr(0, text.find('\n'));
}

/// The line, and under it a caret. Tabs are repeated there, so the two align at any tab width.
std::string excerpt(std::string_view line, const Place& place)
{
    const auto caret = static_cast<std::size_t>(std::max(place.column, 1));
    const std::size_t end = caret + static_cast<std::size_t>(std::max(place.length, 1));
    const std::size_t first = caret > reach ? caret - reach : 1;
    std::string shown = first > 1 ? "…" : "";
    std::string indent = first > 1 ? " " : "";
    std::string underline;

    std::size_t column = 0;
    for (const char byte : line) {
        const auto code = static_cast<unsigned char>(byte);
        const bool startsLetter = (code & 0xC0U) != 0x80U;
        column += startsLetter ? 1 : 0;
        if (column < first)
            continue;
        if (column > caret + reach) {
            shown += "…";
            break;
        }
        const bool commandsTerminal = (code < ' ' && byte != '\t') || code == 0x7F;
        shown += commandsTerminal ? '?' : byte;
        if (startsLetter && column < caret)
            indent += byte == '\t' ? '\t' : ' ';
        if (startsLetter && column > caret && column < end)
            underline += '~';
    }
    return "  " + shown + "\n  " + indent + '^' + underline + '\n';
}

} // namespace

std::string formatDiagnostic(const Diagnostic& diagnostic, std::string_view text,
                             const Phrase::Translator& translate)
{
    const Place& place = diagnostic.place;
    std::string report = location(place) + severityName(diagnostic.severity).text(translate) +
                         ": " + diagnostic.message.text(translate) + '\n';
    if (place.line > 0 && !text.empty()) {
        if (const auto line = lineAt(text, place.line))
            report += excerpt(*line, place);
    }
    return report;
}

} // namespace oddsmith

#include "parser_words.h"

#include "speech.h"

#include <QRegularExpression>

#include <utility>

namespace oddsmith::cli {

std::string translatedHelp(std::string help)
{
    const std::vector<std::pair<std::string_view, Phrase>> words = {
        {"Usage:", phrase("Usage:")},
        {"Positionals:", phrase("Arguments:")},
        {"Options:", phrase("Options:")},
        {"Subcommands:", phrase("Commands:")},
        {"Needs:", phrase("Needs:")},
        {"Excludes:", phrase("Excludes:")},
        {"Print this help message and exit", phrase("Print this help")},
        {"Display program version information and exit", phrase("Print the version")}};
    for (const auto& [theirs, ours] : words) {
        const std::string replacement = said(ours);
        for (std::size_t at = help.find(theirs); at != std::string::npos;
             at = help.find(theirs, at + replacement.size()))
            help.replace(at, theirs.size(), replacement);
    }
    return help;
}

Phrase rephrased(const std::string& complaint)
{
    QRegularExpressionMatch match;
    const auto reads = [&](const char* pattern) {
        match = QRegularExpression(QRegularExpression::anchoredPattern(QLatin1String(pattern)))
                    .match(QString::fromStdString(complaint));
        return match.hasMatch();
    };
    const auto part = [&](int number) { return match.captured(number).toStdString(); };

    if (reads("A subcommand is required"))
        return phrase("a command is required");
    if (reads(R"((\S+) or (\S+) is required)"))
        return phrase("%1 or %2 is required", part(1), part(2));
    if (reads(R"((\S+) is required)"))
        return phrase("%1 is required", part(1));
    if (reads(R"((\S+) requires (\S+))"))
        return phrase("%1 requires %2", part(1), part(2));
    if (reads(R"((\S+) excludes (\S+))"))
        return phrase("%1 excludes %2", part(1), part(2));
    if (reads("The following arguments? (?:was|were) not expected: (.*)"))
        return phrase("not expected here: %1", part(1));
    if (reads(R"((\S+): (?:\d+ required .* missing|At least \d+ required .*))"))
        return phrase("%1 needs a value", part(1));
    if (reads(R"((\S+): At Most \d+ required .*)"))
        return phrase("%1 is given more than once", part(1));
    if (reads(R"(Could not convert: (\S+) = (.*))"))
        return phrase("%1 does not take the value '%2'", part(1), part(2));
    return verbatim(complaint);
}

} // namespace oddsmith::cli

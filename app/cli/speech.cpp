#include "speech.h"

#include "base/report.h"
#include "language/language.h"
#include "terminal.h"

namespace oddsmith::cli {

const Phrase::Translator& systemTranslator()
{
    static const Phrase::Translator translate = engineTranslator(systemLanguage());
    return translate;
}

std::string said(const Phrase& words)
{
    return words.text(systemTranslator());
}

Phrase::Translator reportTranslator()
{
    return isTerminal(stdout) ? systemTranslator() : Phrase::Translator();
}

std::string reported(const Phrase& words)
{
    return words.text(reportTranslator());
}

std::string said(Diagnostic diagnostic, std::string_view text)
{
    diagnostic.message = verbatim(said(diagnostic.message));
    return formatDiagnostic(diagnostic, text);
}

} // namespace oddsmith::cli

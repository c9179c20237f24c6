#pragma once

#include "base/monitor.h"
#include "logic/syntax/lexer.h"
#include "logic/syntax/terms.h"

#include <string>
#include <vector>

namespace oddsmith::logic {

/// One term up to its full stop, with where its parts were written.
struct Sentence {
    struct Part {
        Term term;
        Span span;
    };

    Term term;
    Span span;
    std::vector<std::string> variableNames; ///< By variable number.
    std::vector<Part> parts;                ///< Every subterm, each after those inside it.
    std::vector<Span> annotations;          ///< What stands before each `::`, in order.

    /// Where a subterm was first written; the whole sentence, if nowhere.
    [[nodiscard]] Span spanOf(Term part) const;
};

struct ParsedText {
    std::vector<Sentence> sentences;
    std::vector<SyntaxError> errors;
};

/// After an error, parsing goes on from the next full stop.
ParsedText parse(std::string_view text, Terms& terms, const Monitor& monitor = {});

/// One term, with or without a full stop; nothing if the text is anything else.
std::optional<Sentence> parseTerm(std::string_view text, Terms& terms);

} // namespace oddsmith::logic

#pragma once

#include "logic/learn/likelihood.h"
#include "logic/learn/parameter.h"
#include "logic/model/model.h"

namespace oddsmith::logic {

/// A statement whose probabilities may move.
struct Subject {
    /// How its odds are shared, and so how they are written back.
    enum class Form {
        Shared,    ///< One row for all its instances, written in place.
        Instances, ///< `t(_, X)`: a copy of the statement for each value of X.
        Table,     ///< A row for each instance, in a table of facts that the body consults.
    };

    const Statement* statement = nullptr;
    Form form = Form::Shared;
    bool marked = false;            ///< By `t(...)`.
    std::vector<Term> keyVariables; ///< Whose values make a parameter's key.
    std::optional<Span> setting;    ///< A shared probability that the body looks up stands here.
    std::optional<Term> lookup;     ///< The goal by which it consults its table, if it has one.
    std::vector<Parameter> parameters;
};

/// Whether learning could write this statement back: it is probabilistic, and in the main file.
bool isRewritable(const Statement& statement);

/// The statements with `t(...)` or, if there are none, all that have a probability. Says in the
/// notes which must stay as they are, and why.
std::vector<Subject> subjectsOf(const Model& model, std::vector<Diagnostic>& notes);

/// Gives each instance of an unmarked statement odds of its own, if the counts show that one row
/// does not fit them all, or if told to `presume` so. Returns whether it did.
bool splitIfUneven(Subject& subject, const Model& model, const Likelihood::Counts& counts,
                   bool presume);

/// A head as it prints in the instance that a choice stands for.
std::string headOf(const Model& model, const Choice& choice, std::size_t head);

} // namespace oddsmith::logic

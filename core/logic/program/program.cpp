#include "logic/program/program.h"

namespace oddsmith::logic {

const Statement& Program::add(Statement statement)
{
    statement.number = static_cast<int>(statements.size());
    return statements.emplace_back(std::move(statement));
}

std::span<const Clause> Program::clauses(Term name, int arity) const
{
    const Predicate* predicate = own.find(pairKey(name.bits(), static_cast<std::uint32_t>(arity)));
    return predicate != nullptr ? std::span(predicate->clauses()) : std::span<const Clause>();
}

Place Program::place(const Statement& statement, Span span) const
{
    return files[statement.file].place(span);
}

Place Program::place(const Statement& statement) const
{
    if (statement.written == nullptr)
        return {files.front().name()};
    return place(statement, statement.written->span);
}

Place Program::place(const Statement& statement, Term part) const
{
    if (statement.written == nullptr)
        return place(statement);
    return place(statement, statement.written->spanOf(part));
}

} // namespace oddsmith::logic

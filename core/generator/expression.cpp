#include "generator/expression.h"

#include "base/spelling.h"
#include "generator/expression_tokens.h"

#include <algorithm>
#include <cmath>

namespace oddsmith {
namespace {

using Formula = Expression::Formula;
using Sort = ExpressionToken::Sort;
using Values = std::span<const double>;

// Parsing and evaluating both recurse, so these bound the stack.
constexpr int deepestNesting = 100;
constexpr std::size_t mostTokens = 2000;

[[noreturn]] void fail(const Place& place, Phrase message)
{
    throw Failure(Ending::Usage, place, std::move(message));
}

template <typename Operation>
Formula join(Formula left, Formula right, Operation operation)
{
    return [left = std::move(left), right = std::move(right), operation](Values values) {
        return static_cast<double>(operation(left(values), right(values)));
    };
}

Formula compare(std::string_view relation, Formula left, Formula right)
{
    // "<=" holds for less or equal, and so on; "!=" for less or greater, so never for NaN.
    const bool differs = relation == "!=";
    const bool ifLess = differs || relation.starts_with('<');
    const bool ifGreater = differs || relation.starts_with('>');
    const bool ifEqual = !differs && relation.ends_with('=');
    return join(std::move(left), std::move(right), [=](double a, double b) {
        return (ifLess && a < b) || (ifGreater && a > b) || (ifEqual && a == b);
    });
}

/// A parsed part of an expression.
struct Part {
    Formula formula;
    bool isCondition = false;
    Place place; ///< Of its first token.
    /// Set if it is just a metric, or just a number.
    std::optional<std::size_t> metric;
    std::optional<double> number;
    Expression::Ceilings ceilings;
};

void noteCeiling(std::string_view relation, const Part& left, const Part& right, Part& whole)
{
    const bool strict = !relation.ends_with('=');
    const auto note = [&](const Part& low, const Part& high) {
        if (low.metric && high.number)
            whole.ceilings.emplace(*low.metric,
                                   strict ? std::nextafter(*high.number, -HUGE_VAL) : *high.number);
    };
    if (relation == "=" || relation.starts_with('<'))
        note(left, right);
    if (relation == "=" || relation.starts_with('>'))
        note(right, left);
}

Formula truth(const Part& part)
{
    if (!part.isCondition)
        fail(part.place, phrase("this is a number where a condition is needed; compare it with "
                                "something, as in '> 0'"));
    return part.formula;
}

/// Recursive descent, with a function for each level from the loosest to the tightest.
class Parser {
public:
    Parser(std::string_view text, std::span<const Metric> metrics)
        : mTokens(tokenizeExpression(text))
    {
        for (const Metric& metric : metrics)
            mNames.push_back(metric.name);
    }

    Part parse()
    {
        if (mTokens.size() > mostTokens)
            fail(mTokens[mostTokens].place,
                 phrase("an expression may have at most %1 words and signs", mostTokens));
        Part whole = alternatives();
        if (peek().sort != Sort::End)
            fail(peek().place, phrase("'%1' is not expected here", peek().text));
        return whole;
    }

private:
    Part alternatives()
    {
        Part left = conjunction();
        while (take({"or"}))
            left = {join(truth(left), truth(conjunction()), std::logical_or()), true, left.place};
        return left;
    }

    Part conjunction()
    {
        Part left = negation();
        while (take({"and"})) {
            const Formula first = truth(left);
            Part right = negation();
            left.formula = join(first, truth(right), std::logical_and());
            left.ceilings.merge(right.ceilings);
        }
        return left;
    }

    Part negation()
    {
        const Place place = peek().place;
        if (!take({"not"}))
            return comparison();
        return {compare("=", truth(nested(&Parser::negation)), constant(0)), true, place};
    }

    /// `1 < x < 5` means what it does on paper.
    Part comparison()
    {
        Part chain = sum();
        Part left = chain;
        for (bool first = true; const auto relation = take({"<", "<=", ">", ">=", "=", "!="});
             first = false) {
            Part right = sum();
            const Formula link = compare(*relation, left.formula, right.formula);
            if (first)
                chain = {link, true, chain.place};
            else
                chain.formula = join(chain.formula, link, std::logical_and());
            noteCeiling(*relation, left, right, chain);
            left = std::move(right);
        }
        return chain;
    }

    Part sum()
    {
        Part left = product();
        while (const auto sign = take({"+", "-"})) {
            const Formula right = product().formula;
            left = {sign == "+" ? join(left.formula, right, std::plus())
                                : join(left.formula, right, std::minus()),
                    false, left.place};
        }
        return left;
    }

    Part product()
    {
        Part left = operand();
        while (const auto sign = take({"*", "/"})) {
            const Formula right = operand().formula;
            left = {sign == "*" ? join(left.formula, right, std::multiplies())
                                : join(left.formula, right, std::divides()),
                    false, left.place};
        }
        return left;
    }

    Part operand()
    {
        const ExpressionToken& token = peek();
        if (take({"-"}))
            return {join(constant(0), nested(&Parser::operand).formula, std::minus()), false,
                    token.place};
        if (take({"("})) {
            Part inner = nested(&Parser::alternatives);
            if (!take({")"}))
                fail(peek().place, phrase("a closing bracket is missing here"));
            return inner;
        }
        if (token.sort != Sort::Number && token.sort != Sort::Name)
            fail(token.place, phrase("a metric or a number is missing here"));
        ++mNext;
        return token.sort == Sort::Number ? number(token) : metric(token);
    }

    Part nested(Part (Parser::*level)())
    {
        if (++mDepth > deepestNesting)
            fail(peek().place, phrase("this is nested more than %1 deep", deepestNesting));
        Part part = (this->*level)();
        --mDepth;
        return part;
    }

    static Formula constant(double value)
    {
        return [value](Values) { return value; };
    }

    static Part number(const ExpressionToken& token)
    {
        const auto value = parseNumber(token.text);
        if (!value)
            fail(token.place, phrase("'%1' is not a number", token.text));
        return {.formula = constant(*value), .place = token.place, .number = value};
    }

    [[nodiscard]] Part metric(const ExpressionToken& token) const
    {
        const auto found = std::ranges::find(mNames, token.text);
        if (found == mNames.end())
            fail(token.place, unknownMetric(token.text));
        const auto index = static_cast<std::size_t>(found - mNames.begin());
        return {[index](Values values) { return values[index]; }, false, token.place, index};
    }

    [[nodiscard]] Phrase unknownMetric(std::string_view name) const
    {
        if (const auto near = nearestName(name, mNames))
            return phrase("there is no metric '%1'; did you mean '%2'?", name, *near);
        if (mNames.empty())
            return phrase("there is no metric '%1'; this generator has none", name);
        std::string list;
        for (const std::string& known : mNames)
            list += (list.empty() ? "" : ", ") + spellMetric(known);
        return phrase("there is no metric '%1'; this generator has %2", name, list);
    }

    [[nodiscard]] const ExpressionToken& peek() const { return mTokens[mNext]; }

    std::optional<std::string_view> take(std::initializer_list<std::string_view> operators)
    {
        if (peek().sort != Sort::Operator ||
            std::ranges::find(operators, peek().text) == operators.end())
            return std::nullopt;
        return mTokens[mNext++].text;
    }

    std::vector<ExpressionToken> mTokens;
    std::vector<std::string> mNames;
    std::size_t mNext = 0;
    int mDepth = 0;
};

} // namespace

Expression::Expression(std::string_view text, Formula formula, Ceilings ceilings)
    : mText(text), mFormula(std::move(formula)), mCeilings(std::move(ceilings))
{
}

Expression Expression::number(std::string_view text, std::span<const Metric> metrics)
{
    const bool isName = std::ranges::find(metrics, text, &Metric::name) != metrics.end();
    const std::string spelled = isName ? spellMetric(text) : std::string(text);
    return {text, Parser(spelled, metrics).parse().formula};
}

Expression Expression::condition(std::string_view text, std::span<const Metric> metrics)
{
    const Part whole = Parser(text, metrics).parse();
    return {text, truth(whole), whole.ceilings};
}

double Expression::ceiling(std::size_t metric) const
{
    double least = HUGE_VAL;
    for (const auto& [bounded, value] : mCeilings)
        least = bounded == metric ? std::min(least, value) : least;
    return least;
}

bool Expression::holds(std::span<const double> values) const
{
    return std::abs(value(values)) > 0;
}

std::string spellMetric(std::string_view name)
{
    if (isPlainName(name))
        return std::string(name);
    const char quote = name.find('\'') == std::string_view::npos ? '\'' : '"';
    return quote + std::string(name) + quote;
}

} // namespace oddsmith

#include "logic/ground/arithmetic.h"

#include "logic/ground/goal_error.h"
#include "logic/syntax/printer.h"

#include <cmath>
#include <limits>
#include <numbers>
#include <numeric>
#include <unordered_map>

namespace oddsmith::logic {
namespace {

using Integer = std::int64_t;

/// Integer results are checked in floating point first, which is portable and errs early.
void checkFits(double estimate)
{
    if (!(std::abs(estimate) < 9.2e18))
        throw GoalError{phrase("this whole number is too large; use a float, such as 2.0")};
}

Number rounded(double value)
{
    checkFits(value);
    return static_cast<Integer>(value);
}

Integer whole(const Number& number)
{
    if (const auto* integer = std::get_if<Integer>(&number))
        return *integer;
    throw GoalError{phrase("a whole number is needed here, not %1", toDouble(number))};
}

bool bothWhole(const Number& first, const Number& second)
{
    return std::holds_alternative<Integer>(first) && std::holds_alternative<Integer>(second);
}

template <typename Operation>
Number exactIfWhole(Number first, Number second)
{
    const double estimate = Operation{}(toDouble(first), toDouble(second));
    if (!bothWhole(first, second))
        return estimate;
    checkFits(estimate);
    return Operation{}(whole(first), whole(second));
}

double divisor(const Number& number)
{
    if (toDouble(number) == 0)
        throw GoalError{phrase("this divides by zero")};
    return toDouble(number);
}

Number floorDivide(Number first, Number second)
{
    const double estimate = std::floor(toDouble(first) / divisor(second));
    if (!bothWhole(first, second))
        return estimate;
    checkFits(estimate);
    const Integer remainder = whole(first) % whole(second);
    const bool roundedUp = remainder != 0 && (remainder < 0) != (whole(second) < 0);
    return whole(first) / whole(second) - (roundedUp ? 1 : 0);
}

Number modulo(Number first, Number second)
{
    const Number multiple = exactIfWhole<std::multiplies<>>(floorDivide(first, second), second);
    return exactIfWhole<std::minus<>>(first, multiple);
}

Number power(Number base, Number exponent)
{
    const double estimate = std::pow(toDouble(base), toDouble(exponent));
    if (!bothWhole(base, exponent) || whole(exponent) < 0)
        return estimate;
    checkFits(estimate);
    if (std::abs(estimate) <= 1)
        return rounded(estimate);
    Integer result = 1;
    for (Integer i = 0; i < whole(exponent); ++i)
        result *= whole(base);
    return result;
}

template <typename Operation>
Number bitwise(Number first, Number second)
{
    return Operation{}(whole(first), whole(second));
}

Number twoToThe(Number exponent)
{
    return power(Integer{2}, whole(exponent));
}

template <double (*Round)(double)>
Number toWhole(Number value)
{
    return std::holds_alternative<Integer>(value) ? value : rounded(Round(toDouble(value)));
}

template <double (*Function)(double)>
Number real(Number value)
{
    return Function(toDouble(value));
}

Number negate(Number value)
{
    return exactIfWhole<std::minus<>>(Integer{0}, value);
}

Number angle(Number y, Number x)
{
    return std::atan2(toDouble(y), toDouble(x));
}

const std::unordered_map<std::string_view, double>& constants()
{
    using Limits = std::numeric_limits<double>;
    static const std::unordered_map<std::string_view, double> table = {
        {"pi", std::numbers::pi},    {"e", std::numbers::e},       {"epsilon", Limits::epsilon()},
        {"inf", Limits::infinity()}, {"nan", Limits::quiet_NaN()},
    };
    return table;
}

const std::unordered_map<std::string_view, Number (*)(Number)>& unaryFunctions()
{
    static const std::unordered_map<std::string_view, Number (*)(Number)> table = {
        {"-", negate},
        {"+", [](Number x) { return x; }},
        {"\\", [](Number x) -> Number { return ~whole(x); }},
        {"abs", [](Number x) { return toDouble(x) < 0 ? negate(x) : x; }},
        {"sign",
         [](Number x) { return rounded(toDouble(x) == 0 ? 0 : std::copysign(1, toDouble(x))); }},
        {"float", [](Number x) -> Number { return toDouble(x); }},
        {"float_fractional_part", [](Number x) -> Number { return std::fmod(toDouble(x), 1); }},
        {"float_integer_part", real<std::trunc>},
        {"integer", toWhole<std::trunc>},
        {"truncate", toWhole<std::trunc>},
        {"floor", toWhole<std::floor>},
        {"ceiling", toWhole<std::ceil>},
        {"round", toWhole<std::nearbyint>},
        {"sqrt", real<std::sqrt>},
        {"exp", real<std::exp>},
        {"log", real<std::log>},
        {"log2", real<std::log2>},
        {"log10", real<std::log10>},
        {"sin", real<std::sin>},
        {"cos", real<std::cos>},
        {"tan", real<std::tan>},
        {"asin", real<std::asin>},
        {"acos", real<std::acos>},
        {"atan", real<std::atan>},
        {"sinh", real<std::sinh>},
        {"cosh", real<std::cosh>},
        {"tanh", real<std::tanh>},
        {"asinh", real<std::asinh>},
        {"acosh", real<std::acosh>},
        {"atanh", real<std::atanh>},
        {"erf", real<std::erf>},
        {"erfc", real<std::erfc>},
        {"gamma", real<std::tgamma>},
        {"lgamma", real<std::lgamma>},
    };
    return table;
}

const std::unordered_map<std::string_view, Number (*)(Number, Number)>& binaryFunctions()
{
    static const std::unordered_map<std::string_view, Number (*)(Number, Number)> table = {
        {"+", exactIfWhole<std::plus<>>},
        {"-", exactIfWhole<std::minus<>>},
        {"*", exactIfWhole<std::multiplies<>>},
        {"/", [](Number x, Number y) -> Number { return toDouble(x) / divisor(y); }},
        {"//", floorDivide},
        {"div", floorDivide},
        {"mod", modulo},
        {"rem", modulo},
        {"**", power},
        {"^", power},
        {"exp", power},
        {"min", [](Number x, Number y) { return std::is_gt(compareNumbers(x, y)) ? y : x; }},
        {"max", [](Number x, Number y) { return std::is_lt(compareNumbers(x, y)) ? y : x; }},
        {"gcd", [](Number x, Number y) -> Number { return std::gcd(whole(x), whole(y)); }},
        {"atan", angle},
        {"atan2", angle},
        {"/\\", bitwise<std::bit_and<>>},
        {"\\/", bitwise<std::bit_or<>>},
        {"xor", bitwise<std::bit_xor<>>},
        {"#", bitwise<std::bit_xor<>>},
        {"><", bitwise<std::bit_xor<>>},
        {"<<", [](Number x, Number y) { return exactIfWhole<std::multiplies<>>(x, twoToThe(y)); }},
        {">>", [](Number x, Number y) { return floorDivide(x, twoToThe(y)); }},
    };
    return table;
}

struct Evaluator {
    const Terms& terms;
    const Frame& frame;
    Effort& effort;

    [[nodiscard]] Number valueOf(Term term, int depth) const
    {
        term = Unifier::walk(frame, term);
        if (term.isVariable())
            throw FreeVariable{term};
        if (terms.kind(term) == Terms::Kind::Integer)
            return terms.integerValue(term);
        if (terms.kind(term) == Terms::Kind::Float)
            return terms.numberValue(term);

        constexpr int deepest = 1500;
        if (depth > deepest)
            throw GoalError{phrase("this expression nests more than %1 deep", deepest)};
        effort.spend();
        const Number result = apply(term, depth + 1);
        if (terms.arity(term) > 0 && std::isnan(toDouble(result)))
            throw GoalError{phrase("%1 has no value for these numbers", signatureOf(terms, term))};
        return result;
    }

    [[nodiscard]] Number apply(Term term, int depth) const
    {
        const std::string name = terms.text(terms.name(term));
        const auto operand = [&](int i) { return valueOf(terms.argument(term, i), depth); };
        const int arity = terms.arity(term);
        if (const auto found = binaryFunctions().find(name);
            arity == 2 && found != binaryFunctions().end()) {
            const Number left = operand(0);
            return found->second(left, operand(1));
        }
        if (arity == 1 && unaryFunctions().contains(name))
            return unaryFunctions().at(name)(operand(0));
        if (arity == 0 && constants().contains(name))
            return constants().at(name);
        if (arity == 0)
            throw GoalError{phrase("%1 is not a number", printBriefly(terms, term))};
        throw GoalError{phrase("%1 is not an arithmetic function", signatureOf(terms, term))};
    }
};

} // namespace

double toDouble(const Number& number)
{
    return std::visit([](auto value) { return static_cast<double>(value); }, number);
}

Number evaluate(const Terms& terms, const Frame& frame, Term expression, Effort& effort)
{
    return Evaluator{terms, frame, effort}.valueOf(expression, 0);
}

Number applyFunction(std::string_view name, const Number& first, const Number& second)
{
    return binaryFunctions().at(name)(first, second);
}

Term toTerm(Terms& terms, const Number& number)
{
    if (const auto* integer = std::get_if<Integer>(&number))
        return terms.integer(*integer);
    // ProbLog keeps 15 decimals, which makes 0.1 + 0.2 unify with 0.3. Numbers that this would
    // rob of their digits are left alone.
    const double value = toDouble(number);
    const bool roundable = std::abs(value) >= 1e-3 && std::abs(value) < 8;
    return terms.real(roundable ? std::round(value * 1e15) / 1e15 : value);
}

std::partial_ordering compareNumbers(const Number& first, const Number& second)
{
    if (bothWhole(first, second))
        return whole(first) <=> whole(second);
    return toDouble(first) <=> toDouble(second);
}

} // namespace oddsmith::logic

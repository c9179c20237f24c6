#include "generator/odds_text.h"

#include "base/spelling.h"
#include "generator/sample_line.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>

namespace oddsmith {
namespace {

std::string jsonNumber(double value)
{
    return std::isfinite(value) ? formatNumber(value) : "null";
}

std::string jsonObject(const std::vector<Odds::Entry>& entries, double Odds::Entry::*field)
{
    std::string members;
    for (const Odds::Entry& entry : entries) {
        members += members.empty() ? "" : ",";
        members += jsonString(entry.name) + ':' + jsonNumber(entry.*field);
    }
    return '{' + members + '}';
}

} // namespace

std::string oddsTable(const Odds& odds)
{
    std::size_t widest = 0;
    for (const Odds::Entry& entry : odds.entries)
        widest = std::max(widest, countLetters(entry.name));

    std::string table;
    for (const Odds::Entry& entry : odds.entries) {
        table.append(widest - countLetters(entry.name), ' ');
        table += entry.name + ":\t" + formatNumber(entry.probability, 8);
        if (odds.guarantee == Guarantee::Approximate)
            table += "\t± " + formatNumber(entry.standardError, 2);
        table += '\n';
    }
    return table;
}

std::string oddsJson(const Odds& odds)
{
    // Written by hand, since a JSON library holds no number below a double's range.
    std::string json = "{\"guarantee\":" + jsonString(guaranteeName(odds.guarantee));
    json += ",\"evidence_probability\":";
    json += odds.logEvidence ? formatFromLogarithm(*odds.logEvidence) : "null";
    if (odds.logEvidence)
        json += ",\"log_evidence_probability\":" + jsonNumber(*odds.logEvidence);
    json += ",\"probabilities\":" + jsonObject(odds.entries, &Odds::Entry::probability);
    if (odds.guarantee == Guarantee::Approximate)
        json += ",\"standard_errors\":" + jsonObject(odds.entries, &Odds::Entry::standardError);
    return json + '}';
}

std::string formatFromLogarithm(double logarithm)
{
    // The logarithm's own rounding leaves the later digits without meaning.
    constexpr int digits = 15;
    constexpr int digitsOfTinyNumber = 12;
    const double value = std::exp(logarithm);
    if (value >= std::numeric_limits<double>::min() || !std::isfinite(logarithm))
        return std::isfinite(value) ? formatNumber(value, digits) : "null";

    const long double decimal = logarithm / std::numbers::ln10_v<long double>;
    const long double exponent = std::floor(decimal);
    const auto mantissa = static_cast<double>(std::pow(10.0L, decimal - exponent));
    return formatNumber(mantissa, digitsOfTinyNumber) + 'e' +
           std::to_string(static_cast<long long>(exponent));
}

} // namespace oddsmith

#include "paint/words.h"

#include <QCoreApplication>

#include <cmath>

namespace oddsmith {

QString translated(const Phrase& words)
{
    return QString::fromStdString(words.text([](const std::string& pattern) {
        return QCoreApplication::translate("Engine", pattern.c_str()).toStdString();
    }));
}

QString plainToolTip(const QString& text)
{
    if (text.isEmpty())
        return {};
    return "<qt>" + text.toHtmlEscaped().replace('\n', "<br>") + "</qt>";
}

QString percentText(double probability, int decimals)
{
    constexpr double roundingError = 1e-12;
    const double percent = 100 * probability;
    const double step = std::pow(10.0, -decimals);
    if (probability <= 0)
        return "0%";
    if (probability >= 1 - roundingError)
        return "100%";
    if (percent < step)
        return '<' + QString::number(step, 'f', decimals) + '%';
    if (percent > 100 - step)
        return '>' + QString::number(100 - step, 'f', decimals) + '%';
    return QString::number(percent, 'f', decimals) + '%';
}

QString valueText(double value)
{
    if (std::isnan(value))
        return QStringLiteral("–");
    const bool whole = value == std::trunc(value);
    return QString::fromStdString(whole ? formatNumber(value) : formatNumber(value, 5));
}

} // namespace oddsmith

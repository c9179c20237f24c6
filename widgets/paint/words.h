#pragma once

#include "base/phrase.h"

#include <QString>

namespace oddsmith {

/// An engine message in the designer's language, as plain text.
QString translated(const Phrase& words);

/// Plain text made safe for a tooltip, which would otherwise read it as markup.
QString plainToolTip(const QString& text);

/// A probability as a percentage, which never rounds the merely likely to 0% or 100%.
QString percentText(double probability, int decimals = 0);

/// A metric's value to five significant digits, or a dash where there is none.
QString valueText(double value);

} // namespace oddsmith

#pragma once

#include "paint/theme.h"

#include <QIcon>

namespace oddsmith {

using ThemeColour = QColor Theme::*;

/// A drawing from resources/icons, sharp at any density, in a colour that follows the theme.
QIcon drawnIcon(const QString& name, ThemeColour colour = &Theme::text);

} // namespace oddsmith

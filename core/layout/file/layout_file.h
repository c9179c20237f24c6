#pragma once

#include "generator/source.h"
#include "layout/layout.h"

namespace oddsmith::layout {

/// Throws a Failure only where the JSON has the wrong shape, so that an editor can open a layout
/// with mistakes in it. It ignores the source's settings.
Layout readLayout(const Source& source);

std::string writeLayout(const Layout& layout);

/// The layout with the source's settings applied: width, height, compactness and blocks. Painted
/// cells keep their x and y. Throws a Failure.
Layout withSettings(Layout layout, const std::map<std::string, std::string>& settings);

/// The layout on a grid of another size. Cells keep their x and y. Terrain and holes that fall off
/// the grid are dropped, and a constraint's cells that do become mistakes.
Layout resized(Layout layout, int width, int height);

/// Each path by which it names another file, for the caller to read or to change.
std::vector<std::string*> filesNamedBy(Layout& layout);

} // namespace oddsmith::layout

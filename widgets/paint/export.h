#pragma once

#include "generator/range.h"
#include "generator/sample.h"
#include "paint/figure_painter.h"

#include <filesystem>
#include <span>

namespace oddsmith {

// The extension picks the format, in any letter case. These throw a Failure: Ending::Usage for an
// unknown format, Ending::Fault for a file that cannot be written. They need a QApplication, on
// any platform, "offscreen" included.

/// Whether the extension is .png, .svg or .pdf.
bool isPicturePath(const std::filesystem::path& path);

void exportFigure(const Figure& figure, const std::filesystem::path& path,
                  View view = View::Enlarged, const Theme& theme = Theme::light());

/// The figure of a distribution, which says so if it is an estimate.
void exportOddsFigure(const Odds& odds, const std::filesystem::path& path,
                      const Theme& theme = Theme::light());

/// A contact sheet of all the samples given.
void exportGallery(std::span<const Sample> samples, const std::filesystem::path& path,
                   const Theme& theme = Theme::light());

/// The heatmap as a picture, or its counts as .csv. Call it on the application's thread.
void exportRange(const Range& range, const std::filesystem::path& path,
                 const Theme& theme = Theme::light());

} // namespace oddsmith

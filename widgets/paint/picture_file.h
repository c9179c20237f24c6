#pragma once

#include <QSize>

#include <filesystem>
#include <functional>
#include <optional>

class QPaintDevice;

namespace oddsmith {

enum class PictureFormat { Png, Svg, Pdf };

/// The extension in lower case, with its dot.
std::string extensionOf(const std::filesystem::path& path);
std::optional<PictureFormat> pictureFormatOf(const std::filesystem::path& path);

/// Saves what `paint` draws on a page of this size, in the format that the path names, or throws a
/// Failure. A PNG has two pixels to each unit, unless that would make it huge.
void savePicture(const std::filesystem::path& path, QSize size,
                 const std::function<void(QPaintDevice&)>& paint);

} // namespace oddsmith

#pragma once

#include "generator/source.h"
#include "tiles/tiles.h"

namespace oddsmith::tiles {

/// Whether the name is that of a map, which is a generator by itself: .png, .tmx, .tmj or .txt.
bool isMapPath(const std::filesystem::path& path);

/// Throws a Failure only where the JSON has the wrong shape, and reads no other file. A map's path
/// gives a document with just that example. It ignores the source's settings.
Tiles readTiles(const Source& source);

std::string writeTiles(const Tiles& document);

/// The document with the settings of --set applied. Throws a Failure.
Tiles withSettings(Tiles document, const std::map<std::string, std::string>& settings);

/// Each path by which it names another file, for the caller to read or to change.
std::vector<std::string*> filesNamedBy(Tiles& document);

} // namespace oddsmith::tiles

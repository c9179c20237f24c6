#pragma once

#include "generator/source.h"

#include <QString>

#include <vector>

namespace oddsmith {

/// A generator that is built into the studio.
struct Example {
    QString file; ///< Relative to resources/examples.
    QString title;
    QString summary;

    [[nodiscard]] Source source() const;
};

/// The one to start with comes first.
std::vector<Example> examples();

/// Whether a path is that of an example in Oddsmith's source tree or in an installed copy.
bool isShippedExample(const QString& path);

} // namespace oddsmith

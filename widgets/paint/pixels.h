#pragma once

#include "base/image.h"

#include <QImage>

namespace oddsmith {

QImage toQImage(const Image& image);

} // namespace oddsmith

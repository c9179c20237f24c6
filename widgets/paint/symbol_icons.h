#pragma once

#include <QPainterPath>
#include <QStringList>

namespace oddsmith {

/// The names that Symbol::icon may hold, in the order in which to offer them.
QStringList symbolIconNames();

/// An icon as a shape to fill, fitted to a square. An unknown name gives an empty path.
QPainterPath symbolIconPath(const QString& name, const QRectF& square);

} // namespace oddsmith

#pragma once

#include "english/syntax/reading.h"

#include <QString>
#include <QStringList>

namespace oddsmith::english {

/// The `.gen` file to open for a whole folder: the one that mentions most of the others. Empty if
/// the folder has none.
QString mainFileIn(const QString& folder);

/// The lists and the other `.gen` files that a document draws on.
QStringList companionsOf(const Reading& reading, const Source& document);

/// By name.
struct Carriage {
    QStringList copied;
    QStringList leftBehind; ///< The new folder has another file of that name, or has none.
};

/// Copies those that lie in one folder to another, where it has no file of that name.
Carriage carryCompanions(const QStringList& companions, const QString& from, const QString& to);

} // namespace oddsmith::english

#pragma once

#include "generator/mission.h"
#include "paint/theme.h"

#include <QIcon>
#include <QPainterPath>

class QPainter;

namespace oddsmith {

/// How a symbol is drawn, with defaults in place of whatever the designer left out.
struct SymbolLook {
    enum class Shape {
        Terminal,    ///< A solid disc.
        NonTerminal, ///< An outlined square.
        Any,         ///< The `*` of a rule: a dashed ring.
        Unknown,     ///< Not in the alphabet: a diamond in the error colour.
    };

    Shape shape = Shape::Unknown;
    QColor colour;
    QString icon; ///< Empty where the name is written in its place.
    QString name;
    QString title;       ///< The symbol's title, or else its name.
    bool ringed = false; ///< Starts and goals stand out.
};

/// The colour and icon that a symbol's roles, name and title suggest. The icon may be empty.
QColor defaultSymbolColour(const Symbol& symbol);
QString defaultSymbolIcon(const Symbol& symbol);

SymbolLook lookOf(const Symbol& symbol);
/// The name may also be `*`, or one that the alphabet lacks.
SymbolLook lookOf(const Alphabet& alphabet, std::string_view name);

/// The outline of a badge, not counting the ring of a start or goal.
QPainterPath symbolOutline(SymbolLook::Shape shape, QPointF centre, qreal radius);

/// Paints a symbol's badge, with as much detail as its size allows. Any thread may call it.
void paintSymbol(QPainter& painter, QPointF centre, qreal radius, const SymbolLook& look,
                 const Theme& theme);

/// The badge for a list, menu or button. Call it on the application's thread.
QIcon symbolBadge(const SymbolLook& look, const Theme& theme);

/// Equal marks have equal colours, on whichever side of a rule they stand.
QColor markColour(const QString& mark);
void paintMark(QPainter& painter, QPointF centre, const QString& mark, const Theme& theme);

} // namespace oddsmith

#pragma once

#include <QColor>
#include <QFont>

namespace oddsmith {

/// The named colours of the product. Pictures, palettes and style sheets all draw on them.
struct Theme {
    struct Syntax {
        QColor comment;
        QColor keyword;
        QColor predicate;
        QColor variable;
        QColor number;
        QColor probability;
        QColor string;
        QColor punctuation;
    };

    bool isDark = false;

    QColor window;  ///< Behind everything: tool bars, side bars, gaps between panes.
    QColor surface; ///< Of editors, lists, cards and pictures.
    QColor sunken;  ///< Set off slightly from a surface: a hovered row, the current line.
    QColor border;

    QColor text;
    QColor mutedText;
    QColor faintText; ///< Of what is disabled or incidental, such as line numbers.

    QColor accent;
    QColor onAccent;  ///< Text on the accent.
    QColor selection; ///< A wash of the accent, under ordinary text.
    QColor error;
    QColor warning;
    QColor success;

    QColor wall;  ///< Of a maze; also the ink of a graph.
    QColor route; ///< A solution.

    Syntax syntax;

    static const Theme& light();
    static const Theme& dark();
};

/// Colours that colour-blind people can tell apart, for any index from 0.
QColor categoryColour(int index);

/// A scale from 0 (dark violet) to 1 (yellow) whose lightness rises evenly.
QColor scaleColour(double fraction);

/// The colour so far along the way from one colour (0) to another (1).
QColor mix(const QColor& from, const QColor& to, double fraction);

/// Near black or white, whichever reads better on a background.
QColor inkOn(const QColor& background);

/// Inter where it is installed, and otherwise the system's font.
QFont interfaceFont(int pixelSize = 13, QFont::Weight weight = QFont::Normal);

} // namespace oddsmith

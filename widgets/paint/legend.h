#pragma once

#include "paint/scene.h"
#include "paint/symbol_painter.h"

#include <vector>

namespace oddsmith {

/// Colours and their names, in centred rows along the bottom of a scene.
class Legend {
public:
    struct Entry {
        QString name;
        QColor colour;
        std::optional<SymbolLook> badge; ///< Shown in place of the colour.
    };

    Legend(const Scene& scene, const std::vector<Entry>& entries);

    /// What the legend leaves of the scene's area.
    [[nodiscard]] QRectF remainingArea() const;
    /// Paints it under a figure that was fitted into the remaining area.
    void paintBelow(const QRectF& figure) const;

private:
    struct Row {
        std::vector<Entry> entries;
        qreal width = 0;
    };

    const Scene* mScene;
    std::vector<Row> mRows;
};

/// The probability scale from 0% to 100%, on one line.
void paintScaleLegend(const Scene& scene, const QRectF& line);

/// A colour for each name: the one that the name suggests, such as "red" or "water", or else one
/// of the categorical list.
std::vector<QColor> coloursFor(const std::vector<std::string>& names);

} // namespace oddsmith

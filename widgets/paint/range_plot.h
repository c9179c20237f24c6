#pragma once

#include "generator/range.h"
#include "paint/theme.h"

#include <QWidget>

#include <memory>
#include <optional>

namespace oddsmith {

/// A range as a heatmap, with a colour bar and a histogram beside each axis. It handles no input.
class RangePlot : public QWidget {
public:
    /// A small plot has no room for the key to its colours.
    enum class Key { ColourBar, None };

    explicit RangePlot(QWidget* parent = nullptr, Key key = Key::ColourBar);
    ~RangePlot() override;

    void setTheme(const Theme& theme);
    void setRange(Range range);
    [[nodiscard]] const Range& range() const;

    /// Draws a line where a condition on the two metrics starts to hold. Empty, for none.
    void setTarget(std::string condition);
    /// The bins outside a selection fade.
    void setSelection(std::optional<BinArea> area);
    /// Outlines one bin. A bin is a column (x) and a row (y), from the lowest values.
    void setCursorBin(std::optional<QPoint> bin);

    /// Where the bins are, in this widget's coordinates.
    [[nodiscard]] QRectF rectOf(const BinArea& area) const;
    [[nodiscard]] BinArea allBins() const;
    [[nodiscard]] QPoint nearestBin(QPointF point) const;

    /// Paints the plot at this widget's size, shown or not.
    void paintOn(QPaintDevice& device, bool asVectors);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    class Plot;
    std::unique_ptr<Plot> mPlot;
    std::string mTarget;
};

} // namespace oddsmith

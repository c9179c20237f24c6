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
    explicit RangePlot(QWidget* parent = nullptr);
    ~RangePlot() override;

    void setTheme(const Theme& theme);
    void setRange(Range range);
    [[nodiscard]] const Range& range() const;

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
};

} // namespace oddsmith

#pragma once

#include "paint/range_plot.h"

namespace oddsmith {

/// A heatmap whose bins the designer points at and chooses, by mouse or keyboard.
class BinChooser : public RangePlot {
    Q_OBJECT

public:
    BinChooser();

    /// Use this for a new range, since the bins under the cursor may be gone.
    void showRange(Range range);

signals:
    /// The bin under the pointer, or the rectangle being dragged.
    void pointedAt(std::optional<oddsmith::BinArea> area);
    void chosen(oddsmith::BinArea area);
    void cleared();

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void focusInEvent(QFocusEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    [[nodiscard]] std::optional<QPoint> binAt(QPointF point) const;
    [[nodiscard]] QPoint clamped(QPoint bin) const;
    [[nodiscard]] QPoint fullestBin() const;
    void pointAt(std::optional<QPoint> bin);
    void step(QPoint direction, bool extending);

    std::optional<QPoint> mCurrent;
    std::optional<QPoint> mAnchor; ///< The fixed corner of a growing rectangle.
    bool mDragging = false;
};

} // namespace oddsmith

#pragma once

#include "paint/maze_odds_painter.h"
#include "results/figure_canvas.h"

#include <map>

namespace oddsmith {

/// The figure of a distribution. Where it is a maze, the designer can force its passages.
class PassageCanvas : public FigureCanvas {
    Q_OBJECT

public:
    PassageCanvas();

    void setFigure(std::shared_ptr<const Figure> figure) override;
    void setEstimated(bool estimated) { mEstimated = estimated; }
    /// Null for any other figure.
    [[nodiscard]] const MazeFigure* maze() const;

signals:
    void passageForced(std::size_t passage, oddsmith::MazeFigure::Forced forced);
    /// Words on the passage under the pointer or the keyboard's cursor; empty if there is none.
    void described(const QString& text);

protected:
    void click(QPointF point) override;
    void paintEvent(QPaintEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void focusInEvent(QFocusEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    using Forced = MazeFigure::Forced;

    [[nodiscard]] PassageMap passageMap() const;
    [[nodiscard]] std::optional<std::size_t> passageAt(QPointF point) const;
    [[nodiscard]] Forced stateOf(std::size_t passage) const;
    [[nodiscard]] QString describe(std::size_t passage) const;
    void pointAt(std::optional<std::size_t> passage);
    void step(QPoint direction);
    void cycle();
    void force(std::size_t passage, Forced forced);

    bool mEstimated = false;
    std::optional<std::size_t> mCurrent;
    /// What was asked for since the figure came. The next click goes on from there, even if the
    /// answer is slow, or never comes because the maze became impossible.
    std::map<std::size_t, Forced> mAsked;
};

} // namespace oddsmith

#include "paint/lattice.h"
#include "paint/legend.h"
#include "paint/words.h"

#include <algorithm>

namespace oddsmith {
namespace {

class GridPainter {
public:
    GridPainter(const Scene& scene, const GridFigure& grid)
        : mScene(&scene), mGrid(&grid), mColours(coloursFor(grid.legend))
    {
    }

    void paint() const
    {
        std::vector<Legend::Entry> entries;
        for (std::size_t i = 0; i < mColours.size(); ++i)
            entries.push_back({QString::fromStdString(mGrid->legend[i]), mColours[i]});
        const Legend legend(*mScene, entries);
        const Lattice lattice(legend.remainingArea(), mGrid->width, mGrid->height,
                              mScene->pixelRatio());
        if (lattice.isFine())
            paintPixels(lattice);
        else
            paintCells(lattice);
        legend.paintBelow(lattice.bounds());
    }

private:
    [[nodiscard]] GridFigure::Cell cellAt(int index) const
    {
        const auto position = static_cast<std::size_t>(index);
        if (position >= mGrid->cells.size() || mGrid->cells[position].value >= std::ssize(mColours))
            return {};
        return mGrid->cells[position];
    }

    [[nodiscard]] QColor colourOf(const GridFigure::Cell& cell) const
    {
        if (cell.value < 0)
            return mScene->theme.sunken;
        return mix(mScene->theme.sunken, mColours[static_cast<std::size_t>(cell.value)], cell.odds);
    }

    void paintPixels(const Lattice& lattice) const
    {
        QImage pixels(mGrid->width, mGrid->height, QImage::Format_RGB32);
        for (int cell = 0; lattice.holds(cell); ++cell)
            pixels.setPixel(cell % mGrid->width, cell / mGrid->width, colourOf(cellAt(cell)).rgb());
        lattice.cover(mScene->painter, pixels);
    }

    void paintCells(const Lattice& lattice) const
    {
        const QRect cells = lattice.cellsIn(mScene->visibleArea());
        const int fontSize = std::clamp(qRound(lattice.pitch() * 0.26), 9, 16);
        mScene->painter.setFont(interfaceFont(fontSize, QFont::Medium));
        for (int row = cells.top(); row <= cells.bottom(); ++row) {
            for (int column = cells.left(); column <= cells.right(); ++column)
                paintCell(lattice, row * mGrid->width + column);
        }
    }

    void paintCell(const Lattice& lattice, int index) const
    {
        QPainter& painter = mScene->painter;
        const GridFigure::Cell cell = cellAt(index);
        const QColor colour = colourOf(cell);
        const qreal pitch = lattice.pitch();
        if (pitch < 12) {
            painter.fillRect(lattice.cellRect(index), colour);
            return;
        }
        const qreal gap = lattice.strokeWidth(pitch * 0.04);
        const QRectF tile = lattice.cellRect(index).adjusted(0, 0, -gap, -gap);
        painter.setPen(Qt::NoPen);
        painter.setBrush(colour);
        painter.drawRoundedRect(tile, pitch * 0.08, pitch * 0.08);
        if (mScene->view == View::Odds && cell.value >= 0 && pitch >= 32) {
            painter.setPen(inkOn(colour));
            painter.drawText(tile, Qt::AlignCenter, percentText(cell.odds));
        }
    }

    const Scene* mScene;
    const GridFigure* mGrid;
    std::vector<QColor> mColours;
};

} // namespace

void paintScene(const Scene& scene, const GridFigure& grid)
{
    if (grid.width > 0 && grid.height > 0)
        GridPainter(scene, grid).paint();
}

QSize naturalSizeOf(const GridFigure& grid, View /*view*/)
{
    const int legendRows = static_cast<int>(grid.legend.size()) / 5 + 1;
    const QSize cells = Lattice::naturalSize(grid.width, grid.height, 4);
    return (cells + QSize(0, 10 + 20 * std::min(legendRows, 8))).expandedTo({360, 0});
}

} // namespace oddsmith

#include "paint/export.h"

#include "base/files.h"
#include "paint/picture_file.h"
#include "paint/range_plot.h"

#include <QCoreApplication>
#include <QPainter>

#include <algorithm>
#include <cmath>

namespace oddsmith {
namespace {

constexpr int margin = 16;

void savePage(const std::filesystem::path& path, QSize content, const Theme& theme,
              const std::function<void(QPainter&)>& paint)
{
    const QSize page = content + QSize(2 * margin, 2 * margin);
    savePicture(path, page, [&](QPaintDevice& device) {
        QPainter painter(&device);
        painter.fillRect(QRect(QPoint(), page), theme.surface);
        painter.translate(margin, margin);
        paint(painter);
    });
}

} // namespace

bool isPicturePath(const std::filesystem::path& path)
{
    return pictureFormatOf(path).has_value();
}

void exportFigure(const Figure& figure, const std::filesystem::path& path, View view,
                  const Theme& theme)
{
    const QSize size = naturalSize(figure, view);
    savePage(path, size, theme, [&](QPainter& painter) {
        paintFigure(painter, QRectF(QPointF(), size), figure, view, theme);
    });
}

void exportOddsFigure(const Odds& odds, const std::filesystem::path& path, const Theme& theme)
{
    const QSize size = naturalSize(odds.figure, View::Odds);
    const QSize caption(size.width(), odds.guarantee == Guarantee::Exact ? 0 : 28);
    savePage(path, size + QSize(0, caption.height()), theme, [&](QPainter& painter) {
        paintFigure(painter, QRectF(QPointF(), size), odds.figure, View::Odds, theme);
        if (caption.isEmpty())
            return;
        painter.setFont(interfaceFont(12, QFont::DemiBold));
        painter.setPen(theme.warning);
        painter.drawText(
            QRect(QPoint(0, size.height()), caption), Qt::AlignCenter,
            QCoreApplication::translate("Export", "Approximate: estimated from samples"));
    });
}

void exportGallery(std::span<const Sample> samples, const std::filesystem::path& path,
                   const Theme& theme)
{
    constexpr int side = 128;
    constexpr int pitch = side + margin;
    const int count = std::max(static_cast<int>(samples.size()), 1);
    const int columns = std::min(static_cast<int>(std::ceil(std::sqrt(count * 1.5))), count);
    const int rows = (count + columns - 1) / columns;
    savePage(path, QSize(columns, rows) * pitch - QSize(margin, margin), theme,
             [&](QPainter& painter) {
                 int place = 0;
                 for (const Sample& sample : samples) {
                     const QPoint corner = QPoint(place % columns, place / columns) * pitch;
                     paintFigure(painter, QRect(corner, QSize(side, side)),
                                 sample.content->figure(), View::Thumbnail, theme);
                     ++place;
                 }
             });
}

void exportRange(const Range& range, const std::filesystem::path& path, const Theme& theme)
{
    if (extensionOf(path) == ".csv") {
        saveFile(path, rangeCsv(range));
        return;
    }
    const auto format = pictureFormatOf(path);
    if (!format)
        throw Failure(Ending::Usage, {path.string()},
                      phrase("the name of a heatmap must end in .png, .svg, .pdf or .csv"));

    RangePlot plot;
    plot.resize(760, 620);
    plot.setTheme(theme);
    plot.setRange(range);
    savePicture(path, plot.size(),
                [&](QPaintDevice& device) { plot.paintOn(device, format != PictureFormat::Png); });
}

} // namespace oddsmith

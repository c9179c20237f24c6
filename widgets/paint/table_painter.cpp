#include "paint/table_painter.h"

#include "paint/words.h"

#include <QCoreApplication>

#include <algorithm>

namespace oddsmith {
namespace {

void paintLabel(QPainter& painter, const QRectF& rect, const QString& label)
{
    const int room = static_cast<int>(rect.width());
    painter.drawText(rect, Qt::AlignVCenter | Qt::TextSingleLine,
                     painter.fontMetrics().elidedText(label, Qt::ElideMiddle, room));
}

void paintBar(const Scene& scene, const QRectF& track, double odds)
{
    const qreal radius = track.height() / 2;
    scene.painter.setPen(Qt::NoPen);
    scene.painter.setBrush(mix(scene.theme.surface, scene.theme.border, 0.6));
    scene.painter.drawRoundedRect(track, radius, radius);
    if (odds <= 0)
        return;
    QRectF bar = track;
    bar.setWidth(std::max(track.width() * std::min(odds, 1.0), 2.0));
    scene.painter.setBrush(scene.theme.accent);
    scene.painter.drawRoundedRect(bar, radius, radius);
}

void paintErrorBar(const Scene& scene, const QRectF& track, double odds, double error)
{
    const auto place = [&](double share) {
        return track.left() + track.width() * std::clamp(share, 0.0, 1.0);
    };
    const qreal low = place(odds - error);
    const qreal high = place(odds + error);
    const qreal middle = track.center().y();
    scene.painter.setPen(QPen(scene.theme.text, 1));
    scene.painter.drawLines(QList<QLineF>{{low, middle, high, middle},
                                          {low, middle - 5, low, middle + 5},
                                          {high, middle - 5, high, middle + 5}});
}

QString oddsText(double odds, std::optional<double> error)
{
    if (!error)
        return percentText(odds, 2);
    return percentText(odds, 1).remove(u'%') + QStringLiteral(" ± ") + percentText(*error, 1);
}

} // namespace

void paintTableRow(const Scene& scene, const TableFigure::Row& row,
                   std::optional<double> standardError)
{
    QPainter& painter = scene.painter;
    const bool small = scene.view == View::Thumbnail;
    QRectF label = scene.area;
    painter.setFont(interfaceFont(small ? 10 : 12));
    if (row.odds && !small) {
        const qreal numberWidth = standardError ? 84 : 54;
        // In a narrow list the bar gives way to the label.
        const qreal width = scene.area.width();
        const qreal trackWidth = std::round(std::clamp(width - 190, width * 0.12, width * 0.3));
        const QRectF track(scene.area.right() - numberWidth - trackWidth,
                           std::round(scene.area.center().y()) - 3, trackWidth, 6);
        paintBar(scene, track, *row.odds);
        if (standardError)
            paintErrorBar(scene, track, *row.odds, *standardError);
        painter.setPen(scene.theme.mutedText);
        painter.drawText(scene.area, Qt::AlignRight | Qt::AlignVCenter,
                         oddsText(*row.odds, standardError));
        label.setRight(track.left() - 8);
    }
    painter.setPen(scene.theme.text);
    paintLabel(painter, label, QString::fromStdString(row.label));
}

void paintScene(const Scene& scene, const TableFigure& table)
{
    QPainter& painter = scene.painter;
    const bool small = scene.view == View::Thumbnail;
    const qreal height = small ? 14 : tableRowHeight;
    const auto room = static_cast<std::size_t>(std::max(scene.area.height() / height, 1.0));
    const std::size_t shown = table.rows.size() <= room ? table.rows.size() : room - 1;

    QRectF line(scene.area.topLeft(), QSizeF(scene.area.width(), height));
    for (std::size_t i = 0; i < shown; ++i) {
        paintTableRow({painter, line, scene.view, scene.theme}, table.rows[i]);
        line.translate(0, height);
    }

    painter.setFont(interfaceFont(small ? 10 : 12));
    painter.setPen(scene.theme.mutedText);
    if (table.rows.empty())
        painter.drawText(scene.area, Qt::AlignCenter,
                         QCoreApplication::translate("Table", "nothing"));
    else if (shown < table.rows.size())
        paintLabel(
            painter, line,
            QCoreApplication::translate("Table", "+ %L1 more").arg(table.rows.size() - shown));
}

QSize naturalSizeOf(const TableFigure& table, View /*view*/)
{
    constexpr std::size_t mostRows = 300;
    const auto rows = static_cast<int>(std::clamp<std::size_t>(table.rows.size(), 1, mostRows));
    return {520, rows * tableRowHeight};
}

} // namespace oddsmith

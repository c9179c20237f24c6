#include "paint/legend.h"

#include "paint/words.h"

#include <QFontMetricsF>
#include <QLinearGradient>

#include <algorithm>
#include <array>
#include <optional>

namespace oddsmith {
namespace {

constexpr int fontSize = 12;
constexpr qreal rowHeight = 20;
constexpr qreal gapAbove = 10;
constexpr qreal swatchSide = 11;
constexpr qreal nameIndent = swatchSide + 6;
constexpr qreal entryGap = 14;
constexpr qreal longestName = 140;

qreal widthOf(const Legend::Entry& entry)
{
    return nameIndent + QFontMetricsF(interfaceFont(fontSize)).horizontalAdvance(entry.name);
}

std::optional<QColor> suggestedColour(const std::string& name)
{
    struct Suggestion {
        std::string_view name;
        QRgb colour;
    };
    static constexpr std::array<Suggestion, 18> suggestions{{{"red", 0xd1452b},
                                                             {"orange", 0xe69f00},
                                                             {"yellow", 0xf0e442},
                                                             {"green", 0x009e73},
                                                             {"blue", 0x0072b2},
                                                             {"purple", 0x5b4a9e},
                                                             {"pink", 0xcc79a7},
                                                             {"black", 0x101216},
                                                             {"white", 0xe9ebf0},
                                                             {"water", 0x56b4e9},
                                                             {"sea", 0x0072b2},
                                                             {"sand", 0xecd59a},
                                                             {"grass", 0x8fc871},
                                                             {"forest", 0x1f7a55},
                                                             {"rock", 0x8d939e},
                                                             {"lava", 0xd55e00},
                                                             {"wall", 0x4a5470},
                                                             {"floor", 0xe2d9c5}}};
    for (const Suggestion& suggestion : suggestions) {
        if (suggestion.name == name)
            return QColor(suggestion.colour);
    }
    return std::nullopt;
}

} // namespace

Legend::Legend(const Scene& scene, const std::vector<Entry>& entries) : mScene(&scene)
{
    if (scene.view == View::Thumbnail)
        return;
    const QFontMetricsF metrics(interfaceFont(fontSize));
    const auto mostRows = static_cast<std::size_t>(scene.area.height() / 4 / rowHeight) + 1;
    for (Entry entry : entries) {
        entry.name = metrics.elidedText(entry.name, Qt::ElideRight, longestName);
        const qreal width = widthOf(entry);
        if (mRows.empty() || mRows.back().width + entryGap + width > scene.area.width()) {
            if (mRows.size() == mostRows) {
                mRows.back().entries.back() = {QStringLiteral("…"), Qt::transparent};
                return;
            }
            mRows.push_back({{}, -entryGap});
        }
        mRows.back().entries.push_back(entry);
        mRows.back().width += entryGap + width;
    }
}

QRectF Legend::remainingArea() const
{
    const qreal height =
        mRows.empty() ? 0 : gapAbove + rowHeight * static_cast<qreal>(mRows.size());
    return mScene->area.adjusted(0, 0, 0, -height);
}

void Legend::paintBelow(const QRectF& figure) const
{
    QPainter& painter = mScene->painter;
    qreal top = figure.bottom() + gapAbove;
    for (const Row& row : mRows) {
        painter.setFont(interfaceFont(fontSize));
        qreal left = std::round(mScene->area.center().x() - row.width / 2);
        for (const Entry& entry : row.entries) {
            const QRectF swatch(left, top + (rowHeight - swatchSide) / 2, swatchSide, swatchSide);
            painter.setPen(Qt::NoPen);
            painter.setBrush(entry.colour);
            if (entry.badge)
                paintSymbol(painter, swatch.center() - QPointF(1, 0), entry.badge->ringed ? 6.5 : 8,
                            *entry.badge, mScene->theme);
            else
                painter.drawRoundedRect(swatch, 3, 3);
            painter.setPen(mScene->theme.mutedText);
            painter.drawText(QRectF(left + nameIndent, top, longestName, rowHeight),
                             Qt::AlignVCenter | Qt::TextSingleLine, entry.name);
            left += std::round(widthOf(entry) + entryGap);
        }
        top += rowHeight;
    }
}

void paintScaleLegend(const Scene& scene, const QRectF& line)
{
    QPainter& painter = scene.painter;
    const QRectF bar(line.left() + 24, line.center().y() - 4, line.width() - 24 - 37, 8);
    QLinearGradient gradient(bar.topLeft(), bar.topRight());
    constexpr int stops = 8;
    for (int stop = 0; stop <= stops; ++stop)
        gradient.setColorAt(double(stop) / stops, scaleColour(double(stop) / stops));
    painter.setPen(Qt::NoPen);
    painter.setBrush(gradient);
    painter.drawRoundedRect(bar, 4, 4);

    painter.setFont(interfaceFont(fontSize - 1));
    painter.setPen(scene.theme.mutedText);
    painter.drawText(line, Qt::AlignLeft | Qt::AlignVCenter, percentText(0));
    painter.drawText(line, Qt::AlignRight | Qt::AlignVCenter, percentText(1));
}

std::vector<QColor> coloursFor(const std::vector<std::string>& names)
{
    std::vector<QColor> colours;
    colours.reserve(names.size());
    for (const std::string& name : names)
        colours.push_back(suggestedColour(name).value_or(QColor()));

    std::vector<QColor> taken = colours;
    std::erase(taken, QColor());
    int next = 0;
    for (QColor& colour : colours) {
        while (!colour.isValid()) {
            const QColor candidate = categoryColour(next++);
            if (std::ranges::count(taken, candidate) == 0)
                colour = candidate;
        }
    }
    return colours;
}

} // namespace oddsmith

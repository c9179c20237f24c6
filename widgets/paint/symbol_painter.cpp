#include "paint/symbol_painter.h"

#include "paint/symbol_icons.h"

#include <QCoreApplication>
#include <QFontMetricsF>
#include <QPainter>

namespace oddsmith {
namespace {

using Shape = SymbolLook::Shape;

/// In pixels of the device, below which an icon or a letter is only a smudge.
constexpr qreal leastDetailedRadius = 5.5;

QRectF squareAround(QPointF centre, qreal reach)
{
    return {centre - QPointF(reach, reach), centre + QPointF(reach, reach)};
}

/// As much of the name as fits, and at least its first two letters.
void paintName(QPainter& painter, QPointF centre, qreal radius, const QString& name,
               const QColor& ink)
{
    const QString shown = name.size() <= 3 ? name : name.left(2);
    const qreal size = radius * (shown.size() == 1 ? 1.0 : shown.size() == 2 ? 0.85 : 0.66);
    painter.setFont(interfaceFont(qRound(size), QFont::DemiBold));
    painter.setPen(ink);
    painter.drawText(squareAround(centre, radius), Qt::AlignCenter | Qt::TextDontClip, shown);
}

void paintAsterisk(QPainter& painter, QPointF centre, qreal radius, const QColor& ink)
{
    painter.setPen(QPen(ink, radius * 0.14, Qt::SolidLine, Qt::RoundCap));
    for (const qreal angle : {30, 90, 150}) {
        const QPointF arm = QLineF::fromPolar(radius * 0.42, angle).p2();
        painter.drawLine(centre - arm, centre + arm);
    }
}

/// Returns the colour for what is drawn on it.
QColor paintBody(QPainter& painter, QPointF centre, qreal radius, const SymbolLook& look,
                 const Theme& theme)
{
    if (look.shape == Shape::Terminal) {
        painter.setPen(Qt::NoPen);
        painter.setBrush(look.colour);
        painter.drawEllipse(centre, radius, radius);
        const bool pale = qGray(look.colour.rgb()) > 150;
        return pale ? mix(look.colour, Qt::black, 0.75) : QColor(Qt::white);
    }
    const QColor colour = look.shape == Shape::Unknown ? theme.error : look.colour;
    QPen pen(colour, radius * 0.12, Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin);
    if (look.shape == Shape::Any)
        pen.setDashPattern({2.2, 1.4});
    painter.setPen(pen);
    painter.setBrush(mix(theme.surface, colour, 0.16));
    painter.drawPath(symbolOutline(look.shape, centre, radius * 0.95));
    return mix(colour, theme.text, 0.55);
}

} // namespace

SymbolLook lookOf(const Symbol& symbol)
{
    const QString icon = QString::fromStdString(symbol.icon);
    return {.shape = symbol.terminal ? Shape::Terminal : Shape::NonTerminal,
            .colour = symbol.colour ? QColor(QRgb(*symbol.colour)) : defaultSymbolColour(symbol),
            .icon = symbolIconNames().contains(icon) ? icon : defaultSymbolIcon(symbol),
            .name = QString::fromStdString(symbol.name),
            .title = QString::fromStdString(symbol.title.empty() ? symbol.name : symbol.title),
            .ringed = symbol.roles.start || symbol.roles.goal};
}

SymbolLook lookOf(const Alphabet& alphabet, std::string_view name)
{
    const auto symbol =
        std::ranges::find_if(alphabet, [name](const Symbol& each) { return each.name == name; });
    if (symbol != alphabet.end())
        return lookOf(*symbol);
    const QString text = QString::fromStdString(std::string(name));
    if (name == anySymbol)
        return {
            Shape::Any, QColor(0x8d939e), {}, text, QCoreApplication::translate("Symbol", "any")};
    return {Shape::Unknown, Theme::light().error, {}, text, text};
}

QPainterPath symbolOutline(Shape shape, QPointF centre, qreal radius)
{
    QPainterPath path;
    if (shape == Shape::NonTerminal) {
        path.addRoundedRect(squareAround(centre, radius * 0.94), radius * 0.26, radius * 0.26);
    } else if (shape == Shape::Unknown) {
        const QPointF across(radius * 1.1, 0);
        const QPointF down(0, radius * 1.1);
        path.addPolygon(
            QPolygonF({centre - down, centre + across, centre + down, centre - across}));
        path.closeSubpath();
    } else {
        path.addEllipse(centre, radius, radius);
    }
    return path;
}

void paintSymbol(QPainter& painter, QPointF centre, qreal radius, const SymbolLook& look,
                 const Theme& theme)
{
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    if (look.ringed) {
        painter.setPen(QPen(look.colour, radius * 0.13));
        painter.setBrush(theme.surface);
        painter.drawPath(symbolOutline(look.shape, centre, radius * 1.22));
    }
    const QColor ink = paintBody(painter, centre, radius, look, theme);
    if (radius * std::abs(painter.deviceTransform().m11()) >= leastDetailedRadius) {
        if (look.shape == Shape::Any)
            paintAsterisk(painter, centre, radius, ink);
        else if (look.icon.isEmpty())
            paintName(painter, centre, radius, look.shape == Shape::Unknown ? "?" : look.name, ink);
        else
            painter.fillPath(symbolIconPath(look.icon, squareAround(centre, radius * 0.62)), ink);
    }
    painter.restore();
}

QIcon symbolBadge(const SymbolLook& look, const Theme& theme)
{
    QIcon icon;
    for (const int side : {16, 24, 32, 48, 64}) {
        QPixmap picture(side, side);
        picture.fill(Qt::transparent);
        QPainter painter(&picture);
        const qreal half = side / 2.0;
        paintSymbol(painter, {half, half}, half * (look.ringed ? 0.77 : 0.92), look, theme);
        painter.end();
        icon.addPixmap(picture);
        icon.addPixmap(picture, QIcon::Selected);
    }
    return icon;
}

void paintMark(QPainter& painter, QPointF centre, const QString& mark, const Theme& theme)
{
    painter.save();
    painter.setFont(interfaceFont(11, QFont::Bold));
    const QFontMetricsF metrics(painter.font());
    const QString shown = metrics.elidedText(mark, Qt::ElideRight, 44);
    QRectF pill(0, 0, std::max(18.0, metrics.horizontalAdvance(shown) + 9), 18);
    pill.moveCenter(centre);
    const QColor colour = markColour(mark);
    painter.setPen(QPen(theme.surface, 1.6));
    painter.setBrush(colour);
    painter.drawRoundedRect(pill, 9, 9);
    painter.setPen(inkOn(colour));
    painter.drawText(pill, Qt::AlignCenter | Qt::TextSingleLine, shown);
    painter.restore();
}

} // namespace oddsmith

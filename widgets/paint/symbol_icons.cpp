#include "paint/symbol_icons.h"

#include <QPainterPathStroker>
#include <QPen>

#include <numbers>

namespace oddsmith {
namespace {

using Shape = QPainterPath;
using Points = QList<QPointF>;

// Icons are drawn on a square of 24, and kept larger because joining shapes flattens their curves.
constexpr qreal side = 24;
constexpr qreal enlargement = 20;

Shape enlarged(const Shape& shape)
{
    return QTransform::fromScale(enlargement, enlargement).map(shape);
}

Shape disc(qreal x, qreal y, qreal radius)
{
    Shape shape;
    shape.addEllipse({x, y}, radius, radius);
    return enlarged(shape);
}

Shape box(qreal x, qreal y, qreal width, qreal height, qreal rounding = 0)
{
    Shape shape;
    shape.addRoundedRect(x, y, width, height, rounding, rounding);
    return enlarged(shape);
}

Shape polygon(const Points& points)
{
    Shape shape;
    shape.addPolygon(points);
    shape.closeSubpath();
    return enlarged(shape);
}

/// A start, then three points for each cubic curve.
Shape curves(const Points& points)
{
    Shape shape(points.front());
    for (qsizetype i = 1; i + 2 < points.size(); i += 3)
        shape.cubicTo(points[i], points[i + 1], points[i + 2]);
    shape.closeSubpath();
    return enlarged(shape);
}

Shape line(QPointF from, QPointF to, qreal width)
{
    Shape shape(from);
    shape.lineTo(to);
    const QPen pen(Qt::black, width * enlargement, Qt::SolidLine, Qt::RoundCap);
    return QPainterPathStroker(pen).createStroke(enlarged(shape)).simplified();
}

Shape star()
{
    Points points;
    for (int corner = 0; corner < 10; ++corner) {
        const qreal reach = corner % 2 == 0 ? 11.5 : 5.2;
        const qreal angle = corner * std::numbers::pi / 5;
        points.append({12 + reach * std::sin(angle), 12.6 - reach * std::cos(angle)});
    }
    return polygon(points);
}

struct Icon {
    QString name;
    Shape shape;
};

// clang-format off
std::vector<Icon> drawIcons()
{
    return {
        {"door", disc(12, 9, 7) + box(5, 9, 14, 12) + box(2.5, 20, 19, 2.2, 1) - disc(15.3, 13, 1.5)},
        {"flag", line({5.5, 3}, {5.5, 21.5}, 2.4) +
                 polygon({{5.5, 3}, {21.5, 3}, {17.5, 8.5}, {21.5, 14}, {5.5, 14}})},
        {"key", disc(7.5, 16.5, 5.8) + line({9, 15}, {20, 4}, 3) + line({19, 5.4}, {21.8, 8.2}, 2.7) +
                line({15.2, 9.2}, {17.6, 11.6}, 2.7) - disc(7, 17, 2.2)},
        {"lock", box(6.3, 1.5, 11.4, 16, 5.7) - box(8.9, 4.1, 6.2, 12, 3.1) + box(4, 10, 16, 12, 2.4) -
                 disc(12, 14.8, 1.9) - box(11.1, 15, 1.8, 4.2, 0.8)},
        {"sword", polygon({{22, 2}, {21.2, 7}, {10.5, 17}, {7, 13.5}, {17, 2.8}}) +
                  line({4.6, 12}, {12, 19.4}, 2.5) + line({8, 16}, {3.5, 20.5}, 3)},
        {"skull", disc(12, 10.6, 9.2) + box(7, 15, 10, 7.2, 1.6) - disc(8.2, 11.2, 2.5) -
                  disc(15.8, 11.2, 2.5) - polygon({{12, 13.8}, {13.4, 16.6}, {10.6, 16.6}}) -
                  box(9.7, 19.2, 1.2, 4) - box(13.1, 19.2, 1.2, 4)},
        {"crown", polygon({{1.5, 6}, {7.5, 11}, {12, 3}, {16.5, 11}, {22.5, 6}, {20, 17}, {4, 17}}) +
                  box(4, 18.4, 16, 2.6, 1)},
        {"chest", box(2, 4, 20, 13, 5) + box(2, 11, 20, 9.5, 1.2) - box(1, 10.4, 22, 1.5) -
                  box(9, 7.8, 6, 8, 1.6) + box(10.4, 9.2, 3.2, 5.2, 0.9)},
        {"gem", polygon({{6.5, 3.5}, {17.5, 3.5}, {22.5, 9.5}, {12, 22}, {1.5, 9.5}}) -
                box(0, 8.9, 24, 1.2) - line({8, 9.5}, {12, 22}, 1) - line({16, 9.5}, {12, 22}, 1)},
        {"puzzle", box(3, 7, 14.5, 14.5, 1.6) + disc(10.2, 4.8, 3.1) + disc(19.7, 14.2, 3.1) -
                   disc(4.8, 14.2, 2.7) - disc(10.2, 19.8, 2.7)},
        {"trap", polygon({{2.5, 18}, {5, 6}, {8.6, 17}, {12, 2.5}, {15.4, 17}, {19, 6}, {21.5, 18}}) +
                 box(2, 17.5, 20, 3, 1)},
        {"eye", curves({{0.5, 12}, {6, 2}, {18, 2}, {23.5, 12}, {18, 22}, {6, 22}, {0.5, 12}}) -
                disc(12, 12, 5) + disc(12, 12, 2.8)},
        {"heart", curves({{12, 21.5}, {-6, 10}, {5.5, -2.5}, {12, 7}, {18.5, -2.5}, {30, 10}, {12, 21.5}})},
        {"scroll", box(5.5, 3, 13, 18) + box(2, 2.5, 16.5, 4.4, 2.2) + box(5.5, 17.1, 16.5, 4.4, 2.2) -
                   line({8.8, 9}, {15.2, 9}, 1.5) - line({8.8, 13}, {15.2, 13}, 1.5)},
        {"person", disc(12, 6.6, 4.7) + curves({{3.5, 21.5}, {3.5, 10}, {20.5, 10}, {20.5, 21.5}})},
        {"stairs", polygon({{2.5, 20.5}, {2.5, 15}, {8.5, 15}, {8.5, 9.3}, {14.5, 9.3}, {14.5, 3.5},
                            {20.5, 3.5}, {20.5, 20.5}})},
        {"shield", curves({{12, 1.8}, {15, 4}, {18, 4.8}, {21, 4.8}, {21, 14}, {19, 19}, {12, 22.8},
                           {5, 19}, {3, 14}, {3, 4.8}, {6, 4.8}, {9, 4}, {12, 1.8}})},
        {"boot", polygon({{5, 2.5}, {13.5, 2.5}, {13, 11}, {18, 14}, {4, 18}}) + box(4, 13.3, 17.5, 7.7, 3.4) +
                 box(4, 17, 17.5, 4, 0.8) - box(9, 19.3, 3, 3) - box(3, 5.4, 12, 1.2)},
        {"star", star()},
        {"dot", disc(12, 12, 4.5)},
    };
}
// clang-format on

const std::vector<Icon>& icons()
{
    static const std::vector<Icon> drawn = drawIcons();
    return drawn;
}

} // namespace

QStringList symbolIconNames()
{
    QStringList names;
    for (const Icon& icon : icons())
        names << icon.name;
    return names;
}

QPainterPath symbolIconPath(const QString& name, const QRectF& square)
{
    const auto icon = std::ranges::find(icons(), name, &Icon::name);
    if (icon == icons().end())
        return {};
    // A path caches as it is painted, so each caller gets one that shares nothing.
    QPainterPath own;
    own.addPath(icon->shape);
    own.setFillRule(icon->shape.fillRule());
    const qreal scale = square.width() / (side * enlargement);
    return QTransform(scale, 0, 0, scale, square.left(), square.top()).map(own);
}

} // namespace oddsmith

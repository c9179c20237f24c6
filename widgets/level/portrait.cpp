#include "level/portrait.h"

#include "level/level_document.h"
#include "paint/pixels.h"
#include "paint/symbol_painter.h"
#include "tiles/map/render.h"

#include <QCoreApplication>
#include <QPainter>
#include <QPen>

#include <algorithm>
#include <cmath>

namespace oddsmith::level {
namespace {

constexpr int largestSide = 4096;
constexpr int smallestSide = 128;

std::vector<QPainterPath> outlinesOf(const Built& built)
{
    const Playfield& field = built.field;
    std::vector<QRegion> regions(built.rooms.size());
    for (int cell = 0; cell < field.grid.size(); ++cell) {
        if (field.rooms[cell] != noRoom)
            regions[field.rooms[cell]] +=
                QRect(cell % field.grid.width, cell / field.grid.width, 1, 1);
    }
    std::vector<QPainterPath> outlines;
    for (const QRegion& region : regions) {
        QPainterPath path;
        path.addRegion(region);
        outlines.push_back(path.simplified());
    }
    return outlines;
}

} // namespace

Portrait::Portrait(Sample sample)
    : mSample(std::move(sample)), mLevel(&dynamic_cast<const LevelSample&>(*mSample.content)),
      mOutlines(outlinesOf(built()))
{
    mHearts.resize(mOutlines.size(), -bounds().bottomRight());
    for (int cell = 0; cell < field().grid.size(); ++cell) {
        const int room = field().rooms[cell];
        if (room == noRoom)
            continue;
        const QPointF centre = mOutlines[room].controlPointRect().center();
        const QPointF here = areaOf(cell).center();
        if ((here - centre).manhattanLength() < (mHearts[room] - centre).manhattanLength())
            mHearts[room] = here;
    }
    mSizes.push_back(toQImage(tiles::renderMap(built().map, largestSide)));
    while (std::min(mSizes.back().width(), mSizes.back().height()) > smallestSide)
        mSizes.push_back(mSizes.back().scaled(mSizes.back().size() / 2, Qt::IgnoreAspectRatio,
                                              Qt::SmoothTransformation));
    for (const Object& object : field().objects)
        mObjects.push_back(toQImage(level::pictureOf(object, built().map)));
}

QRectF Portrait::bounds() const
{
    return QRect(0, 0, field().grid.width, field().grid.height);
}

QRectF Portrait::areaOf(int cell) const
{
    return QRect(cell % field().grid.width, cell / field().grid.width, 1, 1);
}

int Portrait::cellAt(QPointF point) const
{
    return field().grid.at(static_cast<int>(std::floor(point.x())),
                           static_cast<int>(std::floor(point.y())));
}

int Portrait::roomAt(QPointF point) const
{
    const int cell = cellAt(point);
    return cell == noCell ? noRoom : field().rooms[cell];
}

QTransform Portrait::fittedInto(const QRectF& area) const
{
    const qreal aspect = 1.0 * built().map.tileHeight / built().map.tileWidth;
    const qreal scale = std::max(
        std::min(area.width() / bounds().width(), area.height() / bounds().height() / aspect),
        0.01);
    QTransform placing;
    placing.translate(area.center().x(), area.center().y()).scale(scale, scale * aspect);
    return placing.translate(-bounds().center().x(), -bounds().center().y());
}

const std::string& Portrait::symbolOf(int room) const
{
    return built().mission.mission.nodes[room].symbol;
}

QString Portrait::titleOf(int room) const
{
    return lookOf(built().mission.alphabet, symbolOf(room)).title;
}

QString Portrait::describe(const Object& object) const
{
    switch (object.type) {
    case Object::Type::Start:
        return QCoreApplication::translate("Portrait", "The start");
    case Object::Type::Goal:
        return QCoreApplication::translate("Portrait", "The goal");
    case Object::Type::Inhabitant:
        return asText(built().cast.members[object.member].text);
    default:
        return asText(object.name);
    }
}

const QImage& Portrait::pictureOf(const Object& object) const
{
    return mObjects[object.id - 1];
}

std::vector<const Object*> Portrait::inhabitants() const
{
    std::vector<const Object*> found;
    for (const Object& object : field().objects) {
        if (object.type == Object::Type::Inhabitant)
            found.push_back(&object);
    }
    return found;
}

void Portrait::paintTiles(QPainter& painter) const
{
    const qreal pixels = painter.deviceTransform().mapRect(bounds()).width();
    auto picture = mSizes.begin();
    while (picture + 1 != mSizes.end() && (picture + 1)->width() >= pixels)
        ++picture;
    // Enlarged pixels stay sharp, and reduced ones are averaged.
    painter.setRenderHint(QPainter::SmoothPixmapTransform, pixels < mSizes.front().width());
    painter.drawImage(bounds(), *picture);
}

void Portrait::spotlight(QPainter& painter, int room, const QRectF& cover) const
{
    QPainterPath rest = mOutlines[room];
    rest.addRect(cover);
    painter.fillPath(rest, QColor(8, 10, 20, 140));
    painter.strokePath(mOutlines[room], screenPen(lightColour, 2));
}

QColor Portrait::backdrop() const
{
    return mSizes.back().pixelColor(0, 0);
}

QPen screenPen(const QColor& colour, qreal width)
{
    QPen pen(colour, width, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin);
    pen.setCosmetic(true);
    return pen;
}

} // namespace oddsmith::level

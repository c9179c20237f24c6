#include "generator/space_geometry.h"
#include "paint/space_layers.h"
#include "paint/symbol_icons.h"
#include "paint/symbol_painter.h"

#include <QFontMetricsF>
#include <QPainter>

#include <algorithm>
#include <array>

namespace oddsmith {
namespace {

SymbolLook badge(const QColor& colour, const char* icon)
{
    return {SymbolLook::Shape::Terminal, colour, icon};
}

SymbolLook endBadge(bool isStart)
{
    Symbol symbol;
    symbol.roles.start = isStart;
    symbol.roles.goal = !isStart;
    SymbolLook look = lookOf(symbol);
    look.ringed = false;
    return look;
}

/// Without the names of its parents.
QString shortName(const RegionMap& map, const RegionMap::Region& region)
{
    const std::string prefix = region.parent < 0 ? "/" : map.regions[region.parent].name + '/';
    return QString::fromStdString(
        region.name.substr(region.name.starts_with(prefix) ? prefix.size() : 0));
}

/// Its own, or the one that a mission would show for its name.
QString iconOf(const RegionMap::Region& region, QString name)
{
    if (!region.icon.empty())
        return QString::fromStdString(region.icon);
    name.removeIf([](QChar letter) { return letter.isDigit(); });
    const QString icon = defaultSymbolIcon({name.toStdString()});
    return icon == u"dot" ? QString() : icon;
}

/// Two lines, broken at the space or underscore nearest the middle. With neither, it stays whole.
QString broken(QString name)
{
    qsizetype best = -1;
    for (qsizetype at = 1; at + 1 < name.size(); ++at) {
        if ((name[at] == u' ' || name[at] == u'_') &&
            std::abs(2 * at - name.size()) < std::abs(2 * best - name.size()))
            best = at;
    }
    return best < 0 ? name : name.replace(best, 1, u'\n');
}

class MarkPainter {
public:
    MarkPainter(QPainter& painter, const SpaceView& space, const RegionMap& map, View view,
                const Theme& theme)
        : mPainter(&painter), mSpace(&space), mMap(&map), mTheme(&theme),
          mShowsNames(view != View::Thumbnail), mColours(regionColours(map, theme))
    {
        const qreal least = std::clamp(space.bounds().width() / 55, 3.0, 8.0);
        mRadius = std::clamp(space.cellSize() * (mShowsNames ? 0.24 : 0.33), least, 14.0);
        for (const RegionMap::Door& door : map.doors) {
            if (!door.lock.empty())
                mLocks.emplace_back(space.pointAt(meetingPoint(*map.space, door.from, door.to)),
                                    keyColour(map, door.lock));
        }
    }

    void paint()
    {
        const std::vector<int> owners = innermostRegions(*mMap);
        std::vector<std::vector<SymbolLook>> badges(mMap->regions.size());
        std::vector<bool> isShown(mMap->regions.size());
        for (int index = 0; index < std::ssize(mMap->regions); ++index) {
            const RegionMap::Region& region = mMap->regions[index];
            if (region.cells.empty())
                continue;
            const auto isOwn = [&](int cell) { return owners[cell] == index; };
            isShown[index] = std::ranges::all_of(region.cells, isOwn);
            // What lies in a divided region shows in the part at its heart.
            const int holder =
                isShown[index] ? index : owners[heartCell(*mMap->space, region.cells)];
            addBadges(region, badges[holder]);
        }
        for (int index = 0; index < std::ssize(mMap->regions); ++index) {
            if (isShown[index] || !badges[index].empty())
                paintRegion(index, badges[index]);
        }
        for (const auto& [centre, colour] : mLocks)
            paintBadge(centre, mRadius * 0.92, badge(colour, "lock"));
    }

private:
    struct Label {
        QPointF centre; ///< Of the name and the badges together.
        QString text;
        QFont font;
        QSizeF size = {0, 0};
    };

    void addBadges(const RegionMap::Region& region, std::vector<SymbolLook>& badges) const
    {
        if (region.isStart)
            badges.push_back(endBadge(true));
        if (region.isGoal)
            badges.push_back(endBadge(false));
        for (const std::string& key : region.keys)
            badges.push_back(badge(keyColour(*mMap, key), "key"));
    }

    void paintBadge(QPointF centre, qreal radius, const SymbolLook& look) const
    {
        const qreal rim = radius + std::clamp(radius * 0.14, 0.7, 1.6);
        mPainter->setPen(Qt::NoPen);
        mPainter->setBrush(mTheme->surface);
        mPainter->drawEllipse(centre, rim, rim);
        paintSymbol(*mPainter, centre, radius, look, *mTheme);
    }

    [[nodiscard]] bool isClear(const QRectF& room, const QPainterPath& outline) const
    {
        const QRectF reach = room.adjusted(-mRadius, -mRadius, mRadius, mRadius);
        if (std::ranges::any_of(mLocks,
                                [&](const auto& lock) { return reach.contains(lock.first); }))
            return false;
        return outline.contains(room);
    }

    /// The largest setting of a name that fits near the heart of a region, under a row of badges.
    [[nodiscard]] Label fitted(const QString& name, const QPainterPath& outline, QPointF heart,
                               qreal rowHeight) const
    {
        static constexpr std::array<QPointF, 5> shifts{
            {{0, 0}, {0, -0.5}, {0, 0.5}, {-0.5, 0}, {0.5, 0}}};
        const bool isGraph = mSpace->space().form == Space::Form::Graph;
        const int largest = std::clamp(qRound(mSpace->cellSize() * 0.55), 10, 13);
        for (int pixels = largest; pixels >= 9; --pixels) {
            const QFont font = interfaceFont(pixels, QFont::Medium);
            for (const QString& text : {name, broken(name)}) {
                const QSizeF size = QFontMetricsF(font).size(0, text);
                QRectF room(0, 0, size.width() + 6, size.height() + rowHeight);
                for (const QPointF shift : shifts) {
                    room.moveCenter(heart + shift * mSpace->cellSize());
                    if (isGraph ? size.width() < mSpace->cellSize() * 1.2 : isClear(room, outline))
                        return {room.center(), text, font, size};
                }
            }
        }
        return {heart};
    }

    void paintRegion(int index, const std::vector<SymbolLook>& badges) const
    {
        const RegionMap::Region& region = mMap->regions[index];
        const bool isGraph = mSpace->space().form == Space::Form::Graph;
        const qreal span = mSpace->cellSize() * (isGraph ? 0.6 : std::sqrt(region.cells.size()));
        if (badges.empty() && span < 16)
            return;
        const QString name = shortName(*mMap, region);
        const bool wantsIcon = span >= 16 && (badges.empty() || !region.icon.empty());
        const QString icon = wantsIcon ? iconOf(region, name) : QString();
        const qreal count = static_cast<qreal>(badges.size()) + (icon.isEmpty() ? 0 : 1);
        const qreal rowHeight = count > 0 ? 2 * mRadius + 2 : 0;
        const QPointF heart = mSpace->heartOf(region.cells);
        const Label label = mShowsNames
                                ? fitted(name, mSpace->outlineOf(region.cells), heart, rowHeight)
                                : Label{heart};
        const QColor ink = mix(inkOn(mColours[index]), mColours[index], 0.2);

        const qreal pitch = std::min(2.3 * mRadius, std::max(span / std::max(count, 1.0), mRadius));
        QPointF centre =
            label.centre - QPointF((count - 1) * pitch, isGraph ? 0 : label.size.height()) / 2;
        for (const SymbolLook& look : badges) {
            paintBadge(centre, mRadius, look);
            centre.rx() += pitch;
        }
        const QPointF half = QPointF(mRadius, mRadius) * 0.85;
        mPainter->fillPath(symbolIconPath(icon, {centre - half, centre + half}),
                           mix(ink, mColours[index], 0.2));

        QRectF box(QPointF(), label.size);
        const qreal drop = isGraph ? mSpace->dotRadius() + 2 + box.height() / 2 : rowHeight / 2;
        box.moveCenter(label.centre + QPointF(0, drop));
        if (!label.text.isEmpty())
            paintLabel(label, box, ink, isGraph ? mColours[index] : QColor());
    }

    void paintLabel(const Label& label, const QRectF& box, const QColor& ink,
                    const QColor& backing) const
    {
        if (backing.isValid()) {
            mPainter->setPen(QPen(mTheme->surface, 1));
            mPainter->setBrush(backing);
            mPainter->drawRoundedRect(box.adjusted(-4, 0, 4, 0), 5, 5);
        }
        mPainter->setFont(label.font);
        mPainter->setPen(ink);
        mPainter->drawText(box, Qt::AlignCenter | Qt::TextDontClip, label.text);
    }

    QPainter* mPainter;
    const SpaceView* mSpace;
    const RegionMap* mMap;
    const Theme* mTheme;
    bool mShowsNames;
    std::vector<QColor> mColours;
    std::vector<std::pair<QPointF, QColor>> mLocks;
    qreal mRadius = 0; ///< Of a badge.
};

} // namespace

void paintRegionMarks(QPainter& painter, const SpaceView& space, const RegionMap& map, View view,
                      const Theme& theme)
{
    MarkPainter(painter, space, map, view, theme).paint();
}

} // namespace oddsmith

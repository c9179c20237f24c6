#include "paint/cast_cards.h"

#include "base/hash.h"
#include "paint/sentence.h"

#include <QCoreApplication>
#include <QFontMetricsF>
#include <QPainter>
#include <QStringList>

#include <algorithm>
#include <cmath>
#include <utility>

namespace oddsmith {
namespace {

constexpr std::size_t mostCards = 400;
constexpr std::size_t mostLines = 24;
constexpr qsizetype mostLetters = 1500;
constexpr qreal padding = 10;
constexpr qreal keepWidth = 58;
constexpr qreal headerHeight = 24;
constexpr qreal lineGap = 3;

QFont bodyFont()
{
    return interfaceFont(12);
}

/// Owners come before their parts.
int leadOf(const Cast& cast, int member)
{
    for (auto owner = cast.members[member].owner; owner && *owner < member;
         owner = cast.members[member].owner)
        member = *owner;
    return member;
}

QString someNames(const Cast& cast, int subject, const std::vector<int>& objects)
{
    constexpr std::size_t mostNames = 5;
    QStringList names;
    for (std::size_t at = 0; at < std::min(objects.size(), mostNames); ++at)
        names << (objects[at] == subject ? QCoreApplication::translate("Cast", "themselves")
                                         : QString::fromStdString(cast.members[objects[at]].name));
    if (objects.size() > mostNames)
        names << QCoreApplication::translate("Cast", "%L1 more").arg(objects.size() - mostNames);
    const QString last = names.takeLast();
    return names.isEmpty()
               ? last
               : QCoreApplication::translate("Cast", "%1 and %2").arg(names.join(", "), last);
}

void paintKeepButton(QPainter& painter, const QRectF& button, bool kept, const Theme& theme)
{
    painter.setPen(kept ? theme.accent : theme.border);
    painter.setBrush(kept ? theme.accent : theme.surface);
    painter.drawRoundedRect(button, button.height() / 2, button.height() / 2);
    painter.setFont(interfaceFont(11, QFont::Medium));
    painter.setPen(kept ? theme.onAccent : theme.mutedText);
    painter.drawText(button, Qt::AlignCenter,
                     kept ? QCoreApplication::translate("Cast", "Kept")
                          : QCoreApplication::translate("Cast", "Keep"));
}

} // namespace

QColor colourOf(const Cast::Member& member)
{
    constexpr std::uint64_t hues = 360;
    const std::uint64_t hash = combine(hashText(member.noun), 1);
    return QColor::fromHsl(static_cast<int>(hash % hues), 125, hash / hues % 2 == 0 ? 112 : 150);
}

std::map<std::string, QColor> verbColours(const Cast& cast)
{
    std::map<std::string, QColor> colours;
    for (const Cast::Relation& relation : cast.relations)
        colours.try_emplace(relation.verb);
    int next = 0;
    for (auto& entry : colours) {
        constexpr int yellow = 6; // Too pale for a thin line.
        next += next == yellow ? 1 : 0;
        entry.second = categoryColour(next++);
    }
    return colours;
}

QString titleOf(const Cast::Member& member)
{
    return capitalised(QString::fromStdString(member.name));
}

void paintPortrait(QPainter& painter, QPointF centre, qreal radius, const Cast::Member& member)
{
    const QColor colour = colourOf(member);
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawEllipse(centre, radius, radius);
    if (radius < 7)
        return;
    QString name = titleOf(member);
    if (name.startsWith(u"The "))
        name.remove(0, 4);
    painter.setFont(interfaceFont(qRound(radius * 1.05), QFont::DemiBold));
    painter.setPen(inkOn(colour));
    painter.drawText(
        QRectF(centre - QPointF(radius, radius), QSizeF(2 * radius, 2 * radius)), Qt::AlignCenter,
        name.left(!name.isEmpty() && name.front().isHighSurrogate() ? 2 : 1).toUpper());
}

std::vector<int> leadsOf(const Cast& cast)
{
    std::vector<bool> shown(cast.members.size());
    for (int member = 0; member < std::ssize(cast.members); ++member) {
        if (cast.members[member].printed)
            shown[leadOf(cast, member)] = true;
    }
    std::vector<int> leads;
    for (int member = 0; member < std::ssize(shown); ++member) {
        if (shown[member])
            leads.push_back(member);
    }
    return leads;
}

CastCards::CastCards(const Cast& cast, qreal width) : mCast(&cast), mWidth(width)
{
    for (const int member : leadsOf(cast)) {
        if (mCards.size() < mostCards)
            mCards.push_back({member, {}, 2 * padding + headerHeight});
        else
            ++mLeftOut;
    }
    addLines();
    const QFontMetricsF metrics(bodyFont());
    for (Card& card : mCards) {
        if (card.lines.size() > mostLines) {
            const std::size_t rest = card.lines.size() - mostLines + 1;
            card.lines.resize(mostLines);
            card.lines.back() = {QCoreApplication::translate("Cast", "and %L1 more").arg(rest),
                                 true};
        }
        for (Line& line : card.lines) {
            if (line.text.size() > mostLetters)
                line.text = line.text.left(mostLetters) + u'…';
            const QRectF room(0, 0, width - 2 * padding - line.indent(), 0);
            line.height =
                std::ceil(metrics.boundingRect(room, Qt::TextWordWrap, line.text).height());
            card.height += lineGap + line.height;
        }
    }
}

void CastCards::addLines()
{
    const Cast& cast = *mCast;
    const auto add = [&](int member, Line line) {
        const int lead = leadOf(cast, member);
        const auto card = std::ranges::lower_bound(mCards, lead, {}, &Card::member);
        if (card != mCards.end() && card->member == lead)
            card->lines.push_back(std::move(line));
    };
    for (int index = 0; index < std::ssize(cast.members); ++index) {
        if (const Cast::Member& member = cast.members[index]; member.printed)
            add(index, {QString::fromStdString(member.text), member.owner.has_value()});
    }

    std::map<std::pair<int, std::string>, std::vector<int>> objects;
    for (const Cast::Relation& relation : cast.relations) {
        objects[{relation.subject, relation.verb}].push_back(relation.object);
        if (relation.mutual && relation.subject != relation.object)
            objects[{relation.object, relation.verb}].push_back(relation.subject);
    }
    const std::map<std::string, QColor> colours = verbColours(cast);
    for (const auto& [key, partners] : objects) {
        const Cast::Member& subject = cast.members[key.first];
        const QString text =
            QString::fromStdString(key.second) + u' ' + someNames(cast, key.first, partners);
        add(key.first,
            {subject.owner ? titleOf(subject) + u' ' + text : text, false, colours.at(key.second)});
    }
}

std::vector<QRectF> CastCards::arrange(int columns) const
{
    std::vector<QRectF> frames;
    qreal top = 0;
    for (int first = 0; first < count(); first += columns) {
        const int end = std::min(first + columns, count());
        qreal height = 0;
        for (int card = first; card < end; ++card)
            height = std::max(height, mCards[card].height);
        for (int card = first; card < end; ++card)
            frames.emplace_back((card - first) * (mWidth + gap), top, mWidth, height);
        top += height + gap;
    }
    return frames;
}

QRectF CastCards::keepButton(const QRectF& frame)
{
    return {frame.right() - padding - keepWidth + 0.5, frame.top() + padding + 1.5, keepWidth, 20};
}

void CastCards::paint(QPainter& painter, int index, const QRectF& frame, const Theme& theme,
                      bool offersKeeping) const
{
    const Card& card = mCards[index];
    const Cast::Member& member = mCast->members[card.member];
    painter.setPen(member.kept ? QPen(theme.accent, 1.5)
                               : QPen(mix(theme.border, colourOf(member), 0.2)));
    painter.setBrush(mix(theme.surface, colourOf(member), 0.06));
    painter.drawRoundedRect(frame.adjusted(0.5, 0.5, -0.5, -0.5), 8, 8);

    QRectF row(frame.left() + padding, frame.top() + padding, mWidth - 2 * padding, headerHeight);
    const bool hasButton = offersKeeping || member.kept;
    paintHeader(painter, member, row.adjusted(0, 0, hasButton ? -keepWidth - 6 : 0, 0), theme);
    if (hasButton)
        paintKeepButton(painter, keepButton(frame), member.kept, theme);

    painter.setFont(bodyFont());
    for (const Line& line : card.lines) {
        row = {row.left(), row.bottom() + lineGap, row.width(), line.height};
        if (line.indent() > 0) {
            const qreal radius = line.isPart ? 1.8 : 3.5;
            painter.setPen(Qt::NoPen);
            painter.setBrush(line.isPart ? theme.faintText : line.verb);
            painter.drawEllipse(row.topLeft() + QPointF(4, 8), radius, radius);
        }
        painter.setPen(line.indent() > 0 ? theme.mutedText : theme.text);
        painter.drawText(row.adjusted(line.indent(), 0, 0, lineGap), Qt::TextWordWrap, line.text);
    }
}

void CastCards::paintHeader(QPainter& painter, const Cast::Member& member, const QRectF& row,
                            const Theme& theme)
{
    constexpr qreal radius = 11;
    paintPortrait(painter, {row.left() + radius, row.center().y() - 1}, radius, member);
    QRectF room = row.adjusted(2 * radius + 8, 0, 0, -2);
    const auto write = [&](const QString& text, const QFont& font, const QColor& colour) {
        const QFontMetricsF metrics(font);
        painter.setFont(font);
        painter.setPen(colour);
        painter.drawText(room, Qt::AlignVCenter | Qt::TextSingleLine,
                         metrics.elidedText(text, Qt::ElideRight, room.width()));
        room.setLeft(room.left() + metrics.horizontalAdvance(text) + 7);
    };
    write(titleOf(member), interfaceFont(13, QFont::DemiBold), theme.text);
    const QString noun = QString::fromStdString(member.noun);
    if (room.width() > 36 && !titleOf(member).contains(noun, Qt::CaseInsensitive))
        write(noun, bodyFont(), theme.mutedText);
}

} // namespace oddsmith

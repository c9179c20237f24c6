#include "paint/symbol_painter.h"

#include <array>

namespace oddsmith {
namespace {

struct Suggestion {
    const char* words;
    const char* icon;
    QRgb colour;
};

constexpr Suggestion start{"entrance entry start begin", "door", 0x1a9a6c};
constexpr Suggestion goal{"goal exit end finish victory", "flag", 0x4557d6};
constexpr Suggestion key{"key switch lever", "key", 0xf2bb38};
constexpr Suggestion lock{"lock locked gate", "lock", 0x9c6a12};
constexpr Suggestion nothing{"nothing empty exploration room corridor hall", "dot", 0xaab2c3};

/// The more telling words come first, so that a "secret test" is a secret.
constexpr std::array<Suggestion, 22> suggestions{{
    key,
    lock,
    {"miniboss mini", "skull", 0xd9534a},
    {"boss dragon king", "crown", 0xa3213c},
    {"secret hidden clue spy", "eye", 0x7b5cc9},
    {"trap hazard spikes", "trap", 0xc75a1e},
    {"fight enemy monster combat battle kill ambush", "sword", 0xd9534a},
    {"test challenge trial", "sword", 0xd9622b},
    {"puzzle riddle", "puzzle", 0x7b5cc9},
    {"treasure loot bonus reward chest shop", "chest", 0x14919b},
    {"item gem artefact artifact relic", "gem", 0x2585cf},
    {"heal health rest fountain", "heart", 0xd14d87},
    {"quest lore story letter read", "scroll", 0x8c6d4a},
    {"npc person talk merchant ally", "person", 0x14919b},
    {"stairs ladder shortcut", "stairs", 0x66708a},
    {"guard defend armour armor escort", "shield", 0x4a6fa5},
    {"travel go walk journey", "boot", 0x8c6d4a},
    {"door", "door", 0x66708a},
    {"star checkpoint", "star", 0xe69f00},
    start,
    goal,
    nothing,
}};

QStringList wordsOf(const Symbol& symbol)
{
    QString text = QString::fromStdString(symbol.title.empty() ? symbol.name : symbol.title);
    for (QChar& letter : text)
        letter = letter.isLetterOrNumber() ? letter.toLower() : QChar(' ');
    return text.split(' ', Qt::SkipEmptyParts);
}

bool suggests(const Suggestion& suggestion, const QString& word)
{
    return QString(suggestion.words).split(' ').contains(word);
}

std::optional<Suggestion> suggestionFor(const Symbol& symbol)
{
    const Roles& roles = symbol.roles;
    if (roles.start || roles.goal)
        return roles.start ? start : goal;
    if (roles.key || roles.lock)
        return roles.key ? key : lock;
    const QStringList words = wordsOf(symbol);
    for (const Suggestion& suggestion : suggestions) {
        if (std::ranges::any_of(words,
                                [&](const auto& word) { return suggests(suggestion, word); }))
            return suggestion;
    }
    for (const Suggestion& suggestion : suggestions) {
        if (symbol.icon == suggestion.icon)
            return suggestion;
    }
    return roles.idle ? std::optional(nothing) : std::nullopt;
}

/// The same for the same text, on every run and machine.
QColor colourOfText(const QString& text)
{
    static constexpr std::array<QRgb, 7> colours{0x3d8fd6, 0xa274e0, 0x2fb5a8, 0xe8894a,
                                                 0x7fae3a, 0xe07aa8, 0x6f7fe0};
    std::uint32_t hash = 0;
    for (const QChar letter : text)
        hash = hash * 31 + letter.unicode();
    return colours.at(hash % colours.size());
}

/// A "final key" and a "final lock" share a hue, and a "red key" is red.
QColor keyOrLockColour(const Symbol& symbol, const Suggestion& suggestion)
{
    QStringList words = wordsOf(symbol);
    const auto named = words.removeIf(
        [](const QString& word) { return suggests(key, word) || suggests(lock, word); });
    if (named == 0 || words.isEmpty())
        return suggestion.colour;
    const QString& kind = words.front();
    const QColor hue =
        QColor::isValidColorName(kind) ? mix(QColor(kind), Qt::gray, 0.3) : colourOfText(kind);
    return suggestion.colour == key.colour ? mix(hue, Qt::white, 0.25) : mix(hue, Qt::black, 0.3);
}

} // namespace

QColor defaultSymbolColour(const Symbol& symbol)
{
    const auto suggestion = symbol.terminal ? suggestionFor(symbol) : std::nullopt;
    if (!suggestion)
        return colourOfText(QString::fromStdString(symbol.name));
    if (suggestion->colour == key.colour || suggestion->colour == lock.colour)
        return keyOrLockColour(symbol, *suggestion);
    return suggestion->colour;
}

QString defaultSymbolIcon(const Symbol& symbol)
{
    const auto suggestion = symbol.terminal ? suggestionFor(symbol) : std::nullopt;
    return suggestion ? QString(suggestion->icon) : QString();
}

QColor markColour(const QString& mark)
{
    // Marks are mostly small numbers, which must all differ.
    const int number = mark.toInt();
    return number > 0 ? categoryColour((number - 1) % 27) : colourOfText(mark);
}

} // namespace oddsmith

#pragma once

#include "paint/words.h"

#include <QString>

namespace oddsmith {

inline QString capitalised(const QString& text)
{
    return text.left(1).toUpper() + text.mid(1);
}

/// A message of the engine's that stands by itself, and so starts with a capital.
inline QString sentenceOf(const Phrase& message)
{
    return capitalised(translated(message));
}

/// The same with a full stop, for where more text follows.
inline QString fullSentenceOf(const Phrase& message)
{
    const QString text = sentenceOf(message);
    if (text.isEmpty() || QStringView(u".?!。？").contains(text.back()))
        return text;
    return text + (QChar::script(text.back().unicode()) == QChar::Script_Hiragana ? u'。' : u'.');
}

} // namespace oddsmith

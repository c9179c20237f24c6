#include "common/text_change.h"

#include <algorithm>

namespace oddsmith {

TextChange TextChange::between(const QString& before, const QString& after, int latestStart)
{
    const qsizetype shorter = std::min(before.size(), after.size());
    qsizetype head = 0;
    while (head < shorter && head < latestStart && before[head] == after[head])
        ++head;
    if (head > 0 && before[head - 1].isHighSurrogate())
        --head;

    qsizetype tail = 0;
    while (head + tail < shorter &&
           before[before.size() - 1 - tail] == after[after.size() - 1 - tail])
        ++tail;
    if (tail > 0 && before[before.size() - tail].isLowSurrogate())
        --tail;

    return {static_cast<int>(head), before.mid(head, before.size() - head - tail),
            after.mid(head, after.size() - head - tail)};
}

QString TextChange::appliedTo(QString text) const
{
    text.replace(position, removed.size(), inserted);
    return text;
}

} // namespace oddsmith

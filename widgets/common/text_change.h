#pragma once

#include <QString>

#include <limits>

namespace oddsmith {

/// One stretch of a text replaced by another. Positions count UTF-16 units.
struct TextChange {
    int position = 0;
    QString removed;
    QString inserted;

    /// The smallest change from one text to the other that starts no later than `latestStart`.
    /// The limit settles which of several equal letters was typed.
    static TextChange between(const QString& before, const QString& after,
                              int latestStart = std::numeric_limits<int>::max());

    [[nodiscard]] bool isEmpty() const { return removed == inserted; }
    /// Where the inserted text ends.
    [[nodiscard]] int end() const { return position + static_cast<int>(inserted.size()); }
    [[nodiscard]] TextChange inverse() const { return {position, inserted, removed}; }
    [[nodiscard]] QString appliedTo(QString text) const;
};

} // namespace oddsmith

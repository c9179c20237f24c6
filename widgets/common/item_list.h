#pragma once

#include <QListWidget>

#include <optional>
#include <vector>

namespace oddsmith {

/// A list whose rows have a title, a quiet note at the right and perhaps a bar beneath.
class ItemList : public QListWidget {
public:
    struct Row {
        QString title;
        QString note;
        QIcon icon;
        QString toolTip;
        std::optional<double> bar; ///< From 0 to 1.
        bool muted = false;
    };
    static constexpr int noteRole = Qt::UserRole;

    explicit ItemList(const QString& name);

    /// Keeps the current row as far as it can, and emits nothing.
    void setRows(const std::vector<Row>& rows);

    [[nodiscard]] QSize sizeHint() const override { return {168, 120}; }
};

} // namespace oddsmith

#pragma once

#include "generator/mission.h"

#include <QListWidget>

namespace oddsmith {

/// A drag of a symbol. The data is the symbol's name in UTF-8.
inline constexpr auto symbolMimeType = "application/x-oddsmith-symbol";

/// The symbols of an alphabet, to be dragged onto any MissionCanvas.
class SymbolPalette : public QListWidget {
    Q_OBJECT

public:
    explicit SymbolPalette(QWidget* parent = nullptr);

    void setAlphabet(const Alphabet& alphabet);
    /// Whether `*` comes first. It does not at first.
    void setAnySymbolOffered(bool offered);
    /// Vertical, as at first, is a column of badges and titles. Horizontal is a strip of badges
    /// and short names, which wraps and is as tall as it needs to be.
    void setOrientation(Qt::Orientation orientation);

    [[nodiscard]] QSize sizeHint() const override;
    [[nodiscard]] QSize minimumSizeHint() const override;

signals:
    /// By a double click or Enter. It suits MissionCanvas::addNode().
    void symbolChosen(const QString& name);

protected:
    [[nodiscard]] QStringList mimeTypes() const override;
    [[nodiscard]] QMimeData* mimeData(const QList<QListWidgetItem*>& items) const override;
    void startDrag(Qt::DropActions actions) override;
    void changeEvent(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void refill();
    void fitStrip();

    Alphabet mAlphabet;
    bool mOffersAny = false;
    Qt::Orientation mOrientation = Qt::Vertical;
};

} // namespace oddsmith

#pragma once

#include <QSplitter>

namespace oddsmith {

/// Stacks cards, or sets them side by side where it is wide, and can veil them.
class CardSplitter : public QWidget {
public:
    /// Two of the three show at a time: the odds and the gallery, or the gallery and the heatmap.
    CardSplitter(QWidget* odds, QWidget* gallery, QWidget* heatmap);

    void showOdds(bool shown);
    /// A translucent colour over the cards, which still take input. Transparent, for none.
    void setVeil(const QColor& colour);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    QSplitter* mSplitter;
    QWidget* mVeil;
};

} // namespace oddsmith

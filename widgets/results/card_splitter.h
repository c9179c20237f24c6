#pragma once

#include <QSplitter>

namespace oddsmith {

/// Stacks cards, or sets them side by side where it is wide, and can veil them.
class CardSplitter : public QWidget {
public:
    /// Two of the three show at a time: the odds and the gallery, or the gallery and the heatmap.
    CardSplitter(QWidget* odds, QWidget* gallery, QWidget* heatmap);

    void showOdds(bool shown);
    /// An enlarged sample needs more room than a row of thumbnails.
    void setSampleEnlarged(bool enlarged);
    /// A translucent colour over the cards, which still take input. Transparent, for none.
    void setVeil(const QColor& colour);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    [[nodiscard]] bool showsOdds() const;
    void shareRoom();

    QSplitter* mSplitter;
    QWidget* mVeil;
    bool mSampleEnlarged = false;
};

} // namespace oddsmith

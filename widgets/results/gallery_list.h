#pragma once

#include "results/gallery_model.h"
#include "results/thumbnails.h"

#include <QListView>

namespace oddsmith {

/// Thumbnails in even columns that fill the width.
class GalleryList : public QListView {
    Q_OBJECT

public:
    explicit GalleryList(GalleryModel& model);

    void setTheme(const Theme& theme);
    /// Tiles come as near to this side as whole columns allow.
    void setTileSide(int side);
    void forgetPictures() { mThumbnails.clear(); }

    /// Where a click stars a sample, in the viewport.
    [[nodiscard]] QRect starRect(int row) const;

signals:
    void starToggled(int row);
    void opened(int row);
    void zoomRequested(int steps);

protected:
    void resizeEvent(QResizeEvent* event) override;
    void scrollContentsBy(int dx, int dy) override;
    void updateGeometries() override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    class Delegate;

    void fitTiles();
    void paintStarButton(QPainter& painter, int row, bool inviting) const;
    void paintTile(QPainter& painter, const QStyleOptionViewItem& option, int row);

    GalleryModel* mModel;
    Theme mTheme = Theme::light();
    int mTileSide = 100;
    int mWheelAngle = 0;
    bool mOnStar = false; ///< The mouse button went down on a star.
    Thumbnails mThumbnails;
};

} // namespace oddsmith

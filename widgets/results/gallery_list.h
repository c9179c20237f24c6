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

signals:
    void opened(int row);
    void zoomRequested(int steps);

protected:
    void resizeEvent(QResizeEvent* event) override;
    void scrollContentsBy(int dx, int dy) override;
    void updateGeometries() override;
    void keyPressEvent(QKeyEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    class Delegate;

    void fitTiles();
    void paintTile(QPainter& painter, const QStyleOptionViewItem& option, int row);

    GalleryModel* mModel;
    Theme mTheme = Theme::light();
    int mTileSide = 100;
    int mWheelAngle = 0;
    Thumbnails mThumbnails;
};

} // namespace oddsmith

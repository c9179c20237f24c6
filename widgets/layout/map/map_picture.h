#pragma once

#include "layout/workbench.h"
#include "paint/space_view.h"
#include "paint/theme.h"

#include <QPixmap>

class QWidget;

namespace oddsmith::layout {

/// The shown map, or else the bare space, under the terrain as it is painted now. It is drawn again
/// only when it would differ.
class MapPicture {
public:
    const QPixmap& of(const Workbench& bench, const SpaceView& view, const QWidget& canvas);

private:
    struct Key {
        MapPointer map;
        std::shared_ptr<const Space> space;
        std::vector<Property> properties;
        QRectF bounds;
        QSize pixels;
        const Theme* theme = nullptr;

        bool operator==(const Key&) const = default;
    };

    Key mKey;
    QPixmap mPixmap;
};

} // namespace oddsmith::layout

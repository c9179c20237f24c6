#include "common/icons.h"

#include "common/appearance.h"

#include <QFile>
#include <QIconEngine>
#include <QPainter>
#include <QPixmapCache>
#include <QSvgRenderer>

namespace oddsmith {
namespace {

class TintedIconEngine : public QIconEngine {
public:
    TintedIconEngine(QString name, ThemeColour colour) : mName(std::move(name)), mColour(colour) {}

    [[nodiscard]] QIconEngine* clone() const override
    {
        return new TintedIconEngine(mName, mColour);
    }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State state) override
    {
        const QSize pixels = rect.size() * painter->device()->devicePixelRatioF();
        painter->drawPixmap(rect, pixmap(pixels, mode, state));
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State /*state*/) override
    {
        const QString tint = colourFor(mode).name();
        const QString key = QStringLiteral("icon %1 %2 %3x%4")
                                .arg(mName, tint)
                                .arg(size.width())
                                .arg(size.height());
        QPixmap picture;
        if (!QPixmapCache::find(key, &picture)) {
            picture = render(size, tint);
            QPixmapCache::insert(key, picture);
        }
        return picture;
    }

private:
    [[nodiscard]] QColor colourFor(QIcon::Mode mode) const
    {
        return mode == QIcon::Disabled ? currentTheme().faintText : currentTheme().*mColour;
    }

    [[nodiscard]] QPixmap render(const QSize& size, const QString& tint) const
    {
        QPixmap picture(size);
        picture.fill(Qt::transparent);
        QFile file(QStringLiteral(":/icons/%1.svg").arg(mName));
        if (!size.isEmpty() && file.open(QIODevice::ReadOnly)) {
            QPainter painter(&picture);
            QSvgRenderer drawing(file.readAll().replace("currentColor", tint.toLatin1()));
            drawing.setAspectRatioMode(Qt::KeepAspectRatio);
            drawing.render(&painter);
        }
        return picture;
    }

    QString mName;
    ThemeColour mColour;
};

} // namespace

QIcon drawnIcon(const QString& name, ThemeColour colour)
{
    return QIcon(new TintedIconEngine(name, colour));
}

} // namespace oddsmith

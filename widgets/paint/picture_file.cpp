#include "paint/picture_file.h"

#include "base/diagnostic.h"
#include "base/files.h"
#include "base/markup.h"

#include <QBuffer>
#include <QImage>
#include <QPdfWriter>
#include <QSvgGenerator>

namespace oddsmith {
namespace {

using Paint = std::function<void(QPaintDevice&)>;

constexpr int pointsPerInch = 72;

bool writePng(QIODevice& output, QSize size, const Paint& paint)
{
    constexpr qint64 mostDoubledArea = 4'500'000;
    const int ratio = qint64{size.width()} * size.height() <= mostDoubledArea ? 2 : 1;
    QImage image(size * ratio, QImage::Format_RGB32);
    if (image.isNull())
        return false;
    image.setDevicePixelRatio(ratio);
    image.fill(Qt::white);
    paint(image);
    return image.save(&output, "PNG");
}

void writeSvg(QIODevice& output, QSize size, const Paint& paint)
{
    QSvgGenerator svg;
    svg.setOutputDevice(&output);
    svg.setSize(size);
    svg.setViewBox(QRect(QPoint(), size));
    svg.setResolution(pointsPerInch);
    svg.setTitle(QStringLiteral("Oddsmith"));
    paint(svg);
}

void writePdf(QIODevice& output, QSize size, const Paint& paint)
{
    QPdfWriter pdf(&output);
    pdf.setCreator(QStringLiteral("Oddsmith"));
    pdf.setResolution(pointsPerInch);
    pdf.setPageSize(QPageSize(size, QString(), QPageSize::ExactMatch));
    pdf.setPageMargins({});
    paint(pdf);
}

} // namespace

std::string extensionOf(const std::filesystem::path& path)
{
    return QString::fromStdString(path.extension().string()).toLower().toStdString();
}

std::optional<PictureFormat> pictureFormatOf(const std::filesystem::path& path)
{
    const std::string extension = extensionOf(path);
    if (extension == ".png")
        return PictureFormat::Png;
    if (extension == ".svg")
        return PictureFormat::Svg;
    if (extension == ".pdf")
        return PictureFormat::Pdf;
    return std::nullopt;
}

void savePicture(const std::filesystem::path& path, QSize size, const Paint& paint)
{
    const auto format = pictureFormatOf(path);
    if (!format)
        throw Failure(Ending::Usage, {path.string()},
                      phrase("the name of a picture must end in .png, .svg or .pdf"));

    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    if (format == PictureFormat::Svg)
        writeSvg(buffer, size, paint);
    else if (format == PictureFormat::Pdf)
        writePdf(buffer, size, paint);
    else if (!writePng(buffer, size, paint))
        throw Failure(Ending::OutOfBudget, {path.string()},
                      phrase("the picture is too big for a PNG file; try .svg or .pdf"));
    const std::string bytes = buffer.data().toStdString();
    saveFile(path, format == PictureFormat::Svg ? withoutXmlBarred(bytes) : bytes);
}

} // namespace oddsmith

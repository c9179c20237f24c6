#pragma once

#include "common/folders.h"
#include "common/value_document.h"

namespace oddsmith {

/// A document that names other files, as filesNamedBy(Value&) lists them. While it is open those
/// paths are absolute, so that no undo or Save As can lose them. Its file has them relative.
template <typename Value, Value (*read)(const Source&), std::string (*write)(const Value&)>
class AnchoredDocument : public ValueDocument<Value> {
public:
    /// Throws the Failure of a source that cannot be read.
    explicit AnchoredDocument(const Source& source)
        : ValueDocument<Value>(source, {readAnchored, write}), mFirstPath(pathOf(source))
    {
    }

    [[nodiscard]] QString textAt(const QString& path) const override
    {
        Value saved = this->value();
        for (std::string* file : filesNamedBy(saved))
            *file = relative(*file, path).toStdString();
        return QString::fromStdString(write(saved));
    }

    /// Its file, or else the one that it is a copy of.
    [[nodiscard]] QString home() const
    {
        return this->filePath().isEmpty() ? mFirstPath : this->filePath();
    }

    /// A path that it holds, as the designer reads it.
    [[nodiscard]] QString shownPath(const std::string& file) const
    {
        return file.empty() ? QString() : relative(file, home());
    }

    /// A path that the designer typed, as it is held.
    [[nodiscard]] std::string heldPath(const QString& typed) const
    {
        return typed.isEmpty() ? std::string() : absolute(typed, home());
    }

private:
    static QString pathOf(const Source& source)
    {
        return QString::fromStdU16String(source.path.u16string());
    }

    static std::string absolute(QString file, const QString& owner)
    {
        file.replace(u'\\', u'/');
        return QDir::cleanPath(realFolderOf(owner).absoluteFilePath(file)).toStdString();
    }

    static QString relative(const std::string& file, const QString& owner)
    {
        return realFolderOf(owner).relativeFilePath(QString::fromStdString(file));
    }

    static Value readAnchored(const Source& source)
    {
        Value opened = read(source);
        for (std::string* file : filesNamedBy(opened))
            *file = absolute(QString::fromStdString(*file), pathOf(source));
        return opened;
    }

    QString mFirstPath;
};

} // namespace oddsmith

#pragma once

#include "base/provenance.h"

#include <cstdint>
#include <initializer_list>
#include <limits>
#include <memory>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace oddsmith {

/// A JSON value that knows its place. Asking it for the wrong type throws a Failure at that place.
class Json {
public:
    enum class Type { Null, Flag, Number, Text, Array, Object };
    using Array = std::vector<Json>;
    using Member = std::pair<std::string, Json>;

    Json() = default;
    Json(bool flag);
    Json(int number);
    Json(double number);
    Json(std::string text);
    Json(const char* text);
    Json(Array items);
    static Json object(std::initializer_list<Member> members = {});

    /// Throws a Failure at the first fault. The text starts on `firstLine` of the file.
    static Json parse(std::string_view text, const std::string& file, int firstLine = 1);

    [[nodiscard]] Type type() const { return mType; }
    [[nodiscard]] Place place() const;
    [[noreturn]] void fail(Phrase message) const;

    [[nodiscard]] bool flag() const;
    [[nodiscard]] double number() const;
    [[nodiscard]] int whole(int least = 0, int most = std::numeric_limits<int>::max()) const;
    [[nodiscard]] const std::string& text() const;
    /// Text, or a number as it was spelled.
    [[nodiscard]] const std::string& name() const;
    /// The position of this text among those allowed.
    [[nodiscard]] std::size_t oneOf(const std::vector<std::string>& allowed) const;
    [[nodiscard]] const Array& items() const;
    [[nodiscard]] const std::vector<std::string>& keys() const;

    /// Null if the field is absent or null.
    [[nodiscard]] const Json* find(std::string_view key) const;
    [[nodiscard]] const Json& at(std::string_view key) const;
    /// These give an absent field a default.
    [[nodiscard]] bool flagAt(std::string_view key, bool absent) const;
    [[nodiscard]] double numberAt(std::string_view key, double absent) const;
    [[nodiscard]] std::string textAt(std::string_view key) const;
    [[nodiscard]] const Array& itemsAt(std::string_view key) const;

    void set(std::string key, Json value);

    [[nodiscard]] Provenance provenance(std::initializer_list<std::string_view> knownKeys) const;
    /// This object with the unknown fields put back.
    [[nodiscard]] Json with(const Provenance& provenance) &&;

    [[nodiscard]] std::string compact() const;
    /// For files: indented, with whatever fits on one line kept there, and a final line break.
    [[nodiscard]] std::string pretty() const;

private:
    class Builder;
    class Printer;

    void expect(Type wanted) const;

    Type mType = Type::Null;
    std::string mText; ///< Also the spelling of a number or a flag.
    std::vector<std::string> mKeys;
    Array mItems; ///< Also the values of an object.
    std::shared_ptr<const std::string> mFile;
    int mLine = 0;
    int mColumn = 0;
    int mLength = 0;
};

/// An array of what a function makes of each item.
template <typename Items, typename Write>
Json jsonArray(const Items& items, Write write)
{
    Json::Array array;
    for (const auto& item : items)
        array.emplace_back(write(item));
    return array;
}

/// What a function makes of each item of an array.
template <typename Read>
auto readEach(const Json::Array& items, Read read)
{
    std::vector<decltype(read(Json()))> values;
    values.reserve(items.size());
    for (const Json& item : items)
        values.push_back(read(item));
    return values;
}

/// Checks the "kind" and "format" that open each of our files.
void checkHeader(const Json& root, std::string_view kind, int newestFormat);

/// Appends the text in quotes, escaped for JSON.
void appendJsonString(std::string& out, std::string_view text);

} // namespace oddsmith

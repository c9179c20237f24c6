#include "base/json.h"

#include "base/spelling.h"

#include <algorithm>
#include <cmath>

namespace oddsmith {
namespace {

Phrase describe(Json::Type type)
{
    switch (type) {
    case Json::Type::Flag:
        return phrase("true or false");
    case Json::Type::Number:
        return phrase("a number");
    case Json::Type::Text:
        return phrase("text in quotes");
    case Json::Type::Array:
        return phrase("a list in [ ]");
    case Json::Type::Object:
        return phrase("an object in { }");
    default:
        return phrase("null");
    }
}

} // namespace

Json::Json(bool flag) : mType(Type::Flag), mText(flag ? "true" : "false") {}
Json::Json(int number) : mType(Type::Number), mText(std::to_string(number)) {}
Json::Json(double number)
    : mType(std::isfinite(number) ? Type::Number : Type::Null), mText(formatNumber(number))
{
}
Json::Json(std::string text) : mType(Type::Text), mText(std::move(text)) {}
Json::Json(const char* text) : Json(std::string(text)) {}
Json::Json(Array items) : mType(Type::Array), mItems(std::move(items)) {}

Json Json::object(std::initializer_list<Member> members)
{
    Json result;
    result.mType = Type::Object;
    for (const auto& [key, value] : members)
        result.set(key, value);
    return result;
}

Place Json::place() const
{
    return {mFile ? *mFile : std::string(), mLine, mColumn, mLength};
}

void Json::fail(Phrase message) const
{
    throw Failure(Ending::Fault, place(), std::move(message));
}

void Json::expect(Type wanted) const
{
    if (mType != wanted)
        fail(phrase("this should be %1, not %2", describe(wanted), describe(mType)));
}

bool Json::flag() const
{
    expect(Type::Flag);
    return mText == "true";
}

double Json::number() const
{
    expect(Type::Number);
    return parseNumber(mText).value_or(0);
}

int Json::whole(int least, int most) const
{
    const double value = number();
    if (value == std::trunc(value) && value >= least && value <= most)
        return static_cast<int>(value);
    fail(phrase("this should be a whole number from %1 to %2", least, most));
}

const std::string& Json::text() const
{
    expect(Type::Text);
    return mText;
}

const std::string& Json::name() const
{
    return mType == Type::Number ? mText : text();
}

std::size_t Json::oneOf(const std::vector<std::string>& allowed) const
{
    const auto found = std::ranges::find(allowed, text());
    if (found != allowed.end())
        return static_cast<std::size_t>(found - allowed.begin());
    std::string list;
    for (const std::string& each : allowed)
        list += (list.empty() ? "" : ", ") + each;
    fail(phrase("'%1' is not one of %2", mText, list));
}

const Json::Array& Json::items() const
{
    expect(Type::Array);
    return mItems;
}

const std::vector<std::string>& Json::keys() const
{
    expect(Type::Object);
    return mKeys;
}

const Json* Json::find(std::string_view key) const
{
    const auto found = std::ranges::find(keys(), key);
    if (found == mKeys.end())
        return nullptr;
    const Json& value = mItems[found - mKeys.begin()];
    return value.mType == Type::Null ? nullptr : &value;
}

const Json& Json::at(std::string_view key) const
{
    if (const Json* value = find(key))
        return *value;
    if (const auto near = nearestName(key, mKeys); near && *near != key)
        fail(phrase("\"%1\" is missing here; is \"%2\" a slip for it?", key, *near));
    fail(phrase("\"%1\" is missing here", key));
}

bool Json::flagAt(std::string_view key, bool absent) const
{
    const Json* value = find(key);
    return value != nullptr ? value->flag() : absent;
}

double Json::numberAt(std::string_view key, double absent) const
{
    const Json* value = find(key);
    return value != nullptr ? value->number() : absent;
}

std::string Json::textAt(std::string_view key) const
{
    const Json* value = find(key);
    return value != nullptr ? value->name() : std::string();
}

const Json::Array& Json::itemsAt(std::string_view key) const
{
    static const Array none;
    const Json* value = find(key);
    return value != nullptr ? value->items() : none;
}

void Json::set(std::string key, Json value)
{
    const auto found = std::ranges::find(keys(), key);
    if (found != mKeys.end()) {
        mItems[found - mKeys.begin()] = std::move(value);
        return;
    }
    mKeys.push_back(std::move(key));
    mItems.push_back(std::move(value));
}

Provenance Json::provenance(std::initializer_list<std::string_view> knownKeys) const
{
    Json unknown = object();
    for (std::size_t i = 0; i < keys().size(); ++i) {
        if (std::ranges::count(knownKeys, mKeys[i]) == 0) {
            unknown.mKeys.push_back(mKeys[i]);
            unknown.mItems.push_back(mItems[i]);
        }
    }
    return {place(), unknown.mKeys.empty() ? std::string() : unknown.compact()};
}

Json Json::with(const Provenance& provenance) &&
{
    if (!provenance.unknownFields.empty()) {
        Json unknown = parse(provenance.unknownFields, provenance.place.file);
        for (std::size_t i = 0; i < unknown.mKeys.size(); ++i) {
            if (find(unknown.mKeys[i]) == nullptr)
                set(unknown.mKeys[i], std::move(unknown.mItems[i]));
        }
    }
    return std::move(*this);
}

void checkHeader(const Json& root, std::string_view kind, int newestFormat)
{
    const Json& stated = root.at("kind");
    if (stated.text() != kind)
        stated.fail(
            phrase("this file is of the kind '%1', where '%2' is needed", stated.text(), kind));
    const Json& format = root.at("format");
    if (format.whole(1) > newestFormat)
        format.fail(phrase("this file has format %1, from a newer Oddsmith; this one reads up to "
                           "format %2",
                           format.whole(), newestFormat));
}

} // namespace oddsmith

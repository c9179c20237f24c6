#include "base/json.h"
#include "base/spelling.h"
#include "base/unicode.h"

#include <nlohmann/json.hpp>

#include <algorithm>
#include <set>
#include <sstream>

namespace oddsmith {
namespace {

constexpr std::size_t deepestNesting = 200;
/// Each takes over a hundred bytes, since it knows its place.
constexpr std::ptrdiff_t mostValues = 4'000'000;

Phrase describeFault(std::string_view libraryMessage, bool atEnd)
{
    const auto says = [&](std::string_view words) {
        return libraryMessage.find(words) != std::string_view::npos;
    };
    if (atEnd)
        return phrase("the JSON ends too soon; the file may be cut short");
    if (says("(HT)"))
        return phrase("this text has a tab in it; write \\t instead");
    if (says("invalid string"))
        return phrase("this text lacks its closing quote, or has a wrong backslash in it");
    if (says("number overflow") || says("invalid number"))
        return phrase("this number cannot be read");
    if (says("expected end of input"))
        return phrase("the JSON has ended before this; a bracket may be closed too soon");
    if (says("expected ':'"))
        return phrase("a colon is missing before this");
    if (says("unexpected '}'; expected string") || says("unexpected ']'; expected '['"))
        return phrase("a list or an object cannot end in a comma");
    if (says("invalid literal") || says("expected string"))
        return phrase("this is not JSON; names and text go in straight double quotes");
    if (says("expected '}'") || says("expected ']'"))
        return phrase("a comma or a closing bracket is missing before this");
    return phrase("a value is missing before this");
}

} // namespace

/// Builds values from the library's events. It says nothing of places, so each token is found
/// between the end of the last one and the point up to which the stream has been read.
class Json::Builder : public nlohmann::json_sax<nlohmann::json> {
public:
    Builder(std::string_view text, const std::string& file, int firstLine)
        : mText(withPlainSpaces(text)), mStream(mText),
          mFile(std::make_shared<const std::string>(file)), mLine(firstLine)
    {
    }

    Json build()
    {
        nlohmann::json::sax_parse(mStream, this);
        return std::move(mResult);
    }

    bool null() override { return add(located({})); }
    bool boolean(bool value) override { return add(located(value)); }
    bool number_integer(number_integer_t /*value*/) override { return addNumber(); }
    bool number_unsigned(number_unsigned_t /*value*/) override { return addNumber(); }
    bool number_float(number_float_t /*value*/, const string_t& /*text*/) override
    {
        return addNumber();
    }
    bool string(string_t& value) override { return add(located(value)); }
    bool binary(binary_t& /*value*/) override { return false; }
    bool start_object(std::size_t /*size*/) override { return open(object()); }
    bool start_array(std::size_t /*size*/) override { return open(Array()); }
    bool end_object() override { return close(); }
    bool end_array() override { return close(); }

    bool key(string_t& value) override
    {
        const Json name = located(value);
        if (!mOpen.back().keys.insert(value).second)
            name.fail(phrase("\"%1\" is given twice here", value));
        mOpen.back().value.mKeys.push_back(value);
        return true;
    }

    bool parse_error(std::size_t /*position*/, const std::string& /*token*/,
                     const nlohmann::json::exception& error) override
    {
        const Json token = located({});
        token.fail(describeFault(error.what(), mStart == mText.size()));
    }

private:
    struct Open {
        Json value;
        std::set<std::string> keys;
    };

    Json located(Json value)
    {
        const std::size_t start =
            std::min(mText.find_first_not_of(" \t\r\n,:", mEnd), mText.size());
        for (; mStart < start; ++mStart) {
            const bool continuesLetter = (static_cast<unsigned char>(mText[mStart]) >> 6U) == 2;
            mLine += mText[mStart] == '\n' ? 1 : 0;
            mColumn = mText[mStart] == '\n' ? 1 : mColumn + (continuesLetter ? 0 : 1);
        }
        const auto read = mStream.rdbuf()->pubseekoff(0, std::ios::cur, std::ios::in);
        mEnd = std::max(static_cast<std::size_t>(read), start);
        value.mFile = mFile;
        value.mLine = mLine;
        value.mColumn = mColumn;
        const std::string_view token = std::string_view(mText).substr(start, mEnd - start);
        value.mLength = static_cast<int>(countLetters(token.substr(0, token.find('\n'))));
        return value;
    }

    /// The stream has been read one letter past a number.
    bool addNumber()
    {
        Json value = located(0);
        mEnd = std::min(mText.find_first_not_of("+-.0123456789eE", mStart), mText.size());
        value.mText = mText.substr(mStart, mEnd - mStart);
        value.mLength = static_cast<int>(value.mText.size());
        return add(std::move(value));
    }

    bool add(Json value)
    {
        if (mOpen.empty())
            mResult = std::move(value);
        else
            mOpen.back().value.mItems.push_back(std::move(value));
        return true;
    }

    bool open(Json container)
    {
        mOpen.push_back({located(std::move(container)), {}});
        if (mOpen.size() > deepestNesting)
            mOpen.back().value.fail(phrase("this is nested more than %1 deep", deepestNesting));
        return true;
    }

    bool close()
    {
        located({});
        Json value = std::move(mOpen.back().value);
        mOpen.pop_back();
        return add(std::move(value));
    }

    std::string mText;
    std::istringstream mStream;
    std::shared_ptr<const std::string> mFile;
    std::vector<Open> mOpen;
    Json mResult;
    std::size_t mStart = 0; ///< Of the last token, which is at mLine and mColumn.
    std::size_t mEnd = 0;
    int mLine;
    int mColumn = 1;
};

Json Json::parse(std::string_view text, const std::string& file, int firstLine)
{
    if (std::ranges::count(text, ',') >= mostValues)
        throw Failure(
            Ending::Fault, {file, firstLine},
            phrase("JSON can hold %1 values at most; a map as large as that can be a .tmx file",
                   mostValues));
    return Builder(text, file, firstLine).build();
}

} // namespace oddsmith

#include "base/json.h"

#include <algorithm>

namespace oddsmith {

void appendJsonString(std::string& out, std::string_view text)
{
    constexpr std::string_view digits = "0123456789abcdef";
    const auto needsEscape = [](unsigned char code) {
        return code < ' ' || code == '"' || code == '\\';
    };
    const auto plain =
        static_cast<std::size_t>(std::ranges::find_if(text, needsEscape) - text.begin());
    out += '"';
    out += text.substr(0, plain);
    for (const char letter : text.substr(plain)) {
        const auto code = static_cast<unsigned char>(letter);
        if (letter == '"' || letter == '\\')
            out += {'\\', letter};
        else if (letter == '\n')
            out += "\\n";
        else if (code < ' ')
            out += {'\\', 'u', '0', '0', digits[code / 16], digits[code % 16]};
        else
            out += letter;
    }
    out += '"';
}

class Json::Printer {
public:
    std::string out;

    /// Gives up once the text is longer than `limit`.
    void onOneLine(const Json& value, std::string_view gap, std::size_t limit = std::string::npos)
    {
        if (!isContainer(value))
            return scalar(value);
        out += brackets(value).front();
        for (std::size_t i = 0; i < value.mItems.size() && out.size() <= limit; ++i) {
            if (i > 0)
                out.append(",").append(gap);
            key(value, i, gap);
            onOneLine(value.mItems[i], gap, limit);
        }
        out += brackets(value).back();
    }

    void indented(const Json& value, std::size_t depth)
    {
        const std::size_t start = out.size();
        const std::size_t limit = mLineStart + width;
        onOneLine(value, " ", limit);
        if (value.mItems.empty() || (depth > 0 && out.size() <= limit))
            return;
        out.resize(start);
        out += brackets(value).front();
        for (std::size_t i = 0; i < value.mItems.size(); ++i) {
            if (i > 0)
                out += ',';
            // Long lists of numbers fill their lines.
            const bool fills = value.mType == Type::Array && value.mItems[i].mType == Type::Number;
            if (i > 0 && fills && out.size() + value.mItems[i].mText.size() < mLineStart + width)
                out += ' ';
            else
                newLine(depth + 1);
            key(value, i, " ");
            indented(value.mItems[i], depth + 1);
        }
        newLine(depth);
        out += brackets(value).back();
    }

private:
    static constexpr std::size_t width = 98;

    static bool isContainer(const Json& value)
    {
        return value.mType == Type::Array || value.mType == Type::Object;
    }

    static std::string_view brackets(const Json& value)
    {
        return value.mType == Type::Array ? "[]" : "{}";
    }

    void scalar(const Json& value)
    {
        if (value.mType == Type::Text)
            appendJsonString(out, value.mText);
        else
            out += value.mType == Type::Null ? "null" : value.mText;
    }

    void key(const Json& value, std::size_t index, std::string_view gap)
    {
        if (value.mType == Type::Object) {
            appendJsonString(out, value.mKeys[index]);
            out.append(":").append(gap);
        }
    }

    void newLine(std::size_t depth)
    {
        out += '\n';
        mLineStart = out.size();
        out.append(2 * depth, ' ');
    }

    std::size_t mLineStart = 0;
};

std::string Json::compact() const
{
    Printer printer;
    printer.onOneLine(*this, "");
    return std::move(printer.out);
}

std::string Json::pretty() const
{
    Printer printer;
    printer.indented(*this, 0);
    return std::move(printer.out) + '\n';
}

} // namespace oddsmith

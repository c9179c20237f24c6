#include "base/columns.h"
#include "base/sorting.h"
#include "layout/space/imported_graph.h"

#include <algorithm>

namespace oddsmith::layout {
namespace {

bool isWordLetter(char letter)
{
    return (letter >= 'a' && letter <= 'z') || (letter >= 'A' && letter <= 'Z') ||
           (letter >= '0' && letter <= '9') || letter == '_' || letter == '.' ||
           static_cast<unsigned char>(letter) >= 0x80;
}

/// The words and marks of a DOT file.
class DotScanner {
public:
    DotScanner(std::string_view text, std::string file) : mText(text), mFile(std::move(file))
    {
        skipBlanks();
    }

    [[nodiscard]] bool atEnd() const { return mOffset == mText.size(); }
    [[nodiscard]] std::size_t offset() const { return mOffset; }
    [[nodiscard]] bool sees(std::string_view mark) const
    {
        return mText.substr(mOffset).starts_with(mark);
    }

    [[noreturn]] void fail(Phrase message, std::optional<std::size_t> at = {}) const
    {
        throw Failure(Ending::Fault, placeInText(mText, at.value_or(mOffset), mFile),
                      std::move(message));
    }

    bool take(std::string_view mark)
    {
        if (!sees(mark))
            return false;
        skip(mark.size());
        return true;
    }

    void expect(std::string_view mark)
    {
        if (!take(mark))
            fail(phrase("expected %1 here", mark));
    }

    /// Keywords may be in either case.
    bool takeKeyword(std::string_view keyword)
    {
        const auto lower = [](char letter) { return static_cast<char>(letter | ' '); };
        if (!std::ranges::equal(word(), keyword, {}, lower))
            return false;
        skip(keyword.size());
        return true;
    }

    std::string name()
    {
        if (sees("<"))
            return markup();
        if (sees("\"")) {
            std::string text = quoted();
            while (take("+") && sees("\""))
                text += quoted();
            return text;
        }
        const std::string_view text = word();
        if (text.empty() || text == "-")
            fail(atEnd() ? phrase("the graph is not closed: a } is missing")
                         : phrase("expected a name here"));
        skip(text.size());
        return std::string(text);
    }

private:
    [[nodiscard]] std::string_view word() const
    {
        std::size_t end = mOffset + (sees("-") ? 1 : 0);
        while (end < mText.size() && isWordLetter(mText[end]))
            ++end;
        return mText.substr(mOffset, end - mOffset);
    }

    void skip(std::size_t bytes)
    {
        mOffset += bytes;
        skipBlanks();
    }

    void skipBlanks()
    {
        while (!atEnd()) {
            if (static_cast<unsigned char>(mText[mOffset]) <= ' ') {
                ++mOffset;
            } else if (sees("//") || sees("#")) {
                mOffset = std::min(mText.find('\n', mOffset), mText.size());
            } else if (sees("/*")) {
                const std::size_t end = mText.find("*/", mOffset + 2);
                if (end == std::string_view::npos)
                    fail(phrase("this comment is never closed"));
                mOffset = end + 2;
            } else {
                return;
            }
        }
    }

    std::string quoted()
    {
        std::string text;
        for (std::size_t at = mOffset + 1; at < mText.size(); ++at) {
            if (mText[at] == '"') {
                skip(at + 1 - mOffset);
                return text;
            }
            if (mText[at] != '\\' || at + 1 == mText.size()) {
                text += mText[at];
                continue;
            }
            const char escaped = mText[++at];
            if (escaped == '"' || escaped == '\\')
                text += escaped;
            else if (escaped != '\n')
                text += {'\\', escaped};
        }
        fail(phrase("this quotation is never closed"));
    }

    /// The text of an HTML string, without its tags.
    std::string markup()
    {
        std::string text;
        int depth = 0;
        for (std::size_t at = mOffset; at < mText.size(); ++at) {
            if (mText[at] == '<')
                ++depth;
            else if (mText[at] == '>')
                --depth;
            else if (depth == 1)
                text += mText[at];
            if (depth == 0) {
                skip(at + 1 - mOffset);
                return text;
            }
        }
        fail(phrase("this < is never closed"));
    }

    std::string_view mText;
    std::string mFile;
    std::size_t mOffset = 0;
};

class DotReader {
public:
    DotReader(std::string_view text, ImportedGraph& graph) : mIn(text, graph.file), mGraph(&graph)
    {
    }

    void read()
    {
        mIn.takeKeyword("strict");
        if (!mIn.takeKeyword("graph") && !mIn.takeKeyword("digraph"))
            mIn.fail(phrase("this is not a graph in GraphML, DOT or JSON"));
        namedBody(0);
        mIn.take(";");
        if (!mIn.atEnd())
            mIn.fail(phrase("there is more after the end of the graph"));
    }

private:
    using Nodes = std::vector<int>;

    Nodes namedBody(int depth)
    {
        constexpr int deepest = 100;
        if (depth > deepest)
            mIn.fail(phrase("subgraphs are nested more than %1 deep", deepest));
        if (!mIn.sees("{"))
            mIn.name();
        mIn.expect("{");
        Nodes members;
        while (!mIn.take("}")) {
            if (!mIn.take(";"))
                statement(members, depth);
        }
        sortDistinct(members);
        return members;
    }

    void statement(Nodes& members, int depth)
    {
        if (mIn.takeKeyword("graph") || mIn.takeKeyword("node") || mIn.takeKeyword("edge")) {
            attributes({});
            return;
        }
        Nodes tails = operand(depth);
        members.insert(members.end(), tails.begin(), tails.end());
        bool isEdge = false;
        while (mIn.take("--") || mIn.take("->")) {
            isEdge = true;
            Nodes heads = operand(depth);
            members.insert(members.end(), heads.begin(), heads.end());
            for (const int tail : tails) {
                for (const int head : heads)
                    mGraph->join(tail, head);
            }
            tails = std::move(heads);
        }
        attributes(isEdge ? Nodes() : tails);
    }

    /// A subgraph, a list of nodes, or a setting such as rankdir=LR, which names none.
    Nodes operand(int depth)
    {
        if (mIn.takeKeyword("subgraph") || mIn.sees("{"))
            return namedBody(depth + 1);
        Nodes nodes;
        do {
            const std::string id = mIn.name();
            if (mIn.take("=")) {
                mIn.name();
                break;
            }
            nodes.push_back(mGraph->add(id));
            while (mIn.take(":")) // A port.
                mIn.name();
        } while (mIn.take(","));
        return nodes;
    }

    void attributes(const Nodes& owners)
    {
        while (mIn.take("[")) {
            while (!mIn.take("]")) {
                const std::string key = mIn.name();
                mIn.expect("=");
                const std::size_t start = mIn.offset();
                const std::string value = mIn.name();
                for (const int owner : owners) {
                    if (key == "label" && value != "\\N")
                        mGraph->nodes[owner].name = value;
                    else if (key == "pos")
                        mGraph->nodes[owner].position = positionIn(value, start);
                }
                if (!mIn.take(","))
                    mIn.take(";");
            }
        }
    }

    /// "x,y", perhaps pinned by a "!", and with y upwards.
    [[nodiscard]] Space::Point positionIn(std::string text, std::size_t start) const
    {
        std::erase_if(text, [](char letter) { return letter == ' ' || letter == '!'; });
        const std::size_t comma = std::min(text.find(','), text.size());
        const std::string rest = text.substr(std::min(comma + 1, text.size()));
        const std::optional<double> x = parseNumber(text.substr(0, comma));
        const std::optional<double> y = parseNumber(rest.substr(0, rest.find(',')));
        if (!x || !y)
            mIn.fail(phrase("a position needs two numbers, x and y"), start);
        return {*x, -*y};
    }

    DotScanner mIn;
    ImportedGraph* mGraph;
};

} // namespace

void readDot(std::string_view text, ImportedGraph& graph)
{
    DotReader(text, graph).read();
}

} // namespace oddsmith::layout

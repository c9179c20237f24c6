#include "base/columns.h"
#include "layout/space/imported_graph.h"

#include <pugixml.hpp>

#include <map>

namespace oddsmith::layout {
namespace {

/// Without the prefix of its namespace.
std::string_view tagOf(pugi::xml_node element)
{
    const std::string_view name = element.name();
    return name.substr(name.find(':') + 1);
}

pugi::xml_node descendant(pugi::xml_node element, std::string_view tag)
{
    return element.find_node([tag](pugi::xml_node inner) { return tagOf(inner) == tag; });
}

class GraphMlReader : public pugi::xml_tree_walker {
public:
    GraphMlReader(std::string_view text, ImportedGraph& graph) : mText(text), mGraph(&graph) {}

    void read()
    {
        pugi::xml_document document;
        const pugi::xml_parse_result result = document.load_buffer(
            mText.data(), mText.size(), pugi::parse_default | pugi::parse_trim_pcdata,
            pugi::encoding_utf8);
        if (!result)
            fail(result.offset, phrase("this is not well-formed XML: %1", result.description()));
        const pugi::xml_node root = document.document_element();
        if (tagOf(root) != "graphml")
            fail(root.offset_debug(), phrase("this is XML, but not GraphML"));
        document.traverse(*this);
        // An edge may come before its nodes.
        for (const pugi::xml_node edge : mEdges) {
            const int source = endOf(edge, "source");
            mGraph->join(source, endOf(edge, "target"));
        }
    }

    bool for_each(pugi::xml_node& element) override
    {
        const std::string_view tag = tagOf(element);
        if (tag == "key")
            mMeanings[element.attribute("id").value()] = element.attribute("attr.name").value();
        else if (tag == "node")
            readNode(element);
        else if (tag == "edge")
            mEdges.push_back(element);
        else if (tag == "hyperedge")
            fail(element.offset_debug(), phrase("a space cannot have hyperedges; use edges"));
        return true;
    }

private:
    [[noreturn]] void fail(std::ptrdiff_t offset, Phrase message) const
    {
        const auto byte = static_cast<std::size_t>(std::max<std::ptrdiff_t>(offset, 0));
        throw Failure(Ending::Fault, placeInText(mText, byte, mGraph->file), std::move(message));
    }

    std::string required(pugi::xml_node element, const char* attribute) const
    {
        if (!element.attribute(attribute))
            fail(element.offset_debug(), phrase("this element has no %1", attribute));
        return element.attribute(attribute).value();
    }

    int endOf(pugi::xml_node edge, const char* attribute) const
    {
        const std::string id = required(edge, attribute);
        const std::optional<int> node = mGraph->find(id);
        if (!node)
            fail(edge.offset_debug(), phrase("there is no node called %1", id));
        return *node;
    }

    double numberIn(pugi::xml_node element, const char* text) const
    {
        const std::optional<double> number = parseNumber(text);
        if (!number)
            fail(element.offset_debug(), phrase("a position must be a number, not “%1”", text));
        return *number;
    }

    void readNode(pugi::xml_node element)
    {
        const std::string id = required(element, "id");
        if (mGraph->find(id))
            fail(element.offset_debug(), phrase("there is already a node called %1", id));
        ImportedGraph::Node& node = mGraph->nodes[mGraph->add(id)];
        std::optional<double> x;
        std::optional<double> y;
        for (const pugi::xml_node data : element.children()) {
            if (tagOf(data) != "data")
                continue;
            const std::string key = data.attribute("key").value();
            const std::string meaning = mMeanings[key].empty() ? key : mMeanings[key];
            if (meaning == "x" || meaning == "y")
                (meaning == "x" ? x : y) = numberIn(data, data.child_value());
            else if (meaning == "label" || meaning == "name")
                node.name = data.child_value();
            else
                readYedNode(data, node);
        }
        if (x && y)
            node.position = {*x, *y};
    }

    void readYedNode(pugi::xml_node data, ImportedGraph::Node& node) const
    {
        if (const pugi::xml_node label = descendant(data, "NodeLabel"); !label.text().empty())
            node.name = label.child_value();
        if (const pugi::xml_node box = descendant(data, "Geometry")) {
            const auto value = [&](const char* name) {
                return numberIn(box, box.attribute(name).as_string("0"));
            };
            node.position = {value("x") + value("width") / 2, value("y") + value("height") / 2};
        }
    }

    std::string_view mText;
    ImportedGraph* mGraph;
    std::map<std::string, std::string> mMeanings; ///< Of the keys of data.
    std::vector<pugi::xml_node> mEdges;
};

} // namespace

void readGraphMl(std::string_view text, ImportedGraph& graph)
{
    GraphMlReader(text, graph).read();
}

} // namespace oddsmith::layout

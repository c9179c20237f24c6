#include "tiles/map/tiled_document.h"

#include "base/columns.h"
#include "base/files.h"
#include "base/markup.h"
#include "base/paths.h"
#include "base/unicode.h"
#include "tiles/map/tiled_json.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <sstream>

namespace oddsmith::tiles {
namespace {

namespace fs = std::filesystem;

constexpr int deepestNesting = 100;

pugi::xml_attribute pathAttribute(Node node)
{
    const std::string_view name = node.name();
    if (name == "tileset" || name == "image")
        return node.attribute("source");
    if (name == "object")
        return node.attribute("template");
    if (name == "export")
        return node.attribute("target");
    if (std::string_view(node.attribute("type").value()) == "file")
        return node.attribute("value");
    return {};
}

template <typename Change>
void changePaths(Node node, const Change& change)
{
    pugi::xml_attribute attribute = pathAttribute(node);
    const std::string path = attribute.value();
    if (!path.empty() && path.find("://") == std::string::npos)
        attribute.set_value(change(path).generic_string().c_str());
    for (const Node child : node.children())
        changePaths(child, change);
}

bool nestsDeeperThan(Node node, int depth)
{
    return depth < 0 || std::any_of(node.begin(), node.end(), [depth](Node child) {
               return nestsDeeperThan(child, depth - 1);
           });
}

} // namespace

TiledDocument::TiledDocument(const fs::path& path) : mFile(path.string()), mText(readText(path))
{
    const std::size_t start = mText.find_first_not_of(" \t\n");
    if (start == std::string::npos)
        throw Failure(Ending::Fault, {mFile}, phrase("this file is empty"));
    if (mText[start] == '{')
        mJsonPlaces = appendTiledJson(mTree, Json::parse(mText, mFile));
    else
        parseXml();
    if (nestsDeeperThan(root(), deepestNesting))
        fail(root(), phrase("this file is nested more than %1 deep", deepestNesting));
    const fs::path folder = absolutePath(path).parent_path();
    changePaths(root(), [&](const std::string& written) {
        return namedIn(folder, written).lexically_normal();
    });
}

void TiledDocument::parseXml()
{
    mText = withPlainXmlSpaces(mText);
    const pugi::xml_parse_result result =
        mTree.load_buffer(mText.data(), mText.size(), pugi::parse_default, pugi::encoding_utf8);
    if (result)
        return;
    if (result.status == pugi::status_no_document_element)
        throw Failure(Ending::Fault, {mFile}, phrase("this is not a Tiled map or tileset"));
    const bool isClosed = mText.find("</" + std::string(root().name()) + '>') != std::string::npos;
    throw Failure(Ending::Fault, placeAt(result.offset),
                  isClosed ? phrase("this is not well-formed XML: %1", result.description())
                           : phrase("this file is cut off before its end"));
}

Place TiledDocument::placeAt(std::ptrdiff_t offset) const
{
    return placeInText(mText, std::max<std::ptrdiff_t>(offset, 0), mFile);
}

Place TiledDocument::placeOf(Node node) const
{
    if (mJsonPlaces.empty())
        return placeAt(node.offset_debug());
    for (; !node.empty(); node = node.parent()) {
        if (const auto found = mJsonPlaces.find(node); found != mJsonPlaces.end())
            return found->second;
    }
    return {mFile};
}

void TiledDocument::fail(Node node, Phrase message) const
{
    throw Failure(Ending::Fault, placeOf(node), std::move(message));
}

int TiledDocument::whole(Node node, const char* name, int least, int most) const
{
    if (node.attribute(name).empty())
        fail(node, phrase("\"%1\" is missing here", name));
    const char* text = node.attribute(name).value();
    const std::optional<double> value = parseNumber(text);
    if (!value || *value != std::trunc(*value) || *value < least || *value > most)
        fail(node, phrase("\"%1\" is %2, and should be a whole number from %3 to %4", name, text,
                          least, most));
    return static_cast<int>(*value);
}

int TiledDocument::wholeOr(int absent, Node node, const char* name, int least, int most) const
{
    return node.attribute(name).empty() ? absent : whole(node, name, least, most);
}

double TiledDocument::numberOr(double absent, Node node, const char* name) const
{
    constexpr int largest = 1'000'000;
    if (node.attribute(name).empty())
        return absent;
    const char* text = node.attribute(name).value();
    const std::optional<double> value = parseNumber(text);
    if (!value || !(std::abs(*value) <= largest))
        fail(node, phrase("\"%1\" is %2, and should be a number up to %3", name, text, largest));
    return *value;
}

std::uint32_t TiledDocument::colourOr(std::uint32_t absent, Node node, const char* name) const
{
    std::string_view text = node.attribute(name).value();
    if (text.empty())
        return absent;
    text.remove_prefix(text.starts_with('#') ? 1 : 0);
    std::uint32_t value = 0;
    const char* end = text.data() + text.size();
    if ((text.size() != 6 && text.size() != 8) ||
        std::from_chars(text.data(), end, value, 16).ptr != end)
        fail(node, phrase("\"%1\" should be a colour such as #40a0ff", name));
    return value << 8U | (text.size() == 6 ? 255U : value >> 24U);
}

int TiledDocument::oneOf(Node node, const char* name, const std::vector<std::string>& allowed) const
{
    const std::string text = node.attribute(name).value();
    if (text.empty())
        return 0;
    if (const auto found = std::ranges::find(allowed, text); found != allowed.end())
        return static_cast<int>(found - allowed.begin());
    std::string list;
    for (const std::string& each : allowed)
        list += (list.empty() ? "" : ", ") + each;
    fail(node, phrase("the %1 '%2' is not one of %3", name, text, list));
}

fs::path absolutePath(const fs::path& path)
{
    std::error_code unknown; // Opening the file then gives the reason.
    return fs::absolute(path, unknown).lexically_normal();
}

void makePathsRelative(Node node, const fs::path& folder)
{
    changePaths(node, [&](const fs::path& path) { return path.lexically_proximate(folder); });
}

std::string xmlOf(Node node)
{
    std::ostringstream out;
    node.print(out, " ");
    return withoutXmlBarred(out.str());
}

Node appendXml(Node parent, const std::string& xml)
{
    if (xml.empty())
        return {};
    parent.append_buffer(xml.data(), xml.size(), pugi::parse_default, pugi::encoding_utf8);
    return parent.last_child();
}

} // namespace oddsmith::tiles

#include "grammar/derive/host.h"

#include <algorithm>

namespace oddsmith::grammar {
namespace {

void drop(Host::Links& links, Host::Link link)
{
    const auto items = links.items();
    const auto found = std::find(items.rbegin(), items.rend(), link);
    if (found != items.rend())
        links.remove(items.rend() - found - 1);
}

} // namespace

void Host::clear()
{
    mSize = 0;
    for (std::vector<int>& nodes : mBySymbol)
        nodes.clear();
}

int Host::addNode(int symbol)
{
    if (mSize == std::ssize(mNodes))
        mNodes.emplace_back();
    Node& node = mNodes[mSize];
    node.symbol = -1;
    node.out.clear();
    node.in.clear();
    setSymbol(mSize, symbol);
    return mSize++;
}

void Host::setSymbol(int node, int symbol)
{
    Node& changed = mNodes[node];
    if (changed.symbol >= 0) {
        std::vector<int>& peers = mBySymbol[changed.symbol];
        mNodes[peers.back()].slot = changed.slot;
        peers[changed.slot] = peers.back();
        peers.pop_back();
    }
    changed.symbol = symbol;
    if (symbol >= 0) {
        changed.slot = static_cast<int>(mBySymbol[symbol].size());
        mBySymbol[symbol].push_back(node);
    }
}

void Host::deleteNode(int node)
{
    while (!out(node).empty())
        removeEdge({node, out(node).back().node, out(node).back().type});
    while (!in(node).empty())
        removeEdge({in(node).back().node, node, in(node).back().type});
    setSymbol(node, -1);
}

bool Host::has(const Graph::Edge& edge) const
{
    const bool fromStart = out(edge.from).size() <= in(edge.to).size();
    const std::span<const Link> links = fromStart ? out(edge.from) : in(edge.to);
    return std::ranges::find(links, Link{fromStart ? edge.to : edge.from, edge.type}) !=
           links.end();
}

bool Host::addEdge(const Graph::Edge& edge)
{
    if (has(edge))
        return false;
    mNodes[edge.from].out.add({edge.to, edge.type});
    mNodes[edge.to].in.add({edge.from, edge.type});
    return true;
}

void Host::removeEdge(const Graph::Edge& edge)
{
    drop(mNodes[edge.from].out, {edge.to, edge.type});
    drop(mNodes[edge.to].in, {edge.from, edge.type});
}

std::vector<int> Host::numbers() const
{
    std::vector<int> result(mSize);
    int next = 0;
    for (int node = 0; node < mSize; ++node)
        result[node] = exists(node) ? next++ : -1;
    return result;
}

Graph Host::graph() const
{
    const std::vector<int> number = numbers();
    Graph result;
    result.symbols.reserve(mSize);
    result.edges.reserve(mSize + mSize / 2);
    for (int node = 0; node < mSize; ++node) {
        if (!exists(node))
            continue;
        result.symbols.push_back(symbol(node));
        for (const Link& link : out(node))
            result.edges.push_back({number[node], number[link.node], link.type});
    }
    return result;
}

} // namespace oddsmith::grammar

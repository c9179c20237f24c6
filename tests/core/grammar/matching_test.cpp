#include "grammar/derive/derivation.h"
#include "grammars.h"

#include <QTest>

#include <algorithm>
#include <set>

using namespace oddsmith;
using namespace oddsmith::grammar;
using namespace oddsmith::grammar::testing;

namespace {

/// The test's own graph, matcher and rewriter, which work on the rules as they were drawn.
struct Plain {
    using Places = std::vector<int>;
    using Edge = std::tuple<int, int, std::string>;

    std::map<int, std::string> symbols;
    std::set<Edge> edges;
    int made = 0;

    static Edge placed(const Mission::Edge& edge, const Places& places)
    {
        return {places[std::stoi(edge.from)], places[std::stoi(edge.to)], edge.type};
    }

    [[nodiscard]] std::vector<Places> embeddings(const Mission& pattern) const
    {
        std::vector<Places> found = {{}};
        for (const Mission::Node& wanted : pattern.nodes) {
            std::vector<Places> longer;
            for (const Places& places : found) {
                for (const auto& [node, symbol] : symbols) {
                    if ((wanted.symbol != "*" && wanted.symbol != symbol) ||
                        std::ranges::count(places, node) > 0)
                        continue;
                    longer.push_back(places);
                    longer.back().push_back(node);
                }
            }
            found = std::move(longer);
        }
        std::erase_if(found, [&](const Places& places) {
            return !std::ranges::all_of(pattern.edges, [&](const Mission::Edge& edge) {
                return edges.contains(placed(edge, places));
            });
        });
        return found;
    }

    static int twinOf(const Mission::Node& node, const Rule& rule, const Places& match)
    {
        for (std::size_t i = 0; i < match.size(); ++i) {
            if (!node.mark.empty() && rule.left.nodes[i].mark == node.mark)
                return match[i];
        }
        return -1;
    }

    [[nodiscard]] bool bars(const Mission& context, const Rule& rule, const Places& match) const
    {
        return std::ranges::any_of(embeddings(context), [&](const Places& places) {
            for (std::size_t i = 0; i < places.size(); ++i) {
                const int twin = twinOf(context.nodes[i], rule, match);
                if (twin >= 0 ? places[i] != twin : std::ranges::count(match, places[i]) > 0)
                    return false;
            }
            return !places.empty();
        });
    }

    [[nodiscard]] std::vector<Places> matches(const Rule& rule) const
    {
        std::vector<Places> found = embeddings(rule.left);
        for (const Mission& context : rule.forbidden)
            std::erase_if(found, [&](const Places& match) { return bars(context, rule, match); });
        return found;
    }

    void apply(const Rule& rule, const Mission& right, const Places& match)
    {
        for (const Mission::Edge& edge : rule.left.edges)
            edges.erase(placed(edge, match));
        Places places;
        for (const Mission::Node& node : right.nodes) {
            const int twin = twinOf(node, rule, match);
            places.push_back(twin >= 0 ? twin : made++);
            if (node.symbol != "*")
                symbols[places.back()] = node.symbol;
        }
        for (const Mission::Edge& edge : right.edges)
            edges.insert(placed(edge, places));
        for (const int node : match) {
            if (std::ranges::count(places, node) > 0)
                continue;
            symbols.erase(node);
            std::erase_if(edges, [&](const Edge& edge) {
                return std::get<0>(edge) == node || std::get<1>(edge) == node;
            });
        }
    }

    bool operator==(const Plain&) const = default;
};

Plain plainOf(const Rulebook& book, const Host& host)
{
    Plain plain{.made = host.size()};
    for (int node = 0; node < host.size(); ++node) {
        if (host.exists(node))
            plain.symbols[node] = book.grammar.alphabet[host.symbol(node)].name;
        for (const Host::Link& link : host.out(node))
            plain.edges.emplace(node, link.node, book.edgeTypes[link.type]);
    }
    return plain;
}

/// Only the first `marked` nodes may have marks, and only those may be wildcards.
Mission randomGraph(Random& random, std::size_t size, std::size_t marked, double markOdds)
{
    Mission mission;
    for (std::size_t node = 0; node < size; ++node) {
        const bool hasMark = node < marked && random.chance(markOdds);
        const std::string symbol(1, "ab*"[random.below(hasMark ? 3 : 2)]);
        mission.nodes.push_back(
            {std::to_string(node), symbol, hasMark ? std::to_string(node) : ""});
    }
    for (std::size_t edges = size == 0 ? 0 : random.below(size + 2); edges > 0; --edges)
        mission.edges.push_back({std::to_string(random.below(size)),
                                 std::to_string(random.below(size)),
                                 random.chance(0.15) ? "secret" : ""});
    return mission;
}

Grammar randomGrammar(Random& random)
{
    Grammar grammar = grammarOf("", {});
    grammar.axiom = randomGraph(random, 5, 0, 0);
    for (int number = 0; number < 5; ++number) {
        const std::size_t size = random.below(4);
        Rule each{std::to_string(number), randomGraph(random, size, size, 1)};
        each.rights.push_back({randomGraph(random, size + random.below(2), size, 0.9)});
        while (random.chance(0.35))
            each.forbidden.push_back(randomGraph(random, random.below(4), size, 0.7));
        grammar.rules.push_back(std::move(each));
    }
    return grammar;
}

std::vector<Plain::Places> openMatches(const Derivation& derivation, int rule)
{
    std::vector<Plain::Places> found;
    for (const int match : derivation.matches().open(rule)) {
        const auto nodes = derivation.matches().nodes(match);
        found.emplace_back(nodes.begin(), nodes.end());
    }
    std::ranges::sort(found);
    return found;
}

} // namespace

class MatchingTest : public QObject {
    Q_OBJECT

private slots:
    void matchesAndRewritesAgreeWithBruteForce()
    {
        int steps = 0;
        for (std::uint64_t seed = 0; seed < 400; ++seed) {
            Random random(seed);
            const Rulebook book(randomGrammar(random));
            Derivation derivation(book);
            derivation.restart({});
            Plain plain = plainOf(book, derivation.host());
            for (int step = 0; step < 12 && !derivation.applicable(0).empty(); ++step, ++steps) {
                const std::vector<int> rules = derivation.applicable(0);
                const int chosen = rules[random.below(rules.size())];
                const auto matches = openMatches(derivation, chosen);
                const Plain::Places& match = matches[random.below(matches.size())];
                const Rule& drawn = book.grammar.rules[chosen];
                derivation.apply({chosen, 0, 0, match}, {});
                plain.apply(drawn, drawn.rights.front().graph, match);

                QVERIFY2(plainOf(book, derivation.host()) == plain, std::to_string(seed).c_str());
                for (int index = 0; index < std::ssize(book.grammar.rules); ++index)
                    QVERIFY2(openMatches(derivation, index) ==
                                 plain.matches(book.grammar.rules[index]),
                             std::to_string(seed).c_str());
            }
        }
        QVERIFY(steps > 3000);
    }
};

QTEST_APPLESS_MAIN(MatchingTest)
#include "matching_test.moc"

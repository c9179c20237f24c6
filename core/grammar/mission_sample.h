#pragma once

#include "generator/sample.h"
#include "grammar/derive/derivation.h"

namespace oddsmith::grammar {

/// A mission, with the steps that made it.
class MissionSample : public Content {
public:
    MissionSample(std::shared_ptr<const Rulebook> book, const Derivation& derivation)
        : mBook(std::move(book)), mGraph(derivation.host().graph()), mChain(derivation.chain())
    {
    }

    void write(std::string& line) const override;
    [[nodiscard]] Figure figure() const override;
    [[nodiscard]] std::uint64_t hash() const override;
    [[nodiscard]] std::optional<std::uint64_t> graphHash() const override;
    [[nodiscard]] std::vector<FileFormat> formats() const override;
    void save(const std::filesystem::path& path, std::string_view extension) const override;

    [[nodiscard]] const std::shared_ptr<const Rulebook>& book() const { return mBook; }
    [[nodiscard]] const Graph& graph() const { return mGraph; }
    [[nodiscard]] const Chain& chain() const { return mChain; }

private:
    std::shared_ptr<const Rulebook> mBook;
    Graph mGraph;
    Chain mChain;
};

} // namespace oddsmith::grammar

#include "logic/picture/pictures.h"
#include "logic/syntax/printer.h"

#include <algorithm>

namespace oddsmith::logic {
namespace {

class TablePicture : public Picture {
public:
    explicit TablePicture(const Model& model) : mNames(model.queryNames)
    {
        Numbering numbers;
        for (const GroundAtom& query : model.queries) {
            const Term name = model.terms.name(query.term);
            mPredicateOf.push_back(numbers.number(name.bits()));
            if (numbers.size() > mPredicates.size())
                mPredicates.push_back(plainText(model.terms, name));
        }
        constexpr std::size_t mostCounted = 24;
        mPredicates.resize(std::min(mPredicates.size(), mostCounted));
    }

    [[nodiscard]] Figure ofDistribution(const OddsOf& odds) const override
    {
        TableFigure figure;
        for (const std::string& name : mNames)
            figure.rows.push_back({name, odds(static_cast<int>(figure.rows.size()))});
        return figure;
    }

    [[nodiscard]] Figure ofSample(const Truths& truths) const override
    {
        TableFigure figure;
        for (std::size_t query = 0; query < mNames.size(); ++query) {
            if (truths[query])
                figure.rows.push_back({mNames[query]});
        }
        return figure;
    }

    [[nodiscard]] std::vector<Metric> metrics() const override
    {
        std::vector<Metric> result;
        for (const std::string& name : mPredicates)
            result.push_back(
                {metricName(name), phrase("How many of the queried %1 atoms hold.", name)});
        result.push_back({"atoms", phrase("How many query atoms hold.")});
        return result;
    }

    void measure(const Truths& truths, std::vector<double>& values) const override
    {
        std::vector<double> counts(mPredicates.size() + 1);
        for (std::size_t query = 0; query < mNames.size(); ++query) {
            if (!truths[query])
                continue;
            ++counts.back();
            if (mPredicateOf[query] < std::ssize(mPredicates))
                ++counts[mPredicateOf[query]];
        }
        values.insert(values.end(), counts.begin(), counts.end());
    }

private:
    std::vector<std::string> mNames;
    std::vector<std::string> mPredicates;
    std::vector<int> mPredicateOf;
};

} // namespace

std::shared_ptr<const Picture> tablePicture(const Model& model)
{
    return std::make_shared<TablePicture>(model);
}

} // namespace oddsmith::logic

#pragma once

#include "layout/plans.h"

namespace oddsmith::layout {

/// Puts the demands of one plan into the designer's words.
class Wording {
public:
    Wording(const Layout& layout, const PlanPath& path);

    [[nodiscard]] Phrase contact() const;
    [[nodiscard]] Phrase allUsed() const;
    [[nodiscard]] Phrase size(const Region& region) const;
    [[nodiscard]] Phrase shape(const Region& region) const;
    [[nodiscard]] Phrase room(const Region& region, const Bounds& needed) const;
    [[nodiscard]] Phrase link(const Link& link) const;
    [[nodiscard]] Phrase constraint(const Constraint& constraint) const;

private:
    [[nodiscard]] Phrase units(int count) const;
    [[nodiscard]] Phrase amount(const Bounds& bounds) const;
    [[nodiscard]] Phrase cells(const std::vector<int>& numbers) const;
    [[nodiscard]] Phrase border(const Constraint& constraint) const;
    [[nodiscard]] Phrase quota(const Constraint& constraint) const;

    const Layout& mLayout;
    bool mGroups;
    std::string mPrefix;
};

} // namespace oddsmith::layout

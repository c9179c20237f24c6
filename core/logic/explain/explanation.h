#pragma once

#include "base/diagnostic.h"
#include "base/monitor.h"

#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace oddsmith::logic {

struct Model;

/// A node of an explanation: a goal, whether it holds, and on what grounds.
struct Reason {
    enum class Kind {
        Fact,
        Toss,     ///< A probabilistic line. If it holds, the goals of its body are below it.
        Rule,     ///< The goals of the body are below it.
        Steps,    ///< A recursion such as a path. The goals of every step are below it, in order.
        Goals,    ///< A goal made of others by `,`, `;` or `->`.
        Negation, ///< The negated goal is below it.
        Count,    ///< A goal such as count/2 or findall/3. The answers that it met are below it.
        BuiltIn,
        Unproved, ///< Below it is where each way to prove it stops.
        Cycle,    ///< It does not hold, and is already being explained further up.
        More,     ///< Stands for ways that are not listed.
    };

    int id = 0;
    Kind kind = Kind::Fact;
    bool holds = false;
    std::string goal;
    Phrase grounds;
    /// The clause that gives it, if it holds; otherwise where it was needed. Line 0 for neither.
    Place place;
    bool expandable = false;
    bool routine = false; ///< Nothing below it is left to chance.
};

/// Says why goals hold in one world, or why not. Nothing is worked out until it is asked for. It
/// serves one thread at a time, and the model must outlive it.
class Explanation {
public:
    /// The world is the outcome of each of the model's choices.
    Explanation(const Model& model, std::vector<int> world, Monitor monitor);
    ~Explanation();

    /// The root of a tree, for a goal as the designer typed it. With variables, it is about the
    /// first answer. A goal that is at fault is a Usage Failure, and the next may still be asked.
    Reason ask(std::string_view goal);
    std::vector<Reason> below(const Reason& reason);

private:
    class Tree;
    std::unique_ptr<Tree> mTree;
};

} // namespace oddsmith::logic

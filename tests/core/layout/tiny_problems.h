#pragma once

#include "base/random.h"
#include "layout/problem.h"

/// Made-up problems, and a judge of them that shares nothing with the solvers.
namespace oddsmith::layout::tiny {

using What = decltype(Demand::what);

Problem onGrid(int width, int height, int regionCount);

/// Adds a demand, and gives its index.
int demand(Problem& problem, What what);

/// At most nine cells, on a grid or any graph, with demands and aims of every kind.
Problem randomProblem(Random& random);

/// A 12×12 grid with tight demands that are read off one division of it.
Problem plantedProblem(Random& random);

Assignment randomAssignment(const Problem& problem, Random& random);

bool isValid(const Problem& problem, const Assignment& owners);

/// For each aim in turn, a number that is lower for a better assignment.
std::vector<int> costsOf(const Problem& problem, const Assignment& owners);

/// These try every assignment.
std::vector<Assignment> solutionsOf(const Problem& problem);
bool isSolvable(const Problem& problem, const std::vector<int>& demands);

} // namespace oddsmith::layout::tiny

"""Exact probabilities of the maze, beside those of an independent count."""

from collections.abc import Iterator
from pathlib import Path

from ..figure import Figure
from ..mazes import passages, write_program
from ..process import oddsmith

# By side: P(all cells join), P(a corner's passage is open), and the mean of open passages.
KNOWN = {
    3: (1.052246094e-1, 0.756380510441, 8.761020882),
    5: (9.355914738e-3, 0.744784905942, 26.888491742),
    10: (2.235763556e-6, 0.743279621711, 112.926012492),
}


def measure(scratch: Path) -> Iterator[Figure]:
    for side, known in KNOWN.items():
        run = oddsmith("query", write_program(side, scratch), "--json", runs=3)
        result = run.json_lines()[0]
        odds = [result["probabilities"][f"edge({a},{b},1)"] for a, b in passages(side)]
        found = (result["evidence_probability"], odds[0], sum(odds))
        error = max(abs(value / right - 1) for value, right in zip(found, known))

        yield Figure(f"side {side}: greatest relative error", error, at_most=1e-9)
        yield Figure(f"side {side}: all probabilities", run.seconds, "s", at_most=2)
        yield Figure(f"side {side}: peak memory", run.mebibytes, "MiB", at_most=1024)

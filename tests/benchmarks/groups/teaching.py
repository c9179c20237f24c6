"""Teaches mazes of side 5 to have few decisions. Madkour et al. reach 246 of 1,000."""

from collections.abc import Iterator
from pathlib import Path

from ..figure import Figure
from ..mazes import write_program
from ..process import oddsmith

SEEDS = range(1, 6)
COUNT = 1000
DECISIONS = 4
FRESH_SEED = 1000  # No round of teaching has seen its samples.


def measure(scratch: Path) -> Iterator[Figure]:
    program = write_program(5, scratch)
    taught = scratch / "taught.pl"
    target = f"solution_decisions < {DECISIONS}"
    seconds, met, different = [], [], []
    for seed in SEEDS:
        run = oddsmith("learn", program, "--toward", target, "--seed", seed, "-o", taught, runs=1)
        lines = oddsmith("sample", taught, "-n", COUNT, "--seed", FRESH_SEED, runs=1).json_lines()
        seconds.append(run.seconds)
        met.append(sum(line["metrics"]["solution_decisions"] < DECISIONS for line in lines))
        different.append(len({tuple(line["atoms"]) for line in lines}))

    worst = f"the worst of {len(SEEDS)} seeds"
    yield Figure(f"Time, {worst}", max(seconds), "s")
    yield Figure(f"Of {COUNT}, with {target}, {worst}", min(met), at_least=800)
    yield Figure(f"Of {COUNT}, different, {worst}", min(different), at_least=900)

"""1,000 mazes of side 5 from Oddsmith and from clingo. A fair draw opens 26.89 passages."""

import re
import statistics
from collections.abc import Iterable, Iterator
from pathlib import Path

import networkx

from ..figure import Figure
from ..mazes import Passage, passages, write_program
from ..process import median_run, oddsmith

SIDE = 5
COUNT = 1000
RULES = """
{ edge(X,Y,1) } :- next(X,Y).
reached(1).
reached(Y) :- reached(X), edge(X,Y,1).
reached(X) :- reached(Y), edge(X,Y,1).
:- next(_,Y), not reached(Y).
#show edge/3.
"""
CLINGO_MODES: dict[str, list[str]] = {
    "clingo": [],
    "clingo, randomised": ["--sign-def=rnd", "--rand-freq=1", "--restart-on-model",
                           "--enum-mode=record", "--seed=1"],
}
CLINGO_FOUND_MODELS = (10, 30)


def open_passages(atoms: str) -> set[Passage]:
    pairs = re.findall(r"edge\((\d+),(\d+),1\)", atoms)
    return {(int(a), int(b)) for a, b in pairs if int(a) < int(b)}


def count_graphs(mazes: Iterable[set[Passage]]) -> int:
    """By NetworkX's Weisfeiler-Lehman hash, so that neither program is its own judge."""
    graphs = (networkx.Graph(list(maze)) for maze in mazes)
    return len({networkx.weisfeiler_lehman_graph_hash(graph, iterations=SIDE * SIDE)
                for graph in graphs})


def describe(name: str, seconds: float, samples: list[str], least: int | None) -> Iterator[Figure]:
    mazes = [open_passages(atoms) for atoms in samples]
    yield Figure(f"{name}: time", seconds, "s")
    yield Figure(f"{name}: different graphs of {len(mazes)}", count_graphs(mazes), at_least=least)
    yield Figure(f"{name}: mean of open passages", statistics.fmean(map(len, mazes)))


def measure(scratch: Path) -> Iterator[Figure]:
    run = oddsmith("sample", write_program(SIDE, scratch), "-n", COUNT, "--jobs", 1)
    samples = [" ".join(line["atoms"]) for line in run.json_lines()]
    yield from describe("Oddsmith, one thread", run.seconds, samples, least=COUNT - 5)

    program = scratch / "maze.lp"
    program.write_text("".join(f"next({a},{b}).\n" for a, b in passages(SIDE)) + RULES)
    for name, options in CLINGO_MODES.items():
        run = median_run(["clingo", program, COUNT, "--verbose=0", *options], CLINGO_FOUND_MODELS)
        models = [line for line in run.output.splitlines() if line.startswith("edge")]
        yield from describe(name, run.seconds, models, least=None)

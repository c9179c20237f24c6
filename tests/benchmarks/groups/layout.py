"""Layouts: dungeons of 8 to 200 regions, proofs of impossibility, variety, and clingo beside."""

import json
import math
import random
import shutil
import statistics
import sys
from collections.abc import Iterator
from pathlib import Path

from ..figure import Figure
from ..process import PROGRAMS, oddsmith, run_once

EXAMPLES = PROGRAMS.parents[1] / "resources" / "examples"
PUBLISHED = PROGRAMS.parents[2] / "shared" / "data" / "layouts"
SECONDS = {8: 0.2, 15: 0.2, 30: 0.2, 60: 1, 200: 10}
SEEDS = range(1, 6)
CLINGO_SECONDS = 60

Cell = tuple[int, int]


def grow(count: int, side: int, rng: random.Random) -> dict[Cell, int]:
    """Regions of 4 to 9 cells, each grown at random from the edge of those before it."""
    owners: dict[Cell, int] = {}

    def free_beside(cells: list[Cell]) -> list[Cell]:
        return [(x + dx, y + dy) for x, y in cells for dx, dy in ((1, 0), (0, 1), (-1, 0), (0, -1))
                if 0 <= x + dx < side and 0 <= y + dy < side and (x + dx, y + dy) not in owners]

    for region in range(count):
        cells = [rng.choice(free_beside(list(owners)) or [(side // 2, side // 2)])]
        owners[cells[0]] = region
        for _ in range(rng.randint(3, 8)):
            if options := free_beside(cells):
                cells.append(rng.choice(options))
                owners[cells[-1]] = region
    return owners


def dungeon(count: int, seed: int) -> dict[str, object]:
    """A problem read off grown regions, so that it has a solution."""
    side = math.ceil(math.sqrt(14 * count))
    owners = grow(count, side, random.Random(seed))
    sizes = [list(owners.values()).count(region) for region in range(count)]
    links = {(min(one, other), max(one, other)) for (x, y), one in owners.items()
             for other in (owners.get((x + 1, y), one), owners.get((x, y + 1), one))
             if other != one}
    return {"kind": "layout", "format": 1, "space": {"type": "grid", "width": side, "height": side},
            "contact": "exact", "removal": True,
            "regions": [{"name": f"r{region}", "size": [max(1, size - 2), size + 3]}
                        for region, size in enumerate(sizes)],
            "links": [[f"r{one}", f"r{other}"] for one, other in sorted(links)]}


def solving(name: str, paths: list[Path], limit: float | None, status: int = 0) -> Iterator[Figure]:
    """The median over seeds, each with the next file. A run that gives up counts as endless."""
    runs = [run_once([PROGRAMS / "oddsmith", "sample", paths[seed % len(paths)], "-n", 1,
                      "--seed", seed, "--timeout", 30], (status,) if status else (0, 4))
            for seed in SEEDS]
    seconds = [run.seconds if status or run.output else math.inf for run in runs]
    yield Figure(name, statistics.median(seconds), "s", at_most=limit)
    if limit == SECONDS[200]:
        yield Figure(f"{name}: memory", max(run.mebibytes for run in runs), "MiB", at_most=500)


def variety(name: str, path: Path) -> Figure:
    lines = oddsmith("sample", path, "-n", 100, runs=1).json_lines()
    return Figure(f"{name}: different layouts in 100",
                  len({json.dumps(line["regions"]) for line in lines}), at_least=90)


def clingo(name: str, path: Path, scratch: Path) -> Figure:
    program = scratch / "baseline.lp"
    program.write_text(run_once([sys.executable, PUBLISHED / "to-clingo.py", path]).output)
    run = run_once(["clingo", "--seed=1", "--rand-freq=0.05", f"--time-limit={CLINGO_SECONDS}",
                    program], (0, 1, 10, 11, 20, 30))
    answered = "SATISFIABLE" in run.output
    return Figure(f"{name}: clingo" + ("" if answered else ", with no answer"), run.seconds, "s")


def published() -> Iterator[tuple[str, Path]]:
    for path in sorted(PUBLISHED.glob("*.layout.json")):
        yield path.name.removesuffix(".layout.json"), path


def own_figures(scratch: Path) -> Iterator[Figure]:
    for count, limit in SECONDS.items():
        paths = [scratch / f"grown-{seed}.layout.json" for seed in SEEDS]
        for seed, path in zip(SEEDS, paths):
            path.write_text(json.dumps(dungeon(count, seed)))
        yield from solving(f"{count} grown regions", paths, limit)
    for path in sorted(EXAMPLES.glob("*.layout.json")):
        yield from solving(path.name, [path], None)
    for name, path in published():
        if name.startswith("impossible"):
            yield from solving(name, [path], 1, status=3)
        else:
            count = len(json.loads(path.read_text())["regions"])
            yield from solving(name, [path], SECONDS.get(count, 0.2))
        if name == "zelda":
            yield variety(name, path)


def measure(scratch: Path) -> Iterator[Figure]:
    yield from own_figures(scratch)
    if shutil.which("clingo"):
        for name, path in published():
            yield clingo(name, path, scratch)

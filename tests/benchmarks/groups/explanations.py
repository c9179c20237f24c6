"""Explanations in the maze example at 100 by 100 cells."""

from collections.abc import Iterator
from pathlib import Path

from ..figure import Figure
from ..process import PROGRAMS, median_run, oddsmith

MAZE = Path(__file__).resolve().parents[3] / "resources" / "examples" / "maze.pl"
LARGE = ("--set", "size=100")
IMPOSSIBLE = 3


def measure(scratch: Path) -> Iterator[Figure]:
    walled = scratch / "walled.pl"
    walls = "evidence(open(9999,10000), false).\nevidence(open(9900,10000), false).\n"
    walled.write_text(MAZE.read_text() + walls)
    clash = median_run([PROGRAMS / "oddsmith", "check", walled, *LARGE], (IMPOSSIBLE,), runs=3)
    yield Figure("the lines that wall in a corner", clash.seconds, "s")
    yield Figure("the lines that wall in a corner: peak memory", clash.mebibytes, "MiB")

    why = oddsmith("why", MAZE, "reached(10000)", *LARGE, runs=3)
    yield Figure("why the far corner is reached", why.seconds, "s")
    yield Figure("why the far corner is reached: peak memory", why.mebibytes, "MiB")

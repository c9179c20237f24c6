"""What a second thread gains, and the memory of a range as its samples grow."""

import statistics
import subprocess
import time
from collections.abc import Iterator
from pathlib import Path

from ..figure import Figure
from ..process import PROGRAMS, in_turns, oddsmith

EXAMPLES = Path(__file__).resolve().parents[3] / "resources" / "examples"
MAZE = EXAMPLES / "maze.pl"
BATCHES = {
    "maze.pl": 1_000_000,
    "dungeon-mission.grammar.json": 50_000,
    "dungeon/dungeon.level.json": 100,
}
MOST_GROWTH_IN_MEBIBYTES = 4


def machine_gain(command: list[object]) -> float:
    """Two shared cores slow each other down, which no program can help."""
    words = [str(word) for word in (PROGRAMS / "oddsmith", *command, 1)]

    def seconds_for(copies: int) -> float:
        start = time.perf_counter()
        for process in [subprocess.Popen(words) for _ in range(copies)]:
            if process.wait() != 0:
                raise SystemExit(f"{' '.join(words)} failed")
        return time.perf_counter() - start

    return statistics.median(2 * seconds_for(1) / seconds_for(2) for _ in range(5))


def gains(table: Path) -> Iterator[Figure]:
    for example, count in BATCHES.items():
        command = ["range", EXAMPLES / example, "-n", count, "-o", table, "--jobs"]
        one, two = in_turns([*command, 1], [*command, 2])
        yield Figure(f"{count:,} of {example}, one thread", one.seconds, "s")
        yield Figure("  two threads", two.seconds, "s")
        yield Figure("  gain", one.seconds / two.seconds, at_least=1.8)
        yield Figure("  the machine's own gain, by two processes", machine_gain(command))


def memory(scratch: Path, table: Path) -> Iterator[Figure]:
    lines = scratch / "million.jsonl"
    with lines.open("w") as output:
        command = [str(PROGRAMS / "oddsmith"), "sample", str(MAZE), "-n", "1000000"]
        subprocess.run([*command, "--metrics-only"], stdout=output, check=True)
    for source in (MAZE, lines):
        small, large = (
            oddsmith("range", source, "-n", count, "-o", table, runs=1)
            for count in (10_000, 1_000_000)
        )
        yield Figure(f"range of 10,000 from {source.name}", small.mebibytes, "MiB")
        yield Figure("  of a million", large.mebibytes, "MiB",
                     at_most=small.mebibytes + MOST_GROWTH_IN_MEBIBYTES)
        yield Figure("  its time", large.seconds, "s")


def measure(scratch: Path) -> Iterator[Figure]:
    table = scratch / "range.csv"
    yield from gains(table)
    yield from memory(scratch, table)

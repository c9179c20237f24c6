"""Mazes too large for a diagram, and programs that are no mazes at all."""

from collections.abc import Iterator
from pathlib import Path

from ..figure import Figure
from ..process import oddsmith

MAZE = """
param(size, 5).
cell(1..N*N) :- param(size, N).
next(A, B) :- param(size, N), cell(A), A mod N > 0, B is A + 1.
next(A, B) :- param(size, N), cell(A), A =< N*N - N, B is A + N.
0.5::open(A, B) :- next(A, B).
reached(1).
reached(B) :- reached(A), (open(A, B) ; open(B, A)).
evidence(reached(C)) :- cell(C).
query(open(_, _)).
"""

# The key, in the top right corner, is reached without the door, and the last cell is not.
KEY_BEFORE_DOOR = """
door(C) :- param(size, N), C is N * (N // 2) + N // 2.
early(1).
early(B) :- early(A), (open(A, B) ; open(B, A)), \\+ door(B).
evidence(early(N)) :- param(size, N).
evidence(early(Last), false) :- param(size, N), Last is N * N.
"""

GENERAL = {
    "a chain of 200 three-way choices": """
        0.4::state(0, a); 0.4::state(0, b); 0.2::state(0, c).
        after(T, S) :- T > 0, U is T - 1, state(U, S).
        0.6::state(T, a); 0.3::state(T, b); 0.1::state(T, c) :- after(T, a).
        0.2::state(T, a); 0.5::state(T, b); 0.3::state(T, c) :- after(T, b).
        0.3::state(T, a); 0.1::state(T, b); 0.6::state(T, c) :- after(T, c).
        evidence(state(200, c)). query(state(198, _)).
    """,
    "influence round a ring of 8": """
        0.1::lit(0..7).
        0.3::lit(B) :- lit(A), member(D, [1, 2, 6, 7]), B is (A + D) mod 8.
        evidence(lit(0)). evidence(lit(3), false). query(lit(_)).
    """,
    "spread over a 9 by 9 grid": """
        wet(0, 0).
        0.7::wet(X, Y) :- X > 0, U is X - 1, wet(U, Y).
        0.6::wet(X, Y) :- Y > 0, V is Y - 1, wet(X, V).
        evidence(wet(8, 8)). query(wet(1, 1)).
    """,
}


def mazes(label: str, program: Path, size: int, *options: str) -> Iterator[Figure]:
    further = 100 if size == 100 else 10
    common = ["sample", program, "--set", f"size={size}", "--jobs", 1, "--metrics-only", *options]
    first = oddsmith(*common, "-n", 1, runs=3)
    many = oddsmith(*common, "-n", 1 + further, runs=3)
    each = 1000 * (many.seconds - first.seconds) / further
    held = size == 100
    yield Figure(f"{label}: first sample", first.seconds, "s", at_most=2 if held else None)
    yield Figure(f"{label}: each further one", each, "ms", at_most=10 if held else None)
    yield Figure(f"{label}: peak memory", many.mebibytes, "MiB", at_most=500 if held else None)


def measure(scratch: Path) -> Iterator[Figure]:
    program = scratch / "program.pl"
    for name, text in GENERAL.items():
        program.write_text(text)
        yield Figure(name, oddsmith("query", program, runs=3).seconds, "s", at_most=1)

    program.write_text(MAZE)
    small = list(mazes("side 100", program, 100))
    large = list(mazes("side 316", program, 316))
    yield from small + large
    yield Figure("ten times the cells", large[0].value / small[0].value, "x", at_most=15)
    yield from mazes("side 100, no loops", program, 100, "--require", "loops = 0")

    program.write_text(MAZE + KEY_BEFORE_DOOR)
    yield from mazes("side 30, key before door", program, 30)

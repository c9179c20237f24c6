"""The maze of Madkour et al.: each passage is open half the time, given that all cells join."""

from pathlib import Path

Passage = tuple[int, int]


def passages(side: int) -> list[Passage]:
    """Cells are numbered from 1, row by row."""
    cells = range(1, side * side + 1)
    across = [(cell, cell + 1) for cell in cells if cell % side != 0]
    down = [(cell, cell + side) for cell in cells if cell + side in cells]
    return sorted(across + down)


def write_program(side: int, folder: Path) -> Path:
    lines = [f"0.5::edge({a},{b},0); 0.5::edge({a},{b},1)." for a, b in passages(side)]
    lines += [
        "edge(X,Y,V) :- edge(Y,X,V).",
        "path(X,Y) :- edge(X,Y,1).",
        "path(X,Y) :- edge(X,Z,1), Y\\=Z, path(Z,Y).",
    ]
    lines += [f"evidence(path(1,{cell}))." for cell in range(2, side * side + 1)]
    lines += ["query(edge(_,_,1)).", ""]
    path = folder / f"maze-{side}.pl"
    path.write_text("\n".join(lines))
    return path

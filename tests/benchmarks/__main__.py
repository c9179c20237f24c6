"""Runs the groups named, or all. A group is a module in groups/ with a measure() function."""

import argparse
import importlib
import pkgutil
import sys
import tempfile
from pathlib import Path

from . import groups
from .figure import Figure


def run_group(name: str) -> list[Figure]:
    module = importlib.import_module(f"{groups.__name__}.{name}")
    print(f"\n{name}: {module.__doc__}")
    figures = []
    with tempfile.TemporaryDirectory() as scratch:
        for figure in module.measure(Path(scratch)):
            print(figure, flush=True)
            figures.append(figure)
    return figures


def main() -> int:
    known = [module.name for module in pkgutil.iter_modules(groups.__path__)]
    parser = argparse.ArgumentParser(prog="scripts/benchmark")
    parser.add_argument("groups", nargs="*", metavar="GROUP", help=", ".join(known))
    chosen = parser.parse_args().groups or known
    if not set(chosen) <= set(known):
        parser.error(f"the groups are {', '.join(known)}")

    missed = [figure for name in chosen for figure in run_group(name) if figure.missed]
    print(f"\nTargets missed: {len(missed)}")
    return 1 if missed else 0


sys.exit(main())

"""Prints the benchmarks as Markdown tables. Each compares its figures within this one run."""

from __future__ import annotations

import argparse
import platform
import sys
from pathlib import Path

import numpy as np

from relief_tours.scripts.bench import (
    growth,
    measures,
    path_table,
    phases,
    release,
    routing,
    supply,
)

PARTS = {
    "paths": path_table,
    "routing": routing,
    "phases": phases,
    "measures": measures,
    "supply": supply,
    "growth": growth,
    "release": release,
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", nargs="+", choices=PARTS, default=list(PARTS))
    parser.add_argument("--seconds", type=float, default=10, help="of search, for each run")
    parser.add_argument("--cvrp", type=Path, help="a folder of CVRPLIB .vrp files")
    parser.add_argument("--large", action="store_true", help="add the largest areas")
    parser.add_argument(
        "--layers", type=Path, help="a GeoPackage of roads, villages, sites and depot, for release"
    )
    options = parser.parse_args()
    print(f"Python {platform.python_version()}, numpy {np.__version__}, {platform.machine()}")
    for name in options.only:
        part = PARTS[name]
        print(f"\n## {part.__doc__}\n\n| {' | '.join(part.HEADS)} |\n{'|---' * len(part.HEADS)}|")
        for row in part.rows(options):
            print(f"| {' | '.join(map(str, row))} |")
            sys.stdout.flush()


if __name__ == "__main__":
    main()

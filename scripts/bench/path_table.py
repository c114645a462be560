"""The path table against Martins' algorithm"""

from __future__ import annotations

import time
from argparse import Namespace
from collections.abc import Iterator

import numpy as np

from relief_tours.core.network.build import build_network
from relief_tours.core.paths.martins import pareto_paths_from
from relief_tours.core.paths.table import tabulate_paths
from relief_tours.core.util.progress import Progress

from .areas import sample_and_generated

HEADS = (
    "Area",
    "Links",
    "Stops",
    "Levels",
    "Table (s)",
    "Martins (s)",
    "Times faster",
    "Same paths",
)


def rows(options: Namespace) -> Iterator[tuple[object, ...]]:
    for name, (area, settings) in sample_and_generated().items():
        graph = build_network(area, settings, Progress()).roads
        stops = range(len(graph.stop_nodes))
        start = time.process_time()
        table = tabulate_paths(graph, Progress())
        table_s = time.process_time() - start
        labelled = [pareto_paths_from(graph, stop) for stop in stops]
        martins_s = time.process_time() - start - table_s
        same = np.mean(
            [
                _same(table.pareto_paths(i, j), labelled[i][j])
                for i, j in np.argwhere(graph.stops_apart)
            ]
        )
        yield (
            *(name, len(graph.tail), len(stops), len(table.hazards)),
            *(f"{table_s:.2f}", f"{martins_s:.1f}", f"{martins_s / table_s:.0f}", f"{same:.2%}"),
        )


def _same(one: list[tuple[float, float]], other: list[tuple[float, float]]) -> bool:
    return len(one) == len(other) and np.allclose(one, other)

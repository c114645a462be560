"""Time and memory at ten times the roads and ten times the villages"""

from __future__ import annotations

from argparse import Namespace
from collections.abc import Iterator

from .provinces import province_file
from .timed_run import timed_run

HEADS = (
    *("Roads", "Villages", "Sites", "Outside the search (s)", "Times the first"),
    *("Peak memory (MB)", "Times the first", "Longest wait for Cancel (s)"),
)
SIZES = ((10_000, 1000, 200), (100_000, 1000, 200), (10_000, 10_000, 200))
LARGE_SIZES = ((500_000, 50_000, 1000), (980_000, 100_000, 1000))


def rows(options: Namespace) -> Iterator[tuple[object, ...]]:
    first = None
    for size in SIZES + LARGE_SIZES * options.large:
        with province_file(*size) as layers:
            run = timed_run(layers, options.seconds)
        first = first or run
        yield (
            *(run.roads, *size[1:], f"{run.seconds:.1f}", f"{run.seconds / first.seconds:.1f}"),
            *(run.megabytes, f"{run.megabytes / first.megabytes:.1f}", f"{run.cancel_s:.2f}"),
        )

"""Time and memory at ten times the roads and ten times the villages"""

from __future__ import annotations

import time
from argparse import Namespace
from collections import defaultdict
from collections.abc import Iterator
from multiprocessing import get_context
from pathlib import Path

from relief_tours.core.model.settings import Settings
from relief_tours.core.planning.pipeline import plan_deliveries
from relief_tours.core.util.progress import Progress

from .provinces import province

HEADS = (
    *("Roads", "Villages", "Sites", "Outside the search (s)", "Times the first"),
    *("Peak memory (MB)", "Times the first", "Longest wait for Cancel (s)"),
)
SIZES = ((10_000, 1000, 200), (100_000, 1000, 200), (10_000, 10_000, 200))
LARGE_SIZES = ((500_000, 50_000, 1000), (980_000, 100_000, 1000))


def rows(options: Namespace) -> Iterator[tuple[object, ...]]:
    first = None
    for size in SIZES + LARGE_SIZES * options.large:
        # A process of its own, so that each peak is its own.
        with get_context("spawn").Pool(1) as pool:
            roads, seconds, megabytes, wait_s = pool.apply(_measure, (*size, options.seconds))
        first = first or (seconds, megabytes)
        yield (
            *(roads, *size[1:], f"{seconds:.1f}", f"{seconds / first[0]:.1f}"),
            *(megabytes, f"{megabytes / first[1]:.1f}", f"{wait_s:.2f}"),
        )


def _measure(
    roads: int, villages: int, sites: int, seconds: float
) -> tuple[int, float, int, float]:
    area = province(roads, villages, sites)
    spent: dict[str, float] = defaultdict(float)
    stage, last, wait_s = "", time.monotonic(), 0.0

    def report(name: str, done: float) -> None:
        nonlocal stage
        stage = name

    def is_cancelled() -> bool:
        nonlocal last, wait_s
        now = time.monotonic()
        spent[stage] += now - last
        last, wait_s = now, max(wait_s, now - last)
        return False

    settings = Settings(time_limit_s=seconds, min_coverage_pct=20, shift_hours=0)
    plan_deliveries(area, settings, Progress(report, is_cancelled))
    is_cancelled()
    outside_s = sum(spent.values()) - spent["Searching for plans"]
    return len(area.roads), outside_s, _peak_megabytes(), wait_s


def _peak_megabytes() -> int:
    # Not getrusage, whose peak is inherited from the parent process.
    status = dict(line.split(":") for line in Path("/proc/self/status").read_text().splitlines())
    return int(status["VmHWM"].split()[0]) // 1024

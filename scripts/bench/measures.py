"""The risk measures, judged by the worst hazard met"""

from __future__ import annotations

from argparse import Namespace
from collections.abc import Iterator
from dataclasses import replace

from relief_tours.core.planning.preprocessing import Cache
from relief_tours.core.planning.study import compare_measures
from relief_tours.core.util.progress import Progress

from .areas import sample

HEADS = (
    "Sample",
    "Measure",
    "Worst hazard",
    "Driving (h)",
    "PM over measure 0",
    "Measure 0's PM over it",
)


def rows(options: Namespace) -> Iterator[tuple[object, ...]]:
    for key in ("manabi", "coquimbo"):
        area, settings = sample(key)
        study = compare_measures(
            area, replace(settings, time_limit_s=options.seconds), Progress(), Cache()
        )
        shares = study.coverage()
        for row, run in enumerate(study.runs):
            low, high = run.front.min(axis=0), run.front.max(axis=0)
            yield (
                *(key, f"{run.measure:d}{', enriched' * run.enrich}"),
                *(f"{low[0]:.2f} to {high[0]:.2f}", f"{low[2]:.1f} to {high[2]:.1f}"),
                *(f"{shares[row, 0]:.2f}", f"{shares[0, row]:.2f}"),
            )

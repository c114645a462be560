"""What path relinking and enrichment add, at equal time"""

from __future__ import annotations

from argparse import Namespace
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from relief_tours.core.model.area import Area
from relief_tours.core.model.settings import Settings
from relief_tours.core.planning.preprocessing import Cache
from relief_tours.core.search.solutions import objectives
from relief_tours.core.search.solve import solve
from relief_tours.core.util.arrays import Array
from relief_tours.core.util.pareto import hypervolume
from relief_tours.core.util.progress import Progress

from .areas import sample_and_generated

HEADS = (
    "Area",
    "Search",
    "Hypervolume, of the whole search's",
    "Over the seeds",
    "Plans",
    "Least risk",
)
SEEDS = (1, 2, 3)
#: Whether it enriches, feeds that back, and relinks.
VARIANTS = {
    "whole": (True, True, True),
    "no path relinking": (True, True, False),
    "enriched once, not fed back": (True, False, True),
    "no enrichment": (False, True, True),
}


def rows(options: Namespace) -> Iterator[tuple[object, ...]]:
    for name, (area, settings) in sample_and_generated().items():
        cache, settings = Cache(), replace(settings, time_limit_s=options.seconds, max_plans=0)
        fronts = {
            variant: [
                _front(area, replace(settings, seed=seed), cache, *switches) for seed in SEEDS
            ]
            for variant, switches in VARIANTS.items()
        }
        scale = np.vstack(fronts["whole"])
        whole = np.mean([hypervolume(front, scale) for front in fronts["whole"]])
        for variant, found in fronts.items():
            ratios = [hypervolume(front, scale) / whole for front in found]
            yield (
                *(
                    name,
                    variant,
                    f"{np.mean(ratios):.3f}",
                    f"{min(ratios):.3f} to {max(ratios):.3f}",
                ),
                *(
                    round(np.mean([len(front) for front in found])),
                    f"{np.vstack(found)[:, 0].min():.2f}",
                ),
            )


def _front(
    area: Area, settings: Settings, cache: Cache, enrich: bool, feedback: bool, relink: bool
) -> Array:
    ground = cache.preprocess(area, settings, Progress())
    stops = np.arange(len(ground.network.stops))
    people = area.villages.people * settings.need_pct / 100
    problem, _ = ground.problem(
        people, stops, stops < 0, replace(settings, enrich=enrich), Progress()
    )
    return np.array(
        objectives(solve(problem, Progress(), relink=relink, feedback=feedback).solutions)
    )

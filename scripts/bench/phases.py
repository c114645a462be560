"""What each part of the search adds, at equal processor time"""

from __future__ import annotations

import time
from argparse import Namespace
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np

from relief_tours.core.model.area import Area
from relief_tours.core.model.settings import Settings
from relief_tours.core.planning.formulation import formulate, stops_with_rules, villages_in_need
from relief_tours.core.planning.preprocessing import Cache
from relief_tours.core.search.parameters import Parameters, SearchOptions
from relief_tours.core.search.problem import Problem
from relief_tours.core.search.solve import search
from relief_tours.core.util.arrays import Array
from relief_tours.core.util.pareto import hypervolume
from relief_tours.core.util.progress import Progress

from .areas import sample
from .provinces import province

HEADS = ("Area", "Search", "Hypervolume, of the whole search's", "Over the seeds")
SEEDS = (1, 2, 3)
_OPEN: dict[str, dict[str, Any]] = {
    "no path relinking": {"relinked_share": 0},
    "enriched once, not fed back": {"enrichment_feedback": False},
    "no perturbation": {"perturbed_share": 0},
    "no annealing, only descent": {"first_temperature": 0},
    "site moves ranked by noise": {"site_move_noise": 1e9},
    "no repair after a site move": {"repairs_per_site_move": 0},
    "no mutation of the risk threshold": {"risk_mutation_share": 0},
    "no parents from the front's ends": {"extreme_parent_share": 0},
    "breeding all the time": {"breeding_share": 1, "patience_generations": 10**9},
}
_FLEET: dict[str, dict[str, Any]] = {
    "no split loads": {"split_share": 0},
    "no blinks": {"blink_share": 0},
}
_TIGHT: dict[str, dict[str, Any]] = {
    "no immigrants": {"immigrants_per_generation": 0},
    "no infeasible parents": {"infeasible_size": 0},
}


def rows(options: Namespace) -> Iterator[tuple[object, ...]]:
    area, settings = sample("coquimbo")
    paper = Settings(need_pct=settings.need_pct, walk_limit_min=15)
    yield from _rows(
        "Coquimbo, measure 0", _problem(replace(area, fleet=()), paper), _OPEN, options
    )
    yield from _rows("Coquimbo, as it opens", _problem(area, settings), _FLEET, options)
    area = province(roads=2000, villages=40, sites=14)
    litres = 15 * area.villages.people.sum() / 3.3
    tight = Settings(refill=False, trucks=3, truck_litres=litres, min_coverage_pct=0, shift_hours=0)
    yield from _rows("14 sites, 3 tight tours", _problem(area, tight), _TIGHT, options)


def _rows(
    name: str, problem: Problem, variants: dict[str, dict[str, Any]], options: Namespace
) -> Iterator[tuple[object, ...]]:
    def fronts(changes: dict[str, Any]) -> list[Array]:
        asked = SearchOptions(
            options.seconds, max_plans=0, clock=time.process_time, parameters=Parameters(**changes)
        )
        found = [search(problem, replace(asked, seed=seed), Progress()) for seed in SEEDS]
        return [np.array([each.objectives for each in front.solutions]) for front in found]

    whole = fronts({})
    scale = np.vstack(whole)
    volume = np.mean([hypervolume(front, scale) for front in whole])
    for variant, changes in {"whole": {}, **variants}.items():
        ratios = [hypervolume(f, scale) / volume for f in (fronts(changes) if changes else whole)]
        yield name, variant, f"{np.mean(ratios):.3f}", f"{min(ratios):.3f} to {max(ratios):.3f}"


def _problem(area: Area, settings: Settings) -> Problem:
    villages = villages_in_need(area.villages, settings)
    preprocessed = Cache().preprocess(area, settings, Progress())
    stops = stops_with_rules(preprocessed, area, villages, settings)
    return formulate(preprocessed, stops, villages, area.fleet, settings, Progress()).problem

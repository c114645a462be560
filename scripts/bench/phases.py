"""What each part of the search adds, at equal processor time"""

from __future__ import annotations

import time
from argparse import Namespace
from collections.abc import Iterator
from dataclasses import replace
from itertools import permutations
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
from relief_tours.core.util.pareto import coverage, hypervolume
from relief_tours.core.util.progress import Progress

from .areas import sample
from .provinces import province

HEADS = (
    *("Area", "Search", "Hypervolume, of the whole search's", "Over the seeds"),
    *("Its plans that the whole search equals or beats", "The reverse"),
)
SEEDS = (1, 2, 3)
Variants = dict[str, dict[str, Any]]
_RISK: Variants = {
    "no path relinking": {"relinked_share": 0},
    "enriched once, not fed back": {"enrichment_feedback": False},
    "no mutation of the risk threshold": {"risk_mutation_share": 0},
    "no parents from the front's ends": {"extreme_parent_share": 0},
}
_MANY_SITES: Variants = {
    "no perturbation": {"perturbed_share": 0},
    "no annealing, only descent": {"first_temperature": 0},
    "site moves ranked by noise": {"site_move_noise": 1e9},
    "no repair after a site move": {"repairs_per_site_move": 0},
    "no blinks": {"blink_share": 0},
    "breeding all the time": {"breeding_share": 1, "patience_generations": 10**9},
}
_SHORTAGE: Variants = {
    "no child sited afresh": {"resited_share": 0},
    "no child routed afresh": {"rerouted_share": 0},
    "no split loads": {"split_share": 0},
}
_TIGHT: Variants = {
    "no immigrants": {"immigrants_per_generation": 0},
    "no infeasible parents": {"infeasible_size": 0},
}


def rows(options: Namespace) -> Iterator[tuple[object, ...]]:
    area, settings = sample("coquimbo")
    paper = Settings(need_pct=settings.need_pct, walk_limit_min=settings.walk_limit_min)
    yield from _rows(
        "Coquimbo, measure 0", _problem(replace(area, fleet=()), paper), _RISK, options
    )
    yield from _rows("Coquimbo, measure 5", _problem(area, settings), _SHORTAGE, options)
    area = province(roads=10_000, villages=600, sites=200)
    yield from _rows("200 sites", _problem(area, Settings(walk_limit_min=30)), _MANY_SITES, options)
    area = province(roads=2000, villages=40, sites=14)
    litres = 15 * area.villages.people.sum() / 3.3
    tight = Settings(refill=False, trucks=3, truck_litres=litres, min_coverage_pct=0, shift_hours=0)
    yield from _rows("14 sites, 3 tight tours", _problem(area, tight), _TIGHT, options)


def _rows(
    name: str, problem: Problem, variants: Variants, options: Namespace
) -> Iterator[tuple[object, ...]]:
    def fronts(changes: dict[str, Any]) -> list[Array]:
        parameters = Parameters(**changes)
        asked = SearchOptions(options.seconds, clock=time.process_time, parameters=parameters)
        found = [search(problem, replace(asked, seed=seed), Progress()) for seed in SEEDS]
        return [np.array([each.objectives for each in front.solutions]) for front in found]

    whole = fronts({})
    scale = np.vstack(whole)
    volume = np.mean([hypervolume(front, scale) for front in whole])
    for variant, changes in {"whole": {}, **variants}.items():
        own = fronts(changes) if changes else whole
        ratios = [hypervolume(front, scale) / volume for front in own]
        # Runs of different seeds, so that the row of the whole search shows what chance gives.
        pairs = [(whole[one], own[other]) for one, other in permutations(range(len(SEEDS)), 2)]
        yield (
            *(name, variant, f"{np.mean(ratios):.3f}", f"{min(ratios):.3f} to {max(ratios):.3f}"),
            f"{np.mean([coverage(first, second) for first, second in pairs]):.0%}",
            f"{np.mean([coverage(second, first) for first, second in pairs]):.0%}",
        )


def _problem(area: Area, settings: Settings) -> Problem:
    villages = villages_in_need(area.villages, settings)
    preprocessed = Cache().preprocess(area, settings, Progress())
    stops = stops_with_rules(preprocessed, area, villages, settings)
    return formulate(preprocessed, stops, villages, area.fleet, settings, Progress()).problem

"""How good a front is after a fixed amount of work. No test here looks at the clock."""

import numpy as np
import pytest

from relief_tours.core.search.local_search.site_moves import SiteMoves
from relief_tours.core.search.parameters import SearchOptions
from relief_tours.core.search.problem import LegOptions
from relief_tours.core.search.solve import solve
from relief_tours.core.util.pareto import hypervolume
from relief_tours.core.util.progress import Progress
from support.problems import objectives, problem_of, scattered, solved


def share_of(found, reference):
    reference = objectives(reference)
    return hypervolume(objectives(found), reference) / hypervolume(reference, reference)


def ring_of_hamlets(seed, count=12):
    """Each hamlet has a site at its middle and seven decoys round it, and sends 100 people from
    each of four homes. No choice of `count` sites has less walking than the middles."""
    rng = np.random.default_rng(seed)
    turn = np.exp(2j * np.pi * np.arange(count) / count)[:, None]
    homes = (10 * turn + np.array([1, -1, 1j, -1j])).ravel()
    decoys = 10 * turn + rng.uniform(0.3, 2.5, (count, 7)) * np.exp(
        2j * np.pi * rng.random((count, 7))
    )
    stops = np.array([0, *(10 * turn.ravel()), *decoys.ravel()])
    minutes = np.abs(stops[:, None] - stops)[None]
    legs = LegOptions(minutes, np.zeros(minutes.shape, np.uint8), np.zeros(1))
    rules = {"gamma": 1, "min_coverage_pct": 0, "depot_serves": False, "max_tanks": count}
    return problem_of(legs, np.abs(stops[:, None] - homes), [100] * len(homes), **rules)


def least_walking(seed):
    plans = solved(ring_of_hamlets(seed), 2, seed, children_per_generation=10)
    return min(plan.objectives[1] for plan in plans)


@pytest.mark.parametrize("seed", [1, 2, 3])
def test_site_moves_lead_from_the_greedy_choice_to_the_p_median(seed):
    assert least_walking(seed) == pytest.approx(48 * 100)


def test_site_moves_ranked_at_random_would_not(monkeypatch):
    estimates, rng = SiteMoves._estimates, np.random.default_rng(1)

    def at_random(*arguments):
        table = estimates(*arguments)
        return np.where(np.isfinite(table), rng.random(table.shape), table)

    monkeypatch.setattr(SiteMoves, "_estimates", at_random)
    assert least_walking(1) > 1.02 * 48 * 100


@pytest.mark.parametrize(("layout", "seed"), [(4, 1), (4, 2), (5, 1), (10, 1), (10, 2)])
def test_with_tight_trucks_it_reaches_every_island_of_feasible_plans(layout, seed):
    rules = {"refill": False, "trucks": 3, "truck_litres": 12_000, "min_coverage_pct": 10}
    problem = scattered(layout, "levels", sites=11, villages=25, **rules)
    exact = solve(problem, SearchOptions(generations=1, max_plans=0), Progress())
    assert exact.ending.value == "proved"
    assert share_of(solved(problem, 6, seed, max_plans=0), exact.solutions) >= 0.99

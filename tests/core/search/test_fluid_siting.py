import numpy as np
import pytest

from relief_tours.core.search.construction.insertion import construct, demand_of
from relief_tours.core.search.context import SearchContext
from relief_tours.core.search.local_search.fluid_siting import best_tanks
from relief_tours.core.search.parameters import SearchOptions
from relief_tours.core.search.problem import Aggregation, LegOptions
from relief_tours.core.search.stopping import StopRule
from relief_tours.core.util.progress import Progress
from support.problems import problem_of

HAMLETS = 18


def tanks_along_a_road(seed, start, **rules):
    """A hamlet every minute's drive, each a site. People walk to a neighbour, and no farther."""
    stops = np.arange(HAMLETS + 1.0)
    minutes = np.abs(stops[:, None] - stops)[None]
    ranks = np.zeros(minutes.shape, np.uint8)
    legs = LegOptions(minutes, ranks, np.zeros(1), Aggregation.UNMET_NEED)
    rules |= {"walk_limit_min": 60, "supply_beyond_limit": False, "depot_serves": False}
    problem = problem_of(legs, minutes[0, :, 1:], [500] * HAMLETS, min_coverage_pct=0, **rules)
    options = SearchOptions(generations=1, seed=seed)
    context = SearchContext(problem, options, StopRule(options, Progress()))
    costs = context.risk.costs(0)
    return best_tanks(
        context, costs, construct(context, costs, demand_of(context, costs, start, 15))
    )


@pytest.mark.parametrize("seed", [1, 2, 3])
def test_it_crosses_the_plateau_to_fewer_tanks_for_the_same_people(seed):
    # No one of these tanks can close without leaving a hamlet out.
    demand = tanks_along_a_road(seed, [1, 4, 5, 8, 9, 12, 13, 16, 17])
    assert demand.total_covered == 500 * HAMLETS
    assert len(demand.tanks) <= 7  # the least is 6, and only one set of sites gives it


def test_it_keeps_required_tanks_and_the_limit_on_tanks():
    demand = tanks_along_a_road(1, [1, 2, 3], required=[1], max_tanks=3)
    assert (demand.tanks[0], len(demand.tanks), demand.total_covered) == (1, 3, 500 * 8)

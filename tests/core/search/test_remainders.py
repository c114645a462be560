import pytest

from relief_tours.core.search.construction.insertion import demand_of
from relief_tours.core.search.context import SearchContext
from relief_tours.core.search.local_search.remainders import with_settled_remainders
from relief_tours.core.search.local_search.route_editor import RouteEditor
from relief_tours.core.search.local_search.state import State
from relief_tours.core.search.parameters import SearchOptions
from relief_tours.core.search.stopping import StopRule
from relief_tours.core.util.progress import Progress
from support.problems import on_a_line


def settled(need, loads, **rules):
    """One tank, with trips of its own in 1,000-litre trucks. It may go 3% short."""
    rules |= {"litres_per_person": 1, "truck_litres": 1000, "skip_under_pct": 3}
    problem = on_a_line([10], [need], required=[1], depot_serves=False, **rules)
    options = SearchOptions(generations=1)
    context = SearchContext(problem, options, StopRule(options, Progress()))
    costs = context.risk.costs(context.risk.last)
    state = State(demand_of(context, costs, [1], 1), context.vehicles)
    editor = RouteEditor(problem.fleet, context.vehicles, costs)
    for litres, repeats in loads:
        state.add(editor.make(state, 0, 0, (1,), (litres,), repeats))
    if short := need - state.drawn_litres[0]:
        state.short[1] = short, 0.0
    routes = with_settled_remainders(context, costs, state).routes
    return sorted(litres for route in routes for litres in route.litres * route.repeats)


@pytest.mark.parametrize(
    ("need", "loads", "expected"),
    [
        (2040, [(1000, 2), (40, 1)], [1000, 1000]),  # within the 61 litres that may be skipped
        (1080, [(1000, 1), (80, 1)], [100, 980]),  # too much to skip
        (2090, [(1000, 2), (90, 1)], [100, 990, 1000]),
        (900, [(820, 1), (80, 1)], [900]),  # the other trip has room
        (900, [(880, 1)], [900]),  # skipping saves no stop
        (1020, [(1000, 1)], [1000]),
        (50, [(50, 1)], [50]),  # all that it needs
    ],
)
def test_no_token_stop_is_made_and_nothing_is_skipped_in_vain(need, loads, expected):
    assert settled(need, loads) == pytest.approx(expected)


def test_a_tank_is_topped_up_only_with_water_that_the_source_has():
    assert settled(900, [(880, 1)], yields=[890]) == pytest.approx([890])

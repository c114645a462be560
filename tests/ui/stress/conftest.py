import pytest

from support.networks import network, result_on, road


@pytest.fixture
def valley():
    """A risky bridge with a slow way round, to tank 1; then a dead end of two links, to tank 2.

    Plan 1 serves both on one tour, and plan 2 each on its own.
    """
    roads = [
        road(0, 1, 0.5, bridge=True, name="<b>Puente</b> [% 1+1 %]"),
        road(0, 4, 0.1, minutes=3),
        road(4, 1, 0.2, minutes=4),
        road(1, 2, 0.6, section=3, name="Camino"),
        road(3, 2, 0.6, section=3, name="Camino"),
    ]
    plans = [{1: 500.0, 2: 300.0}], [{1: 500.0}, {2: 300.0}]
    graph = network(roads, [0, 1, 3])
    return result_on(graph, [500.0, 300.0], *plans, at_depot=200.0, unreachable=70.0)

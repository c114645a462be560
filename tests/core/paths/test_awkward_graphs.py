"""Graphs in pieces, with loops, parallel roads, roads that take no time, and many ties."""

import networkx as nx
import numpy as np
import pytest

from relief_tours.core.network.graphs import WalkGraph
from relief_tours.core.paths.martins import pareto_paths_from
from relief_tours.core.paths.risky import count_risky
from relief_tours.core.paths.table import tabulate_paths
from relief_tours.core.paths.unpack import unpack_paths
from relief_tours.core.paths.walking import walking_metres
from relief_tours.core.util.progress import Progress
from support.networks import digraph, network, road


def pieces(seed):
    """Nodes 0-8 and 9-14 are joined only among themselves, and 15 to nothing."""
    rng = np.random.default_rng(seed)
    ends = [*rng.integers(9, size=(16, 2)), *rng.integers(9, 15, size=(9, 2))]
    directions = [0, 0, 1, -1] if seed % 2 else [0]
    roads = [
        road(
            *pair, rng.integers(6) / 10, rng.choice([0, 0.1, 0.1, 0.2, 0.3]), rng.choice(directions)
        )
        for pair in ends
    ]
    return network(roads, [*rng.integers(9, size=5), *rng.integers(9, 15, size=3), 15])


def trace(graph, entries=None):
    table = tabulate_paths(graph, Progress())
    entries = entries or map(tuple, np.argwhere(np.isfinite(table.minutes)).tolist())
    return table, unpack_paths(table, entries, graph.minutes, Progress())


@pytest.mark.parametrize("seed", range(8))
def test_stops_that_no_road_joins_have_no_path(seed, batches):
    graph = pieces(seed)
    table = tabulate_paths(graph, Progress())
    assert np.isinf(table.minutes[:, :5, 5:]).all()
    assert not count_risky(table, 0.2, Progress()).sections[:, :5, 5:].any()
    for start, end in np.argwhere(graph.stops_apart):
        steps, least = [], np.inf
        for hazard, minutes in pareto_paths_from(graph, start)[end]:
            if minutes < least - 1e-9:
                steps.append((hazard, least := minutes))
        np.testing.assert_allclose(table.pareto_paths(start, end), steps, atol=1e-12)
    with pytest.raises(ValueError, match="no path"):
        unpack_paths(table, [(0, 0, 0), (0, 0, 8)], graph.minutes, Progress())
    assert unpack_paths(table, [], graph.minutes, Progress()) == {}


@pytest.mark.parametrize("seed", [0, 2, 4])
def test_villages_that_no_road_joins_to_a_stop_are_infinitely_far(seed, batches):
    graph, villages = pieces(seed), np.array([3, 12, 16, 3, 15, 0])
    walks = WalkGraph(graph.tail, graph.head, graph.minutes, graph.stop_nodes, villages, None)
    lengths = dict(nx.shortest_path_length(digraph(graph), weight="minutes"))
    expected = [[lengths[a].get(b, np.inf) + b for b in villages] for a in graph.stop_nodes]
    np.testing.assert_allclose(walking_metres(walks, villages * 1.0, Progress()), expected)


def test_a_graph_of_one_loop():
    table, paths = trace(network([road(0, 0)], [0, 0, 1]))
    assert table.minutes.tolist() == [[[0, 0, np.inf], [0, 0, np.inf], [np.inf, np.inf, 0]]]
    assert [len(path.steps) for path in paths.values()] == [0] * 5


@pytest.mark.parametrize("order", [1, -1])
def test_beyond_a_risky_bridge_a_safer_road_that_costs_no_time_is_taken(order):
    ways = [road(1, 4, 0.5, 0.3), road(1, 2, 0.1, 0.1), road(2, 4, 0.1, 0.2)]
    ways += [road(1, 3, 0.0, 0.2), road(3, 4, 0.0, 0.1001)]
    graph = network([road(0, 1, 0.8), *ways[::order]], [0, 4])
    table, paths = trace(graph)
    path = paths[len(table.hazards) - 1, 0, 1]
    assert graph.hazard[path.links].tolist() == [0.8, 0.1, 0.1]


@pytest.mark.parametrize("seed", range(12))
def test_of_equally_fast_paths_the_safest_is_traced(seed, batches):
    graph = pieces(seed)
    table, paths = trace(graph)

    def worst_first(path):
        return sorted(graph.hazard[path.links].tolist(), reverse=True)

    arcs, every_path = digraph(graph), {}
    for (level, i, j), path in paths.items():
        ends = tuple(graph.stop_nodes[[i, j]].tolist())
        if ends[0] == ends[1]:
            assert not len(path.steps)
            continue
        if ends not in every_path:
            ways = nx.all_simple_edge_paths(arcs, *ends)
            every_path[ends] = [graph.path([step for *_, step in way]) for way in ways]
        as_fast = [
            other
            for other in every_path[ends]
            if other.hazard <= table.hazards[level]
            and other.minutes < table.minutes[level, i, j] + 1e-6
        ]
        assert path.steps.tolist() in [other.steps.tolist() for other in as_fast]
        assert worst_first(path) == min(map(worst_first, as_fast))

import itertools

import networkx as nx
import numpy as np
import pytest

from relief_tours.core.paths import table
from relief_tours.core.paths.hierarchy import pair_keys
from relief_tours.core.paths.martins import pareto_paths_from
from relief_tours.core.paths.risky import count_risky, risky_sections
from relief_tours.core.paths.table import hazard_levels, tabulate_paths
from relief_tours.core.paths.unpack import unpack_paths
from relief_tours.core.paths.walking import walking_metres
from relief_tours.core.util.progress import Progress
from support.areas import town
from support.brute_force import graphs
from support.sketches import network_of, roads, sketch


def graph_of(seed, size=14):
    return network_of(town(seed, size, sites=8, one_way_share=seed % 3 / 4, hazard_levels=30)).roads


def every_step(paths):
    return [
        (level, *map(int, pair))
        for level in range(len(paths.hazards))
        for pair in np.argwhere(paths.is_step(level))
    ]


def three_ways():
    """To (4000, 0): straight at 0.6, by the north at 0.3, and by the far south at 0.1."""
    network = roads(
        [(0, 0), (4000, 0)],
        [(0, 0), (2000, 1500), (4000, 0)],
        [(0, 0), (0, -2000), (4000, -2000), (4000, 0)],
        [(0, 0), (0, 3000), (4000, 3000), (4000, 0)],
        hazard=[0.6, 0.3, 0.1, 0.4],
    )
    return network_of(sketch(network, [(4000, 0)])).roads


def test_pareto_paths_by_hand():
    expected = [(0.1, 8), (0.3, 5), (0.6, 4)]
    np.testing.assert_allclose(pareto_paths_from(three_ways(), 0)[1], expected, rtol=1e-5)
    found = tabulate_paths(three_ways(), Progress()).pareto_paths(0, 1)
    np.testing.assert_allclose(found, expected, rtol=1e-5)


@pytest.mark.parametrize("seed", range(3))
def test_table_equals_martins(seed, batches):
    graph = graph_of(seed)
    paths = tabulate_paths(graph, Progress())
    for start in range(len(graph.stop_nodes)):
        for end, expected in enumerate(pareto_paths_from(graph, start)):
            if end != start:
                np.testing.assert_allclose(paths.pareto_paths(start, end), expected)


def test_a_float32_table_keeps_every_step(monkeypatch):
    fine = tabulate_paths(graph_of(1), Progress())
    monkeypatch.setattr(table, "FLOAT64_BYTES", 0)
    coarse = tabulate_paths(graph_of(1), Progress())
    assert coarse.minutes.dtype == np.float32
    assert every_step(coarse) == every_step(fine)


@pytest.mark.parametrize("seed", range(2))
def test_unpacked_paths_are_the_tables(seed, batches):
    graph = graph_of(seed)
    paths = tabulate_paths(graph, Progress())
    arcs = {step: (start, end) for start, end, step in zip(*graph.arcs())}
    for (level, i, j), path in unpack_paths(
        paths, every_step(paths), graph.minutes, Progress()
    ).items():
        assert path.minutes == pytest.approx(paths.minutes[level, i, j])
        assert path.hazard == (paths.hazards[level] if i != j else 0)
        nodes = [
            graph.stop_nodes[i],
            *itertools.chain(*map(arcs.get, path.steps)),
            graph.stop_nodes[j],
        ]
        assert nodes[::2] == nodes[1::2]


def test_a_long_thin_network_unpacks():
    rungs = [[(100 * x, 0), (100 * x, 50)] for x in range(1501)]
    rails = [[(100 * x, y) for x in range(1501)] for y in (0, 50)]
    graph = network_of(sketch(roads(*rungs, *rails), [(150_000, 0)])).roads
    found = unpack_paths(tabulate_paths(graph, Progress()), [(0, 0, 1)], graph.minutes, Progress())
    assert found[0, 0, 1].minutes == pytest.approx(150, rel=1e-5)


@pytest.mark.parametrize("seed", range(3))
def test_risky_counts_are_those_of_the_paths_even_where_times_tie(seed):
    area = town(seed, size=8, sites=6)
    area.roads.minutes[:] = 1
    # Inside sections too, where a stop must not make one section count as two.
    area.candidates.lonlat[:3] = [area.roads.lines[road][1] for road in (7, 30, 55)]
    graph = network_of(area).roads
    paths = tabulate_paths(graph, Progress())
    risky = count_risky(paths, 0.3, Progress())
    found = unpack_paths(paths, every_step(paths), risky.link_cost, Progress())
    counts = {entry: risky_sections(graph, path, 0.3) for entry, path in found.items()}
    assert counts == {entry: risky.sections[entry] for entry in found}
    assert max(counts.values()) > 2


def test_many_hazards_become_a_hundred_levels_rounded_up():
    hazard = np.random.default_rng(1).random(5000) ** 6
    levels = hazard_levels(hazard)
    assert len(levels) == 100
    rounded = levels[np.searchsorted(levels, hazard)]
    assert 0 <= (rounded - hazard).min() <= (rounded - hazard).max() < 1 / 60
    assert (levels < 0.01).sum() > 10


@pytest.mark.parametrize("seed", range(2))
def test_walks_equal_dijkstra_against_one_way_rules(seed, batches):
    area = town(seed, size=10, one_way_share=1)
    _, walk = graphs(area)
    expected = [
        [
            nx.shortest_path_length(walk, tuple(stop), tuple(home), "metres")
            for home in area.villages.lonlat
        ]
        for stop in [area.depot, *area.candidates.lonlat]
    ]
    found = walking_metres(network_of(area).walks, np.zeros(12), Progress())
    np.testing.assert_allclose(found, expected, atol=1e-3)


def test_pairs_are_told_apart_where_integers_have_32_bits():
    keys = pair_keys(np.int32([50_000, 50_000, 50_001]), np.int32([50_001, 99_999, 50_002]))
    assert (np.diff(keys) > 0).all()

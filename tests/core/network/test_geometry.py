import networkx as nx
import numpy as np
import pytest
from pyproj import Geod
from shapely.geometry import LineString, Point

from relief_tours.core.network.chains import chain_up
from relief_tours.core.network.components import connected, strongly_connected
from relief_tours.core.network.spatial import SegmentIndex
from relief_tours.core.network.thinning import spread_by_people
from relief_tours.core.util import arrays
from relief_tours.core.util.geodesy import LocalPlane, segment_metres
from relief_tours.core.util.progress import Progress


def segments(rng, count):
    start = rng.uniform(0, 1000, (count, 2))
    end = start + rng.normal(0, 60, (count, 2))
    return start, end, [LineString(pair) for pair in zip(start, end)]


@pytest.mark.parametrize("count", [1, 8, 9, 150])
def test_index_equals_shapely(count):
    rng = np.random.default_rng(count)
    start, end, lines = segments(rng, count)
    index = SegmentIndex.between(start, end)
    xy = rng.uniform(-300, 1300, (30, 2))
    metres = np.array([[Point(point).distance(line) for line in lines] for point in xy])
    np.testing.assert_allclose(index.nearest(xy, Progress()).metres, metres.min(axis=1))
    near = index.within(xy, 200, Progress())
    assert set(zip(near.point, near.segment)) == set(zip(*np.nonzero(metres <= 200)))
    *ends, others = segments(rng, 40)
    meet = {(a, b) for a in range(40) for b in range(count) if others[a].intersects(lines[b])}
    assert set(zip(*index.crossings(*ends, Progress())[:2])) == meet


def test_an_index_of_some_segments_finds_only_those_even_far_from_the_origin():
    rng = np.random.default_rng(1)
    # At this distance, 32 bits hold only half metres.
    start, end = (rng.uniform(0, 30, (400, 2)) + 7e6 for _ in range(2))
    xy, among = rng.uniform(-5, 35, (60, 2)) + 7e6, rng.random(400) < 0.1
    lines = [LineString(pair) for pair in zip(start, end)]
    metres = np.array([[Point(point).distance(line) for line in lines] for point in xy])
    whole = SegmentIndex.between(start, end)
    for index, kept in ((whole.only(among), among), (whole, np.ones(400, bool))):
        least = metres[:, kept].min(axis=1)
        np.testing.assert_allclose(index.nearest(xy, Progress()).metres, least, atol=1.1e-3)
        near = index.within(xy, 0.3, Progress())
        assert set(zip(near.point, near.segment)) == set(zip(*np.nonzero((metres <= 0.3) & kept)))


@pytest.mark.parametrize("most", [50, 2**62])
def test_sorting_in_parts_sorts(most, monkeypatch):
    monkeypatch.setattr(arrays, "_SORTED_AT_ONCE", 64)
    keys = np.random.default_rng(1).integers(most, size=300)
    assert (arrays.sort_order(keys, Progress()) == np.argsort(keys, kind="stable")).all()


@pytest.mark.parametrize("lat", [0, 45, -70, 89])
def test_quick_lengths_and_the_local_plane_agree_with_geodesics(lat):
    rng, geod = np.random.default_rng(1), Geod(ellps="WGS84")
    azimuth, metres = rng.uniform(0, 360, 200), 10 ** rng.uniform(0, 6, 200)
    centre = np.tile([179.9, lat], (200, 1)).astype(float)
    places = np.column_stack(geod.fwd(*centre.T, azimuth, metres)[:2])
    pairs = np.stack([centre, places], axis=1).reshape(-1, 2)
    np.testing.assert_allclose(segment_metres(pairs, 2 * np.arange(200)), metres, rtol=2e-8)
    true = metres[:, None] * np.column_stack([f(np.radians(azimuth)) for f in (np.sin, np.cos)])
    error_m = np.hypot(*(LocalPlane((179.9, lat)).project(places) - true).T)
    assert error_m[metres < 1e5].max() < 0.02
    assert error_m.max() < 15


def test_a_road_with_thousands_of_dead_ends_is_one_component():
    spurs = np.arange(5000)
    assert not connected(5001, spurs, np.full(5000, 5000), Progress()).any()


@pytest.mark.parametrize("seed", range(10))
def test_long_one_way_roads_and_rings_have_the_components_of_networkx(seed):
    rng, graph = np.random.default_rng(seed), nx.DiGraph()
    nx.add_cycle(graph, range(8, 13))
    for tail, head in rng.integers(0, 8, (10, 2)).tolist():
        inner = max(graph) + 1 + np.arange(rng.integers(1, 4))
        nx.add_path(graph, [tail, *inner.tolist(), head])
    graph.add_nodes_from(range(8))
    tail, head = np.array(graph.edges).T
    allowed = np.tile([True, False], (len(tail), 1))
    label = strongly_connected(len(graph), tail, head, allowed, Progress())
    assert groups(label) == set(map(frozenset, nx.strongly_connected_components(graph)))


def groups(label):
    return {frozenset(np.flatnonzero(label == value)) for value in label}


@pytest.mark.parametrize("seed", range(5))
def test_components_equal_networkx(seed):
    rng = np.random.default_rng(seed)
    tail, head = rng.integers(0, 80, (2, 90))
    allowed = np.array([[True, True], [True, False], [False, True]])[rng.integers(0, 3, 90)]
    graph = nx.empty_graph(80, nx.DiGraph)
    graph.add_edges_from(zip(tail[allowed[:, 0]], head[allowed[:, 0]]))
    graph.add_edges_from(zip(head[allowed[:, 1]], tail[allowed[:, 1]]))
    weak, strong = nx.weakly_connected_components(graph), nx.strongly_connected_components(graph)
    assert groups(connected(80, tail, head, Progress())) == set(map(frozenset, weak))
    assert groups(strongly_connected(80, tail, head, allowed, Progress())) == set(
        map(frozenset, strong)
    )


@pytest.mark.parametrize("seed", range(5))
def test_chains_hold_each_edge_once_in_order_and_end_only_where_they_must(seed):
    rng = np.random.default_rng(seed)
    ring = [(60 + step, 60 + (step + 1) % 7) for step in range(7)]
    ends = np.array([*nx.gnm_random_graph(60, 65, seed=seed).edges, *ring])
    ends = rng.permuted(ends, axis=1)[rng.permutation(len(ends))]
    breaks = ends[ends < 60][:2]
    chains = chain_up(ends, np.ones(len(ends), bool), breaks, Progress())
    assert sorted(chains.edge) == list(range(len(ends)))
    assert (ends[chains.edge, chains.against] == chains.start).all()
    inner = np.setdiff1d(np.arange(len(ends)), chains.offsets)
    assert (chains.start[inner] == chains.end[inner - 1]).all()
    passed = set(np.flatnonzero(np.bincount(ends.ravel()) == 2)) - {*breaks, 60}
    assert set(chains.start[inner]) == passed


def test_thinning_serves_every_settlement_and_favours_the_large():
    rng = np.random.default_rng(1)
    centres = np.array([(0, 0), (9000, 0), (0, 9000)])
    xy = centres.repeat(200, axis=0) + rng.normal(0, 500, (600, 2))
    people = np.repeat([200.0, 5, 5], 200)
    picks = spread_by_people(xy, people, 12, Progress())
    counts = np.bincount(picks // 200, minlength=3)
    assert counts.sum() == 12
    assert counts[0] > max(counts[1:]) >= min(counts[1:]) >= 1
    order = rng.permutation(600)
    assert set(order[spread_by_people(xy[order], people[order], 12, Progress())]) == set(picks)

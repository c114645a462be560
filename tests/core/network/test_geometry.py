import networkx as nx
import numpy as np
import pytest
from shapely.geometry import LineString, Point

from relief_tours.core.network.chains import chain_up
from relief_tours.core.network.components import connected, strongly_connected
from relief_tours.core.network.spatial import SegmentIndex
from relief_tours.core.network.thinning import spread_by_people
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

"""A graph that gains its stops one by one equals the graph that was built with them."""

from dataclasses import replace

import numpy as np
import pytest

from relief_tours.core.model.area import Area, Roads, Sites, Villages
from relief_tours.core.model.settings import Settings
from relief_tours.core.network.build import build_network
from relief_tours.core.network.splicing import with_stop
from relief_tours.core.network.stored import restored_snapper, snap_site
from relief_tours.core.util.progress import Progress
from support.strip import at


def awkward_area():
    """A road whose figures vary along it, a ring, and a road with a speed for each way."""
    ring = [at(3), at(4, 1), at(5), at(4, -1), at(3)]
    twice = [at(0), at(0, 1), at(1, 2)]
    roads = Roads(
        [[at(0), at(1)], [at(2), at(1)], [at(2), at(3)], ring, twice, twice[::-1]],
        hazard=[0.1, 0.5, 0.2, 0.3, 0.1, 0.1],
        speed_kmh=[60, 20, 40, 30, 50, 10],
        direction=[0, 0, 0, 1, 1, 1],
        bridge=[0, 1, 0, 0, 0, 0],
        names=["West", "", "East", "Ring", "Hill", "Hill"],
    )
    return Area(roads, Villages([at(3)], [10]), at(0), Sites([at(3)], ids=[0]))


def arcs(graph):
    rows = []
    for step in graph.arcs()[2].tolist():
        path, link = graph.path([step]), max(step, ~step)
        line = graph.line(path).round(9).tolist()
        rows.append(
            (line, round(path.minutes, 8), path.hazard, graph.bridge[link], graph.names[link])
        )
    return sorted(rows)


def check_spliced(area, places):
    progress, first = Progress(), build_network(area, Settings(), Progress())
    graph, stored = first.roads, first.stored
    snapper, edges, shares = restored_snapper(stored, 5000), stored.stop_edge, stored.stop_share
    paths = before = [graph.path([step]) for step in graph.arcs()[2]]
    for place in places:
        found = snap_site(snapper, place, 5000, edges[:1], progress)
        edges, shares = np.append(edges, found.edge), np.append(shares, found.share)
        cut = snapper.mesh.cut(edges, shares)
        splice = with_stop(graph, cut.mesh, stored.names, cut.vertex[-1])
        graph, paths = splice.graph, splice.paths(paths)
    sites = Sites(np.vstack([area.candidates.lonlat, places]))
    built = build_network(replace(area, candidates=sites), Settings(), progress).roads
    assert arcs(graph) == arcs(built)
    assert (graph.stops_apart == built.stops_apart).all()
    for old, new in zip(before, paths):
        again, line = graph.path(new.steps), first.roads.line(old)
        assert (again.minutes, again.hazard) == pytest.approx((old.minutes, old.hazard))
        assert [
            point for point in graph.line(new).tolist() if point in line.tolist()
        ] == line.tolist()


@pytest.mark.parametrize("seed", range(8))
def test_stops_anywhere_on_awkward_roads(seed):
    places = np.random.default_rng(seed).uniform((-0.5, -1.2), (5.3, 2.2), (10, 2))
    check_spliced(awkward_area(), [at(x, y) for x, y in places])

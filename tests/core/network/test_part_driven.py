"""Sections whose hazard changes along them, as the risky count and the stress test see them."""

import itertools
from dataclasses import replace

import networkx as nx
import numpy as np
import pytest

from relief_tours.core.model.failure import FailureModel
from relief_tours.core.paths.risky import count_risky, risky_sections
from relief_tours.core.paths.table import tabulate_paths
from relief_tours.core.paths.unpack import unpack_paths
from relief_tours.core.stress.assess import assess
from relief_tours.core.stress.backups import backup_routes
from relief_tours.core.stress.sampling import Sampling
from relief_tours.core.util.progress import Progress
from support.networks import digraph, network, result_on, road


def patchy(seed, junctions=4, sections=6, most_links=4):
    """Sections of several links, each of its own hazard. Every node is a stop."""
    rng = np.random.default_rng(seed)
    while True:
        ends = [(node, int(rng.integers(node))) for node in range(1, junctions)]
        ends += [rng.choice(junctions, 2, False).tolist() for _ in range(sections - len(ends))]
        links, nodes = [], junctions
        for section, (tail, head) in enumerate(ends):
            inner = int(rng.integers(most_links))
            chain, nodes = [tail, *range(nodes, nodes + inner), head], nodes + inner
            direction = int(rng.choice([0, 0, 0, 1]))
            for a, b in zip(chain, chain[1:]):
                hazard = float(rng.choice([0, 0.2, 0.6, 0.9]))
                links.append(road(a, b, hazard, rng.uniform(1, 9), direction, section))
        graph = network(links, rng.permutation(nodes))
        if nx.is_strongly_connected(digraph(graph)):
            return graph


@pytest.mark.parametrize("seed", range(20))
def test_the_table_counts_the_sections_in_which_a_risky_link_is_driven(seed):
    graph = patchy(seed)
    table = tabulate_paths(graph, Progress())
    risky = count_risky(table, 0.5, Progress())
    entries = [
        (level, *map(int, pair))
        for level in range(len(table.hazards))
        for pair in np.argwhere(table.is_step(level))
    ]
    for entry, path in unpack_paths(table, entries, risky.link_cost, Progress()).items():
        visits = itertools.groupby(path.links, key=graph.section.__getitem__)
        expected = sum(any(graph.hazard[link] >= 0.5 for link in run) for _, run in visits)
        assert risky.sections[entry] == risky_sections(graph, path, 0.5) == expected


def every_state(graph):
    """Which links fail, and the chance of that, when each section has one draw from 0 to 1."""
    spans = []
    for section in range(graph.section.max() + 1):
        cuts = sorted({0, 1, *graph.hazard[graph.section == section]})
        spans.append(list(zip(cuts, cuts[1:])))
    for state in itertools.product(*spans):
        low, high = np.array(state).T
        yield graph.hazard > ((low + high) / 2)[graph.section], np.prod(high - low)


@pytest.mark.parametrize("seed", range(12))
def test_independent_failures_equal_full_enumeration(seed):
    graph = patchy(seed, sections=5, most_links=3)
    graph = replace(graph, stop_nodes=graph.stop_nodes[:3])
    result = result_on(graph, [60.0, 40.0], [{1: 30.0}, {1: 30.0, 2: 40.0}])
    plan = result.plans[0]
    routes = [np.concatenate([result.paths[leg.path].links for leg in t.legs]) for t in plan.trips]
    by_link = replace(graph, section=np.arange(len(graph.section)))
    true = np.zeros(5)
    for failed, chance in every_state(graph):
        alone, shared = (failed[route].any() for route in routes)
        parts = nx.strongly_connected_components(digraph(by_link, np.flatnonzero(failed)))
        home = next(part for part in parts if graph.stop_nodes[0] in part)
        lost = [node not in home for node in graph.stop_nodes[1:]]
        true += chance * np.array([1 - 0.3 * alone - 0.7 * shared, alone & shared, shared, *lost])
    found = assess(result, plan, Sampling(samples=100_000), Progress()).outlooks[
        FailureModel.INDEPENDENT
    ]
    exact = [found.supplied_on_routes, *found.cut_off_on_routes]
    assert [each.value for each in exact] == pytest.approx(true[:3])
    assert [each.value for each in found.cut_off_with_detours] == pytest.approx(true[3:], abs=0.01)


def critical(trips, people):
    """One road: 5% as far as stop 1, 90% on to stop 2."""
    graph = network([road(0, 1, 0.05, section=0), road(1, 2, 0.9, section=0)], [0, 1, 2])
    if len(people) == 1:
        graph = replace(graph, stop_nodes=np.array([0, *trips[0]]))
        trips = [{1: people[0]}]
    result = result_on(graph, people, trips)
    sections = assess(result, result.plans[0], Sampling(samples=100), Progress()).sections
    return [(each.hazard, each.people, each.links.tolist()) for each in sections]


def test_a_critical_section_has_the_hazard_of_what_the_plan_drives_of_it():
    assert critical([{1: 60.0}], [60.0]) == [(0.05, 60, [0])]
    assert critical([{2: 40.0}], [40.0]) == [(0.9, 40, [0, 1])]
    assert critical([{1: 60.0}, {2: 40.0}], [60.0, 40.0]) == [(0.05, 100, [0]), (0.9, 40, [1])]


def test_a_tank_beside_a_flood_has_a_way_round_from_the_dry_end_of_its_section():
    links = [road(0, 1, 0.9, section=0), road(1, 2, 0, section=0), road(0, 2, 0, 9, section=1)]
    result = result_on(network(links, [0, 1]), [10.0], [{1: 10.0}])
    (backup,) = backup_routes(result, result.plans[0], Progress())
    assert (backup.hazard, backup.route.hazard, backup.extra_minutes) == (0.9, 0, 9)

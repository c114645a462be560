import networkx as nx
import numpy as np
import pytest

from relief_tours.core.stress.backups import backup_routes
from relief_tours.core.util.errors import Cancelled
from relief_tours.core.util.progress import Progress
from support.networks import digraph, network, place, random_result, result_on, road


def backups(roads, tank, **options):
    result = result_on(network(roads, [0, tank]), [100.0], [{1: 100.0}])
    return backup_routes(result, result.plans[0], Progress(), **options)


def test_a_bridge_gets_the_quickest_clearly_safer_way_round():
    (backup,) = backups(
        [
            road(0, 1),
            road(1, 2, 0.6, bridge=True, name="Puente"),
            road(2, 3),
            road(1, 2, 0.7, minutes=2),
            road(1, 2, 0.55, minutes=3),
            road(1, 2, 0.2, minutes=8),
            road(1, 2, 0.0, minutes=30),
        ],
        tank=3,
    )
    assert (backup.name, backup.hazard, backup.bridge) == ("Puente", 0.6, True)
    assert (backup.extra_minutes, backup.route.hazard) == (7, 0.2)
    assert backup.replaces.links.tolist() == [1]
    assert (backup.trucks, backup.people, backup.both_ways) == ((1,), 100, True)
    assert backup.lonlat == pytest.approx(np.mean([place(1), place(2)], axis=0))


def test_with_nothing_safer_the_least_risky_way_is_taken():
    roads = [road(0, 1, 0.3), road(0, 1, 0.9, minutes=2), road(0, 1, 0.5, minutes=5)]
    (backup,) = backups(roads, tank=1)
    assert (backup.extra_minutes, backup.route.hazard) == (4, 0.5)


def test_neighbouring_sections_share_one_backup():
    stretch = [road(0, 1, 0.5), road(1, 2, 0.55), road(2, 3, 0.5)]
    (backup,) = backups([*stretch, road(1, 2, 0.1, minutes=2), road(0, 3, 0.1, minutes=9)], tank=3)
    assert (backup.hazard, backup.extra_minutes, len(backup.replaces.steps)) == (0.55, 6, 3)


def test_a_dead_end_is_listed_once_and_does_not_hide_its_neighbour():
    roads = [road(0, 1, 0.5), road(0, 1, 0.1, minutes=4), road(1, 2, 0.55), road(2, 3, 0.5)]
    dead_end, before = backups(roads, tank=3)
    assert (dead_end.route, dead_end.extra_minutes) == (None, None)
    assert sorted(dead_end.replaces.links) == [2, 3]
    assert before.extra_minutes == 3
    assert len(backups(roads, tank=3, most=1)) == 1


def test_one_way_backups_are_given_for_each_direction():
    roads = [road(0, 1, 0.5), road(0, 1, 0, 3, direction=1), road(0, 1, 0, 6, direction=-1)]
    found = backups(roads, tank=1)
    assert sorted((b.extra_minutes, b.both_ways) for b in found) == [(2, False), (5, False)]


def test_a_tank_on_the_failed_section_cannot_be_reached_from_its_other_end():
    roads = [road(0, 1), road(1, 2, 0.5, section=1), road(2, 3, 0.5, section=1), road(3, 0, 0, 9)]
    (backup,) = backups(roads, tank=2)
    assert backup.route is None


def test_trucks_that_pass_a_tank_get_a_backup_and_the_tank_is_listed_once():
    halves = [road(0, 1, 0.5, section=0), road(1, 2, 0.5, section=0)]
    graph = network([*halves, road(0, 2, minutes=9), road(2, 3)], [0, 1, 3])
    result = result_on(graph, [10.0, 20.0], [{2: 15.0}, {1: 10.0, 2: 5.0}])
    passing, stopping = backup_routes(result, result.plans[0], Progress())
    assert (passing.extra_minutes, passing.trucks) == (7, (1, 2))
    assert (stopping.route, stopping.trucks, stopping.cuts_off) == (None, (2,), (1,))


def test_a_backup_starts_and_ends_at_named_places():
    roads = [road(0, 1, name="Ruta 5"), road(1, 2, 0.6, name="Puente"), road(1, 2, minutes=3)]
    (backup,) = backups(roads, tank=2)
    assert {backup.leaves_at, backup.rejoins_at} == {"Ruta 5 / Puente", "Place 1"}


def test_a_way_round_keeps_off_another_risky_stretch_or_says_that_it_cannot():
    """Tank 1 is over a road of 0.6, and tank 2 over one of 0.3. A lane joins the two tanks."""
    roads = [road(0, 1, 0.6), road(0, 2, 0.3), road(1, 2, minutes=1.5)]

    def both(roads):
        result = result_on(network(roads, [0, 1, 2]), [9.0, 9.0], [{1: 9.0}, {2: 9.0}])
        return backup_routes(result, result.plans[0], Progress())

    assert [(backup.section, backup.relies_on) for backup in both(roads)] == [(0, (1,)), (1, (0,))]
    worse, lesser = both([*roads, road(0, 2, 0.1, minutes=20)])
    assert (sorted(worse.route.links), worse.relies_on, lesser.relies_on) == ([2, 3], (), ())


def test_legs_that_come_to_a_stretch_by_different_roads_each_get_their_own_way_round():
    roads = [road(0, 1, 0.5), road(1, 2), road(1, 3), road(0, 2, minutes=5), road(0, 3, minutes=6)]
    result = result_on(network(roads, [0, 2, 3]), [9.0, 5.0], [{1: 9.0}, {2: 5.0}])
    found = backup_routes(result, result.plans[0], Progress())
    assert [(b.trucks, b.route.links.tolist()) for b in found] == [((1,), [3]), ((2,), [4])]
    (busiest,) = backup_routes(result, result.plans[0], Progress(), every_leg=False)
    assert (busiest.trucks, busiest.route.links.tolist()) == ((1, 2), [3])


def test_roads_without_hazard_need_no_backup():
    assert backups([road(0, 1), road(0, 1, minutes=2)], tank=1) == []


def test_cancel_is_heard():
    result = random_result(1)
    with pytest.raises(Cancelled):
        backup_routes(result, result.plans[0], Progress(is_cancelled=lambda: True))


@pytest.mark.parametrize("seed", range(60))
def test_backups_can_be_driven_and_exist_wherever_they_can(seed):
    result = random_result(seed, junctions=10, sections=15, sources=1 + seed % 2)
    graph = result.graph
    found = backup_routes(result, result.plans[0], Progress(), most=99)
    assert max((backup.hazard for backup in found), default=0) == result.plans[0].worst_hazard
    for backup in found:
        arcs = digraph(graph, failed=[backup.section])
        assert backup.section in graph.section[backup.replaces.links]
        if backup.route is None:
            legs = [graph.nodes_along(result.paths[path].steps) for path in backup.paths]
            assert not any(nx.has_path(arcs, leg[0], leg[-1]) for leg in legs)
            assert backup.cuts_off
            continue
        nodes = graph.nodes_along(backup.route.steps)
        assert all(map(arcs.has_edge, nodes, nodes[1:], backup.route.steps))
        assert list(nodes[[0, -1]]) == list(graph.nodes_along(backup.replaces.steps)[[0, -1]])
        for path in backup.paths:
            assert np.isin(backup.replaces.links, result.paths[path].links).all()
        others = {other.section for other in found} - {backup.section}
        assert others & set(graph.section[backup.route.links]) <= set(backup.relies_on)
        planned = np.concatenate([result.paths[path].links for path in backup.paths])
        new = ~np.isin(graph.section[backup.route.links], graph.section[planned])
        if (graph.hazard[backup.route.links[new]] >= backup.hazard).any():
            safer = digraph(graph, failed=graph.section[graph.hazard >= backup.hazard])
            assert not nx.has_path(safer, nodes[0], nodes[-1])

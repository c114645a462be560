from dataclasses import replace

import networkx as nx
import pytest
from shapely.geometry import Point

from relief_tours.core.model.settings import Settings
from relief_tours.core.planning.pipeline import plan_deliveries
from relief_tours.core.reporting.highlights import suggested
from support.areas import town
from support.brute_force import graphs
from support.sketches import at, roads, sketch

LINES = [(0, 0), (4000, 0)], [(4000, 0), (4200, 0)], [(4200, 0), (6000, 0)]


def warnings_of(result):
    return [note.text for note in result.notes if note.warning and "on foot, or" in note.text]


def warned(network, closures=(), **settings):
    """One site at 3.5 km, with village A before it and B beyond the short middle road."""
    area = sketch(network, [(3000, 0), (5000, 0)], [(3500, 0)], people=[70, 30], closures=closures)
    return warnings_of(plan_deliveries(area, Settings(iterations=1, **settings)))


@pytest.mark.parametrize(
    ("columns", "closures"),
    [
        ({"hazard": [0, 0.6, 0]}, []),
        ({"closed": [False, True, False]}, []),
        ({"hazard": [0, 0.6, 0], "drivable": [True, False, False]}, []),
        ({}, [Point(at((4100, 0))[0])]),
    ],
)
def test_those_who_walk_a_closed_or_flooded_road_are_named(columns, closures):
    (text,) = warned(roads(*LINES, **columns), closures)
    assert ", 30 people walk" in text and "They live at B." in text


def test_an_even_chance_or_a_shorter_dry_way_draws_no_warning():
    assert not warned(roads(*LINES, hazard=[0, 0.5, 0]))
    bent = [(4000, 0), (4100, 50), (4200, 0)]
    assert not warned(roads(*LINES, bent, hazard=[0, 0, 0, 0.9]))


def test_those_who_are_not_supplied_beyond_the_limit_do_not_walk():
    flooded = roads(*LINES, hazard=[0, 0.6, 0])
    assert warned(flooded, walk_limit_min=15)
    assert not warned(flooded, walk_limit_min=15, supply_beyond_limit=False)


@pytest.mark.parametrize("seed", range(4))
def test_the_people_counted_are_those_whose_shortest_walk_meets_such_a_road(seed):
    area = town(seed, sites=3, villages=25)
    area = replace(area, required_sites=frozenset([1]))
    result = plan_deliveries(area, Settings(iterations=1))
    plan, walk = suggested(result), graphs(area)[1]
    people = 0
    for home, stop, count in zip(area.villages.lonlat, plan.village_stop, area.villages.people):
        nodes = nx.shortest_path(walk, tuple(home), result.stops[stop].lonlat, "metres")
        hazards = [area.roads.hazard[walk[a][b]["road"]] for a, b in zip(nodes, nodes[1:])]
        people += count * (max(hazards, default=0) > 0.5)
    text = warnings_of(result)[0]
    assert f"In plan {plan.number}," in text
    assert f", {people:.0f} people walk" in text.replace("\u00a0", "")

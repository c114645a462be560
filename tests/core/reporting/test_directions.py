"""Directions on roads drawn in metres east and north, and on seeded towns."""

import itertools
from dataclasses import replace

import networkx as nx
import numpy as np
import pytest

from relief_tours.core.model.area import Villages
from relief_tours.core.model.road_graph import RoadGraph
from relief_tours.core.reporting.directions import Directions
from relief_tours.core.util.lines import Lines
from support.drivers import Driver
from support.networks import digraph, network, result_on, road


def lonlat(points):
    """At the equator."""
    return np.array(points, float) / [111_319.5, 110_574.3]


def street(*points, name="", oneway=False, kmh=30, bridge=False):
    return points, name, int(oneway), kmh, bridge


def result_of(streets, places=None):
    points, names, direction, kmh, bridge = zip(*streets)
    nodes = {}
    tail, head = ([nodes.setdefault(tuple(p[end]), len(nodes)) for p in points] for end in (0, -1))
    metres = np.array([np.hypot(*np.diff(p, axis=0).T).sum() for p in points])
    graph = RoadGraph(
        Lines.of(map(lonlat, points)),
        *map(np.array, (tail, head, 0.06 * metres / kmh, direction)),
        np.zeros(len(streets)),
        np.arange(len(streets)),
        np.array(bridge),
        np.array(names, object),
        np.array([0]),
    )
    places = places or {"Far": (90_000, 0)}
    bare = result_on(network([road(0, 1)], [0, 1]), [1.0], [{1: 1.0}])
    villages = Villages(lonlat(list(places.values())), 1, names=list(places))
    return replace(bare, graph=graph, stops=bare.stops[:1], villages=villages)


def lines(result, steps, arrived_by=None):
    found = Directions(result).along(result.graph.path(steps), arrived_by)
    return [f"{each.turn} | {each.way} | {each.distance}" for each in found]


def test_bends_side_streets_and_changes_of_name_need_no_line():
    result = result_of(
        [
            street((0, 0), (0, 500), name="High St"),
            street((0, 500), (300, 900), name="High St"),
            street((300, 900), (600, 1300), name="Hill Rd"),
            street((600, 1300), (1000, 1000), name="Mill Lane"),
            street((0, 500), (-200, 500)),
            street((600, 1300), (900, 1700), name="Hill Rd"),
        ]
    )
    assert lines(result, [0, 1, 2, 3]) == [
        "Head north | High St, then Hill Rd | 1.5 km",
        "Right | Mill Lane | 500 m",
    ]
    assert lines(result, [~3], arrived_by=3) == ["Turn round | Mill Lane | 500 m"]
    assert lines(result, []) == []


def test_a_jog_over_an_unnamed_scrap_is_one_line():
    result = result_of(
        [
            street((0, 0), (0, 500), name="High St"),
            street((0, 500), (-80, 500)),
            street((-80, 500), (-80, 900), name="Hill Rd"),
            street((0, 500), (200, 500)),
            street((-80, 500), (-300, 500)),
        ]
    )
    assert lines(result, [0, 1, 2])[1:] == ["Left, then right | Hill Rd | 480 m"]


def test_roads_with_no_name_go_by_places_bridges_and_the_road_that_they_meet():
    streets = [
        street((0, 0), (0, 4000)),
        street((0, 4000), (-1000, 6000), bridge=True),
        street((0, 4000), (1000, 6000)),
        street((-1000, 6000), (-3000, 6000), name="Highway"),
    ]
    assert lines(result_of(streets, {"Alto": (100, 4000)}), [0, 1]) == [
        "Head north | towards Alto | 4.0 km",
        "Keep left | near Alto, a bridge on the way, as far as Highway | 2.2 km",
    ]


def test_a_village_is_the_landmark_of_its_first_turn_only():
    corners = [(0, 0), (0, 2000), (200, 2000), (200, 2200)]
    streets = [street(*side) for side in zip(corners, corners[1:])]
    assert lines(result_of(streets, {"Alto": (100, 2000)}), [0, 1, 2])[1:] == [
        "Right | near Alto | 200 m",
        "Left | unnamed road | 200 m",
    ]


def test_the_main_road_is_followed_past_a_track():
    streets = [street((0, 0), (0, 400), kmh=60), street((0, 400), (300, 800), kmh=60)]
    for kmh, count in ((15, 1), (60, 2)):
        assert (
            len(lines(result_of([*streets, street((0, 400), (0, 900), kmh=kmh)]), [0, 1])) == count
        )


def test_the_turn_before_a_closed_road_is_given_though_the_graph_has_no_other():
    result = result_of([street((0, 0), (0, 400)), street((0, 400), (180, 640))])
    assert len(lines(result, [0, 1])) == 1
    closed = replace(result, closed_roads=Lines.of([lonlat([(0, 400), (0, 800)])]))
    assert lines(closed, [0, 1])[1] == "Bear right | unnamed road | 300 m"


def test_a_distance_is_as_exact_as_it_must_be_to_tell_two_turns_apart():
    streets = [street((0, 0), (0, 1960)), street((0, 1960), (0, 2030))]
    streets += [street((0, north), (500, north)) for north in (1960, 2030)]
    assert lines(result_of(streets), [0, 2])[0].endswith("2.0 km")
    assert lines(result_of(streets), [0, 1, 3])[0].endswith("2.03 km")


def ring(centre, radius=25):
    """Anticlockwise quarters from the south, and the points where they meet."""
    angles = np.radians(np.arange(-90, 271, 15))
    points = np.round(centre + radius * np.column_stack([np.cos(angles), np.sin(angles)]), 6)
    quarters = [street(*points[at : at + 7], oneway=True) for at in range(0, 24, 6)]
    return quarters, points[:24:6]


def test_a_small_roundabout_is_one_too():
    quarters, ends = ring(np.zeros(2), radius=10)
    arms = [street(end, 21 * end, name=name) for end, name in zip(ends, "SENW")]
    assert lines(result_of(quarters + arms), [~4, 0, 1, 6])[1] == "Roundabout exit 2 | N | 230 m"


def test_a_roundabout_is_left_by_its_numbered_exit_and_a_one_way_block_is_none():
    quarters, ends = ring(np.zeros(2))
    arms = [street(end, 21 * end, name=name) for end, name in zip(ends, "SENW")]
    assert lines(result_of(quarters + arms), [~4, 0, 1, 2, 7])[1] == "Roundabout exit 3 | W | 620 m"
    corners = [(0, 0), (100, 0), (100, 100), (0, 100), (0, 0)]
    block = [street(*side, oneway=True, name=n) for *side, n in zip(corners, corners[1:], "ABCD")]
    block += [street((-300, 0), (0, 0), name="A"), street((100, 100), (100, 400), name="B")]
    assert lines(result_of(block), [4, 0, 1, 5])[1:] == ["Left | B | 400 m"]


def town(rng, size=8):
    """Crooked blocks of very unlike sizes, with gaps, diagonals, one-way roads and roundabouts."""
    spacing = rng.choice([35, 90, 250, 1100], (2, size))
    gaps = np.minimum(spacing, np.roll(spacing, -1, axis=1))
    centres, gates, streets = {}, {}, []
    for cell in itertools.product(range(size), repeat=2):
        room = gaps[(0, 1), cell]
        centres[cell] = spacing.cumsum(axis=1)[(0, 1), cell] + room * rng.uniform(-0.3, 0.3, 2)
        gates[cell] = [centres[cell]] * 4
        if room.min() >= 90 and rng.random() < 0.5:
            quarters, gates[cell] = ring(centres[cell], 12)
            streets += quarters
    rings = len(streets)
    for (x, y), (east, north) in itertools.product(centres, [(1, 0), (0, 1), (1, 1)]):
        there = (x + east, y + north)
        if there in centres and rng.random() < (0.15 if east and north else 0.85):
            start, end = gates[x, y][1 if east else 2], gates[there][3 if east else 0]
            bend = (start + end) / 2 + rng.normal(0, 0.08, 2) * np.hypot(*(end - start))
            line = y if east else size + x
            name = "" if line % 3 == 0 or rng.random() < 0.2 else f"Road {line}"
            points = [start, bend, end][:: rng.choice([1, -1])]
            kmh = 60 if line % 4 == 0 else 25
            streets.append(street(*points, name=name, oneway=rng.random() < 0.2, kmh=kmh))
    return result_of(streets), rings


@pytest.mark.parametrize("seed", range(6))
def test_following_the_printed_turns_retraces_the_path(seed):
    rng = np.random.default_rng(seed)
    result, rings = town(rng)
    graph, arcs = result.graph, digraph(result.graph)
    directions, driver = Directions(result), Driver(graph, lambda step: 0 <= step < rings)
    nodes = sorted(max(nx.strongly_connected_components(arcs), key=len))
    here, came, links, turns = nodes[0], None, 0, []
    for there in rng.permutation(nodes)[:25].tolist():
        way = nx.shortest_path(arcs, here, there, "minutes")
        choices = [arcs[a][b] for a, b in zip(way, way[1:])]
        steps = [min(each, key=lambda step: each[step]["minutes"]) for each in choices]
        found = directions.along(graph.path(steps), came)
        driven = driver.follows([(i.turn, i.road, i.distance) for i in found], here, came)
        # The last distance is rounded, so the driver may stop a few doors short.
        assert driven == steps[: len(driven)]
        assert sum(map(driver.metres, steps[len(driven) :])) <= 100
        assert [step for each in found for step in each.steps] == steps
        here, came = there, steps[-1] if steps and rng.random() < 0.7 else None
        links, turns = links + len(steps), turns + [each.turn.lower() for each in found]
    assert len(turns) < 0.7 * links
    for words in ("head", "left", "right", "bear", "keep", "roundabout exit"):
        assert any(words in turn for turn in turns), words

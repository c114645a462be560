"""Nodes lie on a grid of 0.01 degrees at the equator: 1.1 km apart, four to a row."""

from dataclasses import replace

import pytest

from relief_tours.core.model.area import Villages
from relief_tours.core.reporting.names import gazetteer, round_distance, stop_name
from support.networks import network, place, result_on, road


def named(roads, stops, villages=()):
    """Stops are {node: name}, the depot first, and villages (name, position)."""
    result = result_on(network(roads, list(stops)), [1.0] * (len(stops) - 1), [{1: 1.0}])
    return replace(
        result,
        stops=tuple(replace(stop, name=name) for stop, name in zip(result.stops, stops.values())),
        villages=Villages([at for _, at in villages], 1, names=[name for name, _ in villages]),
    )


def names(result):
    return [stop_name(result, stop) for stop in range(len(result.stops))]


def test_a_tank_takes_its_own_name_or_else_its_street():
    roads = [road(0, 1, name="High St"), road(1, 2, name="Mill Lane"), road(2, 3), road(1, 5)]
    result = named(roads, {0: "", 1: "", 2: "", 3: "School", 5: "37"})
    assert names(result) == [
        "Source",
        "High St / Mill Lane",
        "Mill Lane",
        "School",
        "1.6 km north-east of Source (37)",
    ]


def test_with_no_road_names_a_tank_is_placed_from_the_nearest_named_place():
    roads = [road(0, 1), road(1, 2), road(2, 3)]
    villages = [("Isla", (30.031, 0.0)), ("Alto", (30.02, 0.005)), ("", place(2)), ("12", place(2))]
    result = named(roads, {0: "Plant", 2: "", 3: ""}, villages)
    assert names(result) == ["Plant", "550 m south of Alto", "Near Isla"]


def test_a_tank_on_a_lane_is_named_after_the_road_beside_it():
    result = named([road(0, 1, name="High St"), road(1, 5)], {0: "", 5: ""})
    result.graph.lines.lonlat[-1] = (30.01, 0.002)
    moved = replace(result.stops[1], lonlat=(30.01, 0.002))
    assert stop_name(replace(result, stops=(result.stops[0], moved)), 1) == "Off High St"


def test_unnamed_sources_are_told_apart():
    result = named([road(0, 1), road(1, 2)], {0: "", 1: "", 2: "Camp"})
    first, second, camp = result.stops
    result = replace(result, stops=(first, replace(second, site=-1, source=9), camp))
    assert names(result) == ["Source 1", "Source 2", "Camp"]


def test_junctions_are_named_without_coordinates():
    roads = [road(0, 1, name="High St"), road(1, 2, name="Mill Lane"), road(2, 3), road(3, 7)]
    found = gazetteer(named(roads, {0: "", 7: "Camp"}))
    assert [found.junction_name(node) for node in (1, 2, 3)] == [
        "High St / Mill Lane",
        "the junction on Mill Lane, 1.6 km south-west of Camp",
        "the junction 1.1 km south of Camp",
    ]


@pytest.mark.parametrize(
    ("metres", "text"), [(2, "10 m"), (444, "440 m"), (996, "1.0 km"), (23_449, "23.4 km")]
)
def test_distances_read_as_on_an_odometer(metres, text):
    assert round_distance(metres) == text

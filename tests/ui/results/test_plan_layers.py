from dataclasses import replace

import numpy as np
import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsPointXY,
    QgsRectangle,
)
from qgis.PyQt.QtCore import QSize
from qgis.PyQt.QtGui import QColor

from relief_tours.core.model.settings import Settings
from relief_tours.core.util.lines import Lines
from relief_tours.ui.results.files.stamp import PLAN
from relief_tours.ui.results.files.store import open_table, write_tables
from relief_tours.ui.results.maps.plan_layers import plan_extent, plan_tables
from relief_tours.ui.results.styles import symbols
from relief_tours.ui.results.styles.routes import truck_line
from relief_tours.ui.results.tables.places import tank_table, village_multipoints, village_table
from relief_tours.ui.results.tables.table import Shapes, columns_of, memory_layer
from support.fronts import day_after, short_of_water
from support.networks import network, result_on, road
from support.saved_results import ODD_NAMES, fork

AROUND_FORK = QgsRectangle(29.99, -0.01, 30.04, 0.03)


def rows(result, table, *names, **options):
    (found,) = [t for t in plan_tables(result, result.plan(1), **options) if t.name == table]
    values = {column.name: column.plain_values() for column in found.columns}
    return list(zip(*(values[name] for name in names)))


def render(layers, extent=AROUND_FORK, background="black", labels=True):
    settings = QgsMapSettings()
    settings.setLayers(layers)
    settings.setDestinationCrs(layers[0].crs())
    settings.setOutputSize(QSize(1250, 1000))
    settings.setOutputDpi(150)
    settings.setExtent(extent)
    settings.setBackgroundColor(QColor(background))
    settings.setFlag(QgsMapSettings.Flag.DrawLabeling, labels)
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    return job


def labels_of(layers):
    """Each layer alone, so that no label gives way to another."""
    found = [render([layer]).takeLabelingResults() for layer in layers]
    return {
        label.labelText.strip() for each in found for label in each.labelsWithinRect(AROUND_FORK)
    }


def across(job, lonlat):
    """The colours in a column of pixels through a place, from the north."""
    pixel, image = (
        job.mapSettings().mapToPixel().transform(QgsPointXY(*lonlat)),
        job.renderedImage(),
    )
    return [image.pixelColor(int(pixel.x()), int(pixel.y()) + dy) for dy in range(-20, 21)]


def test_tours_lie_in_lanes():
    assert rows(fork(), "tours", "truck", "trucks", "both_ways", "lane") == [
        (1, "1, 2", True, -0.5),
        (2, "1, 2", True, 0.5),
        (1, "1", False, 0),
        (1, "1", False, 0),
        (1, "1, 2", False, -0.5),
        (2, "1, 2", True, 0.5),
    ]


def test_trucks_that_meet_head_on_keep_their_own_sides():
    ring = network([road(0, 1), road(1, 5), road(5, 0)], [0, 1, 5])
    result = result_on(ring, [2.0, 2.0], [{1: 1.0, 2: 1.0}, {2: 1.0, 1: 1.0}])
    (tours,) = [table for table in plan_tables(result, result.plan(1)) if table.name == "tours"]
    assert rows(result, "tours", "truck", "lane") == [(1, -0.5), (2, -0.5)] * 3
    np.testing.assert_array_equal(tours.shapes.vertices[0], tours.shapes.vertices[1][::-1])


def test_forty_trucks_share_one_numbered_line_and_each_has_its_own_look(qapp):
    fan = network([road(0, 1), *(road(1, end) for end in range(2, 42))], [0, *range(2, 42)])
    result = result_on(fan, [1.0] * 40, [{stop: 1.0} for stop in range(1, 41)])
    assert rows(result, "shared_roads", "trucks", "both_ways") == [("1–40", True)]
    assert len(rows(result, "tours", "truck")) == 80
    lines = [truck_line(truck) for truck in range(1, 41)]
    assert len({str([part.properties() for part in line.symbolLayers()]) for line in lines}) == 40


def test_a_fleet_of_hundreds_stays_light(qapp):
    fan = network([road(0, 1), *(road(1, end) for end in range(2, 102))], [0, *range(2, 102)])
    result = result_on(fan, [9.0] * 100, [{1: 1.0}] * 400 + [{n: 9.0} for n in range(2, 101)])
    assert rows(result, "shared_roads", "trucks") == [("1–499",), ("1–400",)]
    (tours,) = [table for table in plan_tables(result, result.plan(1)) if table.name == "tours"]
    layer = memory_layer(tours)
    legend = [item.label() for item in layer.renderer().legendSymbolItems()]
    assert (layer.featureCount(), len(legend), legend[0]) == (99, 42, "Trucks 401, 443, 485")


def test_a_place_with_no_people_raises_no_alarm(qapp):
    result = fork()
    result.villages.people[2] = 0
    result = replace(result, not_served=(replace(result.not_served[0], people=0.0),))
    assert rows(result, "villages", "walk_band") == [(1,), (2,), (0,), (1,)]
    layers = [memory_layer(table) for table in plan_tables(result, result.plan(1))]
    assert "Isla\nNo road leads here." not in labels_of(layers)


def test_a_sketch_of_many_tanks_numbers_them_from_afar(qapp):
    roads = [road(node, node + 1, 0.0) for node in range(24)]
    result = result_on(network(roads, range(25)), [10.0] * 24, [dict.fromkeys(range(1, 25), 10.0)])
    tanks = memory_layer(plan_tables(result, result.plan(1), sketch=True)[1])
    afar = tanks.extent().buffered(5 * tanks.extent().width())
    assert render([tanks], afar).takeLabelingResults().labelsWithinRect(afar)


@pytest.mark.parametrize("seed", range(4))
def test_a_crowded_tanks_number_shows_once_lest_1_read_as_11(qapp, seed):
    roads = [road(node, node + 1, 0.0) for node in range(18)]
    result = result_on(network(roads, range(19)), [10.0] * 18, [dict.fromkeys(range(1, 19), 10.0)])
    places = np.random.default_rng(seed).uniform((30.01, 0.01), (30.014, 0.014), (18, 2))
    tanks = memory_layer(replace(tank_table(result, result.plan(1)), shapes=Shapes.points(places)))
    labels = render([tanks]).takeLabelingResults()
    texts = [label.labelText.strip() for label in labels.labelsWithinRect(AROUND_FORK)]
    assert sorted(int(text) for text in texts if text.isdigit()) == list(range(1, 19))


def test_lanes_leave_no_road_undrawn_where_it_turns_back_or_crosses_itself(qapp):
    hairpin = [(30, 0), (30.03, 0), (30.03, 0.0001), (30.002, 0.0001)]
    knot = [(30, 0.01), (30.02, 0.01), (30.02, 0.02), (30.01, 0.02), (30.01, 0.005), (30.03, 0.005)]
    (tours,) = (table for table in plan_tables(fork(), fork().plan(1)) if table.name == "tours")
    shared = [row for row in tours.rows() if row[3] == 2][:2]
    heads = [(column.name, column.kind, "") for column in tours.columns]
    for line in map(np.array, (hairpin, knot)):
        for lane in (-0.5, 0.5):
            columns = columns_of([(*row[:4], lane) for row in shared], *heads)
            table = replace(tours, columns=columns, shapes=Shapes.lines(Lines.of([line] * 2)))
            job = render([memory_layer(table)], labels=False)
            for middle in (line[1:] + line[:-1]) / 2:
                assert {colour.name() for colour in across(job, middle)} != {"#000000"}


def test_a_walk_a_hair_over_the_limit_is_beyond_it():
    assert rows(fork(), "villages", "village", "walk_min", "walk_band", "tank") == [
        (10, 0.0, 1, None),
        (11, 30.0, 2, 1),
        (12, 60.0, 4, 2),
        (13, 12.0, 1, 3),
    ]
    assert {band for band, _ in village_multipoints(fork(), fork().plan(1)).rows()} == {1, 2, 4}


@pytest.mark.parametrize(
    ("alpha", "hazards", "title"),
    [
        (0.2, [0.6, 0.2], "Risky roads driven (20% or more)"),
        (0.0, [0.6, 0.2, 0.1], "Risky roads driven (0% or more)"),
        (0.9, [0.6], "Worst road driven (60%)"),
    ],
)
def test_risky_roads_or_else_the_worst(alpha, hazards, title):
    result = replace(fork(), settings=Settings(alpha=alpha))
    assert rows(result, "risky_roads", "hazard", "labelled") == [(h, h == 0.6) for h in hazards]
    assert title in [table.title for table in plan_tables(result, result.plan(1))]


@pytest.mark.parametrize(("alpha", "drawn"), [(0.5, False), (0.04, True)])
def test_a_slight_hazard_raises_no_alarm_unless_it_is_set_to(alpha, drawn):
    result = result_on(network([road(0, 1, 0.04)], [0, 1]), [1.0], [{1: 1.0}])
    tables = plan_tables(replace(result, settings=Settings(alpha=alpha)), result.plan(1))
    assert ("risky_roads" in [table.name for table in tables]) == drawn


def test_the_extent_holds_the_plan_and_is_never_empty(qapp):
    result, wgs84 = fork(), QgsCoordinateReferenceSystem("EPSG:4326")
    extent = plan_extent(result, result.plan(1), wgs84)
    assert extent.contains(QgsRectangle(30, 0, 30.03, 0.016)) and extent.width() < 0.04
    at_the_depot = replace(result.plan(1), trips=(), village_stop=np.full(5, -1))
    assert not plan_extent(result, at_the_depot, wgs84).isEmpty()


def test_the_map_says_who_is_without_water_and_why(qapp):
    result = short_of_water()
    assert rows(result, "villages", "supplied", "unsupplied", "tank", "reason") == [
        (240, 60, 1, "Their water point is full"),
        (160, 40, 1, "Their water point is full"),
        (0, 100, None, "No water point within the walking limit"),
        (300, 300, 2, "Too few trucks"),
        (0, 200, None, "No water point within the walking limit"),
    ]
    for make in (village_table, village_multipoints):
        layer = memory_layer(make(result, result.plan(1)))
        assert [item.label() for item in layer.renderer().legendSymbolItems()][3:] == [
            "No water: 300 too far from a water point",
            "No water: 100 at a full water point",
            "No water: 300 for lack of trucks",
        ]
        drawn = render([layer], labels=False)
        assert symbols.YELLOW in {colour.name() for colour in across(drawn, (30.012, 0.004))}
    result.villages.people[4] = 12_345.6
    labels = labels_of([memory_layer(village_table(result, result.plan(1)))])
    assert {"300 without water", "12\u00a0346 without water"} <= labels


def test_every_source_is_drawn_with_what_the_plan_draws_there(qapp):
    result = short_of_water(yields=(6000, 900))
    assert rows(result, "depot", "source", "litres", "trucks") == [(1, 5250, "1, 2"), (2, 0, "")]
    assert labels_of([memory_layer(plan_tables(result, result.plan(1))[0])]) == {
        "Place 0",
        "5\u00a0250 of 6\u00a0000 litres",
        "Place 1",
        "not used",
    }


def test_tanks_keep_their_numbers_and_those_that_go_are_signed(qapp):
    result = day_after(short_of_water())
    assert rows(result, "tank_changes", "tank", "change") == [
        (8, "install"),
        (4, "remove"),
        (2, "cut_off"),
        (7, "keep"),
    ]
    layers = [memory_layer(table) for table in plan_tables(result, result.plan(1))]
    assert {"7", "8", "Remove 4", "Remove 2"} <= labels_of(layers)


@pytest.fixture(scope="module")
def stored(qapp, tmp_path_factory):
    file, tables = tmp_path_factory.mktemp("plan") / "1.gpkg", plan_tables(fork(), fork().plan(1))
    write_tables(file, tables, "", PLAN)
    layers = [open_table(file, table) for table in tables]
    yield layers
    layers.clear()


def test_both_trucks_show_on_a_shared_road_with_an_edge_for_any_ground(stored):
    colours = across(render(stored, background="#808080", labels=False), (30.0035, 0))
    names = [colour.name() for colour in colours]
    assert names.index(symbols.YELLOW) < names.index(symbols.BLUE)
    lightness = [colour.lightness() for colour in colours[: names.index(symbols.YELLOW)]]
    assert min(lightness) < 60 and max(lightness) > 190


def test_a_stored_style_draws_what_the_one_in_memory_does(stored):
    in_memory = [memory_layer(table) for table in plan_tables(fork(), fork().plan(1))]
    first, second = (render(layers, labels=False).renderedImage() for layers in (stored, in_memory))
    assert first == second


def test_labels_are_the_users_own_text(stored):
    labels = labels_of(stored)
    assert {"1", "2", "3", "Source", "Trucks 1, 2", "Truck 1", "! 60%", *ODD_NAMES} <= labels
    assert "Isla\nNo road leads here." in labels

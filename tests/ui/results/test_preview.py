import gc
from dataclasses import replace

import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsPointXY, QgsRectangle
from qgis.gui import QgsMapCanvas
from qgis.PyQt import sip

from relief_tours.ui.results.maps.comparison import BOTH, FIRST, SECOND, comparison_tables
from relief_tours.ui.results.maps.plan_layers import plan_extent
from relief_tours.ui.results.maps.preview import PlanPreview
from relief_tours.ui.results.styles import symbols
from support.desktop import PATIENCE_MS, memory_layer, settle
from support.fronts import short_of_water
from support.saved_results import fork

WGS84 = "EPSG:4326"
STEM = (30.004, 0)
RESULT = fork()


@pytest.fixture
def canvas(project, qtbot):
    canvas = QgsMapCanvas()
    canvas.setDestinationCrs(QgsCoordinateReferenceSystem("EPSG:3857"))
    canvas.resize(700, 500)
    canvas.show()
    settle()
    yield canvas
    if not sip.isdeleted(canvas):
        sip.delete(canvas)


@pytest.fixture
def preview(canvas, qtbot):
    preview = PlanPreview(canvas)
    canvas.setExtent(plan_extent(RESULT, RESULT.plan(1), canvas.mapSettings().destinationCrs()))
    with qtbot.waitSignal(preview.drawn, timeout=PATIENCE_MS):
        preview.show(RESULT, RESULT.plan(1))
    return preview


def trucks_at(canvas, project, lonlat):
    """Whose colours are on the screen around a place."""
    crs = canvas.mapSettings().destinationCrs()
    point = QgsCoordinateTransform(QgsCoordinateReferenceSystem(WGS84), crs, project).transform(
        QgsPointXY(*lonlat)
    )
    pixel, image = canvas.getCoordinateTransform().transform(point), canvas.grab().toImage()
    near = range(-8, 9)
    seen = {
        image.pixelColor(int(pixel.x()) + dx, int(pixel.y()) + dy).name()
        for dx in near
        for dy in near
    }
    return {truck for truck in (1, 2) if symbols.truck_colour(truck) in seen}


def test_it_shows_the_last_plan_asked_for_and_adds_nothing(preview, canvas, project, qtbot):
    assert trucks_at(canvas, project, STEM) == {1, 2}
    with qtbot.waitSignal(preview.drawn, timeout=PATIENCE_MS):
        for number in (2, 1, 0, 1, 2):
            preview.show(RESULT, RESULT.plan(number))
    assert trucks_at(canvas, project, STEM) == {1}
    assert (project.mapLayers(), canvas.layers(), project.isDirty()) == ({}, [], False)
    preview.clear()
    assert trucks_at(canvas, project, STEM) == set()


def test_it_stays_on_its_ground_whatever_the_user_does(preview, canvas, project, qtbot):
    canvas.setLayers([project.addMapLayer(memory_layer("Point", "wells", [], []))])
    canvas.setLayers([])
    with qtbot.waitSignal(preview.drawn, timeout=PATIENCE_MS):
        canvas.setCenter(QgsPointXY(canvas.center().x() - 300, canvas.center().y() - 200))
        assert trucks_at(canvas, project, STEM) == {1, 2}  # even before it is drawn again
    for change in (
        lambda: canvas.setRotation(10),
        lambda: canvas.setDestinationCrs(QgsCoordinateReferenceSystem("EPSG:32636")),
    ):
        with qtbot.waitSignal(preview.drawn, timeout=PATIENCE_MS):
            change()
        assert trucks_at(canvas, project, STEM) == {1, 2}


def test_closing_the_project_clears_it(preview, canvas, project, qtbot):
    project.clear()
    assert trucks_at(canvas, project, STEM) == set()
    with qtbot.waitSignal(preview.drawn, timeout=PATIENCE_MS):
        preview.compare(RESULT, *RESULT.plans)


def test_a_forgotten_preview_leaves_nothing_on_the_canvas(canvas, qtbot):
    before, preview = len(canvas.scene().items()), PlanPreview(canvas)
    with qtbot.waitSignal(preview.drawn, timeout=PATIENCE_MS):
        preview.show(RESULT, RESULT.plan(1))
    assert len(canvas.scene().items()) == before + 1
    del preview
    gc.collect()
    settle()
    assert len(canvas.scene().items()) == before


def test_the_canvas_may_go_first(preview, canvas, qtbot):
    preview.show(RESULT, RESULT.plan(2))
    sip.delete(canvas)
    with qtbot.assertNotEmitted(preview.drawn, wait=100):
        settle()
    preview.clear()


def test_a_comparison_tells_shared_from_differing():
    # The tanks in use are tank 1 alone, reached over the same roads as in plan 1.
    def sides(first, second):
        _, tanks, roads = comparison_tables(RESULT, first, second)
        return tanks.columns[0].values, roads.columns[0].values

    assert sides(RESULT.plan(1), RESULT.plan(0)) == ([BOTH, FIRST, FIRST], [BOTH] * 4)

    to_tank_2 = replace(RESULT.plan(1), trips=RESULT.plan(1).trips[1:2])
    assert sides(to_tank_2, RESULT.plan(0))[1] == [BOTH, BOTH, SECOND, SECOND]


def test_no_label_is_cut_by_the_edge_of_the_map(canvas, qtbot):
    result, preview = short_of_water(), PlanPreview(canvas)
    canvas.setDestinationCrs(QgsCoordinateReferenceSystem(WGS84))
    canvas.setExtent(QgsRectangle(30.0159, -0.006, 30.04, 0.012))  # a village on its left edge
    with qtbot.waitSignal(preview.drawn, timeout=PATIENCE_MS):
        preview.show(result, result.plan(1))
    labels = preview._overlay.labels.labelsWithinRect(canvas.extent().scaled(2))
    assert "200 without water" in [label.labelText for label in labels]
    assert all(canvas.extent().contains(label.labelRect) for label in labels)


@pytest.mark.parametrize("lon, shown", [(30.024, True), (31, False)])
def test_the_view_takes_in_people_who_are_cut_off_unless_they_are_far_away(lon, shown):
    result = short_of_water()
    result.villages.lonlat[-1, 0] = lon
    extent = plan_extent(result, result.plan(1), QgsCoordinateReferenceSystem(WGS84))
    assert extent.contains(QgsPointXY(lon, 0.004)) == shown

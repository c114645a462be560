import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsFeature, QgsGeometry
from qgis.gui import QgsMapToolPan
from qgis.PyQt.QtCore import Qt

from support.desktop import ESTE, LEJOS, NORTE, markers, memory_layer, pick, settle

MIDDLE, ON_SOUTH_ROAD = (30.02, 10.02), (30.02, 10.0)


def sites(panel):
    return panel.choices.inputs.required_sites, panel.choices.inputs.excluded_sites


def test_clicked_sources_take_the_layers_place_and_back(panel, desktop, layers):
    pan = QgsMapToolPan(desktop.canvas)
    desktop.canvas.setMapTool(pan)
    panel.tools.actions["source_points"].trigger()
    for place in (ESTE, MIDDLE, LEJOS, ESTE):
        desktop.click(place)
    desktop.click(MIDDLE, button=Qt.MouseButton.RightButton)
    first, second = panel.choices.inputs.source_points
    assert (first[:2], second[:2]) == (
        pytest.approx(MIDDLE, abs=3e-4),
        pytest.approx(LEJOS, abs=3e-4),
    )
    assert panel.choices.inputs.depot == ""
    assert desktop.canvas.mapTool() is pan
    assert len(markers(desktop)) == 2

    combo = panel.view.setup.layers["depot"].combo
    pick(combo, "Clicked: 2")
    assert len(panel.choices.inputs.source_points) == 2
    pick(combo, "depot")
    assert (panel.choices.inputs.depot, panel.choices.inputs.source_points) == (layers[2].id(), ())
    assert markers(desktop) == []


@pytest.mark.parametrize("crs", ["EPSG:3857", "EPSG:4326", "EPSG:32636"])
def test_a_click_near_a_road_shuts_it_and_another_opens_it(panel, desktop, layers, crs):
    desktop.canvas.setDestinationCrs(QgsCoordinateReferenceSystem(crs))
    desktop.look_at(layers[0])
    panel.tools.actions["closure_points"].trigger()
    desktop.click(ON_SOUTH_ROAD, off_px=(0, -7))
    ((lon, lat),) = panel.choices.inputs.closure_points
    assert (lon, lat) == (pytest.approx(30.02, abs=3e-4), pytest.approx(10, abs=1e-5))
    assert len(markers(desktop)) == 1

    desktop.click(MIDDLE)
    assert 'Click on a road of "roads"' in panel.view.run_bar.banner.text
    desktop.click(ON_SOUTH_ROAD, off_px=(4, 4))
    assert panel.choices.inputs.closure_points == ()
    assert markers(desktop) == []
    assert panel.view.run_bar.banner.text == ""


@pytest.mark.parametrize("kind", ["footway", "river"])
def test_a_click_shuts_the_road_and_not_what_runs_beside_it(panel, desktop, layers, kind):
    beside = QgsFeature(layers[0].fields())
    beside.setAttributes([kind, 0.0])
    beside.setGeometry(QgsGeometry.fromWkt("LineString(30 10.0007, 30.04 10.0007)"))
    layers[0].dataProvider().addFeature(beside)
    panel.tools.actions["closure_points"].trigger()
    desktop.click((30.02, 10.0007))
    assert panel.choices.inputs.closure_points[0][1] == pytest.approx(10, abs=1e-5)


def test_a_site_is_locked_or_ruled_out_but_never_both(panel, desktop):
    panel.tools.actions["required_sites"].trigger()
    desktop.click(NORTE, off_px=(3, 3))
    desktop.click(ESTE)
    desktop.click(MIDDLE)
    assert sites(panel) == ({1, 2}, set())
    panel.tools.actions["excluded_sites"].trigger()
    assert not panel.tools.actions["required_sites"].isChecked()
    desktop.click(ESTE)
    desktop.click(LEJOS)
    desktop.click(LEJOS)
    assert sites(panel) == ({1}, {2})
    assert len(markers(desktop)) == 2

    panel.view.adjust.clear_actions["required_sites"].trigger()
    assert sites(panel) == (set(), {2})
    desktop.click(MIDDLE, button=Qt.MouseButton.RightButton)
    assert desktop.canvas.mapTool() is None


def test_a_zone_is_picked_from_inside_and_a_tank_where_it_stands(panel, desktop, project):
    halves = [
        (f"Polygon(({w} 10, {e} 10, {e} 10.04, {w} 10.04, {w} 10))",)
        for w, e in [(30, 30.02), (30.02, 30.04)]
    ]
    zones = project.addMapLayer(memory_layer("Polygon", "zones", [], halves))
    panel.choices.choose_layer("candidates", zones)
    panel.tools.know_tanks(panel.choices.inputs, {1: (30.03, 10.0)})
    panel.tools.actions["required_sites"].trigger()
    desktop.click((30.035, 10.03))
    assert sites(panel)[0] == {2}
    desktop.click((30.03, 10.0), off_px=(0, -3))
    assert sites(panel)[0] == {1, 2}


def test_marks_go_when_feature_ids_may_have_shifted(panel, desktop, layers):
    villages = layers[1]
    panel.tools.actions["required_sites"].trigger()
    desktop.click(LEJOS)
    villages.startEditing()
    unsaved = QgsFeature(villages.fields())
    unsaved.setGeometry(QgsGeometry.fromWkt("Point(30.02 10.02)"))
    villages.addFeature(unsaved)
    desktop.click(MIDDLE)
    assert "not saved yet" in panel.view.run_bar.banner.text
    assert sites(panel)[0] == {3}
    villages.deleteFeature(1)
    villages.commitChanges()
    assert sites(panel)[0] == set()
    assert "Lock tanks and rule out sites again" in panel.view.run_bar.banner.text


def test_the_map_gets_its_own_tool_back_after_several_of_ours(panel, desktop):
    pan = QgsMapToolPan(desktop.canvas)
    desktop.canvas.setMapTool(pan)
    for name in ("closure_points", "required_sites", "required_sites"):
        panel.tools.actions[name].trigger()
    assert desktop.canvas.mapTool() is pan


def test_closing_the_panel_clears_the_map_until_it_opens_again(panel, plugin, desktop):
    panel.tools.actions["closure_points"].trigger()
    desktop.click(ON_SOUTH_ROAD)
    panel.close()
    assert (markers(desktop), desktop.canvas.mapTool()) == ([], None)
    plugin.show_panel()
    settle()
    assert len(markers(desktop)) == 1

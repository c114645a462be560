import pytest
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsRasterLayer,
    QgsRectangle,
)
from qgis.gui import QgsMapCanvas, QgsMapToolPan
from qgis.PyQt.QtCore import Qt

from relief_tours.ui.hazard.dialog import HazardDialog
from relief_tours.ui.hazard.kinds import AFTERSHOCKS, KINDS, POLYGONS, RASTER, SHAKEMAP
from relief_tours.ui.hazard.source_rows import degrees
from relief_tours.ui.layers.hazard_record import hazard_notes
from support.hazard_maps import UTM, X, Y, hazards, layer_of, line, square, write_raster

WAIT_MS = 60_000


@pytest.fixture
def canvas(project, qtbot):
    canvas = QgsMapCanvas()
    qtbot.addWidget(canvas)
    canvas.setDestinationCrs(QgsCoordinateReferenceSystem(UTM))
    canvas.show()
    canvas.setExtent(QgsRectangle(X - 10, Y - 10, X + 10, Y + 10))
    return canvas


@pytest.fixture
def open_dialog(project, canvas, qtbot, tmp_path):
    project.setPresetHomePath(str(tmp_path))
    roads = project.addMapLayer(layer_of("LineString", [line((x, 4), (x, 6)) for x in (5, 15)]))

    def open_dialog(kind):
        dialog = HazardDialog(kind, roads, canvas, None)
        qtbot.addWidget(dialog)
        dialog.show()
        return dialog

    return open_dialog


def make(dialog, qtbot):
    with qtbot.waitSignal(dialog.made, timeout=WAIT_MS) as made:
        dialog.make_button.click()
    return made.args[0]


def test_a_clicked_epicentre_gives_a_styled_file_in_the_project(
    open_dialog, canvas, project, qtbot
):
    pan = QgsMapToolPan(canvas)
    canvas.setMapTool(pan)
    dialog = open_dialog(AFTERSHOCKS)
    dialog.form.source.pick.click()
    qtbot.mouseClick(canvas.viewport(), Qt.MouseButton.LeftButton)
    assert canvas.mapTool() is pan
    assert not dialog.form.source.pick.isChecked()
    dialog.form.editors["magnitude"].setValue(6.4)
    layer = make(dialog, qtbot)
    assert project.layerTreeRoot().layerOrder()[0] is layer
    assert layer.source().startswith(project.homePath())
    assert layer.renderer().type() == "RuleRenderer"
    said = hazard_notes(layer, "hazard")[0].text
    assert "magnitude 6.4 at latitude 40.651 and longitude 15.000" in said
    assert said in dialog.banner.text
    assert make(dialog, qtbot).source() != layer.source()


def test_a_raster_shows_only_the_assumptions_that_count(open_dialog, project, qtbot, tmp_path):
    project.addMapLayer(QgsRasterLayer(write_raster(tmp_path / "a.tif", [[0.3, 0.15]]), "flood"))
    dialog = open_dialog(RASTER)
    assert dialog.form.editors["wading_depth_m"].isVisible()
    assert hazards(make(dialog, qtbot)) == [0.5, 0.25]
    dialog.form.editors["raster_values"].setCurrentIndex(2)
    assert not dialog.form.editors["wading_depth_m"].isVisible()
    assert hazards(make(dialog, qtbot)) == [0.3, 0.15]


def test_the_classes_of_the_chosen_field_are_listed(open_dialog, project, qtbot):
    rows = [(square(0, 0, 10), "High", 0.3), (square(10, 0, 10), "<b>ponding", 0.15)]
    project.addMapLayer(layer_of("Polygon", rows, fields="zone:string,depth_m:double"))
    dialog = open_dialog(POLYGONS)
    dialog.form.source.field.setField("zone")
    table = dialog.form.source.classes
    assert [table.item(row, 1).text() for row in range(2)] == ["", "0.6"]
    table.item(0, 1).setText("0,2")
    assert hazards(make(dialog, qtbot)) == [0.6, 0.2]
    dialog.form.source.field.setField("depth_m")
    assert hazards(make(dialog, qtbot)) == [0.5, 0.25]


@pytest.mark.parametrize("kind", KINDS, ids=lambda kind: kind.key)
def test_a_missing_source_is_asked_for(open_dialog, kind):
    dialog = open_dialog(kind)
    dialog.make_button.click()
    assert dialog.banner.text.startswith(("Click the", "Choose the", "Add the"))


def test_a_wrong_file_is_explained_and_nothing_is_added(open_dialog, project, qtbot, tmp_path):
    (tmp_path / "grid.xml").write_text("<html/>")
    dialog = open_dialog(SHAKEMAP)
    dialog.form.source.file.setFilePath(str(tmp_path / "grid.xml"))
    dialog.make_button.click()
    qtbot.waitUntil(dialog.make_button.isEnabled, timeout=WAIT_MS)
    assert "not a ShakeMap" in dialog.banner.text
    assert project.count() == 1


def test_closing_the_project_ends_the_run(open_dialog, canvas, project, qtbot):
    dialog = open_dialog(AFTERSHOCKS)
    dialog.form.source.latitude.setText("40.6 N")
    dialog.form.source.longitude.setText("15")
    dialog.form.source.pick.click()
    dialog.make_button.click()
    project.clear()
    qtbot.waitUntil(lambda: not QgsApplication.taskManager().countActiveTasks(), timeout=WAIT_MS)
    assert not dialog.isVisible()
    assert canvas.mapTool() is None
    assert project.count() == 0


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ("79.922° W", -79.922),
        ("-79,922", -79.922),
        ("79,9 o", -79.9),
        ("−3", -3),
        ("12e", 12),
        ("-79 W", None),
        ("12 N", None),
        ("79°55'", None),
        ("", None),
    ],
)
def test_typed_longitudes(typed, expected):
    assert degrees(typed, "E", "WO") == expected

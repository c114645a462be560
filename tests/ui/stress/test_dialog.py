import time
from dataclasses import replace
from pathlib import Path

import pytest
from qgis.core import QgsApplication, QgsCoordinateReferenceSystem, QgsPointXY
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import Qt

from relief_tours.core.stress.models import Model
from relief_tours.ui.layers.hazard_record import hazard_notes
from relief_tours.ui.samples import SAMPLES, open_sample
from relief_tours.ui.stress.dialog import StressDialog
from support.networks import network, place, result_on, road

WAIT_MS = 60_000


@pytest.fixture
def canvas(qtbot, project):
    canvas = QgsMapCanvas()
    canvas.setDestinationCrs(QgsCoordinateReferenceSystem("EPSG:4326"))
    qtbot.addWidget(canvas)
    return canvas


@pytest.fixture
def opened(qtbot, canvas, tmp_path):
    dialogs = []

    def open_dialog(result, plans=None, wait=True, folder=tmp_path):
        dialog = StressDialog(result, plans or result.plans, folder / "plans.gpkg", canvas)
        dialogs.append(dialog)
        dialog.show()
        if wait:
            qtbot.waitUntil(dialog.add_button.isEnabled, timeout=WAIT_MS)
        return dialog

    yield open_dialog
    for dialog in dialogs:
        dialog.close()


def cells(listing):
    model = listing.model()
    columns = range(model.columnCount())
    return [[model.index(row, c).data() for c in columns] for row in range(model.rowCount())]


def added(qtbot, dialog):
    with qtbot.waitSignal(dialog.layers_added, timeout=WAIT_MS) as caught:
        dialog.add_button.click()
    return caught.args[0]


def test_two_plans_stand_side_by_side(opened, valley):
    dialog = opened(valley)
    shown = {key: [x.text() for x in labels] for key, labels in dialog.summary.figures.items()}
    assert shown[Model.RISING_WATER, False] == ["52%", "57%"]
    assert shown[Model.RISING_WATER, True] == ["72%", "72%"]
    assert shown[Model.INDEPENDENT, False] == ["36%", "51%"]
    assert all("±" in text for text in shown[Model.INDEPENDENT, True])
    assert "20% who fetch water at the depot" in dialog.banner.text
    assert "(70)" in dialog.banner.text
    dialog.details.setCurrentIndex(3)
    picture = dialog.details.currentWidget().grab().toImage()
    middle = picture.width() // 2
    assert len({picture.pixel(middle, y) for y in range(picture.height())}) > 3
    lines = dialog.details.widget(3).figure.axes[0].lines
    assert list(lines[3].get_xdata()) == pytest.approx([100, 60, 50, 20, 0])
    assert list(lines[3].get_ydata()) == pytest.approx([100, 70, 20, 20, 20])


def test_the_lists_follow_the_plan_and_the_model(opened, valley):
    dialog = opened(valley)
    assert cells(dialog.details.tanks)[0] == ["1", "Place 1", "500", "60%", "20%"]
    dialog.plan_box.setCurrentIndex(1)
    dialog.summary.buttons[Model.INDEPENDENT].click()
    assert [row[3] for row in cells(dialog.details.tanks)] == ["50%", "80%"]
    assert cells(dialog.details.sections) == [
        ["1", "<b>Puente</b> [% 1+1 %]", "800", "50%", "bridge", ""],
        ["2", "Camino", "300", "60%", "", "300"],
    ]
    assert [row[3:5] for row in cells(dialog.details.backups)] == [
        ["no way round", ""],
        ["+6.0 min", "20%"],
    ]
    dialog.details.sections.sortByColumn(3, Qt.SortOrder.DescendingOrder)
    assert [row[0] for row in cells(dialog.details.sections)] == ["2", "1"]
    dialog.details.section_filter.setCurrentText("Bridges")
    assert [row[0] for row in cells(dialog.details.sections)] == ["1"]


@pytest.mark.parametrize(("tab", "name"), list(enumerate(["tanks", "sections", "backups"])))
def test_a_row_is_marked_and_zoomed_to_and_leaves_no_trace(
    qtbot, opened, valley, canvas, tab, name
):
    before = len(canvas.scene().items())
    dialog = opened(valley, valley.plans[1:])
    dialog.details.setCurrentIndex(tab)
    assert not dialog.zoom_button.isEnabled()
    getattr(dialog.details, name).selectRow(0 if name == "backups" else 1)
    assert len(canvas.scene().items()) > before
    dialog.zoom_button.click()
    assert canvas.extent().contains(QgsPointXY(*place(3)))
    assert canvas.extent().width() < 0.2
    qtbot.keyClick(dialog, Qt.Key.Key_Escape)
    assert len(canvas.scene().items()) == before


def test_layers_are_added_and_an_earlier_test_is_kept_but_hidden(qtbot, opened, valley, tmp_path):
    dialog = opened(valley)
    first, second = added(qtbot, dialog), added(qtbot, dialog)
    assert (first.isVisible(), second.isVisible()) == (False, True)
    counts = {node.name(): node.layer().featureCount() for node in second.findLayers()}
    assert (counts["Critical sections"], counts["Backup routes"]) == (2, 1)
    assert len(list(tmp_path.glob("plans - stress 1*.gpkg"))) == 2


def test_layers_go_to_the_profile_when_the_results_folder_is_gone(qtbot, opened, valley, tmp_path):
    group = added(qtbot, opened(valley, folder=tmp_path / "unplugged"))
    source = Path(group.findLayers()[0].layer().source())
    assert source.is_relative_to(QgsApplication.qgisSettingsDirPath())


def test_without_hazard_it_says_what_cannot_be_said(qtbot, opened, valley):
    dialog = opened(replace(valley, has_hazard=False))
    assert "no hazard" in dialog.banner.text
    assert not dialog.summary.figures
    assert cells(dialog.details.tanks)[0] == ["1", "Place 1", "500"]
    assert {row[3] for row in cells(dialog.details.sections)} == {"unknown"}
    assert "Backup routes" not in [node.name() for node in added(qtbot, dialog).findLayers()]


@pytest.mark.parametrize(("sample", "model"), [(0, Model.RISING_WATER), (1, Model.INDEPENDENT)])
def test_the_model_that_suits_the_hazard_is_preselected(opened, valley, project, sample, model):
    inputs, _ = open_sample(SAMPLES[sample], project)
    notes = hazard_notes(project.mapLayer(inputs.roads), inputs.hazard_field)
    assert opened(replace(valley, notes=tuple(notes))).summary.model is model


def test_a_backup_that_is_no_safer_says_so(opened):
    graph = network([road(0, 1, 0.3), road(0, 1, 0.5, minutes=5)], [0, 1])
    dialog = opened(result_on(graph, [9.0], [{1: 9.0}]))
    assert cells(dialog.details.backups) == [
        ["R1", "Unnamed road", "30%", "+4.0 min", "50%, no safer", "1"]
    ]
    assert len(cells(dialog.details.sections)) == 1


def test_it_says_how_many_of_the_supplied_walk_too_far(opened, valley):
    plans = [replace(plan, people_within_limit=n) for plan, n in zip(valley.plans, (250, 900))]
    assert [label.text() for label in opened(valley, plans).summary.within_limit] == ["25%", "90%"]


def test_a_street_takes_one_row_but_its_bridge_has_its_own(opened):
    hazards = (0.4, 0.3, 0.2, 0.1)
    roads = [road(n, n + 1, h, name="Calle", bridge=h == 0.4) for n, h in enumerate(hazards)]
    dialog = opened(result_on(network(roads, [0, 4]), [9.0], [{1: 9.0}]))
    assert cells(dialog.details.sections) == [
        ["1", "Calle", "9", "40%", "bridge", "9"],
        ["2–4", "Calle", "9", "30%", "", "9"],
    ]


def test_a_plan_that_drives_nowhere_has_empty_lists(qtbot, opened):
    dialog = opened(result_on(network([road(0, 1, 0.3)], [0, 0]), [9.0], [{1: 9.0}]))
    assert cells(dialog.details.sections) == cells(dialog.details.backups) == []
    assert len(added(qtbot, dialog).findLayers()) == 2  # the depot and the tank


def until_cancelled(result, plan, sampling, progress):
    while True:
        progress.tick()
        time.sleep(0.01)


def test_cancel_gives_no_figures_and_the_test_can_run_again(qtbot, opened, valley, monkeypatch):
    with monkeypatch.context() as held:
        # So small a test would often end before the click.
        held.setattr("relief_tours.ui.stress.dialog.assess", until_cancelled)
        dialog = opened(valley, wait=False)
        dialog.cancel_button.click()
        qtbot.waitUntil(dialog.again_button.isVisible, timeout=WAIT_MS)
    assert "Cancelled" in dialog.banner.text
    assert not dialog.assessments
    with qtbot.waitSignal(dialog.assessed, timeout=WAIT_MS):
        dialog.again_button.click()
    assert len(dialog.assessments) == 2


def test_closing_the_project_ends_a_running_test(qtbot, opened, valley, project):
    dialog = opened(valley, wait=False)
    project.clear()
    qtbot.waitUntil(lambda: not QgsApplication.taskManager().countActiveTasks(), timeout=WAIT_MS)
    assert not dialog.isVisible()
    assert not dialog.assessments

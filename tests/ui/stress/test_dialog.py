import time
from dataclasses import replace
from pathlib import Path

import pytest
from qgis.core import QgsApplication, QgsCoordinateReferenceSystem, QgsPointXY
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import Qt

from relief_tours.core.model.failure import FailureModel
from relief_tours.ui.stress.dialog import StressDialog
from support.networks import network, place, result_on, road
from support.saved_results import two_sources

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
    assert [label.text() for label in dialog.summary.expected] == ["520", "570"]
    assert [label.text() for label in dialog.summary.share] == ["49%", "53%"]  # of 1,070
    assert not dialog.models.isVisible()
    shown = {key: [x.text() for x in labels] for key, labels in dialog.models.figures.items()}
    assert shown[FailureModel.RISING_WATER, False] == ["520", "570"]
    assert shown[FailureModel.RISING_WATER, True] == ["720", "720"]
    assert shown[FailureModel.INDEPENDENT, False] == ["360", "510"]
    assert all("±" in text for text in shown[FailureModel.INDEPENDENT, True])
    dialog.details.setCurrentIndex(4)
    picture = dialog.details.currentWidget().grab().toImage()
    middle = picture.width() // 2
    assert len({picture.pixel(middle, y) for y in range(picture.height())}) > 3
    lines = dialog.details.widget(4).figure.axes[0].lines
    assert list(lines[3].get_xdata()) == pytest.approx([100, 60, 50, 20, 0])
    assert list(lines[3].get_ydata() * 10.7) == pytest.approx([1000, 700, 200, 200, 200])


def test_the_lists_follow_the_plan_and_the_model(opened, valley):
    dialog = opened(valley)
    assert cells(dialog.details.chances)[0] == ["1", "Tank 1: Place 1", "60%", "20%"]
    dialog.plan_box.setCurrentIndex(1)
    dialog.models.buttons[FailureModel.INDEPENDENT].click()
    assert [row[2] for row in cells(dialog.details.chances)] == ["80%", "50%"]
    assert cells(dialog.details.sections) == [
        ["1", "<b>Puente</b> [% 1+1 %]", "800", "50%", "bridge", ""],
        ["2", "Camino", "300", "60%", "", "300"],
    ]
    assert cells(dialog.details.backups)[0][1] == "Camino\nno way to tank 2"
    assert [row[3:5] for row in cells(dialog.details.backups)] == [
        ["no way round", ""],
        ["+6.0 min", "20%"],
    ]
    dialog.details.sections.sortByColumn(3, Qt.SortOrder.DescendingOrder)
    assert [row[0] for row in cells(dialog.details.sections)] == ["2", "1"]
    dialog.details.section_filter.setCurrentText("No way round")
    assert [row[:2] for row in cells(dialog.details.sections)] == [["1", "Camino"]]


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
    assert dialog.summary.expected[0].text() == "unknown"
    assert cells(dialog.details.tanks)[0] == ["1", "Tank 1: Place 1", "500"]
    assert {row[3] for row in cells(dialog.details.sections)} == {"unknown"}
    assert "Backup routes" not in [node.name() for node in added(qtbot, dialog).findLayers()]


@pytest.mark.parametrize("model", [None, *FailureModel])
def test_it_opens_on_the_cards_figure_whatever_model_suits_the_hazard(opened, model):
    result = replace(two_sources(), failure_model=model)
    dialog = opened(result)
    assert dialog.summary.expected[0].text() == "490"
    assert dialog.summary.covered[0].text() == "700"
    assert dialog.models.model is (model or FailureModel.RISING_WATER)
    assert ("shaking" in dialog.banner.text) == (model is FailureModel.INDEPENDENT)
    assert cells(dialog.details.tanks) == [
        ["1", "Tank 12: Clinic", "300", "150", "150"],
        ["2", "Tank 4: School", "300", "240", "60"],
    ]


def test_a_backup_that_is_no_safer_says_so(opened):
    graph = network([road(0, 1, 0.3), road(0, 1, 0.5, minutes=5)], [0, 1])
    dialog = opened(result_on(graph, [9.0], [{1: 9.0}]))
    assert cells(dialog.details.backups) == [
        ["R1", "560 m east of Place 0", "30%", "+4.0 min", "50%, no safer", "1"]
    ]
    assert len(cells(dialog.details.sections)) == 1
    dialog.details.backups.selectRow(0)
    assert dialog.details.junctions.text() == "Leave the route at Place 0. Rejoin it at Place 1."


def test_a_street_takes_one_row_but_its_bridge_has_its_own(opened):
    hazards = (0.4, 0.3, 0.2, 0.1)
    roads = [road(n, n + 1, h, name="Calle", bridge=h == 0.4) for n, h in enumerate(hazards)]
    dialog = opened(result_on(network(roads, [0, 4]), [9.0], [{1: 9.0}]))
    assert cells(dialog.details.sections) == [
        ["1", "Calle", "9", "40%", "bridge", "9"],
        ["2", "Calle", "9", "30%", "", "9"],
    ]


def test_an_unnamed_section_lists_each_part_whose_loss_differs(opened):
    """Its safer first part cuts off both tanks, and its riskier second part only the last."""
    graph = network([road(0, 1, 0.1, section=0), road(1, 2, 0.6, section=0)], [0, 1, 2])
    dialog = opened(result_on(graph, [500.0, 300.0], [{1: 500.0}, {2: 300.0}]))
    assert [row[2:] for row in cells(dialog.details.sections)] == [
        ["800", "10%", "", "800"],
        ["300", "60%", "", "300"],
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

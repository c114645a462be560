import shutil

import pytest
from qgis.core import QgsProject
from qgis.gui import QgsMapCanvas
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QTime, QTimer

from relief_tours.ui.own_layers import is_ours
from relief_tours.ui.printing.background import visible_background
from relief_tours.ui.printing.dialog import FieldPackDialog
from relief_tours.ui.printing.offline import maps_of
from support.packs import imagery, pdf_pages, sheets_of
from support.saved_results import fork


@pytest.fixture
def dialog(project, tmp_path):
    project.addMapLayer(imagery(tmp_path / "sat.tif"))
    result, canvas = fork(), QgsMapCanvas()
    made = FieldPackDialog(result, result.plan(2), tmp_path / "flood.gpkg", canvas, None)
    made.show()
    yield made
    if not sip.isdeleted(made):
        made.close()


def test_one_click_makes_the_pack_and_layouts_that_outlast_it(dialog, project, tmp_path):
    assert not dialog.open_pdf_button.isVisible()
    dialog.start.setTime(QTime(5, 15))
    dialog.phone.setText("+56 9 1234")
    dialog.make_button.click()
    folder = tmp_path / "flood - Plan 2 - field pack"
    sheet = sheets_of(pdf_pages(folder / "field-pack.pdf"), "Truck 1")
    assert "1 05:15 600 05:35" in sheet
    assert "+56 9 1234" in sheet
    assert dialog.open_pdf_button.isVisible()
    assert "does not fit" in dialog.banner.text
    assert [layer.name() for layer in visible_background(project)] == ["Satellite"]
    assert [x.name() for x in project.mapLayers().values() if not is_ours(x)] == ["Satellite"]

    dialog.make_button.click()
    names = {layout.name() for layout in project.layoutManager().layouts()}
    assert {"Plan 2 – Truck 1", "Plan 2 – Truck 1 (2)"} < names
    assert len(project.layerTreeRoot().findGroups()) == 1

    shutil.rmtree(folder)
    assert project.write(str(tmp_path / "mine.qgz"))
    reopened = QgsProject()
    assert reopened.read(str(tmp_path / "mine.qgz"))
    item, *_ = maps_of([reopened.layoutManager().layoutByName("Plan 2 – Truck 1")])
    assert len(item.layers()) >= 6
    assert all(layer.isValid() for layer in item.layers())
    assert item.layers()[-1].name() == "Satellite (faded for print)"


def test_a_saved_project_gets_its_pack_beside_it(project, tmp_path):
    (tmp_path / "office").mkdir()
    assert project.write(str(tmp_path / "office" / "mine.qgz"))
    dialog = FieldPackDialog(fork(), fork().plan(1), tmp_path / "flood.gpkg", QgsMapCanvas())
    assert dialog.folder.filePath() == str(tmp_path / "office" / "flood - Plan 1 - field pack")


def test_a_refusal_is_shown_and_changes_nothing(dialog, project, tmp_path):
    for path, words in ((str(tmp_path), "sat.tif"), ("", "Choose a folder")):
        dialog.folder.setFilePath(path)
        dialog.make_button.click()
        assert words in dialog.banner.text
    assert not dialog.open_pdf_button.isVisible()
    assert not project.layoutManager().layouts()


@pytest.mark.parametrize("deleted", [False, True])
def test_closing_it_cancels(dialog, project, tmp_path, deleted):
    def close():
        dialog.close()
        if deleted:
            sip.delete(dialog)

    QTimer.singleShot(0, close)
    dialog.make()
    assert deleted or "Cancelled" in dialog.banner.text
    assert not list(tmp_path.glob("*pack"))
    assert not project.layoutManager().layouts()

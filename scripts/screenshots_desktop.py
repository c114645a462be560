"""Run by the QGIS desktop for the screenshots: follows the walk-through and photographs it."""

from __future__ import annotations

import time
import traceback
from collections.abc import Callable
from typing import Any

import qgis.utils
from qgis.core import QgsProject
from qgis.PyQt.QtCore import QEventLoop, Qt, QTimer
from qgis.PyQt.QtGui import QCursor
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QDockWidget

from relief_tours.core.reporting.highlights import Highlight
from relief_tours.core.reporting.unsupplied import Reason, unsupplied
from relief_tours.scripts.demo_desktop import OUT, open_sample
from relief_tours.ui.hazard.kinds import AFTERSHOCKS
from relief_tours.ui.panel.dock import Panel
from relief_tours.ui.samples import SAMPLES

_PATIENCE_S = 300
_ROAD_TO_CLOSE = (-71.2299, -29.9756)
iface = qgis.utils.iface


def pause(seconds: float) -> None:
    loop = QEventLoop()
    QTimer.singleShot(round(seconds * 1000), loop.quit)
    loop.exec()


def wait_until(is_done: Callable[[], Any]) -> None:
    deadline = time.monotonic() + _PATIENCE_S
    while not is_done():
        if time.monotonic() > deadline:
            raise TimeoutError("QGIS did not finish this step.")
        pause(0.2)


def shoot(name: str) -> None:
    pause(2)
    iface.messageBar().clearWidgets()
    QCursor.setPos(0, 0)  # where it raises no tooltip
    pause(1)
    wait_until(lambda: not iface.mapCanvas().isDrawing())
    pause(0.5)
    QApplication.primaryScreen().grabWindow(0).save(str(OUT / f"{name}.png"))


def click_map(lonlat: tuple[float, float]) -> None:
    """The samples, and so the map, are in degrees."""
    canvas = iface.mapCanvas()
    pixel = canvas.getCoordinateTransform().transform(*lonlat).toQPointF().toPoint()
    QTest.mouseClick(canvas.viewport(), Qt.MouseButton.LeftButton, pos=pixel)


def plan(panel: Panel) -> Any:
    """Returns the dialog of plans."""
    panel.plan()
    wait_until(lambda: not panel.view.run_bar.busy)
    if panel.plans.dialog is None:
        raise RuntimeError(panel.view.run_bar.banner.text)
    return panel.plans.dialog


def choose(plans: Any) -> None:
    shoot("front")
    plans.card.compare_button.click()
    plans.shortcuts.buttons[Highlight.MOST_NEED_MET].click()
    shoot("compare")
    plans.card.compare_button.click()
    plans.shortcuts.buttons[Highlight.SUGGESTED].click()


def stress(plans: Any) -> None:
    plans.stress_button.click()
    dialog = plans.windows.get("stress")
    wait_until(lambda: dialog.assessments)
    shoot("stress")
    dialog.close()


def print_pack(plans: Any) -> None:
    plans.pack_button.click()
    dialog = plans.windows.get("pack")
    dialog.folder.setFilePath(str(OUT / "pack"))
    dialog.keep_layouts.setChecked(False)
    dialog.make_button.click()
    if not (OUT / "pack").exists():
        raise RuntimeError(dialog.banner.text)
    dialog.close()


def edit(plans: Any) -> None:
    """Adds a tank for the largest place without one, and then discards it."""
    plans.edit_button.click()
    page = plans.edit_page
    pause(1)
    result = plans.choice.result
    too_far = unsupplied(result, plans.selected)[Reason.TOO_FAR]
    for village in (-too_far).argsort()[: (too_far > 0).sum()]:
        click_map(result.villages.lonlat[village].tolist())
        wait_until(lambda: not page.jobs.busy)
        if page.save_button.isEnabled():
            break
    else:
        raise RuntimeError(f"No tank was added: {page.message.text}")
    shoot("edit")
    page.discard_button.click()


def tomorrow(panel: Panel, plans: Any) -> None:
    plans.use_button.click()
    plans.adjust_button.click()
    pause(1)
    panel.tools.actions["closure_points"].trigger()
    click_map(_ROAD_TO_CLOSE)
    if not panel.choices.inputs.closure_points:
        raise RuntimeError(f"No road was closed: {panel.view.run_bar.banner.text}")
    panel.view.adjust.tomorrow.some.click()
    shoot("adjust")
    panel.output.set_path(OUT / "coquimbo day 2.gpkg")
    changed = plan(panel)
    changed.tabs.setCurrentWidget(changed.tabs.changes)
    shoot("tomorrow")
    panel.plans.forget()
    panel.choices.take_out_of_use()


def show_fleet(panel: Panel) -> None:
    setup = panel.view.setup
    setup.fleet_button.click()
    setup.reveal(setup.sources)
    shoot("fleet")
    for section in (setup.fleet, setup.sources):
        section.setCollapsed(True)


def check_network(panel: Panel) -> None:
    panel.check_network()
    wait_until(lambda: not panel.view.run_bar.busy)
    panel.view.network.faults.setCurrentRow(0)
    iface.layerTreeView().expandAllNodes()
    shoot("network")


def make_hazard(panel: Panel) -> None:
    QgsProject.instance().clear()
    panel.open_sample(SAMPLES[1])
    panel.view.setup.verticalScrollBar().setValue(0)
    pause(1)
    panel.make_hazard(AFTERSHOCKS)
    dialog: Any = panel.windows.get("hazard")
    dialog.form.source.latitude.setText("0.382 N")
    dialog.form.source.longitude.setText("79.922 W")
    dialog.form.editors["magnitude"].setValue(7.8)
    shoot("hazard")


def walk_through() -> None:
    panel = open_sample()
    iface.mainWindow().findChild(QDockWidget, "Browser").hide()
    pause(2)
    iface.mapCanvas().zoomToFullExtent()
    shoot("set-up")
    show_fleet(panel)
    plans = plan(panel)
    choose(plans)
    stress(plans)
    edit(plans)
    print_pack(plans)
    tomorrow(panel, plans)
    check_network(panel)
    make_hazard(panel)


def main() -> None:
    failure = ""
    try:
        walk_through()
    except Exception:
        failure = traceback.format_exc()
    (OUT / "outcome.txt").write_text(failure)
    QgsProject.instance().clear()  # or QGIS would ask whether to save it
    iface.actionExit().trigger()


QTimer.singleShot(0, main)

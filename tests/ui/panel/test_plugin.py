"""A good guest: loading is light, and unloading leaves nothing behind."""

import gc
import subprocess
import sys
import weakref
from pathlib import Path

from qgis.core import QgsApplication
from qgis.gui import QgsMapTool
from qgis.PyQt.QtWidgets import QDialog, QDockWidget

from relief_tours.ui import planning
from relief_tours.ui.hazard.kinds import KINDS
from relief_tours.ui.panel.storage import ENTRY
from relief_tours.ui.results.geopackage import read_result
from support.desktop import PATIENCE_MS, plan_and_wait, settle

LOAD_WITHOUT_LIBRARIES = """
import os, sys
sys.path.insert(0, sys.argv[1])
import conftest
from qgis.core import QgsApplication, QgsProject
from support.desktop import Desktop, valley
for name in ("numpy", "networkx", "shapely", "pyproj", "matplotlib"):
    sys.modules[name] = None
app = QgsApplication([], True)
app.initQgis()
QgsProject.instance().addMapLayers(list(valley()))
plugin = sys.modules["relief_tours"].classFactory(Desktop())
plugin.initGui()
print("algorithm", app.processingRegistry().algorithmById("relieftours:plan").name())
panel = plugin.show_panel()
print("guess", panel.choices.inputs.population_field)
panel.plan()
print(panel.view.run_bar.banner.text)
plugin.show_help()
plugin.unload()
print("unloaded", flush=True)
os._exit(0)
"""


def test_it_loads_opens_and_explains_without_any_heavy_library(tmp_path, monkeypatch):
    monkeypatch.setenv("QGIS_CUSTOM_CONFIG_PATH", str(tmp_path))
    command = [sys.executable, "-c", LOAD_WITHOUT_LIBRARIES, Path(__file__).parents[2]]
    done = subprocess.run(command, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    for words in ("algorithm plan", "guess population", "needs numpy, networkx", "unloaded"):
        assert words in done.stdout


def traces(desktop):
    settle()
    gc.collect()
    canvas = desktop.canvas
    return {
        "actions": desktop.menu.actions() + desktop.toolbar.actions(),
        "docks and dialogs": desktop.window.findChildren((QDockWidget, QDialog)),
        "map tools": canvas.findChildren(QgsMapTool),
        "active tool": canvas.mapTool(),
        "canvas items": len(canvas.scene().items()),
        "listeners": [
            canvas.receivers(signal)
            for signal in (
                canvas.destinationCrsChanged,
                canvas.extentsChanged,
                canvas.layersChanged,
            )
        ],
        "jobs": QgsApplication.taskManager().countActiveTasks(),
        "provider": QgsApplication.processingRegistry().providerById("relieftours"),
    }


def test_unloading_in_the_midst_of_everything_leaves_nothing(
    qtbot, plugin, desktop, project, layers, hold_runs, tmp_path
):
    plugin.unload()
    before = traces(desktop)
    plugin.initGui()
    panel = plugin.show_panel()
    plan_and_wait(qtbot, panel)
    (path,) = tmp_path.iterdir()
    panel.make_hazard(KINDS[0])
    plugin.commands.help.trigger()
    panel.choices.edit(closure_points=((30.02, 10.0),))
    cache, begun = weakref.ref(planning._cache), hold_runs()
    panel.plan()
    qtbot.waitUntil(begun.is_set, timeout=PATIENCE_MS)
    panel.tools.actions["closure_points"].trigger()
    assert traces(desktop) != before

    plugin.unload()
    assert traces(desktop) == before
    assert cache() is None
    assert list(tmp_path.iterdir()) == [path]
    assert read_result(path).plans
    saved = project.readEntry(*ENTRY)
    project.removeMapLayer(layers[1])
    settle()
    assert project.readEntry(*ENTRY) == saved

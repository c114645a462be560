"""A good guest: loading is light, and unloading leaves nothing behind."""

import gc
import subprocess
import sys
import weakref
from pathlib import Path

import pytest
from qgis.core import QgsApplication
from qgis.gui import QgsMapTool
from qgis.PyQt.QtWidgets import QDialog, QDockWidget

from relief_tours.ui import planning
from relief_tours.ui.hazard.kinds import KINDS
from relief_tours.ui.panel.storage import ENTRY
from relief_tours.ui.results.files.geopackage import read_result
from support.desktop import PATIENCE_MS, plan_and_wait, settle

TESTS = Path(__file__).parents[2]
LOAD_TWICE_WITHOUT_LIBRARIES = """
import os, sys
tests, plugins = sys.argv[1:]
sys.path[:0] = [tests, plugins]
from qgis import utils
from qgis.core import QgsApplication, QgsProject
from support.desktop import Desktop, valley
for name in ("numpy", "networkx", "shapely", "pyproj", "matplotlib"):
    sys.modules[name] = None
app = QgsApplication([], True)
app.initQgis()
QgsProject.instance().addMapLayers(list(valley()))
sys.excepthook = sys.__excepthook__
utils.showException = lambda kind, error, trace, *_, **__: sys.excepthook(kind, error, trace)
utils.iface, utils.plugin_paths = Desktop(), [plugins]
utils.updateAvailablePlugins()
for _ in range(2):
    utils.loadPlugin("relief_tours")
    utils.startPlugin("relief_tours")
    print("algorithm", app.processingRegistry().algorithmById("relieftours:plan").name())
    panel = utils.plugins["relief_tours"].show_panel()
    print("guess", panel.choices.inputs.population_field)
    panel.plan()
    print(panel.view.run_bar.banner.text)
    utils.plugins["relief_tours"].show_help()
    utils.unloadPlugin("relief_tours")
    print("left", [name for name in sys.modules if name.startswith("relief_tours")], flush=True)
os._exit(0)
"""
PLAN_ONCE = """
import os, sys, threading, time
tests, plugins = sys.argv[1:]
sys.path[:0] = [tests, plugins]
from qgis.core import QgsApplication, QgsProject
from support.desktop import Desktop, settle, valley
app, main = QgsApplication([], True), threading.get_ident()
app.initQgis()
def watch(event, details):
    if event == "import" and details[0].split(".")[:2] in HEAVY:
        print(details[0].split(".")[0], "in", "the main thread" * is_main() or "a task")
is_main = lambda: threading.get_ident() == main
HEAVY = [name.split(".") for name in "numpy networkx shapely pyproj matplotlib.axes".split()]
sys.addaudithook(watch)
import relief_tours
QgsProject.instance().addMapLayers(list(valley()))
QgsProject.instance().setPresetHomePath(plugins)
plugin = relief_tours.classFactory(Desktop())
plugin.initGui()
panel = plugin.show_panel()
panel.plan()
while panel.view.run_bar.busy:
    settle()
    time.sleep(0.01)
print("chart", panel.plans.dialog.chart_pane.chart is not None, flush=True)
os._exit(0)
"""


@pytest.fixture
def printed_by(tmp_path, monkeypatch):
    """Runs a script in a Python that has imported nothing yet, with the plugin installed."""
    monkeypatch.setenv("QGIS_CUSTOM_CONFIG_PATH", str(tmp_path / "profile"))
    (tmp_path / "relief_tours").symlink_to(TESTS.parent)

    def run(script):
        command = [sys.executable, "-c", script, TESTS, tmp_path]
        done = subprocess.run(command, capture_output=True, text=True, timeout=300)
        assert done.returncode == 0, done.stderr
        return done.stdout

    return run


def test_qgis_loads_and_reloads_it_without_any_heavy_library(printed_by):
    said = printed_by(LOAD_TWICE_WITHOUT_LIBRARIES)
    for words in ("algorithm plan", "guess population", "needs numpy, networkx", "left []"):
        assert said.count(words) == 2, said


def test_the_first_plan_imports_no_heavy_library_on_the_main_thread(printed_by):
    said = printed_by(PLAN_ONCE)
    assert "networkx in a task" in said and "matplotlib in a task" in said
    assert "main thread" not in said
    assert "chart True" in said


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

import threading
import time

import pytest
from qgis.core import QgsApplication

import relief_tours
from relief_tours.ui import planning
from relief_tours.ui.processing.provider import ReliefToursProvider
from support.desktop import valley

SESSION_PROVIDERS = []


@pytest.fixture
def plugin(desktop, project, tmp_path):
    """The loaded plugin. Its provider takes the place of the session's meanwhile."""
    registry = QgsApplication.processingRegistry()
    registry.removeProvider("relieftours")
    project.setPresetHomePath(str(tmp_path))
    # So that a failed test shows the traceback of a fault, which users get in QGIS's log.
    QgsApplication.messageLog().messageReceived.connect(print)
    plugin = relief_tours.classFactory(desktop)
    plugin.initGui()
    yield plugin
    plugin.unload()
    QgsApplication.messageLog().messageReceived.disconnect(print)
    SESSION_PROVIDERS.append(ReliefToursProvider())
    registry.addProvider(SESSION_PROVIDERS[-1])


@pytest.fixture
def layers(project):
    """Roads, villages and depot, in the project."""
    layers = valley()
    project.addMapLayers(list(layers))
    return layers


@pytest.fixture
def hold_runs(monkeypatch):
    """Call it, and runs last until they are stopped or cancelled. Its event says one has begun."""
    begun, real = threading.Event(), planning.plan_deliveries

    def held(area, settings, progress, cache):
        begun.set()
        while not progress.wants_stop():
            progress.tick()
            time.sleep(0.01)
        return real(area, settings, progress, cache)

    def hold():
        monkeypatch.setattr(planning, "plan_deliveries", held)
        return begun

    return hold


@pytest.fixture
def panel(plugin, desktop, layers):
    panel = plugin.show_panel()
    desktop.look_at(layers[0])
    return panel

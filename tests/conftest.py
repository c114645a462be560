"""Loads the checkout as `relief_tours`, whatever its folder is called, and starts real QGIS."""

import importlib.util
import os
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent
os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

spec = importlib.util.spec_from_file_location("relief_tours", ROOT / "__init__.py")
sys.modules["relief_tours"] = importlib.util.module_from_spec(spec)
spec.loader.exec_module(sys.modules["relief_tours"])


@pytest.fixture(scope="session")
def qapp(tmp_path_factory):
    """QGIS in a profile of its own. It stands in for pytest-qt's plain application."""
    os.environ["QGIS_CUSTOM_CONFIG_PATH"] = str(tmp_path_factory.mktemp("profile"))
    from qgis.core import QgsApplication, QgsProject
    from qgis.gui import QgsGui

    from relief_tours.ui.processing.provider import ReliefToursProvider

    app = QgsApplication([], True)
    app.initQgis()
    QgsGui.editorWidgetRegistry().initEditors()
    provider = ReliefToursProvider()
    app.processingRegistry().addProvider(provider)
    yield app
    QgsProject.instance().clear()
    app.exitQgis()


@pytest.fixture
def project(qapp):
    """The QGIS project, empty before and after."""
    from qgis.core import QgsProject

    from relief_tours.ui.tasks import abandon_all

    QgsProject.instance().clear()
    yield QgsProject.instance()
    abandon_all()
    QgsProject.instance().clear()

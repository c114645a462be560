import pytest
from qgis.core import QgsSettings
from qgis.PyQt import sip

from support.desktop import Desktop, settle


@pytest.fixture
def desktop(project):
    QgsSettings().remove("Windows")  # where QGIS remembers how a dialog was left
    desktop = Desktop()
    yield desktop
    settle()
    sip.delete(desktop.window)

"""Run by the QGIS desktop for the demo: opens the sample and starts planning."""

from __future__ import annotations

import os
from pathlib import Path
from typing import TYPE_CHECKING

import qgis.utils
from qgis.core import QgsSettings
from qgis.PyQt.QtCore import QTimer

if TYPE_CHECKING:
    from relief_tours.ui.panel.dock import Panel

OUT = Path(os.environ["RELIEF_TOURS_DEMO_OUT"])


def open_sample() -> Panel:
    if not qgis.utils.isPluginLoaded("relief_tours"):
        qgis.utils.loadPlugin("relief_tours")
        qgis.utils.startPlugin("relief_tours")
        QgsSettings().setValue("PythonPlugins/relief_tours", True)
    from relief_tours.ui.results.files.drafts import free_name
    from relief_tours.ui.samples import SAMPLES

    qgis.utils.iface.mainWindow().showMaximized()
    qgis.utils.iface.newProject()
    panel = qgis.utils.plugins["relief_tours"].open_sample(SAMPLES[0])
    panel.output.set_path(free_name(OUT / "coquimbo.gpkg"))
    return panel


if __name__ == "__main__":
    # Once QGIS has finished starting.
    QTimer.singleShot(0, lambda: open_sample().plan())

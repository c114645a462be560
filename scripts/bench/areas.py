"""The areas that the benchmarks share."""

from __future__ import annotations

import atexit
import os
from functools import cache
from pathlib import Path

from relief_tours.core.model.area import Area
from relief_tours.core.model.settings import Settings
from relief_tours.core.util.progress import Progress

from .provinces import province


@cache
def _qgis() -> object:
    from qgis.core import QgsApplication

    os.environ["QT_QPA_PLATFORM"] = "offscreen"
    os.environ["QGIS_CUSTOM_CONFIG_PATH"] = str(
        Path(__file__).resolve().parents[2] / "out" / "profile"
    )
    application = QgsApplication([], False)
    application.initQgis()
    atexit.register(application.exitQgis)
    return application


@cache
def sample(key: str) -> tuple[Area, Settings]:
    from qgis.core import QgsProject

    from relief_tours.ui.layers.area import read_area
    from relief_tours.ui.layers.input_snapshot import InputSnapshot
    from relief_tours.ui.samples import SAMPLES, open_sample

    _qgis()
    project = QgsProject.instance()
    inputs, settings = open_sample(next(each for each in SAMPLES if each.key == key), project)
    return read_area(InputSnapshot.from_inputs(inputs, project), Progress()), settings


def sample_and_generated() -> dict[str, tuple[Area, Settings]]:
    generated = province(roads=10_000, villages=600, sites=200), Settings(walk_limit_min=30)
    return {"Coquimbo sample": sample("coquimbo"), "Generated": generated}

"""One run in a process of its own, so that its peak memory is its own.

It runs as a file against any checkout, so it imports only what every release has.
"""

from __future__ import annotations

import json
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

CHECKOUT = Path(__file__).resolve().parents[2]
_SEARCH = "Searching for plans"
_SETTINGS = {"min_coverage_pct": 20, "shift_hours": 0}


class Timing(NamedTuple):
    roads: int
    plans: int
    seconds: float  # outside the search
    processor_s: float  # likewise, on all threads
    megabytes: int
    cancel_s: float  # the longest time between two checks


def timed_run(layers: Path, seconds: float, checkout: Path = CHECKOUT) -> Timing:
    """`layers` is a GeoPackage of roads, villages, sites and depot."""
    with tempfile.TemporaryDirectory() as folder:
        (Path(folder) / "relief_tours").symlink_to(checkout)
        settings = dict.fromkeys(
            ("PYTHONPATH", "QGIS_CUSTOM_CONFIG_PATH", "XDG_RUNTIME_DIR"), folder
        )
        environment = {**os.environ, **settings, "QT_QPA_PLATFORM": "offscreen"}
        command = [sys.executable, __file__, str(layers.resolve()), str(seconds)]
        subprocess.run(command, cwd=folder, env=environment, check=True)
        return Timing(*json.loads((Path(folder) / "timing.json").read_text()))


class _Stopwatch:
    def __init__(self) -> None:
        self._stage, self._seconds, self._processor_s, self._cancel_s = "", 0.0, 0.0, 0.0
        self._checked, self._stage_began = time.monotonic(), time.process_time()

    def report(self, stage: str, done: float = 0) -> None:
        if stage != self._stage:
            if self._stage != _SEARCH:
                self._processor_s += time.process_time() - self._stage_began
            self._stage, self._stage_began = stage, time.process_time()

    def is_cancelled(self) -> bool:
        seconds = time.monotonic() - self._checked
        self._checked, self._cancel_s = self._checked + seconds, max(self._cancel_s, seconds)
        if self._stage != _SEARCH:
            self._seconds += seconds
        return False

    def save(self, roads: int, plans: int) -> None:
        self.is_cancelled()
        self.report("Done")
        # Not getrusage, whose peak is inherited from the parent process.
        peak = Path("/proc/self/status").read_text().partition("VmHWM:")[2].split()[0]
        megabytes = int(peak) // 1024
        timing = Timing(roads, plans, self._seconds, self._processor_s, megabytes, self._cancel_s)
        Path("timing.json").write_text(json.dumps(timing))


def _plan(file: str, seconds: float) -> None:
    """Through Processing, so that reading the layers and writing the result count too."""
    from qgis.core import (
        QgsApplication,
        QgsProcessingContext,
        QgsProcessingFeedback,
        QgsVectorLayer,
    )

    from relief_tours.ui.processing.provider import ReliefToursProvider

    application, provider = QgsApplication([], False), ReliefToursProvider()
    application.initQgis()
    application.processingRegistry().addProvider(provider)
    layers = {"ROADS": "roads", "POPULATION": "villages", "CANDIDATES": "sites", "DEPOT": "depot"}
    parameters = {
        **{name: f"{file}|layername={layer}" for name, layer in layers.items()},
        **{name.upper(): value for name, value in _SETTINGS.items()},
        "TIME_LIMIT_S": seconds,
        "OUTPUT": str(Path("plans.gpkg").resolve()),
    }
    roads = QgsVectorLayer(parameters["ROADS"]).featureCount()
    watch, feedback = _Stopwatch(), QgsProcessingFeedback()
    feedback.setProgressText, feedback.isCanceled = watch.report, watch.is_cancelled
    algorithm = provider.algorithm("plan").create()
    outputs, _ = algorithm.run(parameters, QgsProcessingContext(), feedback, {}, False)
    watch.save(roads, outputs["PLANS"])
    application.exitQgis()


if __name__ == "__main__":
    _plan(sys.argv[1], float(sys.argv[2]))

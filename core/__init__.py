"""Planning on plain data. Nothing here imports QGIS or Qt.

The names below are the public Python API. Everything else may change between releases.
"""

from __future__ import annotations

from importlib import import_module
from typing import Any

_HOMES = {
    "Area": "model.area",
    "Direction": "model.area",
    "Roads": "model.area",
    "Sites": "model.area",
    "Villages": "model.area",
    "VehicleType": "model.fleet",
    "WaterSource": "model.sources",
    "InputError": "util.errors",
    "plan_deliveries": "planning.pipeline",
    "suggested": "reporting.highlights",
    "Method": "model.settings",
    "RiskMeasure": "model.settings",
    "Settings": "model.settings",
}
__all__ = sorted(_HOMES)


def __getattr__(name: str) -> Any:
    # On first use, because QGIS loads this package at start-up and numpy would slow that.
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f".{_HOMES[name]}", __name__), name)

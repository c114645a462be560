"""Planning on plain data. Nothing here imports QGIS or Qt.

The names below are the public Python API. Everything else may change between releases.
"""

from __future__ import annotations

from importlib import import_module
from typing import Any

_HOMES = {
    "Area": "area",
    "Direction": "area",
    "Roads": "area",
    "Sites": "area",
    "Villages": "area",
    "InputError": "errors",
    "plan_deliveries": "pipeline",
    "Method": "settings",
    "RiskMeasure": "settings",
    "Settings": "settings",
}
__all__ = sorted(_HOMES)


def __getattr__(name: str) -> Any:
    # On first use, because QGIS loads this package at start-up and numpy would slow that.
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f".{_HOMES[name]}", __name__), name)

"""Relief Tours: where to put water tanks after a disaster, and how to supply them."""

from __future__ import annotations

from typing import Any


def classFactory(iface: Any) -> Any:
    """QGIS's entry point. The import is late so that `core` works without QGIS."""
    from .plugin import ReliefToursPlugin

    return ReliefToursPlugin(iface)

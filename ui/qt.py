"""What differs between the QGIS and Qt versions that we support."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import Qgis, QgsField, QgsLayoutItemLegend, QgsVectorLayer
from qgis.PyQt.QtCore import QMetaType, QVariant
from qgis.PyQt.QtGui import QIcon

RESOURCES = Path(__file__).parent.parent / "resources"


def icon(name: str) -> QIcon:
    return QIcon(str(RESOURCES / "icons" / f"{name}.svg"))


def make_field(name: str, kind: type) -> QgsField:
    """A field for int, float, str or bool."""
    if Qgis.QGIS_VERSION_INT >= 33800:
        meta = QMetaType.Type
        types = {int: meta.LongLong, float: meta.Double, str: meta.QString, bool: meta.Bool}
    else:
        old = QVariant.Type  # Qt 5 only
        types = {int: old.LongLong, float: old.Double, str: old.String, bool: old.Bool}
    return QgsField(name, types[kind])


def detach_legend(legend: QgsLayoutItemLegend) -> None:
    """Give it a list of layers of its own, in place of the project's."""
    if Qgis.QGIS_VERSION_INT >= 40000:
        legend.setSyncMode(Qgis.LegendSyncMode.Manual)
    else:
        legend.setAutoUpdateModel(False)


def save_default_style(layer: QgsVectorLayer) -> None:
    """In the layer's own database."""
    save = getattr(layer, "saveStyleToDatabaseV2", None) or layer.saveStyleToDatabase
    save(layer.name(), "", True, "")


def plain(value: Any) -> Any:
    """An attribute with NULL as None, which it already is under Qt 6."""
    return None if isinstance(value, QVariant) and value.isNull() else value

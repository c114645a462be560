"""Adds layers of ours to a project, as one group."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import QgsLayerTreeGroup, QgsProject, QgsVectorLayer

_MOST_UNFOLDED_LEGEND_ROWS = 8


def add_group(
    project: QgsProject, title: str, layers: Sequence[QgsVectorLayer], shown: bool = True
) -> QgsLayerTreeGroup:
    """On top and unfolded, or else at the bottom, folded and unticked."""
    # Filled before it is inserted, as the Layers panel folds a group that arrives empty.
    group = QgsLayerTreeGroup(title, shown)
    group.setExpanded(shown)
    for layer in layers:
        # A tank dragged by accident would no longer be the plan's.
        layer.setReadOnly(True)
        project.addMapLayer(layer, False)
        rows = len(layer.renderer().legendSymbolItems())
        group.addLayer(layer).setExpanded(shown and rows <= _MOST_UNFOLDED_LEGEND_ROWS)
    project.layerTreeRoot().insertChildNode(0 if shown else -1, group)
    return group

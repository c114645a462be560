"""Groups of our layers in a project."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from qgis.core import QgsLayerTreeGroup, QgsLayerTreeLayer, QgsProject, QgsVectorLayer

from ...own_layers import is_ours

#: Custom properties: of a plan's group, which plan it shows; and of a stress test's.
PLAN_MARK, STRESS_MARK = "relief_tours/plan", "relief_tours/stress"
_MOST_UNFOLDED_LEGEND_ROWS = 8


def add_group(
    project: QgsProject, title: str, layers: Sequence[QgsVectorLayer], shown: bool = True
) -> QgsLayerTreeGroup:
    """On top and unfolded, or else at the bottom, folded and unticked."""
    group = QgsLayerTreeGroup(title, shown)
    for layer in layers:
        # A tank dragged by accident would no longer be the plan's.
        layer.setReadOnly(True)
        project.addMapLayer(layer, False)
        rows = len(layer.renderer().legendSymbolItems())
        group.addLayer(layer).setExpanded(shown and rows <= _MOST_UNFOLDED_LEGEND_ROWS)
    project.layerTreeRoot().insertChildNode(0 if shown else -1, group)
    # The Layers panel can miss the state of a new group, but heeds a change once it is filled.
    group.setExpanded(not shown)
    group.setExpanded(shown)
    return group


def marked_groups(parent: QgsLayerTreeGroup, *marks: str) -> Iterator[QgsLayerTreeGroup]:
    """Those with any of these custom properties, wherever they have been moved."""
    for group in parent.findGroups():
        if any(group.customProperty(mark) for mark in marks):
            yield group
        else:
            yield from marked_groups(group, *marks)


def show_group(group: QgsLayerTreeGroup) -> None:
    """As it was left, unless `hide_group` has unticked all our layers in it."""
    ours = _our_nodes(group)
    if not any(node.itemVisibilityChecked() for node in ours):
        for node in ours:
            node.setItemVisibilityChecked(True)
    group.setItemVisibilityCheckedParentRecursive(True)


def hide_group(group: QgsLayerTreeGroup) -> None:
    """But for the user's own layers, which QGIS puts into whichever group is current."""
    ours = _our_nodes(group)
    for node in [group] if len(ours) == len(group.findLayers()) else ours:
        node.setItemVisibilityChecked(False)


def _our_nodes(group: QgsLayerTreeGroup) -> list[QgsLayerTreeLayer]:
    return [n for n in group.findLayers() if n.layer() is not None and is_ours(n.layer())]

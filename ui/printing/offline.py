"""The pack's own project, which opens in plain QGIS and is laid out for QField."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from qgis.core import (
    Qgis,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsMapLayer,
    QgsMapThemeCollection,
    QgsPrintLayout,
    QgsRasterLayer,
    QgsReferencedRectangle,
    QgsVectorLayer,
)

from ...core.figures import plan_title
from ...core.text import tr
from .booklet import Booklet
from .briefing import truck_name
from .layouts import hand_over
from .truck_styles import show_truck
from .truck_tables import BY_TRUCK, DELIVERIES, ROADS

_IN_EVERY_THEME = ("depot", ROADS)


def write_project(
    booklet: Booklet,
    layouts: Sequence[QgsPrintLayout],
    imagery: Sequence[QgsRasterLayer],
    path: Path,
) -> None:
    """The booklet's project, with this imagery in place of the background that stays behind."""
    project, briefing = booklet.project, booklet.briefing
    project.setTitle(f"{plan_title(briefing.plan)} · {booklet.source}")
    project.setCrs(booklet.crs)
    project.setEllipsoid("EPSG:7030")
    project.setFilePathStorage(Qgis.FilePathType.Relative)
    extent = booklet.whole_plan()
    extent.scale(1.1)
    project.viewSettings().setDefaultViewExtent(QgsReferencedRectangle(extent, booklet.crs))

    root, roads = project.layerTreeRoot(), booklet.layers[ROADS]
    root.addLayer(booklet.layers["depot"])
    one_truck = root.addGroup(tr("One truck (choose it as a map theme)"))
    all_trucks = root.addGroup(tr("Whole plan"))
    for name, layer in booklet.layers.items():
        layer.setReadOnly(name != DELIVERIES)
        if name not in _IN_EVERY_THEME:
            node = (one_truck if name in BY_TRUCK else all_trucks).addLayer(layer)
            node.setExpanded(False)
            node.setItemVisibilityChecked(name not in BY_TRUCK)
    for layer in (roads, *imagery):
        root.addLayer(layer).setExpanded(False)
        # On a phone, every tap would hit these as well as the tank that was meant.
        layer.setFlags(layer.flags() & ~QgsMapLayer.LayerFlag.Identifiable)
    _add_themes(booklet, imagery)

    for item in maps_of(layouts):
        own = [lay for lay in item.layers() if lay not in (*booklet.background, roads)]
        item.setLayers([*own, roads, *imagery])
    _drop_legends_of(booklet.background, layouts)
    hand_over(layouts, project)
    if not project.write(str(path)):
        raise OSError(project.error())


def maps_of(layouts: Sequence[QgsPrintLayout]) -> list[QgsLayoutItemMap]:
    return [item for each in layouts for item in each.items() if isinstance(item, QgsLayoutItemMap)]


def _drop_legends_of(layers: Sequence[QgsMapLayer], layouts: Sequence[QgsPrintLayout]) -> None:
    ids = {layer.id() for layer in layers}
    for layout in layouts:
        for legend in [item for item in layout.items() if isinstance(item, QgsLayoutItemLegend)]:
            if ids.intersection(legend.model().rootGroup().findLayerIds()):
                layout.removeLayoutItem(legend)


def _add_themes(booklet: Booklet, imagery: Sequence[QgsRasterLayer]) -> None:
    def add(theme: str, plain: Sequence[QgsMapLayer], styled: Sequence[QgsVectorLayer]) -> None:
        record = QgsMapThemeCollection.MapThemeRecord()
        for layer in (*styled, *plain, *imagery):
            entry = QgsMapThemeCollection.MapThemeLayerRecord(layer)
            if layer in styled:
                entry.usingCurrentStyle, entry.currentStyle = True, theme
            record.addLayerRecord(entry)
        booklet.project.mapThemeCollection().insert(theme, record)

    add(tr("All trucks"), booklet.named(*(n for n in booklet.layers if n not in BY_TRUCK)), [])
    by_truck, shifts = booklet.named(*BY_TRUCK), booklet.briefing.shifts
    for shift in shifts:
        # Themes are listed by name, where 10 would come before 2.
        theme = truck_name(str(shift.truck).zfill(len(str(shifts[-1].truck))))
        for layer in by_truck:
            show_truck(layer, shift.truck)
            layer.styleManager().addStyleFromLayer(theme)
        add(theme, booklet.named(*_IN_EVERY_THEME), by_truck)
    for layer in by_truck:
        show_truck(layer, shifts[0].truck)

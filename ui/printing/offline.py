"""The pack's own project, which opens in plain QGIS and is laid out for QField."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile

from qgis.core import (
    Qgis,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsMapLayer,
    QgsMapThemeCollection,
    QgsPrintLayout,
    QgsProject,
    QgsRasterLayer,
    QgsReadWriteContext,
    QgsReferencedRectangle,
    QgsVectorLayer,
)
from qgis.PyQt.QtXml import QDomDocument

from ...core.reporting.figures import plan_title
from ...core.util.progress import Progress
from ...core.util.text import tr
from ..results.tables.closed_roads import CLOSED_ROADS
from .background import faded
from .booklet import Booklet
from .briefing import truck_name
from .layouts import hand_over
from .truck_styles import show_truck
from .truck_tables import BY_TRUCK, DELIVERIES, PRINT_ONLY, ROAD_TRAILS, ROADS

_IN_EVERY_THEME = ("depot", CLOSED_ROADS, ROADS)


def write_project(
    booklet: Booklet,
    layouts: Sequence[QgsPrintLayout],
    imagery: Sequence[QgsRasterLayer],
    path: Path,
    progress: Progress,
) -> None:
    """The booklet's project, with this imagery in place of the background that stays behind."""
    project, briefing = booklet.project, booklet.briefing
    project.setTitle(f"{plan_title(briefing.plan)} · {booklet.result_name}")
    project.setCrs(booklet.crs)
    project.setEllipsoid("EPSG:7030")
    project.setFilePathStorage(Qgis.FilePathType.Relative)
    extent = booklet.whole_plan()
    extent.scale(1.1)
    project.viewSettings().setDefaultViewExtent(QgsReferencedRectangle(extent, booklet.crs))

    root, roads = project.layerTreeRoot(), booklet.layers[ROADS]
    for layer in booklet.named("depot", CLOSED_ROADS):
        root.addLayer(layer)
    one_truck = root.addGroup(tr("One truck (choose it as a map theme)"))
    all_trucks = root.addGroup(tr("Whole plan"))
    for name, layer in booklet.layers.items():
        layer.setReadOnly(name != DELIVERIES)
        if name not in (*_IN_EVERY_THEME, *PRINT_ONLY):
            node = (one_truck if name in BY_TRUCK else all_trucks).addLayer(layer)
            node.setExpanded(False)
            node.setItemVisibilityChecked(name not in BY_TRUCK)
    for layer in (roads, *imagery):
        root.addLayer(layer).setExpanded(False)
        # On a phone, every tap would hit these as well as the tank that was meant.
        layer.setFlags(layer.flags() & ~QgsMapLayer.LayerFlag.Identifiable)
    _add_themes(booklet, imagery, progress)

    pale = project.addMapLayers([faded(layer) for layer in imagery], False)
    for item in maps_of(layouts):
        own = [layer for layer in item.layers() if layer not in booklet.background]
        has_roads = any(layer in own for layer in booklet.named(ROADS, ROAD_TRAILS))
        item.setLayers([*own, *([] if has_roads else [roads]), *pale])
    _drop_legends_of(booklet.background, layouts)
    _save(project, layouts, path, progress)
    hand_over(layouts, project)  # so that they are deleted before their layers


def _save(
    project: QgsProject, layouts: Sequence[QgsPrintLayout], path: Path, progress: Progress
) -> None:
    """The layouts go in one by one: QGIS would take seconds over them, deaf to Cancel."""
    if not project.write(str(path)):
        raise OSError(project.error())
    with ZipFile(path) as bare:
        members = {name: bare.read(name) for name in bare.namelist()}
    main = next(name for name in members if name.endswith(".qgs"))
    opening, closing, _ = members.pop(main).replace(b"<Layouts/>", b"").rpartition(b"</qgis>")
    context = QgsReadWriteContext()
    context.setPathResolver(project.pathResolver())
    with ZipFile(path, "w", ZIP_DEFLATED) as archive:
        for name, data in members.items():
            archive.writestr(name, data)
        with archive.open(main, "w") as xml:
            xml.write(opening + b"<Layouts>")
            for done, layout in enumerate(layouts):
                progress.tick(done / len(layouts))
                document = QDomDocument()
                document.appendChild(layout.writeXml(document, context))
                xml.write(bytes(document.toByteArray(0)))
            xml.write(b"</Layouts>" + closing)


def maps_of(layouts: Sequence[QgsPrintLayout]) -> list[QgsLayoutItemMap]:
    return [item for each in layouts for item in each.items() if isinstance(item, QgsLayoutItemMap)]


def _drop_legends_of(layers: Sequence[QgsMapLayer], layouts: Sequence[QgsPrintLayout]) -> None:
    ids = {layer.id() for layer in layers}
    for layout in layouts:
        for legend in [item for item in layout.items() if isinstance(item, QgsLayoutItemLegend)]:
            if ids.intersection(legend.model().rootGroup().findLayerIds()):
                layout.removeLayoutItem(legend)


def _add_themes(booklet: Booklet, imagery: Sequence[QgsRasterLayer], progress: Progress) -> None:
    def add(theme: str, plain: Sequence[QgsMapLayer], styled: Sequence[QgsVectorLayer]) -> None:
        record = QgsMapThemeCollection.MapThemeRecord()
        for layer in (*styled, *plain, *imagery):
            entry = QgsMapThemeCollection.MapThemeLayerRecord(layer)
            if layer in styled:
                entry.usingCurrentStyle, entry.currentStyle = True, theme
            record.addLayerRecord(entry)
        booklet.project.mapThemeCollection().insert(theme, record)

    whole_plan = (name for name in booklet.layers if name not in (*BY_TRUCK, *PRINT_ONLY))
    add(tr("All trucks"), booklet.named(*whole_plan), [])
    by_truck, shifts = booklet.named(*BY_TRUCK), booklet.briefing.shifts
    for shift in shifts:
        progress.tick()
        # Themes are listed by name, where 10 would come before 2.
        theme = truck_name(str(shift.truck).zfill(len(str(shifts[-1].truck))))
        for layer in by_truck:
            show_truck(layer, shift.truck)
            layer.styleManager().addStyleFromLayer(theme)
        add(theme, booklet.named(*_IN_EVERY_THEME), by_truck)
    for layer in by_truck:
        show_truck(layer, shifts[0].truck)

"""A map on a page, with its scale bar, north arrow and legend."""

from __future__ import annotations

import base64
import math
from collections.abc import Sequence

from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsFillSymbol,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemMapOverview,
    QgsLayoutItemPicture,
    QgsLayoutItemScaleBar,
    QgsLayoutUtils,
    QgsLegendRenderer,
    QgsLegendStyle,
    QgsMapLayer,
    QgsMapLayerLegendUtils,
    QgsPointXY,
    QgsRectangle,
    QgsSimpleFillSymbolLayer,
    QgsSingleSymbolRenderer,
    QgsUnitTypes,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QRectF, QSizeF
from qgis.PyQt.QtGui import QColor

from ..qt import detach_legend
from .lettering import text_format
from .pages import Pages

_NORTH_ARROW = b"""<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 40">
<rect width="24" height="40" rx="3" fill="#fff"/>
<path d="M8 13V4l8 9V4" fill="none" stroke="#000" stroke-width="1.8" stroke-linejoin="bevel"/>
<path d="M12 16l7 21-7-5-7 5z" fill="#000"/></svg>"""
_INSET_MM = 2
#: Keeps all that a map must show clear of the scale bar and the north arrow.
EDGE_MM = 14


def map_crs(lonlat: tuple[float, float]) -> QgsCoordinateReferenceSystem:
    """The UTM zone of a place. In degrees or Web Mercator, no one scale bar would be true."""
    zone = int((lonlat[0] + 180) % 360 // 6) + 1
    return QgsCoordinateReferenceSystem(f"EPSG:{(32600 if lonlat[1] >= 0 else 32700) + zone}")


def add_map(
    pages: Pages,
    box: QRectF,
    layers: Sequence[QgsMapLayer],
    crs: QgsCoordinateReferenceSystem,
    shown: QgsRectangle,
) -> QgsLayoutItemMap:
    metres_per_mm = metres_per_mm_for(shown, box.size())
    item = add_close_up(pages, box, layers, crs, shown.center(), metres_per_mm)
    item.addLabelBlockingItem(_north_arrow(pages, item, box))
    item.addLabelBlockingItem(_scale_bar(pages, item, box, metres_per_mm))
    return item


def add_close_up(
    pages: Pages,
    box: QRectF,
    layers: Sequence[QgsMapLayer],
    crs: QgsCoordinateReferenceSystem,
    centre: QgsPointXY,
    metres_per_mm: float,
) -> QgsLayoutItemMap:
    """A bare map, with nothing over it."""
    item = QgsLayoutItemMap(pages.layout)
    pages.add(item, box)
    item.setCrs(crs)
    item.setKeepLayerSet(True)
    item.setLayers(list(layers))
    item.setDrawAnnotations(False)
    item.setFrameEnabled(True)
    size = box.size() * metres_per_mm
    item.zoomToExtent(QgsRectangle.fromCenterAndSize(centre, size.width(), size.height()))
    return item


def metres_per_mm_for(shown: QgsRectangle, size: QSizeF) -> float:
    width_mm, height_mm = size.width() - 2 * EDGE_MM, size.height() - 2 * EDGE_MM
    return max(shown.width() / width_mm, shown.height() / height_mm)


def mark_close_up(whole: QgsLayoutItemMap, close_up: QgsLayoutItemMap) -> None:
    """Outline on one map what the other shows."""
    outline = QgsLayoutItemMapOverview("", whole)
    outline.setLinkedMap(close_up)
    look = {"style": "no", "outline_color": "black", "outline_width": "0.35"}
    frame = QgsFillSymbol.createSimple({**look, "outline_color": "white", "outline_width": "0.9"})
    frame.appendSymbolLayer(QgsSimpleFillSymbolLayer.create(look))
    outline.setFrameSymbol(frame)
    whole.overviews().addOverview(outline)


def _north_arrow(pages: Pages, item: QgsLayoutItemMap, box: QRectF) -> QgsLayoutItemPicture:
    arrow = QgsLayoutItemPicture(pages.layout)
    # In the layout itself, so that it needs no file on the laptop that opens it.
    embedded = "base64:" + base64.b64encode(_NORTH_ARROW).decode()
    arrow.setPicturePath(embedded, QgsLayoutItemPicture.Format.FormatSVG)
    pages.add(arrow, QRectF(box.right() - _INSET_MM - 6, box.top() + _INSET_MM, 6, 10))
    arrow.setNorthMode(QgsLayoutItemPicture.NorthMode.TrueNorth)
    arrow.setLinkedMap(item)
    return arrow


def _scale_bar(
    pages: Pages, item: QgsLayoutItemMap, box: QRectF, metres_per_mm: float
) -> QgsLayoutItemScaleBar:
    most_m = min(18, box.width() / 6) * metres_per_mm
    power = 10 ** math.floor(math.log10(most_m))
    segment_m = max(step * power for step in (1, 2, 5) if step * power <= most_m)
    in_km = segment_m >= 500
    bar = QgsLayoutItemScaleBar(pages.layout)
    bar.setStyle("Single Box")
    bar.setLinkedMap(item)
    units = QgsUnitTypes.DistanceUnit
    bar.setUnits(units.DistanceKilometers if in_km else units.DistanceMeters)
    bar.setUnitLabel("km" if in_km else "m")
    bar.setNumberOfSegmentsLeft(0)
    bar.setNumberOfSegments(2)
    bar.setUnitsPerSegment(segment_m / 1000 if in_km else segment_m)
    bar.setTextFormat(text_format(7.5))
    bar.setHeight(1.3)
    bar.setLabelBarSpace(0.9)
    bar.setBackgroundEnabled(True)
    bar.setBackgroundColor(QColor("white"))
    size = bar.minimumSize()
    top = box.bottom() - _INSET_MM - size.height()
    pages.add(bar, QRectF(box.left() + _INSET_MM, top, size.width(), size.height()))
    return bar


def make_legend(
    pages: Pages, layers: Sequence[QgsVectorLayer], titled: bool = False
) -> tuple[QgsLayoutItemLegend, float]:
    """A legend in as many columns as the page takes, and its height in mm. It is not yet placed."""
    legend = QgsLayoutItemLegend(pages.layout)
    detach_legend(legend)
    root = legend.model().rootGroup()
    root.removeAllChildren()
    styles = QgsLegendStyle.Style
    for layer in layers:
        node = root.addLayer(layer)
        QgsLegendRenderer.setNodeLegendStyle(node, styles.Hidden)
        for place, entry in enumerate(layer.renderer().legendSymbolItems()):
            if not entry.label() and not isinstance(layer.renderer(), QgsSingleSymbolRenderer):
                QgsMapLayerLegendUtils.setLegendNodeUserLabel(node, place, layer.name())
        legend.model().refreshLayerLegend(node)
    for style, bold in ((styles.Title, True), (styles.SymbolLabel, False)):
        lettering = text_format(7.5, bold)
        if Qgis.QGIS_VERSION_INT >= 33000:
            legend.rstyle(style).setTextFormat(lettering)
        else:
            legend.setStyleFont(style, lettering.toQFont())
    legend.setStyleMargin(styles.Symbol, QgsLegendStyle.Side.Top, 1)
    legend.setStyleMargin(styles.SymbolLabel, QgsLegendStyle.Side.Left, 3.2)
    legend.setStyleMargin(styles.Title, QgsLegendStyle.Side.Bottom, 0)
    legend.setTitle(layers[0].name() if titled else "")
    legend.setMaximumSymbolSize(4)
    legend.setSymbolWidth(7)
    legend.setSymbolHeight(3)
    legend.setBoxSpace(0.5)
    legend.setColumnSpace(4)
    legend.setSplitLayer(True)
    legend.setResizeToContents(False)
    context = QgsLayoutUtils.createRenderContextForLayout(pages.layout, None)
    for columns in (8, 7, 6, 5, 4, 3, 2, 1):
        legend.setColumnCount(columns)
        size = QgsLegendRenderer(legend.model(), legend.legendSettings()).minimumSize(context)
        if size.width() <= 0.94 * pages.width_mm:  # it is drawn a little wider than measured
            break
    return legend, size.height() + 0.5

"""The closed roads as a layer. Without it, a detour would look like a mistake to its driver."""

from __future__ import annotations

from functools import lru_cache

import numpy as np
from qgis.core import (
    QgsEllipseSymbolLayer,
    QgsGeometry,
    QgsMarkerLineSymbolLayer,
    QgsProperty,
    QgsSymbolLayer,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QColor

from ....core.model.result import Result
from ....core.util.arrays import Array
from ....core.util.lines import Lines
from ....core.util.text import tr
from ...wkb import WKB_HEADER, WKB_LINES, collection_wkb, line_wkb
from ..styles import symbols
from ..styles.symbols import PAPER
from .table import Column, Shapes, Table

CLOSED_ROADS = "closed_roads"
_COLOUR = "#c4121a"
#: Past this many, as inside a flood, only one road in each cell of a grid over them has a sign.
_MOST_SIGNED = 60
_GRID_CELLS = 12
#: A road shut at one spot is too short to see, and always has a sign.
_SPOT_DEGREES = 3e-5


def closed_table(result: Result) -> Table:
    lines = _joined(result.closed_roads)
    signed = Column("signed", bool, tr("Signed on the map"), _signed(lines))
    return Table(CLOSED_ROADS, tr("Closed roads"), [signed], Shapes.lines(lines), _style)


@lru_cache(maxsize=1)  # every plan of a result has the same
def _joined(pieces: Lines) -> Lines:
    """Pieces that meet end to end, as one line each."""
    if not len(pieces):
        return pieces
    parts = [line_wkb(pieces[piece].astype("<f8").tobytes()) for piece in range(len(pieces))]
    whole = QgsGeometry()
    whole.fromWkb(collection_wkb(WKB_LINES, parts))
    lines = whole.mergeLines().asGeometryCollection()
    return Lines.of(
        np.frombuffer(bytes(line.asWkb()), "<f8", offset=WKB_HEADER.size) for line in lines
    )


def _signed(lines: Lines) -> Array:
    signed = np.full(len(lines), len(lines) <= _MOST_SIGNED)
    if not signed.all():
        starts, ends = lines.lonlat[lines.offsets[:-1]], lines.lonlat[lines.offsets[1:] - 1]
        signed |= (np.abs(ends - starts) < _SPOT_DEGREES).all(axis=1)
        cells = starts // (np.ptp(starts, axis=0).max() / _GRID_CELLS or 1)
        signed[np.unique(cells, axis=0, return_index=True)[1]] = True
    return signed


def _style(layer: QgsVectorLayer) -> None:
    sign = symbols.marker("circle", _COLOUR, 3.8)
    bar = QgsEllipseSymbolLayer.create({"symbol_name": "rectangle", "outline_style": "no"})
    bar.setColor(QColor(PAPER))
    bar.setSymbolWidth(2.5)
    bar.setSymbolHeight(0.8)
    sign.appendSymbolLayer(bar)
    signs = QgsMarkerLineSymbolLayer.create({"placement": "centralpoint", "rotate": "0"})
    signs.setSubSymbol(sign)
    signed = QgsProperty.fromField("signed")
    signs.setDataDefinedProperty(QgsSymbolLayer.Property.PropertyLayerEnabled, signed)
    line = symbols.stacked(
        symbols.stroke(PAPER, 0.8), symbols.stroke(_COLOUR, 0.45, (0.6, 0.6)), signs
    )
    layer.setRenderer(symbols.rules([("", "", line)]))
    # A blank label on each sign, which other labels then keep off.
    blank = symbols.label_settings(
        """if("signed", lpad('', 4, char(160)), NULL)""",
        symbols.text_format(9, halo=""),
        placement="OverPoint",
        priority=10,
        is_expression=True,
    )
    blank.displayAll = True
    symbols.show_labels(layer, symbols.at_middle(blank))

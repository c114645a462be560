"""The road network's faults as a layer, worst first."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from qgis.core import (
    QgsGeometryGeneratorSymbolLayer,
    QgsLineSymbol,
    QgsSymbol,
    QgsVectorLayer,
)

from ....core.model.report import Note
from ....core.network.faults import Fault, FaultKind
from ....core.util.arrays import Array
from ....core.util.lines import Lines
from ....core.util.progress import Progress
from ....core.util.text import tr
from ...crs import crs_of
from ...wkb import WKB_LINES, collection_wkb, line_wkb
from ..files.layer_files import (
    Contents,
    is_geopackage,
    whole_layer_file,
    write_features,
    writing_options,
)
from ..files.stamp import FAULTS
from ..files.store import write_tables
from ..styles import symbols
from .table import Shapes, Table, columns_of, memory_layer

#: Colour, and the marker for faults that are too small to see from afar. Later ones go on top.
_LOOKS = {
    FaultKind.ISLAND: (symbols.PINK, ""),
    FaultKind.ONE_WAY_TRAP: (symbols.SKY, ""),
    FaultKind.CROSSING: (symbols.YELLOW, "diamond"),
    FaultKind.NEAR_MISS: (symbols.RED, "circle"),
}
_LABELLED_RANKS = 20


@dataclass(frozen=True, eq=False)
class NetworkCheck:
    faults: Sequence[Fault]
    notes: Sequence[Note]
    crs_wkt: str


def fault_layer(checked: NetworkCheck) -> QgsVectorLayer:
    return memory_layer(fault_table(checked), checked.crs_wkt)


def fault_contents(checked: NetworkCheck) -> Contents:
    table, crs = fault_table(checked), crs_of(checked.crs_wkt)
    return Contents(table.fields(), table.geometry_type, crs, table.features(crs))


def save_faults(checked: NetworkCheck, path: Path, progress: Progress) -> None:
    """Whole or not at all, on any thread. A GeoPackage keeps the style."""
    if is_geopackage(path):
        write_tables(path, [fault_table(checked)], checked.crs_wkt, FAULTS, progress)
        return
    with whole_layer_file(path, FAULTS) as draft:
        write_features(draft, fault_contents(checked), writing_options(path))
        progress.tick(1)


def fault_table(checked: NetworkCheck) -> Table:
    rows = [
        (rank, fault.kind.name.lower(), round(fault.cut_off_m, 1), fault.description)
        for rank, fault in enumerate(checked.faults, start=1)
    ]
    columns = columns_of(
        rows,
        ("rank", int, tr("Rank")),
        ("kind", str, tr("Kind")),
        ("cut_off_m", float, tr("Road cut off (m)")),
        ("description", str, tr("What is wrong")),
    )
    shapes = _MultiLines.of([fault.lines for fault in checked.faults])
    return Table("faults", tr("Road network faults"), columns, shapes, _style)


@dataclass(frozen=True, eq=False)
class _MultiLines(Shapes):
    """Each row's vertices are those of several lines, end to end."""

    rows: Sequence[Lines] = ()

    @classmethod
    def of(cls, rows: Sequence[Lines]) -> _MultiLines:
        return cls("MultiLineString", Lines.of(row.lonlat for row in rows), rows=rows)

    def wkb(self, xy: Array) -> Iterator[bytes]:
        for row, start in zip(self.rows, self.vertices.offsets):
            own = xy[start : start + len(row.lonlat)].astype("<f8")
            lines = np.split(own, row.offsets[1:-1])
            yield collection_wkb(WKB_LINES, [line_wkb(line.tobytes()) for line in lines])


def _style(layer: QgsVectorLayer) -> None:
    rules = []
    for kind, (colour, shape) in _LOOKS.items():
        its = f"\"kind\" = '{kind.name.lower()}'"
        if not shape:
            rules.append((tr(kind.value), its, symbols.cased_line(colour, 0.8)))
            continue
        # A city has hundreds that only lengthen a route, and they must not hide the few that cut.
        minor = tr("{kind}, with a way round").format(kind=tr(kind.value))
        rules.insert(0, (minor, f'{its} AND "cut_off_m" = 0', _marked(colour, shape, 1.8)))
        rules.append((tr(kind.value), f'{its} AND "cut_off_m" > 0', _marked(colour, shape, 3.6)))
    layer.setRenderer(symbols.rules(rules))
    worst = f'if("rank" <= {_LABELLED_RANKS}, "rank", NULL)'
    label = symbols.label_settings(worst, symbols.text_format(bold=True), is_expression=True)
    label.geometryGenerator = "closest_point($geometry, centroid($geometry))"
    label.geometryGeneratorEnabled = True
    symbols.show_labels(layer, label)
    layer.setDisplayExpression('"rank" || \'. \' || "description"')


def _marked(colour: str, shape: str, size_mm: float) -> QgsLineSymbol:
    middle = QgsGeometryGeneratorSymbolLayer.create({"geometryModifier": "centroid($geometry)"})
    middle.setSymbolType(QgsSymbol.SymbolType.Marker)
    middle.setSubSymbol(symbols.marker(shape, colour, size_mm))
    symbol = symbols.cased_line(colour, 0.5)
    symbol.appendSymbolLayer(middle)
    return symbol

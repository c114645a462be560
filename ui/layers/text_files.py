"""Why QGIS may have misread a CSV file, and what to do about it."""

from __future__ import annotations

import codecs
import csv
from pathlib import Path

from qgis.core import QgsFeatureRequest, QgsVectorLayer
from qgis.PyQt.QtCore import QUrl, QUrlQuery

from ...core.text import listed, tr, whole
from ...core.values.cells import is_filler
from .attributes import cell

_SUFFIXES = (".csv", ".tsv", ".txt")
_HEAD_BYTES = 65_536
_SEPARATORS = ",;\t|"


def advice_on(file: Path) -> str:
    """Empty if it is no text file, or nothing seems amiss with it."""
    if file.suffix.lower() not in _SUFFIXES:
        return ""
    try:
        with file.open("rb") as stream:
            head = stream.read(_HEAD_BYTES)
    except OSError:
        return ""
    if b"\0" in head:
        return tr('The file is in UTF-16 ("Unicode text"). Save it as "CSV UTF-8".')
    lines = head.removeprefix(codecs.BOM_UTF8).decode("utf-8", "replace").splitlines()[:20]
    if above := _lines_above_header(lines):
        message = tr(
            "The file's column names seem to be on line {line}, under a title or empty lines. "
            'Delete what is above them, or skip it in "Add Delimited Text Layer".'
        )
        return message.format(line=above + 1)
    if any("\ufffd" in line for line in lines):
        return tr(
            'The file is not in UTF-8; it may be in Windows-1252. Save it as "CSV UTF-8", or '
            'choose its encoding in "Add Delimited Text Layer".'
        )
    return ""


def warning_of_skipped_rows(layer: QgsVectorLayer) -> str:
    """QGIS leaves a row out of a delimited text layer if it cannot read its coordinates."""
    if layer.providerType() != "delimitedtext" or not layer.isSpatial() or layer.subsetString():
        return ""
    address = QUrl.fromEncoded(layer.source().encode())
    options = QUrlQuery(address)
    for key in ("xField", "yField", "zField", "mField", "wktField", "geomType", "spatialIndex"):
        options.removeAllQueryItems(key)
    options.addQueryItem("geomType", "none")
    address.setQuery(options)
    table = QgsVectorLayer(bytes(address.toEncoded()).decode(), "", "delimitedtext")
    if table.featureCount() <= layer.featureCount():
        return ""
    # A row's id is its line in the file.
    shown = layer.getFeatures(QgsFeatureRequest().setNoAttributes())
    skipped = {row.id() for row in table.getFeatures() if not is_filler(map(cell, row))}
    skipped -= {feature.id() for feature in shown}
    message = tr(
        'QGIS could not read the coordinates of some rows of layer "{layer}", which are left out '
        "({count}). Correct these lines of its file: {lines}."
    )
    lines = listed([str(line) for line in sorted(skipped)], most=20)
    said = message.format(layer=layer.name(), count=whole(len(skipped)), lines=lines)
    return said if skipped else ""


def _lines_above_header(lines: list[str]) -> int:
    """The header is the first line that fills most of the table's width."""
    separator = max(_SEPARATORS, key=lambda mark: sum(mark in line for line in lines))
    widths = [
        sum(bool(value.strip()) for value in next(csv.reader([line], delimiter=separator), []))
        for line in lines
    ]
    enough = max(widths, default=0) / 2
    return next((line for line, width in enumerate(widths) if width > enough), 0)

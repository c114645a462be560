"""How QGIS may have misread a CSV file, and what to do about it."""

from __future__ import annotations

import codecs
import csv
import re
from collections.abc import Mapping
from pathlib import Path

from qgis.core import QgsFeatureRequest, QgsVectorLayer
from qgis.PyQt.QtCore import QUrl, QUrlQuery

from ...core.util.text import listed, tr, whole
from ...core.values.cells import is_filler
from .attributes import cell
from .origin import file_of

_SUFFIXES = (".csv", ".tsv", ".txt")
_HEAD_BYTES = 65_536
_SEPARATORS = ",;\t|"
#: What Qt puts in place of a letter that it cannot decode.
UNREADABLE = "\ufffd"
_MOST_CHECKED_BYTES = 50_000_000
#: Western words have a few accents among plain letters. Arabic or Cyrillic ones have no plain ones.
_NOT_WESTERN = re.compile(rb"[\x80-\xff]{4}|[\x00\x81\x8d\x8f\x90\x9d]")
_WESTERN = "windows-1252"


def legible(layer: QgsVectorLayer) -> QgsVectorLayer:
    """The layer itself or, if QGIS takes its Windows-1252 for UTF-8, a copy that reads it right.

    The copy has the same features, under the same ids, and its fields in the same order.
    """
    file = file_of(layer)
    # A copy would lack the edits, and a filter on a name would pick other rows in it.
    if not file or layer.isModified() or layer.subsetString() or not _is_western(file):
        return layer
    if layer.providerType() == "delimitedtext":
        if _options(layer).queryItemValue("encoding").upper() not in ("", "UTF-8"):
            return layer
        copy = _reopened(layer, {"encoding": _WESTERN})
    elif layer.providerType() == "ogr" and layer.dataProvider().encoding().upper() == "UTF-8":
        copy = _opened(layer.source(), "ogr")
        copy.setProviderEncoding(_WESTERN)
    else:
        return layer
    sizes = {(each.fields().count(), each.featureCount(), each.wkbType()) for each in (layer, copy)}
    return copy if len(sizes) == 1 else layer


def advice_on(file: Path, decoded: bool = False) -> str:
    """Empty if it is no text file, or nothing seems amiss. If `decoded`, its encoding is not."""
    if file.suffix.lower() not in _SUFFIXES:
        return ""
    try:
        with file.open("rb") as stream:
            head = stream.read(_HEAD_BYTES)
    except OSError:
        return ""
    if b"\0" in head:
        message = tr(
            'The file is in UTF-16 ("Unicode text"). Add it with "Add Delimited Text Layer", '
            'choosing that encoding, or save it as "CSV UTF-8".'
        )
        return "" if decoded else message
    lines = head.removeprefix(codecs.BOM_UTF8).decode("utf-8", "replace").splitlines()[:20]
    if above := _lines_above_header(lines):
        message = tr(
            "The file's column names seem to be on line {line}, under a title or empty lines. "
            'Delete what is above them, or skip it in "Add Delimited Text Layer".'
        )
        return message.format(line=above + 1)
    if not decoded and any(UNREADABLE in line for line in lines):
        return tr(
            'The file is not in UTF-8; it may be in Windows-1252. Save it as "CSV UTF-8", or '
            'choose its encoding in "Add Delimited Text Layer".'
        )
    return ""


def warning_of_skipped_rows(layer: QgsVectorLayer) -> str:
    """QGIS leaves a row out of a delimited text layer if it cannot read its coordinates."""
    if layer.providerType() != "delimitedtext" or not layer.isSpatial() or layer.subsetString():
        return ""
    placing = ("xField", "yField", "zField", "mField", "wktField", "spatialIndex")
    table = _reopened(layer, {**dict.fromkeys(placing, ""), "geomType": "none"})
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


def _is_western(file: Path) -> bool:
    try:
        if file.suffix.lower() not in _SUFFIXES or file.stat().st_size > _MOST_CHECKED_BYTES:
            return False
        data = file.read_bytes()
    except OSError:
        return False
    # One letter of sound UTF-8 makes it a UTF-8 file, whatever else is broken in it.
    no_utf8 = not data.isascii() and data.decode("utf-8", "ignore").isascii()
    return no_utf8 and not _NOT_WESTERN.search(data)


def _options(delimited: QgsVectorLayer) -> QUrlQuery:
    return QUrlQuery(QUrl.fromEncoded(delimited.source().encode()))


def _reopened(delimited: QgsVectorLayer, changes: Mapping[str, str]) -> QgsVectorLayer:
    """With other options. An empty one is taken away."""
    address, options = QUrl.fromEncoded(delimited.source().encode()), _options(delimited)
    for key, value in changes.items():
        options.removeAllQueryItems(key)
        if value:
            options.addQueryItem(key, value)
    address.setQuery(options)
    return _opened(bytes(address.toEncoded()).decode(), "delimitedtext")


def _opened(address: str, provider: str) -> QgsVectorLayer:
    options = QgsVectorLayer.LayerOptions(False)
    options.skipCrsValidation = True
    return QgsVectorLayer(address, "", provider, options)


def _lines_above_header(lines: list[str]) -> int:
    """The header is the first line that fills most of the table's width."""
    separator = max(_SEPARATORS, key=lambda mark: sum(mark in line for line in lines))
    widths = [
        sum(bool(value.strip()) for value in next(csv.reader([line], delimiter=separator), []))
        for line in lines
    ]
    enough = max(widths, default=0) / 2
    return next((line for line, width in enumerate(widths) if width > enough), 0)

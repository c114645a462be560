"""Text files that OGR refuses, and layers of QGIS's "delimited text" provider."""

from __future__ import annotations

import codecs
import os
import zlib
from collections.abc import Mapping
from pathlib import Path

from qgis.core import QgsFeatureRequest, QgsProcessingUtils, QgsVectorLayer
from qgis.PyQt.QtCore import QUrl, QUrlQuery

from ...core.util.text import listed, tr, whole
from ...core.values.cells import is_filler
from ...core.values.delimited import decode
from .attributes import cell
from .origin import file_of

SUFFIXES = (".csv", ".tsv", ".txt")
_JSON = (".json", ".geojson")
#: A larger file was written by a program, and has no slips of typing.
_MOST_JSON_BYTES = 20_000_000
_PLACING = ("xField", "yField", "zField", "mField", "wktField", "spatialIndex")


def open_text_file(path: str) -> QgsVectorLayer | None:
    """A table, without geometry, whatever its first line; or GeoJSON that is in UTF-16."""
    file = Path(path)
    if is_wide_json(file):
        return open_utf8_copy(file, Path(QgsProcessingUtils.tempFolder()))
    if file.suffix.lower() not in SUFFIXES or not _head(file):
        return None
    address = bytes(QUrl.fromLocalFile(str(file.absolute())).toEncoded()).decode()
    # So that QGIS's own attribute table is legible too.
    encoding = (
        "UTF-16" if _head(file)[:2] in (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE) else "UTF-8"
    )
    layer = _opened(f"{address}?geomType=none&detectTypes=no&encoding={encoding}", file.stem)
    return layer if layer.isValid() else None


def is_wide(file: Path) -> bool:
    """In UTF-16, as Windows PowerShell saves text. OGR refuses it, or reads it as garbage."""
    return b"\0" in _head(file)


def is_wide_json(file: Path) -> bool:
    return file.suffix.lower() in _JSON and is_wide(file)


def open_utf8_copy(file: Path, folder: Path) -> QgsVectorLayer | None:
    try:
        content = decode(file.read_bytes()).text.encode()
        # Named by its content, as a copy of an earlier version may still be in use.
        copy = folder / f"{file.stem}_{zlib.crc32(content):08x}.geojson"
        if not copy.is_file() or copy.read_bytes() != content:
            copy.write_bytes(content)
    except OSError:
        return None
    layer = QgsVectorLayer(str(copy), file.stem, "ogr")
    return layer if layer.isValid() else None


def why_unopened(path: str) -> str:
    """What is amiss with a file that QGIS cannot open, or "" if that cannot be told."""
    file = Path(path)
    head = _head(file).removeprefix(codecs.BOM_UTF8).lstrip()
    is_json = file.suffix.lower() in _JSON
    if not head and os.access(file, os.R_OK) and file.is_file():
        message = tr('The file "{file}" is empty. Export or download it again.')
    elif file.suffix.lower() in (".tif", ".tiff") and head:
        message = tr(
            'The file "{file}" is a raster. If it counts people, give it as "Population raster".'
        )
    elif is_json and head and not decode(head).text.lstrip().startswith("{"):
        message = tr('The file "{file}" has text before its GeoJSON. Delete that text.')
    else:
        return ""
    return message.format(file=file.name)


def _head(file: Path) -> bytes:
    try:
        with file.open("rb") as stream:
            return stream.read(1000)
    except OSError:
        return b""


def option(delimited: QgsVectorLayer, key: str) -> str:
    decoded = QUrl.ComponentFormattingOption.FullyDecoded
    return _options(delimited).queryItemValue(key, decoded)


def is_split_by_hand(delimited: QgsVectorLayer) -> bool:
    """Whether the user has told QGIS something about the file that its text does not show."""
    separator = option(delimited, "delimiter").replace("\\t", "\t")
    return (
        option(delimited, "type") not in ("", "csv")
        or option(delimited, "useHeader").lower().startswith("n")
        or option(delimited, "quote") not in ("", '"')
        or not set(separator) <= set(",;\t|")
    )


def warning_of_skipped_rows(layer: QgsVectorLayer) -> str:
    """QGIS leaves a row out of a delimited text layer if it cannot read its coordinates."""
    if layer.providerType() != "delimitedtext" or not layer.isSpatial() or layer.subsetString():
        return ""
    table = _reopened(layer, {**dict.fromkeys(_PLACING, ""), "geomType": "none"})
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


def warning_of_mistyped_features(layer: QgsVectorLayer) -> str:
    """OGR finds a GeoJSON file's fields from just the members whose "type" is spelled exactly."""
    file = file_of(layer) if layer.storageType() == "GeoJSON" else None
    if file is None or file.suffix.lower() not in _JSON or file.stat().st_size > _MOST_JSON_BYTES:
        return ""
    content = file.read_bytes()
    stored = min(content.count(b'"geometry"'), content.count(b'"properties"'))
    odd = stored - content.count(b'"Feature"')
    message = tr(
        'QGIS may misread some features of "{file}" ({count}). In that file, give each the '
        '"type" "Feature", spelled just so.'
    )
    return message.format(file=file.name, count=whole(odd)) if odd > 0 else ""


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
    return _opened(bytes(address.toEncoded()).decode(), "")


def _opened(address: str, name: str) -> QgsVectorLayer:
    options = QgsVectorLayer.LayerOptions(False)
    options.skipCrsValidation = True
    return QgsVectorLayer(address, name, "delimitedtext", options)

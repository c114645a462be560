"""Reads the trucks at hand, and ties them to their sources."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from pathlib import Path

from qgis.core import QgsCoordinateTransformContext, QgsProviderRegistry, QgsVectorLayer

from ...core.model.area import label
from ...core.model.fleet import VehicleType
from ...core.model.report import Note, Topic
from ...core.model.sources import WaterSource
from ...core.util.errors import InputError
from ...core.util.progress import Progress
from ...core.util.text import listed, tr, whole
from ...core.values.cells import is_filler, word
from ...core.values.column import FieldValues
from ...core.values.conventions import DecimalMark
from ...core.values.fleet_table import FleetRow, fleet_fields, fleet_rows, without_totals
from .attributes import cell
from .input_snapshot import InputSnapshot
from .layer_snapshot import LayerSnapshot, Subset
from .text_files import open_text_file

#: A load below this was probably given in cubic metres.
_LEAST_LIKELY_LITRES = 100


def read_fleet_file(path: Path, mark: DecimalMark) -> tuple[FleetRow, ...]:
    """From the first sheet that has the columns of a table of trucks."""
    refusals = []
    for layer in _sheets(path):
        try:
            table = LayerSnapshot(layer, Subset(), QgsCoordinateTransformContext())
            fleet_fields(table.fields, table.name)
        except InputError as refusal:
            refusals.append(refusal)
        else:
            return read_fleet_table(table, mark)
    message = tr('"{file}" cannot be read as a table. Save it as .xlsx, .ods or .csv.')
    raise refusals[0] if refusals else InputError(message.format(file=path.name))


def _sheets(path: Path) -> Iterator[QgsVectorLayer]:
    if (text_file := open_text_file(str(path))) is not None:
        yield text_file
        return
    for sheet in QgsProviderRegistry.instance().providerMetadata("ogr").querySublayers(str(path)):
        layer = QgsVectorLayer(sheet.uri(), f"{path.name}: {sheet.name()}", "ogr")
        if layer.isValid():
            yield layer


def read_fleet_table(table: LayerSnapshot, mark: DecimalMark) -> tuple[FleetRow, ...]:
    fields = fleet_fields(table.fields, table.name)
    indices = {key: table.index_of(field) for key, field in fields.items()}
    features = table.features(range(len(table.fields.names)), Progress())
    every = ([cell(value) for value in feature.attributes()] for feature in features)
    filled = [row for row in every if not is_filler(row[index] for index in indices.values())]
    rows = without_totals(filled, indices["litres"], indices["count"])
    if not rows:
        message = tr(
            'The table of trucks "{layer}" is empty. Give it a row for each size of truck.'
        )
        raise InputError(message.format(layer=table.name))
    columns = {
        key: FieldValues(table.name, fields[key], [row[index] for row in rows])
        for key, index in indices.items()
    }
    return fleet_rows(columns, mark)


def read_fleet(
    sources: InputSnapshot, water: Sequence[WaterSource]
) -> tuple[tuple[VehicleType, ...], list[Note]]:
    """Empty where the settings say what trucks there are."""
    rows = sources.inputs.fleet_rows
    if "fleet" in sources.layers:
        rows = read_fleet_table(sources.layers["fleet"], sources.inputs.decimal_mark)
    if not rows:
        return (), []
    fleet = tuple(
        VehicleType(row.litres, row.trucks, row.name, _source_id(row.source, water))
        for row in rows
        if row.trucks
    )
    if not fleet:
        raise InputError(tr("The table of trucks has no truck. Give a count above 0 in some row."))
    sizes = [
        tr("{count} × {litres} litres").format(count=row.count, litres=whole(row.litres))
        for row in fleet
    ]
    notes = [Note(Topic.PLANS, tr("Trucks: {sizes}.").format(sizes=listed(sizes)))]
    if (least := min(row.litres for row in fleet)) < _LEAST_LIKELY_LITRES:
        message = tr("A truck carries only {litres} litres. If that is in m³, multiply it by 1000.")
        notes.append(Note(Topic.PLANS, message.format(litres=f"{least:g}"), warning=True))
    return fleet, notes


def _source_id(typed: str, water: Sequence[WaterSource]) -> int | None:
    if not typed:
        return None
    meant = {
        source.id
        for source in water
        if (source.name and word(source.name) == word(typed)) or typed.lstrip("#") == str(source.id)
    }
    if len(meant) == 1:
        return meant.pop()
    message = (
        tr(
            'The table of trucks names the source "{source}", which could be several: {sources}. '
            "Give each source a name of its own, and use that."
        )
        if meant
        else tr(
            'The table of trucks names the source "{source}", which is none of these: {sources}. '
            "Give one's name or feature id, or leave it empty to let the plan choose."
        )
    )
    known = [
        f"{source.name} (#{source.id})" if source.name else label("", source.id or 0)
        for source in water
        if not meant or source.id in meant
    ]
    raise InputError(message.format(source=typed, sources=listed(known)))

"""The table of trucks, as people write it."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from ..util.errors import InputError
from ..util.text import listed, tr
from . import cells
from .amounts import read_amounts
from .column import FieldValues
from .conventions import DecimalMark
from .field_names import Fields
from .numbers import small_number
from .table import says_total

#: What each column may be called, the likeliest first.
_CALLED = {
    "litres": "litres liters litros capacity capacidad capacite load carga charge volume size",
    "count": "count trucks quantity qty cantidad camiones camions quantite units unidades",
    "name": "name nombre nom type tipo truck camion vehicle vehiculo vehicule",
    "source": "source fuente depot deposito",
}
_LITRES_WORDS = frozenset({"l", "litres", "liters", "litros"})
_COUNT_HEADER = re.compile(r"(number|no|n|num|numero|nombre)_(of|de)_(trucks|vehic.*|camion.*)")
_MOST_TRUCKS = 100_000
#: What may stand beside "total" in the label of a sum.
_OF_A_SUM = frozenset(
    " ".join(["all de des of fleet flota flotte grand general sub", *_CALLED.values()]).split()
)


class FleetRow(NamedTuple):
    litres: float
    trucks: int
    name: str = ""
    #: A source's name or feature id. Empty lets the plan choose.
    source: str = ""


def fleet_fields(fields: Fields, layer: str) -> dict[str, str]:
    """The field for each column that the table has."""
    found = {key: fields.first(names) for key, names in _CALLED.items()}
    for name in fields.names:
        if not found["litres"] and _LITRES_WORDS.intersection(cells.words(name)):
            found["litres"] = name
        elif not found["count"] and _COUNT_HEADER.fullmatch(cells.word(name)):
            found["count"] = name
    # In French it counts the trucks, and in Spanish it names them.
    if not found["count"] and fields.first("nombre") and fields.first("litres capacite charge"):
        found |= {"count": fields.first("nombre"), "name": fields.first("nom type camion")}
    if lacking := [key for key in ("litres", "count") if not found[key]]:
        message = tr(
            'The table of trucks "{layer}" has no column "{column}" among these: {fields}. It '
            'needs "litres" for what one truck carries, and "count" for how many there are.'
        )
        names = listed(fields.names, most=20)
        raise InputError(message.format(layer=layer, column=lacking[0], fields=names))
    return {key: name for key, name in found.items() if name}


def without_totals(
    rows: Sequence[Sequence[cells.Cell]], litres_at: int, count_at: int
) -> list[Sequence[cells.Cell]]:
    """A truck or a source may be called "Total station", so that word alone drops no row."""
    counts = [small_number(row[count_at]) or 0 for row in rows if not says_total(row)]

    def is_total(row: Sequence[cells.Cell]) -> bool:
        if not says_total(row):
            return False
        lacks_amounts = cells.is_blank(row[litres_at]) or cells.is_blank(row[count_at])
        adds_up = len(counts) > 1 and small_number(row[count_at]) == sum(counts)
        return lacks_amounts or adds_up or any(map(_names_a_sum, row))

    return [row for row in rows if not is_total(row)]


def _names_a_sum(value: cells.Cell) -> bool:
    others = [word for word in cells.words(value) if not says_total([word])]
    return says_total([value]) and _OF_A_SUM.issuperset(others)


def fleet_rows(columns: Mapping[str, FieldValues], mark: DecimalMark) -> tuple[FleetRow, ...]:
    """From the columns that `fleet_fields` names. A row of 0 trucks stays."""
    no_load = tr(
        'In the table of trucks "{layer}", column "{field}" has {values}. Give the litres that '
        "one truck carries, such as 10000."
    )
    no_count = tr(
        'In the table of trucks "{layer}", column "{field}" has {values}. Give a whole number of '
        "trucks in each row."
    )
    loads = read_amounts(columns["litres"], mark, no_load)
    counts = read_amounts(columns["count"], mark, no_count)
    names, sources = (_texts(columns.get(key), len(loads)) for key in ("name", "source"))
    rows = []
    for row, (litres, count) in enumerate(zip(loads, counts)):
        if litres is None or litres < 1:
            raise InputError(columns["litres"].say(no_load, [columns["litres"].values[row]]))
        if count is None or count % 1 or count > _MOST_TRUCKS:
            raise InputError(columns["count"].say(no_count, [columns["count"].values[row]]))
        rows.append(FleetRow(litres, int(count), names[row], sources[row]))
    return tuple(rows)


def _texts(column: FieldValues | None, count: int) -> Sequence[str]:
    if column is None:
        return [""] * count
    return column.read(lambda value: "" if cells.is_blank(value) else cells.name(value))

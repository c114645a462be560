"""Coordinates as people type them, and the columns of a table that hold them."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from .cells import Cell, text, words
from .code_pages import mended
from .field_names import Fields
from .numbers import readings, small_number

LonLat = tuple[float, float]

#: O is Oeste or Ouest, and L is Leste.
_HEMISPHERES = {
    **dict.fromkeys(("n", "north", "nord", "norte", "lu"), ("lat", 1)),
    **dict.fromkeys(("s", "south", "sud", "sur", "sul", "ls"), ("lat", -1)),
    **dict.fromkeys(("e", "east", "est", "este", "l", "leste", "bt"), ("lon", 1)),
    **dict.fromkeys(("w", "west", "o", "ouest", "oeste", "bb"), ("lon", -1)),
}
_SIGNS = str.maketrans(
    {
        **dict.fromkeys("º˚⁰*", "°"),
        **dict.fromkeys("′’‘´`", "'"),
        **dict.fromkeys("″”“", '"'),
        **dict.fromkeys("−–—‐", "-"),
        "٫": ".",
    }
)
_NUMBER = r"(?:\d+(?:[.,]\d*)?|[.,]\d+)"
_ANGLE = re.compile(
    rf"""(?P<before>[a-z]*)\s*(?P<sign>[+-]?)\s*(?P<degrees>{_NUMBER})
    (?:(?:\s*(?:°|deg|d|:)\s*|\s+)(?P<minutes>{_NUMBER})
        (?:(?:\s*['m:]\s*|\s+)(?P<seconds>{_NUMBER})\s*"?|\s*'?)
    |\s*(?:°|deg)?)\s*(?P<after>[a-z]*)\.?""",
    re.VERBOSE,
)
_LONGEST = 100

#: Degrees, minutes and seconds with marks that the pattern above would not know or would misread,
#: as it would the "s" of seconds for south.
_OTHER_MARKS = re.compile(
    r"(?<![\d.,])(\d{1,3}) ?(?:"
    r"(?:d|deg|°) ?(\d\d?) ?(?:m|min) ?(\d\d?(?:[.,]\d+)?) ?(?:sec|s)"
    r"|(?:D|DEG) ?(\d\d?) ?(?:M|MIN) ?(\d\d?(?:[.,]\d+)?) ?(?:SEC|S(?= ?[NSEW]))"
    r"|o ?(\d\d?) ?' ?(\d\d?(?:[.,]\d+)?) ?\""
    r"|-(\d\d)-(\d\d(?:[.,]\d+)?)|\.(\d\d)\.(\d\d)(?= ?[NSEW]))"
)
#: Without any mark, as pilots and GPS loggers write them: 194724S, 03451.5E.
_RUN_TOGETHER = re.compile(
    r"(?<![\d.,])(\d\d(?=[\d.]* ?[NS]\b)|[01]\d\d(?=[\d.]* ?[EW]\b))([0-5]\d)([0-5]\d)?(\.\d+)?"
    r"(?= ?[NSEW]\b)"
)
_LABEL = re.compile(r"\b(?:(lat)(?:itude?)?|lon(?:g|gitude?)?|lng)\b\.? ?[:=]? ?")

_LON = (
    "longitude lon long lng longitud longitudine longtitude langengrad bujur boylam долгота "
    "довгота الطول 经度 経度"
)
_LAT = "latitude lat latitud latitudine lattitude breitengrad lintang enlem широта العرض 纬度 緯度"
_X, _Y = "x xcoord coordx easting", "y ycoord coordy northing"
#: Words that may stand beside "lat" or "x" without making it another thing's.
_BESIDE = "dd dms deg degrees decimal dec wgs 84 gps point coord coords coordinate"
_PLAIN = set(_BESIDE.split())
#: What the columns of one angle end in, where it is spread over several.
_PARTS = ("deg degrees d", "min minutes m", "sec seconds s", "dir hem hemisphere ns ew")
_BOTH = (
    "gps geopoint coordinates coordinate coords coord coordenadas coordonnees koordinat latlon "
    "latlong latlng lonlat longlat lnglat location geolocation position ubicacion localisation "
    "localizacion localizacao geo point"
)
_PAIRS = set(_BOTH.split())
_SURELY_A_PAIR = re.compile(r"-?\d\d?\.\d{3,}[,; ]+-?\d{1,3}\.\d{3,}( -?[\d.]+){0,2}")
_WKT = re.compile(
    r"\s*(SRID=\d+;)?\s*(MULTI)?(POINT|LINESTRING|POLYGON)\s*Z?M?\s*\(", re.IGNORECASE
)
_GEOMETRY = {"wkt", "geometry", "geom", "shape", "geometria", "geometrie"}


class Angle(NamedTuple):
    degrees: float
    #: "lon" or "lat" if a hemisphere's letter says which it is.
    axis: str = ""


def angle(value: Cell) -> Angle | None:
    """Decimal degrees, or degrees, minutes and seconds, with a sign or a hemisphere."""
    if isinstance(value, bool):
        return None
    if (number := small_number(value)) is not None:
        return Angle(number)
    found = _ANGLE.fullmatch(_LABEL.sub("", _tidy(value)))
    if not found or (found["before"] and found["after"]):
        return None
    given = [found[part] for part in ("degrees", "minutes", "seconds") if found[part]]
    parts = [float(part.replace(",", ".")) for part in given]
    if any(part % 1 for part in parts[:-1]) or any(part > 60 for part in parts[1:]):
        return None
    size = sum(part / 60**place for place, part in enumerate(parts))
    letter = found["before"] or found["after"]
    if not letter:
        return Angle(-size if found["sign"] == "-" else size)
    axis, sign = _HEMISPHERES.get(letter, ("", 0))
    return None if not sign or (sign > 0 and found["sign"] == "-") else Angle(sign * size, axis)


def _tidy(value: Cell) -> str:
    typed = unicodedata.normalize("NFKC", mended(text(value)[:_LONGEST]).translate(_SIGNS))
    typed = " ".join(typed.replace("''", '"').split()).rstrip(",;")
    typed = _OTHER_MARKS.sub(lambda m: "{}°{}'{}\"".format(*filter(None, m.groups())), typed)
    typed = _RUN_TOGETHER.sub(
        lambda m: ":".join(filter(None, m.groups()[:3])) + (m[4] or ""), typed
    )
    return typed.lower()


def place(lon: Cell, lat: Cell) -> LonLat | None:
    """Letters of hemispheres overrule the columns that the two stand in."""
    x, y = angle(lon), angle(lat)
    if x is None or y is None or (x.axis and x.axis == y.axis):
        return None
    swapped = x.axis == "lat" or y.axis == "lon"
    return (y.degrees, x.degrees) if swapped else (x.degrees, y.degrees)


def place_of_pair(value: Cell, lon_first: bool = False) -> LonLat | None:
    """Both in one cell. The latitude is first, as phones, web maps and survey forms have it."""
    typed = _tidy(value).strip("()[] ")
    if label := _LABEL.search(typed):
        typed, lon_first = _LABEL.sub("", typed), not label[1]
    numbers = typed.split()
    if len(numbers) in (3, 4) and all(re.fullmatch(r"-?\d+(\.\d+)?", part) for part in numbers):
        # A geopoint ends in its altitude and its precision. "19 47.4 34 51.5" has minutes.
        could_be_minutes = "." not in numbers[0] and 0 <= float(numbers[1]) < 60
        typed = (
            typed if could_be_minutes and abs(float(numbers[2])) <= 180 else " ".join(numbers[:2])
        )
    # The plainest divider first, so that a decimal comma is not taken for one.
    for divider in (r" ?[;/|] ?", r", ", r"(?<=[nsewo]),? ?| (?=[nsewo])", " ", ","):
        cuts = [(typed[: m.start()], typed[m.end() :]) for m in re.finditer(divider, typed)]
        ways = {place(*cut) if lon_first else place(*cut[::-1]) for cut in cuts} - {None}
        if ways:
            way = ways.pop()
            # "19,79" is one number, and several ways to cut are no answer.
            return None if ways or readings(typed).either is not None else way
    return None


@dataclass(frozen=True)
class CoordinateColumns:
    """Where a table says where its rows are."""

    #: One column each, or those of degrees, minutes, seconds and hemisphere.
    lon: tuple[str, ...] = ()
    lat: tuple[str, ...] = ()
    #: Or one column that holds both.
    pair: str = ""

    @property
    def names(self) -> tuple[str, ...]:
        return (self.pair,) if self.pair else (*self.lon, *self.lat)

    @property
    def is_plain(self) -> bool:
        """Whether their names leave no doubt that they are the row's own place."""
        plain = {*_PLAIN, *_PAIRS, *f"{_LON} {_LAT} {_X} {_Y}".split()}
        return all(plain.issuperset(words(name)) for name in self.names)

    def place(self, cells: Sequence[Cell]) -> LonLat | None:
        """From a row's cells in the columns `names`."""
        if self.pair:
            return place_of_pair(cells[0], _says_lon_first(self.pair))
        lon, lat = cells[: len(self.lon)], cells[len(self.lon) :]
        return place(_signed(lon, self.lon[0]), _signed(lat, self.lat[0]))


def _signed(cells: Sequence[Cell], column: str) -> Cell:
    """As one value, in the hemisphere of a column called "Latitude (S)" unless it has its own."""
    value = cells[0] if len(cells) == 1 else " ".join(map(text, cells))
    if words(column)[-1:] in (["s"], ["south"], ["sur"], ["sul"], ["sud"], ["w"], ["west"]):
        own = angle(value)
        return -abs(own.degrees) if own and not own.axis else value
    return value


def _says_lon_first(column: str) -> bool:
    return bool(re.search(r"(lon|long|lng|longitude)_?lat|(^|_)x_?y($|_)", "_".join(words(column))))


def coordinate_columns(fields: Fields) -> list[CoordinateColumns]:
    """Every set of columns that could place the rows, the likeliest first."""
    found = _twins(fields.names, _LON, _LAT)
    tagged = [fields.tagged("#geo", axis) for axis in ("lon", "lat")]
    if not found and all(tagged):
        found = [CoordinateColumns((tagged[0],), (tagged[1],))]
    found = found or _twins(fields.names, _X, _Y)
    if found:
        return found
    pairs = [
        name
        for name in filter(_may_hold_pairs, fields.names)
        if fields.mostly(name, lambda value: place_of_pair(value) is not None)
    ]
    # A survey's column is called after its question, whatever that is.
    pairs = pairs or [
        name
        for name in fields.names
        if fields.mostly(name, lambda value: bool(_SURELY_A_PAIR.fullmatch(text(value))))
    ]
    return [CoordinateColumns(pair=name) for name in pairs]


def _may_hold_pairs(column: str) -> bool:
    return not {*_PAIRS, *_LAT.split(), "xy"}.isdisjoint(words(column))


def _twins(names: Sequence[str], lon_words: str, lat_words: str) -> list[CoordinateColumns]:
    """Columns whose names differ in just the axis: "_gps_longitude" and "_gps_latitude"."""
    lons, lats = _by_rest(names, lon_words, lat_words), _by_rest(names, lat_words, lon_words)
    # Decimal degrees go before the same place in minutes and seconds.
    rests = sorted(
        (rest for rest in lons if rest in lats),
        key=lambda rest: (not _PLAIN.issuperset(rest), "dms" in rest, len(rest)),
    )
    spread = [tuple(_parts(columns)) for columns in (lons, lats)]
    if all(len(parts) > 1 for parts in spread):
        whole = [rest for rest in rests if lons[rest] not in spread[0]]
        columns = [CoordinateColumns((lons[rest],), (lats[rest],)) for rest in whole]
        return [*columns, CoordinateColumns(spread[0], spread[1])]
    if not rests and len(lons) == len(lats) == 1 and lon_words == _LON:
        return [CoordinateColumns(tuple(lons.values()), tuple(lats.values()))]
    return [CoordinateColumns((lons[rest],), (lats[rest],)) for rest in rests]


def _by_rest(names: Sequence[str], axis: str, other_axis: str) -> dict[tuple[str, ...], str]:
    """The columns of one axis, by the other words in their names."""
    columns: dict[tuple[str, ...], str] = {}
    for name in names:
        own = words(re.sub(r"(?i)^(gps|geo|intpt)?(lat|long?)(dd|dms)?$", r"\1_\2_\3", name))
        rest = tuple(part for part in own if part not in axis.split())
        if len(rest) < len(own) and set(other_axis.split()).isdisjoint(own):
            columns.setdefault(rest, name)
    return columns


def _parts(columns: dict[tuple[str, ...], str]) -> list[str]:
    endings = {rest[-1] if rest else "": name for rest, name in columns.items()}
    found = [next((endings[end] for end in part.split() if end in endings), "") for part in _PARTS]
    found[0] = found[0] or endings.get("", "")
    return [name for name in found if name] if found[0] else []


def geometry_column(fields: Fields) -> str:
    """The column of geometries in WKT, or ""."""
    named = [name for name in fields.names if _GEOMETRY.intersection(words(name))]
    named = named or ([] if coordinate_columns(fields) else list(fields.names))
    return next((name for name in named if fields.mostly(name, lambda v: bool(wkt_kind(v)))), "")


def wkt_kind(value: Cell) -> str:
    """ "point", "linestring" or "polygon", with one part or many. Empty for what is no WKT."""
    found = _WKT.match(value) if isinstance(value, str) else None
    return found[3].lower() if found else ""

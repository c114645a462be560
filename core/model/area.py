"""The input of a run, as plain data. Every coordinate is WGS 84 longitude and latitude."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from enum import IntEnum
from typing import Any

import numpy as np

from ..util.arrays import Array
from ..util.errors import InputError
from . import geometries
from .columns import directions, flags, numbers, structures, texts, whole_numbers
from .failure import FailureModel
from .fleet import VehicleType, checked_fleet
from .omitted import OmittedPlace
from .previous import PreviousPlan
from .report import Note
from .sources import WaterSource

#: A source's number wherever sites are numbered.
DEPOT_SITE = -1


class Direction(IntEnum):
    """Which way trucks may drive, relative to the way in which a line is drawn."""

    BOTH = 0
    FORWARD = 1
    BACKWARD = -1


def _ids(ids: Any, count: int) -> Array:
    return np.arange(count, dtype=np.int64) if ids is None else whole_numbers("ids", ids, count)


class Roads:
    """Lines to drive or walk. Each column takes one value for all lines, or one for each.

    A line of several parts becomes several lines, with the same values and the same id.
    """

    def __init__(
        self,
        lines: Any,
        *,
        hazard: Any = None,
        speed_kmh: Any = np.nan,
        minutes: Any = np.nan,
        direction: Any = Direction.BOTH,
        drivable: Any = True,
        closed: Any = False,
        bridge: Any = False,
        tunnel: Any = False,
        names: Any = "",
        ids: Any = None,
        max_weight_t: Any = np.nan,
        max_height_m: Any = np.nan,
        max_width_m: Any = np.nan,
    ) -> None:
        self.lines, owners, count = geometries.lines("lines", lines)
        #: Without any hazard, plans are made on two objectives and no risk is claimed.
        self.has_hazard = hazard is not None
        #: The chance, 0 to 1, of becoming impassable. NaN takes `Settings.unknown_hazard`.
        self.hazard = numbers("hazard", 0.0 if hazard is None else hazard, count)[owners]
        #: NaN takes `Settings.default_speed_kmh`. Capped at `Settings.truck_max_kmh`.
        self.speed_kmh = numbers("speed_kmh", speed_kmh, count)[owners]
        #: For the whole feature, so lines that share an id share them. NaN goes by speed.
        self.minutes = numbers("minutes", minutes, count)[owners]
        self.direction = directions("direction", direction, count)[owners]
        #: False for footpaths.
        self.drivable = flags("drivable", drivable, count, blank=True)[owners]
        self.closed = flags("closed", closed, count)[owners]
        self.bridge = structures("bridge", bridge, count)[owners]
        self.tunnel = structures("tunnel", tunnel, count)[owners]
        self.names = texts("names", names, count)[owners]
        #: A heavier, higher or wider truck may not drive the line. NaN is no limit.
        self.max_weight_t = numbers("max_weight_t", max_weight_t, count, least=0)[owners]
        self.max_height_m = numbers("max_height_m", max_height_m, count, least=0)[owners]
        self.max_width_m = numbers("max_width_m", max_width_m, count, least=0)[owners]
        #: The feature that each line is, or is a part of.
        self.ids = _ids(ids, count)[owners]

    def __len__(self) -> int:
        return len(self.lines)


class Villages:
    """Where people live. Head counts are the whole population, and may be fractions."""

    def __init__(self, lonlat: Any, people: Any, *, names: Any = "", ids: Any = None) -> None:
        self.lonlat = geometries.points("lonlat", lonlat)
        count = len(self.lonlat)
        self.people = numbers("people", people, count)
        self.names = texts("names", names, count)
        self.ids = _ids(ids, count)

    def __len__(self) -> int:
        return len(self.lonlat)


class Sites:
    """Places where a tank could stand. Ids are distinct, and none is the sources' -1."""

    def __init__(
        self,
        lonlat: Any,
        *,
        names: Any = "",
        ids: Any = None,
        max_people: Any = np.nan,
        fixed_litres: Any = 0.0,
    ) -> None:
        self.lonlat = geometries.points("lonlat", lonlat)
        count = len(self.lonlat)
        #: The most people that it can supply. NaN takes `Settings.max_people`.
        self.max_people = numbers("max_people", max_people, count, least=0)
        #: A clinic's own litres a day, never rationed. A site that has any is required.
        self.fixed_litres = numbers("fixed_litres", fixed_litres, count, blank=0, least=0)
        self.names = texts("names", names, count)
        self.ids = _ids(ids, count)

    def __len__(self) -> int:
        return len(self.lonlat)


@dataclass(frozen=True, eq=False)
class Area:
    roads: Roads
    villages: Villages
    #: One place, or any number of sources.
    depot: tuple[float, float] | WaterSource | Sequence[WaterSource]
    #: Without these, the villages are the candidates, under their own ids.
    candidates: Sites | None = None
    #: For a depot that is given as a bare place.
    depot_name: str = ""
    #: Ids of sites that must get a tank, and of those that must not.
    required_sites: frozenset[int] = frozenset()
    excluded_sites: frozenset[int] = frozenset()
    #: Tanks that stand already. They are scored against the front, and are candidates too, so
    #: their ids differ from every other site's.
    tanks_in_use: Sites | None = None
    #: Shapely geometries. A point shuts the nearest road at that spot, a line shuts the roads
    #: that it traces or else those that it crosses, and a polygon shuts what lies inside.
    closures: Sequence[Any] = ()
    #: What reading the data found, to open the data report with.
    notes: Sequence[Note] = ()
    #: The CRS that the result file's geometry is written in. Empty means WGS 84.
    crs_wkt: str = ""
    #: Whom to credit for the data, on printed maps.
    credits: Sequence[str] = ()
    #: It takes the place of `Settings.trucks` and `Settings.truck_litres`.
    fleet: Sequence[VehicleType] = ()
    previous: PreviousPlan | None = None
    #: Rows of the population that could not be read, and so are not among `villages`' people.
    omitted: Sequence[OmittedPlace] = ()
    #: How the roads fail, if their hazard says what it was made from.
    failure_model: FailureModel | None = None

    def __post_init__(self) -> None:
        def keep(name: str, value: Any) -> None:
            object.__setattr__(self, name, value)

        if not isinstance(self.villages, Villages):
            raise InputError("Give villages as Villages(places, people).")
        for name, kind in (("roads", Roads), ("candidates", Sites), ("tanks_in_use", Sites)):
            given = getattr(self, name)
            if not isinstance(given, kind) and (given is not None or kind is Roads):
                keep(name, kind(given))
        for name in ("required_sites", "excluded_sites"):
            given = getattr(self, name)
            ids = (
                list(given)
                if isinstance(given, Iterable) and not isinstance(given, str)
                else [given]
            )
            keep(name, frozenset(whole_numbers(name, ids, len(ids)).tolist()))
        keep("depot", _depot(self.depot))
        keep("closures", geometries.shapes("closures", self.closures))
        keep("fleet", checked_fleet(self.fleet, self.sources))

    @property
    def sources(self) -> tuple[WaterSource, ...]:
        """Each with an id."""
        given: Any = [self.depot] if isinstance(self.depot, WaterSource) else self.depot
        if len(given) and not isinstance(given[0], WaterSource):
            given = [WaterSource((given[0], given[1]), name=self.depot_name)]
        return tuple(
            replace(source, id=number) if source.id is None else source
            for number, source in enumerate(given, 1)
        )


def _depot(given: Any) -> tuple[float, float] | WaterSource | tuple[WaterSource, ...]:
    if isinstance(given, WaterSource):
        return given
    if isinstance(given, (list, tuple)) and any(isinstance(item, WaterSource) for item in given):
        return tuple(item if isinstance(item, WaterSource) else WaterSource(item) for item in given)
    places = geometries.points("depot", given)
    return geometries.point("depot", given) if len(places) == 1 else tuple(map(WaterSource, places))


def label(name: str, feature_id: int) -> str:
    """What users call a place: their own name for it, or else its feature id."""
    return name or f"#{feature_id}"

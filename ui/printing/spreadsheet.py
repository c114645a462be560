"""The schedule as a workbook, with numbers and times that can be summed and sorted."""

from __future__ import annotations

import datetime
from contextlib import nullcontext, suppress
from pathlib import Path
from typing import Any

from osgeo import gdal, ogr

from ...core.model.area import label
from ...core.model.plan import DEPOT
from ...core.reporting.figures import number_runs, plan_title
from ...core.reporting.schedule import day_and_time
from ...core.util.text import tr
from . import wording
from .briefing import Briefing
from .lettering import printable

Sheet = list[dict[str, Any]]
_TYPES = {int: ogr.OFTInteger64, float: ogr.OFTReal, datetime.time: ogr.OFTTime}


def write_spreadsheet(briefing: Briefing, path: Path) -> None:
    """The format tells text from formulas by a cell's type, so a name with "=" stays a name."""
    sheets = {
        tr("Schedule"): _schedule(briefing),
        tr("Trucks"): _trucks(briefing),
        tr("Tanks"): _tanks(briefing),
        tr("Hazard warnings"): _warnings(briefing),
        tr("Not served"): _not_served(briefing),
        tr("Notes"): [
            {plan_title(briefing.plan): text}
            for text in (*wording.alerts(briefing), *wording.assumptions(briefing))
        ],
    }
    # Other plugins switch GDAL's exceptions on and off, so a failure may come either way.
    with getattr(gdal, "ExceptionMgr", nullcontext)(), suppress(RuntimeError):
        book = gdal.GetDriverByName("XLSX").Create(str(path), 0, 0, 0, gdal.GDT_Unknown)
        for name, rows in sheets.items():
            if rows:
                _add_sheet(book, name, rows)
        del book  # which writes it
        if gdal.OpenEx(str(path)) is not None:
            return
    raise OSError(path.name)


def _add_sheet(book: gdal.Dataset, name: str, rows: Sheet) -> None:
    sheet = book.CreateLayer(name, geom_type=ogr.wkbNone)
    for heading in rows[0]:
        kinds = (type(row[heading]) for row in rows if row[heading] is not None)
        sheet.CreateField(ogr.FieldDefn(heading, _TYPES.get(next(kinds, str), ogr.OFTString)))
    for row in rows:
        feature = ogr.Feature(sheet.GetLayerDefn())
        for column, value in enumerate(row.values()):
            if isinstance(value, (str, datetime.time)):
                feature.SetField(column, printable(str(value)))
            elif value is not None:
                feature.SetField(column, value)
        sheet.CreateFeature(feature)


def _time(minutes: float) -> datetime.time:
    return datetime.time.fromisoformat(day_and_time(minutes)[1])


def _amount(value: float) -> float:
    return round(float(value), 2)


def _position(lonlat: tuple[float, float]) -> dict[str, float]:
    return {
        tr("Latitude"): round(float(lonlat[1]), 6),
        tr("Longitude"): round(float(lonlat[0]), 6),
    }


def _schedule(briefing: Briefing) -> Sheet:
    result = briefing.result
    return [
        {
            tr("Truck"): shift.truck,
            tr("Trip"): trip.number,
            tr("Day"): day_and_time(call.arrive_min)[0],
            tr("Set off"): _time(call.arrive_min - call.drive_min),
            tr("Arrive"): _time(call.arrive_min),
            tr("Tank"): None if call.stop == DEPOT else call.tank,
            tr("Place"): briefing.place(call.stop),
            tr("Litres"): None if call.stop == DEPOT else _amount(call.litres),
            tr("Driving (min)"): _amount(call.drive_min),
            tr("Worst hazard"): result.paths[call.path].hazard if result.has_hazard else None,
            tr("Warnings"): " ".join(briefing.letters(shift, call)),
            **_position(result.stops[call.stop].lonlat),
        }
        for shift in briefing.shifts
        for trip in shift.trips
        for call in trip.calls
    ]


def _trucks(briefing: Briefing) -> Sheet:
    return [
        {
            tr("Truck"): shift.truck,
            tr("Trips"): len(shift.trips),
            tr("Deliveries"): len(shift.deliveries),
            tr("Litres"): _amount(shift.litres),
            tr("Driving (min)"): _amount(shift.drive_min),
            tr("Shift (min)"): _amount(shift.end_min - shift.start_min),
            tr("Start"): _time(shift.start_min),
            tr("Finish"): _time(shift.end_min),
            tr("Day"): day_and_time(shift.end_min)[0],
        }
        for shift in briefing.shifts
    ]


def _tanks(briefing: Briefing) -> Sheet:
    result, trucks = briefing.result, briefing.trucks_at()
    return [
        {
            tr("Tank"): number,
            tr("Place"): briefing.place(tank.stop),
            tr("People"): _amount(tank.people),
            tr("Litres"): _amount(tank.litres),
            tr("Bladders"): tank.bladders(result.settings),
            tr("Taps"): tank.taps(result.settings),
            tr("Trucks"): number_runs(trucks[number]),
            **_position(result.stops[tank.stop].lonlat),
        }
        for number, tank in enumerate(briefing.plan.tanks, 1)
    ]


def _warnings(briefing: Briefing) -> Sheet:
    return [
        {
            tr("Truck"): truck,
            tr("Warning"): letter,
            tr("Where"): wording.stretch(backup),
            tr("Hazard"): backup.hazard,
            tr("If it is blocked"): wording.way_round(briefing, backup),
            **_position(backup.lonlat),
        }
        for truck, backups in briefing.backups.items()
        for letter, backup in backups.items()
    ]


def _not_served(briefing: Briefing) -> Sheet:
    return [
        {
            tr("Place"): label(village.name, village.id),
            tr("People"): _amount(village.people),
            tr("Reason"): village.reason,
            **_position(village.lonlat),
        }
        for village in briefing.result.not_served
    ]

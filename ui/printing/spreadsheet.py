"""The schedule as a workbook, with numbers and times that can be summed and sorted."""

from __future__ import annotations

import datetime
import math
from collections import defaultdict
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from ...core.model.area import label
from ...core.reporting.changes import tank_changes
from ...core.reporting.figures import plan_title
from ...core.reporting.loading import source_days
from ...core.reporting.schedule import day_and_time
from ...core.util.progress import Progress
from ...core.util.text import number_runs, tr
from . import warning_words, wording
from .briefing import Briefing
from .without_water import dry_places
from .xlsx import write_xlsx

Sheet = list[dict[str, Any]]


def write_spreadsheet(briefing: Briefing, path: Path, progress: Progress) -> None:
    notes = (*wording.alerts(briefing), *wording.assumptions(briefing))
    sheets = {
        tr("Schedule"): _schedule(briefing),
        tr("Trucks"): _trucks(briefing),
        tr("Sources"): _sources(briefing),
        tr("Tanks"): _tanks(briefing),
        tr("Install and remove"): _changes(briefing),
        tr("Cluster report"): _cluster_report(briefing),
        tr("Hazard warnings"): _warnings(briefing),
        tr("Not served"): _not_served(briefing),
        tr("Notes"): [{plan_title(briefing.plan): text} for text in notes],
    }
    tables = {
        name: [list(rows[0]), *(list(row.values()) for row in rows)]
        for name, rows in sheets.items()
        if rows
    }
    write_xlsx(path, tables, progress)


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
            tr("Tank"): call.tank or None,
            tr("Place"): briefing.place(call.stop),
            tr("Litres"): _amount(exact.litres) if call.tank else None,
            tr("Driving (min)"): _amount(call.drive_min),
            tr("Worst hazard"): result.paths[call.path].hazard if result.has_hazard else None,
            tr("Warnings"): " ".join(briefing.warnings_on(shift.truck, [call])),
            **_position(result.stops[call.stop].lonlat),
            tr("Litres on the sheet"): _amount(call.litres) if call.tank else None,
            "km": _amount(briefing.km([call])),
        }
        for shift, planned in zip(briefing.shifts, briefing.exact_shifts)
        for trip, exact_trip in zip(shift.trips, planned.trips)
        for call, exact in zip(trip.calls, exact_trip.calls)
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
            tr("Name"): truck.name,
            tr("Load"): truck.litres,
            tr("Source"): briefing.place(truck.source),
            "km": _amount(km),
            wording.fuel_heading(briefing): _amount(briefing.result.fuel_litres(km)),
            tr("Rest from"): _time(shift.rest[0]) if shift.rest else None,
            tr("Rest until"): _time(shift.rest[1]) if shift.rest else None,
        }
        for shift in briefing.exact_shifts
        for truck, km in [(briefing.trucks[shift.truck], briefing.km(shift.calls))]
    ]


def _sources(briefing: Briefing) -> Sheet:
    result, plan = briefing.result, briefing.plan
    return [
        {
            tr("Source"): briefing.place(day.stop),
            tr("Loads"): len(day.loads),
            tr("Litres by truck"): _amount(day.litres),
            tr("Litres on foot"): _amount(use.people * plan.litres_per_person),
            tr("Yield (litres)"): stop.yield_litres if math.isfinite(stop.yield_litres) else None,
            tr("Trucks"): number_runs(day.trucks),
            tr("Loading at once"): day.most_at_once,
            **_position(stop.lonlat),
        }
        for day, stop, use in zip(
            source_days(result, briefing.exact_shifts), result.sources, plan.at_sources
        )
    ]


def _tanks(briefing: Briefing) -> Sheet:
    result = briefing.result
    return [
        {
            tr("Tank"): tank.number,
            tr("Place"): briefing.place(tank.stop),
            tr("People"): _amount(tank.people),
            tr("Litres"): _amount(tank.litres),
            tr("Bladders"): briefing.bladders[tank.number],
            tr("Taps"): tank.taps(result.settings),
            tr("Trucks"): number_runs(briefing.trucks_at[tank.number]),
            **_position(result.stops[tank.stop].lonlat),
        }
        for tank in briefing.plan.tanks
    ]


def _changes(briefing: Briefing) -> Sheet:
    return [
        {
            tr("To do"): tr(change.action.value),
            tr("Tank"): change.number,
            tr("Place"): change.name,
            **_position(change.lonlat),
        }
        for change in tank_changes(briefing.result, briefing.plan)
    ]


def _cluster_report(briefing: Briefing) -> Sheet:
    """A row for each tank and source that fills it, under Humanitarian Exchange Language tags.

    A tank's people are shared between its sources as its litres are, so that columns can be summed.
    """
    result, plan = briefing.result, briefing.plan
    tags = {
        tr("Sector"): "#sector",
        tr("Activity"): "#activity",
        tr("Tank"): "#loc+tank+code",
        tr("Place"): "#loc+name",
        tr("Source"): "#loc+source+name",
        tr("People"): "#targeted+ind",
        tr("Litres a day"): "#indicator+litres+num",
        tr("Litres per person"): "#indicator+litres_per_person+num",
        tr("Latitude"): "#geo+lat",
        tr("Longitude"): "#geo+lon",
    }

    def row(
        activity: str, tank: int | None, stop: int, source: int, people: float, litres: float
    ) -> dict[str, Any]:
        places = (tank, briefing.place(stop), briefing.place(source))
        amounts = map(_amount, (people, litres, plan.litres_per_person))
        position = _position(result.stops[stop].lonlat).values()
        return dict(zip(tags, (tr("WASH"), activity, *places, *amounts, *position)))

    brought: dict[int, dict[int, float]] = defaultdict(lambda: defaultdict(float))
    for trip in plan.trips:
        for leg in trip.legs[:-1]:
            brought[leg.stop][trip.source] += trip.repeats * leg.litres
    rows: Sheet = [tags]
    for tank in plan.tanks:
        for source, litres in sorted(brought[tank.stop].items()):
            people = tank.people * litres / (tank.litres or 1)
            rows.append(row(tr("Water trucking"), tank.number, tank.stop, source, people, litres))
    for use in plan.at_sources:
        if use.people:
            litres = use.people * plan.litres_per_person
            rows.append(row(tr("Fetched on foot"), None, use.stop, use.stop, use.people, litres))
    return rows


def _warnings(briefing: Briefing) -> Sheet:
    return [
        {
            tr("Truck"): truck,
            tr("Warning"): letter,
            tr("Where"): warning_words.stretch(briefing, backup),
            tr("Hazard"): backup.hazard,
            tr("If it is blocked"): warning_words.way_round(briefing, truck, backup),
            **_position(backup.lonlat),
        }
        for truck, backups in briefing.backups.items()
        for letter, backup in backups.items()
    ]


def _not_served(briefing: Briefing) -> Sheet:
    places: list[tuple[str, float | None, str, Mapping[str, float | None]]] = [
        (label(place.name, place.id), place.people, place.reason, _position(place.lonlat))
        for place in dry_places(briefing.result, briefing.plan)
    ]
    unread, nowhere = tr("Its row could not be read"), dict.fromkeys(_position((0, 0)))
    places += [(place.name, place.people, unread, nowhere) for place in briefing.result.omitted]
    return [
        {
            tr("Place"): name,
            tr("People"): None if people is None else _amount(people),
            tr("Reason"): reason,
            **position,
        }
        for name, people, reason, position in places
    ]

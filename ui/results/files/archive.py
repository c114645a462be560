"""A whole result as compressed parts in one table of its file, and back again.

Reopening reads these parts alone, so an edit to the readable tables cannot make a wrong plan, and
zlib's checksums reveal damage. This is a released format (docs/results.md): names are spelled out
here so that renaming a field elsewhere cannot change it.
"""

from __future__ import annotations

import json
import sqlite3
import zlib
from collections.abc import Iterator, Sequence
from itertools import islice
from typing import Any

import numpy as np

from ....core.model.area import Villages
from ....core.model.plan import Leg, Plan, Trip
from ....core.model.report import Note, Topic
from ....core.model.result import Ending, LeftOut, Result, Stop
from ....core.model.road_graph import Path, RoadGraph
from ....core.model.settings import Settings
from ....core.util.arrays import Array, offsets_of
from ....core.util.lines import Lines
from ....core.util.progress import Progress
from .migration import version_1_plan

Parts = dict[str, Any]
_JSON = "json"
_BYTES_AT_ONCE = 4_000_000


class _StoredParts(Parts):
    """Unpacks a part when it is first asked for, and so never one that a later release added."""

    def __init__(self, database: sqlite3.Connection, progress: Progress) -> None:
        self._database, self._progress = database, progress

    def __missing__(self, name: str) -> Any:
        self._progress.tick()
        ((kind, shape, data),) = self._database.execute(
            "SELECT type, shape, data FROM relief_tours_parts WHERE name = ?", [name]
        )
        raw = zlib.decompress(data)
        if kind == _JSON:
            return self.setdefault(name, json.loads(raw))
        return self.setdefault(name, np.frombuffer(raw, kind).reshape(json.loads(shape)).copy())


def write_archive(database: sqlite3.Connection, result: Result, progress: Progress) -> None:
    database.execute(
        "CREATE TABLE relief_tours_parts "
        "(name TEXT PRIMARY KEY, type TEXT NOT NULL, shape TEXT NOT NULL, data BLOB NOT NULL)"
    )
    parts = {**_place_parts(result), **_road_parts(result), **_plan_parts(result)}
    for done, (name, part) in enumerate(parts.items()):
        progress.tick(done / len(parts))
        if isinstance(part, np.ndarray):
            kind, shape, data = part.dtype.str, part.shape, part.tobytes()
        else:
            kind, shape, data = _JSON, (), json.dumps(part, default=np.generic.item).encode()
        row = (name, kind, json.dumps(shape), _compressed(data, progress))
        database.execute("INSERT INTO relief_tours_parts VALUES (?, ?, ?, ?)", row)


def read_archive(database: sqlite3.Connection, progress: Progress) -> Result:
    parts = _StoredParts(database, progress)
    run = parts["run"]
    steps = Lines(parts["path_steps"], parts["path_offsets"])
    figures = zip(parts["path_minutes"].tolist(), parts["path_hazard"].tolist())
    paths = tuple(Path(steps[path], *figure) for path, figure in enumerate(figures))
    settings = Settings.from_dict(run["settings"])
    plans = list(_plans(parts, settings, paths, progress))
    return Result(
        settings=settings,
        plans=tuple(plan for plan in plans if plan.number),
        plan_in_use=next((plan for plan in plans if not plan.number), None),
        ending=Ending(run["ending"]),
        stops=tuple(
            Stop(
                s["site"],
                s["name"],
                tuple(s["lonlat"]),
                s["required"],
                s["excluded"],
                None if place else 1,
            )
            for place, s in enumerate(parts["stops"])
        ),
        villages=Villages(
            parts["village_lonlat"],
            parts["village_people"],
            names=parts["village_names"],
            ids=parts["village_ids"],
        ),
        not_served=_left_out(parts["not_served"]),
        sites_left_out=_left_out(parts["sites_left_out"]),
        graph=_graph(parts),
        paths=paths,
        has_hazard=run["has_hazard"],
        notes=tuple(Note(Topic(n["topic"]), n["text"], n["warning"]) for n in run["notes"]),
        crs_wkt=run["crs_wkt"],
        credits=tuple(run["credits"]),
        closed_roads=Lines.of(parts["closed_pieces"] if run.get("has_closed_roads") else []),
    )


def _compressed(data: bytes, progress: Progress) -> bytes:
    packer, pieces = zlib.compressobj(level=1), []
    for start in range(0, len(data), _BYTES_AT_ONCE):
        progress.tick()
        pieces.append(packer.compress(data[start : start + _BYTES_AT_ONCE]))
    return b"".join([*pieces, packer.flush()])


def _whole(values: Any) -> Array:
    return np.asarray(values, "<i8")


def _real(values: Any) -> Array:
    return np.asarray(values, "<f8")


def _place_parts(result: Result) -> Parts:
    return {
        "run": {
            "settings": result.settings.to_dict(),
            "ending": result.ending.value,
            "has_hazard": result.has_hazard,
            "notes": [
                {"topic": note.topic.value, "text": note.text, "warning": note.warning}
                for note in result.notes
            ],
            "crs_wkt": result.crs_wkt,
            "credits": result.credits,
            "has_closed_roads": len(result.closed_roads) > 0,
        },
        "stops": [
            {
                "site": stop.site,
                "name": stop.name,
                "lonlat": list(stop.lonlat),
                "required": stop.required,
                "excluded": stop.excluded,
            }
            for stop in result.stops
        ],
        "village_lonlat": _real(result.villages.lonlat),
        "village_people": _real(result.villages.people),
        "village_names": result.villages.names.tolist(),
        "village_ids": _whole(result.villages.ids),
        "not_served": _left_out_records(result.not_served),
        "sites_left_out": _left_out_records(result.sites_left_out),
    }


def _left_out_records(places: Sequence[LeftOut]) -> list[Parts]:
    return [
        {"id": p.id, "name": p.name, "lonlat": [*p.lonlat], "reason": p.reason, "people": p.people}
        for p in places
    ]


def _left_out(records: Sequence[Parts]) -> tuple[LeftOut, ...]:
    return tuple(
        LeftOut(r["id"], r["name"], tuple(r["lonlat"]), r["reason"], r["people"]) for r in records
    )


def _road_parts(result: Result) -> Parts:
    graph, paths = result.graph, result.paths
    return {
        "link_lonlat": _real(graph.lines.lonlat),
        "link_offsets": _whole(graph.lines.offsets),
        "link_tail": _whole(graph.tail),
        "link_head": _whole(graph.head),
        "link_minutes": _real(graph.minutes),
        "link_direction": np.asarray(graph.direction, np.int8),
        "link_hazard": _real(graph.hazard),
        "link_section": _whole(graph.section),
        "link_bridge": np.asarray(graph.bridge, bool),
        "link_names": graph.names.tolist(),
        "closed_pieces": _real(result.closed_roads.lonlat).reshape(-1, 2, 2),
        "stop_nodes": _whole(graph.stop_nodes),
        "path_steps": np.concatenate([_whole([]), *(path.steps for path in paths)]).astype("<i4"),
        "path_offsets": _whole(offsets_of([len(path.steps) for path in paths])),
        "path_minutes": _real([path.minutes for path in paths]),
        "path_hazard": _real([path.hazard for path in paths]),
    }


def _graph(parts: Parts) -> RoadGraph:
    return RoadGraph(
        lines=Lines(parts["link_lonlat"], parts["link_offsets"]),
        tail=parts["link_tail"],
        head=parts["link_head"],
        minutes=parts["link_minutes"],
        direction=parts["link_direction"],
        hazard=parts["link_hazard"],
        section=parts["link_section"],
        bridge=parts["link_bridge"],
        names=np.array(parts["link_names"], object),
        stop_nodes=parts["stop_nodes"],
    )


def _plan_parts(result: Result) -> Parts:
    plans = [*result.plans, *([result.plan_in_use] if result.plan_in_use else [])]
    tanks = [tank for plan in plans for tank in plan.tanks]
    trips = [trip for plan in plans for trip in plan.trips]
    legs = [leg for trip in trips for leg in trip.legs]
    return {
        "plans": [
            {
                "number": plan.number,
                "risk": plan.risk,
                "access": plan.access,
                "drive_h": plan.drive_h,
                "worst_hazard": plan.worst_hazard,
                "people_within_limit": plan.people_within_limit,
                "mean_walk_min": plan.mean_walk_min,
                "shortfalls": plan.shortfalls,
                "tanks": len(plan.tanks),
                "trips": len(plan.trips),
            }
            for plan in plans
        ],
        "tank_stop": _whole([tank.stop for tank in tanks]),
        "tank_people": _real([tank.people for tank in tanks]),
        "tank_litres": _real([tank.litres for tank in tanks]),
        "trip_truck": _whole([trip.truck for trip in trips]),
        "trip_repeats": _whole([trip.repeats for trip in trips]),
        "trip_legs": _whole([len(trip.legs) for trip in trips]),
        "leg_stop": _whole([leg.stop for leg in legs]),
        "leg_litres": _real([leg.litres for leg in legs]),
        "leg_path": _whole([leg.path for leg in legs]),
        # A village has few different answers, which compress well when they lie side by side.
        "village_stop": np.array([plan.village_stop for plan in plans], "<i4").T,
        "village_walk_min": _real([plan.village_walk_min for plan in plans]).T,
    }


def _plans(
    parts: Parts, settings: Settings, paths: Sequence[Path], progress: Progress
) -> Iterator[Plan]:
    def columns(*names: str) -> list[list[Any]]:
        return [parts[name].tolist() for name in names]

    tanks = zip(*columns("tank_stop", "tank_people", "tank_litres"))
    legs = map(Leg, *columns("leg_stop", "leg_litres", "leg_path"))
    trips = (
        Trip(truck, repeats, tuple(islice(legs, count)))
        for truck, repeats, count in zip(*columns("trip_truck", "trip_repeats", "trip_legs"))
    )
    for place, plan in enumerate(parts["plans"]):
        progress.tick(place / len(parts["plans"]))
        yield version_1_plan(
            settings,
            parts["village_people"],
            paths,
            number=plan["number"],
            risk=plan["risk"],
            access=plan["access"],
            drive_h=plan["drive_h"],
            worst_hazard=plan["worst_hazard"],
            people_within_limit=plan["people_within_limit"],
            mean_walk_min=plan["mean_walk_min"],
            tanks=tuple(islice(tanks, plan["tanks"])),
            trips=tuple(islice(trips, plan["trips"])),
            village_stop=parts["village_stop"][:, place].astype(np.int64),
            village_walk_min=parts["village_walk_min"][:, place].copy(),
            shortfalls=tuple(plan["shortfalls"]),
        )

"""A whole result as compressed parts in one table of its file, and back again.

Reopening reads these parts alone, so an edit to the readable tables cannot make a wrong plan, and
zlib's checksums reveal damage. This is a released format (docs/results.md). Parts and keys are
named after the model's fields: a new field with a default is stored by itself, and a renamed one
needs a migration.
"""

from __future__ import annotations

import json
import sqlite3
import zlib
from collections.abc import Collection, Iterator, Sequence
from itertools import islice
from typing import Any

import numpy as np

from ....core.model.area import Villages
from ....core.model.plan import Leg, Plan, Tank, Trip
from ....core.model.result import Result
from ....core.model.road_graph import Path, RoadGraph
from ....core.model.stored_network import StoredNetwork
from ....core.util.arrays import Array, offsets_of
from ....core.util.lines import Lines
from ....core.util.progress import Progress
from .migration import migrate
from .records import field_types, from_record, record_of, to_json

Parts = dict[str, Any]
_JSON = "json"
_BYTES_AT_ONCE = 4_000_000
#: Fields of a result that are a part each, and those that are arrays. The rest go in "run".
_PLACES = ("stops", "not_served", "sites_left_out")
_BULKY = ("plans", "plan_in_use", "villages", "graph", "paths", "closed_roads", "network")
#: Fields of the graph that are not one value for each link.
_NOT_BY_LINK = ("lines", "stop_nodes")


class _StoredParts(Parts):
    """Unpacks a part when it is first asked for, and so never one that a later release added."""

    def __init__(self, database: sqlite3.Connection, progress: Progress) -> None:
        self._database, self._progress = database, progress
        self._names = {name for (name,) in database.execute("SELECT name FROM relief_tours_parts")}

    def __contains__(self, name: object) -> bool:
        return name in self._names or super().__contains__(name)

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
    if result.network:
        parts.update({f"network_{name}": part for name, part in vars(result.network).items()})
    for done, (name, part) in enumerate(parts.items()):
        progress.tick(done / len(parts))
        if isinstance(part, np.ndarray) and part.dtype.kind in "biuf":
            part = part.astype(part.dtype.newbyteorder("<"), copy=False)
            kind, shape, data = part.dtype.str, part.shape, part.tobytes()
        else:
            listed = part.tolist() if isinstance(part, np.ndarray) else part
            kind, shape, data = _JSON, (), json.dumps(listed, default=np.generic.item).encode()
        row = (name, kind, json.dumps(shape), _compressed(data, progress))
        database.execute("INSERT INTO relief_tours_parts VALUES (?, ?, ?, ?)", row)


def read_archive(database: sqlite3.Connection, version: int, progress: Progress) -> Result:
    parts = _StoredParts(database, progress)
    migrate(parts, version)
    run = {**parts["run"], **{name: parts[name] for name in _PLACES}}
    steps = Lines(parts["path_steps"], parts["path_offsets"])
    figures = zip(parts["path_minutes"].tolist(), parts["path_hazard"].tolist())
    plans = list(_plans(parts, progress))
    return from_record(
        Result,
        run,
        plans=tuple(plan for plan in plans if plan.number),
        plan_in_use=next((plan for plan in plans if not plan.number), None),
        villages=Villages(
            parts["village_lonlat"],
            parts["village_people"],
            names=parts["village_names"],
            ids=parts["village_ids"],
        ),
        graph=_graph(parts),
        network=_network(parts),
        paths=tuple(Path(steps[path], *figure) for path, figure in enumerate(figures)),
        closed_roads=Lines.of(parts["closed_pieces"] if run.get("has_closed_roads") else []),
    )


def _compressed(data: bytes, progress: Progress) -> bytes:
    packer, pieces = zlib.compressobj(level=1), []
    for start in range(0, len(data), _BYTES_AT_ONCE):
        progress.tick()
        pieces.append(packer.compress(data[start : start + _BYTES_AT_ONCE]))
    return b"".join([*pieces, packer.flush()])


def _place_parts(result: Result) -> Parts:
    run = record_of(result, without=_PLACES + _BULKY)
    return {
        "run": {**run, "has_closed_roads": len(result.closed_roads) > 0},
        **{name: to_json(getattr(result, name)) for name in _PLACES},
        **{f"village_{name}": column for name, column in vars(result.villages).items()},
    }


def _road_parts(result: Result) -> Parts:
    graph, paths = result.graph, result.paths
    by_link = [name for name in field_types(RoadGraph) if name not in _NOT_BY_LINK]
    return {
        "link_lonlat": graph.lines.lonlat,
        "link_offsets": graph.lines.offsets,
        **{f"link_{name}": getattr(graph, name) for name in by_link},
        "closed_pieces": result.closed_roads.lonlat.reshape(-1, 2, 2),
        "stop_nodes": graph.stop_nodes,
        "path_steps": np.concatenate([np.zeros(0, np.int32), *(path.steps for path in paths)]),
        "path_offsets": offsets_of([len(path.steps) for path in paths]),
        "path_minutes": np.array([path.minutes for path in paths], float),
        "path_hazard": np.array([path.hazard for path in paths], float),
    }


def _graph(parts: Parts) -> RoadGraph:
    by_link = _stored(parts, "link_", field_types(RoadGraph))
    return RoadGraph(
        lines=Lines(parts["link_lonlat"], parts["link_offsets"]),
        stop_nodes=parts["stop_nodes"],
        **{name: np.array(v, object) if isinstance(v, list) else v for name, v in by_link.items()},
    )


def _network(parts: Parts) -> StoredNetwork | None:
    if not (stored := _stored(parts, "network_", field_types(StoredNetwork))):
        return None
    return StoredNetwork(**{**stored, "names": np.array(stored["names"], object)})


def _by_village() -> list[str]:
    return [name for name, kind in field_types(Plan).items() if kind is np.ndarray]


def _plan_parts(result: Result) -> Parts:
    plans = [*result.plans, *([result.plan_in_use] if result.plan_in_use else [])]
    trips = [trip for plan in plans for trip in plan.trips]
    apart = ["tanks", "trips", *_by_village()]
    return {
        "plans": [
            {**record_of(plan, apart), "tanks": len(plan.tanks), "trips": len(plan.trips)}
            for plan in plans
        ],
        **_columns("tank_", Tank, [tank for plan in plans for tank in plan.tanks]),
        **_columns("trip_", Trip, trips, without=["legs"]),
        "trip_legs": np.array([len(trip.legs) for trip in trips], np.int64),
        **_columns("leg_", Leg, [leg for trip in trips for leg in trip.legs]),
        **{name: _side_by_side([getattr(plan, name) for plan in plans]) for name in _by_village()},
    }


def _side_by_side(columns: Sequence[Array]) -> Array:
    """A village has few different answers, which compress well when they lie together."""
    stacked = np.column_stack(columns)
    return stacked.astype(np.int32) if stacked.dtype == np.int64 else stacked


def _columns(prefix: str, kind: type, rows: Sequence[Any], without: Collection[str] = ()) -> Parts:
    return {
        prefix + name: np.array([getattr(row, name) for row in rows], field_type)
        for name, field_type in field_types(kind).items()
        if name not in without
    }


def _stored(parts: Parts, prefix: str, names: Collection[str]) -> Parts:
    return {name: parts[prefix + name] for name in names if prefix + name in parts}


def _rows(parts: Parts, prefix: str, kind: type) -> Iterator[Parts]:
    columns = _stored(parts, prefix, field_types(kind))
    values = (v if isinstance(v, list) else v.tolist() for v in columns.values())
    return (dict(zip(columns, row)) for row in zip(*values))


def _plans(parts: Parts, progress: Progress) -> Iterator[Plan]:
    tanks = (Tank(**row) for row in _rows(parts, "tank_", Tank))
    legs = (Leg(**row) for row in _rows(parts, "leg_", Leg))
    trips = (
        Trip(legs=tuple(islice(legs, row.pop("legs"))), **row)
        for row in _rows(parts, "trip_", Trip)
    )
    by_village = _stored(parts, "", _by_village())
    by_village["village_stop"] = parts["village_stop"].astype(np.int64)
    for place, plan in enumerate(parts["plans"]):
        progress.tick(place / len(parts["plans"]))
        yield from_record(
            Plan,
            plan,
            tanks=tuple(islice(tanks, plan["tanks"])),
            trips=tuple(islice(trips, plan["trips"])),
            **{name: values[:, place].copy() for name, values in by_village.items()},
        )

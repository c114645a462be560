"""A GPX file for each truck's GPS unit or phone, and one KML file of the whole plan."""

from __future__ import annotations

import html
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

import numpy as np
from qgis.PyQt.QtCore import QByteArray, QXmlStreamWriter

from ...core.model.area import label
from ...core.reporting.figures import plan_title
from ...core.reporting.names import offsets_m
from ...core.reporting.schedule import Call, Shift, TimedTrip, clock
from ...core.stress.backups import halfway
from ...core.util.arrays import Array
from ...core.util.lines import Lines
from ...core.util.text import number_runs, tr, whole
from ..results.styles import symbols
from ..results.tables.closed_roads import closed_table
from . import warning_words, wording
from .briefing import Briefing, truck_name
from .lettering import printable

#: A flood can close thousands of roads, and a GPS unit holds few waypoints.
_MOST_CLOSED_IN_GPX = 200


class _Xml:
    def __init__(self, root: str, namespace: str, **attributes: str) -> None:
        self._bytes = QByteArray()
        self._writer = QXmlStreamWriter(self._bytes)
        self._writer.setAutoFormatting(True)
        self._writer.setAutoFormattingIndent(1)
        self._writer.writeStartDocument()
        self._open(root, {"xmlns": namespace, **attributes})

    def _open(self, tag: str, attributes: dict[str, str]) -> None:
        self._writer.writeStartElement(tag)
        for name, value in attributes.items():
            self._writer.writeAttribute(name, value)

    @contextmanager
    def within(self, tag: str, **attributes: str) -> Iterator[None]:
        self._open(tag, attributes)
        yield
        self._writer.writeEndElement()

    def empty(self, tag: str, **attributes: str) -> None:
        self._open(tag, attributes)
        self._writer.writeEndElement()

    def texts(self, **elements: str) -> None:
        for tag, text in elements.items():
            if text:
                self._writer.writeTextElement(tag, printable(text))

    def save(self, path: Path) -> None:
        self._writer.writeEndDocument()
        path.write_bytes(bytes(self._bytes))


def _degrees(lonlat: Array | tuple[float, float]) -> list[tuple[str, str]]:
    """Both formats refuse a longitude past the 180th meridian."""
    points = np.asarray(lonlat, float).reshape(-1, 2).round(6).tolist()
    return [(f"{(lon + 180) % 360 - 180:.6f}", f"{lat:.6f}") for lon, lat in points]


def _trip_line(briefing: Briefing, trip: TimedTrip) -> Array:
    line = np.concatenate([briefing.line(call) for call in trip.calls])
    moves = np.concatenate([[True], np.diff(line, axis=0).any(axis=1)])
    return line[moves] if moves.sum() > 1 else line[:2]


def _trip_title(shift: Shift, trip: TimedTrip) -> str:
    return tr("Truck {truck}, trip {trip}").format(truck=shift.truck, trip=trip.number)


def _trip_text(briefing: Briefing, trip: TimedTrip) -> str:
    def stop(call: Call) -> str:
        when = wording.delivery(call) if call.tank else clock(call.arrive_min)
        return f"{briefing.destination(call)} ({when})"

    leave = tr("Leave {source} at {time}").format(
        source=briefing.place(trip.source), time=clock(trip.leave_min)
    )
    return "\n".join([leave, *map(stop, trip.calls)])


def _backup_title(shift: Shift, letter: str) -> str:
    return tr("Truck {truck}, backup {letter}").format(truck=shift.truck, letter=letter)


def write_gpx(briefing: Briefing, shift: Shift, path: Path) -> None:
    """Tracks and not routes: a unit would find its own way between a route's points."""
    gpx = _Xml("gpx", "http://www.topografix.com/GPX/1/1", version="1.1", creator="Relief Tours")
    result, backups = briefing.result, briefing.backups[shift.truck]

    def waypoint(lonlat: Array | tuple[float, float], name: str, text: str, symbol: str) -> None:
        ((lon, lat),) = _degrees(lonlat)
        with gpx.within("wpt", lat=lat, lon=lon):
            gpx.texts(name=name, desc=text, sym=symbol)

    def track(lines: Sequence[Array], name: str, text: str) -> None:
        with gpx.within("trk"):
            gpx.texts(name=name, desc=text)
            for line in lines:
                with gpx.within("trkseg"):
                    for lon, lat in _degrees(line):
                        gpx.empty("trkpt", lat=lat, lon=lon)

    with gpx.within("metadata"):
        name = f"{plan_title(briefing.plan)} – {truck_name(shift.truck)}"
        gpx.texts(name=name, desc="\n".join([*wording.driver_alerts(briefing), *result.credits]))
    source = briefing.trucks[shift.truck].source
    waypoint(
        result.stops[source].lonlat,
        briefing.place(source),
        wording.rest(briefing, shift),
        "Building",
    )
    for call in briefing.first_calls(shift):
        text = wording.deliveries_to(shift, call.tank)
        waypoint(result.stops[call.stop].lonlat, briefing.destination(call), text, "Drinking Water")
    for letter, backup in backups.items():
        title = warning_words.warning_title(briefing, letter, backup)
        waypoint(
            backup.lonlat,
            title,
            warning_words.way_round(briefing, shift.truck, backup),
            "Danger Area",
        )
    closed = _closed_near(briefing, shift)
    for number, line in enumerate(closed, 1):
        name = tr("Closed road {number}").format(number=number)
        waypoint(halfway(line), name, tr("Closed roads: do not drive"), "Skull and Crossbones")
    for trip in shift.trips:
        track([_trip_line(briefing, trip)], _trip_title(shift, trip), _trip_text(briefing, trip))
    for letter, backup in backups.items():
        if backup.route is not None:
            line = result.graph.line(backup.route)
            track(
                [line],
                _backup_title(shift, letter),
                warning_words.warning_title(briefing, letter, backup),
            )
    if closed:
        track(closed, tr("Closed roads: do not drive"), "")
    gpx.save(path)


def _closed_near(briefing: Briefing, shift: Shift) -> list[Array]:
    """All the closed roads or, of very many, those nearest to the truck's own."""
    closed = closed_table(briefing.result).shapes
    lines = closed.vertices if closed else Lines.of([])
    chosen: Array = np.arange(len(lines))
    if len(lines) > _MOST_CLOSED_IN_GPX:
        driven = np.concatenate([briefing.line(call) for call in shift.calls])
        ends = lines.lonlat[[lines.offsets[:-1], lines.offsets[1:] - 1], :]
        metres = np.full(len(lines), np.inf)
        for point in driven[:: 1 + len(driven) // 400]:
            metres = np.minimum(metres, np.linalg.norm(offsets_m(point, ends), axis=2).min(axis=0))
        chosen = np.argsort(metres, kind="stable")[:_MOST_CLOSED_IN_GPX]
    return [lines[line] for line in chosen.tolist()]


def write_kml(briefing: Briefing, path: Path) -> None:
    kml = _Xml("kml", "http://www.opengis.net/kml/2.2")
    result = briefing.result
    with kml.within("Document"):
        about = "\n".join([*wording.alerts(briefing), *result.credits])
        kml.texts(name=plan_title(briefing.plan), description=_as_html(about))
        _style(kml, "backup", symbols.PAPER, 2)
        _style(kml, "closed", "#ff0000", 5)
        for shift in briefing.shifts:
            _style(kml, f"truck{shift.truck}", symbols.truck_colour(shift.truck), 4)
        with kml.within("Folder"):
            kml.texts(name=tr("Sources and tanks"))
            _water_points(kml, briefing)
        _closed_roads(kml, briefing)
        for shift in briefing.shifts:
            with kml.within("Folder"):
                kml.texts(name=truck_name(shift.truck))
                _truck(kml, briefing, shift)
        if result.not_served:
            with kml.within("Folder"):
                kml.texts(name=tr("Not served"))
                for place in result.not_served:
                    name = tr("Not served: {name}").format(name=label(place.name, place.id))
                    _placemark(kml, name, place.reason, place.lonlat)
    kml.save(path)


def _water_points(kml: _Xml, briefing: Briefing) -> None:
    result = briefing.result
    for stop, source in enumerate(result.sources):
        _placemark(kml, briefing.place(stop), tr("Source"), source.lonlat)
    for tank in briefing.plan.tanks:
        facts = {
            tr("People"): whole(tank.people),
            tr("Litres"): wording.litres(briefing.litres_at[tank.number]),
            tr("Bladders"): whole(briefing.bladders[tank.number]),
            tr("Taps"): whole(tank.taps(result.settings)),
            tr("Trucks"): number_runs(briefing.trucks_at[tank.number]),
        }
        text = "\n".join(f"{name}: {value}" for name, value in facts.items())
        title = briefing.tank_name(tank.number, tank.stop)
        _placemark(kml, title, text, result.stops[tank.stop].lonlat)


def _closed_roads(kml: _Xml, briefing: Briefing) -> None:
    table = closed_table(briefing.result)
    if not table.shapes or not len(table):
        return
    with kml.within("Folder"):
        kml.texts(name=tr("Closed roads: do not drive"))
        for number, signed in enumerate(table.columns[0].values):
            line, name = table.shapes.vertices[number], tr("Closed road")
            _placemark(kml, name, "", line, "#closed")
            if signed:  # a road that is shut at one spot is too short to see
                _placemark(kml, name, "", halfway(line))


def _truck(kml: _Xml, briefing: Briefing, shift: Shift) -> None:
    for trip in shift.trips:
        title, line = _trip_title(shift, trip), _trip_line(briefing, trip)
        _placemark(kml, title, _trip_text(briefing, trip), line, f"#truck{shift.truck}")
    for letter, backup in briefing.backups[shift.truck].items():
        title = warning_words.warning_title(briefing, letter, backup)
        _placemark(
            kml, title, warning_words.way_round(briefing, shift.truck, backup), backup.lonlat
        )
        if backup.route is not None:
            line = briefing.result.graph.line(backup.route)
            _placemark(kml, _backup_title(shift, letter), title, line, "#backup")


def _style(kml: _Xml, name: str, colour: str, width_px: int) -> None:
    red, green, blue = colour[1:3], colour[3:5], colour[5:7]
    with kml.within("Style", id=name), kml.within("LineStyle"):
        kml.texts(color=f"ff{blue}{green}{red}", width=str(width_px))


def _placemark(
    kml: _Xml, name: str, text: str, lonlat: Array | tuple[float, float], line_style: str = ""
) -> None:
    with kml.within("Placemark"):
        kml.texts(name=name, description=_as_html(text), styleUrl=line_style)
        with kml.within("LineString" if line_style else "Point"):
            coordinates = " ".join(map(",".join, _degrees(lonlat)))
            kml.texts(tessellate="1" if line_style else "", coordinates=coordinates)


def _as_html(text: str) -> str:
    """Viewers read a description as HTML."""
    return html.escape(text, quote=False).replace("\n", "<br>")

"""A GPX file for each truck's GPS unit or phone, and one KML file of the whole plan."""

from __future__ import annotations

import html
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import numpy as np
from qgis.PyQt.QtCore import QByteArray, QXmlStreamWriter

from ...core.model.area import label
from ...core.model.plan import DEPOT
from ...core.reporting.figures import number_runs, plan_title
from ...core.reporting.schedule import Call, Shift, TimedTrip, clock
from ...core.util.arrays import Array
from ...core.util.text import tr, whole
from ..results.styles import symbols
from . import wording
from .briefing import Briefing, truck_name
from .lettering import printable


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


def _degrees(lonlat: Array) -> list[tuple[str, str]]:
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
        when = clock(call.arrive_min) if call.stop == DEPOT else wording.delivery(call)
        return f"{briefing.destination(call)} ({when})"

    leave = tr("Leave the depot at {time}").format(time=clock(trip.leave_min))
    return "\n".join([leave, *map(stop, trip.calls)])


def _backup_title(shift: Shift, letter: str) -> str:
    return tr("Truck {truck}, backup {letter}").format(truck=shift.truck, letter=letter)


def write_gpx(briefing: Briefing, shift: Shift, path: Path) -> None:
    """Tracks and not routes: a unit would find its own way between a route's points."""
    gpx = _Xml("gpx", "http://www.topografix.com/GPX/1/1", version="1.1", creator="Relief Tours")
    result, backups = briefing.result, briefing.backups[shift.truck]

    def waypoint(lonlat: Array, name: str, text: str, symbol: str) -> None:
        ((lon, lat),) = _degrees(lonlat)
        with gpx.within("wpt", lat=lat, lon=lon):
            gpx.texts(name=name, desc=text, sym=symbol)

    def track(line: Array, name: str, text: str) -> None:
        with gpx.within("trk"):
            gpx.texts(name=name, desc=text)
            with gpx.within("trkseg"):
                for lon, lat in _degrees(line):
                    gpx.empty("trkpt", lat=lat, lon=lon)

    with gpx.within("metadata"):
        name = f"{plan_title(briefing.plan)} – {truck_name(shift.truck)}"
        gpx.texts(name=name, desc="\n".join([*wording.driver_alerts(briefing), *result.credits]))
    waypoint(result.stops[DEPOT].lonlat, briefing.destination(shift.calls[-1]), "", "Building")
    for call in briefing.first_calls(shift):
        text = wording.deliveries_to(shift, call.tank)
        waypoint(result.stops[call.stop].lonlat, briefing.destination(call), text, "Drinking Water")
    for letter, backup in backups.items():
        title = wording.warning_title(letter, backup)
        waypoint(backup.lonlat, title, wording.way_round(briefing, backup), "Danger Area")
    for trip in shift.trips:
        track(_trip_line(briefing, trip), _trip_title(shift, trip), _trip_text(briefing, trip))
    for letter, backup in backups.items():
        if backup.route is not None:
            line = result.graph.line(backup.route)
            track(line, _backup_title(shift, letter), wording.warning_title(letter, backup))
    gpx.save(path)


def write_kml(briefing: Briefing, path: Path) -> None:
    kml = _Xml("kml", "http://www.opengis.net/kml/2.2")
    result = briefing.result
    with kml.within("Document"):
        about = "\n".join([*wording.alerts(briefing), *result.credits])
        kml.texts(name=plan_title(briefing.plan), description=_as_html(about))
        _style(kml, "backup", symbols.PAPER, 2)
        for shift in briefing.shifts:
            _style(kml, f"truck{shift.truck}", symbols.truck_colour(shift.truck), 4)
        with kml.within("Folder"):
            kml.texts(name=tr("Depot and tanks"))
            _water_points(kml, briefing)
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
    result, trucks = briefing.result, briefing.trucks_at()
    _placemark(kml, briefing.place(DEPOT), tr("Depot"), result.stops[DEPOT].lonlat)
    for number, tank in enumerate(briefing.plan.tanks, 1):
        facts = {
            tr("People"): whole(tank.people),
            tr("Litres"): wording.litres(tank.litres),
            tr("Bladders"): whole(tank.bladders(result.settings)),
            tr("Taps"): whole(tank.taps(result.settings)),
            tr("Trucks"): number_runs(trucks[number]),
        }
        text = "\n".join(f"{name}: {value}" for name, value in facts.items())
        _placemark(kml, briefing.tank_name(number), text, result.stops[tank.stop].lonlat)


def _truck(kml: _Xml, briefing: Briefing, shift: Shift) -> None:
    for trip in shift.trips:
        title, line = _trip_title(shift, trip), _trip_line(briefing, trip)
        _placemark(kml, title, _trip_text(briefing, trip), line, f"#truck{shift.truck}")
    for letter, backup in briefing.backups[shift.truck].items():
        title = wording.warning_title(letter, backup)
        _placemark(kml, title, wording.way_round(briefing, backup), backup.lonlat)
        if backup.route is not None:
            line = briefing.result.graph.line(backup.route)
            _placemark(kml, _backup_title(shift, letter), title, line, "#backup")


def _style(kml: _Xml, name: str, colour: str, width_px: int) -> None:
    red, green, blue = colour[1:3], colour[3:5], colour[5:7]
    with kml.within("Style", id=name), kml.within("LineStyle"):
        kml.texts(color=f"ff{blue}{green}{red}", width=str(width_px))


def _placemark(kml: _Xml, name: str, text: str, lonlat: Array, line_style: str = "") -> None:
    with kml.within("Placemark"):
        kml.texts(name=name, description=_as_html(text), styleUrl=line_style)
        with kml.within("LineString" if line_style else "Point"):
            coordinates = " ".join(map(",".join, _degrees(lonlat)))
            kml.texts(tessellate="1" if line_style else "", coordinates=coordinates)


def _as_html(text: str) -> str:
    """Viewers read a description as HTML."""
    return html.escape(text, quote=False).replace("\n", "<br>")

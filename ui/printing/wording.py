"""The sentences that the sheets, the spreadsheet and the map files share."""

from __future__ import annotations

from ...core.model.area import label
from ...core.model.report import Topic
from ...core.model.settings import SPECS
from ...core.reporting.figures import (
    ending_text,
    impassable_text,
    percent,
    plan_title,
    setting_text,
)
from ...core.reporting.schedule import Call, Shift, clock
from ...core.stress.backups import Backup
from ...core.stress.wording import road_name
from ...core.util.text import duration, listed, tr, whole
from .briefing import Briefing
from .lettering import in_sentence

_PRINTED_SETTINGS = (
    "need_pct",
    "litres_per_person",
    "walk_limit_min",
    "walk_kmh",
    "min_coverage_pct",
    "trucks",
    "truck_litres",
    "refill",
    "shift_hours",
    "loading_min",
    "unloading_min",
    "depot_serves",
    "tank_litres",
    "people_per_tap",
    "default_speed_kmh",
    "truck_max_kmh",
)
_RISK_SETTINGS = ("risk_measure", "enrich", "alpha", "unknown_hazard")


def driver_alerts(briefing: Briefing) -> list[str]:
    """What must not be missed by someone who sees only one truck's sheet."""
    found = []
    if briefing.plan.shortfalls:
        message = tr("This plan does not fit its settings. {reasons}")
        found.append(message.format(reasons=" ".join(briefing.plan.shortfalls)))
    if impassable := impassable_text(briefing.result, briefing.plan):
        found.append(f"{plan_title(briefing.plan)}. {impassable}")
    if not briefing.result.has_hazard:
        found.append(tr("No hazard data was given. The risk of every road is unknown, not zero."))
    return found


def alerts(briefing: Briefing) -> list[str]:
    found = driver_alerts(briefing)
    places = sorted(briefing.result.not_served, key=lambda place: -place.people)
    if places:
        names = [in_sentence(_short(label(place.name, place.id))) for place in places]
        message = tr('People who get no water in this plan: {people} ({names}). See "Not served".')
        people = sum(place.people for place in places)
        found.append(message.format(people=whole(people), names=listed(names, 3)))
    return found


def _short(name: str) -> str:
    return name if len(name) <= 60 else f"{name[:59]}…"


def settings_used(briefing: Briefing) -> list[tuple[str, str]]:
    """Each setting's label and value. A star marks a guess of ours that the user left as it was."""
    settings = briefing.result.settings
    rows = []
    for name in _PRINTED_SETTINGS + (_RISK_SETTINGS if briefing.result.has_hazard else ()):
        guessed = SPECS[name].assumed and getattr(settings, name) == getattr(type(settings), name)
        rows.append((tr(SPECS[name].label), setting_text(settings, name) + " *" * guessed))
    return rows


def assumptions(briefing: Briefing) -> list[str]:
    notes = briefing.result.notes
    return [
        tr(
            "Times are estimates. All trucks begin loading together, and no queue, rest or "
            "traffic is counted."
        ),
        *(note.text for note in notes if note.topic is Topic.HAZARD and not note.warning),
        ending_text(briefing.result),
    ]


def data_warnings(briefing: Briefing) -> list[str]:
    return [note.text for note in briefing.result.notes if note.warning]


def position(lonlat: tuple[float, float]) -> str:
    """Latitude first, to a metre, as phones and GPS units take it."""
    return f"{lonlat[1]:.5f}, {lonlat[0]:.5f}"


def delivery(call: Call) -> str:
    return tr("{time}: {litres} litres").format(
        time=clock(call.arrive_min), litres=litres(call.litres)
    )


def deliveries_to(shift: Shift, tank: int) -> str:
    return "; ".join(delivery(call) for call in shift.deliveries if call.tank == tank)


def litres(amount: float) -> str:
    """A delivery of a fraction of a litre is not one of none."""
    return "<1" if 0 < amount <= 0.5 else whole(amount)


def stretch(backup: Backup) -> str:
    name = in_sentence(backup.name)
    if backup.bridge:
        return tr("Bridge on {road}").format(road=name) if name else tr("Bridge")
    return road_name(name)


def warning_title(letter: str, backup: Backup) -> str:
    return tr("Warning {letter} ({chance}): {road}").format(
        letter=letter, chance=percent(backup.hazard), road=stretch(backup)
    )


def way_round(briefing: Briefing, backup: Backup) -> str:
    if backup.route is None:
        return tr("There is no way round. Turn back and call the depot.")
    start = briefing.result.graph.line(backup.route)[0]
    names = [in_sentence(name) for name in briefing.main_roads(backup.route.links)]
    if backup.both_ways:
        way = tr("Take the backup route, which meets yours at {position}.")
    else:
        way = tr("Take the backup route from {position}, in this direction only.")
    extra_min = round(backup.extra_minutes or 0)
    cost = (
        tr("It adds {time}, and its worst road has a hazard of {chance}.")
        if extra_min > 0
        else tr("It adds no time, and its worst road has a hazard of {chance}.")
    )
    sentences = [
        way.format(position=position(start)),
        *([tr("It goes by {roads}.").format(roads=", ".join(names))] if names else []),
        cost.format(time=duration(max(extra_min, 0)), chance=percent(backup.route.hazard)),
    ]
    if backup.route.hazard > backup.hazard:
        sentences.append(tr("That is riskier than your own road: ask the depot first."))
    return " ".join(sentences)

"""The sentences that the sheets, the spreadsheet and the map files share."""

from __future__ import annotations

from collections.abc import Sequence

from ...core.model.report import Topic
from ...core.model.settings import SPECS, Settings
from ...core.reporting.figures import (
    ending_text,
    impassable_text,
    plan_title,
    setting_text,
    unreliable_text,
)
from ...core.reporting.schedule import Call, Shift, clock
from ...core.util.text import listed, litres_text, number_runs, tr, whole
from .briefing import Briefing
from .lettering import in_sentence, unprintable
from .without_water import without_water_text

_PRINTED_SETTINGS = (
    "need_pct",
    "litres_per_person",
    "least_litres",
    "walk_limit_min",
    "supply_beyond_limit",
    "max_people",
    "walk_kmh",
    "min_coverage_pct",
    "trucks",
    "truck_litres",
    "refill",
    "shift_hours",
    "rest_min",
    "skip_under_pct",
    "loading_min",
    "unloading_min",
    "depot_serves",
    "tank_litres",
    "people_per_tap",
    "default_speed_kmh",
    "truck_max_kmh",
    "fuel_litres_per_100km",
)
#: A table of trucks takes their place.
_FLEET_SETTINGS = ("trucks", "truck_litres")
_RISK_SETTINGS = ("risk_measure", "enrich", "alpha", "unknown_hazard", "max_hazard")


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
    dry = without_water_text(briefing.result, briefing.plan)
    return [*driver_alerts(briefing), *filter(None, [dry, unreliable_text(briefing.plan)])]


def settings_used(briefing: Briefing) -> list[tuple[str, str]]:
    """Each setting's label and value. A star marks a guess of ours that the user left as it was."""
    result, rows = briefing.result, []
    ours = (Settings(), Settings.recommended())
    for name in _PRINTED_SETTINGS + (_RISK_SETTINGS if result.has_hazard else ()):
        if not (result.fleet and name in _FLEET_SETTINGS):
            unchanged = any(getattr(result.settings, name) == getattr(each, name) for each in ours)
            star = " *" if SPECS[name].assumed and unchanged else ""
            rows.append((tr(SPECS[name].label), setting_text(result.settings, name) + star))
    return rows


def assumptions(briefing: Briefing) -> list[str]:
    notes = briefing.result.notes
    return [
        tr("Times are estimates. No queue or traffic is counted."),
        tr(
            "The sheets round each delivery so that it can be metered. Their totals may differ a "
            "little from the plan's."
        ),
        *(note.text for note in notes if note.topic is Topic.HAZARD and not note.warning),
        ending_text(briefing.result),
    ]


def font_warnings(briefing: Briefing) -> list[str]:
    result = briefing.result
    names = [*(stop.name for stop in result.stops), *(t.name for t in briefing.plan.fleet)]
    lacking = unprintable(map(str, [*names, *result.villages.names, *result.graph.names]))
    message = tr(
        "No font on this computer has the letters of some names, which print as boxes: {names}. "
        "Install a font for their script, such as Noto Sans, and make the pack again."
    )
    return [message.format(names=listed(lacking, 3))] if lacking else []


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


def kilometres(km: float) -> str:
    return f"{km:.1f}\u00a0km" if km < 99.95 else f"{whole(km)}\u00a0km"


def fuel_heading(briefing: Briefing) -> str:
    rate = briefing.result.settings.fuel_litres_per_100km
    return tr("Fuel at {rate} l/100 km").format(rate=f"{rate:g}")


def fuel(briefing: Briefing, km: float) -> str:
    return litres_text(round(briefing.result.fuel_litres(km)))


def trips_title(numbers: Sequence[int]) -> str:
    text = tr("Trip {numbers}") if len(numbers) == 1 else tr("Trips {numbers}")
    return text.format(numbers=number_runs(numbers))


def rest(briefing: Briefing, shift: Shift) -> str:
    """Empty if the driver has none."""
    if shift.rest is None:
        return ""
    start, end = shift.rest
    after = min(shift.calls, key=lambda call: abs(call.leave_min - start))
    return tr("Rest from {start} to {end} ({place})").format(
        start=clock(start), end=clock(end), place=in_sentence(briefing.destination(after))
    )

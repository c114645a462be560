"""What keeps a plan from meeting all the need: its binding constraints."""

from __future__ import annotations

import math
from enum import Enum, auto

from ..model.plan import Plan
from ..model.result import Result
from .resources import lacks_water, trucks_at_hand
from .unsupplied import Reason, unsupplied_totals

#: What costs less than this share of the need is not worth naming.
_LEAST_SHARE = 0.01


class Bottleneck(Enum):
    TRUCKS = auto()
    TRIPS = auto()  # there are trucks to spare, but no trip within their load and hours would help
    WATER = auto()
    TANK_CAPACITY = auto()
    ROAD_REACH = auto()  # people live beyond every site that a truck can reach
    ROAD_RISK = auto()  # deliveries may fail
    TANK_COUNT = auto()  # nothing binds: this plan just has no tank near some people


_SCARCE = Bottleneck.TRUCKS, Bottleneck.TRIPS, Bottleneck.WATER


def unmet_litres(result: Result, plan: Plan) -> dict[Bottleneck, float]:
    """The litres a day of need that each bottleneck leaves unmet within the walking limit."""
    full_litres, ration = result.settings.litres_per_person, plan.litres_per_person
    people = dict.fromkeys(Reason, 0.0) | unsupplied_totals(result, plan)
    too_far = people[Reason.TOO_FAR] + plan.people_supplied - plan.people_covered
    beyond_sites = 0.0
    if result.full_supply:
        never = result.people_served - result.full_supply.people - people[Reason.SITE_FULL]
        beyond_sites = min(max(0.0, never), people[Reason.TOO_FAR])
    litres = {
        Bottleneck.TRUCKS: full_litres * people[Reason.TRUCKS],
        Bottleneck.WATER: full_litres * people[Reason.WATER],
        Bottleneck.TANK_CAPACITY: full_litres * people[Reason.SITE_FULL],
        Bottleneck.ROAD_REACH: full_litres * (people[Reason.UNREACHABLE] + beyond_sites),
        Bottleneck.ROAD_RISK: _litres_at_risk(result, plan),
        Bottleneck.TANK_COUNT: 0.0,
    }
    cut_litres = (full_litres - ration) * plan.people_covered
    if lacks_water(result, plan):
        scarce = Bottleneck.WATER
    elif cut_litres > 0 or people[Reason.TRUCKS] or _needs_more_trucks(result, plan):
        scarce = Bottleneck.TRUCKS
    else:
        scarce = Bottleneck.TANK_COUNT
    litres[scarce] += cut_litres + full_litres * (too_far - beyond_sites)
    if math.isinf(trucks_at_hand(result)):
        litres[Bottleneck.TRIPS] = litres.pop(Bottleneck.TRUCKS)
    return litres


def bottlenecks(result: Result, plan: Plan) -> list[Bottleneck]:
    """What binds, and after it anything else that costs still more. Empty if the need is met.

    A lack of trucks or water comes first, as mending anything else would only spread it wider.
    """
    least = _LEAST_SHARE * result.people_in_need * result.settings.litres_per_person
    litres = {key: each for key, each in unmet_litres(result, plan).items() if each >= least}
    ranked = sorted(litres, key=lambda key: -litres[key])
    scarce = [key for key in ranked if key in _SCARCE]
    return list(dict.fromkeys(scarce[:1] + ranked[:1]))


def _litres_at_risk(result: Result, plan: Plan) -> float:
    """A skipped remainder lowers a tank's reliability too, but is no fault of the roads."""
    ration, people = plan.litres_per_person, 0.0
    for tank in plan.tanks:
        if due_litres := tank.people * ration + result.stops[tank.stop].fixed_litres:
            sent = min(1.0, tank.litres / due_litres)
            people += tank.people_covered * max(0.0, sent - tank.reliability)
    return ration * people


def _needs_more_trucks(result: Result, plan: Plan) -> bool:
    at_hand, full = trucks_at_hand(result), result.full_supply
    return full is not None and plan.trucks >= at_hand and full.trucks > at_hand

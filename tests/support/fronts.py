"""Results whose plans have the figures that a test wants, on the real roads of `town()`."""

import math
from dataclasses import replace

import numpy as np

from relief_tours.core.model.area import Villages
from relief_tours.core.model.plan import SourceUse, Tank
from relief_tours.core.model.previous import PreviousPlan, StandingTank
from relief_tours.core.model.result import FullSupply, LeftOut
from relief_tours.core.model.settings import Settings
from support.areas import town_result
from support.networks import network, result_on, road


def plan_with(
    number, risk, within_pct, drive_h, walk_min=10.0, tanks=2, trucks=1, reliability=0.9, **changes
):
    """Its access is worked out as if from these figures, so more within the limit is better."""
    result = town_result()
    model = max(result.plans, key=lambda plan: len(plan.tanks))
    people = result.people_served
    each_tank = {
        "people": people / tanks,
        "people_covered": changes.get("people_within_limit", people * within_pct / 100) / tanks,
        "reliability": reliability,
    }
    figures = {
        "number": number,
        "risk": risk,
        "worst_hazard": risk,
        "access": 100 - within_pct + walk_min,
        "drive_h": drive_h,
        "people_within_limit": result.people_served * within_pct / 100,
        "mean_walk_min": walk_min,
        "tanks": tuple(
            replace(tank, number=place, **each_tank)
            for place, tank in enumerate((model.tanks * tanks)[:tanks], 1)
        ),
        "at_sources": (SourceUse(0, 0.0, 0.0),),
        "trips": tuple(replace(model.trips[0], truck=truck + 1) for truck in range(trucks)),
        "fleet": tuple(replace(model.fleet[0], number=truck + 1) for truck in range(trucks)),
        "shortfalls": (),
    }
    return replace(model, **{**figures, **changes})


def result_with(plans, **changes):
    return replace(town_result(), **{"plans": tuple(plans), "notes": (), **changes})


def five_plans(**changes):
    """1 is the safest, 2 the compromise, 3 the closest, and 5 has the least driving."""
    plans = [
        plan_with(1, 0.10, 60, 9.0, tanks=2, trucks=2),
        plan_with(2, 0.20, 85, 5.0, tanks=3, trucks=2),
        plan_with(3, 0.50, 100, 12.0, tanks=5, trucks=3),
        plan_with(4, 0.55, 90, 4.5, tanks=4, trucks=1),
        plan_with(5, 0.62, 55, 2.0, tanks=1, trucks=1),
    ]
    return replace(result_with(plans), **changes)


def many_plans(count, seed=1, **changes):
    """Plans on a curved surface, where gaining on one objective costs on another."""
    rng = np.random.default_rng(seed)
    spread = np.abs(rng.normal(size=(count, 3)))
    regret = 1 - spread / np.linalg.norm(spread, axis=1, keepdims=True)
    plans = [
        plan_with(
            number,
            0.05 + 0.7 * risk,
            100 - 50 * access,
            8 + 30 * drive,
            walk_min=8 + 30 * access,
            tanks=int(rng.integers(1, 30)),
            trucks=1 + int(6 * drive),
        )
        for number, (risk, access, drive) in enumerate(sorted(regret.tolist()), 1)
    ]
    return result_with(plans, **changes)


def short_of_water(ration=7.5, supplied=(400, 300), yields=(math.inf,), **changes):
    """1,500 people in need, two trucks, and two tanks of which the first takes 400 people.

    Near tank 1 live 300 and 200, and 100 more live too far from it. Near tank 2 live 600, and 200
    too far. 100 can walk to neither. The second site's water arrives three times in four.
    """
    sources = len(yields)
    graph = network([road(0, 1), road(1, 2), road(2, 3)], [*(0, 3)[:sources], 1, 2, 3])
    trips = [{sources: 1.0}, {sources + 1: 1.0}]
    bare = result_on(graph, [1.0] * 3, trips, sources=sources)
    stops = [replace(stop, yield_litres=litres) for stop, litres in zip(bare.stops, yields)]
    stops += [replace(bare.stops[sources], max_people=400), *bare.stops[sources + 1 :]]
    model = bare.plans[0]
    plan = replace(
        model,
        risk=1 - (supplied[0] + 0.75 * supplied[1]) * ration / (1500 * 15),
        people_within_limit=1100,
        litres_per_person=ration,
        tanks=tuple(
            Tank(sources + place, people, people * ration, place + 1, people, (1, 0.75)[place])
            for place, people in enumerate(supplied)
        ),
        trips=tuple(
            replace(trip, legs=(replace(trip.legs[0], litres=people * ration), trip.legs[1]))
            for trip, people in zip(model.trips, supplied)
        ),
        at_sources=tuple(SourceUse(stop, 0.0, 0.0) for stop in range(sources)),
        village_stop=np.array([*(sources + np.array([0, 0, 0, 1, 1])), -1]),
        village_walk_min=np.array([5, 30, 31, 10, 90, np.nan], np.float32),
    )
    lonlat = [(30 + 0.004 * village, 0.004) for village in range(6)]
    parts = {
        "settings": Settings.recommended(trucks=2),
        "plans": (plan,),
        "stops": tuple(stops),
        "villages": Villages(lonlat, [300, 200, 100, 600, 200, 100]),
        "not_served": (LeftOut(5, "Isla", lonlat[5], "No road leads here.", 100),),
        "full_supply": FullSupply(1500, 22_500, 5),
    }
    return replace(bare, **{**parts, **changes})


def day_after(result):
    """Yesterday's tank 7 stands on the first tank's site, 4 on one not chosen, and 2 is cut off."""
    plan, stops = result.plans[0], list(result.stops)
    kept, new = plan.tanks
    stops[kept.stop] = replace(stops[kept.stop], previous_number=7)
    stops[-1] = replace(stops[-1], previous_number=4)
    standing = (
        StandingTank(2, (30.03, 0.02), "Isla"),
        StandingTank(4, stops[-1].lonlat, "Mercado"),
        StandingTank(7, stops[kept.stop].lonlat),
    )
    plan = replace(plan, tanks=(replace(kept, number=7), replace(new, number=8)))
    return replace(result, plans=(plan,), stops=tuple(stops), previous=PreviousPlan(standing))


def column(dialog, key=None):
    """A figure's column of the dialog's table, or else the plans', as it reads from the top."""
    index = 1 + dialog.choice.main_keys.index(key) if key else 0
    model = dialog.tabs.table.model()
    return [model.index(row, index).data() for row in range(model.rowCount())]


def highlighted_row(dialog):
    return [index.data() for index in dialog.tabs.table.selectionModel().selectedIndexes()]

"""Brings the parts of a result file of an earlier format up to date, in memory."""

from __future__ import annotations

from typing import Any

import numpy as np

from ....core.model.failure import version_1_failure_model
from ....core.util.arrays import Array, offsets_of


def migrate(parts: dict[str, Any], version: int) -> None:
    if version == 1:
        _from_version_1(parts)


def _from_version_1(parts: dict[str, Any]) -> None:
    """It had one source and one size of truck, and gave the full ration to all who could come."""
    run, plans, people = parts["run"], parts["plans"], parts["village_people"]
    settings = run["settings"]
    parts["stops"][0]["source"] = 1
    hazard_notes = (note["text"] for note in run["notes"] if note["topic"] == "hazard")
    run["failure_model"] = version_1_failure_model(hazard_notes)

    tank_ends = offsets_of([plan["tanks"] for plan in plans])
    trip_ends = offsets_of([plan["trips"] for plan in plans])
    leg_ends, litres_lost = offsets_of(parts["trip_legs"])[trip_ends], _litres_lost(parts)
    numbers, covered, lost = np.zeros((3, tank_ends[-1]))
    for place, plan in enumerate(plans):
        tanks, trips, legs = (
            slice(*e[place : place + 2]) for e in (tank_ends, trip_ends, leg_ends)
        )
        stop, walk_min = parts["village_stop"][:, place], parts["village_walk_min"][:, place]
        # The minutes were worked out with 7 digits.
        near = (stop >= 0) & (np.nan_to_num(walk_min) <= settings["walk_limit_min"] * (1 + 1e-7))
        covered_at = np.bincount(stop[near], people[near], len(parts["stops"]))
        lost_at = np.bincount(parts["leg_stop"][legs], litres_lost[legs], len(parts["stops"]))
        numbers[tanks] = 1 + np.arange(plan["tanks"])
        covered[tanks] = covered_at[parts["tank_stop"][tanks]]
        lost[tanks] = lost_at[parts["tank_stop"][tanks]]
        plan["litres_per_person"] = settings["litres_per_person"]
        plan["fleet"] = [
            {"number": number, "litres": settings["truck_litres"], "source": 0}
            for number in np.unique(parts["trip_truck"][trips])
        ]
        at_depot = people[stop == 0].sum()
        plan["at_sources"] = [{"stop": 0, "people": at_depot, "people_covered": covered_at[0]}]
    litres = parts["tank_litres"]
    parts["tank_number"] = numbers.astype(np.int64)
    parts["tank_people_covered"] = covered
    parts["tank_reliability"] = 1 - lost / np.where(litres > 0, litres, 1)


def _litres_lost(parts: dict[str, Any]) -> Array:
    """[leg] what is expected not to arrive, when each trip fails with its worst hazard."""
    legs = parts["trip_legs"]
    hazard = np.maximum.reduceat(parts["path_hazard"][parts["leg_path"]], offsets_of(legs)[:-1])
    return parts["leg_litres"] * np.repeat(hazard * parts["trip_repeats"], legs)

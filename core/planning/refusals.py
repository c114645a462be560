"""Refuses a problem in which no truck could bring anybody water, and says why."""

from __future__ import annotations

import math

import numpy as np

from ..model.settings import Settings
from ..search.evaluation.assignment import assign
from ..search.evaluation.demand import Demand, least_ration_litres
from ..search.problem import LITRE_SLACK, Problem
from ..util.errors import InputError
from ..util.text import duration, tr, whole


def refuse_if_no_tank_can_help(problem: Problem, settings: Settings) -> None:
    if not problem.useful_sites:
        if not problem.required.any():
            raise InputError(_why_no_site_is_useful(problem, settings))
    elif np.isinf(problem.round_trip_min[problem.useful_sites]).all():
        raise InputError(
            tr(
                "No truck can reach a site: the roads do not lead there from the sources that "
                "have both trucks and water. Free some trucks from their source, or add a source."
            )
        )
    elif problem.population.least_litres:
        _refuse_if_beyond_the_shift(problem, settings)
        _refuse_if_no_water_is_left(problem)


def _why_no_site_is_useful(problem: Problem, settings: Settings) -> str:
    demand = Demand(problem, assign(problem, ()), least_ration_litres(problem))
    people, come = problem.population.total, demand.assignment.people_eligible.sum()
    if come < people - 0.5:
        return tr(
            "No tank would supply anybody, as no site with room for them is within a walk of "
            '{limit} of the people who need one. Add sites, or raise "Walking limit".'
        ).format(limit=duration(settings.walk_limit_min))
    if (supplied := demand.people_supplied.sum()) < people - 0.5:
        return tr(
            "Everyone is nearer to a source than to any site, but the sources can supply only "
            '{supplied} of {people} people on foot. Turn off "People can fetch water at a '
            'source", or add sites nearer to them.'
        ).format(supplied=whole(supplied), people=whole(people))
    return tr(
        "No tank is needed: everyone is nearer to a source than to any site. If people cannot "
        'fetch water there, turn off "People can fetch water at a source".'
    )


def _refuse_if_beyond_the_shift(problem: Problem, settings: Settings) -> None:
    if not problem.within_shift[problem.useful_sites].any():
        drive_min = problem.round_trip_min[problem.useful_sites].min()
        message = tr(
            "No truck can drive to a site and back in one shift of {shift}. The nearest takes "
            '{needed}. Make the "Shift" longer, or add a nearer source.'
        )
        needed = duration(math.ceil(settings.trip_min(drive_min, 1) + settings.rest_min))
        raise InputError(message.format(shift=duration(60 * settings.shift_hours), needed=needed))


def _refuse_if_no_water_is_left(problem: Problem) -> None:
    """With every site open and the least ration, the fewest litres are fetched on foot."""
    sources = problem.working_sources
    if not problem.yield_litres[sources].any():
        raise InputError(
            tr("Every source that trucks work from has a yield of 0. Give the litres of a day.")
        )
    demand = Demand(problem, assign(problem, problem.useful_sites), least_ration_litres(problem))
    if all(demand.water_litres[source] <= LITRE_SLACK for source in sources):
        raise InputError(
            tr(
                "The people who fetch water at the sources take all of it, even at the least "
                'ration. Add a source, or turn off "People can fetch water at a source" to share '
                "the water out."
            )
        )

"""A plan's first line, which the log, the dialog and the field pack all lead with."""

from __future__ import annotations

from ..model.plan import Plan
from ..model.result import Result
from ..util.text import duration, litres_text, tr, translatable, whole
from .bottlenecks import Bottleneck, bottlenecks
from .resources import total_yield_litres

# As what binds, and as what costs still more.
_BOTTLENECKS = {
    Bottleneck.TRUCKS: (translatable("Trucks are the limit."),) * 2,
    Bottleneck.TRIPS: (translatable("Driving time or truck load is the limit."),) * 2,
    Bottleneck.WATER: (translatable("Water is the limit."),) * 2,
    Bottleneck.TANK_CAPACITY: (
        translatable("Tank capacity is the limit: more people come than the sites can take."),
        translatable("Tank capacity is a limit too: more people come than the sites can take."),
    ),
    Bottleneck.ROAD_REACH: (
        translatable("Roads are the limit: trucks reach no site near some people."),
        translatable("Roads are a limit too: trucks reach no site near some people."),
    ),
    Bottleneck.ROAD_RISK: (
        translatable("Roads are the limit: some that the trucks need may fail."),
        translatable("Roads are a limit too: some that the trucks need may fail."),
    ),
    Bottleneck.TANK_COUNT: (translatable("This plan has no tank near some people."),) * 2,
}


def first_line(result: Result, plan: Plan) -> str:
    """Who gets how much, what it would take to supply all, and what binds."""
    unfit = tr("This plan does not fit your settings.") if plan.shortfalls else ""
    return f"{unfit} {supply_text(result, plan)} {shortage_text(result, plan)}".strip()


def supply_text(result: Result, plan: Plan) -> str:
    """The start of the first line: who gets how much, and who can count on it."""
    at_sources = round(sum(use.people for use in plan.at_sources))
    supplied, covered = round(plan.people_supplied), round(plan.people_covered)
    if not supplied:
        text = tr("This plan supplies none of the {all} people.")
        return text.format(all=whole(result.people_in_need))
    if not plan.trucks:
        clauses = [tr("With no truck, {supplied} of {all} people fetch {ration} a day at a source")]
    else:
        clauses = [
            tr("{trucks} trucks bring {ration} a day to {trucked} of {all} people")
            if plan.trucks > 1
            else tr("1 truck brings {ration} a day to {trucked} of {all} people")
        ]
        if at_sources:
            clauses.append(tr("{at_sources} more fetch it at a source"))
    if covered < supplied:
        clauses.append(tr("{covered} have it within a walk of {limit}"))
    if not result.has_hazard:
        clauses.append(tr("road risk is unknown"))
    elif covered < supplied:
        clauses.append(tr("{expected} of those can count on it if roads fail"))
    else:
        clauses.append(tr("{expected} can count on it if roads fail"))
    return f"{'; '.join(clauses)}.".format(
        trucks=whole(plan.trucks),
        ration=litres_text(plan.litres_per_person),
        supplied=whole(supplied),
        trucked=whole(supplied - at_sources),
        at_sources=whole(at_sources),
        all=whole(result.people_in_need),
        covered=whole(covered),
        limit=duration(result.settings.walk_limit_min),
        expected=whole(plan.people_expected),
    )


def shortage_text(result: Result, plan: Plan) -> str:
    """The rest of the first line. Empty if the plan meets the need."""
    limits = [
        tr(_BOTTLENECKS[bottleneck][place])
        for place, bottleneck in enumerate(bottlenecks(result, plan))
    ]
    return " ".join([_full_supply_text(result, plan), *limits]).strip()


def _full_supply_text(result: Result, plan: Plan) -> str:
    full, full_litres = result.full_supply, result.settings.litres_per_person
    if full is None or not full.trucks:
        return ""
    if plan.litres_per_person >= full_litres and round(plan.people_supplied) >= round(full.people):
        return ""
    if plan.edited_from is not None and round(plan.people_supplied) > round(full.people):
        return ""  # it was worked out for the candidate sites, and this plan reaches beyond them
    litres = full.people * full_litres + sum(stop.fixed_litres for stop in result.stops)
    everyone = round(full.people) >= round(result.people_in_need)
    if litres > total_yield_litres(result) + 0.5:
        text = (
            tr(
                "All, at {ration}, would take {trucks} and {litres} a day; the sources give "
                "{given}."
            )
            if everyone
            else tr(
                "The {people} whom tanks can serve, at {ration}, would take {trucks} and {litres} "
                "a day; the sources give {given}."
            )
        )
    elif everyone:
        text = tr("All, at {ration}, would take {trucks}.")
    else:
        text = tr("The {people} whom tanks can serve, at {ration}, would take {trucks}.")
    trucks = tr("1 truck") if full.trucks == 1 else tr("{count} trucks")
    return text.format(
        people=whole(full.people),
        ration=litres_text(full_litres),
        trucks=trucks.format(count=whole(full.trucks)),
        litres=litres_text(round(litres)),
        given=whole(total_yield_litres(result)),
    )

"""Programs that were written against release 1.0.0 keep working.

That release's own code made the files beside this one. Never write them again.
"""

import gzip
import inspect
import json
from pathlib import Path

import numpy as np
import pytest

from relief_tours import core
from relief_tours.core import Area, Roads, Settings, Villages, plan_deliveries

HERE = Path(__file__).parent
NAMES = json.loads((HERE / "public_names.json").read_text())
#: Every stop is a junction, and no plan has a tank that supplies nobody.
CASES = json.loads(gzip.decompress((HERE / "exact_fronts.json.gz").read_bytes()))


@pytest.mark.parametrize("name", NAMES["enumerations"])
def test_members_keep_their_numbers(name):
    now = {member.name: member.value for member in getattr(core, name)}
    assert NAMES["enumerations"][name].items() <= now.items()


@pytest.mark.parametrize("name", NAMES["arguments"])
def test_arguments_keep_their_order_and_defaults_and_new_ones_are_optional(name):
    then, now = NAMES["arguments"][name], inspect.signature(getattr(core, name)).parameters
    spelt = {str(each.replace(annotation=each.empty)): each for each in now.values()}
    assert not set(then) - set(spelt)
    assert all(each.default is not each.empty for text, each in spelt.items() if text not in then)
    positional = [text for text, each in spelt.items() if each.kind is not each.KEYWORD_ONLY]
    assert positional[: len(then)] == then[: len(positional)]


@pytest.mark.parametrize("name", NAMES["algorithms"])
def test_algorithms_keep_their_parameters_defaults_and_outputs(qapp, name):
    then = NAMES["algorithms"][name]
    algorithm = qapp.processingRegistry().algorithmById(f"relieftours:{name}")
    now = {each.name(): each for each in algorithm.parameterDefinitions()}
    for key, (kind, was_optional, default) in then["parameters"].items():
        parameter = now.pop(key)
        value = parameter.defaultValue()
        # A table's default may gain rows.
        value = value[: len(default)] if isinstance(default, list) else value
        assert (parameter.type(), value) == (kind, default), key
        assert parameter.checkValueIsAcceptable(None) or not was_optional, key
    assert all(parameter.checkValueIsAcceptable(None) for parameter in now.values())
    outputs = {each.name(): each.type() for each in algorithm.outputDefinitions()}
    assert then["outputs"].items() <= outputs.items()


def test_the_manuals_example_gives_its_figures_and_every_public_attribute():
    depot, ford, town, hill = (0, 0), (0.02, 0), (0.1, 0), (0.06, 0.04)
    roads = Roads(
        [[depot, ford], [ford, town], [ford, hill, town], [town, (0.11, 0)]],
        hazard=[0.05, 0.6, 0.1, 0.05],
        speed_kmh=40,
    )
    villages = Villages([town, (1, 1)], people=[600, 7], names=["San Luis", "Isla"])
    result = plan_deliveries(Area(roads, villages, depot), Settings(truck_litres=10_000))
    figures = [(plan.number, plan.risk, round(plan.drive_h * 60)) for plan in result.plans]
    assert figures == [(1, 0.1, 44), (2, 0.6, 33)]

    plan = result.plans[0]
    assert (plan.access, plan.worst_hazard, plan.trucks, plan.shortfalls) == (0, 0.1, 1, ())
    assert [(tank.stop, tank.people, tank.litres) for tank in plan.tanks] == [(1, 600, 9000)]
    (trip,) = plan.trips
    assert (trip.truck, trip.repeats) == (1, 1)
    assert [(leg.stop, leg.litres) for leg in trip.legs] == [(1, 9000), (0, 0)]
    line = result.leg_line(trip.legs[0].path, 1)
    assert line == pytest.approx(np.array([depot, ford, hill, town]))
    assert [(stop.site, stop.name) for stop in result.stops] == [(-1, ""), (0, "San Luis")]
    assert result.stops[1].lonlat == pytest.approx(town)
    (left,) = result.not_served
    assert (left.id, left.name, left.people) == (1, "Isla", 7) and "road" in left.reason
    assert any(note.warning and "Isla" in note.text for note in result.notes)


@pytest.mark.parametrize("case", CASES, ids=range(len(CASES)))
def test_a_call_without_the_later_arguments_finds_the_same_front(case):
    area = Area(Roads(**case["roads"]), Villages(case["villages"], case["people"]), case["depot"])
    result = plan_deliveries(area, Settings(**case["settings"]))
    then, now = np.array(case["front"]), np.array([plan.objectives for plan in result.plans])
    if case["settings"]["refill"]:  # split loads may drive less
        assert (now <= then[:, None] + 1e-4).all(axis=2).any(axis=1).all()
    else:
        assert now == pytest.approx(then, abs=1e-4)

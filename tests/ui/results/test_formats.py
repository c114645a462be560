"""Never write these fixtures again: add one for each new version of the format."""

import gzip
import json
import zlib
from dataclasses import MISSING, fields, is_dataclass, replace
from pathlib import Path

import pytest

from relief_tours.core.model.failure import FailureModel
from relief_tours.core.model.plan import SourceUse, Truck
from relief_tours.core.model.settings import Settings
from relief_tours.ui.results.files.geopackage import read_result, write_result
from support.areas import town_result
from support.saved_results import ODD_NAMES, plain, query, two_sources


def kept(version, folder):
    path, packed = folder / "kept.gpkg", Path(__file__).with_name(f"version_{version}.gpkg.gz")
    path.write_bytes(gzip.decompress(packed.read_bytes()))
    return path


def parts_of(path):
    rows = query(path, "SELECT name, type, data FROM relief_tours_parts")
    return {
        name: json.loads(zlib.decompress(data), parse_constant=pytest.fail)
        if kind == "json"
        else None
        for name, kind, data in rows
    }


def keys_of(value, path=()):
    if isinstance(value, list):
        return {key for each in value for key in keys_of(each, path)}
    if isinstance(value, dict):
        return {key for name, each in value.items() for key in keys_of(each, (*path, name))}
    return {path}


def in_use(value):
    """(field, whether it differs from its default), for all that a value holds."""
    if isinstance(value, tuple):
        for each in value:
            yield from in_use(each)
    elif is_dataclass(value) and not isinstance(value, Settings):
        for field in fields(value):
            default = field.default if field.default_factory is MISSING else field.default_factory()
            held = getattr(value, field.name)
            yield f"{type(value).__name__}.{field.name}", plain(held) != plain(default)
            yield from in_use(held)


def test_every_field_of_the_model_comes_back(qapp, tmp_path):
    result = two_sources()
    result = replace(
        result,
        plans=(*result.plans, replace(result.plans[0], number=2, edited_from=1)),
        stops=(*result.stops[:-1], replace(result.stops[-1], by_hand=True)),
        network=town_result().network,
        previous=replace(
            result.previous, tanks=(replace(result.previous.tanks[0], max_people=900.0),)
        ),
    )
    found = set(in_use(result))
    unused = {name for name, _ in found if (name, True) not in found}
    assert not unused, "Give these a value in two_sources(), or the file could forget them unseen."
    write_result(result, tmp_path / "two.gpkg")
    back = read_result(tmp_path / "two.gpkg")
    assert plain(back) == plain(result)
    assert (back.stops, back.previous) == (result.stops, result.previous)
    assert back.settings == result.settings


def test_a_file_of_version_2_opens_and_none_of_its_names_has_changed(qapp, tmp_path):
    path = kept(2, tmp_path)
    old = read_result(path)
    plan = old.plan(1)
    assert [(stop.source, stop.yield_litres) for stop in old.sources] == [
        (7, 4000),
        (9, float("inf")),
    ]
    assert (plan.people_supplied, plan.people_expected, plan.litres_per_person) == (800, 490, 10)
    assert [(truck.litres, truck.source) for truck in plan.fleet] == [(1500, 0), (5000, 1)]
    assert [tank.number for tank in plan.tanks] == [4, 12]
    assert (old.previous.next_number, old.full_supply.trucks, old.fleet[0].source) == (12, 3, 7)
    assert old.failure_model is FailureModel.INDEPENDENT
    write_result(old, tmp_path / "again.gpkg")
    assert keys_of(parts_of(path)) <= keys_of(parts_of(tmp_path / "again.gpkg"))


def test_a_file_of_version_1_opens_with_all_that_it_held(qapp, tmp_path):
    old = read_result(kept(1, tmp_path))
    assert (old.settings.trucks, old.settings.refill, old.ending.value) == (3, False, "time")
    assert [plan.objectives for plan in old.plans] == [(0.6, 7, 27 / 60), (0.6, 8, 15 / 60)]
    assert (old.plan(0).access, old.plan(2).shortfalls) == (9, ("Too long.", "Too far."))
    assert [(t.stop, t.litres) for t in old.plan(2).tanks] == [(1, 300), (2, 200), (3, 100)]
    assert [stop.name for stop in old.stops] == ["", *ODD_NAMES]
    (trip,) = old.plan(2).trips
    assert [old.paths[leg.path].steps.tolist() for leg in trip.legs] == [[], [0, 1], [~2], [3, ~0]]
    assert old.leg_line(trip.legs[2].path, 2).tolist() == [[30.02, 0], [30.01, 0.01]]
    assert (old.graph.names[1], old.graph.bridge[1], old.graph.direction[1]) == ("Puente <1>", 1, 1)
    assert plain(old.plan(1).village_walk_min) == [0, 30, 60.01, 12, "NaN"]
    assert (old.people_served, old.not_served[0].people, old.notes[1].warning) == (650, 40.5, True)


def test_a_file_of_version_1_gains_what_it_left_unsaid(qapp, tmp_path):
    old = read_result(kept(1, tmp_path))
    apart, together = old.plans
    assert [stop.source for stop in old.stops] == [1, None, None, None]
    assert (together.fleet, apart.trucks) == ((Truck(1, 10_000, 0),), 3)
    assert apart.at_sources == (SourceUse(0, 50, 50),)
    # Tank 2's people walk just over the limit. Tank 1 is over the bridge, and 3 at the depot.
    assert [(t.number, t.people_covered) for t in apart.tanks] == [(1, 300), (2, 0), (3, 100)]
    assert [tank.reliability for tank in apart.tanks] == pytest.approx([0.4, 0.9, 1])
    assert [tank.reliability for tank in together.tanks] == pytest.approx([0.4] * 3)
    assert (apart.people_supplied, apart.litres_per_person) == (650, 1)
    assert apart.people_expected == pytest.approx(50 + 300 * 0.4 + 100)
    assert (old.fleet, old.previous, old.failure_model) == ((), None, None)
    write_result(old, tmp_path / "new.gpkg")
    assert plain(read_result(tmp_path / "new.gpkg")) == plain(old)


def test_version_1_told_of_shaking_only_in_its_notes(qapp, tmp_path):
    path = kept(1, tmp_path)
    run = parts_of(path)["run"]
    run["notes"].append({"topic": "hazard", "text": "Sacudida: Sa(1.0 s).", "warning": False})
    data = zlib.compress(json.dumps(run).encode()).hex()
    query(path, f"UPDATE relief_tours_parts SET data = x'{data}' WHERE name = 'run'")
    assert read_result(path).failure_model is FailureModel.INDEPENDENT


def test_a_plan_that_needs_no_truck_comes_back(qapp, tmp_path):
    result = two_sources()
    plan = replace(result.plans[0], tanks=(), trips=(), fleet=(), drive_h=0.0)
    result = replace(result, plans=(plan,), plan_in_use=None, paths=())
    write_result(result, tmp_path / "none.gpkg")
    assert plain(read_result(tmp_path / "none.gpkg")) == plain(result)

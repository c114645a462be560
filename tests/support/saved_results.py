"""A small result with something of everything, and ways to look into the files that hold one."""

import dataclasses
import sqlite3
from contextlib import closing

import numpy as np

from relief_tours.core.model.area import Villages
from relief_tours.core.model.failure import FailureModel
from relief_tours.core.model.fleet import VehicleType
from relief_tours.core.model.omitted import OmittedPlace
from relief_tours.core.model.plan import SourceUse, Tank, Truck
from relief_tours.core.model.previous import PreviousPlan, StandingTank
from relief_tours.core.model.report import Note, Topic
from relief_tours.core.model.result import Ending, FullSupply, LeftOut, Stop
from relief_tours.core.model.settings import Settings
from relief_tours.core.util.lines import Lines
from support.networks import network, place, result_on, road

ODD_NAMES = ("La Unión", '<b>O\'Higgins</b> "2"', "[% 1+1 %] =SUM(A1) قرية")


def fork(crs_wkt=""):
    """A stem from the depot to a triangle with tanks on two corners, and a third tank at the depot.

        0 --- 1 --> 2      The depot and tank 3 are at node 0, tank 1 at 2 and tank 2 at 5.
              |   /        1 to 2 is a one-way bridge with a hazard of 0.6.
              5

    Plan 1 has a truck for each tank. Plan 2 has one truck for all, and falls short.
    """
    roads = [
        road(0, 1, 0.1, 4, name="Stem"),
        road(1, 2, 0.6, 2, direction=1, bridge=True, name="Puente <1>"),
        road(5, 2, 0.2, 3),
        road(5, 1, 0.0, 2),
    ]
    apart = [{1: 300.0}, {2: 200.0}, {3: 100.0}]
    together = [{3: 100.0, 1: 300.0, 2: 200.0}]
    bare = result_on(
        network(roads, [0, 2, 5, 0]), [300.0, 200.0, 100.0], apart, together, apart[:1]
    )
    walks = np.array([0.0, 30.0, 60.01, 12.0, np.nan])
    first, second, in_use = (
        dataclasses.replace(
            plan, village_walk_min=walks + extra, people_within_limit=450.0, access=7.0 + extra
        )
        for plan, extra in zip(bare.plans, (0, 1, 2))
    )
    names = ("", *ODD_NAMES)
    return dataclasses.replace(
        bare,
        settings=Settings(walk_limit_min=60, litres_per_person=1, trucks=3, refill=False),
        plans=(first, dataclasses.replace(second, shortfalls=("Too long.", "Too far."))),
        plan_in_use=dataclasses.replace(in_use, number=0, tanks=in_use.tanks[:1]),
        ending=Ending.TIME,
        stops=tuple(
            dataclasses.replace(stop, name=name, site=site, required=site == 11)
            for stop, name, site in zip(bare.stops, names, (-1, 11, 12, 2**40))
        ),
        villages=Villages(
            [place(0), place(2), (30.012, 0.016), (30.001, 0.002), (30.03, 0.02)],
            [50, 300, 200, 100, 40.5],
            names=[*names, "Isla"],
            ids=[10, 11, 12, 13, 14],
        ),
        not_served=(LeftOut(14, "Isla", (30.03, 0.02), "No road leads here.", 40.5),),
        sites_left_out=(LeftOut(15, "", (30.03, 0.0), "No truck can get here."),),
        notes=(Note(Topic.ROADS, "Four roads."), Note(Topic.PEOPLE, "One left out.", True)),
        crs_wkt=crs_wkt,
        credits=("© The test",),
    )


def two_sources():
    """A rationed day after an earlier one, with every field of the model in use.

        0 --- 1 --- 2 --- 3    Source 7 is at node 0 and source 9 at node 3. Tank 4 is at node 1,
          0.1   0.5   0.2      and tank 12, a clinic, at node 2. Each road is 1.113 km long.

    Of 1,000 people in need, 800 get 10 litres: 100 at source 7, 400 at tank 4 (300 of them within
    the limit) and 300 at tank 12, which gets 500 litres more. Truck 1 drives twice from source 7
    to tank 4. Truck 2 drives from source 9 to tank 12 and on to tank 4.
    """
    roads = [
        road(0, 1, 0.1, 4, name="West road"),
        road(1, 2, 0.5, 2, bridge=True, name="Bridge"),
        road(2, 3, 0.2, 3, name="East road"),
    ]
    trips = [(0, {2: 1500.0}), (1, {3: 3500.0, 2: 1000.0})]
    bare = result_on(network(roads, [0, 3, 1, 2, 2]), [400.0, 300.0, 0.0], trips, sources=2)
    first, second = bare.plans[0].trips
    plan = dataclasses.replace(
        bare.plans[0],
        risk=1 - 490 * 10 / (1000 * 15),
        access=170.0,
        drive_h=26 / 60,
        people_within_limit=750.0,
        mean_walk_min=12.5,
        tanks=(Tank(2, 400.0, 4000.0, 4, 300.0, 0.8), Tank(3, 300.0, 3500.0, 12, 300.0, 0.5)),
        trips=(dataclasses.replace(first, repeats=2), second),
        village_stop=np.array([0, 2, 2, 3, -1]),
        village_walk_min=np.array([5.0, 10.0, 45.0, 8.0, np.nan]),
        litres_per_person=10.0,
        fleet=(Truck(1, 1500.0, 0, "Pick-up"), Truck(2, 5000.0, 1, "Bowser")),
        at_sources=(SourceUse(0, 100.0, 100.0), SourceUse(1, 0.0, 0.0)),
    )
    standing = (StandingTank(4, place(1), "School", 21), StandingTank(6, (30.03, 0.02)))
    return dataclasses.replace(
        bare,
        settings=Settings(walk_limit_min=30, risk_measure=5, least_litres=7.5, max_changes=2),
        plans=(plan,),
        plan_in_use=dataclasses.replace(plan, number=0, shortfalls=("Too long.",)),
        stops=(
            Stop(-1, "Spring", place(0), source=7, yield_litres=4000.0),
            Stop(-1, "Works", place(3), source=9),
            Stop(21, "School", place(1), previous_number=4),
            Stop(22, "Clinic", place(2), required=True, max_people=300.0, fixed_litres=500.0),
            Stop(23, "Yard", place(2), excluded=True),
        ),
        villages=Villages(
            [place(0), place(1), (30.01, 0.02), place(2), (30.03, 0.02)],
            [100, 300, 100, 350, 150],
            names=["Spring", "School", "Hill", "Clinic", "Isla"],
            ids=[1, 2, 3, 4, 5],
        ),
        not_served=(LeftOut(5, "Isla", (30.03, 0.02), "No road leads here.", 150.0),),
        sites_left_out=(LeftOut(24, "Jetty", (30.03, 0.02), "No truck can get here."),),
        notes=(Note(Topic.PEOPLE, "One left out.", True),),
        crs_wkt="EPSG:4326",
        credits=("© The test",),
        closed_roads=Lines.of([[place(3), (30.03, 0.02)]]),
        fleet=(VehicleType(1500.0, 1, "Pick-up", 7), VehicleType(5000.0, 1, "Bowser")),
        previous=PreviousPlan(standing, last_number=11),
        full_supply=FullSupply(800.0, 11_000.0, 3),
        omitted=(OmittedPlace("Camp", 20.0), OmittedPlace("Farm", None)),
        failure_model=FailureModel.INDEPENDENT,
    )


def plain(value):
    """Nested lists and dictionaries, which are equal if two results are."""
    if isinstance(value, np.ndarray):
        return plain(value.tolist())
    if isinstance(value, (list, tuple)):
        return [plain(each) for each in value]
    if dataclasses.is_dataclass(value):
        return {f.name: plain(getattr(value, f.name)) for f in dataclasses.fields(value)}
    if isinstance(value, Villages):
        return {name: plain(each) for name, each in vars(value).items()}
    return "NaN" if value != value else value


def query(path, sql):
    with closing(sqlite3.connect(path)) as database, database:
        return database.execute(sql).fetchall()

"""A small result with something of everything, and ways to look into the files that hold one."""

import dataclasses
import sqlite3
from contextlib import closing

import numpy as np

from relief_tours.core.model.area import Villages
from relief_tours.core.model.report import Note, Topic
from relief_tours.core.model.result import Ending, LeftOut
from relief_tours.core.model.settings import Settings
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


def plain(value):
    """Nested lists and dictionaries, which are equal if two results are."""
    if isinstance(value, np.ndarray):
        return plain(value.tolist())
    if isinstance(value, (list, tuple)):
        return [plain(each) for each in value]
    if dataclasses.is_dataclass(value) or isinstance(value, Villages):
        return {name: plain(each) for name, each in vars(value).items()}
    return "NaN" if value != value else value


def query(path, sql):
    with closing(sqlite3.connect(path)) as database, database:
        return database.execute(sql).fetchall()

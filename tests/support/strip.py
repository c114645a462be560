"""One straight road with a little of everything, whose figures can be worked out by hand."""

from relief_tours.core.model.area import Area, Roads, Sites, Villages


def at(x_km, y_km=0.0):
    return 30 + x_km / 111.3195, y_km / 110.574


def strip(people=(300, 200, 100), **more):
    """A road from the depot at km 0 to km 9, with villages at 2, 5 and 8, and sites at 2 and 5.

    It is slower and riskier from km 6 on. A footpath leads from km 7 to a hamlet, an island lies
    to the south, and the branch north from km 4 is closed.
    """
    roads = Roads(
        [
            [at(0), at(2), at(4)],
            [at(4), at(5), at(6)],
            [at(6), at(7), at(9)],
            [at(7), at(7, 1), at(8, 1)],
            [at(0, -2), at(4, -2)],
            [at(4), at(4, 1)],
            [at(4, 1), at(4, 4)],
        ],
        hazard=[0.1, 0.1, 0.4, 0, 0, 0, 0],
        speed_kmh=[60, 60, 20, 5, 60, 60, 60],
        drivable=[1, 1, 1, 0, 1, 1, 1],
        closed=[0, 0, 0, 0, 0, 1, 0],
        names=["Main", "Main", "Track", "", "", "", ""],
    )
    villages = Villages([at(2), at(5), at(8, 1)], people, names=["Two", "Five", "Hamlet"])
    sites = Sites([at(2), at(5)], names=["School", "Market"], ids=[1, 2])
    return Area(roads, villages, at(0), sites, **more)

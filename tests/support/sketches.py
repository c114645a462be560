"""Areas sketched in metres east and north of a point on the equator, for checking by hand."""

import numpy as np

from relief_tours.core.model.area import Area, Roads, Sites, Villages
from relief_tours.core.model.settings import Settings
from relief_tours.core.network.build import build_network
from relief_tours.core.util.progress import Progress

# A degree at the equator of WGS 84.
METRES_PER_DEGREE = np.array([111_319.4908, 110_574.2758])


def at(*metres, east_of=10.0):
    return np.array(metres, float) / METRES_PER_DEGREE + [east_of, 0]


def metres_of(lonlat):
    return (np.asarray(lonlat) - [10, 0]) * METRES_PER_DEGREE


def roads(*lines, **columns):
    """At 60 km/h unless said otherwise, so a kilometre takes a minute."""
    return Roads([at(*line) for line in lines], **{"speed_kmh": 60, **columns})


def sketch(network, homes, sites=None, depot=(0, 0), people=100, **more):
    names = [chr(ord("A") + number % 26) for number in range(len(homes))]
    villages = Villages(at(*homes), people, names=names)
    return Area(network, villages, tuple(at(depot)[0]), sites and Sites(at(*sites)), **more)


def network_of(area, **settings):
    return build_network(area, Settings(**settings), Progress())


def said(result):
    return " ".join(note.text for note in result.notes)

import numpy as np

from relief_tours.core import Villages
from relief_tours.core.planning.place_lists import listed_places


def test_many_unnamed_places_are_told_by_where_most_people_are():
    cells = Villages([(7.001, 50.501)] * 8 + [(7.105, 50.545)], [1] * 8 + [40])
    assert listed_places(cells, np.arange(2)) == "#0, #1"
    assert listed_places(cells, np.arange(9)).endswith("(50.5450, 7.1050), (50.5010, 7.0010)")

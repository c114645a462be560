import pytest

from relief_tours.core.util.text import distance


@pytest.mark.parametrize(
    ("metres", "text"),
    [
        (1e-5, "0 m"),
        (1.52, "1.5 m"),
        (350.4, "350 m"),
        (999, "1 km"),
        (2440, "2.4 km"),
        (9990, "10 km"),
        (1_234_000, "1\u00a0234 km"),
    ],
)
def test_distances(metres, text):
    assert distance(metres) == text

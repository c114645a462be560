import numpy as np
import pytest

from relief_tours.core.values.coordinates import angle, coordinate_columns, place, place_of_pair
from relief_tours.core.values.field_names import Fields


@pytest.mark.parametrize(
    ("typed", "degrees"),
    [
        ("19.79 S", -19.79),
        ("-19.79°", -19.79),
        ("−19,79", -19.79),
        ("S19.79", -19.79),
        ("-19.79 S", -19.79),
        ("19°47'24\"S", -19.79),
        ("19º 47′ 24″ Sur", -19.79),
        ("19°47'24''S", -19.79),
        ("19 47 24 S", -19.79),
        ("-19:47:24", -19.79),
        ("19° 47,4' S", -19.79),
        ("-0°30'", -0.5),
        ("80°27' O", -80.45),
        ("19d47m24s", 19.79),
        ("19d47m24S", -19.79),
        ("19d47m24sS", -19.79),
        ("19 deg 47 min 24 sec S", -19.79),
        ("19-47-24S", -19.79),
        ("19.47.24 S", -19.79),
        ("19o47'24\"S", -19.79),
        ("19Â°47'24\"S", -19.79),
        ("194724S", -19.79),
        ("1947.4 S", -19.79),
        ("0030N", 0.5),
        ("0802700W", -80.45),
        ("034.5 E", 34.5),
        ("Lat: -19.79,", -19.79),
        ("-19.79 N", None),
        ("19°75'", None),
        ("19.5°30'", None),
        ("N 19 S", None),
        ("about 19", None),
        ("1.234.567", None),
        ("", None),
        (True, None),
    ],
)
def test_an_angle(typed, degrees):
    found = angle(typed)
    assert (found and found.degrees) == pytest.approx(degrees)


def test_letters_overrule_the_columns():
    assert place("19.5 S", "34.5 E") == place("34.5", "-19.5") == (34.5, -19.5)
    assert place("19.5 S", "34.5 N") is None


@pytest.mark.parametrize("typed", ["19,79", "-19.79", "19 47 24", "1,2,3", "Beira", None])
def test_what_is_no_pair(typed):
    assert place_of_pair(typed) is None


def written(rng, degrees, letters, style, mark):
    sign, letter = ("-", letters[1]) if degrees < 0 else ("", letters[0])
    minutes, seconds = divmod(round(abs(degrees) * 3600, 3), 60)
    whole, minutes = (int(part) for part in divmod(minutes, 60))
    gap = rng.choice(["", " "])
    size = (
        f"{abs(degrees):.7f}",
        f"{abs(degrees):.7f}°",
        f"{whole}°{gap}{minutes + seconds / 60:.5f}'",
        f"{whole}°{gap}{minutes:02d}'{gap}{seconds:.3f}\"",
        f"{whole}:{minutes}:{seconds:.3f}",
        f"{whole} {minutes} {seconds:.3f}",
        f"{whole}d{gap}{minutes}m{gap}{seconds:.3f}s",
        f"{whole}-{minutes:02d}-{seconds:06.3f}",
    )[style // 3].replace(".", mark)
    return (f"{sign}{size}", f"{size}{gap}{letter}", f"{letter}{gap}{size}")[style % 3]


def test_any_place_in_any_notation_is_read_back():
    rng = np.random.default_rng(1)
    for _ in range(3000):
        lonlat = rng.uniform(-1, 1, 2) * rng.choice([(180, 90), (1, 1)])
        style, mark = rng.integers(24), rng.choice([".", ","])
        lon, lat = (written(rng, *axis, style, mark) for axis in zip(lonlat, ("EW", "NS")))
        assert place(lon, lat) == pytest.approx(lonlat, abs=1e-6), (lon, lat)
        divider = rng.choice([", ", "; ", " / ", " ", ","])
        found = place_of_pair(f"{lat}{divider}{lon}")
        # With only a space or a comma between them, a pair may be unclear, but never wrong.
        if found is not None or len(divider) > 1:
            assert found == pytest.approx(lonlat, abs=1e-6), (lat, divider, lon)


@pytest.mark.parametrize(
    "row",
    [
        {"Longitude (DD)": 34.5, "Latitude (DD)": -19.5},
        {"_gps_latitude": -19.5, "_gps_longitude": 34.5, "_gps_altitude": 9, "gps": "1 1 1 1"},
        {"site-Latitude": -19.5, "site-Longitude": 34.5},
        {"decimalLatitude": -19.5, "decimalLongitude": 34.5},
        {"LATDD": -19.5, "LONGDD": 34.5},
        {"POINT_X": 34.5, "POINT_Y": -19.5},
        {"x": 695000, "y": 7806000, "lon": 34.5, "lat": -19.5},
        {"well_lat": 1, "well_lon": 1, "lat": -19.5, "lon": 34.5},
        {"Latitud (S)": 19.5, "Longitud (E)": 34.5},
        {"lat": 19.5, "lat_dir": "S", "lon": 34.5, "lon_dir": "E"},
        {"lat_deg": -19, "lat_min": 30, "lat_sec": 0, "lon_deg": 34, "lon_min": 30, "lon_sec": 0},
        {"GPS": "-19.5 34.5 12.0 4.9"},
        {"Coordinates": "(-19.5, 34.5)"},
        {"gpslat": -19.5, "gpslon": 34.5},
        {"Широта": -19.5, "Долгота": 34.5},
        {"Lattitude": -19.5, "Longtitude": 34.5},
        {"Where is the well?": "-19.5000 34.5000 12.0 4.9"},
        {"GPS": "Lon: 34.5, Lat: -19.5"},
        {"lon_lat": "34.5,-19.5"},
        {"Location": "34°30'E 19°30'S"},
    ],
)
def test_the_columns_that_place_a_row(row):
    columns = coordinate_columns(Fields(list(row), lambda name: [row[name]]))[0]
    assert columns.place([row[name] for name in columns.names]) == (34.5, -19.5)


def test_columns_that_only_sound_like_coordinates():
    row = {"location": "Ward 4", "latrines": 3, "long_term": 1, "x": 2}
    assert not coordinate_columns(Fields(list(row), lambda name: [row[name]]))

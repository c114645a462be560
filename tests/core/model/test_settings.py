import json

import pytest

from relief_tours.core.model.settings import RiskMeasure, Settings
from relief_tours.core.util.errors import InputError


def test_settings_survive_json():
    settings = Settings(risk_measure=4, refill=False, trucks=3.0, gamma=1)
    again = Settings.from_dict(json.loads(json.dumps(settings.to_dict())))
    assert again == settings
    assert again.risk_measure is RiskMeasure.THRESHOLD


def test_stored_settings_may_lack_or_add_names():
    assert Settings.from_dict({"trucks": 2, "from_a_later_release": 1}) == Settings(trucks=2)


@pytest.mark.parametrize(
    ("name", "value", "said"),
    [
        ("gamma", 1.5, "from 0 to 1"),
        ("trucks", 2.5, "whole number"),
        ("walk_kmh", float("nan"), "Walking speed"),
        ("truck_litres", "many", "Truck load"),
        ("risk_measure", 6, "from 0 to 5"),
    ],
)
def test_a_bad_value_is_refused_by_its_label(name, value, said):
    with pytest.raises(InputError, match=said):
        Settings(**{name: value})


def test_settings_given_by_position_keep_their_meaning():
    settings = Settings(50, 20, 60, 4, 8000, False, 9)
    assert (settings.truck_litres, settings.refill, settings.shift_hours) == (8000, False, 9)

import pytest

from relief_tours.core.util.errors import InputError
from relief_tours.core.values.amounts import read_amounts
from relief_tours.core.values.column import FieldValues
from relief_tours.core.values.conventions import DecimalMark
from relief_tours.core.values.field_names import Fields
from relief_tours.core.values.fleet_table import fleet_fields


def amounts(*values, mark=DecimalMark.AUTOMATIC):
    return read_amounts(FieldValues("wells", "litres", values), mark, "{field} has {values}")


def test_litres_as_people_write_them():
    written = ("10,000", "10.000", "10 000 L", "1e4", "10000 litros/día", 10_000, "10,000.0")
    assert amounts(*written) == [10_000] * len(written)
    assert amounts(None, "", "n/a", "Sin límite", 0) == [None, None, None, None, 0]
    assert amounts("10,500", mark=DecimalMark.COMMA) == [10.5]


@pytest.mark.parametrize("wrong", ["plenty", "10 m3", "5 l/s", -1, "l", "5-10", float("inf")])
def test_no_wrong_value_passes_for_no_limit(wrong):
    with pytest.raises(InputError, match="litres has"):
        amounts(5000, wrong)


@pytest.mark.parametrize(
    ("names", "meant"),
    [
        (["Count", "LITRES", "Name", "Source"], ["count", "litres", "name", "source"]),
        (["Nombre", "Litros", "Cantidad", "Fuente"], ["name", "litres", "count", "source"]),
        (["Nom", "Nombre", "Capacité"], ["name", "count", "litres"]),
        (["Capacity (L)", "Number of trucks"], ["litres", "count"]),
    ],
)
def test_the_fleets_columns_in_three_languages(names, meant):
    assert fleet_fields(Fields(names), "trucks") == dict(zip(meant, names))

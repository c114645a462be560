import pytest
from qgis.PyQt.QtCore import QLocale

from relief_tours.ui.widgets.number_box import NumberBox
from support.desktop import type_into


@pytest.mark.parametrize(
    ("language", "maximum", "typed", "meant"),
    [
        ("es_ES", 1000, "7.5", 7.5),
        ("es_ES", 1000, "7,5", 7.5),
        ("en_US", 1000, "7,5", 7.5),
        ("es_ES", 1e9, "12.000", 12_000),
        ("en_US", 1e9, "12,000", 12_000),
        ("fr_FR", 1e9, "12 000,5", 12_000.5),
        ("es_ES", 1e9, "0.3", 0.3),
        ("fr_FR", 1e9, "2.5", 2.5),
        ("en_US", 1e9, "2,5", 2.5),
        ("en_US", 1e9, "1,250,000.5", 1_250_000.5),
        ("es_ES", 1, "0.125", 0.125),
        ("es_ES", 180, "79.922", 79.922),
        ("ar_EG", 1000, "7.5", 7.5),
    ],
)
def test_numbers_are_read_as_they_are_meant(qtbot, language, maximum, typed, meant):
    before = QLocale()
    QLocale.setDefault(QLocale(language))
    try:
        box = NumberBox(0, maximum)
        box.setSuffix(" km/h")
        type_into(qtbot, box, typed)
        assert box.value() == meant
    finally:
        QLocale.setDefault(before)

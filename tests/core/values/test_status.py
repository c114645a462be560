import numpy as np
import pytest

from relief_tours.core.util.progress import Progress
from relief_tours.core.values.attributes import attributes_of
from relief_tours.core.values.closure_list import closing_rows
from relief_tours.core.values.column import FieldValues
from relief_tours.core.values.status import Status, read_status
from relief_tours.core.values.status_fields import Statuses, StatusTable

OPEN, UNKNOWN, POSSIBLY, DAMAGED, CLOSED = Status
PHRASES = {
    CLOSED: "Destroyed|Road closed|Not Passable|Bridge washed away|No access|4x4 only|No 5 bridge "
    "closed|Passable by motorbike|Cut by landslide near the school|Vía cerrada|No transitable|"
    "Puente colapsado|Sin paso|Solo vehículos livianos|Route coupée|Pont effondré|Non praticable|"
    "Estrada interditada|Não transitável|Ponte no rio destruída|Partially collapsed|"
    "Damaged, closed to traffic|Closed to trucks|Closed at Mill Lane|Mill Lane closed|"
    "Closed on 3 May|3 May closed|Road closed, possible detour|Closed: risk of collapse|"
    "Cerrada por riesgo de derrumbe|Partly flooded, closed|Bridge down|Out of service|"
    "Fuera de servicio|Tránsito suspendido|Circulation interrompue|Queda de ponte|Gesperrt|"
    "Open to cars, closed to trucks|No vehicles|Trucks not allowed|Isn't passable|"
    "Prohibido el paso|N'est plus accessible|Afectación total",
    DAMAGED: "Damaged|Severely damaged|Passable with difficulty|Partially blocked|One lane closed|"
    "Dañado|Parcialmente habilitada|Endommagée|Danificada|Possibly destroyed|"
    "Passable with restrictions/Damaged|May be closed|Cierre parcial por derrumbe|"
    "Closed (partially)|Partly blocked by a landslide|Risk of collapse|Un carril cerrado|"
    "Afectación parcial",
    POSSIBLY: "Possibly damaged|Minor damage|Posiblemente dañado|Légèrement endommagé|"
    "Possivelmente danificado|Negligible to slight damage",
    OPEN: "No visible damage|Passable|Open to all traffic|Not closed|Not Affected|Sin daños "
    "visibles|Transitable|Aucun dommage visible|Ouverte|Sem danos|Liberada|Reopened|"
    "En service|Nicht gesperrt|Passable by 4x4 and trucks|Repaired",
    UNKNOWN: "Not Analysed|Not yet assessed|Unknown|Sin datos|Non analysé|Não analisado",
    None: "Closed at night|Closed in May, reopened|Expected to open in May|3|Red|Закрыта",
}


@pytest.mark.parametrize("status", PHRASES)
def test_phrases(status):
    assert [each for each in PHRASES[status].split("|") if read_status(each) is not status] == []


def test_case_spacing_and_punctuation_change_nothing():
    rng = np.random.default_rng(3)
    for status in Status:
        for phrase in PHRASES[status].split("|"):
            for _ in range(5):
                typed = rng.choice([phrase.upper(), phrase.lower(), phrase.title()])
                typed = typed.replace(" ", rng.choice([" ", "_", "  ", "\u00a0", "-"]))
                assert read_status(f" {typed}{rng.choice(['', '.', '!'])} ") is status, typed


def read(field, values, meanings=None):
    attributes = attributes_of([FieldValues("roads", field, values)], lambda name: True, Progress())
    statuses = Statuses.read(attributes, len(values), StatusTable(meanings or {}))
    return statuses.of_rows.tolist(), " ".join(note.text for note in statuses.warnings())


@pytest.mark.parametrize(
    ("field", "values", "expected"),
    [
        ("impassable", ["yes", "no", None], [CLOSED, OPEN, 0]),
        ("is_passabl", [0, 1], [CLOSED, OPEN]),
        ("damaged", [True, False], [DAMAGED, OPEN]),
        ("damage", ["none", "minor", "severe", "total"], [OPEN, POSSIBLY, DAMAGED, CLOSED]),
        ("smoothness", ["impassable", "bad"], [CLOSED, 0]),
        ("bridge", ["collapsed", "yes"], [CLOSED, 0]),
        ("Field7", ["Destroyed", "No visible damage", "Not Analysed"], [CLOSED, OPEN, UNKNOWN]),
        ("obs", ["Cortada por derrumbe en el km 4", "asfaltado en 2019"], [CLOSED, 0]),
        ("estado", ["Bueno", "Malo", "Cerrada"], [0, 0, CLOSED]),
        ("tags", ['{"destroyed:bridge": "yes"}', '"name"=>"Closed Road"'], [CLOSED, 0]),
        ("praticabilité", ["non", "oui"], [CLOSED, OPEN]),
        ("bridge_ok", ["no", "yes"], [CLOSED, OPEN]),
        ("4wd_only", ["yes"], [CLOSED]),
        ("obstacle", ["landslide", "vegetation"], [CLOSED, 0]),
        ("Ã©tat", ["DÃ©truit", "D\ufffdtruit", "N\ufffdo transit\ufffdvel"], [CLOSED] * 3),
        # These only look like it.
        ("name", ["Puente Caído", "Rua Fechada"], [0, 0]),
        ("tipovial", ["Cerrada", "Calle", "Avenida"], [0, 0, 0]),
        ("flood_prone", ["yes"], [0]),
        ("hazard", ["landslide"], [0]),
        ("proposed", ["yes", "cycleway"], [0, 0]),
        ("fecha", [1, 0], [0, 0]),
        ("dmg_src_id", [4, 1], [0, 0]),
        ("opening_hours", ["closed"], [0]),
    ],
)
def test_any_field_or_tag_may_report(field, values, expected):
    assert read(field, values) == (expected, "")


def test_what_looks_like_a_status_is_listed_until_the_table_explains_it():
    rows, warning = read("dmg", [0, 1, 2, 2])
    assert rows == [0] * 4 and '"dmg" looks like a status' in warning and '"2", "0", "1"' in warning
    meanings = {"0": "open", "1": "damaged", "DMG=2": "closed"}
    assert read("dmg", [0, 1, 2.0], meanings) == ([OPEN, DAMAGED, CLOSED], "")
    assert read("lanes", [0, 1, 2], meanings) == ([0, 0, 0], "")
    assert read("colour", ["Rojo", "Verde"], {"rojo": "closed"}) == ([CLOSED, 0], "")
    assert read("status", ["Closed", "x"], {"status=*": "open"}) == ([OPEN, OPEN], "")


@pytest.mark.parametrize("field", ["Zustand", "road_state", "статус", "الحالة", "damage_pct"])
def test_a_status_in_any_language_draws_a_warning(field):
    assert f'"{field}" looks like a status' in read(field, ["x7", 100])[1]


def test_a_remark_about_something_else_closes_no_road_but_is_quoted():
    rows, warning = read("remarks", ["near the destroyed school", "Blocked near the school"])
    assert rows == [0, CLOSED] and '"near the destroyed school"' in warning


def test_a_closure_with_conditions_closes_in_a_status_and_warns_in_a_remark():
    for field, status in (("status", CLOSED), ("note", 0)):
        rows, warning = read(field, ["closed in winter"])
        assert rows == [status] and '"closed in winter"' in warning


@pytest.mark.parametrize(
    ("field", "values", "closes", "warns"),
    [
        ("status", ["Not Passable", "Passable", None], [1, 0, 1], False),
        ("description", ["Road open", "Road closed"], [0, 1], False),
        ("passable", ["no", "yes"], [1, 0], False),
        ("status", ["Abierta", "code 7"], [0, 1], True),
        ("damage_gra", ["Destroyed", "Damaged", "Not Analysed"], [1, 0, 0], True),
        ("reason", ["Bridge damaged", "tree"], [1, 1], False),
        ("condition", ["poor"], [1], False),
        ("status", ["Open"], [0], True),
        ("status", ["Active", "Resolved"], [1, 0], False),
        ("active", [True, False], [1, 0], False),
        ("access", ["no", "yes"], [1, 0], False),
        ("Name", ["Road closed", "Road open", "Open Market"], [1, 0, 1], False),
    ],
)
def test_only_the_closed_features_of_a_closure_layer_shut(field, values, closes, warns):
    columns = [FieldValues("closures", field, values)]
    rows, notes = closing_rows("closures", len(values), columns, StatusTable({}), Progress())
    assert rows.tolist() == closes and any(note.warning for note in notes) == warns


def test_a_destroyed_railway_shuts_no_road():
    columns = [
        FieldValues("ems", "obj_type", ["212-Railways", "211-Highways, Streets and Roads"]),
        FieldValues("ems", "damage_gra", ["Destroyed"] * 2),
    ]
    assert closing_rows("ems", 2, columns, StatusTable({}), Progress())[0].tolist() == [0, 1]

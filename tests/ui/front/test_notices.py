"""The dialog never looks surer than the result is."""

from dataclasses import replace

import pytest
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QLabel

from relief_tours.core.model.report import Note, Topic
from relief_tours.core.model.result import Ending, LeftOut
from relief_tours.core.model.settings import RiskMeasure
from relief_tours.core.reporting.highlights import Highlight
from relief_tours.ui.results.files.geopackage import read_result, write_result
from support.areas import town_result
from support.fronts import column, five_plans, highlighted_row, plan_with, result_with
from support.saved_results import fork


@pytest.mark.parametrize("ending", list(Ending))
def test_only_a_proved_front_is_called_complete_and_a_stop_is_a_caution(open_front, ending):
    dialog = open_front(five_plans(ending=ending))
    assert ("No plan is better among" in dialog.introduction.text()) == (ending is Ending.PROVED)
    assert dialog.cautions.isVisible() == (ending is Ending.STOPPED)
    assert ("stopped early" in dialog.cautions.text) == (ending is Ending.STOPPED)


def test_without_hazard_data_risk_is_unknown_and_never_zero(open_front):
    plans = [plan_with(1, 0, 85, 9), plan_with(2, 0, 55, 2)]
    dialog = open_front(result_with(plans, has_hazard=False))
    assert "risk is unknown" in dialog.cautions.text
    assert column(dialog, "risk") == ["unknown", "unknown"]
    assert dialog.card.supply.text().endswith("road risk is unknown.")
    assert Highlight.SAFEST not in dialog.shortcuts.buttons
    assert "risk" not in dialog.tabs.limits.sliders
    assert dialog.chart_pane.colour.findData("risk") == -1
    dialog.choice.select(next(p for p in plans if p is not dialog.selected), compare=True)
    labels = dialog.findChildren(QLabel)
    assert not [label for label in labels if "0%" in label.text()]


@pytest.mark.parametrize("measure", list(RiskMeasure))
def test_only_a_chance_is_shown_as_one(open_front, measure):
    dialog = open_front(town_result(risk_measure=measure))
    is_share = measure <= RiskMeasure.MINIMAL_RISK or measure == RiskMeasure.UNMET_NEED
    assert all(text.endswith("%") == is_share for text in column(dialog, "risk"))
    assert ("not a probability" in dialog.tabs.report.toPlainText()) != is_share
    assert f"{dialog.selected.worst_hazard:.0%}" in highlighted_row(dialog)


def test_plans_that_do_not_fit_say_why_beside_the_buttons(open_front):
    why = ("Needs 7 trucks, you have 4.", "Needs 9 tanks, you allow 5.")
    dialog = open_front(result_with(replace(plan, shortfalls=why) for plan in five_plans().plans))
    assert dialog.cautions.text.startswith("No plan found fits your settings.")
    assert dialog.card.problems.isVisible()
    assert dialog.card.problems.text == f"Plan 2 does not fit your settings. {why[0]} {why[1]}"


def test_a_plan_that_does_not_fit_is_flagged_while_selected_or_compared(open_front):
    plans = list(five_plans().plans)
    plans[3] = replace(plans[3], shortfalls=("Needs <b>7</b> trucks, you have 4.",))
    dialog = open_front(result_with(plans))
    assert not dialog.cautions.isVisible() and not dialog.card.problems.isVisible()
    assert dialog.tabs.table.model().index(3, 0).data(Qt.ItemDataRole.DecorationRole) is not None
    dialog.choice.select(plans[3])
    dialog.choice.select(plans[0], compare=True)
    assert "Plan 4" in dialog.card.problems.text
    assert "Needs <b>7</b> trucks" in dialog.card.problems.toPlainText()


def test_a_plan_over_an_impassable_road_is_flagged(open_front):
    plans = [plan_with(1, 0.9, 60, 9), plan_with(2, 1.0, 90, 5)]
    dialog = open_front(result_with(plans))
    dialog.choice.select(plans[0])
    assert not dialog.card.problems.isVisible()
    dialog.choice.select(plans[1])
    assert "impassable (hazard 100%)" in dialog.card.problems.text
    assert "impassable" in dialog.tabs.table.model().index(1, 0).data(Qt.ItemDataRole.ToolTipRole)


def test_tanks_whose_water_will_more_likely_fail_are_named(open_front):
    plans = [plan_with(1, 0.5, 60, 9, reliability=0.5), plan_with(2, 0.9, 90, 5, reliability=0.1)]
    dialog = open_front(result_with(plans))
    dialog.choice.select(plans[1])
    assert dialog.card.unreliable.text().startswith("Tanks 1, 2 can expect less than half")
    dialog.choice.select(plans[0])
    assert not dialog.card.unreliable.isVisible()


def test_one_plan_has_every_mark_and_nothing_to_compare(open_front):
    dialog = open_front(result_with(five_plans().plans[:1]))
    assert dialog.tabs.count_label.text() == "One plan"
    assert dialog.card.title.text() == "Plan 1"
    assert not dialog.card.compare_button.isEnabled()
    assert not dialog.shortcuts.isVisible()
    assert dialog.pack_button.isEnabled()


def test_people_whom_no_plan_reaches_are_counted(open_front):
    far = [LeftOut(n, "Isla", (34.9, -19.8), "No road.", 620) for n in (1, 2)]
    dialog = open_front(five_plans(not_served=tuple(far)))
    assert "No plan can reach 1\u00a0240 of the people." in dialog.cautions.text


def test_a_reopened_file_shows_its_warnings_as_plain_text(open_front, tmp_path):
    notes = (Note(Topic.ROADS, "<i>Río</i> is cut.", True), Note(Topic.SITES, "One moved.", True))
    write_result(replace(fork(), notes=notes), tmp_path / "saved.gpkg")
    dialog = open_front(read_result(tmp_path / "saved.gpkg"))
    assert "2 warnings" in dialog.cautions.text
    alone = open_front(five_plans(notes=notes[:1]))
    assert alone.cautions.toPlainText().endswith("<i>Río</i> is cut.")
    assert "<i>Río</i> is cut." in dialog.tabs.report.toPlainText()


def test_the_tanks_in_use_are_set_against_the_plans_that_beat_them(open_front):
    dialog = open_front(five_plans(plan_in_use=plan_with(0, 0.62, 80, 6, tanks=3, trucks=2)))
    assert dialog.in_use.verdict.text() == "Plans 2, 4 beat the tanks in use."
    chart = dialog.chart_pane.chart
    assert chart.plans_at(chart.place_of(dialog.choice.result.plan(0)))[0].number == 0
    dialog.in_use.button.click()
    assert column(dialog) == ["In use", "2", "4"]
    assert dialog.tabs.count_label.text() == "2 of 5 plans"
    assert highlighted_row(dialog)[0] == "2"
    assert "1 h less driving also avoids the road at 62%" in dialog.card.sentence.text()


def test_the_tanks_in_use_can_be_set_against_an_edited_plan_that_alone_beats_them(open_front):
    result = five_plans(plan_in_use=plan_with(0, 0.9, 50, 1))
    edited = replace(plan_with(6, 0.8, 50, 1), edited_from=2)
    dialog = open_front(replace(result, plans=(*result.plans, edited)))
    dialog.in_use.button.click()
    assert [plan.number for plan in dialog.choice.pair] == [0, 6]


def test_tanks_in_use_that_nothing_beats_are_told_so_and_survive_any_limit(open_front):
    dialog = open_front(five_plans(plan_in_use=plan_with(0, 0.9, 50, 1)))
    assert dialog.in_use.verdict.text().startswith("No plan here beats")
    dialog.in_use.button.click()
    assert [plan.number for plan in dialog.choice.pair] == [0, 2]
    dialog.tabs.limits.sliders["risk"].setValue(0)
    assert column(dialog) == ["In use", "1"]
    assert not open_front().in_use.isVisible()

"""The shipped Spanish and French: whole, sound, and really spoken. `make docs` rebuilds them."""

import re
from string import Formatter

import pytest
from qgis.core import QgsApplication, QgsSettings
from qgis.PyQt import sip
from qgis.PyQt.QtWidgets import QLabel

import relief_tours
from relief_tours.core.hazard.assumptions import Assumptions
from relief_tours.core.hazard.shaking import strength_note
from relief_tours.core.model.failure import FailureModel, version_1_failure_model
from relief_tours.core.util.text import tr
from relief_tours.core.values.status import STATUS_LABELS, read_status
from relief_tours.scripts.translations import FOLDER, literals, read_translations
from relief_tours.ui import translation
from relief_tours.ui.panel.help import HelpDialog
from relief_tours.ui.processing.provider import ReliefToursProvider
from relief_tours.ui.results.files.geopackage import read_result
from support.desktop import Desktop, plan_and_wait, settle, valley
from support.packs import pack_of, pdf_pages, sheets
from support.saved_results import fork

LITERALS = literals()
SESSION_PROVIDERS = []
#: The Plan button, the dialog's button for the pack, a line of the report and a driver's order.
WORDS = {
    "es": ("Pla&nificar", "&Kit de campo…", "Personas necesitadas", "Vaya al "),
    "fr": ("Pla&nifier", "&Kit terrain…", "dans le besoin", "Partez "),
}


@pytest.fixture(params=["es", "fr"])
def language(request):
    return request.param


@pytest.fixture
def texts(language):
    return read_translations(FOLDER / f"relief_tours_{language}.ts")


@pytest.fixture
def spoken(qapp, language):
    translator = translation.install(language)
    yield
    translation.remove(translator)


@pytest.fixture
def plugin(project, language, tmp_path):
    """Loaded by a QGIS that is set to the language."""
    settings, registry = QgsSettings(), QgsApplication.processingRegistry()
    settings.setValue("locale/overrideFlag", True)
    settings.setValue("locale/userLocale", language)
    registry.removeProvider("relieftours")
    project.setPresetHomePath(str(tmp_path))
    desktop = Desktop()
    plugin = relief_tours.classFactory(desktop)
    plugin.initGui()
    yield plugin
    plugin.unload()
    settings.remove("locale")
    SESSION_PROVIDERS.append(ReliefToursProvider())
    registry.addProvider(SESSION_PROVIDERS[-1])
    settle()
    sip.delete(desktop.window)


def plain(text):
    return " ".join(text.replace("&", "").split())


def marks(text):
    """What a translation must keep: fields, accelerators, line breaks and file patterns."""
    fields = sorted(part[1:] for part in Formatter().parse(text) if part[1] is not None)
    return (
        fields,
        text.count("&"),
        text.count("\n"),
        text.endswith("…"),
        re.findall(r"\*\.\w+|;;", text),
    )


def test_every_literal_is_translated_and_nothing_else(texts):
    assert [text for text in LITERALS if not texts.get(text)] == []
    assert set(texts) == set(LITERALS)


def test_fields_and_marks_are_kept(texts):
    assert [text for text, said in texts.items() if marks(text) != marks(said)] == []


def test_a_quoted_label_is_worded_as_on_the_screen(texts):
    labels = {plain(text): plain(said) for text, said in texts.items()}
    labels["Plan"] = plain(texts["Pla&n"])  # the button, not the noun
    quotes = [
        (labels[label], plain(said))
        for text, said in texts.items()
        for label in re.findall(r'"([A-Z][^"]*)"', text)
        if label in labels
    ]
    assert len(quotes) > 40
    assert [
        (label, said)
        for label, said in quotes
        if f'"{label}"' not in said and f"« {label} »" not in said
    ] == []


def test_the_words_advised_for_a_status_are_understood(texts):
    (advice,) = [said for text, said in texts.items() if "open, possibly damaged," in text]
    for status, label in STATUS_LABELS.items():
        assert read_status(texts[label]) is status
        assert texts[label] in advice


def test_qt_finds_every_text_in_the_compiled_file(texts, spoken):
    assert not all(map(str.isascii, texts))
    assert [text for text, said in texts.items() if tr(text) != said] == []


def test_a_plan_is_made_shown_and_printed_in_the_language(
    qtbot, plugin, project, language, tmp_path
):
    plan_word, pack_word, report_words, order = WORDS[language]
    project.addMapLayers(list(valley()))
    panel = plugin.show_panel()
    dialog = plan_and_wait(qtbot, panel)
    assert panel.view.run_bar.plan_button.text() == plan_word
    assert dialog.pack_button.text() == pack_word
    assert report_words in panel.view.report.toPlainText()

    dialog.stress_button.click()
    stress = dialog.windows.get("stress")
    qtbot.waitUntil(lambda: bool(stress.assessments), timeout=60_000)
    assert tr("Stress test") in stress.windowTitle()

    (path,) = tmp_path.glob("*.gpkg")
    result = read_result(path)
    busiest = max(result.plans, key=lambda plan: plan.litres)
    pack = pack_of(result, busiest.number, tmp_path / "pack")
    printed = " ".join(pdf_pages(pack.folder / "field-pack.pdf"))
    assert order in printed
    assert plain(translation.notice()) in printed
    assert not re.search(r"\{\w+\}|\b(the|and|of|[Tt]ruck|[Tt]ank)\b", printed)


def test_the_spreadsheet_loses_no_column_to_two_headings_worded_alike(qapp, language, tmp_path):
    def widths(folder):
        (book,) = pack_of(fork(), 1, folder).folder.glob("*.xlsx")
        return [[len(row) for row in rows] for rows in sheets(book).values()]

    english = widths(tmp_path / "en")
    translator = translation.install(language)
    try:
        assert widths(tmp_path / language) == english
    finally:
        translation.remove(translator)


def test_only_readers_of_a_translation_are_told_who_made_it(qtbot, language):
    def notices():
        dialog = HelpDialog(None)
        qtbot.addWidget(dialog)
        return [label.text() for label in dialog.findChildren(QLabel)]

    assert notices() == []
    translator = translation.install(language)
    try:
        (notice,) = notices()
    finally:
        translation.remove(translator)
    assert re.search("modelo|modèle", notice)


def test_an_earthquake_is_recognised_in_notes_of_another_language(qapp, language):
    translator = translation.install(language)
    note = strength_note(Assumptions())
    translation.remove(translator)
    assert note != strength_note(Assumptions())
    assert version_1_failure_model([note.text]) is FailureModel.INDEPENDENT

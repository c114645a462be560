from qgis.PyQt.QtCore import QPoint, Qt
from qgis.PyQt.QtTest import QTest

from support.fronts import column, highlighted_row, many_plans

LEFT, NO_KEY = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier
DRIVING = 5


def click_row(table, row, keys=NO_KEY):
    cell = table.model().index(row, 1)
    table.scrollTo(cell)
    QTest.mouseClick(table.viewport(), LEFT, keys, table.visualRect(cell).center())


def test_it_opens_on_the_suggested_plan_in_an_officers_words(open_front):
    dialog = open_front()
    assert highlighted_row(dialog) == ["2", "2\u00a0161", "85%", "20%", "10 min", "5 h", "3", "2"]
    assert dialog.card.title.text() == "Plan 2 · Suggested"
    assert dialog.card.supply.text().startswith("2 trucks bring 15 litres a day to 2\u00a0825 of")


def test_a_heading_sorts_by_number_not_by_text_and_keeps_the_selection(open_front):
    dialog = open_front()
    header = dialog.tabs.table.horizontalHeader()
    heading = QPoint(header.sectionViewportPosition(DRIVING) + 10, 5)
    QTest.mouseClick(header.viewport(), LEFT, pos=heading)
    assert column(dialog, "driving") == ["2 h", "4 h 30 min", "5 h", "9 h", "12 h"]
    assert highlighted_row(dialog)[0] == "2"
    click_row(dialog.tabs.table, 0)
    assert dialog.selected.number == 5


def test_the_keyboard_picks_and_sorts(open_front):
    dialog = open_front()
    table = dialog.tabs.table
    QTest.keyClick(table, Qt.Key.Key_Down)
    assert dialog.selected.number == 3
    for key in [Qt.Key.Key_Right] * DRIVING + [Qt.Key.Key_Space]:
        QTest.keyClick(table, key)
    assert column(dialog) == ["5", "4", "2", "1", "3"]
    QTest.keyClick(table, Qt.Key.Key_Space)
    assert column(dialog) == ["3", "1", "2", "4", "5"]
    assert dialog.selected.number == 3


def test_ctrl_click_compares(open_front):
    dialog = open_front()
    click_row(dialog.tabs.table, 3, Qt.KeyboardModifier.ControlModifier)
    assert [plan.number for plan in dialog.choice.pair] == [2, 4]
    assert highlighted_row(dialog)[0] == "4"


def test_a_plan_picked_elsewhere_scrolls_into_view_among_thousands(open_front):
    dialog = open_front(many_plans(3000))
    table = dialog.tabs.table
    assert table.viewport().rect().contains(table.visualRect(table.currentIndex()).center())
    dialog.choice.select(dialog.choice.plans[2900])
    assert highlighted_row(dialog)[0] == "2901"
    assert table.viewport().rect().contains(table.visualRect(table.currentIndex()).center())


def test_a_screen_reader_hears_what_the_icons_show(open_front):
    model = open_front().tabs.table.model()
    assert model.index(0, 0).data(Qt.ItemDataRole.AccessibleTextRole) == "Plan 1 · Safest"
    assert not model.index(0, 0).data(Qt.ItemDataRole.DecorationRole).isNull()
    assert model.index(3, 0).data(Qt.ItemDataRole.DecorationRole) is None

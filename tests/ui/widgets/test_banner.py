from qgis.PyQt.QtWidgets import QVBoxLayout, QWidget

from relief_tours.ui.widgets.banner import Banner
from support.desktop import settle


def test_no_line_ends_under_the_scroll_bar(qtbot):
    window, banner = QWidget(), Banner()
    qtbot.addWidget(window)
    QVBoxLayout(window).addWidget(banner)
    window.resize(400, 300)
    window.show()
    for words in (400, 2, 400):
        banner.say("A message. " * words)
        settle()
        assert banner.verticalScrollBar().isVisible() == (words == 400)
        assert banner.document().textWidth() == banner.viewport().width()

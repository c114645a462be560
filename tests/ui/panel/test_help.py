import pytest
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QColor, QImage

from relief_tours.ui.panel.help import HelpDialog
from support.desktop import settle


@pytest.fixture
def manual(qtbot, tmp_path):
    root = tmp_path / "mañana é"
    (root / "docs" / "images").mkdir(parents=True)
    picture = QImage(2400, 600, QImage.Format.Format_RGB32)
    picture.fill(QColor("#ff00ff"))
    picture.save(str(root / "docs" / "images" / "wide.png"))
    filler = "Words.\n\n" * 80
    pages = {
        "README.md": "# Start\n\n[Zones](docs/zones.md), then [areas](docs/areas.md).",
        "docs/areas.md": "# Areas\n\n![A map](images/wide.png)\n",
        "docs/zones.md": f"# Zones\n\n{filler}## Limits, in `km`\n\nManabí\n\n{filler}",
    }
    for name, text in pages.items():
        (root / name).write_text(text, encoding="utf-8")
    dialog = HelpDialog(None, root)
    qtbot.addWidget(dialog)
    dialog.show()
    return dialog


def test_pages_are_listed_in_the_readmes_order(manual):
    assert [manual.contents.item(row).text() for row in range(3)] == ["Start", "Zones", "Areas"]
    assert manual.view.toPlainText().startswith("Start\nZones, then areas.")


def test_it_opens_on_the_walk_through(qtbot, manual):
    root = manual.pages[0].parent
    (root / "docs" / "walkthrough.md").write_text("# First steps", encoding="utf-8")
    dialog = HelpDialog(None, root)
    qtbot.addWidget(dialog)
    assert dialog.view.toPlainText() == "First steps"


def test_links_lead_to_pages_and_headings_and_back(manual):
    manual.view.anchorClicked.emit(QUrl("docs/zones.md#limits-in-km"))
    top = manual.view.cursorForPosition(manual.view.rect().topLeft()).block()
    assert "Limits, in km" in (top.text(), top.next().text())
    assert "Manabí" in manual.view.toPlainText()
    manual.view.anchorClicked.emit(QUrl("../README.md"))
    assert manual.contents.currentRow() == 0


def test_a_wide_picture_is_shown_whole(manual):
    manual.contents.setCurrentRow(2)
    for width in (900, 600):
        manual.resize(width, 500)
        settle()
        shot = manual.view.viewport().grab().toImage()
        row = [shot.pixelColor(x, 110).name() == "#ff00ff" for x in range(shot.width())]
        assert sum(row) > 0.85 * shot.width()
        assert not row[-1]
        assert manual.view.horizontalScrollBar().maximum() == 0

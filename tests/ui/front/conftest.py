import pytest

from relief_tours.ui.front.dialog import FrontDialog
from support.desktop import settle
from support.fronts import five_plans


@pytest.fixture
def open_front(desktop, qtbot, tmp_path):
    """Shows the dialog for a result, by default `five_plans()`."""
    dialogs = []

    def open_front(result=None):
        path = tmp_path / "río plans.gpkg"
        dialog = FrontDialog(result or five_plans(), path, desktop.canvas, desktop.window)
        dialogs.append(dialog)
        dialog.show()
        dialog.activateWindow()
        settle()
        return dialog

    yield open_front
    for dialog in dialogs:
        dialog.close()

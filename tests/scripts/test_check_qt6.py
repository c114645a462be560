from relief_tours.scripts.check_qt6 import qt_faults, unscoped_enums

OLD_SPELLINGS = """
from qgis.core import QgsTask
from qgis.PyQt.QtCore import QRegExp, Qt
from qgis.PyQt.QtWidgets import QAction, QDialog


def show(dialog: QDialog) -> object:
    dialog.exec()
    dialog.exec_()
    dialog.fontMetrics().width("x")
    return Qt.AlignLeft, Qt.AlignmentFlag.AlignLeft, QgsTask.CanCancel, QgsTask.Flag.CanCancel
"""


def test_the_check_finds_what_qt6_dropped(tmp_path):
    (tmp_path / "__init__.py").write_text(OLD_SPELLINGS)
    dropped = [fault.rpartition(".")[2] for fault in qt_faults(tmp_path)]
    assert dropped == ["QRegExp", "exec_", "width", "AlignLeft"]
    assert list(unscoped_enums(tmp_path)) == [
        "__init__.py:11: QgsTask.CanCancel needs its scope, Flag"
    ]

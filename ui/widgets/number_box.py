"""A spin box that neither rounds a stored value nor misreads a typed one."""

from __future__ import annotations

import re
from decimal import Decimal

from qgis.PyQt.QtGui import QKeyEvent, QValidator
from qgis.PyQt.QtWidgets import QDoubleSpinBox

from .editors import as_editor

# The most that Qt allows. With fewer, it rounds the value that it is given.
_ALL_DECIMALS = 323


class NumberBox(QDoubleSpinBox):
    """Takes either decimal mark. Qt's own drops the other one, and so reads "7.5" as 75."""

    def __init__(self, minimum: float, maximum: float, whole: bool = False) -> None:
        super().__init__()
        self.setDecimals(0 if whole else _ALL_DECIMALS)
        self.setRange(minimum, maximum)
        as_editor(self)

    def textFromValue(self, value: float) -> str:
        return f"{Decimal(repr(value)):f}".removesuffix(".0").replace(".", self._decimal_mark())

    def valueFromText(self, text: str) -> float:
        number = self._read(text)
        return self.value() if number is None else number

    def validate(self, text: str, position: int) -> tuple[QValidator.State, str, int]:
        number = self._read(text)
        if number is not None and self.minimum() <= number <= self.maximum():
            state = QValidator.State.Acceptable
        elif number is not None and number > max(self.maximum(), 0):
            state = QValidator.State.Invalid  # or "150" would be on show while 15 is in force
        elif re.fullmatch(r"[-\d\s.,]*", self._bare(text)):
            state = QValidator.State.Intermediate
        else:
            state = QValidator.State.Invalid
        return state, text, position

    def fixup(self, text: str) -> str:
        return text

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """A digit takes the place of "no limit", into which it could not be typed."""
        if event.text().isdigit() and self.text() == self.specialValueText():
            self.lineEdit().selectAll()
        super().keyPressEvent(event)

    def stepBy(self, steps: int) -> None:
        self.setValue(round(self.value() + steps * self.singleStep(), 9))

    def _decimal_mark(self) -> str:
        return "," if self.locale().decimalPoint() == "," else "."

    def _bare(self, text: str) -> str:
        return "".join(text.removesuffix(self.suffix()).split())

    def _read(self, text: str) -> float | None:
        if text and text == self.specialValueText():
            return self.minimum()
        digits = self._bare(text)
        other = "." if self._decimal_mark() == "," else ","
        thousands = rf"-?[1-9]\d{{0,2}}([{other}]\d{{3}})+($|[^\d{other}])"
        if self.maximum() >= 1000 and re.match(thousands, digits):
            digits = digits.replace(other, "")
        try:
            number = float(digits.replace(",", "."))
        except ValueError:
            return None
        return number if self.decimals() or number.is_integer() else None

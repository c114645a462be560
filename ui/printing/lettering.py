"""Fonts for print, and what keeps users' text from being cut off or read as a command."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable
from functools import cache

from qgis.core import QgsTextFormat
from qgis.PyQt.QtGui import QColor, QFont, QFontInfo, QFontMetricsF, QTextLayout

_MM_PER_PT = 25.4 / 72
# Arial first, as layouts keep their shape on another laptop only if it has the same font.
_FAMILIES = ("Arial", "Liberation Sans", "Noto Sans", "DejaVu Sans")
_MEASURING_PX = 200
# Fonts are rounded to the pixels of whatever they are drawn on, which can widen a line.
_SLACK = 1.04
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


@cache
def _family() -> str:
    # Not one that the system only stands another in for: QGIS would not find it on reopening.
    installed = (family for family in _FAMILIES if QFontInfo(QFont(family)).family() == family)
    return next(installed, QFontInfo(QFont()).family())


def _font(bold: bool) -> QFont:
    font = QFont(_family())
    font.setBold(bold)
    return font


def text_format(size_pt: float, bold: bool = False, colour: str = "black") -> QgsTextFormat:
    made = QgsTextFormat()
    made.setFont(_font(bold))
    made.setSize(size_pt)
    made.setColor(QColor(colour))
    return made


@cache
def _metrics(bold: bool) -> QFontMetricsF:
    font = _font(bold)
    font.setPixelSize(_MEASURING_PX)
    return QFontMetricsF(font)


def width_mm(text: str, size_pt: float, bold: bool = False) -> float:
    pixels = max(_metrics(bold).horizontalAdvance(line) for line in text.split("\n"))
    return pixels / _MEASURING_PX * size_pt * _MM_PER_PT * _SLACK


def height_mm(lines: int, size_pt: float) -> float:
    """Without the last line's descenders, which reach into a cell's margin."""
    metrics = _metrics(False)
    pixels = metrics.ascent() + (lines - 1) * metrics.lineSpacing()
    return pixels / _MEASURING_PX * size_pt * _MM_PER_PT


def wrapped(text: str, room_mm: float, size_pt: float, bold: bool = False) -> list[str]:
    """Lines that fit. QGIS's own wrapping cuts off a word that is longer than its column."""

    def fits(line: str) -> bool:
        return width_mm(line, size_pt, bold) <= room_mm

    lines = []
    for paragraph in printable(text).splitlines():
        if fits(paragraph):
            lines.append(paragraph)
            continue
        line = ""
        for word in paragraph.split(" "):
            if line and fits(f"{line} {word}"):
                line = f"{line} {word}"
                continue
            if line:
                lines.append(line)
            line = ""
            for letter in word:
                if line and not fits(line + letter):
                    lines.append(line)
                    line = ""
                line += letter
        lines.append(line)
    return lines or [""]


def unprintable(names: Iterable[str]) -> list[str]:
    """Those with a letter that no font on this computer has, and that would print as a box."""
    distinct = list(dict.fromkeys(names))
    letters = {letter for letter in "".join(distinct) if letter.isalpha() and not letter.isascii()}
    missing = {letter for letter in letters if not _has_glyph(letter)}
    return [name for name in distinct if not missing.isdisjoint(name)]


@cache
def _has_glyph(letter: str) -> bool:
    line = QTextLayout(letter, _font(False))
    line.beginLayout()
    line.createLine()
    line.endLayout()
    return all(all(run.glyphIndexes()) for run in line.glyphRuns())


def printable(text: str) -> str:
    """Without the control characters that would make a project, GPX or KML file unreadable."""
    return _NOT_IN_XML.sub(" ", text)


def in_sentence(name: str) -> str:
    """A name in a right-to-left script, fenced off so that it reorders no number beside it."""
    right_to_left = any(unicodedata.bidirectional(letter) in ("R", "AL") for letter in name)
    return f"\u200e{name}\u200e" if right_to_left else name


def literal(text: str) -> str:
    """For a layout's label, which would run [% expressions %] and fill in $CURRENT_DATE."""
    return printable(text).replace("[%", "[% '[' %]%").replace("$CURRENT", "[% '$' %]CURRENT")

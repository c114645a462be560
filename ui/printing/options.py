"""What the user can choose about a pack."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum

from qgis.PyQt.QtCore import QLocale

DEFAULT_START = "07:00"
_LETTER_COUNTRIES = "BZ CA CL CO CR DO GT MX NI PA PH PR SV US VE"


class Paper(Enum):
    """Width and height in mm."""

    A4 = (210, 297)
    LETTER = (215.9, 279.4)

    @property
    def label(self) -> str:
        return self.name.capitalize()

    @classmethod
    def usual(cls, locale: QLocale) -> Paper:
        country = locale.name().rpartition("_")[2]
        return cls.LETTER if country in _LETTER_COUNTRIES.split() else cls.A4


@dataclass(frozen=True)
class Options:
    paper: Paper = Paper.A4
    #: When the first loading begins, on a 24-hour clock.
    start: str = DEFAULT_START
    #: Whether the offline project gets a copy of the background's imagery.
    clip_imagery: bool = False
    #: The dispatcher's, for the sheets.
    phone: str = ""

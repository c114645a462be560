"""The lines of a run's data report."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum


class Topic(Enum):
    ROADS = "roads"
    HAZARD = "hazard"
    PEOPLE = "people"
    SITES = "sites"
    PLANS = "plans"


@dataclass(frozen=True)
class Note:
    """One plain-text statement. A warning is something that may make the plans wrong."""

    topic: Topic
    text: str
    warning: bool = False

"""How long work reports its stages and hears that it should end."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace

from .errors import Cancelled


@dataclass(frozen=True)
class Progress:
    """A stretch of the progress bar. `Progress()` reports to nobody and never cancels."""

    report: Callable[[str, float], None] = lambda stage, done: None
    is_cancelled: Callable[[], bool] = lambda: False
    #: "Stop and keep what is found". Only the search heeds it; other stages run to their end.
    wants_stop: Callable[[], bool] = lambda: False
    name: str = ""
    start: float = 0.0
    end: float = 1.0

    def stage(self, name: str, start: float, end: float) -> Progress:
        """Announce a stage that takes this share of the stretch."""
        stage = replace(self.part(start, end), name=name)
        stage.tick(0)
        return stage

    def part(self, start: float, end: float) -> Progress:
        width = self.end - self.start
        return replace(self, start=self.start + start * width, end=self.start + end * width)

    def tick(self, done: float | None = None) -> None:
        """Raise Cancelled if asked to. Call it several times a second, with the share done."""
        if self.is_cancelled():
            raise Cancelled
        if done is not None:
            self.report(self.name, self.start + min(done, 1.0) * (self.end - self.start))

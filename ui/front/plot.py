"""The axes, dots and colour scale of the chart, in matplotlib."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from matplotlib.colors import LinearSegmentedColormap
from matplotlib.figure import Figure as Sheet
from matplotlib.ticker import MaxNLocator

from ...core.reporting.figures import Figure
from ...core.util.arrays import Array
from ...core.util.text import whole

#: From better to worse. Blue against orange survives every common colour blindness.
_SCALE = ("#1f78c8", "#9fd3f2", "#fbe9a0", "#f09a2a", "#c8361b")
_DPI = 72  # so that matplotlib's points are Qt's pixels
_MARGIN = 0.09
#: Edges double the time to draw, which shows when a limit is dragged over a crowd of dots.
_MOST_EDGED_DOTS = 1000


@dataclass(frozen=True)
class Theme:
    """The theme's colours, and its text size in pixels."""

    ground: str
    paper: str
    ink: str
    text_px: float


@dataclass(frozen=True, eq=False)
class Axis:
    figure: Figure
    values: Array
    #: Start the colour scale at 0, or the lowest of several high risks would look like no risk.
    from_zero: bool = False

    @property
    def is_flat(self) -> bool:
        return bool(np.isclose(self.values.min(), self.values.max()))

    def span(self, margin: float) -> tuple[float, float]:
        low, high = float(self.values.min()), float(self.values.max())
        room = max(high, 1) if self.is_flat else margin * (high - low)
        return low - room, high + room

    def ticks(self, low: float, high: float) -> dict[float, str]:
        """Round values that the figure can take, with their texts."""
        unit = self.figure.unit
        if self.is_flat:
            return {float(self.values[0]): self.figure.wording(self.values[0])}
        if unit == "h" and high - low < 4:
            clock = MaxNLocator(4, steps=[1, 1.5, 3, 6, 10], integer=True, min_n_ticks=1)
            values = clock.tick_values(60 * low, 60 * high) / 60
        else:
            counts = not unit and bool((self.values % 1 == 0).all())
            locator = MaxNLocator(5, steps=[1, 2, 5, 10], integer=counts)
            values = locator.tick_values(low, high).round(9) + 0.0  # no "-0"
        most = min(high, 100) if unit == "%" else high
        return {v: self._tick_text(v) for v in values.tolist() if max(low, 0) <= v <= most}

    def _tick_text(self, value: float) -> str:
        if self.figure.unit == "h":
            return self.figure.wording(value)
        number = whole(value) if value >= 1000 else f"{value:g}"
        return number + {"%": "%", "min": " min"}.get(self.figure.unit, "")


class Plot:
    def __init__(self) -> None:
        self.sheet = Sheet(dpi=_DPI)
        self._axes = self.sheet.add_axes((0, 0, 1, 1), label="plans")
        self._scale = self.sheet.add_axes((0, 0, 1, 1), label="scale")
        self._dots: list[Any] = []
        self._shown: tuple[Axis, Axis, Axis]
        self._look: Theme
        #: [plan] RGBA, 0 to 1
        self.colours = np.empty((0, 4))

    def set_up(self, across: Axis, up: Axis, colour: Axis, look: Theme) -> None:
        self._shown, self._look, self._dots = (across, up, colour), look, []
        axes, scale = self._axes, self._scale
        self.sheet.set_facecolor(look.ground)
        for part in (axes, scale):
            part.clear()
            part.set_facecolor(look.paper)
            part.tick_params(length=0, labelcolor=look.ink, labelsize=0.88 * look.text_px)
            for spine in part.spines.values():
                spine.set_visible(False)
        axes.set(xlim=across.span(_MARGIN), ylim=up.span(1.4 * _MARGIN), axisbelow=True)
        axes.grid(True, color=look.ink, alpha=0.13, linewidth=0.8)
        low, high = colour.span(0)
        if colour.from_zero:
            low, high = 0, 100 if colour.is_flat and colour.figure.unit == "%" else high
        shades = LinearSegmentedColormap.from_list(
            "", _SCALE[::-1] if colour.figure.more_is_better else _SCALE
        )
        self.colours = shades((colour.values - low) / (high - low))
        ramp = np.linspace(0, 1, 64)[:, None]
        scale.imshow(ramp, cmap=shades, origin="lower", aspect="auto", extent=(0, 1, low, high))
        scale.set_xticks([])
        scale.yaxis.tick_right()
        for ruler, axis in ((axes.xaxis, across), (axes.yaxis, up), (scale.yaxis, colour)):
            ticks = axis.ticks(*ruler.get_view_interval())
            ruler.set_ticks(list(ticks))
            ruler.set_ticklabels(list(ticks.values()))

    def draw_dots(self, allowed: Array) -> None:
        """The plans ruled out fade. Where dots hide one another, the better colour is on top."""
        across, up, _ = self._shown
        for dots in self._dots:
            dots.remove()
        size = (self._look.text_px * float(np.clip(2.2 * len(allowed) ** -0.25, 0.36, 0.7))) ** 2
        order = self.stacking()
        faded, kept = order[~allowed[order]], order[allowed[order]]
        ink, scatter = self._look.ink, self._axes.scatter
        self._dots = [
            scatter(across.values[faded], up.values[faded], size / 2, ink, alpha=0.16, lw=0),
            scatter(
                across.values[kept],
                up.values[kept],
                size,
                self.colours[kept],
                edgecolors=ink + "70",
                linewidths=0.5 if len(kept) <= _MOST_EDGED_DOTS else 0,
            ),
        ]

    def stacking(self) -> Array:
        """The plans from the bottom dot to the top one."""
        colour = self._shown[2]
        return np.argsort(colour.values if colour.figure.more_is_better else -colour.values)

    def fit(self, width_px: int, height_px: int) -> None:
        """Margins by the length of the ticks: matplotlib's own layouts draw everything twice."""
        em = self._look.text_px
        left, right = (
            em * (0.8 + 0.55 * _longest_tick(a.yaxis)) for a in (self._axes, self._scale)
        )
        bottom, height = 1.5 * em / height_px, max(1 - 1.9 * em / height_px, 0.1)
        width = max(width_px - left - right - 1.3 * em, em)
        self._axes.set_position((left / width_px, bottom, width / width_px, height))
        bar = (left + width + 0.6 * em) / width_px
        self._scale.set_position((bar, bottom, 0.7 * em / width_px, height))

    def places(self) -> Array:
        """[plan, 2] as shares of the sheet, from its top left corner."""
        across, up, _ = self._shown
        on_sheet = self._axes.transData + self.sheet.transFigure.inverted()
        return on_sheet.transform(np.column_stack([across.values, up.values])) * (1, -1) + (0, 1)

    def frame(self) -> tuple[float, float, float, float]:
        """The left, top, width and height of the axes, likewise."""
        box = self._axes.get_position()
        return box.x0, 1 - box.y1, box.width, box.height


def _longest_tick(ruler: Any) -> int:
    return max((len(label.get_text()) for label in ruler.get_ticklabels()), default=0)

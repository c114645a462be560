"""Supply against the rising water, as a chart."""

from __future__ import annotations

from collections.abc import Sequence

from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from qgis.PyQt.QtGui import QImage, QPainter, QPaintEvent
from qgis.PyQt.QtWidgets import QWidget

from ...core.reporting.figures import plan_title
from ...core.stress.assess import Assessment
from ...core.util.text import tr
from ..results.styles.symbols import BLUE, INK, ORANGE, PAPER


class Curve(QWidget):
    """A picture. matplotlib's own widget sets timers that can outlive the dialog."""

    def __init__(self, assessments: Sequence[Assessment]) -> None:
        super().__init__()
        self.figure = Figure(constrained_layout=True)
        self._sheet = FigureCanvasAgg(self.figure)
        self._picture = QImage()
        self.setAccessibleName(tr("Supply as water rises"))
        self.setMinimumSize(20 * self.fontMetrics().height(), 10 * self.fontMetrics().height())
        self._plot(assessments)

    def paintEvent(self, event: QPaintEvent) -> None:
        size = self.size() * self.devicePixelRatioF()
        if size != self._picture.size():
            # matplotlib's 10 points then match the dialog's text.
            dpi = 6 * self.fontMetrics().height() * self.devicePixelRatioF()
            self.figure.set_dpi(dpi)
            self.figure.set_size_inches((size.width() + 0.5) / dpi, (size.height() + 0.5) / dpi)
            pixels, (width, height) = self._sheet.print_to_buffer()
            self._picture = QImage(pixels, width, height, QImage.Format.Format_RGBA8888).copy()
        painter = QPainter(self)
        painter.drawImage(self.rect(), self._picture)
        painter.end()

    def _plot(self, assessments: Sequence[Assessment]) -> None:
        # Ink on paper in any theme: QGIS's dark style sheets leave the palette's text black.
        self.figure.set_facecolor(PAPER)
        axes = self.figure.add_subplot(facecolor=PAPER)
        # The second is thinner, so that the first shows from under it where they agree.
        for assessment, colour, width in zip(assessments, (BLUE, ORANGE), (3.0, 1.6)):
            levels, plan = assessment.levels, plan_title(assessment.plan)
            hazards = [100, *(100 * level.hazard for level in levels), 0]
            covered = assessment.people.share_left(0)
            for name, dashes, shares in (
                (tr("{plan}, with detours"), ":", [x.supplied_with_detours for x in levels]),
                (tr("{plan}, keeping routes"), "-", [x.supplied_on_routes for x in levels]),
            ):
                supplied = [100 * share for share in (covered, *shares)]
                look = {"color": colour, "linewidth": width, "label": name.format(plan=plan)}
                axes.step(hazards, [*supplied, supplied[-1]], dashes, where="post", **look)
        axes.set(xlim=(100, 0), ylim=(-3, 103))
        words = {"color": INK, "fontsize": "small"}
        axes.set_xlabel(tr("Water rises →  Roads fail from a hazard of (%)"), **words)
        axes.set_ylabel(tr("With water (% of all in need)"), **words)
        axes.tick_params(colors=INK, labelsize="small")
        axes.grid(color=INK, alpha=0.12)
        for spine in axes.spines.values():
            spine.set(color=INK, alpha=0.4)
        axes.legend(loc="best", fontsize="small", labelcolor=INK, facecolor=PAPER)

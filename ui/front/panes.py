"""Shares a small screen's room between the chart, the tabs and the card."""

from __future__ import annotations

from qgis.PyQt.QtCore import QEvent, QObject, Qt
from qgis.PyQt.QtGui import QResizeEvent
from qgis.PyQt.QtWidgets import QSplitter, QVBoxLayout, QWidget

from ..widgets.layouts import FullHeightScrollArea
from .card import PlanCard
from .chart_pane import ChartPane
from .tabs import Tabs

#: In lines of text: from this width, the chart stands beside the table.
_WIDE_EM = 51
#: The chart's share of the room at first.
_CHART_SHARE = 0.44
#: What a long card leaves it, with its axes' titles. In less, its names would hide its dots.
_LEAST_CHART_EM = 11


class Panes(QSplitter):
    def __init__(self, chart_pane: ChartPane, tabs: Tabs, card: PlanCard, message: QWidget) -> None:
        super().__init__(Qt.Orientation.Vertical)
        self._chart_pane, self._tabs, self._card, self._message = chart_pane, tabs, card, message
        self._card_room = FullHeightScrollArea(card)
        details = QWidget()
        self._details = QVBoxLayout(details)
        self._details.setContentsMargins(0, 0, 0, 0)
        self._details.setSpacing(4)
        self._details.addWidget(tabs, 1)
        self._details.addWidget(self._card_room)
        self._details.addWidget(message)
        self.setChildrenCollapsible(False)
        self.addWidget(chart_pane)
        self.addWidget(details)
        details.installEventFilter(self)
        tabs.currentChanged.connect(self.show_what_fits)
        self._dragged = False
        self.splitterMoved.connect(self._note_drag)
        self.show_what_fits()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        wide = self.width() >= _WIDE_EM * self.fontMetrics().height()
        orientation = Qt.Orientation.Horizontal if wide else Qt.Orientation.Vertical
        if orientation != self.orientation():
            self.setOrientation(orientation)
            self._dragged = False
        if not self._dragged:
            self._share_anew()
        self._show_card_whole()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.LayoutRequest:
            self._show_card_whole()
        return False

    def _note_drag(self) -> None:
        self._dragged = True

    def show_what_fits(self) -> None:
        """The data report is to be read whole, not through a slit of five lines."""
        plans_shown = self._tabs.currentWidget() is not self._tabs.report
        self._chart_pane.setVisible(plans_shown and self._chart_pane.worth_showing)
        self._card_room.setVisible(plans_shown)

    def _show_card_whole(self) -> None:
        """The chart yields, but does not grow back: its dots would move from plan to plan."""
        chart_px, details_px = self.sizes()
        if self._dragged or self.orientation() != Qt.Orientation.Vertical or not chart_px:
            return
        # Measured as if it had a scroll bar, or a bar that is showing would never go away.
        width_px = self.width() - self._card_room.verticalScrollBar().sizeHint().width()
        card_px = self._card.heightForWidth(width_px) + self._details.spacing()
        if self._message.isVisible():
            card_px += self._message.minimumHeight() + self._details.spacing()
        lacking_px = self._tabs.minimumSizeHint().height() + card_px - details_px
        spare_px = chart_px - _LEAST_CHART_EM * self.fontMetrics().height()
        if (moved_px := min(lacking_px, spare_px)) > 0:
            self.setSizes([chart_px - moved_px, details_px + moved_px])

    def _share_anew(self) -> None:
        # Too large to be taken as pixels.
        self.setSizes([round(10_000 * share) for share in (_CHART_SHARE, 1 - _CHART_SHARE)])

"""Shows the manual that ships in the plugin's folder, with no browser and no network."""

from __future__ import annotations

import re
from collections.abc import Iterator
from pathlib import Path

from qgis.PyQt.QtCore import Qt, QUrl
from qgis.PyQt.QtGui import (
    QDesktopServices,
    QImage,
    QResizeEvent,
    QTextBlock,
    QTextCursor,
    QTextDocument,
    QTextTable,
)
from qgis.PyQt.QtWidgets import QDialog, QGridLayout, QListWidget, QTextBrowser, QWidget

from ...core.util.text import tr
from .. import translation
from ..qt import RESOURCES
from ..widgets.labels import hint_label

_MARGIN_PX = 16
_FIRST_PAGE = "walkthrough.md"


class HelpDialog(QDialog):
    def __init__(self, parent: QWidget | None, root: Path = RESOURCES.parent) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Relief Tours help"))
        self.pages = _pages(root)
        self.contents = QListWidget()
        self.contents.setSpacing(2)
        self.contents.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.contents.addItems([_title(page) for page in self.pages])
        self.view = PageView()
        layout = QGridLayout(self)
        self.contents.setFixedWidth(min(self.contents.sizeHintForColumn(0) + 2 * _MARGIN_PX, 280))
        layout.addWidget(self.contents, 0, 0)
        layout.addWidget(self.view, 0, 1)
        if notice := translation.notice():
            layout.addWidget(hint_label(notice), 1, 0, 1, 2)
        self.resize(980, 620)

        self.contents.currentRowChanged.connect(self._open_row)
        self.view.anchorClicked.connect(self.follow)
        if self.pages:
            # The README opens with commands for developers.
            names = [page.name for page in self.pages]
            self.contents.setCurrentRow(names.index(_FIRST_PAGE) if _FIRST_PAGE in names else 0)
        else:
            self.view.setPlainText(tr("The manual is missing. Install the plugin again."))

    def follow(self, link: QUrl) -> None:
        if link.scheme() in ("http", "https"):
            QDesktopServices.openUrl(link)
            return
        here = self.pages[self.contents.currentRow()]
        target = (here.parent / link.path()).resolve() if link.path() else here
        if target in self.pages:
            self.contents.setCurrentRow(self.pages.index(target))
            self.view.go_to_heading(link.fragment())
        elif target.exists():
            QDesktopServices.openUrl(QUrl.fromLocalFile(str(target)))

    def _open_row(self, row: int) -> None:
        if row >= 0:
            self.view.open_page(self.pages[row])


class PageView(QTextBrowser):
    """One Markdown page, its pictures no wider than the window."""

    def __init__(self) -> None:
        super().__init__()
        self.setOpenLinks(False)
        self._pictures: list[tuple[int, QImage]] = []

    def open_page(self, page: Path) -> None:
        self._pictures = []
        text = page.read_text(encoding="utf-8")
        if not hasattr(self, "setMarkdown"):  # before Qt 5.14
            self.setPlainText(text)
            return
        self.setMarkdown(text)
        self.document().setDocumentMargin(_MARGIN_PX)
        self._give_air()
        self._pictures = [
            (position, QImage(str(page.parent / name))) for position, name in self._picture_names()
        ]
        self._fit_pictures()

    def go_to_heading(self, slug: str) -> None:
        """Qt's Markdown makes no anchors, so find the heading by its words."""
        for block in self._blocks():
            if block.blockFormat().headingLevel() and _slug(block.text()) == slug:
                top = self.document().documentLayout().blockBoundingRect(block).top()
                self.setTextCursor(QTextCursor(block))
                self.verticalScrollBar().setValue(round(top))
                return

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        if event.size().width() != event.oldSize().width():
            self._fit_pictures()

    def _blocks(self) -> Iterator[QTextBlock]:
        block = self.document().begin()
        while block.isValid():
            yield block
            block = block.next()

    def _give_air(self) -> None:
        line_px = self.fontMetrics().height()
        for block in self._blocks():
            style = block.blockFormat()
            if style.headingLevel() and block.position():
                style.setTopMargin(line_px)
            if style.headingLevel():
                style.setBottomMargin(line_px / 3)
            style.setNonBreakableLines(False)
            QTextCursor(block).setBlockFormat(style)
        for frame in self.document().rootFrame().childFrames():
            if isinstance(frame, QTextTable):
                style = frame.format()
                style.setCellPadding(4)
                style.setCellSpacing(0)
                style.setBorderCollapse(True)
                style.setBorder(1)
                style.setTopMargin(line_px / 2)
                style.setBottomMargin(line_px / 2)
                frame.setFormat(style)

    def _picture_names(self) -> Iterator[tuple[int, str]]:
        for block in self._blocks():
            pieces = block.begin()
            while not pieces.atEnd():
                piece = pieces.fragment()
                if piece.charFormat().isImageFormat():
                    yield piece.position(), piece.charFormat().toImageFormat().name()
                pieces += 1

    def _fit_pictures(self) -> None:
        # Scaled here, as Qt's own scaling makes the text of a screenshot unreadable.
        room_px = max(50, self.viewport().width() - 2 * _MARGIN_PX - 2)
        for position, picture in self._pictures:
            if picture.isNull():
                continue
            width_px = min(room_px, picture.width())
            scaled = picture.scaledToWidth(
                round(width_px * self.devicePixelRatioF()),
                Qt.TransformationMode.SmoothTransformation,
            )
            cursor = QTextCursor(self.document())
            cursor.setPosition(position)
            cursor.setPosition(position + 1, QTextCursor.MoveMode.KeepAnchor)
            style = cursor.charFormat().toImageFormat()
            kind = QTextDocument.ResourceType.ImageResource
            self.document().addResource(kind, QUrl(style.name()), scaled)
            style.setWidth(width_px)
            style.setHeight(width_px * picture.height() / picture.width())
            cursor.setCharFormat(style)


def _pages(root: Path) -> list[Path]:
    """The README, then the other pages in the order in which it mentions them."""
    readme = root / "README.md"
    text = readme.read_text(encoding="utf-8") if readme.exists() else ""

    def mention(page: Path) -> tuple[int, str]:
        place = text.rfind(f"docs/{page.name}")
        return (place if place >= 0 else len(text), page.name)

    pages = [readme, *sorted(root.glob("docs/*.md"), key=mention)]
    return [page.resolve() for page in pages if page.exists()]


def _title(page: Path) -> str:
    heading = re.search(r"^# (.+)", page.read_text(encoding="utf-8"), re.MULTILINE)
    return heading[1] if heading else page.stem


def _slug(heading: str) -> str:
    return re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-")

"""Writes a workbook. GDAL's driver types whole columns, which leaves no place for HXL tags."""

from __future__ import annotations

import datetime
import html
import re
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any
from zipfile import ZIP_DEFLATED, ZipFile

from ...core.util.progress import Progress
from .lettering import printable

_SCHEMAS = "http://schemas.openxmlformats.org"
_MAIN = f'xmlns="{_SCHEMAS}/spreadsheetml/2006/main"'
_RELATIONS = f"{_SCHEMAS}/officeDocument/2006/relationships"
_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.{}+xml"
_BOLD, _CLOCK = 1, 2
#: Cell formats: plain, bold, and a time of day.
_STYLES = f"""<styleSheet {_MAIN}><numFmts count="1"><numFmt numFmtId="164" formatCode="hh:mm"/>
</numFmts><fonts count="2"><font><sz val="11"/><name val="Calibri"/></font>
<font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
<fills count="2"><fill><patternFill patternType="none"/></fill>
<fill><patternFill patternType="gray125"/></fill></fills><borders count="1"><border/></borders>
<cellStyleXfs count="1"><xf/></cellStyleXfs><cellXfs count="3"><xf numFmtId="0"/>
<xf numFmtId="0" fontId="1" applyFont="1"/><xf numFmtId="164" applyNumberFormat="1"/></cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>"""
_FROZEN_HEADING = """<sheetViews><sheetView workbookViewId="0">
<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>
</sheetView></sheetViews>"""
_WIDEST_COLUMN, _LONGEST_NAME, _LONGEST_TEXT = 70, 31, 32_767


def write_xlsx(
    path: Path, sheets: Mapping[str, Sequence[Sequence[Any]]], progress: Progress
) -> None:
    """Rows of up to 26 cells, the headings first. Text is typed as such, and is never a formula."""
    strings: dict[str, int] = {}
    parts = {
        f"worksheets/sheet{number}.xml": ("worksheet", _worksheet(rows, strings, progress))
        for number, rows in enumerate(sheets.values(), 1)
    }
    texts = "".join(f'<si><t xml:space="preserve">{_escaped(text)}</t></si>' for text in strings)
    parts["sharedStrings.xml"] = ("sharedStrings", f"<sst {_MAIN}>{texts}</sst>")
    parts["styles.xml"] = ("styles", _STYLES)
    tabs = "".join(
        f'<sheet name="{_tab_name(name)}" sheetId="{number}" r:id="rId{number}"/>'
        for number, name in enumerate(sheets, 1)
    )
    book = f'<workbook {_MAIN} xmlns:r="{_RELATIONS}"><sheets>{tabs}</sheets></workbook>'
    kinds = {name: kind for name, (kind, _) in parts.items()}
    files = {
        "[Content_Types].xml": _content_types({"workbook.xml": "sheet.main", **kinds}),
        "_rels/.rels": _relationships({"xl/workbook.xml": "officeDocument"}),
        "xl/workbook.xml": book,
        "xl/_rels/workbook.xml.rels": _relationships(kinds),
        **{f"xl/{name}": xml for name, (_, xml) in parts.items()},
    }
    with ZipFile(path, "w", ZIP_DEFLATED) as archive:
        for name, xml in files.items():
            archive.writestr(name, f'<?xml version="1.0" encoding="UTF-8"?>\n{xml}')


def _worksheet(rows: Sequence[Sequence[Any]], strings: dict[str, int], progress: Progress) -> str:
    widths = (min(_WIDEST_COLUMN, 2 + max(len(str(v)) for v in column)) for column in zip(*rows))
    columns = "".join(
        f'<col min="{number}" max="{number}" width="{width}" customWidth="1"/>'
        for number, width in enumerate(widths, 1)
    )
    lines = []
    for number, row in enumerate(rows, 1):
        if number % 2000 == 0:
            progress.tick()
        cells = (
            _cell(f"{chr(ord('A') + column)}{number}", value, strings, number == 1)
            for column, value in enumerate(row)
            if value is not None and value != ""
        )
        lines.append(f'<row r="{number}">{"".join(cells)}</row>')
    data = f"<sheetData>{''.join(lines)}</sheetData>"
    return f"<worksheet {_MAIN}>{_FROZEN_HEADING}<cols>{columns}</cols>{data}</worksheet>"


def _cell(place: str, value: Any, strings: dict[str, int], bold: bool) -> str:
    if isinstance(value, str):
        kind, number = f't="s" s="{_BOLD * bold}"', strings.setdefault(value, len(strings))
        return f'<c r="{place}" {kind}><v>{number}</v></c>'
    if isinstance(value, datetime.time):
        days = (60 * value.hour + value.minute) / 1440
        return f'<c r="{place}" s="{_CLOCK}"><v>{days}</v></c>'
    return f'<c r="{place}"><v>{value}</v></c>' if value == value else ""


def _escaped(text: str) -> str:
    """Spreadsheet programs read _x0041_ as the letter A."""
    return re.sub(r"_(?=x[0-9A-Fa-f]{4}_)", "_x005F_", html.escape(printable(text[:_LONGEST_TEXT])))


def _tab_name(name: str) -> str:
    return _escaped(re.sub(r"[\[\]:*?/\\]", " ", name)[:_LONGEST_NAME])


def _content_types(kinds: Mapping[str, str]) -> str:
    relations = "application/vnd.openxmlformats-package.relationships+xml"
    parts = "".join(
        f'<Override PartName="/xl/{name}" ContentType="{_TYPE.format(kind)}"/>'
        for name, kind in kinds.items()
    )
    defaults = f'<Default Extension="rels" ContentType="{relations}"/>'
    return f'<Types xmlns="{_SCHEMAS}/package/2006/content-types">{defaults}{parts}</Types>'


def _relationships(kinds: Mapping[str, str]) -> str:
    links = "".join(
        f'<Relationship Id="rId{number}" Type="{_RELATIONS}/{kind}" Target="{name}"/>'
        for number, (name, kind) in enumerate(kinds.items(), 1)
    )
    return f'<Relationships xmlns="{_SCHEMAS}/package/2006/relationships">{links}</Relationships>'

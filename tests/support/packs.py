"""Makes field packs, and reads them back as other programs would."""

import re
import subprocess
import unicodedata
import zipfile
from contextlib import nullcontext
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
from osgeo import gdal, gdal_array
from qgis.core import QgsRasterLayer

from relief_tours.core.util.progress import Progress
from relief_tours.ui.printing.options import Options
from relief_tours.ui.printing.pack import make_pack


def pack_of(result, number, folder, background=(), progress=None, **options):
    plan, source = result.plan(number), Path("flood.gpkg")
    progress = progress or Progress()
    return make_pack(result, plan, source, folder, Options(**options), background, progress)


def pdf_pages(path):
    """Each page's text, with single spaces, and with ligatures and joined letters undone."""
    text = subprocess.check_output(["pdftotext", "-raw", "-enc", "UTF-8", path, "-"]).decode()
    text = re.sub("[\u200e\u202a-\u202e]", "", unicodedata.normalize("NFKC", text))
    return [" ".join(page.split()) for page in text.split("\f")[:-1]]


def sheets_of(pages, title):
    """The text of all the pages with this title in their footer."""
    return " ".join(page for page in pages if f"– {title}, sheet" in page)


def xml_of(data):
    root = ElementTree.fromstring(data)
    for element in root.iter():
        element.tag = element.tag.rpartition("}")[2]
    return root


def sheets(path):
    """Rows by heading. A cell is text or a number as the file itself says, and never a formula."""
    with zipfile.ZipFile(path) as book:
        strings = ["".join(s.itertext()).strip() for s in xml_of(book.read("xl/sharedStrings.xml"))]
        found = {}
        for number, sheet in enumerate(xml_of(book.read("xl/workbook.xml")).iter("sheet"), 1):
            root = xml_of(book.read(f"xl/worksheets/sheet{number}.xml"))
            assert root.find(".//f") is None
            head, *rows = (dict(_cell(c, strings) for c in row) for row in root.iter("row"))
            found[sheet.get("name")] = [{head[k]: v for k, v in row.items()} for row in rows]
    return found


def _cell(cell, strings):
    value = cell.findtext("v")
    return cell.get("r")[0], strings[int(value)] if cell.get("t") == "s" else float(value)


def contents(folder):
    return {f.relative_to(folder): f.read_bytes() for f in folder.rglob("*") if f.is_file()}


def imagery(path, west=29.9, north=0.1, pixels=400, degrees=0.25):
    """Dark noise, by default round `fork()`."""
    noise = np.random.default_rng(1).integers(0, 60, (3, pixels, pixels), np.uint8)
    bounds = [west, north, west + degrees, north - degrees]
    with getattr(gdal, "ExceptionMgr", nullcontext)():
        gdal.Translate(
            str(path), gdal_array.OpenArray(noise), outputBounds=bounds, outputSRS="EPSG:4326"
        )
    return QgsRasterLayer(str(path), "Satellite")

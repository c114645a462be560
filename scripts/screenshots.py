"""Makes the manual's pictures, in the QGIS desktop on a virtual screen of 1366 x 768.

Needs Debian's xvfb, xauth, openbox and poppler-utils.
"""

from __future__ import annotations

import argparse
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from PIL import Image

from relief_tours.scripts.demo import SCRIPTS, run_desktop

_TOOLS = ("qgis", "xvfb-run", "openbox", "pdftoppm", "pdftotext")
_SCREEN = ("xvfb-run", "--auto-servernum", "--server-args=-screen 0 1366x768x24")
# Without a window manager, dialogs have no title bar and nothing can be maximised.
_WITH_WINDOW_MANAGER = ("sh", "-c", 'openbox & exec "$@"', "sh")
_PAGE_DPI = 80
_GAP_PX = 12


def photograph(scratch: Path) -> str:
    """Leaves the screen's pictures and a field pack in `scratch`. Returns what went wrong."""
    # QGIS would mark every layer as temporary if `scratch` lay in its folder for such files.
    (scratch / "tmp").mkdir()
    qgis = ["env", "QT_QPA_PLATFORM=xcb", f"TMPDIR={scratch / 'tmp'}", "qgis"]
    run_desktop([*_SCREEN, *_WITH_WINDOW_MANAGER, *qgis], "screenshots_desktop.py", scratch)
    outcome = scratch / "outcome.txt"
    return outcome.read_text() if outcome.exists() else "QGIS ended early.\n"


def pack_pages(pdf: Path) -> Image.Image:
    """The overview, the first truck's day and its first trip."""
    text = subprocess.check_output(["pdftotext", pdf, "-"], text=True)
    texts = list(enumerate(text.split("\f"), 1))
    truck = next(n for n, page in texts if "Truck 1, sheet 1" in page)
    trip = next(n for n, page in texts if n > truck and "Chlorine" in page)
    pages = [_page(pdf, number) for number in (1, truck, trip)]
    width, height = pages[0].width + _GAP_PX, pages[0].height + _GAP_PX
    spread = Image.new("RGB", (width * len(pages) + _GAP_PX, height + _GAP_PX), "gray")
    for place, page in enumerate(pages):
        spread.paste(page, (_GAP_PX + place * width, _GAP_PX))
    return spread


def _page(pdf: Path, number: int) -> Image.Image:
    stem = pdf.with_name(f"page-{number}")
    options = ["-png", "-singlefile", "-r", str(_PAGE_DPI), "-f", str(number)]
    subprocess.run(["pdftoppm", *options, pdf, stem], check=True)
    return Image.open(stem.with_suffix(".png"))


def save_small(picture: Image.Image, path: Path) -> None:
    """In 256 colours, which takes a third of the bytes."""
    palette = picture.convert("RGB").quantize(method=Image.Quantize.MAXCOVERAGE, kmeans=2)
    palette.save(path, optimize=True)
    print(f"{path.name}: {path.stat().st_size // 1000} kB")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--out", type=Path, default=SCRIPTS.parent / "docs" / "images")
    out = parser.parse_args().out
    missing = [tool for tool in _TOOLS if not shutil.which(tool)]
    if missing:
        parser.exit(1, f"Not installed: {', '.join(missing)}.\n{parser.description}")

    with tempfile.TemporaryDirectory() as folder:
        scratch = Path(folder)
        failure = photograph(scratch)
        if failure:
            parser.exit(1, failure)
        out.mkdir(parents=True, exist_ok=True)
        for shot in sorted(scratch.glob("*.png")):
            save_small(Image.open(shot), out / shot.name)
        save_small(pack_pages(scratch / "pack" / "field-pack.pdf"), out / "pack.png")
    return 0


if __name__ == "__main__":
    sys.exit(main())

import os
import subprocess
import sys
from pathlib import Path

from qgis.PyQt.QtGui import QImage

from relief_tours.core.reporting.headline import first_line
from relief_tours.core.reporting.highlights import suggested
from relief_tours.ui.results.files.geopackage import read_result
from relief_tours.ui.results.styles.symbols import truck_colour

DEMO = Path(__file__).parents[2] / "scripts" / "demo.py"


def test_without_a_display_it_leaves_plans_a_map_and_a_table(qapp, tmp_path):
    environment = {**os.environ, "QT_QPA_PLATFORM": "offscreen"}
    command = [sys.executable, DEMO, "--out", tmp_path, "--seconds", "0.5"]
    done = subprocess.run(command, env=environment, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr

    result = read_result(tmp_path / "coquimbo.gpkg")
    plan = suggested(result)
    assert " ".join(first_line(result, plan).split()) in " ".join(done.stdout.split())
    (row,) = [line.split() for line in done.stdout.splitlines() if "Suggested" in line]
    assert row[0] == str(plan.number) and str(len(plan.tanks)) in row
    image = QImage(str(tmp_path / "coquimbo.png"))
    left_of_legend = range(0, image.width() * 2 // 3, 2)
    colours = {image.pixel(x, y) for x in left_of_legend for y in range(0, image.height(), 2)}
    assert truck_colour(1) in {f"#{colour & 0xFFFFFF:06x}" for colour in colours}

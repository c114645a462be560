"""The demo without a display: a result file, a map of the suggested plan, and a table of plans."""

from __future__ import annotations

import sys
import textwrap
from dataclasses import replace
from pathlib import Path

from qgis.core import (
    QgsApplication,
    QgsLayerTree,
    QgsLayoutExporter,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutSize,
    QgsLegendStyle,
    QgsMapLayer,
    QgsPrintLayout,
    QgsProject,
)
from qgis.PyQt.QtCore import QRectF, QSize

from ..core.model.result import Result
from ..core.reporting.figures import ending_text, highlight_labels, key_figures, plan_title
from ..core.reporting.headline import first_line
from ..core.reporting.highlights import suggested
from ..core.util.errors import InputError
from ..core.util.progress import Progress
from ..ui.layers.input_snapshot import InputSnapshot
from ..ui.planning import run_plan
from ..ui.qt import detach_legend
from ..ui.results.files.output import atomic_write
from ..ui.results.maps.plan_layers import plan_extent, plan_layers
from ..ui.samples import SAMPLES, open_sample

_FIGURES = ("supplied", "expected", "ration", "mean_walk", "driving", "tanks", "trucks")
_LINE_LETTERS = 100
_MAP_MM = (210, 260)
_LEGEND_MM = 130


def run(out: Path, seconds: float | None) -> int:
    application = QgsApplication([], False)
    application.initQgis()
    try:
        _plan(QgsProject.instance(), out, seconds)
    except InputError as refusal:
        print(refusal, file=sys.stderr)
        return 1
    finally:
        QgsProject.instance().clear()
        application.exitQgis()
    return 0


def _plan(project: QgsProject, out: Path, seconds: float | None) -> None:
    sample, stages = SAMPLES[0], set()
    print(sample.summary, end="\n\n")

    def announce(stage: str, done: float) -> None:
        if stage and stage not in stages:
            stages.add(stage)
            print(f"{stage}…", flush=True)

    inputs, settings = open_sample(sample, project)
    settings = replace(settings, time_limit_s=seconds or settings.time_limit_s)
    file, picture = out / f"{sample.key}.gpkg", out / f"{sample.key}.png"
    result = run_plan(
        InputSnapshot.from_inputs(inputs, project), settings, file, Progress(announce)
    )
    _draw(project, result, project.mapLayer(inputs.roads), picture)
    print(f"\n{textwrap.fill(first_line(result, suggested(result)), _LINE_LETTERS)}")
    print(f"\n{_table(result)}\n\n{ending_text(result)}")
    print(f"All {len(result.plans)} plans: {file}\nMap of the suggested plan: {picture}")


def _table(result: Result) -> str:
    figures = [key_figures(result)[key] for key in _FIGURES]
    rows = [["Plan", *(figure.short for figure in figures), ""]]
    rows += [
        [str(number), *(figure.text(result.plan(number)) for figure in figures), labels]
        for number, labels in highlight_labels(result).items()
    ]
    widths = [max(map(len, column)) for column in zip(*rows)]
    return "\n".join(
        "  ".join([*map(str.rjust, row[:-1], widths), row[-1]]).rstrip() for row in rows
    )


def _draw(project: QgsProject, result: Result, roads: QgsMapLayer, picture: Path) -> None:
    plan = suggested(result)
    layers = project.addMapLayers(plan_layers(result, plan), False)
    roads.setOpacity(0.35)
    layout = QgsPrintLayout(project)
    layout.initializeDefaults()
    width, height = _MAP_MM
    layout.pageCollection().page(0).setPageSize(QgsLayoutSize(width + _LEGEND_MM, height))

    view = QgsLayoutItemMap(layout)
    layout.addLayoutItem(view)
    view.attemptSetSceneRect(QRectF(0, 0, width, height))
    view.setCrs(roads.crs())
    view.setLayers([*layers, roads])
    view.zoomToExtent(plan_extent(result, plan, roads.crs()))

    legend = QgsLayoutItemLegend(layout)
    layout.addLayoutItem(legend)
    legend.setLinkedMap(view)
    legend.setTitle(f"{plan_title(plan)} (suggested)")
    legend.setStyleMargin(QgsLegendStyle.Style.SymbolLabel, QgsLegendStyle.Side.Left, 4)
    detach_legend(legend)
    tree: QgsLayerTree = legend.model().rootGroup()
    tree.removeAllChildren()
    for layer in (*layers, roads):
        tree.addLayer(layer)
    legend.attemptSetSceneRect(QRectF(width, 4, _LEGEND_MM, height - 8))

    credits = QgsLayoutItemLabel(layout)
    layout.addLayoutItem(credits)
    credits.setText(" ".join(result.credits))
    credits.attemptSetSceneRect(QRectF(width + 2, height - 50, _LEGEND_MM - 6, 48))

    image = QgsLayoutExporter(layout).renderPageToImage(0, QSize(), 130)
    with atomic_write(picture) as draft:
        if not image.save(str(draft)):
            raise OSError("the map could not be saved")

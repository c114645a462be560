"""The study's chart: each measure's plans, over those of all the others."""

from __future__ import annotations

import io
import textwrap

import numpy as np
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure

from ...core.planning.study import Study
from ...core.util.text import tr

_COLUMNS = 3


def chart_png(study: Study) -> bytes:
    figure = Figure(figsize=(9, 7.8), dpi=110, constrained_layout=True)
    FigureCanvasAgg(figure)
    grid = figure.subplots(3, _COLUMNS, sharex=True, sharey=True).ravel()
    hazard, access, drive_h = np.vstack([run.front for run in study.runs]).T
    shades = {"cmap": "viridis", "vmin": access.min(), "vmax": access.max() + 1e-9}
    for number, (axes, run) in enumerate(zip(grid, study.runs), 1):
        axes.scatter(drive_h, 100 * hazard, s=6, color="#d5d5d5", linewidths=0)
        own = axes.scatter(
            run.front[:, 2], 100 * run.front[:, 0], s=18, c=run.front[:, 1], **shades
        )
        axes.set_title(textwrap.fill(f"{number}. {run.title}", 28), fontsize=9)
        axes.tick_params(labelsize=8, labelbottom=True)
        for side in ("top", "right"):
            axes.spines[side].set_visible(False)
    for axes in grid[::_COLUMNS]:
        axes.set_ylabel(tr("Worst hazard met (%)"), fontsize=9)
    for axes in grid[len(study.runs) - _COLUMNS : len(study.runs)]:
        axes.set_xlabel(tr("Driving (h)"), fontsize=9)
    spare = grid[-1]
    spare.set_axis_off()
    key = figure.colorbar(
        own, cax=spare.inset_axes([0.1, 0.6, 0.8, 0.07]), orientation="horizontal"
    )
    key.set_ticks([shades["vmin"], shades["vmax"]])
    key.set_ticklabels([tr("short walks"), tr("long walks")])
    key.ax.tick_params(labelsize=8)
    hint = tr("Each dot is a plan. Lower left is better. Grey dots are the other measures' plans.")
    spare.text(
        0.5,
        0.4,
        textwrap.fill(hint, 30),
        ha="center",
        va="top",
        fontsize=8,
        transform=spare.transAxes,
    )
    png = io.BytesIO()
    figure.savefig(png, format="png")
    return png.getvalue()

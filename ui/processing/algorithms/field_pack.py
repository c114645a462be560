"""Writes one plan of a saved result as a folder for the field."""

from __future__ import annotations

from contextlib import suppress
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputFile,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFolderDestination,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterString,
)

from ....core.util.progress import Progress
from ....core.util.text import tr, translatable
from ...printing.options import DEFAULT_START, Options, Paper
from ..base import Algorithm, Parameters
from ..saved_plan import add_saved_plan, read_saved_plan, result_path


class FieldPack(Algorithm):
    ID = "fieldpack"
    TITLE = translatable("Make a field pack")
    HELP = translatable(
        "Writes one plan of a result to a folder that needs neither the network nor this plugin: "
        "a PDF with a sheet for each truck, GPX and KML files, the schedule as a spreadsheet, and "
        "a project for QGIS and QField."
    )

    def flags(self) -> Any:
        # Layouts, and the project's layers that they draw, belong to the main thread.
        return super().flags() | QgsProcessingAlgorithm.Flag.FlagNoThreading

    def initAlgorithm(self, configuration: Any = None) -> None:
        add_saved_plan(self)
        papers = [paper.label for paper in Paper]
        self.add(QgsProcessingParameterEnum("PAPER", tr("Paper"), papers, defaultValue=0))
        self.add(
            QgsProcessingParameterString("START_TIME", tr("Loading starts at"), DEFAULT_START),
            tr("On a 24-hour clock, such as 07:30."),
        )
        any_layer = QgsProcessing.SourceType.TypeMapLayer
        self.add(
            QgsProcessingParameterMultipleLayers(
                "BACKGROUND", tr("Background"), any_layer, optional=True
            ),
            tr("From the top down. Empty takes the project's visible layers, other than points."),
        )
        self.add(
            QgsProcessingParameterBoolean(
                "CLIP_IMAGERY", tr("Copy the imagery into the offline project"), False
            ),
            tr("The background's local rasters, clipped to the plan's area."),
        )
        self.add(
            QgsProcessingParameterFolderDestination("OUTPUT", tr("Folder")),
            tr("A new or empty folder, or that of an earlier pack, which is replaced."),
        )
        self.add(
            QgsProcessingParameterString("PHONE", tr("Dispatcher's telephone"), optional=True),
            tr("Empty leaves a box to fill in by hand"),
        )
        self.addOutput(QgsProcessingOutputFile("PDF", tr("PDF")))

    def work(
        self,
        parameters: Parameters,
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
        progress: Progress,
    ) -> Parameters:
        from ....core.reporting.figures import plan_title
        from ...printing import wording
        from ...printing.background import visible_background
        from ...printing.pack import PDF, make_pack

        path = result_path(self, parameters, context)
        result, plan = read_saved_plan(self, parameters, context, progress.part(0, 0.03))
        feedback.pushInfo(plan_title(plan))
        options = Options(
            list(Paper)[self.parameterAsEnum(parameters, "PAPER", context)],
            self.parameterAsString(parameters, "START_TIME", context),
            self.parameterAsBoolean(parameters, "CLIP_IMAGERY", context),
            self.parameterAsString(parameters, "PHONE", context),
        )
        background = self.parameterAsLayerList(parameters, "BACKGROUND", context)
        background = background or visible_background(context.project())
        folder = Path(self.parameterAsString(parameters, "OUTPUT", context)).absolute()
        with suppress(OSError):  # make_pack says what is wrong with the folder
            folder.parent.mkdir(parents=True, exist_ok=True)
        pack = make_pack(result, plan, path, folder, options, background, progress.part(0.03, 1))
        for text in (*wording.alerts(pack.booklet.briefing), *pack.remarks):
            feedback.pushWarning(text)
        return {"OUTPUT": str(pack.folder), "PDF": str(pack.folder / PDF)}

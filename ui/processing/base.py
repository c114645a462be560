"""What all our algorithms share: names, progress, and errors without tracebacks."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterFeatureSource,
)
from qgis.PyQt.QtGui import QIcon

from ...core.util.errors import Cancelled
from ...core.util.progress import Progress
from ...core.util.text import tr
from .. import libraries
from ..layers.text_files import open_text_file, why_unopened
from ..qt import icon
from ..tasks import explain

Parameters = dict[str, Any]


class Algorithm(QgsProcessingAlgorithm):
    """Modules of algorithms load with QGIS, so they import numpy and the like only to work."""

    ID = ""
    TITLE = ""
    HELP = ""
    #: `work` may leave a step for the thread that the algorithm was started on.
    afterwards: Callable[[QgsProcessingContext], object] | None = None

    def gather(self, parameters: Parameters, context: QgsProcessingContext) -> None:
        """On the main thread: take what `work` needs from layers and the project."""

    def work(
        self,
        parameters: Parameters,
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
        progress: Progress,
    ) -> Parameters:
        """Perhaps on another thread. Raises InputError for anything that the user can mend."""
        raise NotImplementedError

    def add(
        self, parameter: QgsProcessingParameterDefinition, help: str = "", advanced: bool = False
    ) -> None:
        parameter.setHelp(help)
        if advanced:
            flag = QgsProcessingParameterDefinition.Flag.FlagAdvanced
            parameter.setFlags(parameter.flags() | flag)
        self.addParameter(parameter)

    def name(self) -> str:
        return self.ID

    def displayName(self) -> str:
        return tr(self.TITLE)

    def shortHelpString(self) -> str:
        return tr(self.HELP)

    def icon(self) -> QIcon:
        return icon("relief_tours")

    def createInstance(self) -> Algorithm:
        return type(self)()

    def checkParameterValues(
        self, parameters: Parameters, context: QgsProcessingContext
    ) -> tuple[bool, str]:
        """QGIS refuses a CSV file with a title or in UTF-16, which we can read."""
        accepted, reason = super().checkParameterValues(parameters, context)
        if accepted:
            return accepted, reason
        paths = {
            name: value
            for name, value in parameters.items()
            if isinstance(self.parameterDefinition(name), QgsProcessingParameterFeatureSource)
            and isinstance(value, str)
        }
        opened = {name: open_text_file(path) for name, path in paths.items()}
        opened = {name: layer for name, layer in opened.items() if layer is not None}
        accepted, reason = super().checkParameterValues({**parameters, **opened}, context)
        causes = [] if accepted else filter(None, map(why_unopened, paths.values()))
        return accepted, " ".join([reason, *causes])

    def prepareAlgorithm(
        self, parameters: Parameters, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> bool:
        # Raised later: QGIS swallows the message of an exception from here, or adds a traceback.
        self._refusal = ""
        try:
            libraries.require()
            self.gather(parameters, context)
        except Exception as error:
            self._refusal = _message(error)
        return True

    def processAlgorithm(
        self, parameters: Parameters, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> Parameters:
        if not self._refusal:
            try:
                return self.work(parameters, context, feedback, _progress(feedback))
            except Cancelled:
                return {}
            except Exception as error:
                self._refusal = _message(error)
        raise QgsProcessingException(self._refusal)

    def postProcessAlgorithm(
        self, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> Parameters:
        step, self.afterwards = self.afterwards, None
        try:
            if step:
                step(context)
        except Exception as error:  # the output is saved, so the run has not failed
            feedback.pushWarning(explain(error))
        return {}


def _message(error: Exception) -> str:
    return str(error) if isinstance(error, QgsProcessingException) else explain(error)


def _progress(feedback: QgsProcessingFeedback) -> Progress:
    announced = [""]

    def report(stage: str, done: float) -> None:
        if stage != announced[0]:
            announced[0] = stage
            feedback.setProgressText(stage)
        feedback.setProgress(100 * done)

    return Progress(report, feedback.isCanceled)

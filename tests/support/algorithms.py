"""Runs a Processing algorithm as QGIS does."""

from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback, QgsProject


class Feedback(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.said = []

    def pushInfo(self, text):
        self.said.append(text)

    def pushWarning(self, text):
        self.said.append(text)


def run_algorithm(name, parameters, feedback=None, context=None):
    """The outputs. A refusal raises QgsProcessingException."""
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"relieftours:{name}")
    if context is None:
        context = QgsProcessingContext()
        context.setProject(QgsProject.instance())
    outputs, succeeded = algorithm.run(parameters, context, feedback or Feedback(), {}, False)
    assert succeeded
    return outputs

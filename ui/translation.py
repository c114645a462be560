"""Plugs Qt's translation into `core.text`."""

from __future__ import annotations

from pathlib import Path

from qgis.PyQt.QtCore import QCoreApplication, QTranslator

from ..core.util.text import tr, translatable, use_translator
from .qt import RESOURCES

CONTEXT = "ReliefTours"
_NOTICE = translatable(
    "Translated from English by a language model, and not reviewed by a native speaker."
)


def install(locale: str, folder: Path = RESOURCES / "i18n") -> QTranslator:
    """Speak the language of a locale such as "es" or "fr_CA", or else English."""
    translator = QTranslator()
    # Qt itself drops the country from the name until a file is found.
    if translator.load(f"relief_tours_{locale.replace('-', '_')}", str(folder)):
        QCoreApplication.installTranslator(translator)
    use_translator(lambda text: QCoreApplication.translate(CONTEXT, text))
    return translator


def notice() -> str:
    """What readers of a translation should know about it. Empty in English."""
    return "" if tr(_NOTICE) == _NOTICE else tr(_NOTICE)


def remove(translator: QTranslator) -> None:
    use_translator(str)
    QCoreApplication.removeTranslator(translator)

"""Brings resources/i18n up to date: .ts files from the source's literals, and .qm files from them.

Qt's own extractor does not know our `tr` and `translatable`. Edit the .ts files in Qt Linguist.
"""

from __future__ import annotations

import ast
import shutil
import subprocess
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parent.parent
FOLDER = ROOT / "resources" / "i18n"
CONTEXT = "ReliefTours"
_MARKERS = ("tr", "translatable")
_HEAD = (
    '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n'
    "<!-- Model-translated. No native speaker has reviewed it. -->\n"
)
# Debian's /usr/bin/lrelease is only a chooser, which fails unless a default Qt is set.
_LRELEASE = shutil.which("lrelease", path="/usr/lib/qt5/bin") or "lrelease"


def literals() -> dict[str, str]:
    """Every text to translate, with the first file that uses it."""
    found: dict[str, str] = {}
    for file in sorted([ROOT / "plugin.py", *ROOT.glob("core/**/*.py"), *ROOT.glob("ui/**/*.py")]):
        calls = [
            node
            for node in ast.walk(ast.parse(file.read_text(encoding="utf-8")))
            if isinstance(node, ast.Call) and getattr(node.func, "id", "") in _MARKERS
        ]
        for call in sorted(calls, key=lambda call: (call.lineno, call.col_offset)):
            if isinstance(text := getattr(call.args[0], "value", None), str):
                found.setdefault(text, file.relative_to(ROOT).as_posix())
    return found


def read_translations(file: Path) -> dict[str, str]:
    messages = ElementTree.parse(file).iter("message")
    return {each.findtext("source", ""): each.findtext("translation", "") for each in messages}


def write_translations(file: Path, translations: dict[str, str]) -> None:
    """Texts that the source no longer has are dropped, and new ones are left unfinished."""
    root = ElementTree.Element("TS", version="2.1", language=file.stem.rpartition("_")[2])
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = CONTEXT
    for text, used_in in literals().items():
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "location", filename=f"../../{used_in}")
        ElementTree.SubElement(message, "source").text = text
        state = {} if translations.get(text) else {"type": "unfinished"}
        ElementTree.SubElement(message, "translation", state).text = translations.get(text)
    ElementTree.indent(root, " ")
    file.write_text(f"{_HEAD}{ElementTree.tostring(root, 'unicode')}\n", encoding="utf-8")
    subprocess.run([_LRELEASE, file], check=True)


if __name__ == "__main__":
    for each in sorted(FOLDER.glob("*.ts")):
        write_translations(each, read_translations(each))

import struct

import pytest

from relief_tours.core.util.text import tr
from relief_tours.ui import translation


def elf_hash(data):
    value = 0
    for byte in data:
        value = (value << 4) + byte
        top = value & 0xF0000000
        value = (value ^ top >> 24) & 0x0FFFFFFF
    return value or 1


def compiled(source, target):
    """A .qm file of one message, so that the test needs no Qt Linguist."""

    def block(tag, data):
        return struct.pack(">BI", tag, len(data)) + data

    message = block(3, target.encode("utf-16-be")) + block(6, source.encode())
    message += block(7, b"ReliefTours") + b"\x01"
    magic = bytes.fromhex("3cb86418caef9c95cd211cbf60a1bddd")
    return (
        magic + block(0x42, struct.pack(">II", elf_hash(source.encode()), 0)) + block(0x69, message)
    )


@pytest.mark.parametrize(
    ("locale", "shown"),
    [("es", "Abrir…"), ("es_HN", "Abrir…"), ("es-419", "Abrir…"), ("de", "Open…"), ("", "Open…")],
)
def test_the_locale_picks_the_language_until_it_is_removed(qapp, tmp_path, locale, shown):
    (tmp_path / "relief_tours_es.qm").write_bytes(compiled("Open…", "Abrir…"))
    translator = translation.install(locale, tmp_path)
    try:
        assert tr("Open…") == shown
        assert tr("Ünknown ⚠") == "Ünknown ⚠"
    finally:
        translation.remove(translator)
    assert tr("Open…") == "Open…"
    assert qapp.translate("ReliefTours", "Open…") == "Open…"

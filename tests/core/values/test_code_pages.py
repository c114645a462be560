import pytest

from relief_tours.core.values import cells
from relief_tours.core.values.code_pages import is_garbled


@pytest.mark.parametrize("name", ["São Tomé", "Straße", "улица Мира", "مخيم", "Łódź", "Ñuñoa"])
def test_utf_8_that_was_read_as_western_text_is_noticed_and_mended(name):
    assert is_garbled(name.encode().decode("cp1252", "replace")) and not is_garbled(name)
    assert cells.name(name.encode().decode("latin-1")) == cells.name(name) == name


def test_other_code_pages_are_noticed():
    for name, code_page in (("улица Мира", "cp1251"), ("شارع النيل", "cp1256")):
        assert is_garbled(cells.name(name.encode(code_page).decode("latin-1")))
        assert is_garbled(cells.name(name.encode(code_page).decode("utf-8", "replace")))
    assert not any(map(is_garbled, ("Rua da Conceição", "SÃO JOÃO", "Château-d'Œx")))

"""Which field counts all the people who are there now. Where in doubt, none: the user is asked."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from datetime import date

from ..util.text import tr
from .cells import Cell, is_blank, words
from .numbers import readings

Sample = Callable[[str], Sequence[Cell]]

_TOTAL = "total|totale|totales|tot|jumlah"
_FILLER = (
    f"{_TOTAL}|t|est|estimated?|estimada|approx|num|number|numero|nombre|no|n|nb|nr|of|de|d|sum"
    "|count|census|censo|current|present|actual|all|size|عدد|численность"
)
_NOUN = (
    "pop|popn|population|populati|populatio|poblacion|pob|populacao|people|persons|personas"
    "|personnes|pessoas|individuals|individus|individuos|inhabitants|habitantes|habitants"
    "|residents|headcount|penduduk|jiwa|einwohner|bevolkerung|popolazione|abitanti|moradores|hab|ppp"
    "|nufus|население|населения|населення|السكان|人口"
)
_IN_NEED = (
    "affected|afec?tad[oa]s?|affecte(e?s)?|inneed|idps?|displaced|desplazados|deplace(e?s)|evacuees"
    "|refugees|beneficiari[eo]s|beneficiaires|damnificados|sinistres"
)
_EVERYONE = re.compile(f"({_FILLER})*({_NOUN})({_FILLER})*|ttl")
_THOSE_IN_NEED = re.compile(f"({_FILLER}|{_NOUN})*({_IN_NEED})({_FILLER}|{_NOUN}|ind)*")
#: What raster tools call the value of a cell or a zone, whatever it measures.
_ANY_VALUE = "values?|sum|gridcode|dn|z|count"
_HOUSEHOLDS = re.compile(r"hhs?|households?|famil\w+|hogares|menages|viviendas|houses|kk")
_RATES = re.compile(r"dens\w*|pct|percent\w*|share|rate|km|sqkm")
_THOUSANDS = re.compile(r"thousands?|miles|milliers|milhares|000|k")
_SUBGROUPS = re.compile(
    r"(fe)?males?|(wo)?men|hombres|mujeres|hommes|femmes|child\w*|ninos|enfants|boys|girls"
    r"|elderly|under|over|plus|ages?|aged"
)


def head_count_field(
    names: Sequence[str], sample: Sample, quantities: Callable[[], Sequence[str]]
) -> str:
    """`quantities` gives the fields that hold numbers and are no ids or coordinates."""

    def called(pattern: str | re.Pattern[str]) -> list[str]:
        fitting = [name for name in names if re.fullmatch(pattern, _letters(name))]
        return [name for name in fitting if not all(map(is_blank, sample(name)))] or fitting

    counts, in_need = called(_EVERYONE), called(_THOSE_IN_NEED)
    totals = [name for name in called(_TOTAL) if not _numbers(name) and any(_values(sample(name)))]
    for fitting in (_present(counts, names), totals, _present(in_need, names), _short(counts)):
        if fitting:
            chosen = _the_one(fitting, sample)
            beaten = any(_mostly_above(sample(total), sample(chosen)) for total in totals if chosen)
            return "" if beaten else chosen
    vague = [name for name in called(_ANY_VALUE) if any(_values(sample(name)))]
    return vague[0] if vague and set(quantities()) <= {vague[0]} else ""


def names_a_head_count(field: str) -> bool:
    return bool(_EVERYONE.fullmatch(_letters(field)) or _THOSE_IN_NEED.fullmatch(_letters(field)))


def is_vague_head_count(field: str) -> bool:
    return bool(re.fullmatch(f"{_ANY_VALUE}|{_TOTAL}", _letters(field)))


def doubt_about(field: str) -> str:
    """Why the field that was taken may not count everyone. Empty if its name gives no cause."""
    own, numbers = words(field), _numbers(field)
    if is_vague_head_count(field):
        return tr("The field's name does not say that it counts people: check it.")
    if any(map(_HOUSEHOLDS.fullmatch, own)):
        return tr("The field seems to count households. If so, multiply it by their size.")
    if any(map(_RATES.fullmatch, own)) or "%" in field:
        return tr("The field seems to hold a density or a share, not a count: check it.")
    if any(map(_THOUSANDS.fullmatch, own)):
        return tr("The field seems to count thousands. If so, multiply it by 1 000.")
    ages = names_a_head_count(field) and any(len(number) < 3 for number in numbers)
    if ages or any(map(_SUBGROUPS.fullmatch, own)):
        return tr("The field may count only one age or sex: check it.")
    if any(len(number) == 4 and date.today().year + 1 < int(number) < 2101 for number in numbers):
        return tr("The field seems to be a projection for a later year: check it.")
    return ""


def _letters(field: str) -> str:
    return "".join(part for part in words(field) if not part.isdigit())


def _numbers(field: str) -> list[str]:
    return [part for part in words(field) if part.isdigit()]


def _present(counts: Sequence[str], names: Sequence[str]) -> list[str]:
    """Those with no year or else those of the latest year that has come, or else the nearest."""
    if undated := [name for name in counts if not _numbers(name)]:
        return undated
    # Beside pop1519 and pop2529, pop2024 is an age band too.
    banded = sum(map(_is_run_together_band, names)) > 1
    years = {
        name: int(_numbers(name)[0])
        for name in counts
        if re.fullmatch(r"(19|20)\d\d", " ".join(_numbers(name)))
        and not (banded and _is_run_together_band(name))
    }
    past = [year for year in years.values() if year <= date.today().year]
    best = max(past) if past else min(years.values(), default=0)
    return [name for name, year in years.items() if year == best]


def _is_run_together_band(field: str) -> bool:
    ages = " ".join(_numbers(field))
    return len(ages) == 4 and ages.isdigit() and int(ages[2:]) - int(ages[:2]) == 4


def _short(counts: Sequence[str]) -> list[str]:
    """The latest of pop98 and pop10. Among age bands, two digits are an age."""
    digits = [" ".join(_numbers(name)) for name in counts]
    if not digits or len(digits) > 3 or any(len(number) != 2 for number in digits):
        return []
    years_ago = [(date.today().year - int(number)) % 100 for number in digits]
    if max(years_ago) >= 40:
        return []
    return [name for name, ago in zip(counts, years_ago) if ago == min(years_ago)]


def _the_one(fitting: Sequence[str], sample: Sample) -> str:
    """The one that is called a total, or any if they all agree."""
    fitting = [name for name in fitting if re.search(_TOTAL, _letters(name))] or fitting
    agree = all(_values(sample(name)) == _values(sample(fitting[0])) for name in fitting[1:])
    return fitting[0] if agree else ""


def _values(cells: Sequence[Cell]) -> list[float]:
    return [readings(cell).either or 0 for cell in cells]


def _mostly_above(one: Sequence[Cell], other: Sequence[Cell]) -> bool:
    return 2 * sum(a > b for a, b in zip(_values(one), _values(other))) > len(one)

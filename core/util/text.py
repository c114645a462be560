"""Translation and wording for all that users read. QGIS plugs Qt's translator in here."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence

_translate: Callable[[str], str] = str


def use_translator(translate: Callable[[str], str]) -> None:
    global _translate
    _translate = translate


def tr(text: str) -> str:
    """The text in the user's language. Give it a literal, and fill {fields} afterwards."""
    return _translate(text)


def translatable(text: str) -> str:
    """Mark a literal that is declared early and passed to `tr` when it is shown."""
    return text


def capitalised(text: str) -> str:
    """Unlike `str.capitalize`, it leaves the names in it as they are."""
    return text[:1].upper() + text[1:]


def whole(number: float) -> str:
    """A count with its thousands set apart by a space, which no country reads as a decimal."""
    return f"{number:,.0f}".replace(",", "\u00a0")


def duration(minutes: float) -> str:
    hours, rest = divmod(round(minutes), 60)
    if not hours:
        return f"{rest} min"
    return f"{whole(hours)} h {rest:02d} min" if rest else f"{whole(hours)} h"


def distance(metres: float) -> str:
    if metres < 995:
        return f"{metres:.0f} m" if metres >= 10 else f"{round(metres, 1):g} m"
    return f"{metres / 1000:.2g} km" if metres < 9950 else f"{whole(metres / 1000)} km"


def listed(names: Sequence[str], most: int = 8) -> str:
    shown = ", ".join(names[:most])
    if len(names) <= most:
        return shown
    return tr("{names} and {count} more").format(names=shown, count=whole(len(names) - most))


def percent(share: float) -> str:
    """A share from 0 to 1. Only nothing reads as 0%, and only everything as 100%."""
    points = round(100 * share, 7)
    if 0 < points < 0.1:
        return "<0.1%"
    if 99.9 < points < 100:
        return ">99.9%"
    return f"{round(points, 1):g}%" if 0 < points < 10 or points > 99 else f"{abs(points):.0f}%"


def litres_text(litres: float) -> str:
    return tr("1 litre") if litres == 1 else tr("{litres} litres").format(litres=grouped(litres))


def grouped(value: float) -> str:
    """As `whole`, but with its decimals."""
    return f"{value:,.10g}".replace(",", "\u00a0")


def number_runs(numbers: Iterable[int]) -> str:
    """Trucks or tanks in short, as in "1–4, 7, 8"."""
    runs: list[list[int]] = []
    for number in sorted(numbers):
        if runs and number == runs[-1][-1] + 1:
            runs[-1].append(number)
        else:
            runs.append([number])
    return ", ".join(
        f"{run[0]}–{run[-1]}" if len(run) > 2 else ", ".join(map(str, run)) for run in runs
    )

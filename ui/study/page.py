"""The study as one web page that needs no other file."""

from __future__ import annotations

import base64
from collections.abc import Iterable, Sequence
from html import escape
from pathlib import Path

import numpy as np

from ...core.planning.study import Run, Study
from ...core.util.text import duration, litres_text, percent, tr, whole
from ..results.files.output import check_not_input, check_writable, not_ours

_STYLE = (
    "body{font:15px/1.45 sans-serif;max-width:62em;margin:2em auto;padding:0 1em;color:#222;"
    "background:#fff}img{max-width:100%}table{border-collapse:collapse}"
    "td,th{padding:.3em .8em;border-bottom:1px solid #ccc;text-align:right}"
    "td+td{white-space:nowrap}"
    "td:first-child,th:first-child{text-align:left}"
    ".warning{font-weight:bold;border-left:4px solid #d55e00;padding-left:.6em}"
)
_SIGNATURE = '<meta name="generator" content="Relief Tours">'
_SIGNED_WITHIN_BYTES = 1000


def check_page(path: Path, other_files: Iterable[Path]) -> None:
    """Refuse unless a page can go here, replacing at most an earlier one."""
    check_not_input(path, other_files)
    check_writable(path)
    if path.exists():
        with path.open("rb") as earlier:
            start = earlier.read(_SIGNED_WITHIN_BYTES)
        if start and _SIGNATURE.encode() not in start:
            raise not_ours(path)


def verdict(study: Study) -> str:
    """Of the measures whose plans fit: which meets most need, and which beats most plans."""
    fitting = [place for place, run in enumerate(study.runs) if run.fits]
    if not fitting:
        return tr(
            "No measure gave a plan that fits the settings. Plan once, to see what to change."
        )
    coverage, sizes = study.coverage(), np.array([len(run.front) for run in study.runs])
    shares = {
        place: np.average(np.delete(coverage[place], place), weights=np.delete(sizes, place))
        for place in fitting
    }
    best = max(fitting, key=shares.__getitem__)
    message = tr(
        'To avoid the worst roads here, "{measure}" does as well as any: its plans equal or beat '
        "{share} of the other measures' plans."
    )
    roads = message.format(measure=study.runs[best].title, share=percent(float(shares[best])))
    return f"{_need_verdict([study.runs[place] for place in fitting], study)} {roads}"


def _need_verdict(fitting: Sequence[Run], study: Study) -> str:
    best = max(fitting, key=lambda run: (run.most_need_met.need_met, -run.most_need_met.drive_h))
    message = tr(
        'To meet the need here, "{measure}" does as well as any: with its best plan, {expected} of '
        "{all} people can count on {ration} a day if roads fail."
    )
    return message.format(
        measure=best.title,
        expected=whole(best.most_need_met.people_expected),
        all=whole(study.people_in_need),
        ration=litres_text(best.most_need_met.litres_per_person),
    )


def study_page(study: Study, chart_png: bytes | None) -> str:
    names = [f"{number}. {run.title}" for number, run in enumerate(study.runs, 1)]
    mutual = [
        [name, *("–" if row == column else percent(share) for column, share in enumerate(shares))]
        for row, (name, shares) in enumerate(zip(names, study.coverage()))
    ]
    title = tr("The risk measures compared")
    parts = [
        _tag("h1", title),
        f"<p>{_tag('b', verdict(study))}</p>",
        _tag(
            "p",
            tr(
                "The area was planned once with each measure, and again with safer detours where "
                "a measure allows them."
            ),
        ),
        _tag("h2", tr("People")),
        _tag(
            "p",
            tr(
                "Each measure's suggested plan. Need met is the water that people can count on, as "
                "a share of a full ration for all {count} people in need."
            ).format(count=whole(study.people_in_need)),
        ),
        _table(
            [
                *(tr("Risk measure"), tr("Ration"), tr("Supplied"), tr("Can count on it")),
                *(tr("Driving"), tr("Need met"), tr("Most need met by any of its plans")),
            ],
            [[name, *_people(run)] for name, run in zip(names, study.runs)],
        ),
        _tag("h2", tr("Roads")),
        _tag(
            "p",
            tr(
                "From here on, every plan is judged by the worst hazard that its trucks meet, by "
                "walking and by driving, as in Nolz, Semet and Doerner (2011). That takes no "
                "account of the ration, or of how much water crosses a risky road."
            ),
        ),
        f'<img alt="" src="data:image/png;base64,{base64.b64encode(chart_png).decode()}">'
        if chart_png
        else "",
        _tag("h2", tr("Range of each measure")),
        _table(
            [tr("Risk measure"), tr("Plans"), tr("Worst hazard met"), tr("Driving"), ""],
            [[name, *_ranges(run)] for name, run in zip(names, study.runs)],
        ),
        _tag("h2", tr("Measure against measure")),
        _tag(
            "p",
            tr(
                "The share of the column's plans that the row's plans equal or beat. The paper "
                "calls this mutual coverage (PM)."
            ),
        ),
        _table(["", *map(str, range(1, len(names) + 1))], mutual),
        _tag("h2", tr("Data report")),
        *(_tag("p", note.text, "warning") for note in study.notes if note.warning),
        *(_tag("p", note.text) for note in study.notes if not note.warning),
    ]
    head = f'<meta charset="utf-8">{_SIGNATURE}{_tag("title", title)}<style>{_STYLE}</style>'
    return f"<!DOCTYPE html><html><head>{head}</head><body>{''.join(parts)}</body></html>"


def _people(run: Run) -> list[str]:
    plan = run.suggested
    return [
        litres_text(plan.litres_per_person),
        whole(plan.people_supplied),
        whole(plan.people_expected),
        duration(60 * plan.drive_h),
        percent(plan.need_met),
        percent(run.most_need_met.need_met) if run.fits else tr("No plan fits the settings"),
    ]


def _ranges(run: Run) -> list[str]:
    (safest, _, least_h), (riskiest, _, most_h) = run.front.min(axis=0), run.front.max(axis=0)
    remark = tr("Proved complete") if run.proved else ""
    return [
        str(len(run.front)),
        _span(percent(safest), percent(riskiest)),
        _span(duration(60 * least_h), duration(60 * most_h)),
        remark if run.fits else tr("No plan fits the settings"),
    ]


def _span(least: str, most: str) -> str:
    return least if least == most else f"{least} – {most}"


def _table(heads: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = ["".join(_tag("th", head) for head in heads)]
    lines += ["".join(_tag("td", cell) for cell in row) for row in rows]
    return f"<table>{''.join(f'<tr>{line}</tr>' for line in lines)}</table>"


def _tag(name: str, text: str, look: str = "") -> str:
    opening = f'{name} class="{look}"' if look else name
    return f"<{opening}>{escape(text)}</{name}>"

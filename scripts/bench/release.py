"""Time outside the search, and peak memory, against the first release"""

from __future__ import annotations

import subprocess
import tempfile
from argparse import Namespace
from collections.abc import Iterator
from contextlib import nullcontext
from pathlib import Path

from .growth import LARGE_SIZES
from .provinces import province_file
from .timed_run import CHECKOUT, timed_run

HEADS = (
    *(
        "Area",
        "Roads",
        "Plans, then and now",
        "Release (s)",
        "Now (s)",
        "Ratio",
        "Ratio of processor time",
    ),
    *("Release (MB)", "Now (MB)", "Ratio", "Longest wait for Cancel (s)"),
)
COMMIT = "0278f68"
SIZE = (100_000, 10_000, 500)


def rows(options: Namespace) -> Iterator[tuple[object, ...]]:
    with tempfile.TemporaryDirectory() as folder:
        archive = subprocess.check_output(["git", "archive", COMMIT], cwd=CHECKOUT)
        subprocess.run(["tar", "--extract"], input=archive, cwd=folder, check=True)
        for case in (options.layers or SIZE, *LARGE_SIZES[: options.large]):
            with nullcontext(case) if isinstance(case, Path) else province_file(*case) as layers:
                then = timed_run(layers, options.seconds, Path(folder))
                now = timed_run(layers, options.seconds)
            yield (
                *(layers.stem, now.roads, f"{then.plans}, {now.plans}"),
                *(f"{then.seconds:.1f}", f"{now.seconds:.1f}", f"{now.seconds / then.seconds:.2f}"),
                f"{now.processor_s / then.processor_s:.2f}",
                *(then.megabytes, now.megabytes, f"{now.megabytes / then.megabytes:.2f}"),
                f"{now.cancel_s:.2f}",
            )

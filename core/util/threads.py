"""Shares numpy's work among the processor's cores: it lets go of Python's lock in large arrays."""

from __future__ import annotations

import os
from collections.abc import Callable, Sequence
from concurrent.futures import FIRST_EXCEPTION, ThreadPoolExecutor, wait
from threading import Event
from typing import TypeVar

from .progress import Progress

T = TypeVar("T")

#: Beyond four, they mostly wait for each other.
THREAD_COUNT = min(4, os.cpu_count() or 1)


def in_threads(work: Callable[[T, Progress], None], jobs: Sequence[T], progress: Progress) -> None:
    """Do all the jobs, in any order. The caller's `progress` is only used on its own thread."""
    if min(THREAD_COUNT, len(jobs)) < 2:
        for done, job in enumerate(jobs):
            progress.tick(done / len(jobs))
            work(job, Progress(is_cancelled=progress.is_cancelled))
        return
    ended = Event()
    pool = ThreadPoolExecutor(THREAD_COUNT)
    try:
        waiting = {pool.submit(work, job, Progress(is_cancelled=ended.is_set)) for job in jobs}
        while waiting:
            progress.tick(1 - len(waiting) / len(jobs))
            finished, waiting = wait(waiting, 0.05, FIRST_EXCEPTION)
            for future in finished:
                future.result()
    finally:
        ended.set()
        pool.shutdown(cancel_futures=True)

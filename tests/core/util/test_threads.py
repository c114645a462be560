import threading

import pytest

from relief_tours.core.util import threads
from relief_tours.core.util.errors import Cancelled
from relief_tours.core.util.progress import Progress


@pytest.fixture(autouse=True, params=[1, 3])
def thread_count(request, monkeypatch):
    monkeypatch.setattr(threads, "THREAD_COUNT", request.param)


def test_every_job_is_done_and_only_the_caller_reports():
    done, callers = [], set()
    progress = Progress(lambda *_: callers.add(threading.current_thread()))

    def work(job, progress):
        progress.tick(0.5)
        done.append(job)

    threads.in_threads(work, range(20), progress)
    assert (sorted(done), callers) == (list(range(20)), {threading.current_thread()})


def test_cancel_ends_jobs_that_have_begun_and_leaves_no_thread():
    begun, before = threading.Event(), threading.active_count()

    def endless(job, progress):
        begun.set()
        while True:
            progress.tick()

    with pytest.raises(Cancelled):
        threads.in_threads(endless, range(5), Progress(is_cancelled=begun.is_set))
    assert threading.active_count() == before


def test_a_jobs_error_reaches_the_caller():
    with pytest.raises(ZeroDivisionError):
        threads.in_threads(lambda job, _: 1 / job, [1, 0, 2], Progress())

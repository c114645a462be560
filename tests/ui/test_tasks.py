import threading
import time

from relief_tours.core.util.errors import InputError
from relief_tours.ui.tasks import Job, abandon_all


def until_stopped(progress):
    while not progress.wants_stop():
        progress.tick()
        time.sleep(0.005)
    return "kept"


def outcome(qtbot, job, signal, act=lambda: None):
    with qtbot.waitSignal(signal, timeout=30_000) as caught:
        job.start()
        act()
    return caught.args


def test_work_runs_off_the_main_thread(qtbot, project):
    job = Job("t", lambda progress: threading.get_ident())
    assert outcome(qtbot, job, job.succeeded) != [threading.get_ident()]


def test_stop_keeps_the_value(qtbot, project):
    job = Job("t", until_stopped)
    assert outcome(qtbot, job, job.succeeded, job.stop_and_keep) == ["kept"]


def test_cancel_gives_no_value(qtbot, project):
    job = Job("t", until_stopped)
    assert outcome(qtbot, job, job.cancelled, job.cancel) == []


def test_a_refusal_arrives_as_its_message(qtbot, project):
    def refuse(progress):
        raise InputError("No roads. Add some.")

    job = Job("t", refuse)
    assert outcome(qtbot, job, job.failed) == ["No roads. Add some."]


def test_a_fault_arrives_without_a_traceback(qtbot, project):
    job = Job("t", lambda progress: 1 / 0)
    (message,) = outcome(qtbot, job, job.failed)
    assert "ZeroDivisionError" in message
    assert "Traceback" not in message


def test_abandoned_work_has_ended_and_says_nothing(qtbot, project):
    started, ended, heard = threading.Event(), threading.Event(), []

    def work(progress):
        started.set()
        try:
            until_stopped(progress)
        finally:
            ended.set()

    job = Job("t", work)
    job.cancelled.connect(lambda: heard.append("cancelled"))
    job.start()
    qtbot.waitUntil(started.is_set, timeout=30_000)
    abandon_all()
    assert ended.is_set()
    qtbot.wait(50)
    assert heard == []

"""Progress, the interpreter's lock and Ctrl-C. No test waits for a time: each waits for an event,
and would never end if that did not come."""

import os
import signal
import sqlite3
import threading
import warnings
from concurrent.futures import ThreadPoolExecutor

import pytest

import opbasis_host as oh
from support import basis, python, texts, wilson

# This takes hours.
ENDLESS = wilson(basis([5, 14]), flavours={"Psi": ["u", "d"]})
NO_LIMIT = {"max_basis_size": 10**9}


def press_ctrl_c():
    os.kill(os.getpid(), signal.SIGINT)


@pytest.fixture(autouse=True)
def ctrl_c_works():
    """A shell starts a job in the background with that signal ignored."""
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    yield
    signal.signal(signal.SIGINT, before)


def test_ctrl_c_stops_a_run_and_keeps_what_is_finished():
    def progress(work, fraction):
        assert threading.current_thread() is threading.main_thread() and 0 <= fraction <= 1
        if work.startswith("wilson, dimension 14: "):
            press_ctrl_c()

    with pytest.raises(KeyboardInterrupt):
        oh.run(ENDLESS, catalogue="opbasis.db", progress=progress, **NO_LIMIT)
    assert threading.active_count() == 1
    assert [result.dimension for result in oh.Catalogue()] == [5]
    assert oh.run(wilson(basis(6)))[0].size == 24


def test_ctrl_c_stops_a_plugin_in_an_endless_loop():
    @oh.template_filter
    def stuck(template):
        if not pressed:
            pressed.append(True)
            press_ctrl_c()
        while True:
            pass

    pressed = []
    with pytest.raises(KeyboardInterrupt):
        oh.run(wilson(basis(5, filter={"plugin": "stuck"})), plugins=[oh.Plugin("mine", [stuck])])
    assert threading.active_count() == 1


def test_ctrl_c_ends_the_wait_for_a_catalogue():
    oh.run(wilson(basis(4)), catalogue="opbasis.db")
    other = sqlite3.connect("opbasis.db", isolation_level=None)
    other.execute("BEGIN EXCLUSIVE")
    with warnings.catch_warnings(), pytest.raises(KeyboardInterrupt):
        warnings.simplefilter("always")
        warnings.showwarning = lambda notice, *rest: "waiting" in str(notice) and press_ctrl_c()
        oh.Catalogue().list()
    other.close()
    assert len(oh.Catalogue()) == 1


@pytest.mark.parametrize("progress, is_shown", [(True, True), (None, False), (False, False)])
def test_progress_goes_to_a_file_only_if_that_is_asked_for(progress, is_shown):
    # The filter holds the run until the waiting thread has looked twice.
    printed = python(f"""
        import threading
        import opbasis_host as oh
        from opbasis_host import progress, work

        progress._QUIET_SECONDS = 0
        looks, real_wait = threading.Semaphore(0), work.wait
        work.wait = lambda *arguments: (real_wait(*arguments), looks.release())[0]
        waits = [looks.acquire, looks.acquire]

        @oh.template_filter
        def held(template):
            while waits:
                waits.pop()()
            return True

        configuration = {wilson(basis(4, filter={"plugin": "held"}))!r}
        oh.run(configuration, plugins=[oh.Plugin("mine", [held])], progress={progress})
    """).stderr
    assert (" s] " in printed) == is_shown


def test_threads_can_run_and_reduce_side_by_side(wilson6):
    with ThreadPoolExecutor(4) as pool:
        runs = pool.map(lambda _: texts(oh.run(wilson(basis(6)))[0]), range(4))
        reduced = pool.map(wilson6.reduce, wilson6.basis)
    assert list(runs) == [texts(wilson6)] * 4
    assert list(reduced) == [{operator.position: 1} for operator in wilson6.basis]


def test_the_time_left_follows_the_pace_of_the_work_in_hand():
    left = oh.progress._TimeLeft()
    assert left.after("reduction", 0.5, 10) == ""
    assert left.after("reduction", 0.6, 20) == ", about 40 s left"
    assert left.after("reduction", 0.75, 610) == ", about 10 min left"
    assert left.after("writing down", 0.9, 620) == ""

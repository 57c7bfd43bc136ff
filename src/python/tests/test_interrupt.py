import os
import signal
import subprocess
import sys
import textwrap
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path

import flowshop

from .support import PATIENCE_SECONDS, SOURCE, QuietTest, binaries_under, hard_times

# Longer than the echo that counts as the same press, and far shorter than the wait for a second press.
PAUSE_SECONDS = 0.2

PRELUDE = """
import signal, flowshop
from tests.support import hard_times
signal.signal(signal.SIGINT, signal.default_int_handler)

def search():
    said = []
    def announce(_):
        if not said:
            said.append(print("searching"))
    return flowshop.solve(hard_times(), time_limit=100, threads=1, callback=announce)
"""


def is_running(process):
    try:
        return Path(f"/proc/{process}/stat").read_text().rpartition(")")[2].split()[0] != "Z"
    except OSError:
        return False


class CtrlC(QuietTest):
    """Each script has a process group of its own. A terminal signals that group, and a notebook may signal Python."""

    def start(self, script):
        python = subprocess.Popen(
            [sys.executable, "-u", "-c", PRELUDE + textwrap.dedent(script)],
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            text=True,
            env=dict(os.environ, PYTHONPATH=str(SOURCE), TMPDIR=str(self.folder)),
            start_new_session=True,
        )
        self.addCleanup(self.end, python)
        return python

    def end(self, python):
        with python, suppress(ProcessLookupError):
            os.killpg(python.pid, signal.SIGKILL)

    def await_search(self, python):
        self.assertEqual(python.stdout.readline(), "searching\n")
        time.sleep(PAUSE_SECONDS)
        (binary,) = binaries_under(python.pid)
        return binary

    def test_best_schedule_is_returned_and_nothing_is_left(self):
        for send in os.killpg, os.kill:
            with self.subTest(send.__name__):
                python = self.start("result = search(); print(result.stop_reason, len(result.schedule))")
                binary = self.await_search(python)
                send(python.pid, signal.SIGINT)
                output, errors = python.communicate(timeout=PATIENCE_SECONDS)
                self.assertEqual((python.returncode, output), (0, "interrupted 1200\n"))
                self.assertIn("FlowshopWarning: interrupted", errors)
                self.assertFalse(is_running(binary))
                self.assertEqual(os.listdir(), [])

    def test_second_press_leaves_a_loop_of_searches(self):
        python = self.start("for _ in range(5): search()")
        for _ in range(2):
            binary = self.await_search(python)
            os.killpg(python.pid, signal.SIGINT)
        _, errors = python.communicate(timeout=PATIENCE_SECONDS)
        self.assertTrue(errors.endswith("KeyboardInterrupt\n"), errors)
        self.assertFalse(is_running(binary))

    def test_solve_many_yields_what_is_under_way_and_ends(self):
        python = self.start(
            """
            results = flowshop.solve_many([[[1]]] + [hard_times()] * 50, time_limit=100, threads=1)
            next(results)
            print("searching")
            print([result.stop_reason for result in results])
            """
        )
        binary = self.await_search(python)
        os.killpg(python.pid, signal.SIGINT)
        output, errors = python.communicate(timeout=PATIENCE_SECONDS)
        self.assertEqual((python.returncode, output), (0, "['interrupted']\n"))
        self.assertIn("FlowshopWarning: interrupted", errors)
        self.assertFalse(is_running(binary))

    def test_exit_ends_a_batch_that_was_not_read_to_its_end(self):
        python = self.start(
            """
            results = flowshop.solve_many([[[1]], hard_times()], time_limit=100)
            next(results)
            print("searching")
            signal.pause()
            """
        )
        binary = self.await_search(python)
        os.killpg(python.pid, signal.SIGINT)
        python.communicate(timeout=PATIENCE_SECONDS)
        self.assertFalse(is_running(binary))

    def test_killed_python_takes_the_search_with_it(self):
        python = self.start("search()")
        binary = self.await_search(python)
        os.kill(binary, signal.SIGSTOP)  # So that it cannot end by finding its pipe closed.
        python.kill()
        deadline = time.monotonic() + PATIENCE_SECONDS
        while is_running(binary) and time.monotonic() < deadline:
            time.sleep(PAUSE_SECONDS)
        self.assertFalse(is_running(binary))

    def test_handler_is_put_back(self):
        before = signal.getsignal(signal.SIGINT)
        flowshop.solve([[1]])
        self.assertIs(signal.getsignal(signal.SIGINT), before)
        self.assertNotIn(signal.SIGINT, signal.pthread_sigmask(signal.SIG_BLOCK, []))

    def test_other_threads_can_solve(self):
        with ThreadPoolExecutor(2) as pool:
            results = pool.map(flowshop.solve, [hard_times(jobs, 3) for jobs in (4, 5, 6)])
            self.assertEqual([result.jobs for result in results], [4, 5, 6])

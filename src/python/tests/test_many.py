import itertools
import os
import queue
from pathlib import Path

import flowshop

from .optional import pandas
from .support import PATIENCE_SECONDS, QuietTest, binaries_under, hard_times


def values(results):
    return [result.value for result in results]


class SolveMany(QuietTest):
    def test_one_process_answers_more_than_the_pipes_hold_in_order(self):
        processes, seen = set(), []
        for result in flowshop.solve_many([[time] * 20] for time in range(1, 3001)):
            seen.append(result.value)
            if len(seen) % 1000 == 1:
                processes.update(binaries_under(os.getpid()))
        self.assertEqual(seen, [20 * time for time in range(1, 3001)])
        self.assertEqual(len(processes), 1)

    def test_more_notes_than_a_pipe_holds_do_not_stall_it(self):
        with self.assertWarnsRegex(flowshop.FlowshopWarning, "due date"):
            self.assertEqual(values(flowshop.solve_many([[[1]]] * 2000, objective="tardiness")), [0] * 2000)

    def test_labels_and_keys_do_not_pass_for_paths(self):
        for problems, fix in [
            (pandas.DataFrame({"saw": [1]}), "call solve"),
            ({"times": [[1]]}, "call solve"),
            ({"monday": [[1]]}, r"its values\(\)"),
        ]:
            with self.subTest(repr(problems)), self.assertRaisesRegex(flowshop.InputError, fix):
                flowshop.solve_many(problems)
        Path("one.json").write_text("[[4]]")
        self.assertEqual(values(flowshop.solve_many({"one.json": "Monday"})), [4])

    def test_endless_source_is_drawn_lazily(self):
        results = flowshop.solve_many([[time]] for time in itertools.count(1))
        self.assertEqual(values(itertools.islice(results, 3)), [1, 2, 3])

    def test_source_may_wait_for_the_last_result(self):
        problems = queue.Queue()
        results = flowshop.solve_many(iter(lambda: problems.get(timeout=PATIENCE_SECONDS), None))
        value = 1
        for _ in range(3):
            problems.put([[value, value]])
            value = next(results).value
        problems.put(None)
        self.assertEqual((value, list(results)), (8, []))

    def test_leaving_the_loop_ends_the_process(self):
        for _ in flowshop.solve_many([[[1]], hard_times()], time_limit=100):
            self.assertEqual(len(binaries_under(os.getpid())), 1)
            break
        self.assertEqual(binaries_under(os.getpid()), [])

    def test_bad_problem_is_raised_in_its_place(self):
        results = flowshop.solve_many([[[1]], [[-2]], [[3]]])
        self.assertEqual(next(results).value, 1)
        self.assertRaisesRegex(flowshop.InputError, "-2", next, results)

    def test_on_error_lets_the_rest_go_on(self):
        errors = []
        results = flowshop.solve_many([[[-1]], [[2]], None, "missing.csv", [[5]]], on_error=errors.append)
        self.assertEqual(values(results), [2, 5])
        self.assertRegex("|".join(map(str, errors)), r"^problem 1\b.*-1.*\|problem 3: .*\|.*missing.csv")

    def test_error_of_the_source_comes_after_the_results_before_it(self):
        results = flowshop.solve_many([[6 // divisor]] for divisor in (2, 0))
        self.assertEqual(next(results).value, 3)
        self.assertRaises(ZeroDivisionError, next, results)

    def test_bad_option_is_raised(self):
        for problem in [[1]], "any.csv":
            with self.assertRaisesRegex(flowshop.InputError, "time-limit"):
                list(flowshop.solve_many([problem], time_limit=-1, on_error=self.fail))

    def test_kinds_may_be_mixed_and_each_result_draws_its_own_chart(self):
        Path("two.jsonl").write_text("[[11]]\n[[12]]\n")
        frame = pandas.DataFrame({"saw": [13]}, index=[99])
        results = list(flowshop.solve_many(["two.jsonl", Path("two.jsonl"), frame, {"times": [[14]]}]))
        self.assertEqual(values(results), [11, 12, 11, 12, 13, 14])
        self.assertEqual(results[4].sequence, [99])
        for result in results:
            self.assertIn(f"makespan {result.value}", result.gantt())

    def test_no_problems_give_no_results(self):
        self.assertEqual(list(flowshop.solve_many([])), [])

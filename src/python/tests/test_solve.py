import inspect
import itertools
import json
import os
import re
from datetime import timedelta
from pathlib import Path
from unittest import mock

import flowshop

from .optional import numpy
from .support import BINARY, ROOT, QuietTest, hard_times, makespan, output_of

TIMES = [[5, 2], [3, 6], [1, 4]]
PAINT_LINE = ROOT / "instances" / "paint-line.json"


class Solve(QuietTest):
    def test_small_problem_gets_the_best_of_all_orders(self):
        times = hard_times(6, 4)
        result = flowshop.solve(times, objective="makespan", time_limit=10)
        self.assertEqual(result.value, min(map(makespan, itertools.permutations(times))))
        self.assertEqual(result.value, makespan([times[job] for job in result.order]))
        self.assertEqual((result.status, result.lower_bound, result.gap), ("optimal", result.value, 0))

    def test_each_option_of_the_command_is_a_keyword(self):
        options = set(re.findall(r"^ +(?:-\w, )?--([a-z-]+)", output_of(BINARY, "solve", "--help"), re.MULTILINE))
        keywords = {name.replace("_", "-") for name in inspect.signature(flowshop.solve).parameters}
        options = {"breaks" if option == "break" else option for option in options}  # Python reserves the word.
        self.assertEqual(options - keywords - {"help"}, {"format", "output", "gantt", "stream"})

    def test_keywords_give_the_same_order_as_the_options(self):
        Path("hard.json").write_text(json.dumps(hard_times(20, 8)))
        options = "--objective flowtime --algorithm pso --pso-particles 4 --iterations 2 --seed 7 --threads 1"
        printed = json.loads(output_of(BINARY, "solve", "hard.json", "--format", "json", *options.split()))
        result = flowshop.solve(
            "hard.json", objective="flowtime", algorithm="pso", pso_particles=4, iterations=2, seed=7, threads=1
        )
        self.assertEqual(result.to_dict(), {**printed, "seconds": result.seconds})

    def test_limits_end_the_search(self):
        self.assertEqual(flowshop.solve(hard_times(), time_limit=timedelta(milliseconds=20)).stop_reason, "time_limit")
        self.assertEqual(flowshop.solve(hard_times(), target=10**6, memory_limit="64M").stop_reason, "target")

    def test_callback_sees_values_fall_to_the_result(self):
        seen = []
        times = hard_times()
        result = flowshop.solve(times, time_limit=0.3, callback=seen.append)
        values = [makespan([times[job] for job in improvement.order]) for improvement in seen]
        self.assertEqual([improvement.value for improvement in seen], sorted(set(values), reverse=True))
        self.assertEqual(values[-1], result.value)

    def test_callback_ends_the_search_by_returning_true(self):
        result = flowshop.solve(hard_times(), time_limit=100, callback=lambda _: True)
        self.assertEqual(result.stop_reason, "interrupted")

    def test_callback_ends_the_search_by_returning_numpys_true(self):
        for answer in numpy.True_, numpy.array(True), numpy.array([3]) > 2:
            result = flowshop.solve(hard_times(), time_limit=100, callback=lambda _: answer)
            self.assertEqual(result.stop_reason, "interrupted")
        for answer in numpy.False_, numpy.int64(1), numpy.array([True, True]):
            result = flowshop.solve(hard_times(), time_limit=0.05, callback=lambda _: answer)
            self.assertEqual(result.stop_reason, "time_limit")

    def test_callback_that_returns_a_count_does_not_end_the_search(self):
        self.assertEqual(flowshop.solve(hard_times(), time_limit=0.05, callback=lambda _: 1).stop_reason, "time_limit")

    def test_error_in_the_callback_ends_the_search_and_is_raised(self):
        with self.assertRaises(ZeroDivisionError):
            flowshop.solve(hard_times(), time_limit=100, callback=lambda _: 1 / 0)

    def test_initial_takes_every_form_of_an_earlier_result(self):
        seen = []
        earlier = flowshop.solve(hard_times(), time_limit=0.3, callback=seen.append)
        earlier.save("earlier.json")
        for initial in earlier, earlier.sequence, earlier.to_dict(), seen[-1], "earlier.json", Path("earlier.json"):
            with self.subTest(type(initial).__name__):
                result = flowshop.solve(hard_times(), algorithm="neh", initial=initial)
                self.assertLessEqual(result.value, earlier.value)

    def test_note_of_the_binary_is_a_warning_at_the_callers_line(self):
        with self.assertWarnsRegex(flowshop.FlowshopWarning, "gone") as caught:
            flowshop.solve(TIMES, initial=["1", "gone"])
        self.assertEqual(caught.filename, __file__)
        self.assertEqual(flowshop.solve(TIMES, initial=["1", "gone"], quiet=True).value, 13)

    def test_version_is_the_binarys(self):
        self.assertEqual(output_of(BINARY, "--version").split()[1], flowshop.__version__)


class Rules(QuietTest):
    def test_keywords_mean_what_the_json_keys_mean(self):
        whole = {**json.loads(PAINT_LINE.read_text()), "fixed": ["gates", "lockers"], "buffers": "blocking"}
        bare = {"name": whole["name"], "jobs": whole["jobs"], "machines": ["wash", "prime", "paint", "oven"]}
        rules = {key: whole[key] for key in ("setups", "fixed", "buffers")}
        expected = flowshop.evaluate(whole, objective="tardiness")
        self.assertEqual(flowshop.evaluate(bare, objective="tardiness", ready={"oven": 75}, **rules), expected)
        self.assertEqual(flowshop.evaluate(bare, objective="tardiness", ready=[0, 0, 0, 75], **rules), expected)

    def test_timetable_shows_setups_blocking_and_lateness(self):
        jobs = [{"times": [1, 5]}, {"times": [1, 1], "due": 4}]
        result = flowshop.evaluate(jobs, setups=[{"from": 1, "to": 2, "time": 2}], buffers="blocking")
        self.assertEqual(result.schedule[2], flowshop.Operation("2", "1", 3, 4, setup_start=1, setup=2, blocked=4))
        self.assertEqual(result.completions, [("1", 6, None, None), ("2", 9, 4, 5)])
        self.assertEqual(result.tardiness, 5)

    def test_awkward_names_can_be_fixed(self):
        names = ['a "b", c', "--seed=1", "@file", "漢字 🎨", "x=1"]
        result = flowshop.solve([{"name": name, "times": [1]} for name in names], fixed=names[::-1])
        self.assertEqual(result.sequence, names[::-1])


class Evaluate(QuietTest):
    def test_default_order_is_the_problems(self):
        self.assertEqual(flowshop.evaluate(TIMES).value, makespan(TIMES))

    def test_order_is_given_by_names_or_by_positions(self):
        self.assertEqual(flowshop.evaluate(TIMES, ["3", "1", "2"]).order, [2, 0, 1])
        self.assertEqual(flowshop.evaluate(TIMES, order=[2, 0, 1]).sequence, ["3", "1", "2"])

    def test_positions_are_not_mistaken_for_names(self):
        with self.assertRaisesRegex(flowshop.InputError, '^sequence: there is no job "0"'):
            flowshop.evaluate(TIMES, [2, 0, 1])


class Errors(QuietTest):
    def test_bad_file_raises_the_binarys_message(self):
        Path("bad.csv").write_text("job,saw\nA,-5\n")
        message = output_of("bash", "-c", '! "$0" solve bad.csv 2>&1', BINARY)
        with self.assertRaises(flowshop.InputError) as caught:
            flowshop.solve("bad.csv")
        self.assertEqual(f"flowshop: {caught.exception}\n", message)

    def test_bad_problems_name_the_cause(self):
        for problem, cause in [
            ([[1, 2], [3]], "has 1 time"),
            ([[1, -2]], "-2"),
            ([[float("inf")]], "not a finite number"),
            ([[object()]], "no place in a problem"),
            ([], "no jobs"),
            ({"time": [[1]]}, '"times"'),
            (None, "not a table"),
            ("missing.csv", "missing.csv"),
        ]:
            with self.subTest(cause), self.assertRaisesRegex(ValueError, cause):
                flowshop.solve(problem)

    def test_bad_option_is_bad_input(self):
        with self.assertRaisesRegex(flowshop.InputError, "fastest.*makespan"):
            flowshop.solve(TIMES, objective="fastest")

    def test_unknown_keyword_is_a_type_error(self):
        with self.assertRaisesRegex(TypeError, "timelimit"):
            flowshop.solve(TIMES, timelimit=1)

    def test_missing_binary_is_named(self):
        with mock.patch.dict(os.environ, FLOWSHOP_BINARY="./absent"):
            with self.assertRaisesRegex(flowshop.FlowshopError, "absent"):
                flowshop.solve(TIMES)

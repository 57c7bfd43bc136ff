from datetime import timedelta
from decimal import Decimal
from fractions import Fraction
from io import StringIO
from pathlib import Path

import numpy
import pandas

import flowshop

from .support import QuietTest


def durations(result):
    return [row.end - row.start for row in result.schedule]


class Numbers(QuietTest):
    def test_every_kind_of_table_gives_the_same_result(self):
        expected = flowshop.evaluate([[5, 2], [3, 6]])
        for problem in [
            ((5, 2), (3, 6)),
            (row for row in [[5, 2], [3, 6]]),
            {"times": numpy.array([[5, 2], [3, 6]]), "meta": object()},
            [{"times": [5, 2]}, {"times": pandas.Series([3, 6])}],
            numpy.array([[5, 3], [2, 6]], dtype=numpy.uint8).T,
            numpy.array([[5, 2], [3, 6]], dtype=numpy.float32),
            [[numpy.int64(5), numpy.float64(2)], [Fraction(3), timedelta(seconds=6)]],
            numpy.array([[5, 2], [3, 6]], dtype="timedelta64[s]").astype("timedelta64[ns]"),
        ]:
            with self.subTest(repr(problem)):
                self.assertEqual(flowshop.evaluate(problem), expected)

    def test_decimals_stay_exact_both_ways(self):
        result = flowshop.solve([[Decimal("1000000.000000000000001"), Decimal("0.1")]])
        self.assertEqual(result.value, Decimal("1000000.100000000000001"))

    def test_floats_are_taken_as_they_print(self):
        self.assertEqual(flowshop.solve([[0.1, 0.2]]).value, 0.3)
        self.assertEqual(flowshop.solve(numpy.array([[0.1, 0.2]], dtype=numpy.float32)).value, 0.3)

    def test_large_whole_numbers_do_not_pass_through_floats(self):
        self.assertEqual(flowshop.solve(numpy.array([[2**53 + 1]])).value, 2**53 + 1)

    def test_none_skips_a_machine_and_nan_does_so_with_a_warning(self):
        expected = flowshop.evaluate([[5, None], [3, 6]])
        self.assertEqual(durations(expected), [5, 3, 6])
        with self.assertWarnsRegex(flowshop.FlowshopWarning, "NaN"):
            self.assertEqual(flowshop.evaluate(numpy.array([[5, numpy.nan], [3, 6]])), expected)

    def test_array_must_have_two_dimensions(self):
        with self.assertRaisesRegex(flowshop.InputError, "not a table"):
            flowshop.solve(numpy.arange(3))


class Files(QuietTest):
    def test_any_name_is_a_path(self):
        for name in "-", "--seed", "@plan", "línea 🎨.csv":
            with self.subTest(name):
                Path(name).write_text("job,saw\nA,4\n")
                self.assertEqual([result.value for result in flowshop.solve_many([name])], [4])
                self.assertEqual(flowshop.solve(name).name, Path(name).stem)

    def test_layout_and_instance_choose_what_is_read(self):
        Path("two.jsonl").write_text("[[1]]\n[[1, 2, 3], [4, 5, 6]]\n")
        result = flowshop.evaluate("two.jsonl", instance=2, layout="machine-rows")
        self.assertEqual((result.jobs, result.machines), (3, 2))


class Frames(QuietTest):
    def test_labels_of_any_type_come_back(self):
        days = pandas.date_range("2030-01-01", periods=2)
        for index in ["A", "B"], [10, 0], days, pandas.MultiIndex.from_tuples([("A", 1), ("A", 2)]):
            with self.subTest(index):
                frame = pandas.DataFrame([[5, 2], [3, 6]], index=index, columns=["saw", 7])
                result = flowshop.solve(frame)
                self.assertEqual(frame.loc[result.sequence, "saw"].tolist(), [3, 5])
                self.assertEqual([frame.at[row.job, row.machine] for row in result.schedule], durations(result))
                self.assertEqual(flowshop.solve(frame, fixed=frame.index[:1], initial=result).order, [0, 1])

    def test_frame_of_a_csv_file_means_what_the_file_means(self):
        text = "Job,saw,drill,Release,Due date (min),weight,family\n7,5,,2,6,3,1\n9,3,6.5,,,,\n4,1,4,0,-1,0.5,2\n"
        Path("problem.csv").write_text(text)
        options = {"objective": "tardiness", "setups": [{"from": None, "to": 1, "time": 3}], "quiet": True}
        from_frame = flowshop.evaluate(pandas.read_csv("problem.csv"), **options)
        from_file = flowshop.evaluate("problem.csv", **options)
        self.assertEqual(from_frame.sequence, [7, 9, 4])
        self.assertEqual({**from_frame.to_dict(), "seconds": 0}, {**from_file.to_dict(), "seconds": 0})

    def test_first_column_of_words_names_the_jobs(self):
        self.assertEqual(flowshop.evaluate(pandas.read_csv(StringIO("what,saw\ndoor,1\n"))).sequence, ["door"])

    def test_each_column_keeps_its_own_type(self):
        frame = pandas.DataFrame(
            {
                "narrow": numpy.array([0.1, 0.1], dtype=numpy.float32),
                "nullable": pandas.array([2, None], dtype="Int64"),
                "duration": pandas.to_timedelta([None, "1min"]),
            }
        )
        with self.assertWarnsRegex(flowshop.FlowshopWarning, "2 in all"):
            self.assertEqual([row.end for row in flowshop.evaluate(frame).schedule], [0.1, 2.1, 0.2, 60.2])

    def test_totals_are_dropped_with_a_warning(self):
        frame = pandas.DataFrame([[1, 2, 3], [1, 2, 3]], index=["A", "Total"], columns=["saw", "drill", "sum"])
        with self.assertWarnsRegex(flowshop.FlowshopWarning, "dropped as a total"):
            self.assertEqual(durations(flowshop.evaluate(frame)), [1, 2])

    def test_column_that_may_hold_no_times_is_warned_of(self):
        with self.assertWarnsRegex(flowshop.FlowshopWarning, '"quantity" was read as a machine'):
            flowshop.evaluate(pandas.DataFrame({"saw": [1], "quantity": [500]}))

    def test_what_cannot_be_read_is_refused_with_the_fix(self):
        for frame, fix in [
            (pandas.DataFrame({"job": [1, 2], "machine": [1, 1], "time": [5, 3]}), "pivot"),
            (pandas.DataFrame({"saw": [1], "due": pandas.to_datetime(["2030-01-01"])}), "subtract the plan's start"),
            (pandas.DataFrame({"saw": [1, 2]}, index=["A", "A"]), "its own name"),
            (pandas.DataFrame({"saw": ["1,5"], "drill": [2]}), "1,5"),
        ]:
            with self.subTest(fix), self.assertRaisesRegex(flowshop.InputError, fix):
                flowshop.solve(frame)

    def test_setups_may_be_a_matrix_or_a_list(self):
        jobs = pandas.DataFrame({"saw": [1, 1]}, index=["A", "B"])
        matrix = pandas.DataFrame([[None, 10], [20, None], [100, None]], index=["A", "B", None], columns=["A", "B"])
        listed = pandas.DataFrame({"from": ["A", "B", None], "to": ["B", "A", "A"], "time": [10, 20, 100]})
        self.assertEqual(flowshop.evaluate(jobs, setups=matrix).value, 112)
        self.assertEqual(flowshop.evaluate(jobs, setups=listed).value, 112)

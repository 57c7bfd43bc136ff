import re
import warnings
from decimal import Decimal
from io import StringIO
from pathlib import Path

import flowshop

from .optional import numpy, pandas
from .support import QuietTest, durations


def saved(name, lines):
    Path(name).write_text(lines.replace(" / ", "\n"))
    return name


def outcome(problem, **options):
    """The result and the warnings, or the error, without the places that they name."""
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        try:
            result = {**flowshop.evaluate(problem, **options).to_dict(), "seconds": 0}
        except flowshop.InputError as error:
            result = str(error).split(": ", 1)[1]
    return result, [re.sub(r"^\S+: |(line|row) \d+", "", str(warning.message)) for warning in caught]


class FramesOfFiles(QuietTest):
    def test_jobs_mean_what_their_file_means(self):
        for lines in [
            "product,saw,drill / 1001,5,2 / 1007,3,6",
            "WO,saw,drill / 1001,5,2 / 1007,3,6",
            "job,saw,customer / A,5,4711 / B,3,4712",
            "job,saw (min),oven (h) / A,5,2 / B,3,6",
            "job,saw,notes / A,5,rush / B,3,",
            "job,saw,colour / A,5,red / B,3,blue",
            "job,saw,batch size / A,5,20 / B,3,10",
            "job,saw,due / A,5,2026-12-22",
            ",thing,saw / 0,A,5 / 1,B,1.125",
            "Ding,M1,M2 / 1,5,2 / 2,3,6",
            "machine,A,B / saw,5,3 / drill,2,6",
            "job,machine,time / A,saw,5 / A,drill,2 / B,saw,3",
            "job,saw,drill,sum / A,5,2,7 / B,3,6,9 / Total,8,8,16",
        ]:
            with self.subTest(lines):
                path = saved("problem.csv", lines)
                self.assertEqual(outcome(pandas.read_csv(path)), outcome(path))

    def test_setups_mean_what_their_file_means(self):
        jobs = saved("jobs.csv", "job,saw,family / A,5,1 / B,3,2")
        for lines in [
            "to,1,2 / 1,0,9 / 2,1,0",
            "from,1,2 / 1,0,9 / 2,7,0",
            "from,1,2 / start,4,4 / 1,0,9 / 2,7,0",
            ",1,2 / 1,0,9 / 2,7,0",
            "from,to,time / start,1,7 / 1,2,9",
            "from,to,time (min) / ,1,7 / 1,2,9",
        ]:
            path = saved("setups.csv", lines)
            for index in None, 0:
                with self.subTest(lines, index=index):
                    frame = pandas.read_csv(path, index_col=index)
                    self.assertEqual(outcome(jobs, setups=frame), outcome(jobs, setups=path))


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
        with self.assertWarnsRegex(flowshop.FlowshopWarning, "like 1 more"):
            self.assertEqual([row.end for row in flowshop.evaluate(frame).schedule], [0.1, 2.1, 0.2, 60.2])

    def test_numbers_keep_their_digits_whatever_the_decimal_mark(self):
        frame = pandas.DataFrame({"saw": [1.125], "drill": [Decimal("1000000.000000000000001")]})
        self.assertEqual(flowshop.evaluate(frame, decimal_mark="comma").value, Decimal("1000001.125000000000001"))

    def test_durations_beside_plain_numbers_are_warned_of(self):
        frame = pandas.DataFrame({"saw": [30], "due": pandas.to_timedelta(["-90min"])})
        with self.assertWarnsRegex(flowshop.FlowshopWarning, "in seconds, plain numbers too"):
            self.assertEqual(flowshop.evaluate(frame).completions[0].due, -5400)

    def test_layout_turns_it_and_keeps_the_labels(self):
        frame = pandas.DataFrame([[5, 2, 1], [3, 6, 1]], index=[701, 702], columns=["saw", "drill", 7])
        self.assertEqual(flowshop.solve(frame.T, layout="machine-rows"), flowshop.solve(frame))

    def test_columns_that_are_called_jobs_turn_it_with_a_warning(self):
        frame = pandas.DataFrame({"job": ["A", "B"], "saw": [5, 3], "drill": [2, 6]}).set_index("job")
        with self.assertWarnsRegex(flowshop.FlowshopWarning, 'pass layout="job-rows"'):
            self.assertEqual(flowshop.solve(frame.T), flowshop.solve(frame))

    def test_totals_are_dropped_with_a_warning(self):
        frame = pandas.DataFrame([[1, 2, 3], [1, 2, 3]], index=["A", "Total"], columns=["saw", "drill", "sum"])
        with self.assertWarnsRegex(flowshop.FlowshopWarning, "dropped as a total"):
            self.assertEqual(durations(flowshop.evaluate(frame)), [1, 2])

    def test_column_that_may_hold_no_times_is_warned_of(self):
        with self.assertWarnsRegex(flowshop.FlowshopWarning, r"\(count\) was read as a machine"):
            flowshop.evaluate(pandas.DataFrame({"saw": [1], "count": [500]}))

    def test_what_cannot_be_read_is_refused_with_the_fix(self):
        for frame, fix in [
            (pandas.DataFrame({"job": [1], "machine": [1], "time": [5]}).set_index(["job", "machine"]), "reset_index"),
            (pandas.DataFrame({"saw (min)": [1], "due": pandas.to_timedelta(["2h"])}), "several ways"),
            (pandas.DataFrame(), "empty"),
            (pandas.DataFrame({"saw": [1], "release": pandas.to_datetime(["2030-01-01"])}), 'unit="s"'),
            (pandas.DataFrame({"saw": [1, 2]}, index=["A", "A"]), "its own name"),
            (pandas.DataFrame({"saw": ["1,500"], "drill": [2]}), 'row 1, column 1 .* decimal_mark="comma"'),
        ]:
            with self.subTest(fix), self.assertRaisesRegex(flowshop.InputError, fix):
                flowshop.solve(frame)

    def test_setups_may_be_a_matrix_or_a_list(self):
        jobs = pandas.DataFrame({"saw": [1, 1]}, index=["A", "B"])
        matrix = pandas.DataFrame([[None, 10], [20, None], [100, None]], index=["A", "B", None], columns=["A", "B"])
        listed = pandas.DataFrame({"from": ["A", "B", None], "to": ["B", "A", "A"], "time": [10, 20, 100]})
        with self.assertWarnsRegex(flowshop.FlowshopWarning, "from its row's family to its column's"):
            self.assertEqual(flowshop.evaluate(jobs, setups=matrix).value, 112)
        self.assertEqual(flowshop.evaluate(jobs, setups=listed.set_index(["from", "to"])).value, 112)
        self.assertEqual(flowshop.evaluate(jobs, setups=listed).value, 112)

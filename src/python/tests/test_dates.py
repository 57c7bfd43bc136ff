"""Dates, working time, waits and lists of objectives, in and out."""

import pickle
from datetime import date, datetime, timedelta, timezone
from pathlib import Path

import flowshop

from .optional import numpy, openpyxl, pandas
from .support import QuietTest

MONDAY = datetime(2027, 1, 4, 6)
LINE = {"machines": ["saw", "drill"], "jobs": [{"name": "A", "times": [5, 2]}, {"name": "B", "times": [4, 1.5]}]}
EARLY = "Mon-Fri 06:00-14:00"


def timed(problem=LINE, **options):
    return flowshop.evaluate(problem, **{"start": MONDAY, "unit": "h", **options})


def due(moment):
    return timed([{"times": [1], "due": moment}]).completions[0].due


class DatesIn(QuietTest):
    def test_start_takes_every_kind_of_date(self):
        for start in [
            MONDAY,
            MONDAY.replace(microsecond=999_999),
            MONDAY.replace(tzinfo=timezone(timedelta(hours=1))),
            "2027-01-04 06:00",
            pandas.Timestamp(MONDAY),
            numpy.datetime64(MONDAY, "ns"),
            numpy.datetime64("2027-01-04T06"),
        ]:
            with self.subTest(repr(start)):
                self.assertEqual(timed(start=start).end_at, datetime(2027, 1, 4, 16, 30))
        self.assertEqual(timed(start=date(2027, 1, 4)).start, datetime(2027, 1, 4))
        self.assertEqual(timed(start="04/01/2027 06:00", date_order="mdy").start, datetime(2027, 4, 1, 6))

    def test_a_due_day_lasts_until_its_end_and_a_datetime_is_exact(self):
        self.assertEqual([due(day) for day in (date(2027, 1, 5), numpy.datetime64("2027-01-05"))], [42, 42])
        midnight = datetime(2027, 1, 5)
        for moment in midnight, pandas.Timestamp(midnight), numpy.datetime64(midnight, "ns"):
            self.assertEqual(due(moment), 18)
        for missing in pandas.NaT, numpy.datetime64("NaT"):
            with self.assertWarnsRegex(flowshop.FlowshopWarning, "null"):
                self.assertIsNone(due(missing))

    def test_a_dict_holds_dates_and_durations(self):
        problem = {
            "start": MONDAY,
            "unit": "min",
            "breaks": [{"from": datetime(2027, 1, 4, 7), "to": datetime(2027, 1, 4, 7, 30)}],
            "machines": [{"name": "glue", "min_wait": timedelta(hours=1)}, "press"],
            "jobs": [{"times": [timedelta(minutes=45), 10], "release": datetime(2027, 1, 4, 6, 30)}],
        }
        self.assertEqual([(row.start, row.end) for row in flowshop.evaluate(problem).schedule], [(30, 105), (165, 175)])

    def test_a_frame_s_column_of_midnights_holds_days(self):
        for dates, expected in [
            (["2027-01-05", None], [42, None]),
            (["2027-01-05 00:00", "2027-01-05 12:00"], [18, 30]),
        ]:
            frame = pandas.DataFrame({"job": ["A", "B"], "saw": [1, 2], "due": pandas.to_datetime(dates)})
            self.assertEqual([row.due for row in timed(frame).completions], expected)

    def test_a_frame_s_durations_are_converted_to_the_unit(self):
        frame = pandas.DataFrame({"saw": pandas.to_timedelta(["90min"]), "release": [datetime(2027, 1, 4, 8)]})
        self.assertEqual(timed(frame).end_at, datetime(2027, 1, 4, 9, 30))

    def test_a_frame_gives_a_whole_day_as_its_midnight_at_both_ends(self):
        days = pandas.to_datetime(["2027-01-04"])
        self.assertEqual(timed(breaks=pandas.DataFrame({"from": days, "to": days})).makespan, 18 + 10.5)

    def test_breaks_take_pairs_days_dicts_and_frames(self):
        seven, nine = datetime(2027, 1, 4, 7), datetime(2027, 1, 4, 9)
        for breaks in [
            (1, 3),
            [(1, 2), [2, 3]],
            ((1, 2), (2, 3)),
            "1..3",
            ("1..2", "saw=2..3"),
            [(seven, nine)],
            [(seven, timedelta(hours=2))],
            [(timedelta(hours=1), timedelta(hours=3))],
            {"from": seven, "to": nine},
            [{"from": 1, "to": 3, "machine": "saw"}],
            {"saw": (1, 2), None: [(2, 3)]},
            numpy.array([[1, 3]]),
            pandas.DataFrame({"from": [seven, seven], "to": [nine, nine], "machine": ["saw", None]}),
        ]:
            with self.subTest(repr(breaks)):
                self.assertEqual(timed(breaks=breaks).schedule[0].end, 7)
        days = pandas.date_range("2027-01-04", periods=2)
        for breaks in [date(2027, 1, 4), date(2027, 1, 5)], days, days.to_series(), days.to_numpy(), set(days):
            with self.subTest(repr(breaks)):
                self.assertEqual(timed(breaks=breaks).schedule[0].start_at, datetime(2027, 1, 6))

    def test_a_break_keeps_its_machine_wherever_pandas_holds_it(self):
        frame = pandas.DataFrame({"From": [6], "To ": [8], "Machine": ["drill"]})
        for breaks in [
            frame,
            frame.set_index("Machine"),
            frame.set_index("Machine", drop=False),
            frame.set_index(["Machine", "From"]),
            frame.set_axis([7]),
            frame.to_dict("records")[0],
            pandas.Series({"saw": numpy.nan, "drill": "6..8"}),
        ]:
            with self.subTest(repr(breaks)):
                self.assertEqual([row.end for row in timed(breaks=breaks).schedule], [5, 9, 9, 10.5])
        self.assertEqual([row.end for row in timed(breaks=frame.assign(Machine="")).schedule], [5, 9, 11, 12.5])
        with self.assertRaisesRegex(flowshop.InputError, "'index': 'drill'.* no other"):
            timed(breaks=frame[["From", "To "]].set_axis(["drill"]))

    def test_a_named_index_of_numbers_holds_machines(self):
        line = {"machines": ["10", "20"], "times": [[5, 2]]}
        for keyword, rule in ("shifts", "Mon 07:00-12:00,14:00-20:00"), ("breaks", "0..1"):
            with self.subTest(keyword):
                by_machine = pandas.Series({20: rule}).rename_axis("work centre")
                self.assertEqual(timed(line, **{keyword: by_machine}).schedule[0].start, 0)
                self.assertEqual(timed(line, **{keyword: pandas.Series({20: rule})}).schedule[0].start, 1)

    def test_a_missing_value_is_an_empty_cell_of_a_rule(self):
        for missing in None, numpy.nan, pandas.NaT, pandas.NA:
            for options, ends in [
                ({"ready": {"saw": missing, "drill": 8}}, [5, 10, 9, 11.5]),
                ({"ready": {"saw": missing}}, [5, 7, 9, 10.5]),
                ({"shifts": {"saw": missing, "drill": EARLY}}, [5, 7, 9, 25.5]),
                ({"setups": [{"from": missing, "to": "A", "time": 6, "machine": missing}]}, [11, 13, 15, 16.5]),
            ]:
                with self.subTest(repr(options)):
                    self.assertEqual([row.end for row in timed(**options, quiet=True).schedule], ends)

    def test_a_frame_is_refused_where_its_labels_would_pass_for_the_rule(self):
        for keyword in "shifts", "ready", "min_wait", "max_wait", "count":
            with self.subTest(keyword), self.assertRaisesRegex(flowshop.InputError, f"{keyword} is a frame; give"):
                timed(**{keyword: pandas.DataFrame({"machine": ["saw"], "value": [2]})})

    def test_shifts_pauses_and_waits(self):
        for options, ends in [
            ({"shifts": EARLY}, [5, 7, 25, 26.5]),
            ({"shifts": ["Mon 06:00-14:00", "Wed 06:00-14:00"]}, [5, 7, 49, 50.5]),
            ({"shifts": {None: EARLY, "saw": ["Mon-Sun 00:00-24:00"]}}, [5, 7, 9, 25.5]),
            ({"shifts": EARLY, "no_pause": ["saw"]}, [5, 7, 28, 29.5]),
            ({"min_wait": {"saw": timedelta(minutes=30)}}, [5, 7.5, 9, 11]),
            ({"min_wait": 1}, [5, 8, 9, 11.5]),
            ({"max_wait": pandas.Series({"saw": 1}), "ready": {"drill": datetime(2027, 1, 4, 14)}}, [7, 10, 11, 12.5]),
        ]:
            with self.subTest(options):
                self.assertEqual([row.end for row in timed(**options).schedule], ends)

    def test_what_cannot_be_meant_is_refused_with_the_fix(self):
        for options, fix in [
            ({"breaks": [480, 540]}, r"a pair such as \(480, 540\)"),
            ({"breaks": [MONDAY]}, "no whole day"),
            ({"breaks": [(1, None)]}, "lacks an end"),
            ({"breaks": [{"start": 1, "end": 2}]}, '"from" and "to"'),
            ({"breaks": (3, 1)}, "ends before it begins"),
            ({"start": 0}, "give a datetime"),
            ({"start": "03/04/2027"}, 'date_order="dmy"'),
            ({"no_pause": True}, "list of the machines"),
            ({"min_wait": [1, 2]}, "dict by machine"),
            ({"ready": [MONDAY.time(), 0]}, "its day too"),
        ]:
            with self.subTest(options), self.assertRaisesRegex(flowshop.InputError, fix):
                timed(**options)


class DatesOut(QuietTest):
    def test_rows_gain_fields_only_with_the_rules(self):
        plain, dated = flowshop.evaluate(LINE), timed(shifts=EARLY, setups=[{"from": "A", "to": "B", "time": 4}])
        self.assertEqual((len(plain.schedule[0]), plain.schedule[0].end_at, plain.end_at), (7, None, None))
        row = dated.schedule[2]
        self.assertIsInstance(row, flowshop.Operation)
        self.assertEqual((row.setup_end, row.setup_end_at), (25, datetime(2027, 1, 5, 7)))
        self.assertEqual((dated.start, dated.unit), (MONDAY, "h"))
        self.assertEqual(dated.completions[0].completion_at, datetime(2027, 1, 4, 13))
        frame = pandas.DataFrame(dated.schedule)
        self.assertEqual(frame["end_at"].dt.day.tolist(), [4, 4, 5, 5])

    def test_a_dated_result_can_be_pickled(self):
        result = timed(shifts=EARLY)
        copy = pickle.loads(pickle.dumps(result))
        self.assertEqual((copy, copy.gantt()), (result, result.gantt()))
        self.assertEqual(copy.schedule[0].end_at, MONDAY.replace(hour=11))

    def test_a_workbook_has_date_cells(self):
        result = timed(shifts=EARLY, min_wait=timedelta(minutes=45))
        result.save("plan.xlsx")
        header, *rows = openpyxl.load_workbook("plan.xlsx")["Timetable"].values
        ends = sorted(row[header.index("End")] for row in rows)
        self.assertEqual(ends, sorted(row.end_at for row in result.schedule))

    def test_a_plan_from_now_is_saved_with_the_start_that_it_had(self):
        result = timed(start="now")
        line = result._line.replace(result.start.isoformat().encode(), MONDAY.isoformat().encode())
        object.__setattr__(result, "_line", line)
        result.save("plan.csv")
        self.assertIn("A,saw,0,5,2027-01-04 06:00:00,", Path("plan.csv").read_text())

    def test_many_problems_take_the_keywords_too(self):
        results = flowshop.solve_many([LINE], start=MONDAY, unit="h", shifts=EARLY, breaks=[date(2027, 1, 5)])
        self.assertEqual([result.end_at for result in results], [datetime(2027, 1, 6, 8, 30)])


class Objectives(QuietTest):
    JOBS = [{"times": [5, 2], "due": 20}, {"times": [3, 6], "due": 20}]

    def test_later_objectives_break_ties(self):
        result = flowshop.solve(self.JOBS, objective=["late-jobs", "makespan"])
        self.assertEqual((result.objective, result.late_jobs), ("late-jobs", 0))
        self.assertEqual(list(result.values.items()), [("late-jobs", 0), ("makespan", 11)])
        self.assertEqual(repr(result), "<Result: 2 x 2, late-jobs 0, makespan 11, optimal>")

    def test_one_objective_has_values_too(self):
        self.assertEqual(flowshop.evaluate(self.JOBS, objective="max-tardiness").values, {"max-tardiness": 0})

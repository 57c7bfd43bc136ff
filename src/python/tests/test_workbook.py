"""Workbooks out, as openpyxl reads them; and back in, after openpyxl has changed them."""

import codecs
import itertools
import json
import re
import zipfile
from decimal import Decimal
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

import flowshop

from .optional import openpyxl
from .support import BINARY, ROOT, QuietTest, makespan, output_of

PAINT_LINE = ROOT / "instances" / "paint-line.json"
ODD_NAMES = ["=1+1", "007", "1e3", "TRUE", " padded ", "<b>&", "Tür 机架 😀", "two\nlines", "\x1b[2J", "_x0041_", "-2"]


def records(sheet: Any) -> list[dict[str, Any]]:
    header, *rows = sheet.values
    return [dict(zip(header, row)) for row in rows]


class Plans(QuietTest):
    def setUp(self) -> None:
        super().setUp()
        self.result = flowshop.solve(PAINT_LINE, objective="tardiness", buffers="blocking", threads=1, time_limit=60)
        self.result.save("plan.xlsx")

    def test_timetable_has_every_operation_machine_by_machine(self) -> None:
        route = ["wash", "prime", "paint", "oven"]
        expected = sorted(self.result.schedule, key=lambda operation: route.index(operation.machine))
        rows = records(openpyxl.load_workbook("plan.xlsx")["Timetable"])
        self.assertEqual(
            [(row["Job"], row["Machine"], row["Start"], row["End"], row["Setup"], row["Blocked"]) for row in rows],
            [(op.job, op.machine, op.start, op.end, op.setup or None, op.blocked or None) for op in expected],
        )
        setup_starts = [op.setup_start if op.setup else None for op in expected]
        self.assertEqual([row["Setup start"] for row in rows], setup_starts)

    def test_jobs_and_summary_agree_with_the_result(self) -> None:
        book = openpyxl.load_workbook("plan.xlsx")
        self.assertEqual(book.sheetnames, ["Summary", "Jobs", "Timetable"])
        jobs = [(row["Job"], row["Completion"], row["Due"], row["Lateness"]) for row in records(book["Jobs"])]
        self.assertEqual(jobs, self.result.completions)
        summary = {row[0]: row[1:] for row in book["Summary"].values}
        self.assertEqual(
            [summary[label][0] for label in ("Status", "Tardiness", "Makespan", "Flowtime")],
            ["optimal", self.result.value, self.result.makespan, self.result.flowtime],
        )
        self.assertEqual(summary["prime"][:3], (6, 125, 0))
        self.assertAlmostEqual(summary["prime"][3], 125 / self.result.makespan, places=6)

    def test_it_prints_each_machine_on_its_own_page_under_a_frozen_header(self) -> None:
        sheet = openpyxl.load_workbook("plan.xlsx")["Timetable"]
        self.assertEqual([each.id for each in sheet.row_breaks.brk], [9, 15, 23])
        self.assertEqual((sheet.freeze_panes, sheet.print_title_rows.replace("$", "")), ("A2", "1:1"))
        for column in sheet.columns:
            longest = max(len(str(cell.value or "")) for cell in column)
            self.assertIn(sheet.column_dimensions[column[0].column_letter].width - longest, range(1, 9))

    def test_python_saves_the_bytes_that_the_command_writes(self) -> None:
        options = "--objective=tardiness", "--buffers=blocking", "--threads=1", "--time-limit=60"
        output_of(BINARY, "solve", PAINT_LINE, *options, "--output=command.xlsx")
        self.assertEqual(Path("plan.xlsx").read_bytes(), Path("command.xlsx").read_bytes())

    def test_it_serves_as_an_order_also_after_its_rows_were_moved(self) -> None:
        again = flowshop.solve(
            PAINT_LINE, objective="tardiness", buffers="blocking", algorithm="neh", initial="plan.xlsx"
        )
        self.assertEqual(again.value, self.result.value)
        book = openpyxl.load_workbook("plan.xlsx")
        book["Jobs"].move_range("A2:H2", rows=8)
        book.save("moved.xlsx")
        with self.assertWarnsRegex(flowshop.FlowshopWarning, "order of the rows"):
            moved = flowshop.evaluate(PAINT_LINE, "moved.xlsx")
        self.assertEqual(moved.sequence, self.result.sequence[1:] + self.result.sequence[:1])


class Cells(QuietTest):
    def test_names_stay_text_and_exact(self) -> None:
        problem = {"name": "R&D", "machines": ["=A1"], "jobs": [{"name": name, "times": [1]} for name in ODD_NAMES]}
        flowshop.evaluate(problem, ODD_NAMES[::-1]).save("plan.xlsx")
        self.assertEqual(flowshop.evaluate(problem, "plan.xlsx").sequence, ODD_NAMES[::-1])
        with zipfile.ZipFile("plan.xlsx") as archive:
            parts = {name: ElementTree.fromstring(archive.read(name)) for name in archive.namelist()}
        texts = [text.text or "" for text in parts["xl/sharedStrings.xml"].iterfind(".//{*}t")]
        decoded = {re.sub("_x([0-9A-F]{4})_", lambda code: chr(int(code[1], 16)), text) for text in texts}
        self.assertLessEqual(set(ODD_NAMES), decoded)
        sheet = openpyxl.load_workbook("plan.xlsx")["Timetable"]
        self.assertEqual({(cell.data_type, cell.number_format) for cell in sheet["A"] + sheet["C"]}, {("s", "@")})
        self.assertEqual([cell.value for cell in sheet["C"]][:3:-1], ODD_NAMES[:8])

    def test_numbers_keep_digits_that_are_not_shown(self) -> None:
        for times, shown in ([1, 2], "0"), ([1.5, 2], "0.0"), ([100.123456, 2], "0.000"), ([1e-5, 2e-5], "0.00000"):
            flowshop.evaluate([times]).save("plan.xlsx")
            end = openpyxl.load_workbook("plan.xlsx")["Timetable"]["E2"]
            self.assertEqual((end.value, end.number_format), (times[0], shown))

    def test_a_plan_without_a_proof_says_so(self) -> None:
        result = flowshop.evaluate([[5, 2], [3, Decimal("6.5")]])
        result.save("plan.xlsx")
        summary = {row[0]: row[1] for row in openpyxl.load_workbook("plan.xlsx")["Summary"].values}
        self.assertEqual((summary["Status"], summary["Lower bound"]), ("not proved optimal", result.lower_bound))

    def test_a_proved_list_of_objectives_stays_optimal(self) -> None:
        flowshop.solve([[5, 2], [3, 6]], objective=["makespan", "flowtime"], iterations=100).save("plan.xlsx")
        summary = {row[0]: row[1] for row in openpyxl.load_workbook("plan.xlsx")["Summary"].values}
        self.assertEqual(summary["Status"], "optimal")

    def test_csv_for_excel_differs_only_by_its_mark(self) -> None:
        Path("line.json").write_text(json.dumps({"jobs": [{"name": "Tür", "times": [1]}]}))
        result = flowshop.solve("line.json")
        result.save("plain.csv")
        result.save("excel.csv", excel=True)
        output_of(BINARY, "solve", "line.json", "--format=excel-csv", "--output=command.csv")
        self.assertEqual(Path("excel.csv").read_bytes(), codecs.BOM_UTF8 + Path("plain.csv").read_bytes())
        self.assertEqual(Path("excel.csv").read_bytes(), Path("command.csv").read_bytes())


class Example(QuietTest):
    def test_the_readme_shows_its_rows_and_its_least_makespan(self) -> None:
        path = ROOT / "instances" / "joinery.xlsx"
        book = openpyxl.load_workbook(path, data_only=True)
        orders, products = (list(sheet.values)[2:] for sheet in book)
        shown = [line.split() for line in (ROOT / "README.md").read_text(encoding="utf-8").splitlines()]
        for order, product in zip(orders[:3], products):
            self.assertIn(" ".join(map(str, order + product)).split(), shown)

        per_piece = {name: times for name, *times in products[1:]}
        times = [[quantity * time for time in per_piece[product]] for _, _, product, quantity in orders[1:-1]]
        self.assertEqual(flowshop.solve(path, quiet=True).value, min(map(makespan, itertools.permutations(times))))

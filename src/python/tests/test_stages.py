"""Stages with several machines."""

import pickle
from pathlib import Path

import flowshop
from flowshop import MachineOrder, Stage

from .optional import pandas
from .support import QuietTest

LINE = {"machines": ["saw", "drill"], "jobs": [{"name": "A", "times": [5, 2]}, {"name": "B", "times": [3, 6]}]}


def on_machines(orders):
    """A result, as far as it is read back, for two saws and a drill."""
    machines = [{"name": name, "sequence": list(jobs)} for name, jobs in zip(["saw 1", "saw 2", "drill"], orders)]
    stages = [{"name": "saw", "machines": machines[:2]}, {"name": "drill", "machines": machines[2:]}]
    return {"sequence": ["A", "B"], "stages": stages}


class Stages(QuietTest):
    def test_count_gives_alike_machines_each_with_its_order(self):
        result = flowshop.evaluate(LINE, count={"saw": 2})
        saws = [MachineOrder("saw 1", ["A"]), MachineOrder("saw 2", ["B"])]
        self.assertEqual(result.stages, [Stage("saw", saws), Stage("drill", [MachineOrder("drill", ["B", "A"])])])
        self.assertEqual((result.schedule[2].machine, result.schedule[2].stage), ("saw 2", "saw"))
        self.assertEqual(pickle.loads(pickle.dumps(result)), result)

    def test_a_line_without_them_has_none(self):
        result = flowshop.evaluate(LINE)
        self.assertEqual((result.stages, result.schedule[0].stage), (None, "saw"))

    def test_a_frame_keeps_its_labels(self):
        frame = pandas.DataFrame([[5, 9, 1, 2], [3, 4, 1, 6]], index=[701, 702], columns=["old, slow", 7, 8, 9])
        frame.index.name = "job"
        result = flowshop.evaluate(frame, stage={"melt": ["old, slow", 7]}, count={8: 2})
        self.assertEqual(result.stages[0], Stage("melt", [MachineOrder("old, slow", [701]), MachineOrder(7, [702])]))
        self.assertEqual(pandas.DataFrame(result.schedule)["stage"].tolist(), ["melt", 8, 9] * 2)

    def test_a_result_keeps_its_machines_orders_wherever_it_goes(self):
        chosen = flowshop.evaluate(LINE, on_machines(["B", "A", "AB"]), count={"saw": 2})
        self.assertEqual(chosen.makespan, 13)
        self.assertEqual(flowshop.evaluate(LINE, chosen.sequence, count={"saw": 2}).makespan, 11)
        self.assertEqual(flowshop.evaluate(LINE, chosen, count={"saw": 2}).stages, chosen.stages)
        chosen.save("plan.csv")
        self.assertIn("B,drill,drill,7,13\n", Path("plan.csv").read_text())

    def test_fixed_jobs_keep_the_machines_of_the_initial_result(self):
        chosen = flowshop.evaluate(LINE, on_machines(["B", "A", "AB"]), count={"saw": 2})
        with self.assertWarnsRegex(flowshop.FlowshopWarning, "fixed jobs keep their machines"):
            again = flowshop.solve(LINE, count={"saw": 2}, initial=chosen, fixed=["A"])
        self.assertEqual((again.schedule[0].job, again.schedule[0].machine), ("A", "saw 2"))

"""Runs the manual: one test for each page, such as `Manual.test_real_lines` for docs/real-lines.md."""

import doctest
import os
import re
import shutil
import subprocess
import sys
import unittest
from pathlib import Path

from . import markdown
from .optional import need_those_in
from .support import BINARY, PATIENCE_SECONDS, ROOT, SOURCE, ScratchTest, output_of

PAGES = [*ROOT.glob("README.md"), *sorted(ROOT.glob("docs/*.md"))]
SHOWN_CHARACTERS = 4000


class Manual(ScratchTest):
    """A page's blocks run in order, in a folder that has instances/, with `flowshop` and `python3` on the path."""

    def setUp(self):
        super().setUp()
        programs = self.folder / "bin"
        programs.mkdir()
        (programs / "flowshop").symlink_to(BINARY)
        (programs / "python3").symlink_to(sys.executable)
        path = f"{programs}{os.pathsep}{os.environ['PATH']}"
        self.environment = dict(os.environ, PATH=path, PYTHONPATH=str(SOURCE), HOME=str(self.folder), LC_ALL="C.UTF-8")
        shutil.copytree(ROOT / "instances", self.folder / "work" / "instances")
        os.chdir("work")
        Path("target").mkdir()
        Path("target/flowshop").symlink_to(BINARY)
        self.variables = {"__name__": "__main__"}

    def check_page(self, page):
        text = page.read_text(encoding="utf-8")
        checks = {"console": self.check_commands, "pycon": self.check_python, "sh": self.check_make_targets}
        blocks = markdown.blocks(text)
        for block in blocks:
            if block.language in checks:
                with self.subTest(f"{page.name}, line {block.line}"):
                    # A block may use what an earlier one of its section imported or wrote.
                    need_those_in("".join(other.text for other in blocks if other.section == block.section))
                    checks[block.language](block.text)
        for path, anchor in markdown.links(text):
            with self.subTest(f"{page.name}, link to {path}#{anchor}"):
                self.check_link(page.parent / path if path else page, anchor)

    def check_commands(self, transcript):
        """Each command has a shell of its own, which knows the exit code of the one before."""
        commands = list(markdown.commands(transcript))
        code = 0
        for command, following in zip(commands, [command.text for command in commands[1:]] + [""]):
            done = subprocess.run(
                ["bash", "-c", f"(exit {code}); {command.text}"],
                stdin=subprocess.DEVNULL,
                stdout=subprocess.PIPE,
                stderr=subprocess.STDOUT,
                env=self.environment,
                encoding="utf-8",
                timeout=PATIENCE_SECONDS,
            )
            code = done.returncode
            shown = f"\n$ {command.text}\n{done.stdout[:SHOWN_CHARACTERS]}"
            if not markdown.matches(command.expected, done.stdout):
                self.fail(f"{shown}\nbut the page has:\n{command.expected}")
            if code != 0 and "$?" not in following and not re.search(r'flowshop: |"error"', command.expected):
                self.fail(f"{shown}\nended with {code}, but the page shows no error")

    def check_python(self, session):
        test = doctest.DocTestParser().get_doctest(session, self.variables, "the block", None, 0)
        report = []
        runner = doctest.DocTestRunner(verbose=False, optionflags=doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE)
        outcome = runner.run(test, out=report.append, clear_globs=False)
        self.variables = test.globs
        self.assertGreater(outcome.attempted, 0, "a pycon block needs a line that begins with '>>> '")
        self.assertEqual(outcome.failed, 0, "\n" + "".join(report))

    def check_make_targets(self, script):
        for target in markdown.make_targets(script):
            rule = re.search(rf"^(?:[\w-]+ )*{target}(?: [\w-]+)*:(?!=)", (ROOT / "Makefile").read_text(), re.MULTILINE)
            self.assertTrue(rule, f"the Makefile has no target {target}")

    def check_link(self, target, anchor):
        self.assertTrue(target.exists(), f"{target} does not exist")
        if anchor and target.suffix == ".md":
            self.assertIn(anchor, markdown.anchors(target.read_text(encoding="utf-8")))


for each in PAGES:
    setattr(Manual, "test_" + each.stem.lower().replace("-", "_"), lambda self, page=each: self.check_page(page))


class Pictures(ScratchTest):
    def test_the_chart_in_the_readme_is_what_its_command_draws(self):
        output_of(BINARY, "solve", ROOT / "instances" / "joinery.xlsx", "--quiet", "--gantt", "joinery.svg")
        committed = (ROOT / "docs" / "joinery.svg").read_text(encoding="utf-8")
        self.assertEqual(Path("joinery.svg").read_text(encoding="utf-8"), committed, "draw docs/joinery.svg again")


class Conventions(unittest.TestCase):
    def test_dots_within_a_line_stay_within_it(self):
        self.assertTrue(markdown.matches("took ... s", "took 0.2 s\n"))
        self.assertFalse(markdown.matches("took ... s", "took 0.2\nlong s\n"))

    def test_dots_on_their_own_stand_for_any_lines(self):
        self.assertTrue(markdown.matches("a\n...\nb", "a\nb\n"))
        self.assertTrue(markdown.matches("a\n...\nb", "a\nx\n\ny\nb\n"))
        self.assertFalse(markdown.matches("a\n...\nb", "a\nb\nc\n"))

    def test_output_that_the_page_leaves_out_is_a_mismatch(self):
        self.assertFalse(markdown.matches("", "note: something\n"))

    def test_commands_may_span_lines(self):
        found = list(markdown.commands("$ a \\\n  b |\n  c\nout\n$ cat <<'END'\nx\nEND\nx\n"))
        self.assertEqual(found, [("a \\\n  b |\n  c", "out"), ("cat <<'END'\nx\nEND", "x")])

    def test_make_targets_are_told_from_variables_and_comments(self):
        script = "make -s image ARCH=armv8-a && sudo make install  # make it so\ncmake build"
        self.assertEqual(markdown.make_targets(script), ["image", "install"])

    def test_only_relative_links_count(self):
        page = "[a](input.md#tables) [b](https://example.org) ![c](chart.svg) `x[1](2)` [d](#top)"
        self.assertEqual(markdown.links(page), [("input.md", "tables"), ("chart.svg", ""), ("", "top")])

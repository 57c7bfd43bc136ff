import os
import shutil
import sys
import tarfile
import zipfile
from pathlib import Path

import wheel_backend

from .support import BINARY, ScratchTest, output_of

PROCESSOR = os.uname().machine
PORTABLE_LEVEL = "armv8-a" if PROCESSOR == "aarch64" else "x86-64-v2"


def build(level):
    """Stands in for a build of that level, which only its folder's name tells."""
    Path(level).mkdir()
    return Path(shutil.copy(BINARY, Path(level, "flowshop")))


class Wheel(ScratchTest):
    def test_installed_wheel_works_with_nothing_on_the_path_and_takes_the_best_build_that_starts(self):
        wheel = wheel_backend.write_wheel(self.folder, [build(PORTABLE_LEVEL)])
        output_of(sys.executable, "-m", "venv", "--without-pip", "venv")
        output_of(sys.executable, "-m", "pip", "--python", "venv/bin/python", "install", "--no-index", wheel, env={})
        alone = {"env": {"PATH": "/absent"}}
        script = "import flowshop; print(flowshop.solve([[5, 2], [3, 6]]).value)"
        self.assertEqual(output_of("venv/bin/python", "-c", script, **alone), "11\n")

        (builds,) = Path("venv").glob("lib/*/site-packages/flowshop/bin")
        for level, behaviour in ("x86-64-v3", "echo v3"), ("x86-64-v4", "exit 1"):
            (builds / level).mkdir()
            (builds / level / "flowshop").write_text(f"#!/bin/sh\n{behaviour}\n")
            (builds / level / "flowshop").chmod(0o755)
        self.assertEqual(output_of("venv/bin/flowshop", "solve", **alone), "v3\n")

    def test_wheel_has_its_types_and_licences_and_records_every_file(self):
        with zipfile.ZipFile(wheel_backend.write_wheel(self.folder, [build(PORTABLE_LEVEL)])) as wheel:
            names = wheel.namelist()
            record = wheel.read(f"{wheel_backend.INFO}/RECORD").decode()
        self.assertLessEqual({"py.typed", "LICENSE", "NOTICE"}, {Path(name).name for name in names})
        self.assertEqual([line.split(",")[0] for line in record.splitlines()], names)

    def test_only_static_builds_with_a_portable_level_claim_to_be_portable(self):
        static, dynamic = BINARY.read_bytes(), Path("/bin/sh").read_bytes()
        self.assertIn(f"manylinux_2_17_{PROCESSOR}", wheel_backend.platform_tags({PORTABLE_LEVEL: static}))
        self.assertEqual(wheel_backend.platform_tags({"x86-64-v4": static}), [f"linux_{PROCESSOR}"])
        self.assertEqual(wheel_backend.platform_tags({PORTABLE_LEVEL: dynamic}), [f"linux_{PROCESSOR}"])

    def test_processor_is_read_from_the_binary(self):
        header = bytearray(BINARY.read_bytes())
        arm, intel = bytes(header[:18] + b"\xb7" + header[19:]), bytes(header[:18] + b"\x3e" + header[19:])
        self.assertIn("musllinux_1_1_aarch64", wheel_backend.platform_tags({"armv8-a": arm}))
        with self.assertRaisesRegex(ValueError, "one kind"):
            wheel_backend.platform_tags({"armv8-a": arm, "x86-64-v2": intel})

    def test_source_archive_can_be_built_from(self):
        with tarfile.open(wheel_backend.build_sdist(".")) as archive:
            names = {name.partition("/")[2] for name in archive.getnames()}
        self.assertLessEqual({"PKG-INFO", "pyproject.toml", "Makefile", "src/python/wheel_backend.py"}, names)

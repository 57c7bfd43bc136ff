"""Runs flowshop.jar, on computers for which there is no binary."""

from __future__ import annotations

import os
import shutil
from collections.abc import Sequence

from ._errors import FlowshopError

# Java stops inlining in a large kernel, and then makes an object of each vector that passes a call. It always inlines
# what it deems trivial. A Java without that compiler lacks the option.
INLINING = ("-XX:+IgnoreUnrecognizedVMOptions", "-XX:MaxTrivialSize=200")


def is_jar(program: str) -> bool:
    return program.lower().endswith(".jar")


def java_command(jar: str) -> list[str]:
    """With the Java of JAVA_HOME, else that on the path. The jar itself refuses one that is too old."""
    home = os.environ.get("JAVA_HOME")
    java = (home and shutil.which("java", path=os.path.join(home, "bin"))) or shutil.which("java")
    if not java:
        raise FlowshopError("flowshop needs Java 25 on this computer; install it, or set JAVA_HOME to its folder")
    return [java, *INLINING, "-jar", jar]


class ControlFiles:
    """
    Files in a folder that stand in for a command line and for SIGTERM. On Windows, Java loses the characters of an
    argument that the system's code page lacks and expands its wildcards, and a process cannot be sent a signal.
    """

    def __init__(self, folder: str, arguments: Sequence[str]) -> None:
        self._stop_file = os.path.join(folder, "stop")
        arguments_file = os.path.join(folder, "arguments")
        with open(arguments_file, "wb") as file:
            file.write("\0".join(arguments).encode(errors="surrogateescape"))
        self.variables = {"FLOWSHOP_ARGUMENTS_FILE": arguments_file, "FLOWSHOP_STOP_FILE": self._stop_file}

    def ask_to_stop(self) -> None:
        with open(self._stop_file, "wb"):
            pass

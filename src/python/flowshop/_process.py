"""One run of the binary."""

from __future__ import annotations

import os
import re
import signal
import subprocess
import tempfile
import weakref
from collections.abc import Mapping, Sequence
from contextlib import ExitStack
from typing import IO, Union

from ._binary import binary
from ._document import Document
from ._errors import FlowshopError, InputError, warn
from ._interrupt import hidden_from_children
from ._jar import ControlFiles, is_jar, java_command

# A flag has True, and an option that is repeated has a tuple.
Value = Union[str, bool, Document, tuple[str, ...]]

# By an option's name, without dashes.
Options = Mapping[str, Value]

BAD_INPUT = 2
_NOTE = "note: "
_ERROR = "flowshop: "
_WRITTEN_BY_US = ("problem", "times", "setups", "initial", "sequence", "order")

# We write a timedelta as h:mm:ss. Where the problem states its unit, converting that assumes nothing.
_ON_OUR_DURATIONS = re.compile(
    rf'note: ((problem \d+|{"|".join(_WRITTEN_BY_US)}|standard input|--[a-z-]+): )?'
    r'"[\d:.-]+" was read as h:mm:ss, or \S+ seconds, and converted to '
)


class Process:
    """
    Standard error goes to a file, so the binary never waits for us to read it. Leaving the `with` block, dropping the
    object and Python's exit each end the process and remove its files.
    """

    def __init__(
        self, command: str, options: Options, inputs: Sequence[Document] = (), *, feed: int = subprocess.DEVNULL
    ) -> None:
        self.stopped = False
        self._control: ControlFiles | None = None
        self._copies: dict[str, str] = {}
        self._complaints: list[str] = []
        cleanup = ExitStack()
        self._close = weakref.finalize(self, cleanup.close)
        try:
            self._folder = cleanup.enter_context(tempfile.TemporaryDirectory(prefix="flowshop-"))
            arguments = [argument for name, value in options.items() for argument in self._arguments(name, value)]
            self._start([command, *arguments, "--", *map(self._path, inputs)], feed, cleanup)
        except OSError as error:
            self._close()
            raise FlowshopError(f"cannot run flowshop: {error}") from error
        except BaseException:
            self._close()
            raise

    def __enter__(self) -> Process:
        return self

    def __exit__(self, *_: object) -> None:
        self._close()

    def read_line(self) -> bytes:
        """The next whole line of output, or nothing at its end."""
        line = self._output.readline()
        self._read_messages()
        return line if line.endswith(b"\n") else b""

    def read_all(self) -> bytes:
        """All output of a run that must succeed."""
        output = self._output.read()
        if self._child.wait() != 0:
            raise self.failure()
        return output

    def stop(self) -> None:
        """Asks for the best schedule so far."""
        if not self.stopped:
            self.stopped = True
            if self._control is None:
                self._child.send_signal(signal.SIGTERM)
            elif self._child.poll() is None:
                self._control.ask_to_stop()

    def failure(self) -> BaseException:
        """Why the output ended without an answer."""
        code = self._child.wait()
        self._read_messages()
        if self.stopped:
            return KeyboardInterrupt()
        message = "\n".join(self._complaints)
        if code == BAD_INPUT:
            return InputError(message)
        ending = f"was killed by signal {-code}" if code < 0 else f"ended with code {code} and no result"
        return FlowshopError(message or f"flowshop {ending}")

    def in_callers_terms(self, message: str) -> str:
        """The caller has seen neither our copies of files nor the JSON that we wrote, a line to each problem."""
        for path, name in self._copies.items():
            if name in _WRITTEN_BY_US:
                message = message.replace(f"{path}, line 1", path)
            message = message.replace(path, name)
        message = re.sub(r"--(layout|first-column|decimal-mark|date-order) ([a-z-]+)", _as_keyword, message)
        message = re.sub(r'--column "([^"]*)=([a-z-]+)"', r'column={"\1": "\2"}', message)
        message = re.sub(r'--machines (?:"([^"]*)"|([^\s";]+,[^\s;]+))', r'machines="\1\2"', message)
        message = re.sub(r"--(encoding|unit) (windows-\d+|[A-Z][\w-]+|ms|s|min|h|d)\b", _as_keyword, message)
        message = re.sub(r"--(start) (now|\d[\d:T-]+\d)", _as_keyword, message)
        message = re.sub(r'--stage (?:"([^"=]*)=([^"]*)"|([^\s"=]+)=([^\s;]+))', r'stage={"\1\3": "\2\4"}', message)
        return re.sub(r"standard input, (instance at )?line ", "problem ", message, count=1)

    def exit_code(self) -> int:
        return self._child.wait()

    def _start(self, arguments: list[str], feed: int, cleanup: ExitStack) -> None:
        # The kernel ties a child to the thread that started it, and a batch may outlive that thread. A batch ends
        # with its pipes anyway.
        variables = dict(os.environ) if arguments[0] == "batch" else {**os.environ, "FLOWSHOP_END_WITH_PARENT": "1"}
        program = binary()
        if is_jar(program):
            self._control = ControlFiles(self._folder, arguments)
            variables.update(self._control.variables)
        line = java_command(program) if is_jar(program) else [program, *arguments]
        messages = os.path.join(self._folder, "messages")
        with open(messages, "wb") as errors, hidden_from_children():
            self._child = subprocess.Popen(line, stdin=feed, stdout=subprocess.PIPE, stderr=errors, env=variables)
            cleanup.enter_context(self._child)
            cleanup.callback(self._child.kill)
        assert self._child.stdout is not None
        self._output: IO[bytes] = self._child.stdout
        self._messages = cleanup.enter_context(open(messages, "rb"))
        self._unfinished = b""

    def _arguments(self, name: str, value: Value) -> list[str]:
        if isinstance(value, bool):
            return [f"--{name}"] if value else []
        if isinstance(value, Document):
            return [f"--{name}={self._path(value)}"]
        return [f"--{name}={each}" for each in ([value] if isinstance(value, str) else value)]

    def _path(self, document: Document) -> str:
        """A copy keeps the file's name, since an unnamed instance is called after it."""
        if document.content is None:
            return os.path.join(".", "-") if document.name == "-" else document.name
        path = os.path.join(self._folder, str(len(self._copies)), os.path.basename(document.name))
        os.mkdir(os.path.dirname(path))
        with open(path, "wb") as copy:
            copy.write(document.content)
        self._copies[path] = document.name
        return path

    def _read_messages(self) -> None:
        *lines, self._unfinished = (self._unfinished + self._messages.read()).split(b"\n")
        for line in lines:
            message = self.in_callers_terms(line.decode(errors="replace").removesuffix("\r"))
            if _ON_OUR_DURATIONS.match(message):
                continue
            if message.startswith(_NOTE):
                warn(message.removeprefix(_NOTE))
            elif not re.fullmatch(r"Try '.* --help'\.", message):
                self._complaints.append(message.removeprefix(_ERROR))


def _as_keyword(option: re.Match[str]) -> str:
    return f'{option[1].replace("-", "_")}="{option[2]}"'

"""What the package raises, and what it warns of."""

import inspect
import warnings


class FlowshopError(Exception):
    """The binary could not be run, or failed for a reason other than its input."""

    __module__ = "flowshop"


class InputError(FlowshopError, ValueError):
    """A bad problem or option. The message names the place, the value and the likely fix."""

    __module__ = "flowshop"


class FlowshopWarning(UserWarning):
    """A note on something that was assumed, dropped or cut short."""

    __module__ = "flowshop"


def warn(note: str) -> None:
    """Warns in the name of the nearest caller outside this package."""
    frame, level = inspect.currentframe(), 1
    while frame is not None and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    warnings.warn(note, FlowshopWarning, stacklevel=level)

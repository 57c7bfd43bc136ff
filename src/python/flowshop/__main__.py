"""The `flowshop` command that pip installs, and `python -m flowshop`."""

import os
import sys

from ._binary import binary
from ._errors import FlowshopError


def main() -> None:
    """Becomes the binary, so that signals and exit codes are its own."""
    try:
        os.execv(binary(), ["flowshop", *sys.argv[1:]])
    except (FlowshopError, OSError) as error:
        sys.exit(f"flowshop: {error}")


if __name__ == "__main__":
    main()

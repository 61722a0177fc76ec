"""The process behind the `coursegen` command."""

import atexit
import gc

from coursegen.cli.main import main
from coursegen.parallel import collect_rarely


def run() -> None:
    collect_rarely()
    atexit.register(gc.freeze)  # a last collection would take a fifth of `solve`'s time
    main(prog_name="coursegen")


if __name__ == "__main__":
    run()

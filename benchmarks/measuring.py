"""Timing calls and whole commands."""

import os
import statistics
import subprocess
import sys
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).parent.parent
COURSEGEN = (sys.executable, "-m", "coursegen")
# An installed package has its bytecode cached.
ENVIRONMENT = {k: v for k, v in os.environ.items() if k != "PYTHONDONTWRITEBYTECODE"}


@dataclass(frozen=True)
class Finding:
    work: str
    measured: str
    target: str
    met: bool


def within(work: str, seconds: float, limit: float) -> Finding:
    return Finding(work, f"{seconds:.2f} s", f"under {limit} s", seconds < limit)


def faster(work: str, ours: float, theirs: float, rival: str, factor: int) -> Finding:
    unit, scale = ("s", 1) if theirs > 10 else ("ms", 1000)
    times = f"{ours * scale:.1f} {unit}; {rival} {theirs * scale:.1f} {unit}"
    target = f"{factor}× faster" if factor > 1 else "faster"
    return Finding(work, f"{times}: {theirs / ours:.1f}× faster", target, theirs > factor * ours)


def timed(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def command(*arguments: str | Path) -> tuple[float, float]:
    """The seconds that `coursegen` takes, and the megabytes of its largest process."""
    start = time.perf_counter()
    with subprocess.Popen(
        [*COURSEGEN, *arguments],
        stdout=subprocess.DEVNULL,
        stderr=subprocess.PIPE,
        env=ENVIRONMENT,
        cwd=ROOT,
        text=True,
    ) as process:
        assert process.stderr
        log = process.stderr.read()
        _, status, usage = os.wait4(process.pid, 0)
    if status:
        raise RuntimeError(log)
    return time.perf_counter() - start, usage.ru_maxrss / (
        2**20 if sys.platform == "darwin" else 1024
    )


def median_seconds(*arguments: str | Path) -> float:
    return statistics.median(command(*arguments)[0] for _ in range(7))

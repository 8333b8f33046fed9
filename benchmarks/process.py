"""Timing a whole process, and finding the most memory that it and its children hold."""

import os
import subprocess
import sys
import threading
import time
from collections.abc import Sequence
from contextlib import suppress
from tempfile import TemporaryDirectory, TemporaryFile
from typing import NamedTuple

import psutil

_SAMPLING = 0.2  # s
_RSS_UNIT = 1 if sys.platform == "darwin" else 1024  # bytes
_Sample = tuple[float, float]  # seconds of CPU, and bytes of memory


class Run(NamedTuple):
    """Times are in seconds and `memory` in MB. `printed` is standard output and error."""

    wall: float
    cpu: float
    memory: float
    status: int
    printed: str


def run(arguments: Sequence[str]) -> Run:
    """Run Python in an empty folder. It may keep its bytecode, as an installed program does."""
    environment = {k: v for k, v in os.environ.items() if k != "PYTHONDONTWRITEBYTECODE"}
    with TemporaryDirectory() as folder, TemporaryFile() as log:
        start = time.perf_counter()
        process = subprocess.Popen(
            [sys.executable, *arguments], cwd=folder, env=environment, stdout=log, stderr=log
        )
        ended, samples = threading.Event(), list[_Sample]()
        threading.Thread(target=_sample, args=(process.pid, ended, samples), daemon=True).start()
        exact = _wait(process)
        wall = time.perf_counter() - start
        ended.set()
        log.seek(0)
        printed = log.read().decode("utf-8", "replace")
    cpu, memory = map(max, zip(exact, *samples, strict=True))
    return Run(wall, cpu, memory / 1e6, process.returncode, printed)


def _wait(process: subprocess.Popen[bytes]) -> _Sample:
    """The system's own account of it. Windows gives none, so there the samples must do."""
    if not hasattr(os, "wait4"):
        process.wait()
        return 0, 0
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    return usage.ru_utime + usage.ru_stime, usage.ru_maxrss * _RSS_UNIT


def _sample(pid: int, ended: threading.Event, samples: list[_Sample]) -> None:
    while not ended.wait(_SAMPLING):
        with suppress(psutil.Error):
            parent = psutil.Process(pid)
            family = [parent, *parent.children(recursive=True)]
            cpu = sum(sum(each.cpu_times()[:2]) for each in family)
            samples.append((cpu, sum(each.memory_info().rss for each in family)))

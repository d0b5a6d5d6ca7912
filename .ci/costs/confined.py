"""Runs the command under caps on its memory and processor time, and measures both."""

import os
import subprocess
import tempfile
from dataclasses import dataclass
from pathlib import Path

# As in hostile.py. They tell linear work from quadratic, and are no measure of speed.
ADDRESS_SPACE = 1 << 30
PROCESSOR_SECONDS = 10
STACK_BYTES = 2 << 20


@dataclass(frozen=True)
class Run:
    """How a run ended. The status is negative if a signal ended it."""

    status: int
    errors: str
    seconds: float
    peak_bytes: int

    @property
    def names_a_limit(self) -> bool:
        return self.status == 2 and "the limit `" in self.errors


def run(
    binary: Path, arguments: list[str], folder: Path, seconds: int = PROCESSOR_SECONDS, stack_bytes: int = STACK_BYTES
) -> Run:
    caps = ["prlimit", f"--as={ADDRESS_SPACE}", f"--cpu={seconds}", f"--stack={stack_bytes}"]
    # A child's own peak starts at its parent's, which holds the input. So the small `time` measures it instead.
    with tempfile.NamedTemporaryFile("r") as peak, tempfile.TemporaryFile() as errors:
        command = ["/usr/bin/time", "--quiet", "--format=%M", f"--output={peak.name}", *caps, str(binary), *arguments]
        process = subprocess.Popen(command, cwd=folder, stdout=subprocess.DEVNULL, stderr=errors)
        _, wait_status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(wait_status)
        errors.seek(max(0, errors.seek(0, os.SEEK_END) - 2000))
        return Run(
            status=128 - process.returncode if process.returncode > 128 else process.returncode,
            errors=errors.read().decode(errors="replace"),
            seconds=usage.ru_utime + usage.ru_stime,
            peak_bytes=int(peak.read()) << 10,
        )

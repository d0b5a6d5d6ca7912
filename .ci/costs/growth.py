"""Judges what a command costs at one size against its cost at ten times that."""

from collections.abc import Callable
from dataclasses import dataclass

from confined import Run


@dataclass(frozen=True)
class Threshold:
    """Growth counts if it is more than this many times, to a cost that is above the noise."""

    ratio: float
    seconds: float
    peak_bytes: int


# Where many probes share a model, the sound ones hide part of another's growth. So less is enough for a closer look.
SUSPECT = Threshold(ratio=17, seconds=0.04, peak_bytes=48 << 20)
FAULTY = Threshold(ratio=30, seconds=0.5, peak_bytes=128 << 20)
# What an empty model costs varies by about this much.
LEAST_SECONDS = 0.002
LEAST_BYTES = 1 << 20


def crash(run: Run) -> str | None:
    if run.status in (0, 1, 2):
        return None
    ending = f"signal {-run.status}" if run.status < 0 else f"exit {run.status}"
    return f"{ending} after {run.seconds:.1f} s at {run.peak_bytes >> 20} MiB {run.errors[-160:].strip()!r}"


def growth(empty: Run, small: Run, large: Run, threshold: Threshold) -> str | None:
    seconds = large.seconds - empty.seconds
    if seconds > max(threshold.seconds, threshold.ratio * max(small.seconds - empty.seconds, LEAST_SECONDS)):
        return f"time grows from {small.seconds:.3f} s to {large.seconds:.3f} s"
    peak = large.peak_bytes - empty.peak_bytes
    if peak > max(threshold.peak_bytes, threshold.ratio * max(small.peak_bytes - empty.peak_bytes, LEAST_BYTES)):
        return f"memory grows from {small.peak_bytes >> 20} MiB to {large.peak_bytes >> 20} MiB"
    return None


def fault(empty: Run, small: Callable[[], Run], large: Callable[[], Run]) -> str | None:
    """A crash, or growth that a second pair of runs confirms. To name a limit is no fault, however long it took."""
    found = None
    for _ in range(2):
        before = small()
        if crash(before):
            return crash(before)
        after = large()
        if crash(after) or after.names_a_limit:
            return crash(after)
        found = growth(empty, before, after, FAULTY)
        if not found:
            break
    return found

"""real.py BINARY CORPUS: runs the commands on the larger real files, within budgets of memory.

Each run must end as it does without a budget or name a limit, and its peak must stay within 1.25 times the budget.
The budget must not be wasted: twice what a run takes without one is enough for it.
"""

import sys
import tempfile
from pathlib import Path

from confined import run

LARGEST_FILES = 8
SMALL_BUDGET = 16 << 20
COMMANDS = [
    "convert {} out.ifc",
    "convert {} out.ifcxml --layout nested",
    "convert {} out.ifczip --release IFC4X3",
    "validate {}",
    "diff {} {} --ignore-global-ids",
    "roundtrip {}",
    "info {}",
    "schedule {} --format html",
]


def faults_of(binary: Path, arguments: list[str], folder: Path) -> list[str]:
    unbounded = run(binary, [*arguments, "--threads=1"], folder)
    faults = []
    for budget, may_refuse in [(SMALL_BUDGET, True), (unbounded.peak_bytes, True), (2 * unbounded.peak_bytes, False)]:
        budget = max(budget, SMALL_BUDGET)
        done = run(binary, [*arguments, f"--max-memory={budget}"], folder)
        is_right = may_refuse if done.names_a_limit else done.status == unbounded.status
        if not is_right or done.peak_bytes > 1.25 * budget:
            faults.append(f"within {budget >> 20} MiB: exit {done.status}, {done.peak_bytes >> 20} MiB at the peak")
    return faults


def main(binary: Path, corpus: Path) -> int:
    files = [file for folder in ["xml", "spf", "older", "schedules"] for file in (corpus / folder).iterdir()]
    files = sorted(files, key=lambda file: file.stat().st_size)[-LARGEST_FILES:]
    failures = 0
    with tempfile.TemporaryDirectory() as folder:
        for file in files:
            for command in COMMANDS:
                arguments = [word.format(file) for word in command.split()]
                for fault in faults_of(binary, arguments, Path(folder)):
                    failures += 1
                    print(f"{command.replace('{}', file.name)} {fault}", flush=True)
    print(f"{len(files)} real files within budgets, {failures} failures")
    return int(failures > 0 or not files)


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1]).resolve(), Path(sys.argv[2]).resolve()))

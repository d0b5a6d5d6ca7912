"""planned_dates.py BINARY CORPUS: the plans from MS Project get the dates that they store, by computing them."""

import json
import re
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

ENDS = (("schedule_start", "start"), ("schedule_finish", "finish"))
ACTUAL_START = re.compile(r"(IFCTASKTIME\((?:[^,]*,){16})'[^']*'")


def dated_tasks(binary: str, text: str) -> list[dict[str, Any]]:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "plan.ifc")
        path.write_text(text)
        command = [binary, "--quiet", "schedule", str(path), "--recalculate", "--format", "json"]
        tasks = json.loads(subprocess.run(command, check=True, capture_output=True).stdout)["tasks"]
    return [task for task in tasks if task["schedule_start"]]


def differing(tasks: list[dict[str, Any]]) -> int:
    return sum(any(task[stored] != task[computed] for stored, computed in ENDS) for task in tasks)


def main(binary: str, corpus: str) -> int:
    plans = sorted(Path(corpus, "schedules").glob("ifc4d-*.ifc"))
    failures = 0
    for plan in plans:
        tasks = dated_tasks(binary, plan.read_text())
        # Actual dates stand, so only a plan without them can show that its end follows from its durations.
        unstarted = ACTUAL_START.sub(r"\1$", plan.read_text())
        ends = [
            max(task["finish"] for task in dated_tasks(binary, text))
            for text in (unstarted, re.sub(r"WORKTIME\.,'P(15|20)D'", "WORKTIME.,'P9D'", unstarted))
        ]
        print(f"{plan.name}: {differing(tasks)} of {len(tasks)} differ; shortened, {ends[0]} becomes {ends[1]}")
        failures += differing(tasks) + (ends[1] >= ends[0])
    return int(failures > 0 or not plans)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))

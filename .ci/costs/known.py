"""known.py BINARY [MODULE...]: runs the inputs in cases/, with the default limits and within budgets of memory.

With the defaults each must end as it says. Within a budget it must end so too or name a limit, and its peak must stay
within 1.25 times the budget.
"""

import argparse
import importlib
import pkgutil
import sys
import tempfile
from pathlib import Path

import cases
from confined import PROCESSOR_SECONDS, run

BUDGETS = [16 << 20, 64 << 20]


def faults_of(case: cases.Case, binary: Path, seconds: int) -> list[str]:
    faults = []
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for file, content in case.files().items():
            (folder / file).write_bytes(content if isinstance(content, bytes) else content.encode())
        for budget in [None, *BUDGETS]:
            options = [] if budget is None else [f"--max-memory={budget}"]
            done = run(binary, case.command.split() + options, folder, seconds)
            is_as_expected = done.names_a_limit if case.status == 2 else done.status == case.status
            is_refused_for_budget = budget is not None and done.names_a_limit
            if not is_as_expected and not is_refused_for_budget:
                faults.append(f"{options}: exit {done.status} after {done.seconds:.1f} s: {done.errors[-200:]}")
            elif budget is not None and done.peak_bytes > 1.25 * budget:
                faults.append(f"{options}: a peak of {done.peak_bytes >> 20} MiB")
    return faults


def main() -> int:
    parser = argparse.ArgumentParser(usage=__doc__)
    parser.add_argument("binary", type=Path)
    parser.add_argument("modules", nargs="*")
    parser.add_argument("--only", default="", help="run the cases whose name has this text")
    parser.add_argument("--seconds", type=int, default=PROCESSOR_SECONDS, help="allow a debug build more time")
    options = parser.parse_args()
    modules = options.modules or [module.name for module in pkgutil.iter_modules(cases.__path__)]
    every_case = [case for module in modules for case in importlib.import_module(f"cases.{module}").CASES]
    chosen = [case for case in every_case if options.only in case.name]
    failures = 0
    for case in chosen:
        for fault in faults_of(case, options.binary.resolve(), options.seconds):
            failures += 1
            print(f"{case.name} {fault}", flush=True)
    print(f"{len(chosen)} costly inputs, {failures} failures")
    return int(failures > 0 or not chosen)


if __name__ == "__main__":
    sys.exit(main())

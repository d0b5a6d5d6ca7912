"""generated.py BINARY [--seed N --sample K | --all]: runs every command on models made from the schema tables.

Each aggregate and each reference is probed with a model that is wide, repeated, shared, deep or cyclic there, at one
size and at ten times that. Several probes share a model. If a command looks costly on it, the model is halved down to
single probes, and those are judged at ten times the sizes. A signal, a panic, a cap, or time or memory that grows more
than 30-fold is a failure. Refusals are only listed.
"""

import argparse
import itertools
import random
import sys
import tempfile
from collections.abc import Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from functools import cache, partial
from pathlib import Path

import confined
from cases import spf
from confined import Run
from growth import SUSPECT, crash, fault, growth
from models import records_of, twin
from sites import Probe, every_probe

SMALL, LARGE, LARGEST = 400, 4_000, 40_000
PROBES_IN_A_MODEL = 6
TO_XML = "convert a.ifc a.ifcxml"
TO_NESTED_XML = "convert a.ifc nested.ifcxml --layout nested"
# The commands that read what another has written.
NEEDS = {"convert a.ifcxml back.ifc": TO_XML, "convert nested.ifcxml back.ifc": TO_NESTED_XML}
FOR_EVERY_MODEL = [
    TO_XML,
    TO_NESTED_XML,
    *NEEDS,
    "validate a.ifc",
    "diff a.ifc a.ifc",
    "diff a.ifc twin.ifc --ignore-global-ids --tolerance 0.001",
    "info a.ifc",
    "roundtrip a.ifc",
]


@dataclass(frozen=True)
class Finding:
    is_failure: bool
    text: str


class Bench:
    """The models of some probes, each made when it is first needed."""

    def __init__(self, binary: Path, release: str, probes: Sequence[Probe], folder: Path) -> None:
        self.binary = binary
        self.release = release
        self.probes = probes
        self.folder = Path(tempfile.mkdtemp(dir=folder))
        self.done: set[tuple[str, int]] = set()

    def commands(self) -> list[str]:
        text = (self.files(SMALL) / "a.ifc").read_text()
        other_release = "IFC4X3" if self.release == "IFC4" else "IFC4"
        commands = [*FOR_EVERY_MODEL, f"convert a.ifc migrated.ifc --release {other_release}"]
        if "=IFCTASK(" in text:
            commands += ["schedule a.ifc", "schedule a.ifc --recalculate --format html"]
            commands += ["upgrade-schedule a.ifc upgraded.ifc"] if self.release == "IFC2X3" else []
        if "=IFCWORKCALENDAR(" in text:
            commands.append("calendar a.ifc --from 2027-03-01 --to 2027-03-14")
        return commands

    def files(self, size: int) -> Path:
        folder = self.folder / str(size)
        if not folder.exists():
            folder.mkdir()
            records = records_of(self.probes, self.release, size)
            schema = "IFC4X3_ADD2" if self.release == "IFC4X3" else self.release
            (folder / "a.ifc").write_text(spf(records, schema))
            (folder / "twin.ifc").write_text(spf(twin(records), schema))
        return folder

    def run(self, command: str, size: int, stack_bytes: int = confined.STACK_BYTES) -> Run:
        if command in NEEDS and (NEEDS[command], size) not in self.done:
            self.run(NEEDS[command], size)
        self.done.add((command, size))
        # Threads that wait for each other would add noise to the time.
        arguments = [*command.split(), "--threads=1"]
        return confined.run(self.binary, arguments, self.files(size), stack_bytes=stack_bytes)


@cache
def cost_of_nothing(binary: Path, release: str, command: str) -> Run:
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(binary, release, [], Path(folder))
        return min((bench.run(command, 0) for _ in range(3)), key=lambda run: run.seconds)


def is_suspect(bench: Bench, command: str) -> bool:
    # With a tenth of the stack, recursion fails here as it would at the largest size.
    large = bench.run(command, LARGE, confined.STACK_BYTES * LARGE // LARGEST)
    # A refusal hides what the other probes would have cost.
    if crash(large) or large.status == 2:
        return True
    small = bench.run(command, SMALL)
    return bool(crash(small) or growth(cost_of_nothing(bench.binary, bench.release, command), small, large, SUSPECT))


def judge(bench: Bench, command: str) -> Iterator[Finding]:
    place = f"{bench.probes[0].name}: {command}"
    runs: list[Run] = []

    def run(size: int) -> Run:
        runs.append(bench.run(command, size))
        return runs[-1]

    empty = cost_of_nothing(bench.binary, bench.release, command)
    if found := fault(empty, partial(run, LARGE), partial(run, LARGEST)):
        yield Finding(True, f"FAILED {place}: {found}")
    elif runs[-1].status == 2:
        kind = "limit" if runs[-1].names_a_limit else "refused"
        message = runs[-1].errors.strip().rpartition("\n")[2][-160:]
        yield Finding(False, f"{kind} {place}: after {runs[-1].seconds:.1f} s: {message}")


def search(bench: Bench, commands: Sequence[str]) -> Iterator[Finding]:
    suspect = [command for command in bench.commands() if command in commands and is_suspect(bench, command)]
    if len(bench.probes) == 1:
        for command in suspect:
            yield from judge(bench, command)
    elif suspect:
        middle = len(bench.probes) // 2
        for half in [bench.probes[:middle], bench.probes[middle:]]:
            yield from search(Bench(bench.binary, bench.release, half, bench.folder), suspect)


def findings_in(binary: Path, probes: Sequence[Probe]) -> list[Finding]:
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(binary, probes[0].release, probes, Path(folder))
        return list(search(bench, bench.commands()))


def packs_of(probes: list[Probe]) -> Iterator[list[Probe]]:
    for _, group in itertools.groupby(sorted(probes, key=lambda probe: probe.release), lambda probe: probe.release):
        while pack := list(itertools.islice(group, PROBES_IN_A_MODEL)):
            yield pack


def main() -> int:
    parser = argparse.ArgumentParser(usage=__doc__)
    parser.add_argument("binary", type=Path)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--sample", type=int, default=60, help="how many probes to run")
    parser.add_argument("--all", action="store_true", help="run every probe")
    parser.add_argument("--jobs", type=int, default=1)
    parser.add_argument("--only", default="", help="choose among the probes whose name has this text")
    parser.add_argument("--keep", type=Path, help="run nothing, and write each probe's models into this folder")
    options = parser.parse_args()
    binary = options.binary.resolve()
    probes = [probe for probe in every_probe() if options.only in probe.name]
    if not options.all:
        probes = random.Random(options.seed).sample(probes, min(options.sample, len(probes)))
    if options.keep:
        options.keep.mkdir(parents=True, exist_ok=True)
        for probe in probes:
            print(f"{probe.name}: {Bench(binary, probe.release, [probe], options.keep).files(LARGEST)}")
        return 0
    failures = 0
    with ProcessPoolExecutor(options.jobs) as pool:
        for finding in itertools.chain.from_iterable(pool.map(partial(findings_in, binary), packs_of(probes))):
            failures += finding.is_failure
            print(finding.text, flush=True)
    print(f"{len(probes)} generated probes, {failures} failures")
    return int(failures > 0 or not probes)


if __name__ == "__main__":
    sys.exit(main())

"""Shows that generated.py can fail. The runs are made up, so nothing here depends on a clock."""

import unittest
from collections.abc import Callable
from pathlib import Path
from unittest import mock

import generated
from confined import Run
from growth import fault
from models import records_of
from sites import RELEASES, every_probe

PROBES = every_probe()
EMPTY = Run(0, "", 0.01, 8 << 20)


def findings(cost: Callable[[int], Run]) -> list[generated.Finding]:
    """Of a program for which only validating polylines costs anything, by the number of their points."""

    def run(binary: Path, arguments: list[str], folder: Path, stack_bytes: int) -> Run:
        lines = (folder / "a.ifc").read_text().splitlines() if arguments[0] == "validate" else []
        points = sum(line.count(",") for line in lines if "=IFCPOLYLINE(" in line)
        return cost(points) if points else EMPTY

    names = {f"IFC4X3 {site} wide" for site in ["IfcPolyLoop.Polygon", "IfcPolyline.Points", "IfcTable.Rows"]}
    with mock.patch("confined.run", run):
        return generated.findings_in(Path("ifcxml"), [probe for probe in PROBES if probe.name in names])


class Detector(unittest.TestCase):
    def assert_fails(self, cost: Callable[[int], Run], words: str) -> None:
        [finding] = findings(cost)
        self.assertTrue(finding.is_failure)
        self.assertIn(f"IfcPolyline.Points wide: validate a.ifc: {words}", finding.text)

    def test_linear_cost_passes(self) -> None:
        self.assertEqual(findings(lambda n: Run(1, "", 0.01 + n * 1e-4, (8 << 20) + n * 30_000)), [])

    def test_quadratic_time_fails(self) -> None:
        self.assert_fails(lambda n: Run(0, "", 0.01 + n * n * 1e-8, 8 << 20), "time grows")

    def test_quadratic_memory_fails(self) -> None:
        self.assert_fails(lambda n: Run(0, "", 0.01, (8 << 20) + n * n * 10), "memory grows")

    def test_a_signal_fails(self) -> None:
        self.assert_fails(lambda n: Run(-9, "", 10, 0) if n > 1000 else EMPTY, "signal 9")

    def test_a_panic_fails(self) -> None:
        self.assert_fails(lambda _: Run(101, "panicked", 0.01, 0), "exit 101")

    def test_a_limit_is_only_listed(self) -> None:
        [finding] = findings(lambda n: Run(2, "the limit `growth_ratio` is 64", 3, 0) if n > 1000 else EMPTY)
        self.assertFalse(finding.is_failure)

    def test_one_slow_run_is_noise(self) -> None:
        large = iter([Run(0, "", 5, 0), Run(0, "", 0.1, 0)])
        self.assertIsNone(fault(EMPTY, lambda: Run(0, "", 0.02, 0), lambda: next(large)))

    def test_every_probe_grows_with_its_size(self) -> None:
        self.assertEqual({probe.release for probe in PROBES}, set(RELEASES))
        for probe in PROBES:
            small, large = (len("".join(records_of([probe], probe.release, size))) for size in [10, 20])
            self.assertGreater(large, small, probe.name)


if __name__ == "__main__":
    unittest.main()

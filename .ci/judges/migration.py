"""Judges `convert --release` with IfcOpenShell: no new finding, no lost property, the same bounding boxes.

Usage: migration.py BINARY CORPUS [PART OF A FILE NAME]
"""

import json
import math
import subprocess
import sys
import tempfile
from collections import Counter
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from typing import Any

import ifcopenshell
import ifcopenshell.geom
import ifcopenshell.util.element
import ifcopenshell.validate
from express_rules import compile_once, new_logger

# IfcOpenShell takes minutes for the rules of a larger file.
LARGEST_FOR_RULES = 30_000
MOST_SHAPES = 40
# In metres. Curves along an alignment become short straight lines.
TOLERANCE = 2e-3
# Shapes whose source IfcOpenShell itself gets wrong, so that it is no judge of them.
MISJUDGED = {
    # It takes a cant's transition for a height: the rails end 200 m, or 8 m, below a level track.
    "acca-sleepers.ifc": {2497, 2552, 2564, 2753, 2771, 2789, 2800},
    "bsi-segmented-reference-curve.ifc": {20, 62},
    # The specification leaves open how a section tilts between two positions; the two are 15 mm apart.
    "ifc4x3-2022-road-sections.ifc": {77},
    # It takes the angle of an arc for its length. The same alignment with lengths is in bsi-fixed-reference-swept-area-solid.
    "ifc4x3-rc4-sectioned-solid.ifc": {29, 41, 48, 113},
}
# IfcOpenShell has not drawn one alignment of this file, as it is published, after eight minutes.
WITH_ENDLESS_ALIGNMENTS = {"ifc4x3-2022-railway.ifc"}


def findings(path: Path, with_rules: bool) -> Counter[int]:
    """How many findings each instance has."""
    logger = new_logger()
    ifcopenshell.validate.validate(ifcopenshell.open(path), logger, express_rules=with_rules)
    instances = (statement.get("instance") for statement in logger.statements)
    return Counter(found.id() if isinstance(found, ifcopenshell.entity_instance) else 0 for found in instances)


def own_findings(binary: str, path: Path) -> Counter[int]:
    """How many errors each instance has, by all rules and whatever the file's size."""
    output = subprocess.run([binary, "--quiet", "validate", "--format", "json", path], capture_output=True, check=False)
    return Counter(row["instance"] for row in json.loads(output.stdout) if row["severity"] == "error")


def box(product: Any, with_curves: bool) -> list[float] | None:
    geometry: Any = ifcopenshell.geom
    settings = geometry.settings()
    settings.set("use-world-coords", True)
    if with_curves:
        settings.set("dimensionality", ifcopenshell.ifcopenshell_wrapper.CURVES_SURFACES_AND_SOLIDS)
    try:
        shape = geometry.create_shape(settings, product)
    except RuntimeError:
        return None
    points = shape.geometry.verts
    return [end(points[axis::3]) for axis in range(3) for end in (min, max)] if points else None


def holds(new: Any, old: Any) -> bool:
    """Whether a value of get_psets has all that the old one had. A united set has another number."""
    if isinstance(old, dict) and isinstance(new, dict):
        # IFC4X3 calls a property's description its specification.
        renamed = {"Description": new.get("Specification"), "Specification": new.get("Description")} | new
        return all(holds(renamed.get(name), value) for name, value in old.items() if name != "id")
    if isinstance(old, ifcopenshell.entity_instance):
        return isinstance(new, ifcopenshell.entity_instance) and (old.id() == new.id()) and (old.id() > 0 or old[0] == new[0])
    return bool(new == old)


def lost_properties(old: Any, new: Any) -> Iterator[str]:
    kept = ifcopenshell.util.element.get_psets(new)
    for name, properties in ifcopenshell.util.element.get_psets(old).items():
        if not holds(kept.get(name), properties):
            yield f"#{old.id()} had {name} {properties} and has {kept.get(name)}"


def faults(binary: str, source: Path, target: Path, name: str, counts: Counter[str]) -> Iterator[str]:
    before: Any = ifcopenshell.open(source)
    after: Any = ifcopenshell.open(target)
    with_rules = source.stat().st_size < LARGEST_FOR_RULES
    known = findings(source, with_rules)
    for number in findings(target, with_rules) - known:
        yield f"a new finding on {after.by_id(number) if number else 'the file'}"
    for number in own_findings(binary, target) - own_findings(binary, source):
        yield f"a new finding of `ifcxml validate` on #{number}"
    for old in before.by_type("IfcObjectDefinition"):
        # Its times go into its task.
        if old.is_a("IfcScheduleTimeControl"):
            continue
        new = after.by_id(old.id())
        counts["objects"] += 1
        if new.GlobalId != old.GlobalId or (old.Name is not None and new.Name != old.Name[:255]):
            yield f"#{old.id()} has another GlobalId or name"
        yield from lost_properties(old, new)
    products = [product for product in before.by_type("IfcProduct") if product.Representation]
    for old in products[:: math.ceil(len(products) / MOST_SHAPES) or 1]:
        with_curves = old.is_a().startswith("IfcAlignment")
        has_judge = old.id() not in MISJUDGED.get(name, set()) and not (with_curves and name in WITH_ENDLESS_ALIGNMENTS)
        expected = box(old, with_curves) if has_judge else None
        if expected is None:
            counts["without a verdict"] += 1
            continue
        counts["shapes"] += 1
        found = box(after.by_id(old.id()), with_curves)
        if found is None or any(abs(one - other) > TOLERANCE for one, other in zip(expected, found, strict=True)):
            yield f"#{old.id()} {old.is_a()} had the box {expected} and has {found}"


def sweep_whole_curves(path: Path) -> None:
    """IfcOpenShell passes over the ends of a sweep along an alignment, so the two can agree only without them."""
    if "IFCGRADIENTCURVE" not in path.read_text():
        return
    model = ifcopenshell.open(path)
    for solid in model.by_type("IfcFixedReferenceSweptAreaSolid"):
        solid.StartParam = solid.EndParam = None
    model.write(path)


def judge(binary: str, path: Path) -> Counter[str]:
    counts: Counter[str] = Counter()
    with tempfile.TemporaryDirectory() as folder:
        source, target = Path(folder, "source.ifc"), Path(folder, "target.ifc")
        subprocess.run([binary, "--quiet", "convert", "--salvage", path, source], check=True)
        release = next(line for line in source.read_text().splitlines() if line.startswith("FILE_SCHEMA")).split("'")[1]
        # The build of IfcOpenShell on PyPI has neither schema.
        if release in ("IFC4X1", "IFC4X2"):
            return Counter(skipped=1)
        sweep_whole_curves(source)
        for to in sorted({"IFC4", "IFC4X3_ADD2"} - {release}):
            subprocess.run([binary, "--quiet", "convert", source, target, "--release", to], check=True)
            counts["migrations"] += 1
            for fault in faults(binary, source, target, path.name, counts):
                counts["faults"] += 1
                print(f"{path.name} to {to}: {fault}"[:400], flush=True)
    return counts


def main() -> int:
    binary, corpus, *part = sys.argv[1:]
    folders = ("spf", "xml", "older", "schedules")
    paths = [path for name in folders for path in sorted(Path(corpus, name).iterdir()) if "".join(part) in path.name]
    with ProcessPoolExecutor(initializer=compile_once) as pool:
        counts = sum(pool.map(judge, [binary] * len(paths), paths), Counter[str]())
    print(", ".join(f"{counts[name]} {name}" for name in ("migrations", "objects", "shapes", "without a verdict", "skipped", "faults")))
    return int(counts["faults"] > 0 or counts["shapes"] == 0)


if __name__ == "__main__":
    sys.exit(main())

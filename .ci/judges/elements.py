"""elements.py BINARY EXAMPLE CORPUS: containers, types, materials, properties and units agree with IfcOpenShell's."""

import json
import subprocess
import sys
import tempfile
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import ifcopenshell
import ifcopenshell.util.element as judge
import ifcopenshell.util.unit as judge_of_units

# The symbols that the corpus needs, to compare a unit with the one that IfcOpenShell finds.
PREFIXES = {None: "", "MILLI": "m", "CENTI": "c", "KILO": "k"}
SYMBOLS = {"METRE": "m", "SQUARE_METRE": "m²", "CUBIC_METRE": "m³", "GRAM": "g", "RADIAN": "rad", "WATT": "W"}


def number(instance: Any) -> int | None:
    return instance.id() if instance else None


def plain(value: Any) -> Any:
    """One of IfcOpenShell's values in the form of our JSON."""
    if isinstance(value, ifcopenshell.entity_instance):
        return {"ref": value.id()} if value.id() else plain(value.wrappedValue)
    if isinstance(value, (list, tuple)):
        return [plain(item) for item in value]
    if not isinstance(value, dict):
        return value
    if "class" in value:
        return plain(value["value"])
    if "properties" in value:
        return {name: plain(part) for name, part in value["properties"].items()}
    if "DefiningValues" in value:
        return {"defining": plain(value["DefiningValues"]), "defined": plain(value["DefinedValues"])}
    bounds = {"lower": "LowerBoundValue", "upper": "UpperBoundValue", "set_point": "SetPointValue"}
    return {ours: plain(value.get(theirs)) for ours, theirs in bounds.items()}


def without_references(value: Any) -> Any:
    """IfcOpenShell leaves reference values out of a complex property."""
    if not isinstance(value, dict):
        return value
    return {name: without_references(part) for name, part in value.items() if not (isinstance(part, dict) and "ref" in part)}


def container_of(element: Any) -> Any:
    """IfcOpenShell goes from a nested port to its element, but not from a connected one."""
    own = judge.get_container(element)
    if own or not element.is_a("IfcPort") or not element.ContainedIn:
        return own
    return judge.get_container(element.ContainedIn[0].RelatedElement)


def answers(model: Any, ours: dict[str, Any]) -> Iterator[tuple[str, Any, Any]]:
    """Each question about one object, with our answer and IfcOpenShell's."""
    element = model.by_id(ours["id"])
    if element.is_a("IfcObject"):
        yield "container", ours["container"], number(container_of(element))
        yield "type", ours["type"], number(judge.get_type(element))
    yield "material", ours["material"], number(judge.get_material(element))
    their_sets = judge.get_psets(element, verbose=True)
    theirs: dict[tuple[str | None, str], Any] = {
        (name, key or ""): value for name, rows in their_sets.items() for key, value in rows.items() if key != "id"
    }
    # We call a set that has no name by its entity. IfcOpenShell merges all those under None.
    our_values = {
        (name if name in their_sets else None, row["name"]): row for name, rows in ours["sets"].items() for row in rows
    }
    yield "property names", set(our_values), set(theirs)
    for key in our_values.keys() & theirs.keys():
        found = theirs[key]
        is_property = isinstance(found, dict) and "class" in found
        yield "value", without_references(our_values[key]["value"]), plain(found)
        if is_property and model.by_type("IfcProject") and found["class"] != "IfcPropertyEnumeratedValue":
            unit: Any = judge_of_units.get_property_unit(model.by_id(found["id"]), model)
            if unit and unit.is_a("IfcSIUnit") and unit.Name in SYMBOLS:
                yield "unit", our_values[key]["unit"], PREFIXES[unit.Prefix] + SYMBOLS[unit.Name]


def main(binary: str, example: str, corpus: str) -> int:
    agreed: Counter[str] = Counter()
    failures = unanswered = 0
    with tempfile.TemporaryDirectory() as folder:
        spf = Path(folder) / "model.ifc"
        for source in sorted(path for part in ("xml", "spf", "schedules") for path in Path(corpus, part).iterdir()):
            subprocess.run([binary, "convert", "--quiet", source, spf], check=True)
            if "FILE_SCHEMA(('IFC4X1'))" in spf.read_text("ascii"):
                continue  # The IfcOpenShell on PyPI is built without this release.
            model = ifcopenshell.open(spf)
            lines = subprocess.run([example, spf], check=True, capture_output=True).stdout.splitlines()
            for ours in map(json.loads, lines):
                try:
                    compared = list(answers(model, ours))
                except (AttributeError, TypeError, RuntimeError):
                    unanswered += 1  # IfcOpenShell stops at a relationship that lacks an end.
                    continue
                for question, our_answer, their_answer in compared:
                    if our_answer == their_answer:
                        agreed[question] += 1
                    else:
                        failures += 1
                        print(f"{source.name} #{ours['id']} {question}: {our_answer!r:.300} against {their_answer!r:.300}")
    print(f"agreed with IfcOpenShell: {dict(agreed)}; {failures} differ; it has no answer for {unanswered} objects")
    return int(failures > 0 or len(agreed) < 6 or unanswered * 20 > agreed["material"])


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))

"""Compares `ifcxml validate` with IfcOpenShell's EXPRESS rules, on small real files and seeded mutations of them.

Usage: rules.py BINARY CORPUS
"""

import json
import random
import re
import subprocess
import sys
import tempfile
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

import ifcopenshell
import ifcopenshell.express.rule_executor
from express_rules import compile_once, new_logger

LARGEST = 30_000
MUTATIONS = 25
GLOBAL_RULES = ("IfcSingleProjectInstance", "IfcRepresentationContextSameWCS")
UNIQUE_RULE = re.compile(r"\.(UR\d|Unique(Name|ID|ToSetOfGrids))$")
# Where the two may differ: who alone finds the rule broken, a pattern of the record, and why.
EXPLAINED = {
    ("IfcOpenShell", "IfcNamedUnit.WR1"): (
        r"=IFCSIUNIT\(\*,\.\w+\.,\$,\$\)|=IFCCONVERSIONBASEDUNIT\(\$",
        "without the name or the dimensions, which we report as missing, the rule's result is unknown",
    ),
    ("IfcOpenShell", "IfcStructuralSurfaceMember.HasObjectType"): (
        r",\$,\$\);$",
        "without the predefined type, which we report as missing, the rule's result is unknown",
    ),
    ("IfcOpenShell", "IfcObject.UniquePropertySetNames"): (
        r"IFCPROPERTYSET\([^,]*,[^,]*,\$",
        "with a set that has no name, which we report, the rule's result is unknown",
    ),
    ("IfcOpenShell", "IfcRevolvedAreaSolid.AxisDirectionInXY"): (
        r"IFCDIRECTION\(\(0\.,0\.,0\.\)\)",
        "for a direction of no length, which we report, the rule's result is unknown",
    ),
    ("IfcOpenShell", "IfcShapeModel.WR11"): (
        r"IFCPRODUCTDEFINITIONSHAPE\(.*(#\d+),\1\)",
        "the inverse is a set, so a shape that lists a representation twice is in it once",
    ),
    ("IfcOpenShell", "IfcUnitAssignment.WR01"): (
        r"IFCUNITASSIGNMENT\(\((#\d+),\1\)",
        "a set has one unit once, and we report the repeat as such",
    ),
    ("ifcxml", "IfcRepresentationContextSameWCS"): (
        r"IFCGEOMETRICREPRESENTATIONCONTEXT\(.*,1\.E6,",
        "the rule compares the precisions of two placements that are not one instance; IfcOpenShell compares by value",
    ),
}
# The rules whose pattern is of another record than the one that breaks them.
CAUSED_ELSEWHERE = {
    "IfcObject.UniquePropertySetNames",
    "IfcRevolvedAreaSolid.AxisDirectionInXY",
    "IfcShapeModel.WR11",
    "IfcRepresentationContextSameWCS",
}

Verdicts = set[tuple[str, int]]


def ours(binary: str, path: Path) -> Verdicts:
    output = subprocess.run([binary, "--quiet", "validate", "--format", "json", path], capture_output=True, check=False)
    found = [(row["rule"], row["instance"]) for row in json.loads(output.stdout)]
    rules = [(rule, number) for rule, number in found if "." in rule and not UNIQUE_RULE.search(rule)]
    return {(rule.split(".")[0], 0) if rule.startswith(GLOBAL_RULES) else (rule, number) for rule, number in rules}


def theirs(path: Path) -> Verdicts:
    logger = new_logger()
    ifcopenshell.express.rule_executor.run(ifcopenshell.open(path), logger)
    verdicts: Verdicts = set()
    for statement in logger.statements:
        rule = statement["attribute"]
        verdicts.add((rule.split(".")[0], 0) if rule.startswith(GLOBAL_RULES) else (rule, statement["instance"].id()))
    return verdicts


def mutated(text: str, seed: str) -> str:
    """Changes values so that they keep their types: numbers, booleans, names, and references within one entity."""
    chance = random.Random(seed)
    head, data = text.split("DATA;")
    entities: dict[str, str] = dict(re.findall(r"^(#\d+)=(\w+)", data, re.MULTILINE))
    lines = data.splitlines()

    def other_reference(found: re.Match[str]) -> str:
        return chance.choice([number for number, entity in entities.items() if entity == entities[found[0]]])

    edits: list[tuple[str, object]] = [
        (r"(?<=[(,])-?\d+\.\d*(E-?\d+)?", lambda _: chance.choice(["0.", "-1.", "1.E6"])),
        (r"(?<=[(,])#\d+", other_reference),
        (r"\.[TF]\.", lambda found: ".F." if found[0] == ".T." else ".T."),
        (r"\.(NOTDEFINED|AREA|LENGTHUNIT)\.", lambda found: {".AREA.": ".CURVE.", ".LENGTHUNIT.": ".MASSUNIT."}.get(found[0], found[0])),
        (r"'(Body|SweptSolid|Brep|Tessellation|Curve2D)'", lambda _: chance.choice(["'Brep'", "'CSG'", "'Curve3D'"])),
    ]
    for _ in range(MUTATIONS):
        at = chance.randrange(len(lines))
        pattern, replace = chance.choice(edits)
        places = list(re.finditer(pattern, lines[at]))
        if places and callable(replace) and "'" not in lines[at][places[0].start() - 1 : places[0].start()]:
            place = chance.choice(places)
            if place[0] in entities or not place[0].startswith("#"):
                lines[at] = lines[at][: place.start()] + replace(place) + lines[at][place.end() :]
    return head + "DATA;" + "\n".join(lines) + "\n"


def explains(side: str, rule: str, record: str, model: str) -> bool:
    if (side, rule) not in EXPLAINED:
        return False
    pattern, _ = EXPLAINED[side, rule]
    return re.search(pattern, model if rule in CAUSED_ELSEWHERE else record) is not None


def judge(binary: str, path: Path) -> Counter[str]:
    counts: Counter[str] = Counter()
    with tempfile.TemporaryDirectory() as folder:
        copy = Path(folder, "model.ifc")
        subprocess.run([binary, "--quiet", "convert", path, copy], check=True)
        text = copy.read_text()
        # The build of IfcOpenShell on PyPI has neither schema.
        if len(text) > LARGEST or "'IFC4X1'" in text or "'IFC4X2'" in text:
            return counts
        for seed, variant in enumerate([text, mutated(text, path.name), mutated(text, path.name * 2)]):
            copy.write_text(variant)
            own, other = ours(binary, copy), theirs(copy)
            counts["models"] += 1
            counts["agreed"] += len(own & other)
            for rule, number in sorted(own ^ other):
                record = next((line for line in variant.splitlines() if line.startswith(f"#{number}=")), "")
                side = "ifcxml" if (rule, number) in own else "IfcOpenShell"
                is_explained = explains(side, rule, record, variant)
                counts["explained" if is_explained else "unexplained"] += 1
                if not is_explained:
                    print(f"{path.name} {seed}: only {side}: {rule}: {record}"[:300], flush=True)
    return counts


def main() -> int:
    binary, corpus = sys.argv[1:]
    paths = [path for name in ("spf", "xml", "schedules") for path in sorted(Path(corpus, name).iterdir())]
    paths = [path for path in paths if path.stat().st_size < 4 * LARGEST]
    with ProcessPoolExecutor(initializer=compile_once) as pool:
        counts = sum(pool.map(judge, [binary] * len(paths), paths), Counter[str]())
    print(", ".join(f"{counts[name]} {name}" for name in ("models", "agreed", "explained", "unexplained")))
    return int(counts["unexplained"] > 0 or counts["agreed"] == 0)


if __name__ == "__main__":
    sys.exit(main())

"""compare_xsd.py SCHEMAS: compile each file in xsd/, and compare it with the official one, declaration by declaration.

Only spelling is set aside: defaults that are written out, the order of attributes and of choices, and whether a
restriction is made in one step or two. The few real differences are listed in xsd/README.md and below.
"""
import sys
from pathlib import Path

from lxml import etree

import official

PAIRS = {
    "ex.xsd": "IFC2X3_TC1/ex.xsd",
    "IFC2X3.xsd": official.FILES["IFC2X3"],
    "IFC4.xsd": official.FILES["IFC4"],
    "IFC4X3_ADD2.xsd": official.FILES["IFC4X3_ADD2"],
}
EXPECTED = {
    # Ours has the member that TC1 added.
    "IFC4.xsd": {("group", "IfcCurveOnSurface")},
}
DEFAULTS = {("minOccurs", "1"), ("maxOccurs", "1"), ("use", "optional"), ("abstract", "false"), ("nillable", "false")}


def tag(node) -> str:
    return etree.QName(node).localname


def canonical(node) -> tuple:
    children = [canonical(child) for child in node if not (tag(child) == "minLength" and child.get("value") == "0")]
    attributes = [child for child in children if child[0].startswith("attribute")]
    others = [child for child in children if child not in attributes and child != ("sequence", (), ())]
    others = sorted(others) if tag(node) == "choice" else others
    return tag(node), tuple(sorted(set(node.attrib.items()) - DEFAULTS)), (*others, *sorted(attributes))


def flattened(name: str, types: dict) -> tuple[str, list, set]:
    """The nearest base that is an entity, and all the elements and attributes of a complex type."""
    derivation = types[name].find("{*}complexContent/*")
    node = types[name] if derivation is None else derivation
    base = "" if derivation is None else derivation.get("base").split(":")[-1]
    grandparent, elements, attributes = flattened(base, types) if base in types and base != name else ("", [], set())
    own = canonical(node)[2]
    own_elements = [element for part in own if part[0] == "sequence" for element in part[2]]
    own_elements += [part for part in own if not part[0].startswith(("attribute", "sequence"))]
    elements = own_elements if tag(node) == "restriction" else elements + own_elements
    attributes = attributes | {part for part in own if part[0].startswith("attribute")}
    return grandparent if base.endswith("-temp") else base, elements, attributes


def declarations(path: Path) -> dict:
    root = etree.parse(path, etree.XMLParser(remove_comments=True)).getroot()
    types = {node.get("name"): node for node in root.findall("{*}complexType")}
    found = {("schema", "namespace"): (root.get("targetNamespace"), root.get("elementFormDefault"))}
    for node in root:
        name = node.get("name")
        if name and not name.endswith("-temp"):
            is_complex = tag(node) == "complexType"
            found[tag(node), name] = (canonical(node)[1], flattened(name, types)) if is_complex else canonical(node)
    return found


failures = 0
for ours, theirs in PAIRS.items():
    etree.XMLSchema(etree.parse(f"xsd/{ours}"))
    a, b = declarations(Path("xsd") / ours), declarations(Path(sys.argv[1]) / theirs)
    differing = {key for key in a.keys() | b.keys() if a.get(key) != b.get(key)}
    surprises = sorted(differing ^ EXPECTED.get(ours, set()))
    failures += len(surprises)
    for key in surprises[:10]:
        print(f"{ours} {key}:\n  ours:   {a.get(key)}\n  theirs: {b.get(key)}")
    print(f"{ours}: {len(b)} declarations, {len(differing)} differ, {len(surprises)} unexpectedly")
sys.exit(bool(failures))

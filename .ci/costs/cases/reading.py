"""Inputs that are small for what reading or writing them holds."""

import io
import zipfile
from collections.abc import Callable

from cases import Case, references, spf

MANY = 400_000
ENOUGH_TO_BE_UNDERSTOOD = "<IfcCartesianPointList3D CoordList='" + "1 " * 60_000 + "'/>"


def xml(body: str) -> str:
    return f"<ifcXML xmlns='http://www.buildingsmart-tech.org/ifcXML/IFC4/Add2'>{body}</ifcXML>"


def each(template: str, count: int = MANY) -> str:
    return "".join(template.format(n=n, far=n << 20) for n in range(2, count + 2))


def archive_of_many_files() -> bytes:
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        archive.writestr("model.ifc", spf([]))
        for number in range(60_000):
            archive.writestr(f"{number}", "")
    return buffer.getvalue()


def nested_chains() -> str:
    """All of it is written inside one element, and deeply indented."""
    depth, width = 40, 4000
    heads = range(2, 2 + depth * width, depth)
    links = [f"#{n}=IFCCOMPLEXPROPERTY('a',$,'a',(#{n + 1}));" for head in heads for n in range(head, head + depth - 1)]
    ends = [f"#{head + depth - 1}=IFCPROPERTYSINGLEVALUE('a',$,$,$);" for head in heads]
    return spf([f"#1=IFCCOMPLEXPROPERTY('a',$,'a',{references(heads)});", *links, *ends])


INPUTS: dict[str, Callable[[], str | bytes]] = {
    "empty elements": lambda: xml("<IfcTaskTime/>" * MANY),
    "short records": lambda: spf([each("#{n}=IFCTASKTIME();")]),
    "named ids": lambda: xml(each("<IfcVertex id='a{n}'/>")),
    "scattered numbers": lambda: spf([each("#{far}=IFCVERTEX();")]),
    "one id": lambda: spf(["#1=IFCVERTEX();" * MANY]),
    "forward references": lambda: spf([each("#{n}=IFCPOLYLINE((" + "#9999999," * 20 + "#1));", 40_000)]),
    "a long list of numbers": lambda: spf(["#1=IFCDIRECTION((" + "1," * 4 * MANY + "1));"]),
    "a long list in an attribute": lambda: xml("<IfcCartesianPointList3D CoordList='" + "1 " * 3 * MANY + "'/>"),
    "a long list of elements": lambda: xml("<IfcPolyline><Points>" + "<IfcCartesianPoint ref='a'/>" * MANY + "</Points></IfcPolyline>"),
    "a long list in the envelope": lambda: spf(["#1=IFCDIRECTION((" + "1.," * MANY + "1.));"], "IFC2X3"),
    "a long text of pieces": lambda: xml("<IfcDirection><DirectionRatios>" + "1 1 1 1 1 1 1 1 <!---->" * MANY + "</DirectionRatios></IfcDirection>"),
    "control characters": lambda: spf(["#1=IFCTABLE('" + "\\X\\07a" * 2 * MANY + "',$,$);"]),
    "many attributes": lambda: xml("<IfcWall" + each(" A{n}=''") + "/>" + ENOUGH_TO_BE_UNDERSTOOD),
    "an unknown entity, for which all schemas are loaded": lambda: xml("<IfcWal/>" + "<IfcTaskTime/>" * MANY),
    "many prefixes": lambda: xml(each("<IfcVertex xmlns:p{n}='u'/>")),
    "many authors": lambda: xml("<header>" + "<author>a</author>" * MANY + "</header>"),
    "many instructions": lambda: xml("<?ifcxml v1 x?>" * MANY),
    "many inverse elements": lambda: xml("<IfcRelDefinesByType id='r'/>" + "<IfcGroup><IsTypedBy ref='r'/></IfcGroup>" * (MANY // 2)),
    "many files": archive_of_many_files,
    "nested chains": nested_chains,
}


def conversion_of(name: str, make: Callable[[], str | bytes]) -> Case:
    return Case(f"converting {name}", lambda: {"in": make()}, "convert in out.ifcxml --layout nested", 0)


CASES = [conversion_of(name, make) for name, make in INPUTS.items()] + [
    Case("zipping a long list", lambda: {"in": INPUTS["a long list of numbers"]()}, "convert in out.ifczip", 0),
    Case("validating short records", lambda: {"in": INPUTS["short records"]()}, "validate in", 1),
    Case("validating forward references", lambda: {"in": INPUTS["forward references"]()}, "validate in", 1),
    Case("validating empty statements", lambda: {"in": spf([";" * 16_000_000])}, "validate in", 2),
]

"""hostile.py BINARY: feed the command inputs that are made to cost too much, under 1 GiB of address space.

Each must end with the expected exit status and words. A run is stopped after 10 seconds of processor time, which
is many times what any takes: it tells linear work from quadratic, and is no measure of speed.
"""
import io
import resource
import subprocess
import sys
import tempfile
import time
import zipfile
from pathlib import Path

NAMESPACE = "http://www.buildingsmart-tech.org/ifcXML/IFC4/Add2"
MANY = 100_000


def xml(body: str) -> str:
    return f"<ifcXML xmlns='{NAMESPACE}' xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'>{body}</ifcXML>"


def spf(body: str) -> str:
    return f"ISO-10303-21;HEADER;FILE_SCHEMA(('IFC4'));ENDSEC;DATA;{body}ENDSEC;END-ISO-10303-21;"


def each(template: str, count: int = MANY, separator: str = "") -> str:
    return separator.join(template.format(n=n, next=n + 1, wide=n << 32) for n in range(2, count + 2))


def bomb() -> bytes:
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive, archive.open("m.ifc", "w") as entry:
        entry.write(b"ISO-10303-21;")
        for _ in range(300):
            entry.write(b" " * 2**20)
    return buffer.getvalue()


LAUGHS = "<!DOCTYPE x [<!ENTITY e2 'ha'>" + each("<!ENTITY e{next} '&e{n};&e{n};'>", 60) + "]>"
MEMBERS = each("#{n}", separator=",")
# name: (input, exit status of convert, words on standard error)
CASES = {
    "entity expansion": (lambda: LAUGHS + xml("<IfcTable Name='&e62;'/>"), 2, "never expanded"),
    "zip bomb": (bomb, 2, "zip_ratio"),
    "deep elements": (lambda: xml("<IfcWall>" * 10**6), 2, "`depth`"),
    "deep parentheses": (lambda: spf("#1=IFCPATH(" + "(" * 10**7 + ";"), 2, "`depth`"),
    "unclosed attribute": (lambda: "<ifcXML><IfcTable Name='" + "x" * (300 << 20), 2, "value_bytes"),
    "unclosed string": (lambda: spf("#1=IFCTABLE('" + "x" * (300 << 20)), 2, "value_bytes"),
    "backslashes": (lambda: spf("#1=IFCTABLE('" + "\\q" * 10**7 + "',$,$);"), 0, "backslash"),
    "references": (lambda: xml("<IfcTable><Name>" + "&amp;" * 10**6 + "</Name></IfcTable>"), 0, ""),
    "many attributes": (lambda: xml(f"<IfcWall {each(' A{n}=`1`', 5 * MANY)}/>".replace("`", "'")), 2, "next to nothing"),
    "many prefixes": (lambda: xml(f"<IfcWall {each(' xmlns:p{n}=`u` q{n}:id=``')}/>".replace("`", "'")), 0, "not declared"),
    "many unknown entities": (lambda: spf(each("#{n}=IFCWALL{n}();", 10**6)), 2, "next to nothing"),
    "many header fields": (lambda: xml("<header>" + each("<name>{n}</name><author>{n}</author>") + "</header>"), 0, ""),
    "many untyped elements": (lambda: xml("<IfcRelAssignsToGroup>" + "<RelatedObjects Name='a'/>" * MANY + "</IfcRelAssignsToGroup>"), 0, "xsi:type"),
    "duplicate ids": (lambda: xml("<IfcVertex id='a'/><IfcEdge><EdgeEnd ref='a'/></IfcEdge>" * 3 * MANY), 0, "is taken"),
    "duplicate numbers": (lambda: spf("#1=IFCVERTEX();" * 10**6), 0, "is taken"),
    "numbers with equal low bits": (lambda: spf(each("#{wide}=IFCVERTEXPOINT(#{wide});", 5 * MANY)), 0, "expected IfcPoint"),
    "huge sizes": (lambda: xml("<IfcPath id='i4000000000'><EdgeList arraySize='4000000000 9'><IfcOrientedEdge pos='4000000000'/></EdgeList></IfcPath>"), 0, ""),
    "large relationship": (lambda: spf(f"#1=IFCRELDEFINESBYTYPE($,$,$,$,({MEMBERS}),$);" + each("#{n}=IFCGROUP('{n:022}',$,$,$,$);")), 0, ""),
    "many inverse elements": (lambda: xml("<IfcRelDefinesByType id='r'/>" + "<IfcGroup><IsTypedBy ref='r'/></IfcGroup>" * MANY), 0, ""),
    "many openings": (lambda: spf("#1=IFCWALL($,$,$,$,$,$,$,$,$);" + each("#{n}=IFCRELVOIDSELEMENT($,$,$,$,#1,$);")), 0, "instruction"),
    "many instructions": (lambda: xml(f"<IfcDirection id='i1' DirectionRatios='{'1 ' * MANY}'/>" + "<?ifcxml v1 i1.DirectionRatios exact=$ standard=$?>" * MANY), 0, "not applied"),
    "long chain": (lambda: spf(each("#{n}=IFCLOCALPLACEMENT(#{next},$);", 5 * MANY)), 0, "no instance"),
    "long cycle": (lambda: spf(each("#{n}=IFCREFERENCE($,$,$,$,#{next});") + f"#{MANY + 2}=IFCREFERENCE('a',$,$,$,#2);"), 0, ""),
    "deep tasks": (lambda: spf(each("#{n}=IFCTASK($,$,$,$,$,$,$,$,$,$,$,$,$);#{wide}=IFCRELNESTS($,$,$,$,#{n},(#{next}));")), 0, "no instance"),
    "shared property sets": (lambda: spf(
        f"#1=IFCRELDEFINESBYPROPERTIES($,$,$,$,({MEMBERS}),IFCPROPERTYSETDEFINITIONSET(({each('#{wide}', separator=',')})));"
        + each("#{n}=IFCGROUP($,$,$,$,$);#{wide}=IFCPROPERTYSET($,$,'{n}',$,());")), 0, ""),
}


def confine() -> None:
    resource.setrlimit(resource.RLIMIT_AS, (1 << 30, 1 << 30))
    resource.setrlimit(resource.RLIMIT_CPU, (10, 10))
    resource.setrlimit(resource.RLIMIT_STACK, (2 << 20, 2 << 20))


failures, slowest = 0, (0.0, "")
with tempfile.TemporaryDirectory() as folder:
    source, target = Path(folder) / "in", Path(folder) / "out.ifcxml"
    for name, (make, status, words) in CASES.items():
        data = make()
        source.write_bytes(data if isinstance(data, bytes) else data.encode())
        runs = [(["convert", source, target], {status}, words)]
        if status == 0:
            runs += [(["info", source], {0}, ""), (["validate", source], {0, 1}, ""), (["diff", source, target], {0}, "")]
        for arguments, statuses, wanted in runs:
            start = time.perf_counter()
            done = subprocess.run([sys.argv[1], *arguments], stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True, preexec_fn=confine)
            slowest = max(slowest, (time.perf_counter() - start, f"{arguments[0]} of {name}"))
            if done.returncode not in statuses or wanted not in done.stderr:
                failures += 1
                print(f"{arguments[0]} of {name}: exit {done.returncode}: {done.stderr[-200:]}")
print(f"{len(CASES)} hostile inputs, {failures} failures; the slowest was {slowest[1]}, in {slowest[0]:.1f} s")
sys.exit(bool(failures))

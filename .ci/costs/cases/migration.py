"""Migration: what is shared by everything, lists that are rewritten, and results far larger than their source."""

from collections.abc import Callable, Iterable
from functools import partial

from . import Case, global_id, references, spf

Records = Callable[[int], Iterable[str]]

LONG_TEXT = "x" * 1_000_000
WALL = f"#1=IFCWALL({global_id(1)},$,$,$,$,$,$,$);"
PLANE = ["#1=IFCCARTESIANPOINT((0.,0.));", "#2=IFCAXIS2PLACEMENT2D(#1,$);", "#7=IFCDIRECTION((0.,0.,1.));"]
ARC = [
    *PLANE,
    "#3=IFCCIRCLE(#2,1.);",
    "#4=IFCCURVESEGMENT(.CONTINUOUS.,#2,IFCLENGTHMEASURE(0.),IFCLENGTHMEASURE(6.),#3);",
]


def numbers(count: int, block: int = 0) -> range:
    """Blocks of one size do not overlap."""
    return range(100 + block * count, 100 + (block + 1) * count)


def many_sweeps(count: int) -> Iterable[str]:
    yield from ARC
    yield "#5=IFCCOMPOSITECURVE((#4),.F.);#6=IFCCIRCLEPROFILEDEF(.AREA.,$,$,0.1);"
    yield from (f"#{n}=IFCFIXEDREFERENCESWEPTAREASOLID(#6,$,#5,$,$,#7);" for n in numbers(count))


def short_sweeps(count: int) -> Iterable[str]:
    yield from ARC
    yield f"#5=IFCCOMPOSITECURVE({references([4] * 200)},.F.);#6=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,1.,1.);"
    ends = "IFCLENGTHMEASURE(0.),IFCLENGTHMEASURE(0.001)"
    yield from (f"#{n}=IFCFIXEDREFERENCESWEPTAREASOLID(#6,$,#5,{ends},#7);" for n in numbers(count))


def shared_plan(count: int) -> Iterable[str]:
    yield from ARC
    yield f"#5=IFCCOMPOSITECURVE({references([4] * 100)},.F.);"
    yield from (f"#{n}=IFCSEGMENTEDREFERENCECURVE((),.F.,#5,$);" for n in numbers(count))


def shared_directrix(count: int) -> Iterable[str]:
    yield from PLANE
    yield "#3=IFCPOLYLINE((#1,#1));#4=IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.T.,#3);"
    yield f"#5=IFCCOMPOSITECURVE({references([4] * 4 * count)},.F.);#6=IFCCIRCLEPROFILEDEF(.AREA.,$,$,0.1);"
    yield from (f"#{n}=IFCFIXEDREFERENCESWEPTAREASOLID(#6,$,#5,$,$,#7);" for n in numbers(count))


def shared_points(count: int) -> Iterable[str]:
    yield from PLANE
    yield "#3=IFCCARTESIANPOINTLIST2D((" + ",".join(f"({n}.,0.)" for n in range(count)) + "),$);"
    for curve, point, position, placement in zip(*(numbers(count, block) for block in range(4)), strict=True):
        yield f"#{curve}=IFCINDEXEDPOLYCURVE(#3,(IFCLINEINDEX((1,2))),$);"
        yield f"#{point}=IFCPOINTBYDISTANCEEXPRESSION(IFCLENGTHMEASURE(0.),$,$,$,#{curve});"
        yield f"#{position}=IFCAXIS2PLACEMENTLINEAR(#{point},$,$);#{placement}=IFCLINEARPLACEMENT($,#{position},$);"


def standstill(count: int) -> Iterable[str]:
    yield "#1=IFCCARTESIANPOINT((0.,0.));#2=IFCCARTESIANPOINT((1.,0.));"
    yield f"#3=IFCPOLYLINE({references([1] + [2] * 4 * count)});"
    yield "#4=IFCPOINTBYDISTANCEEXPRESSION(IFCLENGTHMEASURE(1.),$,$,$,#3);#5=IFCAXIS2PLACEMENTLINEAR(#4,$,$);"
    yield from (f"#{n}=IFCLINEARPLACEMENT($,#5,$);" for n in numbers(count))


def alignments(count: int) -> Iterable[str]:
    return (f"#{n}=IFCALIGNMENT({global_id(n)},$,$,$,$,$,$,$);" for n in numbers(count))


def lost_chain(count: int) -> Iterable[str]:
    yield f"#3=IFCPRESENTATIONLAYERASSIGNMENT('L',$,{references(numbers(count))},$);#99=IFCCLOTHOID($,1.);"
    yield from (f"#{n}=IFCOFFSETCURVE2D(#{n - 1},1.,.F.);" for n in numbers(count))


def cyclic_styles(count: int) -> Iterable[str]:
    everything = references(numbers(count))
    yield f"#1=IFCSTYLEDITEM($,{everything},$);"
    yield from (f"#{n}=IFCPRESENTATIONSTYLEASSIGNMENT({everything});" for n in numbers(count))


def shared_styles(count: int) -> Iterable[str]:
    yield f"#1=IFCPRESENTATIONSTYLEASSIGNMENT({references(numbers(count))});"
    yield from (f"#{n}=IFCCURVESTYLE('C',$,$,$,$);" for n in numbers(count))
    yield from (f"#{n}=IFCSTYLEDITEM($,(#1),$);" for n in numbers(count, 1))


def applied_values(count: int) -> Iterable[str]:
    yield f"{WALL}#2=IFCCOSTVALUE('Price',$,$,$,$,$,'x',$);#3=IFCCOSTITEM({global_id(3)},$,$,$,$);"
    yield from (f"#{n}=IFCRELASSOCIATESAPPLIEDVALUE({global_id(n)},$,$,$,(#1,#3),#2);" for n in numbers(count))


def sets_of_one_name(count: int) -> Iterable[str]:
    yield f"#1=IFCWALLTYPE({global_id(1)},$,'T',$,$,{references(numbers(count))},$,$,$,.STANDARD.);"
    for n in numbers(count):
        yield f"#{n}=IFCPROPERTYSET({global_id(n)},$,'Same',$,(#{n + count}));"
        yield f"#{n + count}=IFCPROPERTYSINGLEVALUE('P',$,IFCINTEGER({n}),$);"


def shared_sets(count: int) -> Iterable[str]:
    for n in (1, 2):
        yield f"#{n}=IFCPROPERTYSET({global_id(n)},$,'Same',$,{references(numbers(count))});"
        yield f"#{n + 2}=IFCRELDEFINESBYPROPERTIES({global_id(n + 2)},$,$,$,{references(numbers(count, 1))},#{n});"
    yield from (f"#{n}=IFCPROPERTYSINGLEVALUE('P{n}',$,$,$);" for n in numbers(count))
    yield from (f"#{n}=IFCWALL({global_id(n)},$,$,$,$,$,$,$);" for n in numbers(count, 1))


def shared_materials(count: int) -> Iterable[str]:
    yield f"#1=IFCMATERIAL('M');#2=IFCMATERIALLIST({references([1] * count)});"
    yield f"#3=IFCRELASSOCIATESMATERIAL({global_id(3)},$,$,$,{references(numbers(count))},#2);"
    yield from (f"#{n}=IFCSPACE({global_id(n)},$,$,$,$,$,$,$,.ELEMENT.,.INTERNAL.,$);" for n in numbers(count))


def styled_layers(count: int) -> Iterable[str]:
    yield f"#1=IFCSHAPEREPRESENTATION($,$,$,{references(numbers(count))});"
    yield from (f"#{n}=IFCCARTESIANPOINT((0.,0.));" for n in numbers(count))
    yield from (f"#{n}=IFCPRESENTATIONLAYERWITHSTYLE('L',$,(#1),$,.T.,.F.,.F.,());" for n in numbers(count, 1))


def shared_grid_axis(count: int) -> Iterable[str]:
    yield "#1=IFCGRIDAXIS($,$,.T.);"
    for n in numbers(count):
        yield f"#{n}=IFCVIRTUALGRIDINTERSECTION((#1,#1),(0.,0.));#{n + count}=IFCGRIDPLACEMENT(#{n},$);"


def shared_facet(count: int) -> Iterable[str]:
    yield "#1=IFCCLASSIFICATIONNOTATIONFACET('A');"
    yield from (f"#{n}=IFCCLASSIFICATIONNOTATION((#1));" for n in numbers(count))


def long_facet(count: int) -> Iterable[str]:
    yield f"#1=IFCCLASSIFICATIONNOTATIONFACET('{LONG_TEXT}');#2=IFCCLASSIFICATIONNOTATION({references([1] * count)});"


def long_format(count: int) -> Iterable[str]:
    yield f"#1=IFCDOCUMENTELECTRONICFORMAT('{LONG_TEXT}',$,$);"
    yield from (f"#{n}=IFCDOCUMENTINFORMATION('1','D',$,$,$,$,$,$,$,$,$,$,#1,$,$,$,$);" for n in numbers(count))


def shared_times(count: int) -> Iterable[str]:
    yield f"#1=IFCTASK({global_id(1)},$,'Dig',$,$,'1',$,$,.F.,$);"
    yield f"#2=IFCSCHEDULETIMECONTROL({global_id(2)},$,'Times'{',$' * 20});"
    yield f"#3=IFCRELASSIGNSTASKS({global_id(3)},$,$,$,{references([1] * count)},$,$,#2);"


def files(records: Records, count: int, schema: str) -> dict[str, str | bytes]:
    return {"in.ifc": spf(records(count), schema)}


def case(records: Records, count: int, schema: str, status: int, command: str = "") -> Case:
    release = "IFC4X3" if schema == "IFC4" else "IFC4"
    arguments = f"{command} in.ifc out.ifc" if command else f"convert in.ifc out.ifc --release {release}"
    return Case(f"migration/{records.__name__}", partial(files, records, count, schema), arguments, status)


CASES: list[Case] = [
    case(many_sweeps, 100, "IFC4X3_ADD2", 2),
    case(short_sweeps, 20_000, "IFC4X3_ADD2", 0),
    case(shared_plan, 1000, "IFC4X3_ADD2", 2),
    case(shared_directrix, 40_000, "IFC4", 0),
    case(shared_points, 20_000, "IFC4X3_ADD2", 0),
    case(standstill, 50_000, "IFC4X3_ADD2", 0),
    case(alignments, 100_000, "IFC4X3_ADD2", 0),
    case(lost_chain, 100_000, "IFC4X3_ADD2", 0),
    case(cyclic_styles, 400, "IFC4", 0),
    case(shared_styles, 20_000, "IFC4", 2),
    case(applied_values, 20_000, "IFC2X3", 0),
    case(sets_of_one_name, 20_000, "IFC2X3", 0),
    case(shared_sets, 10_000, "IFC2X3", 2),
    case(shared_materials, 5000, "IFC2X3", 2),
    case(styled_layers, 30_000, "IFC2X3", 0),
    case(shared_grid_axis, 80_000, "IFC4", 0),
    case(shared_facet, 100_000, "IFC2X3", 0),
    case(long_facet, 10_000, "IFC2X3", 2),
    case(long_format, 10_000, "IFC2X3", 2),
    case(shared_times, 20_000, "IFC2X3", 0, "upgrade-schedule"),
]

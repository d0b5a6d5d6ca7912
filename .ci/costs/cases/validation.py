"""Inputs for `validate`, most with one large instance that all the others share."""

from collections.abc import Callable, Iterable

from . import Case, global_id, references, spf

MANY = 40_000
FIRST = 1000
"""The number of the first of many instances. Those below it are shared."""
GEOMETRY = [
    "#1=IFCCARTESIANPOINT((0.,0.,0.));",
    "#2=IFCAXIS2PLACEMENT3D(#1,$,$);",
    "#3=IFCPLANE(#2);",
    "#4=IFCCARTESIANPOINT((1.,0.,0.));",
    "#5=IFCPOLYLINE((#1,#4));",
]
PROPERTY = "#1=IFCPROPERTYSINGLEVALUE('p',$,$,$);"


def repeated(item: str, count: int = MANY) -> str:
    return "(" + ",".join([item] * count) + ")"


def each(record: str, count: int = MANY, first: int = FIRST) -> list[str]:
    """`GUID` stands for a GlobalId, and `NUMBER` for the instance's number."""
    filled = ((n, record.replace("GUID", global_id(n)).replace("NUMBER", str(n))) for n in range(first, first + count))
    return [f"#{n}={text};" for n, text in filled]


def all_of(count: int = MANY, first: int = FIRST) -> str:
    return references(range(first, first + count))


def defines(number: int, objects: Iterable[int], sets: Iterable[int]) -> str:
    definition = f"IFCPROPERTYSETDEFINITIONSET({references(sets)})"
    return f"#{number}=IFCRELDEFINESBYPROPERTIES({global_id(number)},$,$,$,{references(objects)},{definition});"


def property_set_names() -> list[str]:
    """Each object is in another choice of relationships, and each name is also that of an unused set."""
    objects, sets = range(FIRST, FIRST + 8000), range(100_000, 110_000)
    records = [PROPERTY, *each("IFCGROUP(GUID,$,$,$,$)", len(objects)), defines(2, objects, sets)]
    records += [f"#{n}=IFCPROPERTYSET({global_id(n)},$,'{n % 10_000}',$,(#1));" for n in range(100_000, 120_000)]
    return records + [defines(3 + bit, (n for n in objects if n >> bit & 1), sets[:17]) for bit in range(13)]


def curves_on_a_surface() -> list[str]:
    return GEOMETRY + [
        "#6=IFCPCURVE(#3,#5);",
        f"#7=IFCSURFACECURVE(#5,{repeated('#6')},.CURVE3D.);",
        "#8=IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.T.,#7);",
        f"#9=IFCCOMPOSITECURVEONSURFACE({repeated('#8')},.F.);",
        "#10=IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.T.,#9);",
        f"#11=IFCCOMPOSITECURVEONSURFACE({repeated('#10')},.F.);",
    ]


def equal_surfaces() -> list[str]:
    records = GEOMETRY + ["#6=IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.T.,#5);"]
    for n in (10, 20):
        records += [
            f"#{n}=IFCCOMPOSITECURVE({repeated('#6')},.F.);",
            f"#{n + 1}=IFCCURVEBOUNDEDPLANE(#3,#5,{repeated(f'#{n}')});",
            f"#{n + 2}=IFCPCURVE(#{n + 1},#5);",
        ]
    return records + each("IFCSEAMCURVE(#5,(#12,#22),.CURVE3D.)", 1000)


def advanced_faces() -> list[str]:
    return GEOMETRY + [
        "#6=IFCVERTEXPOINT(#1);",
        "#7=IFCEDGECURVE(#6,#6,#5,.T.);",
        "#8=IFCORIENTEDEDGE(*,*,#7,.T.);",
        f"#9=IFCEDGELOOP({repeated('#8')});",
        "#10=IFCFACEBOUND(#9,.T.);",
        f"#11=IFCADVANCEDFACE({repeated('#10')},#3,.T.);",
        f"#12=IFCCLOSEDSHELL({repeated('#11')});",
        *each("IFCADVANCEDBREP(#12)"),
    ]


def enumeration() -> list[str]:
    values = ",".join(f"IFCINTEGER({n})" for n in range(2 * MANY))
    chosen = f"IFCPROPERTYENUMERATEDVALUE('p',$,(IFCINTEGER({2 * MANY - 1})),#1)"
    return [f"#1=IFCPROPERTYENUMERATION('e',({values}),$);", *each(chosen)]


def long_property_names() -> list[str]:
    long = [f"#{n}=IFCPROPERTYSINGLEVALUE('{'n' * 1_000_000}{n}',$,$,$);" for n in (1, 2)]
    return long + [f"#3=IFCPROPERTYSET({global_id(3)},$,'s',$,{repeated('#1,#2', 5 * MANY)});"]


def long_set_name() -> list[str]:
    long = f"#2=IFCPROPERTYSET({global_id(2)},$,'{'n' * 2_000_000}',$,(#1));"
    return [PROPERTY, long, *each("IFCGROUP(GUID,$,$,$,$)"), defines(3, range(FIRST, FIRST + MANY), [2])]


def table_row() -> list[str]:
    return [f"#1=IFCTABLEROW({repeated('IFCREAL(1.)')},.F.);", f"#2=IFCTABLE($,{repeated('#1', 5 * MANY)},$);"]


def long_direction() -> list[str]:
    direction = f"#6=IFCDIRECTION({repeated('1.', 5 * MANY)});"
    return GEOMETRY + [direction, *each("IFCAXIS2PLACEMENT3D(#1,#6,#6)")]


def points_after_misfits() -> list[str]:
    polyline = f"#6=IFCPOLYLINE({repeated('1', 10 * MANY)[:-1]},#1));"
    return GEOMETRY + [polyline, f"#7=IFCGEOMETRICSET({repeated('#6', 5 * MANY)});"]


def curve_set() -> list[str]:
    shape = f"#7=IFCSHAPEREPRESENTATION($,'Axis','GeometricCurveSet',{repeated('#6')});"
    return GEOMETRY + [f"#6=IFCGEOMETRICCURVESET({repeated('#5')});", shape]


def unplaced_products() -> list[str]:
    shape = ["#1=IFCTOPOLOGYREPRESENTATION($,$,$,$);", f"#2=IFCPRODUCTDEFINITIONSHAPE($,$,{repeated('#1')});"]
    return shape + each("IFCWALL(GUID,$,$,$,$,$,#2,$,$)")


def zones_of_one_assignment() -> list[str]:
    assignment = f"#1=IFCRELASSIGNSTOGROUP({global_id(1)},$,$,$,{all_of()},$,{all_of()});"
    return [assignment, *each("IFCZONE(GUID,$,$,$,$,$)")]


def tasks_of_one_nesting() -> list[str]:
    nesting = f"#1=IFCRELNESTS({global_id(1)},$,$,$,{all_of(20_000)},{all_of(20_000)});"
    return [nesting, *each("IFCTASK(GUID,$,'t',$,$,$,$,$,$,.F.,$,$,$)", 20_000)]


def a_finding_for_each_value() -> list[str]:
    return [f"#1=IFCINDEXEDPOLYGONALFACE({repeated('0', 4_500_000)});"]


def case(records: Callable[[], list[str]], status: int = 1) -> Case:
    """The short header is a finding, so even a valid model ends with 1."""
    return Case(records.__name__, lambda: {"a.ifc": spf(records())}, "validate a.ifc", status)


CASES: list[Case] = [
    case(property_set_names),
    case(curves_on_a_surface),
    case(equal_surfaces),
    case(advanced_faces),
    case(enumeration),
    case(long_property_names),
    case(long_set_name),
    case(table_row),
    case(long_direction),
    case(points_after_misfits),
    case(curve_set),
    case(unplaced_products),
    case(zones_of_one_assignment),
    case(tasks_of_one_nesting),
    case(a_finding_for_each_value, status=2),
    Case("many_findings_as_json", lambda: {"a.ifc": spf(each("IFCWALL()"))}, "validate a.ifc --format json", 1),
]

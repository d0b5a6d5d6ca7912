"""Models that are costly to compare."""

import random
from collections.abc import Callable, Iterable

from . import Case, global_id, references, spf

Files = dict[str, str | bytes]


def both(records: Callable[[bool], Iterable[str]]) -> Files:
    """`records` is told whether it makes the second model."""
    return {"a.ifc": spf(records(False)), "b.ifc": spf(records(True))}


def two_hubs(count: int = 30_000) -> Files:
    """Members that nothing tells apart, in two relationships. In the second model one has another name."""
    members = range(10, 10 + count)

    def records(is_second: bool) -> Iterable[str]:
        yield "#1=IFCMATERIAL('Pine',$,$);"
        for hub in (2, 3):
            yield f"#{hub}=IFCRELASSOCIATESMATERIAL({global_id(hub)},$,$,$,{references(members)},#1);"
        for member in members:
            name = "Post" if is_second and member == 10 else "Stud"
            yield f"#{member}=IFCMEMBER({global_id(member)},$,'{name}',$,$,$,$,$,$);"

    return both(records)


def ring_in_a_list(count: int = 50_000) -> Files:
    """Only their distances from one mark tell the members apart."""

    def records(is_second: bool) -> Iterable[str]:
        yield f"#1=IFCAPPLIEDVALUE('sum',$,$,$,$,$,$,$,$,{references(range(10, 10 + count))});"
        for at in range(count):
            name = "$" if at else f"'{is_second}'"
            yield f"#{10 + at}=IFCAPPLIEDVALUE({name},$,$,$,$,$,$,$,$,(#{10 + (at + 1) % count}));"

    return both(records)


def ring_of_attachments(count: int = 30_000) -> Files:
    """A ring of materials that relationships link, and one relationship with all."""
    materials = range(10, 10 + count)
    records = [f"#1=IFCMATERIALRELATIONSHIP($,$,#10,{references(materials)},$);"]
    for at, material in enumerate(materials):
        records.append(f"#{material}=IFCMATERIAL('m',$,$);")
        records.append(f"#{material + count}=IFCMATERIALRELATIONSHIP($,$,#{material},(#{10 + (at + 1) % count}),$);")
    return {"a.ifc": spf(records)}


def cloud(count: int = 100_000) -> Files:
    """The second set has the points of the first, rounded."""

    def records(is_second: bool) -> Iterable[str]:
        numbers = random.Random(1)
        yield f"#1=IFCGEOMETRICSET({references(range(2, 2 + count))});"
        for point in range(2, 2 + count):
            coordinates = ",".join(f"{numbers.random():.{2 if is_second else 9}f}" for _ in range(3))
            yield f"#{point}=IFCCARTESIANPOINT(({coordinates}));"

    return both(records)


def repeated_near_miss(count: int = 100_000) -> Files:
    """Each set has one circle many times. The radii are only just too far apart."""
    return both(
        lambda is_second: [
            "#1=IFCCARTESIANPOINT((0.,0.));#2=IFCAXIS2PLACEMENT2D(#1,$);",
            f"#3=IFCCIRCLE(#2,{1.11 if is_second else 1.0});",
            f"#4=IFCGEOMETRICSET({references([3] * count)});",
        ]
    )


def repeated_large_member(count: int = 50_000) -> Files:
    """Each set has one long line many times."""
    return both(
        lambda is_second: [
            "#1=IFCCARTESIANPOINT((0.,0.));",
            f"#2=IFCPOLYLINE({references([1] * (count + is_second))});",
            f"#3=IFCGEOMETRICSET({references([2] * count)});",
        ]
    )


def long_texts(count: int = 30_000) -> Files:
    """An object with a name and a GlobalId of a megabyte, and many changes."""
    text = "x" * 1_000_000
    return both(
        lambda is_second: [
            f"#1=IFCPROPERTYSET('{text}',$,'{text}',$,(#3));#2=IFCPROPERTYSET({global_id(2)},$,'{text}',$,(#4));",
            f"#3=IFCPROPERTYLISTVALUE('p',$,({','.join([f'IFCINTEGER({int(is_second)})'] * count)}),$);",
            "#4=IFCPROPERTYLISTVALUE('q',$,$,$);",
        ]
    )


def shared_against_own(count: int = 10_000) -> Files:
    """Each axis has one long line in the first model, and a short one in the second: the changes are quadratic."""

    def records(is_second: bool) -> Iterable[str]:
        yield f"#1=IFCCARTESIANPOINT((0.,0.));#2=IFCPOLYLINE({references([1] * count)});"
        for line in range(10, 10 + 2 * count, 2):
            yield f"#{line}=IFCPOLYLINE((#1,#1));#{line + 1}=IFCGRIDAXIS('{line}',#{line if is_second else 2},.T.);"

    return both(records)


def coprime_rings(count: int = 10_000) -> Files:
    """All reals are within the tolerance, so each member of one ring meets each of the other."""

    def records(is_second: bool) -> Iterable[str]:
        length = count + is_second
        yield "#1=IFCAPPLIEDVALUE('start',$,$,$,$,$,$,$,$,(#10));"
        for at in range(length):
            yield f"#{10 + at}=IFCAPPLIEDVALUE($,$,IFCREAL({at / length:.9f}),$,$,$,$,$,$,(#{10 + (at + 1) % length}));"

    return both(records)


CASES: list[Case] = [
    Case("two_hubs", two_hubs, "diff a.ifc a.ifc --ignore-global-ids", 0),
    Case("two_hubs_changed", two_hubs, "diff a.ifc b.ifc --ignore-global-ids --tolerance 1 --ignore IfcElement.Tag", 1),
    Case("ring_in_a_list", ring_in_a_list, "roundtrip a.ifc", 0),
    Case("ring_in_a_list_changed", ring_in_a_list, "diff a.ifc b.ifc --tolerance 1", 1),
    Case("ring_of_attachments", ring_of_attachments, "diff a.ifc a.ifc", 0),
    Case("cloud", cloud, "diff a.ifc b.ifc --tolerance 0.006", 0),
    Case("cloud_changed", lambda: cloud(50_000), "diff a.ifc b.ifc --tolerance 0.004", 1),
    Case("cloud_dense", lambda: cloud(50_000), "diff a.ifc b.ifc --tolerance 0.05", 0),
    Case("repeated_near_miss", repeated_near_miss, "diff a.ifc b.ifc --tolerance 0.1", 1),
    Case("repeated_large_member", repeated_large_member, "diff a.ifc b.ifc", 1),
    Case("long_texts", long_texts, "diff a.ifc b.ifc", 1),
    Case("shared_against_own", shared_against_own, "diff a.ifc b.ifc", 2),
    Case("coprime_rings", coprime_rings, "diff a.ifc b.ifc --tolerance 1", 2),
]

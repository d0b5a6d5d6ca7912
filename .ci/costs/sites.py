"""Lists the places in the schemas where a model can be wide, shared, deep or cyclic."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache

from tables import Attribute, Schema, admitted, load

RELEASES = ["IFC4X3", "IFC4", "IFC2X3"]
# Where there is a choice, these are taken: more code looks at them than at their siblings.
FAVOURITES = [
    "IfcTask",
    "IfcWorkSchedule",
    "IfcWall",
    "IfcWallType",
    "IfcPropertySet",
    "IfcPropertySingleValue",
    "IfcCartesianPoint",
    "IfcPolyline",
    "IfcAxis2Placement3D",
    "IfcLocalPlacement",
    "IfcPlane",
    "IfcEdgeCurve",
    "IfcVertexPoint",
    "IfcSIUnit",
]
LONGEST_PATH = 3

Step = tuple[str, Attribute]
"""An entity, and the attribute by which it refers to the next one."""


@dataclass(frozen=True)
class Probe:
    """One shape at one declared attribute."""

    release: str
    shape: str
    holder: str
    attribute: Attribute
    level: int = 0
    """The aggregate that is long."""
    onward: tuple[Step, ...] = ()
    """How a chain gets from the attribute to the next holder."""
    other_end: tuple[str, Attribute] | None = None
    """If the holders are relationships in a chain: what they relate, and their attribute for the one before."""

    @property
    def name(self) -> str:
        member = f"({self.attribute.wrapper[1]})" if self.attribute.wrapper else ""
        return f"{self.release} {self.attribute.owner}.{self.attribute.name}{member}{'[]' * self.level} {self.shape}"


def every_probe() -> list[Probe]:
    """What is the same in several releases is probed in the latest."""
    probes: dict[object, Probe] = {}
    for schema in map(load, RELEASES):
        for entity in schema.entities.values():
            for declared in (attribute for attribute in entity.attributes if attribute.owner == entity.name):
                for attribute in [declared, *schema.aggregate_members(declared)]:
                    for probe in _probes_at(schema, attribute):
                        probes.setdefault(_identity(schema, probe), probe)
    return list(probes.values())


def _identity(schema: Schema, probe: Probe) -> object:
    # Schedules changed altogether after IFC2X3, while the relationships between tasks stayed.
    has_old_tasks = schema.release == "IFC2X3" and "IfcTask" in admitted(schema, probe.attribute.base)
    base = schema.primitive(probe.attribute.base)
    return probe.name.removeprefix(probe.release), len(probe.attribute.levels), base, has_old_tasks


def _probes_at(schema: Schema, attribute: Attribute) -> Iterator[Probe]:
    holders = [name for name in admitted(schema, attribute.owner) if _states(schema, name, attribute)]
    if not holders:
        return
    holder = _most_checked(schema, holders)
    for level in range(attribute.wrapper[0] if attribute.wrapper else 0, len(attribute.levels)):
        yield Probe(schema.release, "wide", holder, attribute, level)
        yield Probe(schema.release, "repeated", holder, attribute, level)
    if not admitted(schema, attribute.base):
        return
    yield Probe(schema.release, "shared", holder, attribute)
    if other_end := _other_end(schema, holder, attribute):
        for shape in ["deep", "cyclic"]:
            yield Probe(schema.release, shape, holder, attribute, other_end=other_end)
    elif way_back := _path(schema, attribute.base, holders):
        for shape in ["deep", "cyclic"]:
            yield Probe(schema.release, shape, way_back[1], attribute, onward=way_back[0])


def _states(schema: Schema, entity: str, attribute: Attribute) -> bool:
    return any(own.name == attribute.name and not own.is_derived for own in schema.entities[entity].attributes)


def _other_end(schema: Schema, holder: str, attribute: Attribute) -> tuple[str, Attribute] | None:
    if not holder.startswith("IfcRel") and not holder.endswith("Relationship"):
        return None
    targets = set(admitted(schema, attribute.base))
    for other in references(schema, holder):
        common = [name for name in admitted(schema, other.base) if name in targets]
        if common and other.name != attribute.name:
            return plainest(schema, tuple(common)), other
    return None


def _path(schema: Schema, base: str, goals: Iterable[str]) -> tuple[tuple[Step, ...], str] | None:
    """The shortest way by references from an instance of `base` to one of the goals, and that goal."""
    wanted = set(goals)
    seen = {base}
    reached: list[tuple[tuple[Step, ...], str]] = [((), base)]
    for steps, current in reached:
        entities = admitted(schema, current)
        if found := [name for name in entities if name in wanted]:
            return steps, _most_checked(schema, found)
        for entity in entities if len(steps) < LONGEST_PATH else ():
            for attribute in references(schema, entity):
                if attribute.base not in seen:
                    seen.add(attribute.base)
                    reached.append(((*steps, (entity, attribute)), attribute.base))
    return None


def way_to_width(schema: Schema, base: str) -> tuple[tuple[Step, ...], str]:
    """The way from an instance of `base` to one with an aggregate that has no upper bound, or else to any."""
    plain = plainest(schema, admitted(schema, base))
    is_object = "IfcObjectDefinition" in schema.entities[plain].supertypes
    # An object is wide by the relationships that refer to it.
    return (None if is_object else _path(schema, base, _wide_entities(schema))) or ((), plain)


def unbounded(schema: Schema, entity: str) -> list[Attribute]:
    stated = (attribute for attribute in schema.entities[entity].attributes if not attribute.is_derived)
    return [attribute for attribute in stated if attribute.levels and attribute.levels[0].most is None]


@cache
def _wide_entities(schema: Schema) -> list[str]:
    return [name for name in schema.entities if unbounded(schema, name)]


@cache
def references(schema: Schema, entity: str) -> list[Attribute]:
    stated = (attribute for attribute in schema.entities[entity].attributes if not attribute.is_derived)
    return [attribute for attribute in stated if admitted(schema, attribute.base)]


def _favourite(entities: Iterable[str]) -> str | None:
    return min((name for name in entities if name in FAVOURITES), key=FAVOURITES.index, default=None)


def _most_checked(schema: Schema, entities: list[str]) -> str:
    return _favourite(entities) or max(entities, key=lambda name: schema.entities[name].rule_count)


@cache
def plainest(schema: Schema, entities: tuple[str, ...]) -> str:
    def needed(entity: str) -> int:
        return sum(not attribute.is_optional for attribute in references(schema, entity))

    return _favourite(entities) or min(entities, key=needed)

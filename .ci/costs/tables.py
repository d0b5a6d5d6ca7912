"""Reads the schema tables, whose format src/schema/table.rs describes."""

from dataclasses import dataclass, field, replace
from functools import cache
from pathlib import Path

FOLDER = Path(__file__).resolve().parents[2] / "src/schema/generated"


@dataclass(frozen=True)
class Level:
    """The bounds of one aggregate."""

    least: int
    most: int | None


@dataclass(frozen=True)
class Attribute:
    owner: str
    name: str
    levels: tuple[Level, ...]
    """Outermost first, with those of named types."""
    base: str
    """The name of an entity, a type or a primitive."""
    is_optional: bool = False
    is_derived: bool = False
    wrapper: tuple[int, str] | None = None
    """For a select's member that is itself an aggregate: the level at which it starts, and its name."""


@dataclass
class Entity:
    name: str
    supertypes: list[str]
    is_abstract: bool
    attributes: list[Attribute]
    """With the inherited ones."""
    rule_count: int


@dataclass(eq=False)
class Schema:
    release: str
    entities: dict[str, Entity] = field(default_factory=dict)
    types: dict[str, tuple[tuple[Level, ...], str]] = field(default_factory=dict)
    enumerations: dict[str, list[str]] = field(default_factory=dict)
    selects: dict[str, list[str]] = field(default_factory=dict)

    def shape(self, expression: str) -> tuple[tuple[Level, ...], str]:
        """The levels and the base of an expression such as `list[1:?]/list[3:3]/IfcLengthMeasure`."""
        *aggregates, base = expression.split("/")
        bounds = [aggregate.partition("[")[2].rstrip("]").split(":") for aggregate in aggregates]
        levels = tuple(Level(int(least), int(most) if most.isdigit() else None) for least, most in bounds)
        inner_levels, inner_base = self.types.get(base, ((), base))
        return (levels + inner_levels, inner_base) if inner_levels else (levels, base)

    def primitive(self, base: str) -> str:
        """What a type is made of in the end, without the width of a string."""
        return self.primitive(self.types[base][1]) if base in self.types else base.partition("[")[0]

    def aggregate_members(self, attribute: Attribute) -> list[Attribute]:
        """The attribute as it is with each member of its select that is an aggregate without an upper bound."""
        shapes = [(member, *self.shape(member)) for member in self.selects.get(attribute.base, [])]
        return [
            replace(attribute, levels=attribute.levels + levels, base=base, wrapper=(len(attribute.levels), member))
            for member, levels, base in shapes
            if levels and levels[0].most is None
        ]


@cache
def admitted(schema: Schema, base: str) -> tuple[str, ...]:
    """The entities, none of them abstract, whose instances may stand for this entity or select."""
    names = set(schema.selects.get(base, [base]))
    concrete = (entity for entity in schema.entities.values() if not entity.is_abstract)
    return tuple(entity.name for entity in concrete if entity.name in names or not names.isdisjoint(entity.supertypes))


@cache
def load(release: str) -> Schema:
    schema = Schema(release)
    entity = Entity("", [], True, [], 0)
    for line in (FOLDER / f"{release.lower()}.table").read_text().splitlines():
        match line.split():
            case ["type", name, expression, *_]:
                schema.types[name] = schema.shape(expression)
            case ["enumeration", name, *items]:
                schema.enumerations[name] = [item for item in items if item != "wrapped"]
            case ["select", name, *members]:
                schema.selects[name] = [member for member in members if member != "wrapped"]
            case ["entity", name, *words]:
                entity = schema.entities[name] = _entity(schema, name, words)
            case ["attribute", name, expression, *words]:
                entity.attributes.append(Attribute(entity.name, name, *schema.shape(expression), "optional" in words))
            case ["derives", name]:
                entity.attributes = [replace(a, is_derived=True) if a.name == name else a for a in entity.attributes]
            case ["rule", *_]:
                entity.rule_count += 1
    return schema


def _entity(schema: Schema, name: str, words: list[str]) -> Entity:
    is_abstract = "abstract" in words
    for word in words:
        if word.startswith("extends="):
            parent = schema.entities[word.removeprefix("extends=")]
            return Entity(name, [*parent.supertypes, parent.name], is_abstract, [*parent.attributes], parent.rule_count)
    return Entity(name, [], is_abstract, [], 0)

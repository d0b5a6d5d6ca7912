"""Makes a model that has the shapes of some probes, at a given size."""

from collections.abc import Callable, Sequence

from sites import Probe, Step, plainest, unbounded, way_to_width
from tables import Attribute, admitted, load

# Optional, but without them a schedule or a rule has nothing to work out.
ALWAYS_SET = {"TaskTime", "TimeForTask", "ScheduleStart", "ScheduleDuration", "EnumerationValues"}
ALWAYS_SET |= {"WorkingTimes", "RecurrencePattern", "WeekdayComponent", "TimePeriods"}
# Nothing looks at these entities unless another holds them in this attribute.
HELD_BY = {
    "IfcRecurrencePattern": ("IfcWorkTime", "RecurrencePattern"),
    "IfcWorkTime": ("IfcWorkCalendar", "WorkingTimes"),
    "IfcWorkCalendar": ("IfcRelAssignsToControl", "RelatingControl"),
    "IfcTaskTimeRecurring": ("IfcTask", "TaskTime"),
}
# A \0 stands for the instance's number. A \1 stands for seven digits, which tell apart what is to be distinct.
BY_ATTRIBUTE = {
    ("IfcTimePeriod", "EndTime"): "'16:00:00'",
    ("IfcRecurrencePattern", "RecurrenceType"): ".WEEKLY.",
    ("IfcCalendarDate", "YearComponent"): "2027",
    ("IfcCartesianPoint", "Coordinates"): "(1.\1" + "5E0,0.,0.)",
    ("IfcDirection", "DirectionRatios"): "(0.,0.,1.)",
}
BY_TYPE = {
    "IfcGloballyUniqueId": "'\0'",
    "IfcDate": "'2027-03-01'",
    "IfcDateTime": "'2027-03-01T08:00:00'",
    "IfcTime": "'08:00:00'",
    "IfcDuration": "'PT1H'",
}
BY_PRIMITIVE = {
    "integer": "1",
    "real": "1.\1" + "5E0",
    "boolean": ".T.",
    "logical": ".F.",
    "binary": '"0FF"',
    "string": "'t\1'",
}
ALIKE = "0000000"
# A repeated item costs far less than an instance, so there can be more of them.
REPEATS = 4


def twin(records: list[str]) -> list[str]:
    """The records in reverse, with each real moved a little and one text changed."""
    return "\n".join(reversed(records)).replace("5E0", "9E0").replace("'t", "'changed", 1).split("\n")


def records_of(probes: Sequence[Probe], release: str, size: int) -> list[str]:
    records: list[str] = []
    for probe in probes:
        _Maker(release, records, size).make(probe)
    if release == "IFC2X3" and any("=IFCTASK(" in record for record in records):
        # There a task has its times by a relationship, and the critical path needs one task with a start.
        _Maker(release, records, size).add("IfcRelAssignsTasks", {})
    return records


class _Maker:
    """Adds the instances of one probe. They share nothing with those of another."""

    def __init__(self, release: str, records: list[str], size: int) -> None:
        self.schema = load(release)
        self.records = records
        self.size = size
        self.templates: dict[str, dict[str, str]] = {}
        self.stand_ins: dict[tuple[str, int], str] = {}

    def make(self, probe: Probe) -> None:
        attribute = probe.attribute
        match probe.shape:
            case "wide":
                self.hold(probe.holder, attribute, self.value(attribute, self.distinct(attribute), probe.level))
            case "repeated":
                items = [self.wide_item(attribute)] * (REPEATS * self.size)
                self.hold(probe.holder, attribute, self.value(attribute, items, probe.level))
            case "shared":
                shared = self.value(attribute, [self.wide_item(attribute)])
                for _ in range(self.size):
                    self.hold(probe.holder, attribute, shared)
            case _ if probe.other_end:
                self.relate_in_chain(probe, *probe.other_end)
            case _:
                self.chain(probe)

    def chain(self, probe: Probe) -> None:
        attribute = probe.attribute
        holders = [self.reserve() for _ in range(self.size // (1 + len(probe.onward)))]
        targets = [self.lead_to(holder, probe.onward) for holder in holders]
        for holder, target in zip(holders, targets[1:], strict=False):
            self.fill(holder, probe.holder, {attribute.name: self.value(attribute, [target])})
        closing = {attribute.name: self.value(attribute, targets[:1])} if probe.shape == "cyclic" else {}
        self.fill(holders[-1], probe.holder, closing | self.named(probe.holder, "'last'"))
        if attribute.levels and probe.shape == "cyclic":
            self.add(probe.holder, {attribute.name: self.value(attribute, targets)})

    def relate_in_chain(self, probe: Probe, entity: str, other: Attribute) -> None:
        related = [self.add(entity, {}) for _ in range(self.size // 2)]
        following = related[1:] + related[:1] if probe.shape == "cyclic" else related[1:]
        for before, after in zip(related, following, strict=False):
            ends = {other.name: self.value(other, [before]), probe.attribute.name: self.value(probe.attribute, [after])}
            self.add(probe.holder, ends)

    def hold(self, entity: str, attribute: Attribute, value: str) -> None:
        """Adds a holder, with whatever must hold that in turn. A relationship gets objects of its own."""
        values = {attribute.name: value}
        attributes = self.schema.entities[entity].attributes
        for other in attributes if entity.startswith("IfcRel") else []:
            if other.name.startswith("Relat") and other.name != attribute.name and admitted(self.schema, other.base):
                values[other.name] = self.value(other, [self.add(self.plain_entity(other), {})])
        holder = self.add(entity, values)
        if entity in HELD_BY:
            outer, name = HELD_BY[entity]
            link = next(link for link in self.schema.entities[outer].attributes if link.name == name)
            self.hold(outer, link, self.value(link, [holder]))

    def wide_item(self, attribute: Attribute) -> str:
        """An instance that has long lists and a long name, or leads to one that has."""
        if not admitted(self.schema, attribute.base):
            return self.simple(attribute.base)
        steps, entity = way_to_width(self.schema, attribute.base)
        lists = {own.name: self.value(own, self.distinct(own)) for own in unbounded(self.schema, entity)[:2]}
        return self.lead_to(self.add(entity, lists | self.named(entity, f"'{'n' * 10 * self.size}'")), steps)

    def named(self, entity: str, text: str) -> dict[str, str]:
        attributes = self.schema.entities[entity].attributes
        has_name = any(own.name == "Name" and self.schema.primitive(own.base) == "string" for own in attributes)
        return {"Name": text} if has_name else {}

    def lead_to(self, target: str, steps: Sequence[Step]) -> str:
        for entity, attribute in reversed(steps):
            target = self.add(entity, {attribute.name: self.value(attribute, [target])})
        return target

    def distinct(self, attribute: Attribute) -> list[str]:
        """The item that is like those elsewhere in the model comes last, where a search takes longest to find it."""
        if admitted(self.schema, attribute.base):
            entity = self.plain_entity(attribute)
            return [self.add(entity, {}, f"{index:07}") for index in reversed(range(self.size))]
        if self.schema.primitive(attribute.base) == "integer":
            # A calendar with any other weekday is refused before its cost shows.
            largest = 7 if attribute.name == "WeekdayComponent" else REPEATS * self.size
            return [str(index % largest + 1) for index in range(REPEATS * self.size)]
        item = self.simple(attribute.base)
        return [item.replace("\1", f"{index:07}") for index in reversed(range(REPEATS * self.size))]

    def value(self, attribute: Attribute, items: Sequence[str], long_level: int = 0) -> str:
        """The items in one aggregate. All the others are as short as they may be."""

        def nested(depth: int, item: Callable[[], str]) -> str:
            if depth == len(attribute.levels):
                return item()
            count = max(attribute.levels[depth].least, 1)
            if depth != long_level:
                inner = [nested(depth + 1, item)] * count
            elif depth + 1 == len(attribute.levels):
                inner = [*items, *[items[-1]] * (count - len(items))]
            else:
                row = nested(depth + 1, lambda: "\2")
                inner = [row.replace("\2", each) for each in [*items, *[items[-1]] * (count - len(items))]]
            text = f"({','.join(inner)})"
            is_wrapped = attribute.wrapper is not None and attribute.wrapper[0] == depth
            return f"{attribute.wrapper[1].upper()}({text})" if attribute.wrapper and is_wrapped else text

        return nested(0, lambda: items[0])

    def simple(self, base: str) -> str:
        if base in self.schema.selects:
            members = self.schema.selects[base]
            member = "IfcLabel" if "IfcLabel" in members else members[0]
            levels, inner = self.schema.shape(member)
            return f"{member.upper()}({self.value(Attribute('', '', levels, inner), [self.simple(inner)])})"
        if base in self.schema.enumerations:
            return f".{self.schema.enumerations[base][0]}."
        return BY_TYPE.get(base) or BY_PRIMITIVE[self.schema.primitive(base)]

    def plain_entity(self, attribute: Attribute) -> str:
        return plainest(self.schema, admitted(self.schema, attribute.base))

    def default(self, attribute: Attribute) -> str:
        if attribute.is_derived:
            return "*"
        if attribute.is_optional and attribute.name not in ALWAYS_SET:
            return "$"
        if not admitted(self.schema, attribute.base):
            fitting = BY_ATTRIBUTE.get((attribute.owner, attribute.name))
            return fitting or self.value(attribute, [self.simple(attribute.base)])
        count = max(attribute.levels[0].least, 1) if attribute.levels else 1
        return self.value(attribute, [self.stand_in(self.plain_entity(attribute), index) for index in range(count)])

    def stand_in(self, entity: str, index: int) -> str:
        if (entity, index) not in self.stand_ins:
            # It is known before it is filled, in case it needs itself.
            self.stand_ins[entity, index] = self.reserve()
            self.fill(self.stand_ins[entity, index], entity, {}, f"{index:07}")
        return self.stand_ins[entity, index]

    def add(self, entity: str, values: dict[str, str], digits: str = ALIKE) -> str:
        reference = self.reserve()
        self.fill(reference, entity, values, digits)
        return reference

    def reserve(self) -> str:
        self.records.append("")
        return f"#{len(self.records)}"

    def fill(self, reference: str, entity: str, values: dict[str, str], digits: str = ALIKE) -> None:
        if entity not in self.templates:
            self.templates[entity] = {own.name: self.default(own) for own in self.schema.entities[entity].attributes}
        number = reference[1:]
        text = ",".join((self.templates[entity] | values).values())
        text = text.replace("\0", number.zfill(22)).replace("\1", digits)
        self.records[int(number) - 1] = f"{reference}={entity.upper()}({text});"

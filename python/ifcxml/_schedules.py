"""The tasks of a model, with their dates."""

from __future__ import annotations

import json
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime
from typing import Any

from . import _native
from ._errors import Warnings, warnings_of


@dataclass(frozen=True, slots=True)
class Predecessor:
    """A task that another waits for."""

    global_id: str | None
    label: str
    """Its identification, or else its name."""
    kind: str
    """One of "FS", "SS", "FF" or "SF": which end of it comes before which end of the other."""
    lag: str | None
    """Such as "+2d", "-4h" or "+50%"."""


@dataclass(frozen=True, slots=True)
class Difference:
    """A stored date that is not the computed one."""

    attribute: str
    """Of IfcTaskTime."""
    stored: datetime
    computed: datetime


@dataclass(frozen=True, slots=True, repr=False)
class Task:
    """One task of a schedule. What is unknown is None. Times are those of the site's clock."""

    instance: int
    """Its id in the model."""
    entity: str
    global_id: str | None
    identification: str | None
    name: str | None
    schedule: str | None
    """The name of the schedule or plan that it is in."""
    parent: str | None
    """The GlobalId of the task that it is part of."""
    depth: int
    """How many plans, schedules and tasks are around it."""
    is_summary: bool
    """Whether it has parts."""
    is_milestone: bool
    start: datetime | None
    """The scheduled start, or else the early one, which it always is after a recalculation."""
    finish: datetime | None
    """Chosen as the start is."""
    schedule_start: datetime | None
    schedule_finish: datetime | None
    early_start: datetime | None
    early_finish: datetime | None
    late_start: datetime | None
    late_finish: datetime | None
    actual_start: datetime | None
    actual_finish: datetime | None
    duration: str | None
    """As the model spells it, such as "P5D". It is no timedelta, since a day may be a working day."""
    completion: float | None
    """From 0 to 1."""
    total_float_hours: float | None
    """The working hours by which it can slip without delaying its schedule."""
    free_float_hours: float | None
    """The working hours by which it can slip without delaying another task."""
    is_critical: bool | None
    calendar: str | None
    """The name of its calendar."""
    predecessors: tuple[Predecessor, ...]
    products: tuple[str, ...]
    """The names of what it makes or works on."""
    differences: tuple[Difference, ...]
    """After a recalculation, the stored dates that are not the computed ones."""

    def __repr__(self) -> str:
        dates = f", {self.start} to {self.finish}" if self.start or self.finish else ""
        return f"<ifcxml.Task {self.name or self.global_id!r}{dates}{', critical' if self.is_critical else ''}>"


def _task_of(fields: dict[str, Any]) -> Task:
    for name, text in fields.items():
        if name.endswith(("start", "finish")) and text is not None:
            fields[name] = _to_the_second(text)
    fields["predecessors"] = tuple(Predecessor(**predecessor) for predecessor in fields["predecessors"])
    fields["products"] = tuple(fields["products"])
    fields["differences"] = tuple(
        Difference(found["attribute"], _to_the_second(found["stored"]), _to_the_second(found["computed"]))
        for found in fields["differences"]
    )
    return Task(**fields)


def _to_the_second(text: str) -> datetime:
    return datetime.fromisoformat(text.partition(".")[0])


class Schedule:
    """The tasks of a model, from `Model.schedule`. Its str() is a table, and a notebook shows it as a Gantt chart."""

    tasks: tuple[Task, ...]
    """Each before its parts."""
    warnings: Warnings
    """What could not be read or had to be assumed."""

    def __init__(self, native: _native.Schedule) -> None:
        self._native = native
        self.tasks = tuple(_task_of(fields) for fields in json.loads(native.json())["tasks"])
        self.warnings = warnings_of(json.loads(native.warnings()))

    def summary(self) -> list[str]:
        """After a recalculation: a line on the tasks that differ, and one for each schedule whose end has moved."""
        return self._native.summary()

    def to_csv(self) -> str:
        """A row for each task."""
        return self._native.csv()

    def to_svg(self) -> str:
        """A Gantt chart."""
        return self._native.svg()

    def to_html(self) -> str:
        """A web page with the chart and the table."""
        return self._native.html()

    def __iter__(self) -> Iterator[Task]:
        return iter(self.tasks)

    def __len__(self) -> int:
        return len(self.tasks)

    def __str__(self) -> str:
        return self._native.text()

    def __repr__(self) -> str:
        return f"<ifcxml.Schedule: tasks={len(self)}, warnings={self.warnings.total}>"

    def _repr_svg_(self) -> str:
        return self.to_svg()

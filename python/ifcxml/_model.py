"""A model that has been read."""

from __future__ import annotations

import io
import json
import operator
import os
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from datetime import date
from functools import cached_property
from typing import TYPE_CHECKING, BinaryIO, Literal

from . import _native
from ._calendars import Calendar
from ._errors import Error, Warnings, joined, warnings_of
from ._native import Instance
from ._options import Format, Layout, Namespace, Path, thread_count
from ._reports import Diff, Report, diff_of, report_of
from ._schedules import Schedule

if TYPE_CHECKING:
    import ifcopenshell

_IDS = range(2**64)


@dataclass(frozen=True, slots=True)
class Header:
    """Who made a file, when and with what."""

    name: str
    time_stamp: str
    """As the file spells it."""
    author: list[str]
    organization: list[str]
    preprocessor_version: str
    originating_system: str
    authorization: str
    documentation: list[str]
    implementation_level: str


class Model:
    """An IFC model, from `ifcxml.open`. It cannot be changed, so threads can share it.

    `len(model)` counts its instances, iterating gives them, and `model[12]` is the one with the id 12.
    """

    def __init__(self, native: _native.Model) -> None:
        if not isinstance(native, _native.Model):
            raise TypeError("a Model comes from ifcxml.open()")
        self._native = native

    @property
    def release(self) -> str:
        """One of "IFC2X3", "IFC4", "IFC4X1", "IFC4X2" and "IFC4X3_ADD2"."""
        return self._native.release()

    @property
    def source_format(self) -> Format | None:
        """The format that it was read from."""
        return self._native.source_format()

    @cached_property
    def header(self) -> Header:
        """Who made the file, when and with what."""
        return Header(**json.loads(self._native.header()))

    @cached_property
    def warnings(self) -> Warnings:
        """What was guessed, repaired or left out in making this model."""
        return warnings_of(json.loads(self._native.warnings()))

    def by_type(self, entity: str) -> list[Instance]:
        """The instances of an entity and of its subtypes. Raises `Error` if the release has no such entity."""
        return self._native.by_type(entity)

    def by_id(self, id: int) -> Instance:
        """The instance with this number. Raises `KeyError` if there is none."""
        found = self._native.by_id(id) if operator.index(id) in _IDS else None
        if found is None:
            raise KeyError(id)
        return found

    def by_global_id(self, global_id: str) -> Instance:
        """The first instance with this GlobalId. Raises `KeyError` if there is none."""
        found = self._native.by_global_id(global_id)
        if found is None:
            raise KeyError(global_id)
        return found

    def counts(self) -> dict[str, int]:
        """The number of instances of each entity, the most frequent first."""
        return dict(self._native.counts())

    def save(
        self,
        target: Path | BinaryIO,
        *,
        format: Format | None = None,
        namespace: Namespace = "add2",
        layout: Layout = "flat",
        importable: bool = False,
        strict: bool = False,
        threads: int | None = None,
    ) -> Warnings:
        """Write the model, and return the warnings of that. If it fails, a file that was there is untouched.

        Args:
            target: A path, or a file that is open in binary mode. `.ifczip` and `.zip` give an archive.
            format: By default the extension tells it: `.ifcxml` or `.ifc`. An open file gets "xml".
            namespace: That of IFC4. The other releases have only one.
            layout: "nested" writes an instance inside another if only that one refers to it.
            importable: Write the ifcXML that xBIM reads best, even where the XSD forbids it, and warn of the rest.
            strict: Raise `Error` on any warning, and write nothing.
            threads: At most this many; by default one for each core.
        """
        options = {
            "format": format,
            "namespace": namespace,
            "layout": layout,
            "importable": importable,
            "strict": strict,
            "threads": thread_count(threads),
        }
        if isinstance(target, (str, os.PathLike)):
            return warnings_of(json.loads(self._native.save(os.fsdecode(target), options)))
        if not hasattr(target, "write"):
            raise TypeError(f"expected a path or a file that is open in binary mode, not {type(target).__name__}")
        content, warnings = self._native.write(options)
        _write_all(target, content)
        return warnings_of(json.loads(warnings))

    def migrate(self, release: str) -> Model:
        """The same model in "IFC4" or "IFC4X3". Its `warnings` say what changed or was left out."""
        return Model(self._native.migrate(release))

    def validate(self) -> Report:
        """Check it against its schema and the rules. `ifcxml.validate` checks the form of a file as well."""
        return report_of(self._native.validate())

    def diff(
        self,
        after: Model,
        *,
        header: bool = False,
        tolerance: float = 0.0,
        ignore_global_ids: bool = False,
        ignore: str | Iterable[str] = (),
    ) -> Diff:
        """What has changed from this model to another, whatever their formats and numbers.

        Args:
            after: The other model.
            header: Compare the headers too.
            tolerance: Take reals as equal if they differ by no more than this.
            ignore_global_ids: Match objects by their content and relationships.
            ignore: Entities or attributes to leave out, such as "IfcOwnerHistory" or "IfcRoot.Description".
        """
        if not isinstance(after, Model):
            raise TypeError(f"expected a Model, not {type(after).__name__}; ifcxml.diff() takes paths too")
        options = {
            "header": header,
            "tolerance": tolerance,
            "ignore_global_ids": ignore_global_ids,
            "ignore": [ignore] if isinstance(ignore, str) else list(ignore),
        }
        return diff_of(self._native.diff(after._native, options), joined(self.warnings, after.warnings))

    def calendars(self) -> list[Calendar]:
        """Its work calendars, without a base calendar that has no hours and only gives others its days off.

        Raises `Error` if one cannot be worked out; `calendar` then still gives the others.
        """
        return [Calendar(found) for found in _native.Calendar.all(self._native)]

    def calendar(self, name: str) -> Calendar:
        """The work calendar with this name or GlobalId. Raises `KeyError` if there is none."""
        for found in self._calendars():
            if name in (found.Name, found.GlobalId):
                return Calendar(_native.Calendar(found))
        raise KeyError(name)

    def calendar_of(self, task: Instance) -> Calendar | None:
        """The calendar that applies to a task: its own, or else that of its nearest parent that has one."""
        found = _native.Calendar.of_task(task)
        return None if found is None else Calendar(found)

    def _calendars(self) -> list[Instance]:
        return [] if self.release == "IFC2X3" else self.by_type("IfcWorkCalendar")

    def schedule(
        self,
        name: str | None = None,
        *,
        recalculate: bool = False,
        durations: Literal["hours", "day-fractions"] | None = None,
        start: date | None = None,
        ignore_dates: bool = False,
        assigned_calendars_only: bool = False,
    ) -> Schedule:
        """Its tasks with their dates. Raises `Error` if it has none.

        Args:
            name: Only the schedule or plan with this name or GlobalId.
            recalculate: Work out early and late dates, floats and the critical path from durations and sequences.
            durations: Whether P1DT12H is 36 working hours or a day and a half. By default the stored dates decide.
            start: Take this date, or datetime, for the StartTime of every schedule in a recalculation.
            ignore_dates: Let a task that nothing precedes start with its schedule, and not on its own date.
            assigned_calendars_only: Let a task without a calendar count elapsed time, even if there is only one.
        """
        options = {
            "name": name,
            "durations": durations,
            "start": None if start is None else start.isoformat(),
            "ignore_dates": ignore_dates,
            "assigned_calendars_only": assigned_calendars_only,
        }
        return Schedule(_native.Schedule(self._native, options, recalculate))

    def to_ifcopenshell(self) -> ifcopenshell.file:
        """A copy for IfcOpenShell, with the same ids. Raises `ImportError` if that package is not installed."""
        try:
            import ifcopenshell
        except ImportError as error:
            raise ImportError("to_ifcopenshell() needs IfcOpenShell: pip install ifcopenshell") from error
        text = io.BytesIO()
        self.save(text, format="spf")
        advice = '; try model.migrate("IFC4X3")' if self.release in ("IFC4X1", "IFC4X2") else ""
        try:
            copy = ifcopenshell.file.from_string(text.getvalue().decode("ascii"))
            count = sum(1 for _ in copy)
        except (ifcopenshell.Error, RuntimeError) as error:
            raise Error(f"IfcOpenShell cannot read this {self.release} model: {error}{advice}") from error
        if count != len(self):
            raise Error(f"IfcOpenShell has read {count} of the {len(self)} instances{advice}")
        return copy

    def __len__(self) -> int:
        return len(self._native)

    def __iter__(self) -> Iterator[Instance]:
        return iter(self._native.instances())

    def __getitem__(self, key: int | str) -> Instance:
        return self.by_global_id(key) if isinstance(key, str) else self.by_id(key)

    def __contains__(self, key: object) -> bool:
        if isinstance(key, Instance):
            return self._native.by_id(key.id) == key
        if isinstance(key, str):
            return self._native.by_global_id(key) is not None
        return isinstance(key, int) and key in _IDS and self._native.by_id(key) is not None

    def __repr__(self) -> str:
        name = f" {self.header.name!r}" if self.header.name else ""
        return f"<ifcxml.Model{name}: {self.release}, instances={len(self)}, warnings={self.warnings.total}>"


def _write_all(file: BinaryIO, content: bytes) -> None:
    """A file without a buffer may take only a part at a time."""
    if not isinstance(file, io.RawIOBase):
        file.write(content)
        return
    rest = memoryview(content)
    while rest:
        rest = rest[file.write(rest) or 0 :]

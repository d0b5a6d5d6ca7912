"""What validating and comparing give."""

from __future__ import annotations

import json
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Literal

from ._errors import Warnings, describe


@dataclass(frozen=True, slots=True)
class Finding:
    """One place where a model breaks its schema, a rule or the XSD."""

    severity: Literal["error", "warning"]
    rule: str
    """Such as "Mandatory" or "IfcTask.HasName"."""
    message: str
    line: int | None
    instance: int | None
    """The id of the instance that it is about."""
    entity: str | None
    attribute: str | None

    def __str__(self) -> str:
        described = describe(self.line, self.instance, self.entity, self.attribute, self.message)
        return f"{self.severity}: {described} [{self.rule}]"


class Report(tuple[Finding, ...]):
    """Every finding, in the order of their lines. A valid model may have findings too, so ask `is_valid`."""

    __slots__ = ()

    @property
    def errors(self) -> tuple[Finding, ...]:
        """The findings that make the model invalid."""
        return tuple(finding for finding in self if finding.severity == "error")

    @property
    def is_valid(self) -> bool:
        """Whether no finding is an error."""
        return not self.errors

    def __str__(self) -> str:
        return "\n".join(str(finding) for finding in self)

    def __repr__(self) -> str:
        errors = len(self.errors)
        return f"<ifcxml.Report: {'invalid' if errors else 'valid'}, errors={errors}, warnings={len(self) - errors}>"


def report_of(findings_json: str) -> Report:
    """From the JSON that the native module gives."""
    return Report(Finding(**finding) for finding in json.loads(findings_json))


@dataclass(frozen=True, slots=True)
class Change:
    """One difference between two models."""

    kind: Literal["added", "removed", "changed"]
    subject: str
    """The object that it is in, by its entity, its name and its GlobalId."""
    instance: int | None
    """The id of that object."""
    path: str
    """The attributes that lead from the object to what has changed."""
    before: str | None
    after: str | None
    text: str = field(repr=False)
    """All of that as one line, which is also its str()."""

    def __str__(self) -> str:
        return self.text


class Diff(tuple[Change, ...]):
    """The differences between two models. It is empty, and false, if they mean the same."""

    warnings: Warnings
    """Those of reading the two. What was left out there could not be compared."""

    def __new__(cls, changes: Iterable[Change] = (), warnings: Warnings | None = None) -> Diff:  # noqa: PYI034
        diff = super().__new__(cls, changes)
        diff.warnings = Warnings() if warnings is None else warnings
        return diff

    def __str__(self) -> str:
        return "\n".join(str(change) for change in self)

    def __repr__(self) -> str:
        first = f", first {str(self[0])!r}" if self else ""
        return f"<ifcxml.Diff: {len(self)}{first}>"


def diff_of(changes_json: str, warnings: Warnings) -> Diff:
    """From the JSON that the native module gives."""
    return Diff((Change(**change, text=text) for change, text in json.loads(changes_json)), warnings)

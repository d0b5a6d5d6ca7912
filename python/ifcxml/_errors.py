"""Errors, which are raised, and warnings, which are values."""

from __future__ import annotations

import errno
import json
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any


def describe(line: int | None, instance: int | None, entity: str | None, attribute: str | None, message: str) -> str:
    """`line 4: #12 IfcWall.Name: message`, without the parts that are unknown."""
    number = "" if instance is None else f"#{instance}"
    member = ".".join(name for name in (entity, attribute) if name)
    parts = ["" if line is None else f"line {line}", f"{number} {member}".strip(), message]
    return ": ".join(part for part in parts if part)


@dataclass(frozen=True, slots=True)
class Warning:
    """One thing that was guessed, repaired or left out. It is a value, and is never raised or printed."""

    kind: str
    """Such as "DanglingReference" or "UnknownEntity"."""
    message: str
    line: int | None
    instance: int | None
    """The id of the instance that it is about."""
    entity: str | None
    attribute: str | None
    is_loss: bool
    """Whether something of the input is missing for it."""

    def __str__(self) -> str:
        return describe(self.line, self.instance, self.entity, self.attribute, self.message)


class Warnings(tuple[Warning, ...]):
    """The first warnings of a read or a write, 1,000 unless `Limits.warnings` says otherwise."""

    total: int
    """How many there were, with those that were not kept."""
    has_loss: bool
    """Whether something of the input is missing for any of them."""

    def __new__(cls, kept: Iterable[Warning] = (), total: int = 0, has_loss: bool = False) -> Warnings:  # noqa: PYI034
        warnings = super().__new__(cls, kept)
        warnings.total = total
        warnings.has_loss = has_loss
        return warnings

    def __bool__(self) -> bool:
        return self.total > 0

    def __str__(self) -> str:
        lines = [str(warning) for warning in self]
        if self.total > len(self):
            lines.append(f"and {self.total - len(self)} more")
        return "\n".join(lines)

    def __repr__(self) -> str:
        first = f", first {str(self[0])!r}" if len(self) else ""
        return f"<ifcxml.Warnings: {self.total}{first}>"


def warnings_of(fields: dict[str, Any]) -> Warnings:
    """From the JSON that the native module gives."""
    return Warnings((Warning(**warning) for warning in fields["kept"]), fields["total"], fields["has_loss"])


def joined(earlier: Warnings, later: Warnings) -> Warnings:
    """The warnings of two steps."""
    return Warnings((*earlier, *later), earlier.total + later.total, earlier.has_loss or later.has_loss)


class Error(Exception):
    """Input that cannot be read, output that cannot be written, or a question that the model cannot answer.

    One about a file is also an `OSError`, such as a `FileNotFoundError`.
    """

    kind: str = "Data"
    """One of "Io", "Syntax", "Unsupported", "Limit", "Strict" and "Data"."""
    message: str = ""
    """The cause, without its place."""
    path: str | None = None
    line: int | None = None
    """From 1."""
    column: int | None = None
    """From 1, in characters."""
    warnings: Warnings = Warnings()
    """Those that `strict=True` has refused."""

    def __init__(self, text: str) -> None:
        super().__init__(text)
        self.message = text

    def __str__(self) -> str:
        return str(self.args[0])

    def __reduce__(self) -> tuple[Any, ...]:
        # OSError's own would pass the file name as an argument.
        return type(self), self.args, self.__dict__


class FileError(Error, OSError):
    """A file could not be read or written."""


class MissingFileError(FileError, FileNotFoundError):
    """A file or a folder is not there."""


class ForbiddenFileError(FileError, PermissionError):
    """A file may not be read or written."""


class FolderError(FileError, IsADirectoryError):
    """A path leads to a folder."""


_FILE_ERRORS: dict[str, tuple[type[FileError], int]] = {
    "NotFound": (MissingFileError, errno.ENOENT),
    "PermissionDenied": (ForbiddenFileError, errno.EACCES),
    "IsADirectory": (FolderError, errno.EISDIR),
}


def error_of(facts_json: str, path: str | None) -> Error:
    """The native module calls this for each error that it raises."""
    facts = json.loads(facts_json)
    error = Error(facts["text"]) if facts["io_kind"] is None else _file_error(facts["io_kind"], facts["text"], path)
    error.kind = facts["kind"]
    error.message = facts["message"]
    error.path = path
    error.line = facts["line"]
    error.column = facts["column"]
    if facts["warnings"] is not None:
        error.warnings = warnings_of(facts["warnings"])
    return error


def _file_error(io_kind: str, text: str, path: str | None) -> FileError:
    subclass, number = _FILE_ERRORS.get(io_kind, (FileError, None))
    error = subclass(text)
    error.errno = number
    error.filename = path
    return error

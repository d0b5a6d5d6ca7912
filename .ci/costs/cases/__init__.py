"""Inputs that are made to cost too much. Each module has the `CASES` of one part of the crate."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass


@dataclass(frozen=True)
class Case:
    name: str
    files: Callable[[], dict[str, str | bytes]]
    """Makes the inputs, by their file names."""
    command: str
    """The arguments, separated by spaces."""
    status: int
    """The exit status with the default limits. With 2, the message must name a limit."""


def spf(records: Iterable[str], schema: str = "IFC4") -> str:
    data = "\n".join(records)
    return f"ISO-10303-21;HEADER;FILE_SCHEMA(('{schema}'));ENDSEC;DATA;\n{data}\nENDSEC;END-ISO-10303-21;"


def references(numbers: Iterable[int]) -> str:
    return "(" + ",".join(f"#{number}" for number in numbers) + ")"


def global_id(number: int) -> str:
    return f"'{number:022}'"

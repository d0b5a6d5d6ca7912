"""The arguments that several functions take."""

from __future__ import annotations

import os
from dataclasses import dataclass
from typing import BinaryIO, Literal, TypeAlias

Path: TypeAlias = str | os.PathLike[str]
Source: TypeAlias = Path | bytes | bytearray | memoryview | BinaryIO
Format: TypeAlias = Literal["xml", "spf"]
Layout: TypeAlias = Literal["flat", "nested"]
Namespace: TypeAlias = Literal["add2", "tc1-2017", "tc1"]


@dataclass(frozen=True, slots=True, kw_only=True)
class Limits:
    """Bounds on one input and on what is made from it. None is the default, which is above any real file."""

    input_bytes: int | None = None
    """Before unzipping."""
    unzipped_bytes: int | None = None
    """Of the model inside a zip archive."""
    zip_ratio: int | None = None
    """How many times its zipped size a model of more than 16 MiB may be."""
    depth: int | None = None
    """XML elements that are open at once."""
    instances: int | None = None
    value_bytes: int | None = None
    """Of one XML tag, text or comment, or of one SPF record."""
    warnings: int | None = None
    """How many are kept; the rest are counted."""
    memory_bytes: int | None = None
    """For the model together with any one operation on it. The Python objects made of a result come on top."""
    growth_ratio: int | None = None
    """How many times the model's size one operation may take, in memory and in work, beyond its first 128 MiB."""

    @classmethod
    def within_memory(cls, memory_bytes: int) -> Limits:
        """The defaults, within this much memory. A model remembers them, and all that is made from it draws on them."""
        return cls(memory_bytes=memory_bytes)


def path_or_bytes(source: Source) -> str | bytes:
    """A str is always a path, and bytes are always content."""
    if isinstance(source, str) and source.lstrip("\ufeff \t\r\n").startswith(("<", "ISO-10303-21;")):
        raise ValueError("a str is a path; to read text, pass text.encode()")
    if isinstance(source, (str, os.PathLike)):
        return os.fsdecode(source)
    content = source.read() if hasattr(source, "read") else source
    if not isinstance(content, (bytes, bytearray, memoryview)):
        raise TypeError(f"expected a path, bytes or a file that is open in binary mode, not {type(source).__name__}")
    return bytes(content)


def read_options(
    *,
    schema: str | None,
    encoding: str | None,
    salvage: bool,
    limits: Limits | None,
    threads: int | None,
    release: str | None = None,
    strict: bool = False,
) -> dict[str, object]:
    """As the native module takes them."""
    return {
        "schema": schema,
        "release": release,
        "encoding": encoding,
        "strict": strict,
        "salvage": salvage,
        "limits": limits or Limits(),
        "threads": thread_count(threads),
    }


def thread_count(threads: int | None) -> int | None:
    """Refuses a negative number in words that name the argument."""
    if threads is not None and threads < 0:
        raise ValueError("threads must not be negative")
    return threads

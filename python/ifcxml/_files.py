"""The functions that start from a file."""

from __future__ import annotations

import os
from collections.abc import Iterable
from typing import BinaryIO

from . import _native
from ._errors import Error, Warnings, joined
from ._model import Model
from ._options import Format, Layout, Limits, Namespace, Path, Source, path_or_bytes, read_options
from ._reports import Diff, Report, report_of


def open(
    source: Source,
    *,
    release: str | None = None,
    schema: str | None = None,
    encoding: str | None = None,
    strict: bool = False,
    salvage: bool = False,
    limits: Limits | None = None,
    threads: int | None = None,
) -> Model:
    """Read ifcXML, SPF or a zip archive of either. The content tells which it is.

    Args:
        source: A path, the bytes of a file, or a file that is open in binary mode.
        release: Migrate the model to "IFC4" or "IFC4X3".
        schema: Read the input as this release, whatever it says itself. That converts nothing.
        encoding: Of SPF in a local code page, or of XML that declares none or the wrong one, such as "gbk".
        strict: Raise `Error` on any warning.
        salvage: Skip SPF records that cannot be parsed, and keep a bare & in XML and what is whole in a cut file.
        limits: Bounds on what the input may cost.
        threads: At most this many; by default one for each core.

    Raises:
        Error: If the input cannot be read. It has the `line` and the `column` of the fault.
    """
    options = read_options(
        release=release,
        schema=schema,
        encoding=encoding,
        strict=strict,
        salvage=salvage,
        limits=limits,
        threads=threads,
    )
    return Model(_native.read(path_or_bytes(source), options))


def convert(
    source: Source,
    target: Path | BinaryIO,
    *,
    format: Format | None = None,
    release: str | None = None,
    schema: str | None = None,
    encoding: str | None = None,
    namespace: Namespace = "add2",
    layout: Layout = "flat",
    importable: bool = False,
    strict: bool = False,
    salvage: bool = False,
    limits: Limits | None = None,
    threads: int | None = None,
) -> Warnings:
    """Convert between ifcXML and SPF, and return the warnings of reading and writing.

    The extension of `target` tells the format: `.ifcxml`, `.ifc` or `.ifczip`. An open file gets the format that the
    source is not. The other arguments are those of `open` and of `Model.save`.

    Raises:
        Error: If it cannot be done, or the target is the source. A file that was there is then untouched.
    """
    content = path_or_bytes(source)
    path = os.fsdecode(target) if isinstance(target, (str, os.PathLike)) else None
    if isinstance(content, str) and path is not None and _native.is_same_file(content, path):
        raise Error(f"{path!r}: the output would overwrite the input")
    model = open(
        content,
        release=release,
        schema=schema,
        encoding=encoding,
        strict=strict,
        salvage=salvage,
        limits=limits,
        threads=threads,
    )
    if format is None and path is None:
        format = "spf" if model.source_format == "xml" else "xml"
    written = model.save(
        target, format=format, namespace=namespace, layout=layout, importable=importable, strict=strict, threads=threads
    )
    return joined(model.warnings, written)


def validate(
    source: Source | Model,
    *,
    schema: str | None = None,
    encoding: str | None = None,
    salvage: bool = False,
    limits: Limits | None = None,
    threads: int | None = None,
) -> Report:
    """List where a file breaks its schema, a rule, the XSD or the grammar of SPF.

    The arguments are those of `open`. Of a `Model`, only the schema and the rules can be checked.

    Raises:
        Error: If the input cannot be read at all.
    """
    if isinstance(source, Model):
        return source.validate()
    options = read_options(schema=schema, encoding=encoding, salvage=salvage, limits=limits, threads=threads)
    return report_of(_native.validate(path_or_bytes(source), options))


def diff(
    before: Source | Model,
    after: Source | Model,
    *,
    header: bool = False,
    tolerance: float = 0.0,
    ignore_global_ids: bool = False,
    ignore: str | Iterable[str] = (),
) -> Diff:
    """Compare what two files or models mean. The other arguments are those of `Model.diff`."""
    first, second = (side if isinstance(side, Model) else open(side) for side in (before, after))
    return first.diff(second, header=header, tolerance=tolerance, ignore_global_ids=ignore_global_ids, ignore=ignore)

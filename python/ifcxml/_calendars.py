"""The working hours of a calendar."""

from __future__ import annotations

from datetime import date, datetime, timedelta
from typing import NamedTuple

from . import _native

_MICROSECOND = timedelta(microseconds=1)


class Period(NamedTuple):
    """A stretch of working time."""

    start: datetime
    end: datetime
    """The first instant after it."""

    @property
    def duration(self) -> timedelta:
        """Its length."""
        return self.end - self.start


class Calendar:
    """An IfcWorkCalendar with its base calendars. Get one from `Model.calendars` or `Model.calendar`.

    Times are those of the site's clock, so a datetime must have no time zone.
    """

    def __init__(self, native: _native.Calendar) -> None:
        self._native = native

    @property
    def name(self) -> str | None:
        """Its Name."""
        return self._native.name()

    @property
    def global_id(self) -> str | None:
        """Its GlobalId."""
        return self._native.global_id()

    def periods(self, first: date, last: date | None = None) -> list[Period]:
        """The periods that start on the days from `first` to `last`, both included, or on `first` alone."""
        found = self._native.periods(_day(first), _day(first if last is None else last))
        return [Period(datetime.fromisoformat(start), datetime.fromisoformat(end)) for start, end in found]

    def is_working(self, instant: datetime) -> bool:
        """Whether an instant is working time. The start of a period is, and its end is not."""
        return self._native.is_working(_instant(instant))

    def working_time(self, start: datetime, end: datetime) -> timedelta:
        """The working time between two instants, which is negative if `end` is the earlier."""
        return self._native.working_time(_instant(start), _instant(end)) * _MICROSECOND

    def add(self, start: datetime, work: timedelta) -> datetime:
        """The instant at which this much working time has passed. `timedelta(days=1)` is 24 working hours.

        Raises `Error` if the calendar runs out before that.
        """
        return datetime.fromisoformat(self._native.add(_instant(start), work // _MICROSECOND))

    def __repr__(self) -> str:
        return f"<ifcxml.Calendar {self.name or self.global_id!r}>"


def _day(day: date) -> str:
    if not isinstance(day, date):
        raise TypeError(f"expected a date, not {type(day).__name__}")
    return _instant(day) if isinstance(day, datetime) else day.isoformat()


def _instant(instant: datetime) -> str:
    if not isinstance(instant, datetime):
        raise TypeError(f"expected a datetime, not {type(instant).__name__}")
    if instant.tzinfo is not None:
        raise ValueError("a calendar knows only the site's clock; pass a datetime without a time zone")
    return instant.isoformat()

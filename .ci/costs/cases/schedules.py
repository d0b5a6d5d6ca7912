"""Schedules, calendars and the outline."""

from collections.abc import Callable, Iterable

from . import Case, global_id, references, spf

Records = list[str]

START = "'2027-03-01T08:00:00'"
WEEK = "--from 2027-03-01 --to 2027-03-07"
LONG = "x" * 300_000
# The numbers of what the cases share, and the first of what they have many of.
SCHEDULE, PERIOD, PATTERN, WEEKDAYS, CALENDAR, TIME, MANY = 1, 2, 3, 4, 5, 6, 100


def schedule(number: int = SCHEDULE, name: str = "Plan") -> str:
    return f"#{number}=IFCWORKSCHEDULE({global_id(number)},$,'{name}',$,$,$,{START},$,$,$,$,{START},$,$);"


def pattern(number: int, periods: Iterable[int], occurrences: str = "$") -> str:
    return f"#{number}=IFCRECURRENCEPATTERN(.WEEKLY.,$,(1,2,3,4,5),$,$,$,{occurrences},{references(periods)});"


def work_time(number: int, recurrence: str = f"#{PATTERN}", start: str = "$", finish: str = "$") -> str:
    return f"#{number}=IFCWORKTIME($,$,$,{recurrence},{start},{finish});"


def calendar(number: int, times: Iterable[int] = (WEEKDAYS,), exceptions: str = "$", name: str = "Days") -> str:
    return f"#{number}=IFCWORKCALENDAR({global_id(number)},$,'{name}',$,$,$,{references(times)},{exceptions},$);"


def task_time(number: int = TIME, duration: str = "P1D", start: str = START, name: str = "") -> str:
    return f"#{number}=IFCTASKTIME('{name}',$,$,.WORKTIME.,'{duration}',{start}{',$' * 14});"


def task(number: int, time: int = TIME, name: str = "t") -> str:
    return f"#{number}=IFCTASK({global_id(number)},$,'{name}',$,$,$,$,$,$,.F.,$,#{time},$);"


def assigned(number: int, members: Iterable[int], control: int) -> str:
    return f"#{number}=IFCRELASSIGNSTOCONTROL({global_id(number)},$,$,$,{references(members)},$,#{control});"


def nested(number: int, whole: int, parts: Iterable[int]) -> str:
    return f"#{number}=IFCRELNESTS({global_id(number)},$,$,$,#{whole},{references(parts)});"


def sequence(number: int, earlier: int, later: int) -> str:
    return f"#{number}=IFCRELSEQUENCE({global_id(number)},$,$,$,#{earlier},#{later},$,.FINISH_START.,$);"


def many(count: int, step: int = 1) -> range:
    return range(MANY, MANY + count * step, step)


def weekdays() -> Records:
    return [f"#{PERIOD}=IFCTIMEPERIOD('08:00:00','16:00:00');", pattern(PATTERN, [PERIOD]), work_time(WEEKDAYS)]


def half_minutes() -> Records:
    """Weekdays with 1,400 periods each."""
    first = 1_000_000
    minutes = [f"{minute // 60:02}:{minute % 60:02}" for minute in range(1400)]
    periods = [f"#{first + index}=IFCTIMEPERIOD('{time}:00','{time}:30');" for index, time in enumerate(minutes)]
    return [*periods, pattern(PATTERN, range(first, first + len(periods))), work_time(WEEKDAYS)]


def one_long_task() -> Records:
    return [task_time(duration="P50000D"), task(10), assigned(11, [10], CALENDAR)]


def many_periods() -> Records:
    return [*half_minutes(), calendar(CALENDAR), *one_long_task()]


def many_exceptions() -> Records:
    numbers = many(30_000)
    days = [f"'{2027 + number // 120}-{number // 10 % 12 + 1:02}-{number % 10 + 1:02}'" for number in numbers]
    exceptions = [work_time(number, "$", day, day) for number, day in zip(numbers, days, strict=True)]
    return [*weekdays(), *exceptions, calendar(CALENDAR, exceptions=references(numbers)), *one_long_task()]


def counted_from_afar() -> Records:
    numbers = many(2_000)
    times = [work_time(number, "#20", "'0001-01-01'") for number in numbers]
    return [*weekdays(), pattern(20, [PERIOD], "600000"), *times, calendar(CALENDAR, numbers)]


def shared_pattern() -> Records:
    numbers = many(40_000)
    return [*half_minutes(), *map(work_time, numbers), calendar(CALENDAR, numbers)]


def chain_of_bases() -> Records:
    numbers = many(30_000, 2)
    derived = [f"#{number}=IFCWORKCALENDAR({global_id(number)},$,$,$,$,$,$,$,$);" for number in numbers]
    bases = [assigned(number + 1, [number], number - 2 if number > MANY else CALENDAR) for number in numbers]
    return [*weekdays(), calendar(CALENDAR), *derived, *bases]


def calendar_for_each_task(duration: str) -> Records:
    records = [*half_minutes(), task_time(duration=duration)]
    for number in many(3_000, 3):
        records += [calendar(number), task(number + 1), assigned(number + 2, [number + 1], number)]
    return records


def far_dates() -> Records:
    records = weekdays()
    for number in many(1_000, 6):
        records += [calendar(number), task(number + 1, TIME), task(number + 2, 7)]
        records.append(assigned(number + 3, [number + 1, number + 2], number))
    return [*records, task_time(), task_time(7, start="'0001-01-01T08:00:00'")]


def long_schedule_name() -> Records:
    numbers = many(8_000)
    return [schedule(name=LONG), task_time(), *map(task, numbers), assigned(10, numbers, SCHEDULE)]


def long_calendar_name() -> Records:
    return [*half_minutes(), calendar(CALENDAR, name=LONG)]


def long_predecessor_name() -> Records:
    links = [sequence(number, 10, 11) for number in many(8_000)]
    return [task_time(), task(10, name=LONG), task(11), *links]


def shared_time(time: str) -> Records:
    return [time, *map(task, many(8_000))]


def zero_width() -> Records:
    return [task_time(), task(10, name="a" + "\u0301" * 300_000)]


def deep_nesting() -> Records:
    numbers = many(30_000, 2)
    return [task_time(), *map(task, numbers), *(nested(number + 1, number - 2, [number]) for number in numbers[1:])]


def linked_summaries() -> Records:
    earlier, later, links = many(10_000), range(20_000, 30_000), range(30_000, 50_000)
    records = [task_time(), task(10), task(11), nested(12, 10, earlier), nested(13, 11, later)]
    return [*records, *map(task, earlier), *map(task, later), *(sequence(number, 10, 11) for number in links)]


def task_in_every_schedule() -> Records:
    records = [task_time(), task(10)]
    for number in many(20_000, 4):
        records += [schedule(number), assigned(number + 1, [10], number)]
        records += [task(number + 2), nested(number + 3, number + 2, [10])]
    return records


def list_of_wholes() -> Records:
    wholes, parts = many(10_000), range(20_000, 30_000)
    nesting = f"#10=IFCRELNESTS({global_id(10)},$,$,$,{references(wholes)},{references(parts)});"
    return [task_time(), nesting, *map(task, wholes), *map(task, parts)]


def case(name: str, records: Callable[[], Records], command: str, status: int = 0) -> Case:
    verb, *options = command.split()
    return Case(name, lambda: {"in.ifc": spf(records())}, " ".join([verb, "in.ifc", *options]), status)


CASES: list[Case] = [
    case("many periods", many_periods, "schedule --recalculate"),
    case("many periods for centuries", many_periods, "calendar --from 2000-01-01 --to 2300-01-01", 2),
    case("many exceptions", many_exceptions, "schedule --recalculate"),
    case("occurrences counted from afar", counted_from_afar, f"calendar {WEEK}", 2),
    case("shared pattern", shared_pattern, f"calendar {WEEK} --format json"),
    case("chain of bases", chain_of_bases, f"calendar {WEEK} --format csv"),
    case("calendar for each task", lambda: calendar_for_each_task("P5D"), "schedule --recalculate --format html"),
    case("calendar for each long task", lambda: calendar_for_each_task("P70000D"), "schedule", 2),
    case("far dates", far_dates, "schedule"),
    case("long schedule name", long_schedule_name, "schedule"),
    case("long schedule name in each row", long_schedule_name, "schedule --format csv", 2),
    case("long calendar name in each row", long_calendar_name, f"calendar {WEEK} --format csv", 2),
    case("long calendar name in each event", long_calendar_name, f"calendar {WEEK} --format ics", 2),
    case("long predecessor name", long_predecessor_name, "schedule", 2),
    case("long shared date", lambda: shared_time(task_time(start=f"'{LONG}'")), "info"),
    case("long shared duration", lambda: shared_time(task_time(duration=LONG)), "schedule", 2),
    case("long shared time", lambda: shared_time(task_time(name=LONG)), "schedule --recalculate --write out.ifc", 2),
    case("zero width", zero_width, "schedule"),
    case("deep nesting", deep_nesting, "schedule --recalculate --format json"),
    case("deep outline", deep_nesting, "info"),
    case("linked summaries", linked_summaries, "schedule --recalculate --format svg --write out.ifc"),
    case("task in every schedule", task_in_every_schedule, "info"),
    case("list of wholes", list_of_wholes, "info"),
]

"""Calendars and schedules."""

from datetime import date, datetime, timedelta, timezone

import pytest

import ifcxml


@pytest.fixture(scope="module")
def footbridge(fixtures):
    return ifcxml.open(fixtures / "work-calendar.ifcxml")


def test_a_calendar_gives_periods(footbridge):
    [calendar] = footbridge.calendars()
    assert repr(calendar) == "<ifcxml.Calendar 'Day shift'>"
    assert calendar.periods(date(2027, 3, 5)) == [(datetime(2027, 3, 5, 7), datetime(2027, 3, 5, 12))]
    week = calendar.periods(date(2027, 3, 1), datetime(2027, 3, 7, 23))
    assert sum((period.duration for period in week), timedelta()) == timedelta(hours=39)


def test_a_calendar_counts_working_time(footbridge):
    calendar = footbridge.calendar_of(footbridge.by_type("IfcTask")[-1])
    before_easter = datetime(2027, 3, 25, 15, 0, 0, 250)
    after_easter = datetime(2027, 3, 30, 9, 0, 0, 250)
    assert calendar.add(before_easter, timedelta(hours=3)) == after_easter
    assert calendar.working_time(after_easter, before_easter) == -timedelta(hours=3)
    assert calendar.is_working(before_easter) and not calendar.is_working(datetime(2027, 3, 26, 9))
    with pytest.raises(ifcxml.Error):
        calendar.add(before_easter, timedelta(days=900))
    with pytest.raises(ValueError, match="time zone"):
        calendar.is_working(before_easter.replace(tzinfo=timezone.utc))


def test_a_calendar_is_found_by_name(footbridge, fixtures):
    assert footbridge.calendar("Day shift").global_id == "1Footbridge00000000003"
    with pytest.raises(KeyError):
        footbridge.calendar("Night shift")
    assert ifcxml.open(fixtures / "schedule-ifc2x3.ifc").calendars() == []


def test_a_schedule_has_its_critical_path(fixtures):
    schedule = ifcxml.open(fixtures / "footbridge-schedule.ifc").schedule("Footbridge", recalculate=True)
    tasks = {task.name: task for task in schedule}
    assert len(schedule) == 14 and not schedule.warnings
    assert tasks["Lift deck"].is_critical and tasks["Lift deck"].products == ("Deck",)
    assembly = tasks["Assemble deck"]
    assert (assembly.early_start, assembly.late_start) == (datetime(2027, 3, 16, 8), datetime(2027, 3, 22, 8))
    assert (assembly.total_float_hours, assembly.predecessors[0].lag) == (32, "-8d")
    assert all("Lift deck" in text for text in (str(schedule), schedule.to_csv(), schedule.to_svg(), schedule.to_html()))


def test_a_stored_date_that_differs_is_given_with_the_computed_one(footbridge):
    lift = footbridge.schedule(recalculate=True, ignore_dates=True).tasks[-1]
    assert (lift.differences[0].attribute, lift.differences[0].stored) == ("ScheduleStart", datetime(2027, 4, 8, 7))
    assert lift.differences[0].computed == lift.early_start


def test_a_dated_task_that_nothing_precedes_stays_on_its_date(footbridge):
    schedule = footbridge.schedule(recalculate=True)
    assert schedule.tasks[-1].early_start == datetime(2027, 4, 8, 7) and len(schedule.warnings) == 1


def test_a_model_without_tasks_says_so(kiosk):
    with pytest.raises(ifcxml.Error, match="no work plan"):
        kiosk.schedule()


def test_what_is_inferred_of_a_schedule_can_be_chosen(fixtures):
    model = ifcxml.open(fixtures / "footbridge-schedule.ifc")
    schedule = model.schedule(recalculate=True, durations="day-fractions", start=datetime(2027, 4, 5, 8))
    tasks = {task.name: task for task in schedule}
    assert tasks["Order steel"].start == datetime(2027, 4, 5, 8)
    assert tasks["Lift deck"].finish - tasks["Lift deck"].start == timedelta(hours=4)
    assert schedule.summary() == ["0 of 14 tasks have stored dates that differ"]
    with pytest.raises(ValueError, match="day-fractions"):
        model.schedule(durations="days")

"""check_schedules.py BINARY SHARED: the reference calendar and twins, and our upgrades as IfcOpenShell judges them."""
import json
import subprocess
import sys
import tempfile
from pathlib import Path

import icalendar
import ifcopenshell
import ifcopenshell.validate

binary, shared = sys.argv[1], Path(sys.argv[2])


def run(*arguments, status=0) -> str:
    done = subprocess.run([binary, *arguments], capture_output=True, text=True)
    assert done.returncode == status, f"{arguments}: exit {done.returncode}: {done.stdout}{done.stderr}"
    return done.stderr if status else done.stdout


for twin in "cases/work-calendar", "corpus/xml/xbim-4walls":
    run("diff", shared / f"{twin}.ifc", shared / f"{twin}.ifcxml")

year = ["calendar", shared / "cases/work-calendar.ifcxml", "--from", "2010-09-01", "--to", "2011-08-31", "--format"]
[calendar] = json.loads(run(*year, "json"))["calendars"]
assert (calendar["working_days"], calendar["hours"]) == (260, 1964), calendar
events = icalendar.Calendar.from_ical(run(*year, "ics")).walk("VEVENT")
assert sum((event.end - event.start).total_seconds() for event in events) == 1964 * 3600

with tempfile.TemporaryDirectory() as folder:
    output = Path(folder) / "new.ifc"
    assert "no schedule found" in run("upgrade-schedule", shared / "corpus/odd/blis-ifc20-columns.ifc", output, status=2)
    for old in "schedule-ifc2x3.ifc", "schedule-r2.ifc":
        run("upgrade-schedule", Path("fixtures") / old, output)
        log = ifcopenshell.validate.json_logger()
        ifcopenshell.validate.validate(str(output), log, express_rules=True)
        assert not log.statements, log.statements
print("twins, calendar and upgrades are as expected")

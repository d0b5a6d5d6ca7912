"""Read, convert, validate and compare IFC building models, as ifcXML and as SPF (`.ifc`).

    import ifcxml

    ifcxml.convert("model.ifcxml", "model.ifc")
    model = ifcxml.open("model.ifcxml")
    for wall in model.by_type("IfcWall"):
        print(wall.GlobalId, wall.Name, wall.property_sets())

What cannot be read raises `Error`. What had to be repaired or left out is in `Model.warnings`.
"""

from ._calendars import Calendar, Period
from ._errors import Error, Warning, Warnings
from ._files import convert, diff, open, validate
from ._model import Header, Model
from ._native import VERSION, Instance
from ._options import Limits
from ._reports import Change, Diff, Finding, Report
from ._schedules import Difference, Predecessor, Schedule, Task

__version__: str = VERSION

__all__ = [
    "Calendar",
    "Change",
    "Diff",
    "Difference",
    "Error",
    "Finding",
    "Header",
    "Instance",
    "Limits",
    "Model",
    "Period",
    "Predecessor",
    "Report",
    "Schedule",
    "Task",
    "Warning",
    "Warnings",
    "convert",
    "diff",
    "open",
    "validate",
]

# A traceback then shows the name that users write.
Error.__module__ = __name__

//! The members of the scheduling entities, written out, so that neither the XSD nor its reader can lose one unseen.

use ifcxml::Release;

const ROOT: &[&str] = &["OwnerHistory", "GlobalId", "Name", "Description"];
const OBJECT: &[&str] = &["IsNestedBy", "IsDecomposedBy", "IsDeclaredBy", "IsTypedBy", "IsDefinedBy", "ObjectType"];
const WORK_CONTROL: &[&str] =
    &["Identification", "Creators", "CreationDate", "Purpose", "Duration", "TotalFloat", "StartTime", "FinishTime"];
const WORK_CALENDAR: &[&str] = &["Identification", "WorkingTimes", "ExceptionTimes", "PredefinedType"];
const WORK_TIME: &[&str] = &["Name", "DataOrigin", "UserDefinedDataOrigin", "RecurrencePattern"];
const RECURRENCE_PATTERN: &[&str] = &[
    "TimePeriods",
    "RecurrenceType",
    "DayComponent",
    "WeekdayComponent",
    "MonthComponent",
    "Position",
    "Interval",
    "Occurrences",
];
const PROCESS: &[&str] = &["Identification", "LongDescription"];
const TASK: &[&str] = &["TaskTime", "Status", "WorkMethod", "IsMilestone", "Priority", "PredefinedType"];
const ASSIGNS_TO_PROCESS: &[&str] = &["RelatedObjects", "RelatedObjectsType", "RelatingProcess", "QuantityInProcess"];

/// In the XSD's order.
pub fn member_names(entity: &str, release: Release) -> Vec<&'static str> {
    match entity {
        "IfcWorkCalendar" => [ROOT, OBJECT, WORK_CALENDAR].concat(),
        "IfcWorkTime" if release == Release::Ifc4 => [WORK_TIME, &["Start", "Finish"]].concat(),
        "IfcWorkTime" => [WORK_TIME, &["StartDate", "FinishDate"]].concat(),
        "IfcRecurrencePattern" => RECURRENCE_PATTERN.to_vec(),
        "IfcTimePeriod" => vec!["StartTime", "EndTime"],
        "IfcWorkPlan" | "IfcWorkSchedule" => [ROOT, OBJECT, WORK_CONTROL, &["PredefinedType"]].concat(),
        "IfcTask" => [ROOT, OBJECT, PROCESS, TASK].concat(),
        "IfcRelAssignsToProcess" => [ROOT, ASSIGNS_TO_PROCESS].concat(),
        _ => panic!("{entity} is no scheduling entity"),
    }
}

//! Prints the hours of each work calendar in a file: `cargo run --example read_calendar [FILE]`.

use ifcxml::Model;
use ifcxml::ifc4::IfcWorkCalendar;

fn main() -> ifcxml::Result<()> {
    let model = Model::open(std::env::args().nth(1).unwrap_or("fixtures/work-calendar.ifcxml".into()))?;
    for calendar in model.instances_as::<IfcWorkCalendar>()? {
        println!("{}", ifcxml::printable(calendar.name.as_deref().unwrap_or("A calendar")));
        for link in calendar.working_times.iter().flatten() {
            let Some(pattern) = model.follow(link)?.into_owned().recurrence_pattern else { continue };
            let pattern = model.follow(&pattern)?;
            let weekdays = pattern.weekday_component.as_deref().cloned().unwrap_or_default();
            for period in pattern.time_periods.iter().flatten() {
                let period = model.follow(period)?;
                println!("  weekdays {weekdays:?}: {} to {}", period.start_time.to_time()?, period.end_time.to_time()?);
            }
        }
    }
    Ok(())
}

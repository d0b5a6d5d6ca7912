//! Prints the hours of each weekly pattern in a file: `cargo run --example read_calendar [FILE]`.

use ifcxml::ifc4::{IfcRecurrencePattern, IfcXml};

fn main() -> ifcxml::Result<()> {
    let model = ifcxml::Model::open(std::env::args().nth(1).unwrap_or("fixtures/work-calendar.ifcxml".into()))?;
    let (document, warnings): (IfcXml, _) = ifcxml::from_model_lossy(&model)?;
    model.warnings().iter().chain(&warnings).for_each(|warning| eprintln!("warning: {warning}"));
    for pattern in document.all::<IfcRecurrencePattern>() {
        let weekdays: Vec<_> = pattern.weekday_component.iter().flatten().collect();
        for period in pattern.time_periods.iter().flatten() {
            let period = document.follow(period)?;
            println!("weekdays {weekdays:?}: {} to {}", period.start_time.to_time()?, period.end_time.to_time()?);
        }
    }
    Ok(())
}

//! Values for the XSD's simple types, spelt as the writer spells them.

use crate::declarations::Simple;

impl Simple {
    /// How many distinct samples there are, where they are few.
    pub fn variety(&self) -> Option<usize> {
        if let Self::Enumeration(items) = self { Some(items.len()) } else { None }
    }

    /// A value that differs from those for the neighbouring numbers. For a list, it is one item.
    pub fn sample(&self, number: usize) -> String {
        let (day, hour) = (number % 28 + 1, number % 24);
        match self {
            Self::Enumeration(items) => items[number % items.len()].clone(),
            Self::Integer => (number + 1).to_string(),
            Self::Real => format!("{number}.5"),
            Self::String => format!("some text {number}"),
            Self::Binary => format!("{:02X}AB", number % 256),
            Self::GlobalId => format!("{number:022}"),
            Self::Date => format!("2024-02-{day:02}"),
            Self::Time => format!("{hour:02}:30:15"),
            Self::DateTime => format!("2024-02-{day:02}T{hour:02}:30:15"),
            Self::Duration => format!("P{day}DT4H30M"),
            // A space would end the item.
            Self::List(item, _) => item.sample(number).replace(' ', "-"),
        }
    }
}

//! The generated tables of releases and old editions, as words.

use ifcxml::Release;

/// The words of a line.
pub type Row = Vec<&'static str>;

#[derive(Clone, Copy)]
pub struct Edition {
    /// The name of its table.
    pub name: &'static str,
    /// What a file calls it.
    pub label: &'static str,
    /// The release that it is read into.
    pub release: Release,
}

/// All but R2.0, which gives only its schedule.
pub const EDITIONS: [Edition; 11] = [
    Edition { name: "ifc2x", label: "IFC2X_FINAL", release: Release::Ifc2x3 },
    Edition { name: "ifc2x_add1", label: "IFC2X_FINAL", release: Release::Ifc2x3 },
    Edition { name: "ifc2x2", label: "IFC2X2_FINAL", release: Release::Ifc2x3 },
    Edition { name: "ifc2x2_add1", label: "IFC2X2_FINAL", release: Release::Ifc2x3 },
    Edition { name: "ifc4_final", label: "IFC4", release: Release::Ifc4 },
    Edition { name: "ifc4_add1", label: "IFC4", release: Release::Ifc4 },
    Edition { name: "ifc4x3_rc1", label: "IFC4X3_RC1", release: Release::Ifc4x3 },
    Edition { name: "ifc4x3_rc2", label: "IFC4X3_RC2", release: Release::Ifc4x3 },
    Edition { name: "ifc4x3_rc3", label: "IFC4X3_RC3", release: Release::Ifc4x3 },
    Edition { name: "ifc4x3_rc4", label: "IFC4X3_RC4", release: Release::Ifc4x3 },
    Edition { name: "ifc4x3_2022", label: "IFC4X3", release: Release::Ifc4x3 },
];

impl Edition {
    pub fn named(name: &str) -> Self {
        EDITIONS.into_iter().find(|edition| edition.name == name).unwrap()
    }

    /// The rows of each entity that it has otherwise than its release.
    pub fn entities(self) -> impl Iterator<Item = Vec<Row>> {
        read_table(&format!("editions/{}", self.name)).split("\n\n").skip(1).map(rows)
    }
}

pub fn rows_of(release: Release) -> Vec<Row> {
    rows(read_table(&format!("{release:?}").to_lowercase()))
}

fn read_table(name: &str) -> &'static str {
    std::fs::read_to_string(format!("src/schema/generated/{name}.table")).unwrap().leak()
}

fn rows(lines: &'static str) -> Vec<Row> {
    lines.lines().map(|line| line.split_whitespace().collect::<Row>()).filter(|row| !row.is_empty()).collect()
}

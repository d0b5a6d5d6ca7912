//! `cargo xtask generate DIR [--check]` makes the generated files from the official schemas in DIR.

mod editions;
mod express;
mod official;
mod output;
mod rule_list;
mod rules;
mod tables;
mod types;
mod xsd;

/// The library's own table loader, so that types and XSDs come from the tables as the library sees them.
#[path = "../../src/schema"]
#[expect(dead_code, reason = "the library uses more of it than the generator does")]
mod schema {
    pub mod definition;
    pub mod table;
}

use std::path::Path;

use anyhow::{Result, bail};

use crate::output::Files;
use crate::rule_list::RuleList;
use crate::tables::Edition;

/// A regular expression that is compiled once.
macro_rules! pattern {
    ($text:literal) => {{
        static PATTERN: std::sync::LazyLock<regex::Regex> =
            std::sync::LazyLock::new(|| regex::Regex::new($text).expect("a valid pattern"));
        &*PATTERN
    }};
}
pub(crate) use pattern;

const CREDIT: &str = "Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.";

struct Release {
    /// As `FILE_SCHEMA` has it.
    name: &'static str,
    module: &'static str,
    /// EXPRESS and XSD files, the defining edition first.
    editions: &'static [(&'static str, &'static str)],
    /// The target namespace, for the releases that get serde types and an XSD.
    namespace: Option<&'static str>,
    /// The address of a declaration's page, in which `{Name}` or `{name}` stands for it. IFC2X3's addresses hold the
    /// part of the schema, which EXPRESS does not give, so there it is the index.
    specification: &'static str,
}

const RELEASES: [Release; 5] = [
    Release {
        name: "IFC2X3",
        module: "ifc2x3",
        editions: &[("IFC2X3_TC1/IFC2X3_TC1.exp", "IFC2X3_TC1/IFC2X3.xsd")],
        namespace: Some("http://www.iai-tech.org/ifcXML/IFC2x3/FINAL"),
        specification: "https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm",
    },
    Release {
        name: "IFC4",
        module: "ifc4",
        editions: &[
            ("IFC4_ADD2_TC1/IFC4_ADD2_TC1.exp", "IFC4_ADD2_TC1/IFC4.xsd"),
            ("IFC4_ADD2/IFC4_ADD2.exp", "IFC4_ADD2/IFC4_ADD2.xsd"),
            ("IFC4_ADD1/IFC4_ADD1.exp", "IFC4_ADD1/IFC4_ADD1.xsd"),
            ("IFC4/IFC4.exp", "IFC4/ifcXML4.xsd"),
        ],
        namespace: Some("http://www.buildingsmart-tech.org/ifcXML/IFC4/Add2"),
        specification: "https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/{name}.htm",
    },
    Release {
        name: "IFC4X1",
        module: "ifc4x1",
        editions: &[("IFC4X1/IFC4x1.exp", "IFC4X1/IFC4x1.xsd")],
        namespace: None,
        specification: "",
    },
    Release {
        name: "IFC4X2",
        module: "ifc4x2",
        editions: &[("IFC4X2/IFC4x2.exp", "IFC4X2/IFC4x2.xsd")],
        namespace: None,
        specification: "",
    },
    Release {
        name: "IFC4X3_ADD2",
        module: "ifc4x3",
        editions: &[("IFC4X3_ADD2/IFC4X3_ADD2.exp", "IFC4X3_ADD2/IFC4X3_ADD2.repaired.xsd")],
        namespace: Some("https://standards.buildingsmart.org/IFC/RELEASE/IFC4/3/ADD2"),
        specification: "https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/{Name}.htm",
    },
];

/// The release that each old edition is read into, the name of its table, and its EXPRESS file.
const OLD_EDITIONS: [(&str, &str, &str); 12] = [
    ("IFC2X3", "r2_0", "older/IFC20_LONGFORM.exp"),
    ("IFC2X3", "ifc2x", "older/IFC2X_FINAL.exp"),
    ("IFC2X3", "ifc2x_add1", "older/IFC2X_ADD1.exp"),
    ("IFC2X3", "ifc2x2", "older/IFC2X2_FINAL.exp"),
    ("IFC2X3", "ifc2x2_add1", "older/IFC2X2_ADD1.exp"),
    ("IFC4", "ifc4_final", "IFC4/IFC4.exp"),
    ("IFC4", "ifc4_add1", "IFC4_ADD1/IFC4_ADD1.exp"),
    ("IFC4X3_ADD2", "ifc4x3_rc1", "older/IFC4X3_RC1.exp"),
    ("IFC4X3_ADD2", "ifc4x3_rc2", "older/IFC4X3_RC2.exp"),
    ("IFC4X3_ADD2", "ifc4x3_rc3", "older/IFC4X3_RC3.exp"),
    ("IFC4X3_ADD2", "ifc4x3_rc4", "older/IFC4X3_RC4.exp"),
    ("IFC4X3_ADD2", "ifc4x3_2022", "older/IFC4X3_2022.exp"),
];

fn main() -> Result<()> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
    match arguments.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        ["generate", folder] => generate(Path::new(folder))?.write(&root),
        ["generate", folder, "--check"] => generate(Path::new(folder))?.check(&root),
        _ => bail!("usage: cargo xtask generate DIR [--check]"),
    }
}

fn generate(folder: &Path) -> Result<Files> {
    let (mut files, mut rules) = (Files::default(), RuleList::default());
    for release in &RELEASES {
        let read = |(express, xsd): &(&str, &str)| {
            Ok(Edition { express: express::read(&folder.join(express))?, xsd: official::read(&folder.join(xsd))? })
        };
        let editions = release.editions.iter().map(read).collect::<Result<Vec<_>>>()?;
        let table = tables::table(release.name, &editions[0], &editions[1..])?;
        let schema = schema::table::parse(table.clone().leak());
        files.add(format!("src/schema/generated/{}.table", release.module), table);
        rules.add(release.name, &schema);
        for (_, name, path) in OLD_EDITIONS.iter().filter(|(into, ..)| *into == release.name) {
            let title = format!("How {name} differs from {}", release.name);
            let table = editions::table(&title, &express::read(&folder.join(path))?, &schema)?;
            files.add(format!("src/schema/generated/editions/{name}.table"), table);
        }
        if let Some(namespace) = release.namespace {
            types::add_files(release, &schema, &mut files)?;
            xsd::add_files(release, namespace, &schema, &mut files)?;
        }
    }
    files.add("src/typed/generated/mod.rs".into(), types::parent_module(&RELEASES));
    files.add("docs/generated/rules.md".into(), rules.page());
    Ok(files)
}

//! An instance of every concrete entity of every release goes through both formats unchanged.

use ifcxml::{Format, Layout, Release, WarningKind, WriterBuilder};

use crate::support::every_entity::{self, Fill};
use crate::support::{assert_unchanged, clean, written};

/// If this names a folder, the XML is left there for an outside validator.
const KEEP_IN: &str = "IFCXML_KEEP_XML";

fn survives(release: Release) {
    for (fill, seed) in [(Fill::All, 1), (Fill::Mandatory, 2)] {
        let model = every_entity::model(release, fill, seed);
        assert!(model.len() > 500);
        let spf = written(&model, Format::Spf);
        assert!(spf.is_ascii());
        assert_unchanged(&model, &clean(spf));
        for layout in [Layout::Flat, Layout::Nested] {
            let mut xml = Vec::new();
            let warnings = WriterBuilder::new().layout(layout).write(&model, &mut xml).unwrap();
            assert_eq!(warnings.iter().find(|warning| warning.kind() != WarningKind::Instruction), None);
            assert_unchanged(&model, &clean(&xml));
            if let Ok(folder) = std::env::var(KEEP_IN) {
                std::fs::write(format!("{folder}/{release}-{fill:?}-{layout:?}.ifcxml"), xml).unwrap();
            }
        }
    }
}

#[test]
fn ifc2x3() {
    survives(Release::Ifc2x3);
}

#[test]
fn ifc4() {
    survives(Release::Ifc4);
}

#[test]
fn ifc4x1() {
    survives(Release::Ifc4x1);
}

#[test]
fn ifc4x2() {
    survives(Release::Ifc4x2);
}

#[test]
fn ifc4x3() {
    survives(Release::Ifc4x3);
}

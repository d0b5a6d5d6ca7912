//! The XML and the XSD that the manual shows are true. Its Rust runs as doctests.

use ifcxml::ifc4::IfcXml;

use crate::support::xml;

fn blocks(page: &str, language: &str) -> Vec<String> {
    let text = std::fs::read_to_string(page).unwrap().replace("\r\n", "\n");
    let fence = format!("```{language}\n");
    let blocks: Vec<_> = text.split(&fence).skip(1).map(|rest| rest.split("```").next().unwrap().to_owned()).collect();
    assert!(!blocks.is_empty(), "{page} has no {language}");
    blocks
}

#[test]
fn its_xml_is_read_into_the_types_without_a_gap() {
    for block in [blocks("README.md", "xml"), blocks("docs/library.md", "xml")].concat() {
        ifcxml::assert_valid(xml(&block));
        assert!(!ifcxml::from_str::<IfcXml>(&xml(&block)).unwrap().entities.is_empty(), "{block}");
    }
}

#[test]
fn its_declarations_are_those_of_the_xsd() {
    let xsd = std::fs::read_to_string("xsd/IFC4.xsd").unwrap();
    for line in blocks("docs/library.md", "xsd").concat().lines() {
        assert!(xsd.contains(line.trim()), "{line}");
    }
}

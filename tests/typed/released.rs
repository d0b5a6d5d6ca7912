//! The serde form that earlier releases wrote opens whole.

use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::support::{assert_unchanged, released};

fn json_holds_its_model<Document: Serialize + DeserializeOwned>(name: &str) {
    let json = std::fs::read_to_string(format!("tests/released/{name}.json")).unwrap();
    let document: Document = serde_json::from_str(&json).unwrap();
    assert_unchanged(&released(&format!("{name}.ifc")), &ifcxml::to_model(&document).unwrap());
    assert_eq!(serde_json::to_string_pretty(&document).unwrap(), json.trim_end());
}

#[test]
fn json_of_ifc4() {
    json_holds_its_model::<ifcxml::ifc4::IfcXml>("0.1.0/types-ifc4");
    json_holds_its_model::<ifcxml::ifc4::IfcXml>("14ab8a4/types-ifc4");
}

#[test]
#[cfg(feature = "ifc2x3")]
fn json_of_ifc2x3() {
    json_holds_its_model::<ifcxml::ifc2x3::IfcXml>("0.1.0/types-ifc2x3");
}

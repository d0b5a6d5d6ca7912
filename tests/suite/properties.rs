//! Any string, any real and any nested list survives both formats.

use ifcxml::{Binary, Format, Model, Release, Value};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::support::{assert_unchanged, clean, written};

pub fn seeded() -> ProptestConfig {
    ProptestConfig {
        cases: 200,
        rng_seed: RngSeed::Fixed(10303),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

fn survives(model: &Model) {
    for format in [Format::Xml, Format::Spf] {
        let text = written(model, format);
        assert_unchanged(model, &clean(&text));
        match format {
            Format::Xml => drop(roxmltree::Document::parse(&text).unwrap()),
            _ => assert!(text.bytes().all(|byte| matches!(byte, b' '..=b'~' | b'\n'))),
        }
    }
}

fn text() -> impl Strategy<Value = String> {
    let hard = prop::sample::select(
        &["'", "\\", r"\X2\", r"\X0\", r"\S\", "?>", "]]>", "&#10;", "\r\n", " ", "\u{FFFF}", "/*"][..],
    );
    let piece = prop_oneof![any::<char>().prop_map(String::from), hard.prop_map(String::from), "x{0,130}"];
    vec(piece, 0..8).prop_map(|pieces| pieces.concat())
}

fn real() -> impl Strategy<Value = f64> {
    let bits = any::<u64>().prop_map(f64::from_bits).prop_filter("finite", |real| real.is_finite());
    let edges =
        prop::sample::select(&[-0.0, 5e-324, f64::MAX, 1e15, 1e16, 1e-4, 1e-5, 3e9, 9_007_199_254_740_992.0][..]);
    prop_oneof![bits, edges, -1e6..1e6, any::<i64>().prop_map(|whole| whole as f64)]
}

fn release() -> impl Strategy<Value = Release> {
    prop::sample::select(&[Release::Ifc2x3, Release::Ifc4][..])
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn strings(release in release(), one in text(), several in vec(text(), 0..3)) {
        let mut model = Model::new(release);
        let value = Value::typed("IfcText", one.clone());
        model.add("IfcPropertySingleValue", [("Name", one.clone().into()), ("NominalValue", value)]).unwrap();
        model.add("IfcPerson", [("MiddleNames", several.clone().into())]).unwrap();
        model.add("IfcPostalAddress", [("AddressLines", several.clone().into())]).unwrap();
        let header = model.header_mut();
        (header.name, header.time_stamp) = (one.clone(), one);
        header.author = if several == [""] { Vec::new() } else { several };
        survives(&model);
    }

    #[test]
    fn reals(release in release(), reals in vec(real(), 3)) {
        let mut model = Model::new(release);
        model.add("IfcMeasureWithUnit", [("ValueComponent", Value::typed("IfcReal", reals[0]))]).unwrap();
        model.add("IfcCartesianPoint", [("Coordinates", reals.into())]).unwrap();
        survives(&model);
    }

    #[test]
    fn nested_lists(reals in vec(vec(real(), 0..4), 0..4), integers in vec(vec(any::<i64>(), 0..4), 0..4)) {
        let mut model = Model::new(Release::Ifc4x3);
        model.add("IfcCartesianPointList3D", [("CoordList", reals.clone().into())]).unwrap();
        model.add("IfcStructuralLoadConfiguration", [("Locations", reals.into())]).unwrap();
        model.add("IfcIndexedPolygonalFaceWithVoids", [("InnerCoordIndices", integers.clone().into())]).unwrap();
        model.add("IfcTextureCoordinateIndicesWithVoids", [("InnerTexCoordIndices", integers.into())]).unwrap();
        survives(&model);
    }

    #[test]
    fn binaries(digits in "[0-3][0-9A-F]{0,7}") {
        let (mut model, binary) = (Model::new(Release::Ifc4), digits.parse::<Binary>().unwrap());
        model.add("IfcBlobTexture", [("RasterCode", binary.clone().into())]).unwrap();
        model.add("IfcPixelTexture", [("Pixel", [binary].into())]).unwrap();
        survives(&model);
    }
}

//! What the XML writer puts out.

use ifcxml::{Format, Layout, Model, Namespace, Release, WarningKind, WriterBuilder};
use pretty_assertions::assert_eq;

use crate::support::{assert_unchanged, clean, fixture, read, spf, spf_of, written};

fn write(writer: WriterBuilder, model: &Model) -> (String, Vec<WarningKind>) {
    let mut bytes = Vec::new();
    let warnings = writer.write(model, &mut bytes).unwrap();
    (String::from_utf8(bytes).unwrap(), warnings.iter().map(|warning| warning.kind()).collect())
}

fn body(text: &str) -> String {
    text.lines().skip(2).collect::<Vec<_>>().join("\n")
}

#[test]
fn ifc4_is_flat_and_indented() {
    let model = clean(spf("#5=IFCPOLYLINE((#9,#9));#9=IFCCARTESIANPOINT((1.,0.5));"));
    let expected = r#"  <IfcPolyline id="i5">
    <Points ifc:itemType="ifc:IfcCartesianPoint" ifc:cType="list" ifc:arraySize="2">
      <IfcCartesianPoint ref="i9" xsi:nil="true"/>
      <IfcCartesianPoint ref="i9" xsi:nil="true"/>
    </Points>
  </IfcPolyline>
  <IfcCartesianPoint id="i9" Coordinates="1 0.5"/>
</ifcXML>"#;
    assert_eq!(body(&written(&model, Format::Xml)), expected);
}

#[test]
fn ifc2x3_is_in_its_envelope() {
    let model = clean(spf_of("IFC2X3", "#1=IFCDIRECTION((1.,0.));"));
    let expected = r#"  <uos id="uos_1" configuration="i-ifc2x3">
    <IfcDirection id="i1">
      <DirectionRatios ex:itemType="ex:double-wrapper" ex:cType="list" ex:arraySize="2">
        <ex:double-wrapper>1</ex:double-wrapper>
        <ex:double-wrapper>0</ex:double-wrapper>
      </DirectionRatios>
    </IfcDirection>
  </uos>
</ex:iso_10303_28>"#;
    assert_eq!(body(&written(&model, Format::Xml)), expected);
}

#[test]
fn each_namespace_of_ifc4_is_written_and_read() {
    for name in ["add2", "tc1-2017", "tc1"] {
        let namespace: Namespace = name.parse().unwrap();
        let (text, _) = write(WriterBuilder::new().namespace(namespace), &Model::new(Release::Ifc4));
        assert_eq!(
            roxmltree::Document::parse(&text).unwrap().root_element().tag_name().namespace(),
            Some(namespace.uri())
        );
        assert_eq!(clean(text).release(), Release::Ifc4);
    }
}

#[test]
fn repeated_inverses_are_elements_on_request() {
    let model = clean(fixture("kiosk.ifc"));
    let ((usual, _), (repeated, warnings)) =
        (write(WriterBuilder::new(), &model), write(WriterBuilder::new().repeat_inverses(true), &model));
    assert_eq!((usual.matches("<HasOpenings").count(), repeated.matches("<HasOpenings").count()), (1, 2));
    assert!(warnings.contains(&WarningKind::InvalidXml) && !repeated.contains("RelatingBuildingElement"));
    assert_unchanged(&model, &clean(repeated));
}

#[test]
fn a_model_that_breaks_its_schema_is_written_whole_with_a_warning() {
    for (record, kind) in [
        ("#1=IFCPOLYLINE(());", WarningKind::InvalidXml),
        ("#1=IFCPATH($);", WarningKind::InvalidXml),
        ("#1=IFCGROUP('short',$,$,$,$);", WarningKind::InvalidXml),
        ("#1=IFCCURVE();", WarningKind::InvalidXml),
        ("#1=IFCVERTEXPOINT($);", WarningKind::Repaired),
        ("#1=IFCVERTEXPOINT(#1);", WarningKind::Instruction),
        ("#1=IFCTABLE($,(),$);", WarningKind::Instruction),
        ("#1=IFCTABLEROW((IFCLABEL($)),$);", WarningKind::Instruction),
    ] {
        let model = read(spf(record));
        let (text, warnings) = write(WriterBuilder::new(), &model);
        assert!(warnings.contains(&kind), "{record}");
        assert_unchanged(&model, &read(text));
    }
}

#[test]
fn a_list_that_the_envelope_demands_is_written_empty_and_read_back_unset() {
    let model = clean(spf_of("IFC2X3", "#1=IFCRELCONNECTSPATHELEMENTS($,$,$,$,$,$,$,$,(),$,$);"));
    let text = written(&model, Format::Xml);
    assert!(text.contains("<RelatingPriorities ") && text.contains("i1.RelatingPriorities exact=$ standard=()"));
    assert_unchanged(&model, &clean(text));
}

#[test]
fn a_strict_writer_writes_nothing_if_it_would_warn() {
    let mut bytes = Vec::new();
    let error = WriterBuilder::new().strict(true).write(&clean(fixture("kiosk.ifc")), &mut bytes).unwrap_err();
    assert_eq!((error.warnings().unwrap().len(), bytes.len()), (2, 0));
}

#[test]
fn a_document_can_keep_its_own_nesting_and_ids() {
    let (text, _) = write(WriterBuilder::new().layout(Layout::AsBuilt), &clean(fixture("work-calendar.ifcxml")));
    assert!(
        text.contains(r#"            <IfcTimePeriod id="morning" StartTime="07:00:00" EndTime="12:00:00"/>"#),
        "{text}"
    );
    assert!(text.contains(r#"<IfcWorkTime Name="Easter""#) && text.contains("\n      <IfcRelAggregates GlobalId="));
}

//! The forms in which real programs write ifcXML.

use ifcxml::{Release, WarningKind};
use pretty_assertions::assert_eq;

use crate::support::{clean, kinds, read, records, xml};

#[track_caller]
fn all_read_as(expected: &str, forms: &[&str]) {
    for form in forms {
        assert_eq!(records(&clean(xml(form))), expected, "{form}");
    }
}

#[test]
fn an_instance_may_be_the_attribute_or_inside_it() {
    all_read_as(
        "#1=IFCVERTEXPOINT(#2);\n#2=IFCCARTESIANPOINT((1.,2.));",
        &[
            "<IfcVertexPoint><VertexGeometry xsi:type='IfcCartesianPoint' Coordinates='1 2'/></IfcVertexPoint>",
            "<IfcVertexPoint><VertexGeometry xsi:type='ifc:IfcCartesianPoint'><Coordinates>1 2</Coordinates></VertexGeometry></IfcVertexPoint>",
            "<IfcVertexPoint><VertexGeometry><IfcCartesianPoint Coordinates='1 2'/></VertexGeometry></IfcVertexPoint>",
            "<IfcVertexPoint><VertexGeometry xsi:type='IfcCartesianPoint'><IfcCartesianPoint Coordinates='1 2'/></VertexGeometry></IfcVertexPoint>",
            "<IfcVertexPoint><VertexGeometry><VertexGeometry xsi:type='IfcCartesianPoint' Coordinates='1 2'/></VertexGeometry></IfcVertexPoint>",
            "<ifc:IfcVertex xsi:type='IfcVertexPoint'><ifc:vertexgeometry href='#p'/></ifc:IfcVertex><IFCCARTESIANPOINT id='p' coordinates='1 2'/>",
            "<IfcVertexPoint id='i1' path='x'><VertexGeometry ref='i2'></VertexGeometry></IfcVertexPoint><IfcCartesianPoint id='i2' Coordinates='1 2'/>",
        ],
    );
}

#[test]
fn a_list_may_be_text_or_items_in_any_order() {
    all_read_as(
        "#1=IFCCARTESIANPOINT((1.,0.5));",
        &[
            "<IfcCartesianPoint Coordinates=' +1.\n\t5E-1 '/>",
            "<IfcCartesianPoint><Coordinates> 1<!-- and --> <![CDATA[0.]]>&#53; </Coordinates></IfcCartesianPoint>",
            "<IfcCartesianPoint><Coordinates cType='list'><IfcLengthMeasure> 1 </IfcLengthMeasure><double-wrapper>.5</double-wrapper></Coordinates></IfcCartesianPoint>",
            "<IfcCartesianPoint><Coordinates><ifclengthmeasure-wrapper ifc:pos='1'>0.5</ifclengthmeasure-wrapper><IfcLengthMeasure pos='0'>1</IfcLengthMeasure></Coordinates></IfcCartesianPoint>",
        ],
    );
}

#[test]
fn rows_come_from_array_size_positions_or_wrappers() {
    let item =
        |position: &str, value: u8| format!("<IfcLengthMeasure-wrapper {position}>{value}</IfcLengthMeasure-wrapper>");
    let load = |size: &str, items: &[String]| {
        format!(
            "<IfcStructuralLoadConfiguration><Locations {size}>{}</Locations></IfcStructuralLoadConfiguration>",
            items.concat()
        )
    };
    let row = |text: &str| format!("<Seq-IfcLengthMeasure-wrapper>{text}</Seq-IfcLengthMeasure-wrapper>");
    all_read_as(
        "#1=IFCSTRUCTURALLOADCONFIGURATION($,$,((1.,2.),(3.,4.)));",
        &[
            &load("ifc:arraySize='2 2'", &[item("", 1), item("", 2), item("", 3), item("", 4)]),
            &load("", &[item("pos='1 1'", 4), item("pos='0 0'", 1), item("pos='1 0'", 3), item("pos='0 1'", 2)]),
            &load("", &[row("1 2"), row("3 4")]),
        ],
    );
    assert_eq!(kinds(&read(xml(&load("", &[item("", 1), item("", 2), item("", 3)])))), [WarningKind::Repaired]);
}

#[test]
fn a_select_value_may_be_wrapped_in_many_ways() {
    let forms = [
        "<NominalValue><IfcBoolean-wrapper>true</IfcBoolean-wrapper></NominalValue>",
        "<NominalValue><ifcboolean>1</ifcboolean></NominalValue>",
        "<NominalValue xsi:type='IfcBoolean'>TRUE</NominalValue>",
        "<NominalValue xsi:type='IfcValue'><IfcSimpleValue><IfcBoolean><boolean-wrapper>true</boolean-wrapper></IfcBoolean></IfcSimpleValue></NominalValue>",
    ];
    let forms =
        forms.map(|form| format!("<IfcPropertySingleValue>{form}<Unit xsi:nil='true'/></IfcPropertySingleValue>"));
    all_read_as("#1=IFCPROPERTYSINGLEVALUE($,$,IFCBOOLEAN(.T.),$);", &forms.each_ref().map(String::as_str));
}

#[test]
fn a_relationship_may_be_stated_at_either_end_or_both() {
    all_read_as(
        "#1=IFCGROUP($,$,$,$,$);\n#2=IFCRELAGGREGATES($,$,$,$,#1,(#3));\n#3=IFCZONE($,$,$,$,$,$);",
        &[
            "<IfcGroup><IsDecomposedBy><IfcRelAggregates><RelatedObjects><IfcZone/></RelatedObjects></IfcRelAggregates></IsDecomposedBy></IfcGroup>",
            "<IfcGroup id='g'/><IfcRelAggregates><RelatingObject ref='g'/><RelatedObjects xsi:type='IfcZone' id='z'/></IfcRelAggregates>",
            "<IfcGroup id='g'><IsDecomposedBy ref='r'/></IfcGroup><IfcRelAggregates id='r'><RelatingObject ref='g'/></IfcRelAggregates>\
             <IfcZone><Decomposes><IfcRelAggregates ref='r'/></Decomposes></IfcZone>",
        ],
    );
}

#[test]
fn text_keeps_its_spaces_and_an_empty_value_is_not_an_absent_one() {
    let model = clean(xml(
        "<IfcPerson Identification='' FamilyName='a\r\nb&#10;c' MiddleNames=''><GivenName> x\r\n</GivenName></IfcPerson>",
    ));
    assert_eq!(records(&model), r"#1=IFCPERSON('','a b\X2\000A\X0\c',' x\X2\000A\X0\',$,$,$,$,$);");
}

#[test]
fn a_nil_instance_is_none_and_any_prefix_will_do() {
    all_read_as(
        "#1=IFCVERTEXPOINT($);",
        &["<IfcVertexPoint><VertexGeometry><IfcCartesianPoint xsi:nil='true'/></VertexGeometry></IfcVertexPoint>"],
    );
    all_read_as("#1=IFCLOOP();", &["<ääää:IfcLoop xmlns:ääää='urn:a'/>"]);
}

#[test]
fn an_id_becomes_a_number_that_other_programs_can_read() {
    let edge =
        "<IfcVertex id='i2147483648'/><IfcEdge id='i2147483647'><EdgeStart ref='i2147483648'/><EdgeEnd/></IfcEdge>";
    let model = read(xml(edge));
    assert_eq!(records(&model), "#1=IFCVERTEX();\n#2147483647=IFCEDGE(#1,#2);\n#2=IFCVERTEX();");
    assert_eq!(kinds(&model), [WarningKind::Renumbered]);
    assert!(clean(xml(&format!("<?ifcxml v1 large-numbers?>{edge}"))).get(2_147_483_648).is_some());
}

#[test]
fn earlier_editions_of_ifc4_are_read_into_the_last() {
    let model =
        clean(xml("<IfcStairFlight NumberOfRiser='9'/><IfcExternalSpatialElement PredefinedType='notdefiend'/>"));
    assert_eq!(model.get(1).unwrap().get("NumberOfRisers").unwrap().as_i64(), Some(9));
    assert_eq!(model.get(2).unwrap().text("PredefinedType"), Some("NOTDEFINED"));
}

#[test]
fn a_missing_type_is_inferred_with_a_warning() {
    let model = read(xml("<IfcDerivedUnitElement><Unit Prefix='Milli' Name='METRE'/></IfcDerivedUnitElement>"));
    assert!(records(&model).ends_with("#2=IFCSIUNIT(*,$,.MILLI.,.METRE.);"));
    assert_eq!(kinds(&model), [WarningKind::Repaired]);
}

#[test]
fn a_reference_with_content_is_the_reference_only_if_that_fits() {
    let vertex =
        "<IfcVertexPoint><VertexGeometry xsi:type='IfcCartesianPoint' ref='x' Coordinates='2'/></IfcVertexPoint>";
    let fitting = read(xml(&format!("{vertex}<IfcCartesianPoint id='x' Coordinates='1'/>")));
    assert_eq!(records(&fitting), "#1=IFCVERTEXPOINT(#3);\n#3=IFCCARTESIANPOINT((1.));");
    let other = read(xml(&format!("{vertex}<IfcVertex id='x'/>")));
    assert_eq!(records(&other), "#1=IFCVERTEXPOINT(#2);\n#2=IFCCARTESIANPOINT((2.));\n#3=IFCVERTEX();");
    assert_eq!((kinds(&fitting), kinds(&other)), (vec![WarningKind::LeftOut], vec![WarningKind::Repaired]));
}

#[test]
fn the_envelope_tells_its_release_by_schema_name_first() {
    let envelope = |express: &str| {
        format!(
            "<d:iso_10303_28 xmlns:d='urn:d' xmlns:i='http://www.iai-tech.org/ifcXML/IFC2x2/FINAL'>\
             <d:iso_10303_28_header><d:author>Site office</d:author></d:iso_10303_28_header><d:express schema_name='{express}'/>\
             <i:uos><IfcOrganization id='i7'><Name>N</Name></IfcOrganization></i:uos></d:iso_10303_28>"
        )
    };
    assert_eq!(clean(envelope("IFC4")).release(), Release::Ifc4);
    let model = clean(envelope("IFC2X3").replace("<Name>", "<Id>x</Id><Name>"));
    assert_eq!((model.release(), &model.header().author[..]), (Release::Ifc2x3, &["Site office".to_owned()][..]));
    assert_eq!(records(&model), "#7=IFCORGANIZATION('x','N',$,$,$);");
}

#[test]
fn the_release_comes_from_a_location_or_is_guessed_aloud() {
    let located = clean("<ifcXML xmlns:s='urn:s' s:schemaLocation='urn:x IFC4X3_ADD2.xsd'><IfcRoad/></ifcXML>");
    assert_eq!(located.release(), Release::Ifc4x3);
    let bare = read("<ifcXML><IfcWall/></ifcXML>");
    assert_eq!((bare.release(), kinds(&bare)), (Release::Ifc4, vec![WarningKind::ReleaseGuessed]));
}

#[test]
fn an_abstract_entity_written_in_place_keeps_its_type() {
    let model = read(xml("<IfcMapConversion><TargetCRS xsi:type='IfcCoordinateReferenceSystem'/></IfcMapConversion>"));
    assert!(records(&model).contains("=IFCCOORDINATEREFERENCESYSTEM("));
    let mut bytes = Vec::new();
    let writer = ifcxml::WriterBuilder::new().format(ifcxml::Format::Xml).layout(ifcxml::Layout::Nested);
    writer.write(&model, &mut bytes).unwrap();
    assert_eq!(model.diff(&read(String::from_utf8(bytes).unwrap())).to_string(), "");
}

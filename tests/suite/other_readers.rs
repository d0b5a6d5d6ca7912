//! The forms that other programs need of our XML, in every layout.

use ifcxml::{Format, Layout, Model, Release, WarningKind, Warnings, WriterBuilder};
use pretty_assertions::assert_eq;

use crate::support::{assert_unchanged, clean, fixture, spf, spf_of};

fn write(writer: WriterBuilder, model: &Model) -> (String, Warnings) {
    let mut bytes = Vec::new();
    let warnings = writer.write(model, &mut bytes).unwrap();
    assert_unchanged(model, &clean(&bytes));
    (String::from_utf8(bytes).unwrap(), warnings)
}

/// In each layout, an XML attribute of each element of this name.
#[track_caller]
fn assert_attributes(model: &Model, element: &str, attribute: &str, expected: &[&str]) {
    for layout in [Layout::Flat, Layout::Nested, Layout::AsBuilt] {
        let (text, _) = write(WriterBuilder::new().layout(layout), model);
        let tree = roxmltree::Document::parse(&text).unwrap();
        let is_item =
            |node: &roxmltree::Node<'_, '_>| !["ifcXML", "uos"].contains(&node.parent().unwrap().tag_name().name());
        let elements = tree.descendants().filter(|node| node.has_tag_name(element) && is_item(node));
        let values = elements
            .map(|node| node.attributes().find(|found| found.name() == attribute).map_or("", |found| found.value()));
        assert_eq!(values.collect::<Vec<_>>(), expected, "{layout:?}\n{text}");
    }
}

#[test]
fn xbim_needs_the_type_of_an_opening_a_filling_and_a_projection() {
    let model = clean(spf("#1=IFCSLAB($,$,$,$,$,$,$,$,$);#2=IFCOPENINGELEMENT($,$,$,$,$,$,$,$,$);
        #3=IFCPROJECTIONELEMENT($,$,$,$,$,$,$,$,$);#4=IFCPLATE($,$,$,$,$,$,$,$,$);
        #5=IFCRELVOIDSELEMENT($,$,$,$,#1,#2);#6=IFCRELFILLSELEMENT($,$,$,$,#2,#4);#7=IFCRELPROJECTSELEMENT($,$,$,$,#1,#3);"));
    assert_attributes(&model, "HasOpenings", "type", &["IfcRelVoidsElement"]);
    assert_attributes(&model, "HasFillings", "type", &["IfcRelFillsElement"]);
    assert_attributes(&model, "HasProjections", "type", &["IfcRelProjectsElement"]);
}

#[test]
fn xbim_needs_positions_in_lists_of_ifc2x3_instances() {
    let points = "#1=IFCCARTESIANPOINT((0.,0.));#2=IFCCARTESIANPOINT((1.,0.));";
    let model = |holder| clean(spf_of("IFC2X3", &format!("{points}#3={holder};")));
    assert_attributes(&model("IFCPOLYLINE((#1,#2,#1))"), "IfcCartesianPoint", "pos", &["0", "1", "2"]);
    assert_attributes(&model("IFCGEOMETRICSET((#1,#2))"), "IfcCartesianPoint", "pos", &["", ""]);
}

#[test]
fn xbim_needs_rows_and_columns_in_nested_lists() {
    let model = clean(spf("#1=IFCCARTESIANPOINT((0.,0.));#2=IFCCARTESIANPOINT((1.,0.));
        #3=IFCRATIONALBSPLINESURFACEWITHKNOTS(1,1,((#1,#1),(#1,#2)),$,$,$,$,$,$,$,$,$,((1.,1.),(1.,2.)));"));
    assert_attributes(&model, "IfcCartesianPoint", "pos", &["0 0", "0 1", "1 0", "1 1"]);
    assert_attributes(&model, "IfcReal-wrapper", "pos", &["0 0", "0 1", "1 0", "1 1"]);
}

#[test]
fn xbim_needs_an_empty_ifc2x3_label_in_two_forms() {
    let records = "#1=IFCPROPERTYSINGLEVALUE('a',$,IFCLABEL(''),$);#2=IFCPROPERTYLISTVALUE('b',$,(IFCTEXT('')),$);";
    let (text, _) = write(WriterBuilder::new(), &clean(spf_of("IFC2X3", records)));
    assert!(text.contains("<IfcLabel/>") && text.contains("<IfcText></IfcText>"), "{text}");
}

#[test]
fn xbim_needs_booleans_in_words_and_the_namespace_of_add2() {
    let (text, _) = write(WriterBuilder::new(), &clean(fixture("work-calendar.ifcxml")));
    assert!(text.contains(r#"IsMilestone="true""#) && text.contains(r#"IsMilestone="false""#));
    assert!(text.contains(r#" xmlns="http://www.buildingsmart-tech.org/ifcXML/IFC4/Add2""#));
}

#[test]
fn ifcopenshell_needs_a_schema_location_that_begins_with_the_namespace() {
    for &release in Release::ALL {
        let (text, _) = write(WriterBuilder::new(), &Model::new(release));
        let tree = roxmltree::Document::parse(&text).unwrap();
        let location = tree.root_element().attributes().find(|found| found.name() == "schemaLocation").unwrap().value();
        let (namespace, file) = location.split_once(' ').unwrap();
        assert_eq!((Some(namespace), file.ends_with(".xsd")), (tree.root_element().lookup_namespace_uri(None), true));
    }
}

#[test]
fn importable_xml_has_every_opening_and_no_nil_stand_in() {
    let mut model = clean(fixture("kiosk.ifc"));
    model.remove(40).unwrap();
    model.set(22, "RelatedOpeningElement", ifcxml::Value::Null).unwrap();
    let (valid, warnings) = write(WriterBuilder::new(), &model);
    let messages: Vec<_> = warnings.iter().map(|warning| warning.message()).collect();
    assert!(
        messages[0].contains("other programs may invent an IfcOpeningElement for it. --importable"),
        "{messages:?}"
    );
    assert!(messages[1].contains("other programs will miss this further one") && messages[1].contains("--importable"));
    let (importable, warnings) = write(WriterBuilder::new().importable(true), &model);
    let counts = |text: &str| ["<HasOpenings", "<RelatedOpeningElement"].map(|tag| text.matches(tag).count());
    assert_eq!((counts(&valid), counts(&importable)), ([1, 2], [2, 1]));
    assert_eq!(warnings.iter().map(|warning| warning.kind()).collect::<Vec<_>>(), [WarningKind::InvalidXml; 2]);
}

#[test]
fn a_list_in_the_header_is_no_reason_for_a_warning() {
    let mut model = Model::new(Release::Ifc4);
    model.header_mut().author = vec!["Design desk".into(), "Site desk".into()];
    model.header_mut().documentation = vec![String::new(), "Second".into()];
    assert!(write(WriterBuilder::new().strict(true), &model).0.contains("<?ifcxml v1 header.author"));
}

#[test]
fn xbim_needs_no_header_element_that_holds_only_white_space() {
    for (release, elements) in [(Release::Ifc4, 2), (Release::Ifc2x3, 8)] {
        let mut model = Model::new(release);
        let header = model.header_mut();
        (header.name, header.authorization, header.time_stamp) =
            ("\t".into(), " \n".into(), "2026-05-04T08:00:00".into());
        (header.author, header.organization) = (vec![" ".into(), " ".into()], vec![" ".into(), "Mill".into()]);
        let (text, _) = write(WriterBuilder::new().strict(true), &model);
        let tree = roxmltree::Document::parse(&text).unwrap();
        let header = tree.root_element().first_element_child().unwrap();
        let fields: Vec<_> = header.children().filter(|node| node.is_element()).collect();
        let texts: Vec<_> = fields.iter().filter_map(|field| field.text()).collect();
        assert_eq!((fields.len(), texts), (elements, vec!["2026-05-04T08:00:00", "Mill"]));
    }
}

#[test]
fn xbim_needs_the_type_of_a_raster_code() {
    for schema in ["IFC4", "IFC4X3"] {
        let model = clean(spf_of(schema, r#"#1=IFCBLOBTEXTURE($,$,$,$,$,$,"17F");"#));
        assert_attributes(&model, "RasterCode", "type", &["IfcBinary"]);
        assert_attributes(&model, "RasterCode", "extraBits", &["1"]);
    }
    assert_attributes(&clean(spf_of("IFC2X3", "#1=IFCBLOBTEXTURE($,$,$,$,$,.T.);")), "RasterCode", "type", &[""]);
}

#[test]
fn xbim_needs_an_unknown_ifc2x3_logical_as_cdata() {
    let property = "#1=IFCPROPERTYSINGLEVALUE('a',$,IFCLOGICAL(.U.),$);";
    let layers = "#2=IFCMATERIALLAYER($,1.,.U.);#3=IFCMATERIALLAYER($,1.,.F.);";
    let (text, _) = write(WriterBuilder::new(), &clean(spf_of("IFC2X3", &format!("{property}{layers}"))));
    for form in ["<IfcLogical><![CDATA[unknown]]></", "<IsVentilated><![CDATA[unknown]]></", "<IsVentilated>false</"] {
        assert!(text.contains(form), "{text}");
    }
    assert!(write(WriterBuilder::new(), &clean(spf(property))).0.contains("<IfcLogical-wrapper>unknown</"));
}

#[test]
fn importable_voids_of_any_shape_read_back() {
    for voids in ["((4,5,6),(7,8,9,10))", "((4))", "((4),(5))", "((4,5,6),(),(7))", "((),())", "()"] {
        let model = clean(spf(&format!("#1=IFCINDEXEDPOLYGONALFACEWITHVOIDS((1,2,3),{voids});")));
        let (text, _) = write(WriterBuilder::new().importable(true), &model);
        let items = voids.split(['(', ',', ')']).filter(|item| !item.is_empty()).count();
        assert_eq!((text.matches("-wrapper pos=").count(), text.contains("Seq-")), (items, false), "{text}");
    }
}

#[test]
fn xbim_needs_zipped_xml_of_ifc4_stored_with_its_sizes_in_front() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("model.ifczip");
    for (name, format, is_importable, method) in [
        ("kiosk.ifc", Format::Xml, true, 0),
        ("kiosk.ifc", Format::Xml, false, 8),
        ("kiosk.ifc", Format::Spf, true, 8),
        ("schedule-ifc2x3.ifc", Format::Xml, true, 8),
    ] {
        let model = clean(fixture(name));
        WriterBuilder::new().format(format).importable(is_importable).save(&model, &path).unwrap();
        let bytes = std::fs::read(&path).unwrap();
        assert_eq!(bytes[4..10], [20, 0, 0, 0, method, 0], "the version, the flags and the method");
        // This reader sees only the local header, and checks the sum.
        let mut stream = &bytes[..];
        let mut entry = zip::read::read_zipfile_from_stream(&mut stream).unwrap().unwrap();
        let text = std::io::read_to_string(&mut entry).unwrap();
        assert_eq!(entry.size(), text.len() as u64);
        assert_unchanged(&model, &clean(text));
        assert_unchanged(&model, &clean(&bytes));
    }
}

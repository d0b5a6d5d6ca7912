//! A file of which next to nothing is understood is refused, and one with the wrong release is told the right one.

use ifcxml::WarningKind::{ReleaseGuessed, UnknownAttribute, UnknownEntity};
use ifcxml::{ErrorKind, Limits, Model, ReaderBuilder, Release};
use pretty_assertions::assert_eq;

use crate::support::{kinds, read, salvaged, spf, spf_of, xml};

fn numbered(piece: &str, count: usize) -> String {
    (1..=count).map(|number| piece.replace('@', &number.to_string())).collect()
}

fn ifc2x3_xml(instances: &str) -> String {
    format!("<iso_10303_28><uos configuration='i-ifc2x3'>\n{instances}</uos></iso_10303_28>")
}

fn advice(model: &Model) -> Vec<&str> {
    model.warnings().iter().map(|warning| warning.message()).filter(|text| text.contains("use --schema")).collect()
}

#[test]
fn a_file_that_is_not_understood_is_refused_with_its_cause() {
    let positional = "another tool's XML, with attributes named by their position, such as \"a0\", \"a1\", \"a2\"";
    for (input, cause) in [
        (
            xml("<IFCMATERIAL id='i1' a0='Oak'><a1 xsi:nil='true'/><a2 kind='string'>Wood</a2></IFCMATERIAL>"),
            positional,
        ),
        (xml(&numbered("<IfcMaterial arg_1='Oak @'/>", 20)), "lacks its attributes, such as \"arg_1\""),
        (xml("<IfcWall Width1='1' Width2='2' Height1='3'/>"), "IFC4 lacks its attributes, such as \"Width1\""),
        (xml("<IfcWall guid='g' title='North' kind='solid'/>"), "IFC4 lacks its attributes, such as \"guid\""),
        (xml(&numbered("<IfcMaterial><Name value='@'/></IfcMaterial>", 20)), "such as \"value\", so 20 of 20 values"),
        (xml(&numbered("<IfcMaterial>'Oak @',$,$</IfcMaterial>", 20)), "its values stand outside the attributes"),
        (spf(&numbered("#@=IFCMATERIAL($,$,$,'Oak','Wood');", 10)), "its values stand outside the attributes"),
        (xml("<Wall/><Door/><Slab/>"), "IFC4 lacks its entities, such as \"Wall\", \"Door\", \"Slab\", so 3 of 3"),
        (xml(&format!("<Walls>{}</Walls>", numbered("<Wall Name='@'/>", 30))), "such as \"Walls\", \"Wall\""),
        (spf("#1=PRODUCT();#2=PLANE();#3=CIRCLE();"), "IFC4 lacks its entities, such as \"PRODUCT\""),
        (spf(&(numbered("#@=PLANE();", 27) + &numbered("#10@=IFCVERTEX();", 3))), "so 27 of 30 instances"),
    ] {
        for salvages in [false, true] {
            let error = ReaderBuilder::new().salvage(salvages).read(input.as_bytes()).unwrap_err();
            assert!(error.message().contains(cause) && !error.message().contains("--schema"), "{error}");
            assert_eq!((error.kind(), error.line().is_some()), (ErrorKind::Unsupported, true));
        }
        assert_eq!(ReaderBuilder::new().validate(input.as_bytes()).unwrap_err().kind(), ErrorKind::Unsupported);
    }
}

#[test]
fn salvage_refuses_a_file_of_which_next_to_no_record_can_be_parsed() {
    for (record, cause) in [
        ("#@=IFCTABLE(?);\n", "expected a value"),
        ("#@=IFCTABLE('a,$,$);\n", "is not closed"),
        ("#@=IFCLOOP()\n", "its semicolon is missing"),
    ] {
        for (damaged, sound) in [(3, 0), (27, 3)] {
            let error =
                salvaged(spf(&(numbered(record, damaged) + &numbered("#10@=IFCVERTEX();", sound)))).unwrap_err();
            let share = format!("so {damaged} of {} instances", damaged + sound);
            let says = |words: &str| error.message().contains(words);
            assert!(says("its records cannot be parsed") && says(cause) && says(&share), "{error}");
            assert_eq!(error.line(), Some(3));
        }
        assert_eq!(salvaged(spf(&(numbered(record, 26) + &numbered("#10@=IFCVERTEX();", 3)))).unwrap().len(), 3);
    }
    let cut = spf("#1=IFCLOOP();");
    assert_eq!(salvaged(&cut[..cut.find("LOOP").unwrap()]).unwrap().len(), 0);
}

#[test]
fn a_small_or_partly_understood_file_is_read() {
    let extension = format!("<IfcWall><Extras>{}</Extras></IfcWall>", numbered("<Extra key='@'/>", 30));
    let vendor = format!("<Vendor>{}</Vendor>", numbered("<Opt key='@'/>", 30));
    let marked_items = numbered("<IfcReal-wrapper kind='real'>@</IfcReal-wrapper>", 30);
    for (input, instances) in [
        (xml(""), 0),
        (spf(""), 0),
        (xml(&"<IfcVertex/>".repeat(30)), 30),
        (xml("<Wall/><Door/><wall/>"), 0),
        (spf("#1=PLANE();#2=CIRCLE();"), 0),
        (xml("<IfcWall Colour='red' Height='3'/>"), 1),
        (xml("<IfcWall Name='North' Colour='red' Height='3' Width='1'/>"), 1),
        (xml(&extension), 1),
        (xml(&format!("{vendor}<IfcWall/>")), 1),
        (xml(&format!("<IfcWall/>{vendor}")), 1),
        (xml(&format!("<IfcDirection><DirectionRatios>{marked_items}</DirectionRatios></IfcDirection>")), 1),
        (spf(&(numbered("#@=PLANE();", 26) + &numbered("#10@=IFCVERTEX();", 3))), 3),
    ] {
        let model = read(&input);
        assert_eq!((model.len(), advice(&model)), (instances, vec![]), "{input}");
    }
}

#[test]
fn one_warning_names_the_nearest_release_that_has_most_of_what_was_left_out() {
    for (input, release) in [
        (ifc2x3_xml("<IfcVertex/><IfcBoiler/><IfcChimney/>"), Release::Ifc4),
        (ifc2x3_xml("<IfcVertex/><IfcBoiler/><IfcRoad/>"), Release::Ifc4x3),
        (ifc2x3_xml("<IfcSlab/><IfcBeam><PredefinedType>joist</PredefinedType></IfcBeam>"), Release::Ifc4),
        (spf_of("IFC2X3", "#1=IFCVERTEX();#2=IFCINDEXEDPOLYGONALFACE((1,2,3));"), Release::Ifc4),
        (spf("#1=IFCVERTEX();#2=IFCBEARING($,$,$,$,$,$,$,$,$);"), Release::Ifc4x2),
        (spf_of("IFC4X3_ADD2", "#1=IFCVERTEX();#2=IFCCALENDARDATE(1,3,2027);"), Release::Ifc2x3),
    ] {
        let model = read(&input);
        let [advice] = advice(&model)[..] else { panic!("{input}") };
        assert!(advice.ends_with(&format!("use --schema {release}")), "{advice}");
        let chosen = ReaderBuilder::new().release(release.name().parse().unwrap()).read(input.as_bytes()).unwrap();
        assert!(chosen.warnings().is_empty(), "{input}");
    }
}

#[test]
fn the_advice_says_what_it_would_cost_and_is_not_crowded_out() {
    let mut limits = Limits::default();
    limits.warnings = 1;
    let input = xml("<IfcPump/><IfcWal/><IfcCalendarDate/>");
    let model = ReaderBuilder::new().limits(limits).read(input.as_bytes()).unwrap();
    let expected = "IFC2X3 has the entities for 1 of 2 instances that IFC4 has no place for, but lacks the entities for \
        1 other instance; if the file is of that release, use --schema IFC2X3";
    assert_eq!((advice(&model), model.warnings().len(), model.warnings().has_loss()), (vec![expected], 3, true));
    assert_eq!(kinds(&read(input)), [ReleaseGuessed, UnknownEntity, UnknownEntity]);
}

#[test]
fn a_refusal_names_the_release_too() {
    for input in [
        ifc2x3_xml("<IfcBoiler/><IfcChimney/><IfcPump/>"),
        spf_of("IFC2X3", &numbered("#@=IFCINDEXEDPOLYGONALFACE((1,2,3));", 20)),
    ] {
        let error = Model::read(input.as_bytes()).unwrap_err();
        assert!(error.message().ends_with("use --schema IFC4"), "{error}");
    }
}

#[test]
fn who_has_chosen_a_release_is_not_sent_to_another() {
    let reader = ReaderBuilder::new().release(Release::Ifc2x3);
    let model = reader.read(ifc2x3_xml("<IfcBoiler/><IfcBeam PredefinedType='joist'/>").as_bytes()).unwrap();
    assert_eq!(kinds(&model), [UnknownEntity, UnknownAttribute]);
    let error = reader.read(xml("<IfcBoiler/><IfcChimney/><IfcPump/>").as_bytes()).unwrap_err();
    assert!(error.message().ends_with("would be left out; the file says that it is IFC4"), "{error}");
}

#[test]
fn the_counts_are_the_same_on_any_threads() {
    let padding = format!("<!--{}-->\n", " ".repeat(200));
    for (element, expected) in [
        ("<IfcMaterial a@='x'/>", "\"a1\", \"a2\", \"a3\", so 4000 of 4000 values"),
        ("<IfcMaterial Name='@' Category='x'/>", "the attributes for 4000 of 4000 values"),
        ("<IfcVertex/><IfcEdge><Extra><IfcPump/></Extra></IfcEdge>", "the entities for 4000 of 4000 instances"),
    ] {
        let input = ifc2x3_xml(&numbered(&format!("{element}{padding}"), 4000));
        for threads in [1, 2, 7] {
            let outcome = ReaderBuilder::new().threads(threads).read(input.as_bytes());
            let message = outcome.map_or_else(|error| error.to_string(), |model| advice(&model).concat());
            assert!(message.contains(expected), "{threads} threads: {message}");
        }
    }
}

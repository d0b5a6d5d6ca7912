//! Every warning of the writers, with its kind and its words, beside the output that it speaks of.

use std::panic::{AssertUnwindSafe, catch_unwind};

use ifcxml::WarningKind::{Instruction, InvalidXml, NotImportable, Repaired, StandIn};
use ifcxml::{Format, Layout, Model, Release, WarningKind, WriterBuilder};
use pretty_assertions::assert_eq;

use crate::support::{assert_unchanged, read, spf_of};

const IN_INSTRUCTION: &str = "; the exact value is in a processing instruction, which other programs skip";
const INVALID: &str = ", so the XML will not validate";

struct Case {
    model: Model,
    is_importable: bool,
    warnings: Vec<(WarningKind, String)>,
    /// A stretch of what other programs see, without the line breaks and the indentation.
    output: String,
}

fn of(schema: &str, records: &str) -> Case {
    Case { model: read(spf_of(schema, records)), is_importable: false, warnings: Vec::new(), output: String::new() }
}

fn ifc4(records: &str) -> Case {
    of("IFC4", records)
}

fn header(release: Release, edit: impl FnOnce(&mut ifcxml::Header)) -> Case {
    let mut case = of(&release.to_string(), "");
    case.model.header_mut().time_stamp = "2026-05-04T08:00:00".into();
    edit(case.model.header_mut());
    case
}

impl Case {
    fn importable(self) -> Self {
        Self { is_importable: true, ..self }
    }

    fn warns(mut self, kind: WarningKind, words: &str) -> Self {
        self.warnings.push((kind, words.to_owned()));
        self
    }

    fn instruction(self, words: &str) -> Self {
        self.warns(Instruction, &format!("{words}{IN_INSTRUCTION}"))
    }

    fn invalid(self, words: &str) -> Self {
        self.warns(InvalidXml, &format!("{words}{INVALID}"))
    }

    fn needs_spf(self, words: &str) -> Self {
        self.importable()
            .warns(NotImportable, &format!("it was written as usual, but xBIM {words}; give that program SPF"))
    }

    fn writes(self, output: &str) -> Self {
        Self { output: output.to_owned(), ..self }
    }

    fn check(&self, validator: &uppsala::XsdValidator) {
        let writer = WriterBuilder::new().importable(self.is_importable);
        let mut bytes = Vec::new();
        let warnings = writer.write(&self.model, &mut bytes).unwrap();
        let text = String::from_utf8(bytes).unwrap();
        let found: Vec<_> = warnings.iter().map(|warning| (warning.kind(), warning.message().to_owned())).collect();
        assert_eq!(found, self.warnings, "{text}");

        let (instructions, seen): (Vec<_>, Vec<_>) =
            text.lines().map(str::trim).partition(|line| line.starts_with("<?ifcxml"));
        assert!(!self.output.is_empty() && seen.concat().contains(&self.output), "no {} in {text}", self.output);
        let count = |kind| found.iter().filter(|(other, _)| *other == kind).count();
        assert_eq!(instructions.len(), count(Instruction), "{text}");
        // uppsala refuses any header: it misses the base type's elements before a choice.
        if self.model.release() == Release::Ifc4 && !text.contains("<header>") {
            let faults = validator.validate(&uppsala::parse(&text).unwrap());
            assert_eq!(faults.is_empty(), count(InvalidXml) == 0, "{faults:?} in {text}");
        }
        for (first, count) in warnings.grouped() {
            assert_eq!(warnings.iter().filter(|other| other.message() == first.message()).count(), count, "{first}");
        }

        assert_unchanged(&self.model, &read(&text));
        let mut nested = Vec::new();
        assert_eq!(writer.clone().layout(Layout::Nested).write(&self.model, &mut nested).unwrap().len(), found.len());
        assert_unchanged(&self.model, &read(nested));
        let mut spf = Vec::new();
        assert!(writer.format(Format::Spf).write(&self.model, &mut spf).unwrap().is_empty());
        assert_unchanged(&self.model, &read(spf));
    }
}

fn strings_and_binaries() -> Vec<Case> {
    const SPACES: &str = "the XSD separates the items by spaces, and one is empty or holds white space";
    const CHARACTER: &str = "XML 1.0 cannot hold one of its characters, so U+FFFD was written for that";
    const LONG: &str = "a string is longer than the XSD allows, so its end was cut off";
    let person = |names: &str| ifc4(&format!("#1=IFCPERSON($,$,$,{names},$,$,$,$);"));
    let material = |name: &str| ifc4(&format!("#1=IFCMATERIAL('{name}',$,$);"));
    let pixels = |pixels: &str| ifc4(&format!("#1=IFCPIXELTEXTURE($,$,$,$,$,$,$,$,({pixels}));"));
    vec![
        material(r"a\X\07").instruction(CHARACTER).writes("Name=\"a\u{FFFD}\""),
        material(&"n".repeat(256)).instruction(LONG).writes(&format!("Name=\"{}\"", "n".repeat(255))),
        material(&format!(r"{}\X\07", "n".repeat(255))).instruction(LONG).writes("nn\"/>"),
        person(r"('a\X\0Cb c')")
            .instruction(&format!("{SPACES}, so each word was written as an item; {CHARACTER}"))
            .writes("MiddleNames=\"a\u{FFFD}b c\""),
        person(r"('a\X\09b','','c')")
            .instruction(&format!("{SPACES}, so each word was written as an item"))
            .writes(r#"MiddleNames="a b c""#),
        person("('')").instruction(&format!("{SPACES}, so no value was written")).writes(r#"<IfcPerson id="i1"/>"#),
        pixels(r#""1FE""#)
            .instruction("hexBinary cannot hold exactly these digits, so the nearest were written")
            .writes(r#"Pixel="FC""#),
        pixels(r#""0AA","0","0BB""#)
            .instruction("a list of hexBinary cannot hold an empty item, so the list was cut before it")
            .writes(r#"Pixel="AA""#),
        pixels(r#""0AA",5,"0BB""#)
            .instruction("an item is unset or of the wrong type, so the list was cut before it")
            .writes(r#"Pixel="AA""#),
    ]
}

fn lists() -> Vec<Case> {
    const BAD_ITEM: &str = "an item is unset or of the wrong type";
    const ROWS: &str =
        "the XSD flattens the list and cannot say where these rows end, so other programs may see other rows";
    const LEFTOVER: &str = "the last items fill no whole row, so they were left out";
    const NO_POINTS: &str = r#"<IfcCartesianPointList3D id="i1"/>"#;
    let points = |rows: &str| ifc4(&format!("#1=IFCCARTESIANPOINTLIST3D({rows});"));
    let person = |names: &str| ifc4(&format!("#1=IFCPERSON($,$,$,{names},$,$,$,$);"));
    vec![
        points("()").instruction("the list is empty and needs an item, so no value was written").writes(NO_POINTS),
        points("(1.,2.,3.,4.,'e',6.,7.)")
            .instruction(&format!("{BAD_ITEM}, so no value was written"))
            .writes(NO_POINTS),
        points("'a'")
            .instruction("the value is not of the attribute's type, so no value was written")
            .writes(NO_POINTS),
        points("((1.,2.),(3.,4.),(5.,6.))").instruction(ROWS).writes(r#"CoordList="1 2 3 4 5 6""#),
        points("((1.,2.,3.),(4.,5.))").instruction(LEFTOVER).writes(r#"CoordList="1 2 3""#),
        points("((1.,2.),(3.,4.))").instruction(&format!("{ROWS}; {LEFTOVER}")).writes(r#"CoordList="1 2 3""#),
        points("((1.,2.))").instruction("the last items fill no whole row, so no value was written").writes(NO_POINTS),
        points("((1.,'y',3.))")
            .instruction(&format!("{BAD_ITEM}, so NaN was written in its place"))
            .writes(r#"CoordList="1 NaN 3""#),
        points("((1.,$,3.))")
            .warns(StandIn, "an item is unset, so NaN was written in its place")
            .writes(r#"CoordList="1 NaN 3""#),
        ifc4(
            "#1=IFCINDEXEDTRIANGLETEXTUREMAP((#2),$,#3,((1,2,3),(4,$,6),(7,8,9)));#2=IFCIMAGETEXTURE($,$,$,$,$,$);
            #3=IFCTEXTUREVERTEXLIST($);",
        )
        .instruction(&format!("{BAD_ITEM}, so the list was cut before it"))
        .writes(r#"TexCoordIndex="1 2 3""#),
        person("('a',.T.,'b')").instruction(&format!("{BAD_ITEM}, so it was left out")).writes(r#"MiddleNames="a b""#),
        person("(.T.)").instruction(&format!("{BAD_ITEM}, so no value was written")).writes(r#"<IfcPerson id="i1"/>"#),
        of(
            "IFC4X3",
            "#1=IFCINDEXEDPOLYGONALFACEWITHVOIDS($,((1,2,3),(4,5,6)));
            #2=IFCTEXTURECOORDINATEINDICESWITHVOIDS($,#1,((1,2,3,4,5,6)));",
        )
        .instruction(ROWS)
        .writes(r#"InnerTexCoordIndices="1 2 3 4 5 6""#),
        of(
            "IFC2X3",
            "#1=IFCRELCONNECTSPATHELEMENTS('0000000000000000000001',#2,$,$,$,#3,#3,$,(),.ATEND.,.ATEND.);
            #2=IFCOWNERHISTORY(#4,#7,$,.ADDED.,$,$,$,0);#3=IFCWALL('0000000000000000000002',#2,$,$,$,$,$,$);
            #4=IFCPERSONANDORGANIZATION(#5,#6,$);#5=IFCPERSON($,$,$,$,$,$,$,$);#6=IFCORGANIZATION($,'o',$,$,$);
            #7=IFCAPPLICATION(#6,'1','a','a');",
        )
        .instruction("the XSD allows the list to be empty but not to be absent, so an empty one was written")
        .writes(r#"ex:arraySize="0"/><RelatedPriorities"#),
    ]
}

fn inverse_elements() -> Vec<Case> {
    let second = |inverse: &str| {
        format!(
            "the XSD allows a target only one {inverse} element, so other programs will miss this further \
             one{IN_INSTRUCTION}. --importable repeats the element"
        )
    };
    let typed = |first: &str, more: &str| {
        ifc4(&format!(
            "#1=IFCWALL($,$,$,$,$,$,$,$,$);#2=IFCWALLTYPE($,$,$,$,$,$,$,$,$,$);
            #3=IFCRELDEFINESBYTYPE($,$,$,$,{first},#2);{more}"
        ))
    };
    let twice_typed = || typed("(#1)", "#4=IFCRELDEFINESBYTYPE($,$,$,$,(#1),#2);");
    const TYPED_ONCE: &str = r#"<IfcWall id="i1"><IsTypedBy ref="i3" xsi:nil="true"/></IfcWall>"#;
    const UNTYPED: &str = r#"<IfcWall id="i1"/>"#;
    vec![
        twice_typed().warns(Instruction, &second("IsTypedBy")).writes(TYPED_ONCE),
        twice_typed()
            .importable()
            .invalid("the element was repeated, where the XSD allows only one")
            .writes(r#"<IsTypedBy ref="i3" xsi:nil="true"/><IsTypedBy ref="i4" xsi:nil="true"/>"#),
        typed("(#1,#1)", "")
            .instruction("the set holds an instance more than once, so that was written once")
            .writes(TYPED_ONCE),
        typed("(#1,#2)", "").instruction("an item is unset or of the wrong type, so it was left out").writes(TYPED_ONCE),
        typed("()", "")
            .instruction("the XSD has the set only in inverse elements of its members, and it is empty, so no value was written")
            .writes(UNTYPED),
        typed("'a'", "").instruction("the value is not of the attribute's type, so no value was written").writes(UNTYPED),
        typed("(#1)", "#4=IFCRELDEFINESBYOBJECT($,$,$,$,(#1),#1);")
            .instruction("the XSD has no element for it, and a target has no inverse element to carry it, so no value was written")
            .writes("</RelatedObjects></IfcRelDefinesByObject>"),
        ifc4("#1=IFCWALL($,$,$,$,$,$,$,$,$);#2=IFCWALLTYPE($,$,$,$,$,$,$,$,$,$);#3=IFCELEMENTQUANTITY($,$,$,$,$,(#5));
            #4=IFCRELDEFINESBYPROPERTIES($,$,$,$,(#1,#2),#3);#5=IFCQUANTITYCOUNT($,$,$,$,$);")
            .instruction("the XSD has no element for it, and a target has no inverse element to carry it, so that target was left out")
            .writes(r#"</IsDefinedBy></IfcWall><IfcWallType id="i2"/>"#),
    ]
}

fn invalid_models() -> Vec<Case> {
    const WRONG_TYPE: &str = "the value is not of the attribute's type, so no value was written";
    const NOT_WRITTEN: &str = "it is mandatory and its value cannot be written";
    const NIL: &str = r#"<VertexGeometry xsi:type="IfcCartesianPoint" xsi:nil="true"/>"#;
    const NO_ELEMENT: &str = r#"<IfcVertexPoint id="i1"/>"#;
    let nil = |fault: &str| {
        format!(
            "{fault}; a nil element was written, since the XSD demands one, but other programs may invent an \
             IfcCartesianPoint for it. --importable leaves the element out"
        )
    };
    vec![
        ifc4("#1=IFCCURVE();").invalid("the entity is abstract").writes(r#"<IfcCurve id="i1""#),
        ifc4("#1=IFCGROUP('short',$,$,$,$);").invalid("the string has the wrong length").writes(r#"GlobalId="short""#),
        ifc4("#1=IFCPATH($);#2=IFCPATH(());")
            .invalid("it is mandatory and unset")
            .invalid("it has too few or too many items")
            .writes(r#"<IfcPath id="i1"/><IfcPath id="i2"><EdgeList "#),
        ifc4("#1=IFCPATH(5);").instruction(WRONG_TYPE).invalid(NOT_WRITTEN).writes(r#"<IfcPath id="i1"/>"#),
        ifc4("#1=IFCINDEXEDPOLYGONALFACE((1,2,$,4));")
            .instruction("an item is unset or of the wrong type, so the list was cut before it")
            .invalid("what can be written of it has too few or too many items")
            .writes(r#"CoordIndex="1 2""#),
        ifc4("#1=IFCVERTEXPOINT($);").warns(Repaired, &nil("it is mandatory and unset")).writes(NIL),
        ifc4("#1=IFCVERTEXPOINT(#1);").instruction(WRONG_TYPE).warns(Repaired, &nil(NOT_WRITTEN)).writes(NIL),
        ifc4("#1=IFCVERTEXPOINT($);")
            .importable()
            .invalid("it is mandatory and unset, and its element was left out")
            .writes(NO_ELEMENT),
        ifc4("#1=IFCVERTEXPOINT(#1);")
            .importable()
            .instruction(WRONG_TYPE)
            .invalid(&format!("{NOT_WRITTEN}, and its element was left out"))
            .writes(NO_ELEMENT),
    ]
}

fn headers() -> Vec<Case> {
    const EPOCH: &str = "<ex:time_stamp>1970-01-01T00:00:00<";
    vec![
        header(Release::Ifc4, |header| (header.time_stamp, header.author) = ("Monday".into(), vec!["a\u{7}".into()]))
            .instruction("the header's time_stamp is no xs:dateTime, so none was written")
            .instruction("XML 1.0 cannot hold a character of the header's author, so U+FFFD was written for that")
            .writes("<header><author>a\u{FFFD}</author></header>"),
        header(Release::Ifc4, |header| (header.name, header.time_stamp) = ("m".into(), " 2026-05-04T08:00:00".into()))
            .instruction("the header's time_stamp is no xs:dateTime, so none was written")
            .writes("<name>m</name></header>"),
        header(Release::Ifc2x3, |header| header.time_stamp = "Monday".into())
            .instruction("the header's time_stamp is no xs:dateTime, so 1970-01-01T00:00:00 was written")
            .writes(EPOCH),
        header(Release::Ifc2x3, |header| (header.name, header.time_stamp) = ("m".into(), String::new()))
            .instruction(
                "the header's time_stamp is missing and the XSD demands one, so 1970-01-01T00:00:00 was written",
            )
            .writes(EPOCH),
        header(Release::Ifc2x3, |header| header.name = "lot #4".into())
            .instruction("the XSD takes the header's name for a URI, so it was percent-encoded")
            .writes("<ex:name>lot %234<"),
    ]
}

fn for_xbim() -> Vec<Case> {
    const NUMBERED: &str = "each item was written as an element, as xBIM needs, where the XSD has one for each row";
    const BACKSLASH: &str = "refuses XML with a backslash in a string attribute";
    let face = |voids: &str| ifc4(&format!("#1=IFCINDEXEDPOLYGONALFACEWITHVOIDS((1,2,3),{voids});"));
    let property = |value: &str| ifc4(&format!("#1=IFCPROPERTYSINGLEVALUE('p',$,{value},$);"));
    let curve = |segments: &str| {
        ifc4(&format!("#1=IFCCARTESIANPOINTLIST2D(((0.,0.),(1.,1.),(2.,0.)));#2=IFCINDEXEDPOLYCURVE(#1,{segments},$);"))
    };
    vec![
        face("((4,5,6))").writes("<Seq-IfcPositiveInteger-wrapper>4 5 6<"),
        face("((4,5,6))").importable().invalid(NUMBERED).writes(r#"<IfcPositiveInteger-wrapper pos="0 2">6<"#),
        face("((),(4,5,6))")
            .importable()
            .instruction("the form that --importable writes cannot hold an empty row, so it was left out")
            .invalid(NUMBERED)
            .writes(r#"<InnerCoordIndices><IfcPositiveInteger-wrapper pos="0 0">4<"#),
        curve("(IFCARCINDEX((1,2,3)))").writes("<IfcArcIndex-wrapper>1 2 3<"),
        curve("$").importable().writes("</IfcIndexedPolyCurve>"),
        curve("(IFCARCINDEX((1,2,3)))")
            .needs_spf("does not read these segments from XML and does not say so, so that arcs become lines")
            .writes("<IfcArcIndex-wrapper>1 2 3<"),
        ifc4(
            "#1=IFCCARTESIANPOINT((0.,0.,0.));#2=IFCBSPLINESURFACEWITHKNOTS(1,1,((#1,#1),(#1,#1)),$,$,$,$,$,$,$,$,$);",
        )
        .needs_spf("refuses XML with a B-spline surface")
        .writes(r#"pos="1 1""#),
        ifc4(r"#1=IFCMATERIAL('a\\b',$,$);").needs_spf(BACKSLASH).writes(r#"Name="a\b""#),
        of("IFC2X3", r"#1=IFCMATERIAL('a\\b');").needs_spf(BACKSLASH).writes(r"<Name>a\b<"),
        property("IFCCOMPLEXNUMBER((1.,2.))")
            .needs_spf("refuses XML with a complex number as a value")
            .writes("<IfcComplexNumber-wrapper>1 2<"),
        property("IFCCOMPOUNDPLANEANGLEMEASURE((1,2,3))")
            .needs_spf("refuses XML with a compound angle as a value")
            .writes("<IfcCompoundPlaneAngleMeasure-wrapper>1 2 3<"),
        property(r#"IFCBINARY("0AB")"#)
            .needs_spf("refuses XML with a binary as a value")
            .writes("<IfcBinary-wrapper>AB<"),
        property("IFCREAL(1.)").importable().writes("<IfcReal-wrapper>1<"),
        ifc4("#1=IFCSITE($,$,$,$,$,$,$,$,$,(1,2,3),$,$,$,$);").importable().writes(r#"RefLatitude="1 2 3""#),
        ifc4(r#"#1=IFCBLOBTEXTURE($,$,$,$,$,$,"0AB");"#).importable().writes(r#"<RasterCode xsi:type="IfcBinary">AB<"#),
    ]
}

#[test]
fn each_warning_says_what_the_output_shows() {
    let xsd = std::fs::read_to_string("xsd/IFC4.xsd").unwrap();
    let validator = uppsala::XsdValidator::from_schema(&uppsala::parse(&xsd).unwrap()).unwrap();
    let tables = [strings_and_binaries(), lists(), inverse_elements(), invalid_models(), headers(), for_xbim()];
    // Every case runs, so that one failure does not hide the next.
    let fails = |case: &&Case| catch_unwind(AssertUnwindSafe(|| case.check(&validator))).is_err();
    assert_eq!(tables.iter().flatten().filter(fails).count(), 0);
}

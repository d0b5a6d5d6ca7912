//! Each warning of the XML reader, held against what is written afterwards.

use ifcxml::WarningKind::*;
use ifcxml::{Model, ReaderBuilder};
use pretty_assertions::assert_eq;

use crate::support::warnings::{LOSS, NO_LOSS, assert_cases, assert_outcome};
use crate::support::{clean, kinds, read, records, salvaged, xml};

#[test]
fn of_markup_and_the_document() {
    assert_cases(
        xml,
        &[
            (
                "<IfcLoop>stray</IfcLoop>",
                "#1=IFCLOOP();",
                &[(LeftOut, LOSS, r#"#1 IfcLoop: the text "stray" is not allowed here and was left out"#)],
            ),
            (
                "<x:IfcLoop/>",
                "#1=IFCLOOP();",
                &[(Repaired, NO_LOSS, r#"the prefix "x" is not declared; names were read without it"#)],
            ),
            (
                "<IfcTable Name='&#7;&#xD83E;&#56817;&#55358;&#xddf1;'/>",
                r"#1=IFCTABLE('\X2\0007\X0\\X4\0001F9F10001F9F1\X0\',$,$);",
                &[
                    (
                        Repaired,
                        NO_LOSS,
                        "XML 1.0 does not allow a reference to a control character; it was read all the same",
                    ),
                    (
                        Repaired,
                        NO_LOSS,
                        "XML does not allow references to the two halves of a UTF-16 pair; read as one character",
                    ),
                ],
            ),
            (
                "<header colour='red'><size>1</size></header>",
                "",
                &[
                    (LeftOut, LOSS, r#"the header field "colour" was left out"#),
                    (LeftOut, LOSS, r#"the header field "size" was left out"#),
                ],
            ),
            (
                "<IfcTable><include href='rows.xml'/></IfcTable>",
                "#1=IFCTABLE($,$,$);",
                &[(LeftOut, LOSS, r#"#1 IfcTable: the xi:include of "rows.xml" was not followed"#)],
            ),
            (
                "<IfcLoop id='i3000000000'/>",
                "#1=IFCLOOP();",
                &[(
                    Renumbered,
                    NO_LOSS,
                    "#1 IfcLoop: the id i3000000000 is too large a number for other programs; the instance got a new one",
                )],
            ),
        ],
    );
    let bare = "<ifcXML><IfcLoop/></ifcXML>";
    let guess = (ReleaseGuessed, NO_LOSS, "the document names no release; read as IFC4 (--schema chooses another)");
    assert_outcome(&read(bare), "#1=IFCLOOP();", &[guess]);
    let cut = xml("<IfcEdge id='i1'><EdgeStart id='i2'/>").replace("</ifcXML>", "");
    let losses = [
        (LeftOut, LOSS, r#"the file is cut short: "IfcEdge" is not closed; the complete instances were kept"#),
        (LeftOut, LOSS, "#1 IfcEdge: the file ends inside it; it was left out"),
    ];
    assert_outcome(&salvaged(cut).unwrap(), "#2=IFCVERTEX();", &losses);
}

#[test]
fn an_ampersand_that_starts_no_reference_is_kept_only_by_salvage() {
    for text in ["Lime & Sand", "R&D", "a&b;c", "&", "&&;", "&#xD83E;", "&#xDDF1;&#xD83E;", "&#0;&#65;"] {
        for element in [format!("<IfcTable Name='{text}'/>"), format!("<IfcTable><Name>{text}</Name></IfcTable>")] {
            let input = xml(&element);
            assert!(Model::read(input.as_bytes()).unwrap_err().message().ends_with("use --salvage to read the rest"));
            let written = format!("#1=IFCTABLE('{}',$,$);", text.replace("&#65;", "A"));
            let words = "an `&` starts no reference that XML knows; it was kept as it is written";
            assert_outcome(&salvaged(input).unwrap(), &written, &[(Repaired, NO_LOSS, words)]);
        }
    }
    assert_eq!(records(&salvaged(xml("<IfcTable Name='& &amp; &lt;'/>")).unwrap()), "#1=IFCTABLE('& & <',$,$);");
}

#[test]
fn of_unknown_names() {
    assert_cases(
        xml,
        &[
            (
                "<IfcLop><IfcVertex/></IfcLop>",
                "#1=IFCVERTEX();",
                &[(
                    UnknownEntity,
                    LOSS,
                    r#"IFC4 has no entity "IfcLop" (did you mean IfcLoop?); the instance was left out"#,
                )],
            ),
            (
                "<IfcEdge><EdgeEnd xsi:type='IfcVortex'/></IfcEdge>",
                "#1=IFCEDGE($,$);",
                &[(
                    UnknownEntity,
                    LOSS,
                    r#"#1 IfcEdge: IFC4 has no entity "IfcVortex" (did you mean IfcVertex?); the instance was left out"#,
                )],
            ),
            (
                "<IfcEdge id='i1'><EdgeEnd><IfcVortex ref='i2'/></EdgeEnd></IfcEdge><IfcVertex id='i2'/>",
                "#1=IFCEDGE($,$);#2=IFCVERTEX();",
                &[(
                    UnknownEntity,
                    LOSS,
                    r#"#1 IfcEdge.EdgeEnd: IFC4 has no entity "IfcVortex" (did you mean IfcVertex?); the reference was left out"#,
                )],
            ),
            (
                "<IfcLoop Size='1'/>",
                "#1=IFCLOOP();",
                &[(UnknownAttribute, LOSS, r#"#1 IfcLoop: there is no attribute "Size"; its value "1" was left out"#)],
            ),
            (
                "<IfcLoop StyledByItem='s'/>",
                "#1=IFCLOOP();",
                &[(
                    UnknownAttribute,
                    LOSS,
                    r#"#1 IfcLoop: the inverse StyledByItem cannot be an XML attribute; its value "s" was left out"#,
                )],
            ),
            (
                "<IfcLoop><Size/></IfcLoop>",
                "#1=IFCLOOP();",
                &[(UnknownAttribute, LOSS, r#"#1 IfcLoop: there is no attribute "Size"; the element was left out"#)],
            ),
            (
                "<IfcLoop><Start><IfcVertex/></Start></IfcLoop>",
                "#1=IFCLOOP();#2=IFCVERTEX();",
                &[(
                    UnknownAttribute,
                    LOSS,
                    r#"#1 IfcLoop: there is no attribute "Start"; the element was left out, apart from any instance in it"#,
                )],
            ),
            (
                "<IfcLoop><Start xsi:type='IfcVertex'/></IfcLoop>",
                "#1=IFCLOOP();#2=IFCVERTEX();",
                &[(
                    UnknownAttribute,
                    LOSS,
                    r#"#1 IfcLoop: there is no attribute "Start"; the element was kept as an instance of its own, and the link to it was left out"#,
                )],
            ),
            (
                "<IfcTable><Name lang='en' ref='n'/></IfcTable>",
                "#1=IFCTABLE($,$,$);",
                &[
                    (UnknownAttribute, LOSS, r#"#1 IfcTable.Name: lang="en" on a value was left out"#),
                    (UnknownAttribute, LOSS, r#"#1 IfcTable.Name: ref="n" on a value was left out"#),
                ],
            ),
        ],
    );
}

#[test]
fn of_guesses() {
    assert_cases(
        xml,
        &[
            (
                "<IfcVertexPoint><Geometry xsi:type='IfcCartesianPoint'/></IfcVertexPoint>",
                "#1=IFCVERTEXPOINT(#2);#2=IFCCARTESIANPOINT($);",
                &[(
                    Repaired,
                    NO_LOSS,
                    r#"#1 IfcVertexPoint: there is no attribute "Geometry"; read as VertexGeometry"#,
                )],
            ),
            (
                "<IfcVertexPoint><IfcCartesianPoint/></IfcVertexPoint>",
                "#1=IFCVERTEXPOINT(#2);#2=IFCCARTESIANPOINT($);",
                &[(
                    Repaired,
                    NO_LOSS,
                    "#1 IfcVertexPoint: it contains an IfcCartesianPoint that is not inside an attribute's element; read as its VertexGeometry",
                )],
            ),
            (
                "<IfcVertexPoint><VertexGeometry Coordinates='1'/></IfcVertexPoint>",
                "#1=IFCVERTEXPOINT(#2);#2=IFCCARTESIANPOINT((1.));",
                &[(
                    Repaired,
                    NO_LOSS,
                    "#1 IfcVertexPoint.VertexGeometry: xsi:type is missing; read as IfcCartesianPoint",
                )],
            ),
        ],
    );
}

#[test]
fn of_a_select_whose_content_names_no_type() {
    let unset = "#1=IFCCIRCLE($,$);";
    assert_cases(
        xml,
        &[
            (
                "<IfcCircle><Position><Frame-wrapper>#7</Frame-wrapper></Position></IfcCircle>",
                unset,
                &[(
                    LeftOut,
                    LOSS,
                    r##"#1 IfcCircle.Position: the element around the text "#7" names no type or entity; it was left out"##,
                )],
            ),
            (
                "<IfcCircle><Position><Outer><Inner>#7</Inner></Outer></Position></IfcCircle>",
                unset,
                &[(
                    LeftOut,
                    LOSS,
                    r##"#1 IfcCircle.Position: the element around the text "#7" names no type or entity; it was left out"##,
                )],
            ),
            (
                "<IfcCircle><Position Size='1'/></IfcCircle>",
                unset,
                &[(
                    LeftOut,
                    LOSS,
                    "#1 IfcCircle.Position: xsi:type is missing and no entity fits; the element was left out",
                )],
            ),
            (
                "<IfcCircle><Position>#7</Position></IfcCircle>",
                "#1=IFCCIRCLE('#7',$);",
                &[(
                    WrongType,
                    NO_LOSS,
                    r##"#1 IfcCircle.Position: expected IfcAxis2Placement, found the string "#7"; kept as it is"##,
                )],
            ),
            (
                "<IfcCircle><Position ref='i2' Size='1'/></IfcCircle><IfcAxis2Placement2D id='i2'/>",
                "#3=IFCCIRCLE(#2,$);#2=IFCAXIS2PLACEMENT2D($,$);",
                &[(
                    LeftOut,
                    LOSS,
                    "#3 IfcCircle.Position: xsi:type is missing and no entity fits; the ref was followed and its XML attributes left out",
                )],
            ),
            (
                "<IfcMeasureWithUnit><ValueComponent><Value><IfcReal>2</IfcReal></Value></ValueComponent></IfcMeasureWithUnit>",
                "#1=IFCMEASUREWITHUNIT(IFCREAL(2.),$);",
                &[],
            ),
        ],
    );
}

#[test]
fn of_numbers() {
    let unset = "#1=IFCVECTOR($,$);";
    assert_cases(
        xml,
        &[
            (
                "<IfcVector Magnitude=''/>",
                unset,
                &[(Repaired, NO_LOSS, "#1 IfcVector.Magnitude: the value is empty; read as unset")],
            ),
            (
                "<IfcVector Magnitude='1.#INF'/>",
                unset,
                &[(NotANumber, LOSS, r#"#1 IfcVector.Magnitude: "1.#INF" is not a finite number; left unset"#)],
            ),
            (
                "<IfcVector Magnitude='1,5e999'/>",
                unset,
                &[(NotANumber, LOSS, r#"#1 IfcVector.Magnitude: "1,5e999" is not a finite number; left unset"#)],
            ),
            (
                "<IfcVector Magnitude='1,5'/>",
                "#1=IFCVECTOR($,1.5);",
                &[(Repaired, NO_LOSS, r#"#1 IfcVector.Magnitude: "1,5" has a decimal comma; read as 1.5"#)],
            ),
            (
                "<IfcDirection DirectionRatios='1,0,0'/>",
                "#1=IFCDIRECTION((1.,0.,0.));",
                &[(
                    Repaired,
                    NO_LOSS,
                    r#"#1 IfcDirection.DirectionRatios: there are commas in place of spaces in "1,0,0"; read as a list"#,
                )],
            ),
            (
                "<IfcDirection DirectionRatios='NaN 1'/>",
                "#1=IFCDIRECTION(($,1.));",
                &[
                    (
                        NotANumber,
                        NO_LOSS,
                        r#"#1 IfcDirection.DirectionRatios: "NaN" is not a finite number; left unset"#,
                    ),
                    (
                        WrongType,
                        NO_LOSS,
                        "#1 IfcDirection.DirectionRatios: expected list of IfcReal, found an unset item; it keeps its place",
                    ),
                ],
            ),
            (
                "<IfcDerivedUnitElement Exponent='100000000000000000001'/>",
                "#1=IFCDERIVEDUNITELEMENT($,1.E+20);",
                &[
                    (
                        LeftOut,
                        LOSS,
                        r#"#1 IfcDerivedUnitElement.Exponent: the integer "100000000000000000001" has more than 64 bits; it was rounded to a real"#,
                    ),
                    (
                        WrongType,
                        NO_LOSS,
                        "#1 IfcDerivedUnitElement.Exponent: expected INTEGER, found the real 1e20; kept as a real",
                    ),
                ],
            ),
        ],
    );
}

#[test]
fn of_lists_and_repeats() {
    let direction = |positions: &[u32]| {
        let items: String = positions.iter().map(|at| format!("<IfcReal pos='{at}'>{at}</IfcReal>")).collect();
        format!("<IfcDirection><DirectionRatios>{items}</DirectionRatios></IfcDirection>")
    };
    assert_cases(
        xml,
        &[
            (
                &direction(&[0, 2]),
                "#1=IFCDIRECTION((0.,$,2.));",
                &[
                    (
                        Repaired,
                        NO_LOSS,
                        "#1 IfcDirection.DirectionRatios: pos skips 1 position; unset items keep their places",
                    ),
                    (
                        WrongType,
                        NO_LOSS,
                        "#1 IfcDirection.DirectionRatios: expected list of IfcReal, found an unset item; it keeps its place",
                    ),
                ],
            ),
            (
                &direction(&[0, 2, 90]),
                "#1=IFCDIRECTION((0.,2.,90.));",
                &[(
                    LeftOut,
                    LOSS,
                    "#1 IfcDirection.DirectionRatios: pos skips 88 positions; the gaps were left out, and the later items moved up",
                )],
            ),
            (
                "<IfcCartesianPointList2D CoordList='1 2 3'/>",
                "#1=IFCCARTESIANPOINTLIST2D(((1.,2.),(3.)));",
                &[(
                    Repaired,
                    NO_LOSS,
                    "#1 IfcCartesianPointList2D.CoordList: 3 items do not fill rows of 2; the last row is short",
                )],
            ),
            (
                "<IfcStructuralLoadConfiguration><Locations>1 2 3</Locations></IfcStructuralLoadConfiguration>",
                "#1=IFCSTRUCTURALLOADCONFIGURATION($,$,((1.),(2.),(3.)));",
                &[(
                    Repaired,
                    NO_LOSS,
                    "#1 IfcStructuralLoadConfiguration.Locations: no arraySize fits the 3 items; read as rows of 1",
                )],
            ),
            (
                "<IfcTable Name='a'><Name>b</Name></IfcTable>",
                "#1=IFCTABLE('a',$,$);",
                &[(
                    LeftOut,
                    LOSS,
                    "#1 IfcTable.Name: the attribute is given more than once; the later values were left out",
                )],
            ),
            (
                "<IfcTable Name='a'><Name>a</Name></IfcTable>",
                "#1=IFCTABLE('a',$,$);",
                &[(
                    LeftOut,
                    NO_LOSS,
                    "#1 IfcTable.Name: the attribute is given more than once; the later values were left out",
                )],
            ),
        ],
    );
}

#[test]
fn of_references_with_content() {
    assert_cases(
        xml,
        &[
            (
                "<IfcVertex id='i1'/><IfcTable ref='i1' Name='a'/>",
                "#1=IFCVERTEX();#2=IFCTABLE('a',$,$);",
                &[(
                    Repaired,
                    NO_LOSS,
                    "#2 IfcTable: an element has both a ref and content; the ref names no instance of this entity, so the content was read",
                )],
            ),
            (
                "<IfcTable id='i1'/><IfcTable ref='i1' id='i2' Name='a'/>",
                "#1=IFCTABLE($,$,$);#2=IFCTABLE('a',$,$);",
                &[(
                    Repaired,
                    NO_LOSS,
                    "#2 IfcTable: an element has both a ref and content; the ref was followed and the content kept as an instance of its own",
                )],
            ),
            (
                "<IfcEdge id='i1'/><IfcEdge ref='i1'><EdgeStart id='i2'/><EdgeEnd/></IfcEdge>",
                "#1=IFCEDGE($,$);#2=IFCVERTEX();",
                &[(
                    LeftOut,
                    LOSS,
                    "#1 IfcEdge: an element has both a ref and content; the ref was followed and the content left out, apart from any instance with an id",
                )],
            ),
            (
                "<IfcLoop id='i1'/><IfcLoop ref='i1'><StyledByItem Name='s'/></IfcLoop>",
                "#1=IFCLOOP();",
                &[(
                    LeftOut,
                    LOSS,
                    "#1 IfcLoop: an element has both a ref and content; the ref was followed and the content left out, apart from any instance with an id",
                )],
            ),
            (
                "<IfcCircle id='i1'><Position ref='i2'><Size/></Position></IfcCircle><IfcAxis2Placement2D id='i2'/>",
                "#1=IFCCIRCLE(#2,$);#2=IFCAXIS2PLACEMENT2D($,$);",
                &[(
                    LeftOut,
                    LOSS,
                    r#"#1 IfcCircle.Position: a reference has the content "Size"; the element was left out"#,
                )],
            ),
            (
                "<IfcLoop ref='gone'/>",
                "",
                &[(DanglingReference, LOSS, r#"no instance has the id "gone"; the reference was left out"#)],
            ),
        ],
    );
}

#[test]
fn of_inverses() {
    let styled = |content: &str| format!("<IfcLoop id='i1'><StyledByItem>{content}</StyledByItem></IfcLoop>");
    assert_cases(
        xml,
        &[
            (
                &styled("<IfcReal>1</IfcReal>"),
                "#1=IFCLOOP();",
                &[(LeftOut, LOSS, "#1 IfcLoop: StyledByItem holds a value that is not an instance; it was left out")],
            ),
            (
                &styled("<IfcStyledItem ref='gone'/>"),
                "#1=IFCLOOP();",
                &[(
                    DanglingReference,
                    LOSS,
                    r#"#1 IfcLoop.StyledByItem: no instance has the id "gone"; the reference was left out"#,
                )],
            ),
            (
                &styled("<IfcVertex/>"),
                "#1=IFCLOOP();#2=IFCVERTEX();",
                &[(
                    LeftOut,
                    LOSS,
                    "#1 IfcLoop.StyledByItem: expected IfcStyledItem, found IfcVertex; the link was left out",
                )],
            ),
            (
                &styled("<IfcStyledItem id='i2'><Item xsi:type='IfcVertex' id='i3'/></IfcStyledItem>"),
                "#1=IFCLOOP();#2=IFCSTYLEDITEM(#3,$,$);#3=IFCVERTEX();",
                &[(
                    LeftOut,
                    LOSS,
                    "#2 IfcStyledItem.Item: StyledByItem of another instance contradicts this value; that link was left out",
                )],
            ),
        ],
    );
}

#[test]
fn of_instructions() {
    let table = "<IfcTable id='i1' Name='a'/>";
    for (content, kind, words) in [
        (
            "v1 i1.Name exact='b' standard='c'",
            StaleInstruction,
            "#1 IfcTable.Name: a processing instruction was not applied: the value has been edited since it was written",
        ),
        (
            "v1 i2.Name exact='b' standard='a'",
            StaleInstruction,
            "a processing instruction was not applied: its instance is gone",
        ),
        (
            "v1 i1.Rows exact=(#2) standard=$",
            StaleInstruction,
            "a processing instruction was not applied: an instance that it mentions is gone",
        ),
        (
            "v1 header.name exact='b' standard='c'",
            StaleInstruction,
            "a processing instruction was not applied: the value has been edited since it was written",
        ),
        (
            "v9 i1.Name exact='b' standard='a'",
            LeftOut,
            r#"a processing instruction was not applied: the version "v9" is not known"#,
        ),
        (
            "v1 i1 exact='b' standard='a'",
            LeftOut,
            r#"a processing instruction was not applied: the subject "i1" is not known"#,
        ),
        (
            "v1 i1.Size exact='b' standard='a'",
            LeftOut,
            r#"a processing instruction was not applied: the attribute "Size" is not known"#,
        ),
        (
            "v1 header.size exact='b' standard='a'",
            LeftOut,
            r#"a processing instruction was not applied: the header field "size" is not known"#,
        ),
        (
            "v1 i1.Name exact='b'",
            LeftOut,
            "a processing instruction was not applied: expected standard, found the end of the record",
        ),
    ] {
        let input = format!("{table}<?ifcxml {content}?>");
        let model = read(xml(&input));
        assert_outcome(&model, "#1=IFCTABLE('a',$,$);", &[(kind, kind == LeftOut, words)]);
        assert_eq!(model.header().name, "");
    }
    assert_cases(
        xml,
        &[(
            &format!("{table}<?ifcxml v1 i1.Name exact='b' standard='a'?><?ifcxml v1 i1.Name exact='c' standard='b'?>"),
            "#1=IFCTABLE('b',$,$);",
            &[(
                StaleInstruction,
                NO_LOSS,
                "#1 IfcTable.Name: a processing instruction was not applied: another one is about the same value",
            )],
        )],
    );
}

#[test]
fn an_instruction_that_was_not_applied_has_no_effect_on_rows() {
    let loads = "<IfcStructuralLoadConfiguration id='i1'><Locations>5 7</Locations>
        <Values><IfcStructuralLoadTemperature/><IfcStructuralLoadTemperature/></Values></IfcStructuralLoadConfiguration>";
    let model = read(xml(&format!("{loads}<?ifcxml v1 i1.Locations exact=((1.,2.)) standard=((1.,2.))?>")));
    assert_eq!((records(&model), kinds(&model)), (records(&clean(xml(loads))), vec![StaleInstruction]));
}

#[test]
fn the_target_of_an_instruction_and_the_declaration_are_checked_by_validation() {
    let is_ill_formed = |prolog: &str| {
        let report = ReaderBuilder::new().validate(format!("{prolog}{}", xml("")).as_bytes()).unwrap();
        report.iter().any(|finding| finding.rule() == "XmlWellFormed")
    };
    for sound in
        ["<?xml-stylesheet href='a/b'?>", "<?é_1.x·?>", "<?xml version='1.0' encoding='UTF-8' standalone='no' ?>"]
    {
        assert!(!is_ill_formed(sound), "{sound}");
    }
    for faulty in [
        "<?x/y z?>",
        "<?x=1?>",
        "<?$x?>",
        "<?x×y?>",
        "<?·x?>",
        "<? x?>",
        "<?xml version='one'?>",
        "<?xml version='1.0' standalone='maybe'?>",
        "<?xml version='1.0' standalone='no' encoding='UTF-8'?>",
    ] {
        assert!(is_ill_formed(faulty), "{faulty}");
    }
}

#[test]
fn the_names_of_elements_and_attributes_are_checked_by_validation() {
    for (element, is_ill_formed) in
        [("<Größe a·b=\"1\"/>", false), ("<a×b/>", true), ("<·a/>", true), ("<IfcLoop a×b=\"1\"/>", true)]
    {
        let report = ReaderBuilder::new().validate(xml(element).as_bytes()).unwrap();
        assert_eq!(report.iter().any(|finding| finding.rule() == "XmlWellFormed"), is_ill_formed, "{element}");
    }
}

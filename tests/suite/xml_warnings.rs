//! Each warning of the XML reader, held against what is written afterwards.

use ifcxml::WarningKind::{self, *};
use ifcxml::{Model, ReaderBuilder};
use pretty_assertions::assert_eq;

use crate::support::{clean, kinds, read, records, xml};

const LOSS: bool = true;
const NO_LOSS: bool = false;

/// Instances, the records that they become, and every warning with its kind, whether it is a loss, and its last words.
type Case<'a> = (&'a str, &'a str, &'a [(WarningKind, bool, &'a str)]);

#[track_caller]
fn assert_told(model: &Model, (input, written, expected): Case<'_>) {
    let told: Vec<_> = model.warnings().iter().collect();
    let agrees = told.len() == expected.len()
        && told.iter().zip(expected).all(|(warning, &(kind, is_loss, words))| {
            (warning.kind(), warning.is_loss()) == (kind, is_loss) && warning.message().ends_with(words)
        });
    assert!(agrees, "{input}\n{told:#?}");
    assert_eq!(model.warnings().has_loss(), expected.iter().any(|(_, is_loss, _)| *is_loss), "{input}");
    assert_eq!(records(model).replace('\n', ""), written, "{input}");
}

#[track_caller]
fn assert_all_told(cases: &[Case<'_>]) {
    for &case in cases {
        assert_told(&read(xml(case.0)), case);
    }
}

fn salvaged(text: &str) -> Model {
    ReaderBuilder::new().salvage(true).read(text.as_bytes()).unwrap()
}

#[test]
fn of_markup_and_the_document() {
    assert_all_told(&[
        ("<IfcLoop>stray</IfcLoop>", "#1=IFCLOOP();", &[(LeftOut, LOSS, "is not allowed here and was left out")]),
        ("<x:IfcLoop/>", "#1=IFCLOOP();", &[(Repaired, NO_LOSS, "names were read without it")]),
        (
            "<IfcTable Name='&#7;&#xD83E;&#56817;&#55358;&#xddf1;'/>",
            r"#1=IFCTABLE('\X2\0007\X0\\X4\0001F9F10001F9F1\X0\',$,$);",
            &[(Repaired, NO_LOSS, "it was read all the same"), (Repaired, NO_LOSS, "read as one character")],
        ),
        (
            "<header colour='red'><size>1</size></header>",
            "",
            &[(LeftOut, LOSS, "\"colour\" was left out"), (LeftOut, LOSS, "\"size\" was left out")],
        ),
        (
            "<IfcTable><include href='rows.xml'/></IfcTable>",
            "#1=IFCTABLE($,$,$);",
            &[(LeftOut, LOSS, "\"rows.xml\" was not followed")],
        ),
        ("<IfcLoop id='i3000000000'/>", "#1=IFCLOOP();", &[(Renumbered, NO_LOSS, "the instance got a new one")]),
    ]);
    let bare = "<ifcXML><IfcLoop/></ifcXML>";
    let guess = (ReleaseGuessed, NO_LOSS, "read as IFC4 (--schema chooses another)");
    assert_told(&read(bare), (bare, "#1=IFCLOOP();", &[guess]));
    let cut = xml("<IfcEdge id='i1'><EdgeStart id='i2'/>").replace("</ifcXML>", "");
    let losses = [(LeftOut, LOSS, "the complete instances were kept"), (LeftOut, LOSS, "inside it; it was left out")];
    assert_told(&salvaged(&cut), (&cut, "#2=IFCVERTEX();", &losses));
}

#[test]
fn an_ampersand_that_starts_no_reference_is_kept_only_by_salvage() {
    for text in ["Lime & Sand", "R&D", "a&b;c", "&", "&&;", "&#xD83E;", "&#xDDF1;&#xD83E;", "&#0;&#65;"] {
        for element in [format!("<IfcTable Name='{text}'/>"), format!("<IfcTable><Name>{text}</Name></IfcTable>")] {
            let input = xml(&element);
            assert!(Model::read(input.as_bytes()).unwrap_err().message().ends_with("use --salvage to read the rest"));
            let written = format!("#1=IFCTABLE('{}',$,$);", text.replace("&#65;", "A"));
            assert_told(&salvaged(&input), (&element, &written, &[(Repaired, NO_LOSS, "kept as it is written")]));
        }
    }
    assert_eq!(records(&salvaged(&xml("<IfcTable Name='& &amp; &lt;'/>"))), "#1=IFCTABLE('& & <',$,$);");
}

#[test]
fn of_unknown_names() {
    let instance = (UnknownEntity, LOSS, "the instance was left out");
    assert_all_told(&[
        ("<IfcLop><IfcVertex/></IfcLop>", "#1=IFCVERTEX();", &[instance]),
        ("<IfcEdge><EdgeEnd xsi:type='IfcVortex'/></IfcEdge>", "#1=IFCEDGE($,$);", &[instance]),
        (
            "<IfcEdge id='i1'><EdgeEnd><IfcVortex ref='i2'/></EdgeEnd></IfcEdge><IfcVertex id='i2'/>",
            "#1=IFCEDGE($,$);#2=IFCVERTEX();",
            &[(UnknownEntity, LOSS, "the reference was left out")],
        ),
        ("<IfcLoop Size='1'/>", "#1=IFCLOOP();", &[(UnknownAttribute, LOSS, "its value \"1\" was left out")]),
        (
            "<IfcLoop StyledByItem='s'/>",
            "#1=IFCLOOP();",
            &[(UnknownAttribute, LOSS, "StyledByItem cannot be an XML attribute; its value \"s\" was left out")],
        ),
        ("<IfcLoop><Size/></IfcLoop>", "#1=IFCLOOP();", &[(UnknownAttribute, LOSS, "the element was left out")]),
        (
            "<IfcLoop><Start><IfcVertex/></Start></IfcLoop>",
            "#1=IFCLOOP();#2=IFCVERTEX();",
            &[(UnknownAttribute, LOSS, "the element was left out, apart from any instance in it")],
        ),
        (
            "<IfcLoop><Start xsi:type='IfcVertex'/></IfcLoop>",
            "#1=IFCLOOP();#2=IFCVERTEX();",
            &[(UnknownAttribute, LOSS, "kept as an instance of its own, and the link to it was left out")],
        ),
        (
            "<IfcTable><Name lang='en' ref='n'/></IfcTable>",
            "#1=IFCTABLE($,$,$);",
            &[
                (UnknownAttribute, LOSS, "lang=\"en\" on a value was left out"),
                (UnknownAttribute, LOSS, "ref=\"n\" on a value was left out"),
            ],
        ),
    ]);
}

#[test]
fn of_guesses() {
    assert_all_told(&[
        (
            "<IfcVertexPoint><Geometry xsi:type='IfcCartesianPoint'/></IfcVertexPoint>",
            "#1=IFCVERTEXPOINT(#2);#2=IFCCARTESIANPOINT($);",
            &[(Repaired, NO_LOSS, "read as VertexGeometry")],
        ),
        (
            "<IfcVertexPoint><IfcCartesianPoint/></IfcVertexPoint>",
            "#1=IFCVERTEXPOINT(#2);#2=IFCCARTESIANPOINT($);",
            &[(Repaired, NO_LOSS, "read as its VertexGeometry")],
        ),
        (
            "<IfcVertexPoint><VertexGeometry Coordinates='1'/></IfcVertexPoint>",
            "#1=IFCVERTEXPOINT(#2);#2=IFCCARTESIANPOINT((1.));",
            &[(Repaired, NO_LOSS, "read as IfcCartesianPoint")],
        ),
    ]);
}

#[test]
fn of_a_select_whose_content_names_no_type() {
    let unset = "#1=IFCCIRCLE($,$);";
    let unknown = (LeftOut, LOSS, "\"#7\" names no type or entity; it was left out");
    assert_all_told(&[
        ("<IfcCircle><Position><Frame-wrapper>#7</Frame-wrapper></Position></IfcCircle>", unset, &[unknown]),
        ("<IfcCircle><Position><Outer><Inner>#7</Inner></Outer></Position></IfcCircle>", unset, &[unknown]),
        (
            "<IfcCircle><Position Size='1'/></IfcCircle>",
            unset,
            &[(LeftOut, LOSS, "no entity fits; the element was left out")],
        ),
        (
            "<IfcCircle><Position>#7</Position></IfcCircle>",
            "#1=IFCCIRCLE('#7',$);",
            &[(WrongType, NO_LOSS, "kept as it is")],
        ),
        (
            "<IfcCircle><Position ref='i2' Size='1'/></IfcCircle><IfcAxis2Placement2D id='i2'/>",
            "#3=IFCCIRCLE(#2,$);#2=IFCAXIS2PLACEMENT2D($,$);",
            &[(LeftOut, LOSS, "the ref was followed and its XML attributes left out")],
        ),
        (
            "<IfcMeasureWithUnit><ValueComponent><Value><IfcReal>2</IfcReal></Value></ValueComponent></IfcMeasureWithUnit>",
            "#1=IFCMEASUREWITHUNIT(IFCREAL(2.),$);",
            &[],
        ),
    ]);
}

#[test]
fn of_numbers() {
    let unset = "#1=IFCVECTOR($,$);";
    let gap = (WrongType, NO_LOSS, "it keeps its place");
    assert_all_told(&[
        ("<IfcVector Magnitude=''/>", unset, &[(Repaired, NO_LOSS, "read as unset")]),
        ("<IfcVector Magnitude='1.#INF'/>", unset, &[(NotANumber, LOSS, "left unset")]),
        ("<IfcVector Magnitude='1,5e999'/>", unset, &[(NotANumber, LOSS, "left unset")]),
        ("<IfcVector Magnitude='1,5'/>", "#1=IFCVECTOR($,1.5);", &[(Repaired, NO_LOSS, "read as 1.5")]),
        (
            "<IfcDirection DirectionRatios='1,0,0'/>",
            "#1=IFCDIRECTION((1.,0.,0.));",
            &[(Repaired, NO_LOSS, "read as a list")],
        ),
        (
            "<IfcDirection DirectionRatios='NaN 1'/>",
            "#1=IFCDIRECTION(($,1.));",
            &[(NotANumber, NO_LOSS, "left unset"), gap],
        ),
        (
            "<IfcDerivedUnitElement Exponent='100000000000000000001'/>",
            "#1=IFCDERIVEDUNITELEMENT($,1.E+20);",
            &[(LeftOut, LOSS, "it was rounded to a real"), (WrongType, NO_LOSS, "kept as a real")],
        ),
    ]);
}

#[test]
fn of_lists_and_repeats() {
    let direction = |positions: &[u32]| {
        let items: String = positions.iter().map(|at| format!("<IfcReal pos='{at}'>{at}</IfcReal>")).collect();
        format!("<IfcDirection><DirectionRatios>{items}</DirectionRatios></IfcDirection>")
    };
    let repeated = "the later values were left out";
    assert_all_told(&[
        (
            &direction(&[0, 2]),
            "#1=IFCDIRECTION((0.,$,2.));",
            &[(Repaired, NO_LOSS, "unset items keep their places"), (WrongType, NO_LOSS, "it keeps its place")],
        ),
        (
            &direction(&[0, 2, 90]),
            "#1=IFCDIRECTION((0.,2.,90.));",
            &[(LeftOut, LOSS, "88 positions; the gaps were left out, and the later items moved up")],
        ),
        (
            "<IfcCartesianPointList2D CoordList='1 2 3'/>",
            "#1=IFCCARTESIANPOINTLIST2D(((1.,2.),(3.)));",
            &[(Repaired, NO_LOSS, "the last row is short")],
        ),
        (
            "<IfcStructuralLoadConfiguration><Locations>1 2 3</Locations></IfcStructuralLoadConfiguration>",
            "#1=IFCSTRUCTURALLOADCONFIGURATION($,$,((1.),(2.),(3.)));",
            &[(Repaired, NO_LOSS, "read as rows of 1")],
        ),
        ("<IfcTable Name='a'><Name>b</Name></IfcTable>", "#1=IFCTABLE('a',$,$);", &[(LeftOut, LOSS, repeated)]),
        ("<IfcTable Name='a'><Name>a</Name></IfcTable>", "#1=IFCTABLE('a',$,$);", &[(LeftOut, NO_LOSS, repeated)]),
    ]);
}

#[test]
fn of_references_with_content() {
    let left_out = (LeftOut, LOSS, "the ref was followed and the content left out, apart from any instance with an id");
    assert_all_told(&[
        (
            "<IfcVertex id='i1'/><IfcTable ref='i1' Name='a'/>",
            "#1=IFCVERTEX();#2=IFCTABLE('a',$,$);",
            &[(Repaired, NO_LOSS, "so the content was read")],
        ),
        (
            "<IfcTable id='i1'/><IfcTable ref='i1' id='i2' Name='a'/>",
            "#1=IFCTABLE($,$,$);#2=IFCTABLE('a',$,$);",
            &[(Repaired, NO_LOSS, "the content kept as an instance of its own")],
        ),
        (
            "<IfcEdge id='i1'/><IfcEdge ref='i1'><EdgeStart id='i2'/><EdgeEnd/></IfcEdge>",
            "#1=IFCEDGE($,$);#2=IFCVERTEX();",
            &[left_out],
        ),
        ("<IfcLoop id='i1'/><IfcLoop ref='i1'><StyledByItem Name='s'/></IfcLoop>", "#1=IFCLOOP();", &[left_out]),
        (
            "<IfcCircle id='i1'><Position ref='i2'><Size/></Position></IfcCircle><IfcAxis2Placement2D id='i2'/>",
            "#1=IFCCIRCLE(#2,$);#2=IFCAXIS2PLACEMENT2D($,$);",
            &[(LeftOut, LOSS, "the content \"Size\"; the element was left out")],
        ),
        ("<IfcLoop ref='gone'/>", "", &[(DanglingReference, LOSS, "the reference was left out")]),
    ]);
}

#[test]
fn of_inverses() {
    let styled = |content: &str| format!("<IfcLoop id='i1'><StyledByItem>{content}</StyledByItem></IfcLoop>");
    assert_all_told(&[
        (&styled("<IfcReal>1</IfcReal>"), "#1=IFCLOOP();", &[(LeftOut, LOSS, "not an instance; it was left out")]),
        (
            &styled("<IfcStyledItem ref='gone'/>"),
            "#1=IFCLOOP();",
            &[(DanglingReference, LOSS, "the reference was left out")],
        ),
        (&styled("<IfcVertex/>"), "#1=IFCLOOP();#2=IFCVERTEX();", &[(LeftOut, LOSS, "the link was left out")]),
        (
            &styled("<IfcStyledItem id='i2'><Item xsi:type='IfcVertex' id='i3'/></IfcStyledItem>"),
            "#1=IFCLOOP();#2=IFCSTYLEDITEM(#3,$,$);#3=IFCVERTEX();",
            &[(LeftOut, LOSS, "that link was left out")],
        ),
    ]);
}

#[test]
fn of_instructions() {
    let table = "<IfcTable id='i1' Name='a'/>";
    for (content, kind, words) in [
        ("v1 i1.Name exact='b' standard='c'", StaleInstruction, "the value has been edited since it was written"),
        ("v1 i2.Name exact='b' standard='a'", StaleInstruction, "its instance is gone"),
        ("v1 i1.Rows exact=(#2) standard=$", StaleInstruction, "an instance that it mentions is gone"),
        ("v1 header.name exact='b' standard='c'", StaleInstruction, "the value has been edited since it was written"),
        ("v9 i1.Name exact='b' standard='a'", LeftOut, "the version \"v9\" is not known"),
        ("v1 i1 exact='b' standard='a'", LeftOut, "the subject \"i1\" is not known"),
        ("v1 i1.Size exact='b' standard='a'", LeftOut, "the attribute \"Size\" is not known"),
        ("v1 header.size exact='b' standard='a'", LeftOut, "the header field \"size\" is not known"),
        ("v1 i1.Name exact='b'", LeftOut, ""),
    ] {
        let input = format!("{table}<?ifcxml {content}?>");
        let model = read(xml(&input));
        assert_told(&model, (&input, "#1=IFCTABLE('a',$,$);", &[(kind, kind == LeftOut, words)]));
        assert!(model.warnings().iter().all(|warning| warning.message().contains("was not applied")));
        assert_eq!(model.header().name, "");
    }
    assert_all_told(&[(
        &format!("{table}<?ifcxml v1 i1.Name exact='b' standard='a'?><?ifcxml v1 i1.Name exact='c' standard='b'?>"),
        "#1=IFCTABLE('b',$,$);",
        &[(StaleInstruction, NO_LOSS, "another one is about the same value")],
    )]);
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

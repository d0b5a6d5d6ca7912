//! Each rule, once kept and once broken.

use ifcxml::ReaderBuilder;
use ifcxml::validate::Severity;
use pretty_assertions::assert_eq;

use crate::support::{clean, fixture, spf_of, xml};

fn findings(text: &str) -> Vec<(Severity, String)> {
    let report = ReaderBuilder::new().validate(text.as_bytes()).unwrap();
    report.iter().map(|finding| (finding.severity(), finding.rule().to_owned())).collect()
}

/// `{kept|broken}` in the text marks what differs between the two; `G` stands for a new GlobalId.
#[track_caller]
fn assert_rule(severity: Severity, rule: &str, text: &str) {
    let with_ids: String = text
        .split("'G'")
        .enumerate()
        .map(|(n, part)| if n == 0 { part.to_owned() } else { format!("'{n:022}'{part}") })
        .collect();
    let [kept, broken] = [0, 1].map(|choice| {
        let parts = with_ids.split(['{', '}']).enumerate();
        findings(
            &parts
                .map(|(n, part)| if n % 2 == 0 { part } else { part.split('|').nth(choice).unwrap() })
                .collect::<String>(),
        )
    });
    assert!(!kept.iter().any(|(_, found)| found == rule), "{rule} is broken by what should keep it");
    assert!(broken.contains(&(severity, rule.to_owned())), "{rule}: {broken:?}");
}

#[track_caller]
fn assert_errors(schema: &str, cases: &[(&str, &str)]) {
    cases.iter().for_each(|(rule, records)| assert_rule(Severity::Error, rule, &spf_of(schema, records)));
}

fn task(number: u8) -> String {
    format!("#{number}=IFCTASK('G',$,'t',$,$,$,$,$,$,.F.,$,$,$);")
}

fn calendar(number: u8) -> String {
    format!("#{number}=IFCWORKCALENDAR('G',$,'c',$,$,$,$,$,$);")
}

#[test]
fn valid_files_have_no_findings() {
    for name in ["kiosk.ifc", "schedule-ifc2x3.ifc", "work-calendar.ifcxml"] {
        let text = fixture(name);
        assert_eq!(findings(&text), []);
        assert_eq!(findings(&crate::support::written(&clean(text), ifcxml::Format::Xml)), []);
    }
}

#[test]
fn declarations() {
    assert_errors(
        "IFC4",
        &[
            ("Mandatory", "#1=IFCMATERIAL({'m'|$},$,$);"),
            ("Type", "#1=IFCDIRECTION((1.,{0.|'0'}));"),
            ("Select", "#1=IFCLAGTIME($,$,$,{IFCDURATION|IFCLABEL}('P1D'),.WORKTIME.);"),
            ("Enumeration", "#1=IFCACTORROLE({.OWNER.|.METRE.},$,$);"),
            ("ReferenceType", "#1=IFCVERTEX();#2=IFCEDGE(#1,{#1|#2});"),
            ("Bounds", "#1=IFCDIRECTION((1.,0.,0.{|,0.}));"),
            ("Bounds", "#1=IFCCARTESIANPOINTLIST2D(((0.,0.),(1.{,1.|})));"),
            ("UniqueItems", "#1=IFCRECURRENCEPATTERN(.WEEKLY.,$,(1,{2|1}),$,$,$,$,$);"),
            ("UniqueItems", "#1=IFCRECURRENCEPATTERN(.WEEKLY.,(1,2,3,4,5,6,7,8,9,10,11,12,{13|1}),$,$,$,$,$,$);"),
            ("Width", &format!("#1=IFCMATERIAL('{}{{|ä}}',$,$);", "ä".repeat(255))),
            ("Abstract", "#1={IFCVERTEX|IFCPOINT}();"),
            ("Derived", "#1=IFCSIUNIT({*|$},.TIMEUNIT.,$,.SECOND.);"),
            (
                "InverseCardinality",
                &format!(
                    "{}{}#3=IFCRELNESTS('G',$,$,$,#1,(#2));{{|#4=IFCRELNESTS('G',$,$,$,#1,(#2));}}",
                    task(1),
                    task(2)
                ),
            ),
            (
                "InverseCardinality",
                "#1=IFCOPENINGELEMENT('G',$,$,$,$,$,$,$,$);{#2=IFCRELVOIDSELEMENT('G',$,$,$,$,#1);|}",
            ),
            ("IfcApplication.UR2", "#1=IFCAPPLICATION($,'1','App','a');#2=IFCAPPLICATION($,{'2'|'1'},'App','b');"),
            ("IfcRoot.UR1", "#1=IFCGROUP('G',$,$,$,$);#2=IFCGROUP('000000000000000000000{2|1}',$,$,$,$);"),
            ("GlobalId", "#1=IFCGROUP('{3|4}000000000000000000000',$,$,$,$);"),
            ("GlobalId", "#1=IFCGROUP('000000000000000000000{0|}',$,$,$,$);"),
            ("DanglingReference", "#1=IFCVERTEX();#2=IFCEDGE(#1,{#1|#7});"),
        ],
    );
    assert_rule(Severity::Warning, "HeaderForm", &fixture("kiosk.ifc").replace("('Drawing office')", "({''|})"));
    assert_rule(Severity::Warning, "NumberForm", &spf_of("IFC4", "#1=IFCDIRECTION((1{.|},0.));"));
}

#[test]
fn forms_and_ranges_of_defined_types() {
    let site = |angle: &str| format!("#1=IFCSITE('G',$,$,$,$,$,$,$,$,({angle}),$,$,$,$);");
    assert_errors(
        "IFC4",
        &[
            ("LexicalForm", "#1=IFCWORKTIME($,$,$,$,'2028-02-{29|30}',$);"),
            ("LexicalForm", "#1=IFCTIMEPERIOD('08:00:00','{24|25}:00:00');"),
            ("LexicalForm", "#1=IFCEVENTTIME($,$,$,'2027-01-01{T| }08:00:00',$,$,$);"),
            ("LexicalForm", "#1=IFCLAGTIME($,$,$,IFCDURATION('-P{T|}8H'),.WORKTIME.);"),
            ("IfcDayInWeekNumber.ValidRange", "#1=IFCRECURRENCEPATTERN(.WEEKLY.,$,(1,{7|8}),$,$,$,$,$);"),
            ("IfcPositiveLengthMeasure.WR1", "#1=IFCCIRCLE($,{0.1|0.});"),
            (
                "IfcNonNegativeLengthMeasure.NotNegative",
                "#1=IFCMEASUREWITHUNIT(IFCNONNEGATIVELENGTHMEASURE({0.|-0.1}),$);",
            ),
            ("IfcPositiveInteger.WR1", "#1=IFCINDEXEDPOLYCURVE($,(IFCLINEINDEX((1,{2|0}))),$);"),
            ("IfcBoxAlignment.WR1", "#1=IFCTEXTLITERALWITHEXTENT('a',$,.UP.,$,'{center|middle}');"),
            ("IfcCompoundPlaneAngleMeasure.MinutesInRange", &site("1,{59|60},0")),
            ("IfcCompoundPlaneAngleMeasure.SecondsInRange", &site("-1,0,{-59|-60}")),
            ("IfcCompoundPlaneAngleMeasure.MicrosecondsInRange", &site("1,0,0,{999999|1000000}")),
            ("IfcCompoundPlaneAngleMeasure.ConsistentSign", &site("1,0,0,{1|-1}")),
        ],
    );
    assert_errors(
        "IFC2X3",
        &[
            ("IfcCompoundPlaneAngleMeasure.WR1", &site("{359|360},0,0")),
            ("IfcCompoundPlaneAngleMeasure.WR2", &site("1,{59|60},0")),
            ("IfcCompoundPlaneAngleMeasure.WR3", &site("1,0,{59|60}")),
            ("IfcCompoundPlaneAngleMeasure.WR4", &site("1,{1|-1},0")),
        ],
    );
}

#[test]
fn where_rules_of_ifc4() {
    let (tasks, sets) =
        (task(1) + &task(2), "#8=IFCPROPERTYSET('G',$,'a',$,());#9=IFCPROPERTYSET('G',$,{'b'|'a'},$,());");
    assert_errors(
        "IFC4",
        &[
            ("IfcWorkCalendar.CorrectPredefinedType", "#1=IFCWORKCALENDAR('G',$,$,$,{'Night'|$},$,$,$,.USERDEFINED.);"),
            ("IfcWallType.CorrectPredefinedType", "#1=IFCWALLTYPE('G',$,$,$,$,$,$,$,$,{.SHEAR.|.USERDEFINED.});"),
            (
                "IfcRelAssignsToProcess.NoSelfReference",
                &format!("{tasks}#3=IFCRELASSIGNSTOPROCESS('G',$,$,$,(#1),$,{{#2|#1}},$);"),
            ),
            ("IfcPhysicalComplexQuantity.NoSelfReference", "#1=IFCPHYSICALCOMPLEXQUANTITY('a',$,({|#1}),'b',$,$);"),
            (
                "IfcRelSequence.AvoidInconsistentSequence",
                &format!("{tasks}#3=IFCRELSEQUENCE('G',$,$,$,#1,{{#2|#1}},$,$,$);"),
            ),
            ("IfcRelSequence.CorrectSequenceType", "#3=IFCRELSEQUENCE('G',$,$,$,$,$,$,.USERDEFINED.,{'Overlap'|$});"),
            ("IfcTask.HasName", "#1=IFCTASK('G',$,{'t'|$},$,$,$,$,$,$,.F.,$,$,$);"),
            ("IfcEvent.CorrectTypeAssigned", "#1=IFCEVENT('G',$,$,$,$,$,$,$,.USERDEFINED.,{'Rain'|$},$);"),
            (
                "IfcRelAssigns.WR1",
                &format!("{tasks}#3=IFCRELASSIGNSTOPROCESS('G',$,$,$,(#1),{{.PROCESS.|.PRODUCT.}},#2,$);"),
            ),
            (
                "IfcObject.UniquePropertySetNames",
                &format!(
                    "{tasks}{sets}#3=IFCRELDEFINESBYPROPERTIES('G',$,$,$,(#1),IFCPROPERTYSETDEFINITIONSET((#8,#9)));"
                ),
            ),
            ("IfcTypeObject.UniquePropertySetNames", &format!("{sets}#1=IFCTYPEOBJECT('G',$,'t',$,$,(#8,#9));")),
        ],
    );
}

#[test]
fn where_rules_of_ifc2x3() {
    let known = "#1=IFCTASK('G',$,'a',$,$,'1',$,$,.F.,$);#2=IFCTASK('G',$,'b',$,$,'2',$,$,.F.,$);#3=IFCGROUP('G',$,$,$,$);\
                 #4=IFCWORKPLAN('G',$,$,$,$,'p',$,$,$,$,$,$,$,$,$);#5=IFCPROCEDURE('G',$,'p',$,$,'3',.STARTUP.,$);\
                 #6=IFCMOVE('G',$,'m',$,$,'4',$,$,.F.,$,$,$,$);#7=IFCACTOR('G',$,$,$,$,$);";
    for (rule, records) in [
        ("IfcObject.WR1", "#10=IFCRELDEFINESBYTYPE('G',$,$,$,(#1),$);#11=IFCRELDEFINESBYTYPE('G',$,$,$,({#2|#1}),$);"),
        ("IfcTask.WR1", "#10={IFCRELNESTS|IFCRELAGGREGATES}('G',$,$,$,#3,(#2));"),
        ("IfcTask.WR2", "#10={IFCRELNESTS|IFCRELAGGREGATES}('G',$,$,$,#1,(#3));"),
        ("IfcProcedure.WR1", "#10={IFCRELNESTS|IFCRELAGGREGATES}('G',$,$,$,#3,(#5));"),
        ("IfcProcedure.WR2", "#10={IFCRELNESTS|IFCRELAGGREGATES}('G',$,$,$,#5,(#3));"),
        ("IfcMove.WR1", "#10=IFCRELASSIGNSTOPROCESS('G',$,$,$,(#7),$,{#6|#1},$);"),
        ("IfcMove.WR2", "#10=IFCRELASSIGNSTOPROCESS('G',$,$,$,({#7|#3}),$,#6,$);"),
        ("IfcRelAssignsTasks.WR1", "#10=IFCRELASSIGNSTASKS('G',$,$,$,(#1{|,#2}),$,#4,$);"),
        ("IfcRelAssignsTasks.WR2", "#10=IFCRELASSIGNSTASKS('G',$,$,$,({#1|#3}),$,#4,$);"),
        ("IfcRelAssignsTasks.WR3", "#10=IFCRELASSIGNSTASKS('G',$,$,$,(#1),$,{#4|#11},$);#11=IFCCOSTITEM('G',$,$,$,$);"),
        ("IfcRelNests.WR1", "#10=IFCRELNESTS('G',$,$,$,#1,({#2|#5}));"),
        ("IfcWorkControl.WR1", "#10=IFCWORKPLAN('G',$,$,$,$,'p',$,$,$,$,$,$,$,.USERDEFINED.,{'Ours'|$});"),
        ("IfcCalendarDate.WR21", "#10=IFCCALENDARDATE(29,2,{2000|1900});"),
        ("IfcLocalTime.WR21", "#10=IFCLOCALTIME(8,{0|$},0.,$,$);"),
    ] {
        assert_errors("IFC2X3", &[(rule, &format!("{known}{records}"))]);
    }
}

#[test]
fn what_the_specification_says_of_schedules() {
    let (tasks, calendars) = (task(1) + &task(2), calendar(3) + &calendar(4) + &calendar(5));
    let assign = |number: u8, object: &str, control: &str| {
        format!("#{number}=IFCRELASSIGNSTOCONTROL('G',$,$,$,({object}),$,{control});")
    };
    let schedule = "#6=IFCWORKSCHEDULE('G',$,$,$,$,$,$,$,$,$,$,$,$,$);";
    let project = "#7=IFCPROJECT('G',$,'p',$,$,$,$,$,$);#10=IFCRELNESTS('G',$,$,$,#1,(#2));";
    for (severity, rule, records) in [
        (Severity::Error, "OneBaseCalendar", assign(10, "#3", "#4") + &assign(11, "{#4|#3}", "#5")),
        (Severity::Error, "BaseCalendarCycle", assign(10, "#3", "#4") + &assign(11, "#4", "{#5|#3}")),
        (
            Severity::Error,
            "NestingCycle",
            "#10=IFCRELNESTS('G',$,$,$,#1,(#2));{|#11=IFCRELNESTS('G',$,$,$,#2,(#1));}".into(),
        ),
        (Severity::Warning, "CalendarName", "#10=IFCWORKCALENDAR('G',$,{'c'|$},$,$,$,$,$,$);".into()),
        (Severity::Warning, "CalendarOnSchedule", schedule.to_owned() + &assign(10, "{#1|#6}", "#3")),
        (Severity::Warning, "RootTaskDeclared", format!("{project}#11=IFCRELDECLARES('G',$,$,$,#7,({{#1|#3}}));")),
        (Severity::Warning, "Deprecated", "#10=IFCRELASSIGNSTOCONTROL('G',$,$,$,(#1),{$|.PROCESS.},#3);".into()),
    ] {
        assert_rule(severity, rule, &spf_of("IFC4", &format!("{tasks}{calendars}{records}")));
    }
}

#[test]
fn where_a_document_breaks_the_xsd() {
    let times = |attributes: &str| {
        format!("<IfcWorkCalendar><WorkingTimes {attributes}><IfcWorkTime/></WorkingTimes></IfcWorkCalendar>")
    };
    for (rule, element) in [
        ("XmlOrder", "<IfcEdge>{<EdgeStart/><EdgeEnd/>|<EdgeEnd/><EdgeStart/>}</IfcEdge>"),
        ("XmlOrder", "<header>{<name/><author/>|<author/><name/>}</header>"),
        ("XmlRepeat", "<IfcWall><HasOpenings/>{|<HasOpenings/>}</IfcWall>"),
        ("XmlCType", &times("ifc:cType='{set|list}'")),
        ("XmlItemType", &times("ifc:itemType='ifc:{IfcWorkTime|IfcTask}'")),
        ("XmlForm", &times("{ifc:|}cType='set'")),
        ("XmlForm", "<IfcTable{ Name='a'>|><Name>a</Name>}</IfcTable>"),
        ("XmlForm", "<IfcGroup id='g'/><IfcRelNests>{|<RelatingObject xsi:type='IfcGroup' ref='g'/>}</IfcRelNests>"),
        ("XmlForm", "<IfcGroup><{IsDecomposedBy|Decomposes}/></IfcGroup>"),
        (
            "XmlForm",
            "<IfcCartesianPoint id='p'/><IfcVertexPoint><VertexGeometry {xsi:type='IfcCartesianPoint'|} ref='p'/></IfcVertexPoint>",
        ),
        ("XmlEnumerationCase", "<IfcActorRole Role='{owner|OWNER}'/>"),
        ("XmlName", "<IfcTable {Name|name}='a'/>"),
        ("XmlName", "<IfcTableRow><RowCells><IfcReal{-wrapper|}>1</IfcReal{-wrapper|}></RowCells></IfcTableRow>"),
        ("XmlValue", "<IfcTableRow IsHeading='{true|True}'/>"),
        ("XmlValue", "<IfcLoop id='{a1|1a}'/>"),
        ("XmlNamespace", "<IfcLoop {|xmlns='urn:other'}/>"),
        ("NumberForm", "<IfcDerivedUnitElement Exponent='2{|.0}'/>"),
        ("UnknownEntity", "<{IfcLoop|IfcLop}/>"),
        ("UnknownAttribute", "<IfcTable {Name|Title}='a'/>"),
        ("DanglingReference", "<IfcVertex id='a'/><IfcEdge><EdgeEnd ref='{a|b}'/></IfcEdge>"),
    ] {
        assert_rule(Severity::Error, rule, &xml(element));
    }
    assert_rule(
        Severity::Error,
        "XmlLayout",
        "<iso_10303_28><uos configuration='{ifc2x3|ifc4}'><IfcLoop/></uos></iso_10303_28>",
    );
}

#[test]
fn a_finding_has_its_place() {
    let report = clean(spf_of("IFC4", "#1=IFCVERTEX();\n#2=IFCEDGE(#1,$);")).validate();
    assert_eq!(report.to_string(), "error: line 4: #2 IfcEdge.EdgeEnd: it is mandatory and has no value [Mandatory]\n");
}

#[test]
fn global_rules() {
    let context =
        |number: u8, placement: u8| format!("#{number}=IFCGEOMETRICREPRESENTATIONCONTEXT($,$,3,1.E-5,#{placement},$);");
    let placements = "#1=IFCCARTESIANPOINT((0.,0.,0.));#2=IFCCARTESIANPOINT((0.,0.,{0.|1.}));
        #3=IFCAXIS2PLACEMENT3D(#1,$,$);#4=IFCAXIS2PLACEMENT3D(#2,$,$);";
    assert_errors(
        "IFC4",
        &[
            (
                "IfcSingleProjectInstance.WR1",
                "#1=IFCPROJECT('G',$,'p',$,$,$,$,$,$);#2=IFCPROJECT{LIBRARY|}('G',$,'q',$,$,$,$,$,$);",
            ),
            ("IfcRepresentationContextSameWCS.WR1", &[placements, &context(5, 3), &context(6, 4)].concat()),
        ],
    );
}

#[test]
fn a_value_that_is_reported_causes_no_second_finding() {
    for (records, rule) in [
        ("#1=IFCDIRECTION((1.,0.));#2=IFCAXIS2PLACEMENT3D(#1,$,$);", "ReferenceType"),
        ("#1=IFCCARTESIANPOINT((1.,'a'));#2=IFCAXIS2PLACEMENT3D(#1,$,$);", "Type"),
        ("#1=IFCCIRCLEHOLLOWPROFILEDEF(.AREA.,$,$,$,1.);", "Mandatory"),
    ] {
        assert_eq!(findings(&spf_of("IFC4", records)), [(Severity::Error, rule.to_owned())], "{records}");
    }
}

#[test]
fn a_cycle_of_curves_ends() {
    let records = "#1=IFCTRIMMEDCURVE(#1,(IFCPARAMETERVALUE(0.)),(IFCPARAMETERVALUE(1.)),.T.,.PARAMETER.);
        #2=IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.T.,#3);#3=IFCCOMPOSITECURVEONSURFACE((#2),.F.);#4=IFCOFFSETCURVE2D(#1,1.,.F.);";
    assert_eq!(
        findings(&spf_of("IFC4", records)),
        [(Severity::Error, "IfcTrimmedCurve.NoTrimOfBoundedCurves".to_owned())]
    );
}

#[test]
fn a_curve_of_ifc4x2_need_not_be_an_axis() {
    assert_eq!(findings(&spf_of("IFC4X2", "#1=IFCCARTESIANPOINT((0.,0.));#2=IFCPOLYLINE((#1,#1));")), []);
}

#[test]
fn what_the_reader_forgives_in_spf_is_a_finding() {
    assert_errors(
        "IFC4",
        &[
            ("SpfEscape", r"#1=IFCMATERIAL('a\X2\{00E4|}\X0\',$,$);"),
            ("SpfEscape", r"#1=IFCMATERIAL('\X2\00{E|e}4\X0\',$,$);"),
            ("SpfEscape", "#1=IFCMATERIAL('a{ |\t}b',$,$);"),
            ("SpfCharacter", "#1=IFCMATERIAL('{a|ä}',$,$);"),
            ("SpfToken", "#1=IFCDIRECTION((3{.|}E+07,0.));"),
            ("SpfToken", "#1=IFCDIRECTION((3.{E|e}-7,0.));"),
            ("SpfToken", "#1=IFCDIRECTION(({0|}.5,0.));"),
            ("SpfToken", "#1={IFCVERTEX|IfcVertex}();"),
            ("SpfToken", "#1=IFCACTORROLE(.{OWNER|owner}.,$,$);"),
            ("SpfToken", "#{1|0}=IFCVERTEX();"),
            ("SpfToken", "#1=IFCVERTEX();{|;}"),
        ],
    );
    let kiosk = fixture("kiosk.ifc");
    assert_rule(Severity::Error, "SpfCharacter", &format!("{{|\u{FEFF}}}{kiosk}"));
    for (from, to) in [("('Drawing office')", "{('a')|'a'}"), ("'2;1')", "'2;1'{|,$})"), (",'2;1')", "{,'2;1'|})")] {
        assert_rule(Severity::Error, "HeaderFields", &kiosk.replace(from, to));
    }
    let report = ReaderBuilder::new().validate(kiosk.replace("'2;1'", "$").as_bytes()).unwrap();
    assert!(report.to_string().contains("as its implementation_level"), "{report}");
}

#[test]
fn what_the_reader_forgives_in_xml_is_a_finding() {
    for element in [
        "<!-- a -{|-} b -->",
        "<IfcTable id='a'{ |}Name='b'/>",
        "<IfcTable Name='&#xFFF{D|E};'/>",
        "<IfcTable Name='{\u{FFFD}|\u{FFFF}}'/>",
        "<IfcTable><Name>]]{&gt;|>}</Name></IfcTable>",
        "<?{note|xml} version='1.0'?>",
    ] {
        assert_rule(Severity::Error, "XmlWellFormed", &xml(element));
    }
    assert_rule(Severity::Error, "Repaired", &xml("<IfcLoop xmlns:a='urn:a'/><{|a:}IfcLoop/>"));
}

//! The cost of validation.

use std::collections::BTreeSet;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use ifcxml::validate::{Report, Severity};
use ifcxml::{ErrorKind, Limits, Model, ReaderBuilder};
use pretty_assertions::assert_eq;

use crate::support::{read, spf};

const GEOMETRY: &str = "#1=IFCCARTESIANPOINT((0.,0.,0.));#2=IFCAXIS2PLACEMENT3D(#1,$,$);#3=IFCPLANE(#2);
    #4=IFCCARTESIANPOINT((1.,0.,0.));#5=IFCPOLYLINE((#1,#4));";

fn list(items: impl IntoIterator<Item = String>) -> String {
    format!("({})", items.into_iter().collect::<Vec<_>>().join(","))
}

fn references(numbers: impl IntoIterator<Item = u64>) -> String {
    list(numbers.into_iter().map(|number| format!("#{number}")))
}

fn repeated(item: &str, count: usize) -> String {
    vec![item; count].join(",")
}

/// The numbers of the instances that break a rule.
fn breaking(report: &Report, rule: &str) -> Vec<u64> {
    let findings = report.iter().filter(|finding| finding.rule() == rule);
    findings.map(|finding| finding.instance().unwrap().to_string()[1..].parse().unwrap()).collect()
}

fn validated(records: &str) -> Report {
    read(spf(records)).try_validate().unwrap()
}

/// Each lacks its name.
fn materials(count: u64) -> String {
    spf(&(1..=count).map(|number| format!("#{number}=IFCMATERIAL($,$,$);\n")).collect::<String>())
}

#[test]
fn each_face_that_shares_a_loop_gets_its_finding() {
    let edges = repeated("#8", 3000);
    let report = validated(&format!(
        "{GEOMETRY}#6=IFCVERTEXPOINT(#1);#7=IFCEDGECURVE(#6,#6,#5,.T.);#8=IFCORIENTEDEDGE(*,*,#7,.T.);
        #9=IFCEDGE(#6,#6);#10=IFCORIENTEDEDGE(*,*,#9,.T.);
        #11=IFCEDGELOOP(({edges}));#12=IFCFACEBOUND(#11,.T.);#13=IFCEDGELOOP(({edges},#10));#14=IFCFACEBOUND(#13,.T.);
        #20=IFCADVANCEDFACE(({bounds}),#3,.T.);#21=IFCADVANCEDFACE(({bounds},#14),#3,.T.);
        #22=IFCADVANCEDFACE((#14),#3,.T.);",
        bounds = repeated("#12", 3000),
    ));
    assert_eq!(breaking(&report, "IfcAdvancedFace.RequiresEdgeCurve"), [21, 22]);
    assert_eq!(breaking(&report, "IfcAdvancedFace.ApplicableEdgeCurves"), [0; 0]);
}

#[test]
fn nested_curves_on_a_surface_are_followed_once() {
    let report = validated(&format!(
        "{GEOMETRY}#6=IFCPCURVE(#3,#5);#7=IFCSURFACECURVE(#5,({}),.CURVE3D.);
        #8=IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.T.,#7);#9=IFCCOMPOSITECURVEONSURFACE(({}),.F.);
        #10=IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.T.,#9);#11=IFCCOMPOSITECURVEONSURFACE(({outer}),.F.);
        #12=IFCPLANE(#2);#13=IFCPCURVE(#12,#5);#14=IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.T.,#13);
        #15=IFCCOMPOSITECURVEONSURFACE(({outer},#14),.F.);",
        repeated("#6", 1000),
        repeated("#8", 1000),
        outer = repeated("#10", 1000),
    ));
    assert_eq!(breaking(&report, "IfcCompositeCurveOnSurface.SameSurface"), [15]);
}

#[test]
fn wide_surfaces_are_compared_by_their_values() {
    let mut records = format!("{GEOMETRY}#6=IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.T.,#5);");
    for (curve, segments) in [(10, 1000), (20, 1000), (30, 999)] {
        let (surface, pcurve) = (curve + 1, curve + 2);
        records += &format!("#{curve}=IFCCOMPOSITECURVE(({}),.F.);", repeated("#6", segments));
        records += &format!("#{surface}=IFCCURVEBOUNDEDPLANE(#3,#5,{});", references([curve; 1000]));
        records += &format!("#{pcurve}=IFCPCURVE(#{surface},#5);");
    }
    records += "#40=IFCSEAMCURVE(#5,(#12,#22),.CURVE3D.);#41=IFCSEAMCURVE(#5,(#12,#32),.CURVE3D.);";
    assert_eq!(breaking(&validated(&records), "IfcSeamCurve.SameSurface"), [41]);
}

#[test]
fn a_large_enumeration_has_its_values_whatever_their_types() {
    let report = validated(&format!(
        "#1=IFCPROPERTYENUMERATION('e',{},$);#2=IFCPROPERTYENUMERATEDVALUE('p',$,({}),#1);
        #3=IFCPROPERTYENUMERATEDVALUE('p',$,(IFCLABEL('0'),IFCLABEL('3000')),#1);",
        list((0..3000).map(|number| format!("IFCLABEL('{number}')"))),
        repeated("IFCTEXT('2999')", 3000),
    ));
    assert_eq!(breaking(&report, "IfcPropertyEnumeratedValue.WR21"), [3]);
}

#[test]
fn long_names_are_told_apart_by_their_ends() {
    let long = "n".repeat(2000);
    let report = validated(&format!(
        "#1=IFCPROPERTYSINGLEVALUE('{long}a',$,$,$);#2=IFCPROPERTYSINGLEVALUE('{long}b',$,$,$);
        #3=IFCPROPERTYSINGLEVALUE('{long}a',$,$,$);
        #4=IFCPROPERTYSET($,$,'s',$,(#1,#2));#5=IFCPROPERTYSET($,$,'s',$,(#1,#2,#3));"
    ));
    assert_eq!(breaking(&report, "IfcPropertySet.UniquePropertyNames"), [5]);
}

#[test]
fn names_of_property_sets_clash_in_just_the_right_choices_of_relationships() {
    let name_of = |set: u64| set % 200;
    let sets_of_relationships: [Vec<u64>; 7] = [
        (1000..1100).collect(),
        (1050..1130).collect(),
        (1320..1350).collect(),
        (1160..1180).chain([1200]).collect(),
        (1180..1199).chain([1398]).collect(),
        vec![1365],
        vec![1000, 1140],
    ];
    let objects = 128..256;
    let is_in = |object: u64, relationship: usize| object >> relationship & 1 == 1;
    let mut records = String::new();
    records.extend((1000..1400).map(|set| format!("#{set}=IFCPROPERTYSET($,$,'{}',$,$);", name_of(set))));
    records.extend(objects.clone().map(|object| format!("#{object}=IFCGROUP($,$,$,$,$);")));
    for (at, sets) in sets_of_relationships.iter().enumerate() {
        let related = references(objects.clone().filter(|object| is_in(*object, at)));
        let definition = format!("IFCPROPERTYSETDEFINITIONSET({})", references(sets.iter().copied()));
        records += &format!("#{}=IFCRELDEFINESBYPROPERTIES($,$,$,$,{related},{definition});", at + 1);
    }

    let has_clash = |object: &u64| {
        let own = sets_of_relationships.iter().enumerate().filter(|(at, _)| is_in(*object, *at));
        let sets: BTreeSet<u64> = own.flat_map(|(_, sets)| sets).copied().collect();
        sets.iter().map(|set| name_of(*set)).collect::<BTreeSet<_>>().len() < sets.len()
    };
    let expected: Vec<u64> = objects.filter(has_clash).collect();
    assert!((10..118).contains(&expected.len()));
    assert_eq!(breaking(&validated(&records), "IfcObject.UniquePropertySetNames"), expected);
}

#[test]
fn the_findings_do_not_depend_on_the_threads() {
    let text = materials(9000).replace("0=IFCMATERIAL($", "0=IFCMATERIAL(IFCLABLE('a')");
    let [alone, shared] =
        [1, 3].map(|threads| ReaderBuilder::new().threads(threads).validate(text.as_bytes()).unwrap());
    assert!(alone.count(Severity::Error) >= 9000);
    assert!(alone == shared);
}

#[test]
fn findings_draw_on_the_memory() {
    let text = spf(&format!("#1=IFCINDEXEDPOLYGONALFACE(({}));", repeated("0", 20_000)));
    let limits = Limits::within_memory(2 << 20);
    let mut model = read(&text);
    model.set_limits(limits);
    let of_reader = ReaderBuilder::new().limits(limits).validate(text.as_bytes());
    for error in [model.try_validate().unwrap_err(), of_reader.unwrap_err()] {
        assert_eq!((error.kind(), error.limit()), (ErrorKind::Limit, Some("memory_bytes")));
    }

    let report = model.validate();
    let [finding] = report.iter().as_slice() else { panic!("{report}") };
    assert_eq!((finding.severity(), finding.rule()), (Severity::Error, "Limit"));
    assert!(finding.message().contains("memory_bytes"), "{finding}");
}

#[test]
#[should_panic(expected = "validation stopped")]
fn a_cancelled_assertion_fails() {
    let mut model = Model::open("fixtures/kiosk.ifc").unwrap();
    model.cancel_when(|| true);
    ifcxml::assert_valid(&model);
}

#[test]
fn validation_can_be_cancelled_whenever_it_asks() {
    let mut model = read(spf(&(1..=4200).map(|number| format!("#{number}=IFCVERTEX();")).collect::<String>()));
    for allowed in 0.. {
        let asked = Arc::new(AtomicUsize::new(0));
        let counter = Arc::clone(&asked);
        model.cancel_when(move || counter.fetch_add(1, Ordering::Relaxed) >= allowed);
        match model.try_validate() {
            Err(error) => assert_eq!(error.kind(), ErrorKind::Cancelled),
            Ok(report) => {
                assert!(report.is_valid() && allowed > 3);
                assert_eq!(asked.load(Ordering::Relaxed), allowed);
                break;
            }
        }
    }
}

#[test]
fn a_property_set_that_is_given_again_and_again_counts_in_its_first_and_last_places() {
    let model = read(spf(&format!(
        "#1=IFCPROPERTYSINGLEVALUE('a',$,IFCINTEGER(1),$);#2=IFCPROPERTYSINGLEVALUE('b',$,IFCINTEGER(2),$);
        #3=IFCPROPERTYSINGLEVALUE('a',$,IFCINTEGER(3),$);
        #4=IFCPROPERTYSET($,$,'s',$,({}));#5=IFCPROPERTYSET($,$,'s',$,(#2,#3));#6=IFCGROUP($,$,$,$,$);
        #7=IFCRELDEFINESBYPROPERTIES($,$,$,$,(#6),IFCPROPERTYSETDEFINITIONSET(({},#4)));",
        repeated("#1", 3000),
        repeated("#4,#5", 3000),
    )));
    let group = model.by_type("IfcGroup").next().unwrap();
    assert_eq!(serde_json::to_string(&group.property_sets()).unwrap(), r#"{"s":{"a":1,"b":2}}"#);
    assert_eq!(group.property("s", "a").unwrap().as_i64(), Some(1));
}

#[test]
fn the_symbol_of_a_unit_is_short_however_many_elements_it_has() {
    let model = read(spf(&format!(
        "#1=IFCCONTEXTDEPENDENTUNIT($,.USERDEFINED.,'{}');#2=IFCDERIVEDUNITELEMENT(#1,1);
        #3=IFCDERIVEDUNIT(({}),.USERDEFINED.,$);#4=IFCPROPERTYSINGLEVALUE('p',$,IFCREAL(1.),#3);
        #5=IFCPROPERTYSET($,$,'s',$,(#4));#6=IFCWALLTYPE($,$,$,$,$,(#5),$,$,$,$);",
        "n".repeat(3000),
        repeated("#2", 3000),
    )));
    let sets = model.by_type("IfcWallType").next().unwrap().property_sets();
    let symbol = sets.get("s").unwrap().get("p").unwrap().unit().unwrap().to_string();
    assert!(symbol.len() < 20_000 && symbol.ends_with("·..."));
}

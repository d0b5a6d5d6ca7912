//! What is valid stays valid in a migration, or a warning says that it does not.

use std::collections::{BTreeMap, BTreeSet};

use ifcxml::validate::Severity;
use ifcxml::{Format, InstanceId, Model, ReaderBuilder, Release, WarningKind};
use pretty_assertions::assert_eq;

use crate::support::every_entity::{self, Fill};
use crate::support::migration::{assert_has, keeping_all_warnings};
use crate::support::tables::{EDITIONS, Edition};
use crate::support::{clean, corpus_paths, read, records, spf_of, written};

const TARGETS: [Release; 2] = [Release::Ifc4, Release::Ifc4x3];
/// These have always had the same rules, so what an untouched record of an old edition breaks is its own fault.
const UNCHECKED_IN_EDITIONS: [&str; 8] = [
    "IfcCartesianPoint",
    "IfcCartesianPointList3D",
    "IfcPolyline",
    "IfcPolyLoop",
    "IfcFaceBound",
    "IfcFaceOuterBound",
    "IfcFace",
    "IfcIndexedPolygonalFace",
];

/// The attributes and rules that each instance is faulted for.
type Faults = BTreeMap<InstanceId, BTreeSet<(String, String)>>;

fn errors(model: &Model) -> Faults {
    let mut faults = Faults::new();
    for finding in model.try_validate().unwrap().iter().filter(|finding| finding.severity() == Severity::Error) {
        let fault = (finding.attribute().unwrap_or_default().to_owned(), finding.rule().to_owned());
        faults.entry(finding.instance().unwrap()).or_default().insert(fault);
    }
    faults
}

/// What the warnings call not valid.
fn said(model: &Model) -> Faults {
    let mut faults = Faults::new();
    for warning in model.warnings().iter().filter(|warning| warning.message().ends_with("is not valid")) {
        assert_eq!(warning.kind(), WarningKind::StandIn);
        let named = warning.message().strip_prefix("it breaks the rule ").and_then(|rest| rest.split(' ').next());
        let fault = (warning.attribute().unwrap_or_default().to_owned(), named.unwrap_or(GAP).to_owned());
        faults.entry(warning.instance().unwrap()).or_default().insert(fault);
    }
    faults
}

/// Stands for the rule in a warning that a mandatory value is missing.
const GAP: &str = "";

/// The words and numbers of each SPF record of those entities, however they are spaced and spelt.
fn unchecked_records(spf: &str) -> BTreeSet<Vec<String>> {
    let spelt = |word: &str| word.parse::<f64>().map_or_else(|_| word.to_uppercase(), |number| number.to_string());
    let words = |record: &str| -> Vec<String> {
        record.split(['=', '(', ',', ')']).map(str::trim).filter(|word| !word.is_empty()).map(spelt).collect()
    };
    let is_unchecked = |entity: &String| UNCHECKED_IN_EDITIONS.iter().any(|name| name.eq_ignore_ascii_case(entity));
    spf.split(';').map(words).filter(|words| words.get(1).is_some_and(is_unchecked)).collect()
}

/// As [`disagreements`], for the text of an old edition.
fn disagreements_in_edition(text: &str, new: &Model) -> Vec<String> {
    let (before, after) = (unchecked_records(text), unchecked_records(&records(new)));
    let untouched = before.intersection(&after).map(|words| InstanceId(words[0][1..].parse().unwrap()));
    disagreements(None, &untouched.collect(), new)
}

/// Where the warnings and validation disagree. `before` has the errors of the source, unless that is of an old edition.
fn disagreements(before: Option<&Faults>, excused: &BTreeSet<InstanceId>, new: &Model) -> Vec<String> {
    let (found, said, none) = (errors(new), said(new), BTreeSet::new());
    let mut wrong = Vec::new();
    for (id, faults) in found.iter().filter(|(id, _)| !excused.contains(id)) {
        let instance = new.get(*id).unwrap();
        let (old, said) = (before.and_then(|before| before.get(id)).unwrap_or(&none), said.get(id).unwrap_or(&none));
        let is_said = |fault: &&(String, String)| said.contains(fault) || said.contains(&(fault.0.clone(), GAP.into()));
        let mut unsaid: Vec<_> = faults.iter().filter(|fault| !is_said(fault) && !old.contains(fault)).collect();
        // A cycle of tasks is a fault in any edition, and no rule of a schema.
        unsaid.retain(|(_, rule)| before.is_some() || !rule.ends_with("Cycle"));
        // Rules and attributes are renamed, so an old fault that is gone accounts for any one other.
        if unsaid.len() > old.difference(faults).count() {
            wrong.push(format!("{instance}: not said: {unsaid:?}; before: {old:?}"));
        }
    }
    for (id, faults) in &said {
        let (old, found) = (before.and_then(|before| before.get(id)).unwrap_or(&none), found.get(id).unwrap_or(&none));
        for fault in faults.iter().filter(|(_, rule)| rule != GAP) {
            if !found.contains(fault) || old.contains(fault) {
                wrong.push(format!("{id}: {fault:?} is false or not new; found: {found:?}"));
            }
        }
    }
    wrong
}

/// The number of instances that were said not to be valid.
#[track_caller]
fn assert_all_is_said(name: &str, old: &Model) -> usize {
    let before = errors(old);
    let results = TARGETS.into_iter().filter(|&to| to != old.release()).map(|to| {
        let new = old.migrate(to).unwrap();
        assert_eq!(disagreements(Some(&before), &BTreeSet::new(), &new).join("\n"), "", "{name} to {to}");
        said(&new).len()
    });
    results.sum()
}

fn assert_all_is_said_of_releases(fill: Fill) {
    for &from in Release::ALL {
        let text = written(&every_entity::model(from, fill, 8), Format::Spf);
        let old = keeping_all_warnings().read(text.as_bytes()).unwrap();
        let count = assert_all_is_said(from.name(), &old);
        assert!(count > 0 || from != Release::Ifc2x3);
    }
}

#[test]
fn every_new_finding_is_said_with_all_values_set() {
    assert_all_is_said_of_releases(Fill::All);
}

#[test]
fn every_new_finding_is_said_with_optional_values_unset() {
    assert_all_is_said_of_releases(Fill::Mandatory);
}

/// Each warning that a file is of an old edition has these words.
const EDITION_FOUND: &str = "was read";

fn assert_all_is_said_of_editions(editions: &[Edition], fill: Fill, target: Option<Release>) {
    for &edition in editions {
        let Edition { name, release: own, .. } = edition;
        let (text, to) = (every_entity::of_edition(edition, fill, 4), target.unwrap_or(own));
        let new = keeping_all_warnings().migrate_to(to).read(text.as_bytes()).unwrap();
        // Only optional values tell IFC4 ADD1 from the release.
        let is_told = new.warnings().iter().any(|warning| warning.message().contains(EDITION_FOUND));
        if !is_told {
            assert_eq!((name, fill), ("ifc4_add1", Fill::Mandatory));
            continue;
        }
        assert_eq!(disagreements_in_edition(&text, &new).join("\n"), "", "{name} to {to}");
    }
}

#[test]
fn every_finding_in_an_old_edition_is_said_with_all_values_set() {
    assert_all_is_said_of_editions(&EDITIONS, Fill::All, None);
}

#[test]
fn every_finding_in_an_old_edition_is_said_with_optional_values_unset() {
    assert_all_is_said_of_editions(&EDITIONS, Fill::Mandatory, None);
}

#[test]
fn of_an_old_edition_only_what_the_last_release_forbids_is_said() {
    assert_all_is_said_of_editions(&["ifc2x2", "ifc4x3_rc2"].map(Edition::named), Fill::All, Some(Release::Ifc4));
}

#[test]
#[ignore = "needs IFCXML_CORPUS"]
fn every_new_finding_in_a_real_file_of_up_to_a_mebibyte_is_said() {
    // The few larger files would take most of the time.
    const MOST_BYTES: u64 = 1 << 20;
    // One of them is cut short.
    let reader = keeping_all_warnings().salvage(true);
    let paths = corpus_paths(&["xml", "spf", "schedules", "older"]);
    for path in paths.iter().filter(|path| path.metadata().unwrap().len() <= MOST_BYTES) {
        let (name, old) = (path.display().to_string(), reader.open(path).unwrap());
        if !old.warnings().iter().any(|warning| warning.kind() == WarningKind::Migrated) {
            assert_all_is_said(&name, &old);
            continue;
        }
        let text = String::from_utf8_lossy(&std::fs::read(path).unwrap()).into_owned();
        for to in TARGETS.into_iter().filter(|&to| to != old.release()).chain([old.release()]) {
            let new = reader.clone().migrate_to(to).open(path).unwrap();
            assert_eq!(disagreements_in_edition(&text, &new).join("\n"), "", "{name} to {to}");
        }
    }
}

/// A valid source gives a valid result with these records, and a warning of this kind about #9.
#[track_caller]
fn assert_mended(from: &str, to: Release, old: &str, kind: WarningKind, expected: &[&str]) -> Model {
    let old = read(spf_of(from, old));
    assert_eq!(old.validate().to_string(), "");
    let new = old.migrate(to).unwrap();
    assert_eq!(new.validate().to_string(), "");
    assert_has(&new, expected);
    let about = |warning: &ifcxml::Warning| warning.kind() == kind && warning.instance() == Some(InstanceId(9));
    assert!(new.warnings().iter().any(about), "{:?}", new.warnings());
    new
}

fn descriptions(model: &Model, kind: WarningKind) -> Vec<String> {
    model.warnings().iter().filter(|warning| warning.kind() == kind).map(|warning| warning.description()).collect()
}

#[test]
fn a_representation_gets_the_identifier_that_its_context_or_type_tells() {
    let cases = [
        ("#3,$,'BoundingBox',(#5)", "#3,'Box',"),
        ("#3,$,'CSG',(#7)", "#3,'Body',"),
        ("#4,$,'CSG',(#7)", "#4,'Clearance',"),
        ("#3,$,'GeometricSet',(#8)", "#3,'',"),
    ];
    for (values, expected) in cases {
        let old = format!(
            "#1=IFCCARTESIANPOINT((0.,0.,0.));#2=IFCAXIS2PLACEMENT3D(#1,$,$);
            #3=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,$,#2,$);
            #4=IFCGEOMETRICREPRESENTATIONSUBCONTEXT('Clearance','Model',*,*,*,*,#3,$,.MODEL_VIEW.,$);
            #5=IFCBOUNDINGBOX(#1,1.,2.,3.);#6=IFCBLOCK(#2,1.,2.,3.);#7=IFCBOOLEANRESULT(.UNION.,#6,#6);
            #8=IFCGEOMETRICSET((#1));#9=IFCSHAPEREPRESENTATION({values});#10=IFCREPRESENTATIONMAP(#2,#9);"
        );
        assert_mended("IFC2X3", Release::Ifc4, &old, WarningKind::StandIn, &[expected]);
    }
}

#[test]
fn a_usage_that_nothing_has_is_left_out() {
    let old = "#1=IFCMATERIALLAYER($,0.1,$);#2=IFCMATERIALLAYERSET((#1),'Thin');
        #9=IFCMATERIALLAYERSETUSAGE(#2,.AXIS3.,.NEGATIVE.,0.5);";
    let new = assert_mended("IFC2X3", Release::Ifc4, old, WarningKind::LeftOut, &["((#1),'Thin',$);"]);
    assert!(new.get(9).is_none());
}

#[test]
fn a_capacitance_gets_the_dimensions_of_a_farad() {
    let old = "#1=IFCDIMENSIONALEXPONENTS(-2,1,4,1,0,0,0);#2=IFCCONTEXTDEPENDENTUNIT(#1,.USERDEFINED.,'odd');
        #9=IFCCONTEXTDEPENDENTUNIT(#1,.ELECTRICCAPACITANCEUNIT.,'jar');";
    let expected = ["(#1,.USERDEFINED.", "(#10,.ELECTRICCAP", "#10=IFCDIMENSIONALEXPONENTS(-2,-1,4,2,0,0,0);"];
    assert_mended("IFC2X3", Release::Ifc4, old, WarningKind::Migrated, &expected);
}

#[test]
fn a_repeated_face_or_corner_becomes_a_copy() {
    let faces = "#1=IFCCARTESIANPOINTLIST3D(((0.,0.,0.),(2.,0.,0.),(0.,2.,0.)));#2=IFCINDEXEDPOLYGONALFACE((3,2,1));
        #3=IFCINDEXEDPOLYGONALFACE((1,2,3));#9=IFCPOLYGONALFACESET(#1,$,(#2,#2,#3),$);";
    let expected = ["(#2,#10,#3)", "#10=IFCINDEXEDPOLYGONALFACE((3,2,1));"];
    assert_mended("IFC4", Release::Ifc4x3, faces, WarningKind::Migrated, &expected);
    assert!(records(&read(spf_of("IFC4X3_RC3", faces))).contains(expected[0]));

    let corners = "#1=IFCCARTESIANPOINT((0.,0.));#2=IFCCARTESIANPOINT((1.,0.));#3=IFCCARTESIANPOINT((0.,1.));
        #9=IFCPOLYLOOP((#1,#2,#3,#1));";
    assert_mended("IFC4X2", Release::Ifc4, corners, WarningKind::Migrated, &["(#1,#2,#3,#10)"]);
}

#[test]
fn values_that_must_be_of_one_type_change_it_together() {
    let counts = "#1=IFCPROPERTYENUMERATION('Seats',(IFCCOUNTMEASURE(1.5),IFCCOUNTMEASURE(3.)),$);
        #2=IFCPROPERTYENUMERATEDVALUE('Seats',$,(IFCCOUNTMEASURE(3.)),#1);
        #3=IFCPROPERTYTABLEVALUE('Rate',$,(IFCCOUNTMEASURE(1.),IFCCOUNTMEASURE(2.)),(IFCCOUNTMEASURE(4.),IFCCOUNTMEASURE(0.5)),$,$,$,$);
        #9=IFCPROPERTYBOUNDEDVALUE('Staff',$,IFCCOUNTMEASURE(7.),IFCCOUNTMEASURE(0.5),$,$);";
    let expected = [
        "(IFCREAL(3.)),#1)",
        "(IFCCOUNTMEASURE(1),IFCCOUNTMEASURE(2)),(IFCREAL(4.),IFCREAL(0.5))",
        "IFCREAL(7.),IFCREAL(0.5)",
    ];
    assert_mended("IFC4", Release::Ifc4x3, counts, WarningKind::Migrated, &expected);

    let labels = format!("#9=IFCPROPERTYLISTVALUE('Notes',$,(IFCLABEL('short'),IFCLABEL('{}')),$);", "x".repeat(300));
    assert_mended("IFC2X3", Release::Ifc4, &labels, WarningKind::Migrated, &["(IFCTEXT('short'),IFCTEXT('xx"]);
}

#[test]
fn what_cannot_be_mended_is_said_once_and_of_the_last_release() {
    let old = clean(spf_of(
        "IFC2X3",
        "#1=IFCCALENDARDATE(9,8,2011);#2=IFCTIMESERIESVALUE((IFCINTEGER(4)));
        #3=IFCREGULARTIMESERIES('Visits',$,#1,#1,.DISCRETE.,.PREDICTED.,$,$,60.,(#2));",
    ));
    for to in TARGETS {
        let place = "#3 IfcRegularTimeSeries.HasExternalReference";
        let expected = format!("{place}: it breaks the rule InverseCardinality of {to}, so the model is not valid");
        assert_eq!(descriptions(&old.migrate(to).unwrap(), WarningKind::StandIn), [expected]);
    }
}

#[test]
fn a_fault_of_the_source_is_not_blamed_on_the_migration_although_its_rule_is_renamed() {
    let old = clean(spf_of(
        "IFC2X3",
        "#1=IFCCARTESIANPOINT((0.,0.));#2=IFCAXIS2PLACEMENT3D(#1,$,$);#3=IFCDIRECTION((0.,0.));",
    ));
    let new = old.migrate(Release::Ifc4x3).unwrap();
    assert_eq!(errors(&new).into_keys().collect::<Vec<_>>(), [InstanceId(2), InstanceId(3)]);
    assert_eq!(said(&new).into_keys().collect::<Vec<_>>(), [InstanceId(3)]);
}

#[test]
fn the_losses_of_reading_an_old_edition_are_no_errors_of_the_file() {
    let draft = "#1=IFCCARTESIANPOINT((5.,5.));#2=IFCLINESEGMENT2D(#1,0.,20.);
        #3=IFCALIGNMENT2DHORIZONTALSEGMENT($,$,$,#2);#4=IFCALIGNMENT2DHORIZONTAL($,(#3));";
    let validate = |records: &str| ReaderBuilder::new().validate(spf_of("IFC4X3_RC1", records).as_bytes()).unwrap();
    let report = validate(draft);
    assert!(report.is_valid() && report.iter().any(|finding| finding.rule() == "LeftOut"), "{report}");

    // What the reader leaves out is still an error, and a broken rule is reported once.
    let report = validate(&format!("{draft}#5=IFCDIRECTION((0.,0.));#6=IFCSIUNIT(#1,.TIMEUNIT.,$,.SECOND.);"));
    let about = |id| report.iter().filter(move |finding| finding.instance() == Some(InstanceId(id)));
    assert_eq!(about(5).map(|finding| finding.severity()).collect::<Vec<_>>(), [Severity::Error]);
    assert!(about(6).any(|finding| finding.severity() == Severity::Error), "{report}");
}

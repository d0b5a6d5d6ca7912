//! Each text and number of a source is in the target, is converted by a listed change, or is reported as left out.

mod facts;
mod sources;

use std::collections::{HashMap, HashSet};

use ifcxml::{Instance, InstanceId, Model, Release, Value, WarningKind};
use pretty_assertions::assert_eq;

use self::facts::{Atom, Names, Record, records_of_spf};
use crate::support::corpus_paths;
use crate::support::migration::{assert_has, keeping_all_warnings as reader, spf_with_ids};
use crate::support::tables::EDITIONS;

/// Endings of `Entity.Attribute`, why such a value is not in the target as it was, and how to find it there.
type Change = (&'static [&'static str], &'static str, fn(&Case<'_>) -> bool);

#[rustfmt::skip]
const CHANGES: &[Change] = &[
    (&[".GlobalId"], "it names a relationship or a task's times, which are no longer an instance that can have one", |case| case.is_of("IfcRel") || case.is_of("IfcScheduleTimeControl")),
    (&[".YearComponent", ".MonthComponent", ".DayComponent"], "a date is text", |case| case.has_within(&case.date())),
    (&[".HourComponent", ".MinuteComponent", ".SecondComponent"], "a time is text", |case| case.has_within(&case.time())),
    (&[".HourOffset", ".MinuteOffset", ".DaylightSavingOffset"], "their sum ends a time", |case| case.number() == 0.0 || case.has_zone()),
    (&["Duration", "Float", ".RemainingTime", ".TimeLag"], "a time measure is a duration", |case| case.has_duration()),
    (&[".NotationValue", ".MimeContentType", ".MimeSubtype"], "the parts are joined", |case| case.atom.text().is_some_and(|part| case.has_within(part))),
    (&[".FileExtension"], "the subtype says the same", |case| case.atom.text().is_some_and(|extension| case.has_within(&format!("/{}", extension.trim_start_matches('.').to_lowercase())))),
    (&[".RepresentationType"], "it follows the items", |case| case.now().is_some_and(|new| new.text("RepresentationType").is_some()) && case.is_announced()),
    (&["Texture.Mode"], "the kind of map has another name", |case| case.now().is_some_and(|new| matches!((case.atom.text(), new.text("Mode")), (Some("TEXTURE"), Some("DIFFUSE")) | (Some("SELFILLUMINATION"), Some("EMISSIVE"))))),
    (&["Priority", "Priorities"], "0 to 1 became 0 to 100", |case| case.has_number((case.number() * 100.0).round())),
    (&[".ScaleY", ".ScaleZ"], "it is a factor on the scale", |case| case.has_number(case.number() / case.record.number("Scale").unwrap_or(1.0))),
    (&["Scaled.Scale", "Scaled.FactorX"], "their product is the scale", |case| case.has_number(case.record.number("Scale").unwrap_or(1.0) * case.record.number("FactorX").unwrap_or(1.0))),
];

/// A value that is not in the target as it was.
struct Case<'a> {
    record: &'a Record<'a>,
    atom: &'a Atom<'a>,
    /// The values of the target's new and changed instances.
    gained: &'a HashSet<Atom<'a>>,
    target: &'a Model,
}

impl Case<'_> {
    fn is_of(&self, start: &str) -> bool {
        self.record.entity.to_uppercase().starts_with(&start.to_uppercase())
    }

    /// The instance in the target.
    fn now(&self) -> Option<Instance<'_>> {
        self.target.get(self.record.id)
    }

    /// Whether any warning is about the instance.
    fn is_announced(&self) -> bool {
        self.target.warnings().iter().any(|warning| warning.instance() == Some(InstanceId(self.record.id)))
    }

    fn number(&self) -> f64 {
        self.atom.number().unwrap_or(f64::NAN)
    }

    fn has_number(&self, number: f64) -> bool {
        self.gained.contains(&Atom::of_number(number))
    }

    fn texts(&self) -> impl Iterator<Item = &str> {
        self.gained.iter().filter_map(Atom::text)
    }

    fn has_within(&self, part: &str) -> bool {
        self.texts().any(|text| text.contains(part))
    }

    fn components<const N: usize>(&self, names: [&str; N]) -> [f64; N] {
        names.map(|name| self.record.number(name).unwrap_or(0.0))
    }

    fn date(&self) -> String {
        let [year, month, day] = self.components(["YearComponent", "MonthComponent", "DayComponent"]);
        format!("{year:04}-{month:02}-{day:02}")
    }

    fn time(&self) -> String {
        let [hour, minute, second] = self.components(["HourComponent", "MinuteComponent", "SecondComponent"]);
        format!("{hour:02}:{minute:02}:{}{second}", if second < 10.0 { "0" } else { "" })
    }

    /// The sum has parts from two instances, so only this one's share is looked for.
    fn has_zone(&self) -> bool {
        let [minutes] = self.components(["MinuteOffset"]);
        let own = if self.is_of("IfcLocalTime") { self.time() } else { String::new() };
        let mut zones = self.texts().filter(|text| text.contains(&own)).filter_map(|text| text.rsplit_once(['+', '-']));
        zones.any(|(_, zone)| zone.len() == 5 && (!own.is_empty() || zone.ends_with(&format!(":{minutes:02}"))))
    }

    /// In seconds, minutes, hours or days.
    fn has_duration(&self) -> bool {
        let is_equal = |seconds: f64| {
            [1.0, 60.0, 3600.0, 86400.0].iter().any(|unit| (seconds - self.number() * unit).abs() < 1e-3)
        };
        self.texts().filter_map(seconds_in).any(is_equal)
    }
}

fn seconds_in(duration: &str) -> Option<f64> {
    let parts = duration.trim_start_matches('-').strip_prefix('P')?.replace('T', "");
    let seconds = |part: &str| {
        let units = [('D', 86400.0), ('H', 3600.0), ('M', 60.0), ('S', 1.0)];
        units.into_iter().find_map(|(letter, unit)| Some(part.strip_suffix(letter)?.parse::<f64>().ok()? * unit))
    };
    let total: f64 = parts.split_inclusive(char::is_alphabetic).map(seconds).sum::<Option<_>>()?;
    Some(if duration.starts_with('-') { -total } else { total })
}

/// The values of the source that are neither kept, converted nor reported.
///
/// A value that has left its instance counts only if a new or changed instance has it. A warning about one attribute
/// covers no other, and the first `earlier` warnings are the source's own.
///
/// Any new or changed instance will do, related or not. So the check is sharp where each value is unique, as in the
/// every-entity files. In a real file it misses a dropped 0, 1 or common name that another such instance has too.
fn unaccounted(source: &[Record<'_>], target: &Model, earlier: usize) -> Vec<String> {
    assert_eq!(target.warnings().iter().len(), target.warnings().len(), "all warnings are needed");
    let mut reported = HashMap::<u64, Vec<Option<&str>>>::new();
    for warning in target.warnings().iter().skip(earlier).filter(|warning| warning.kind() == WarningKind::LeftOut) {
        reported.entry(warning.instance().map_or(0, |id| id.0)).or_default().push(warning.attribute());
    }
    let mut changed: HashMap<u64, &Record<'_>> = source.iter().map(|record| (record.id, record)).collect();
    let mut gained = HashSet::new();
    for new in target.instances().map(Record::of) {
        let is_same = |old: &&Record<'_>| old.facts.iter().map(|fact| &fact.1).eq(new.facts.iter().map(|fact| &fact.1));
        if changed.get(&new.id).is_some_and(is_same) {
            changed.remove(&new.id);
        } else {
            gained.extend(new.facts.into_iter().map(|(_, atom)| atom));
        }
    }
    let mut found = Vec::new();
    for record in changed.into_values() {
        for (attribute, atom) in record.facts.iter().filter(|(_, atom)| !gained.contains(atom)) {
            let covers = |about: &Option<&str>| about.is_none_or(|name| name == *attribute || !record.has_sure_names);
            let is_reported = reported.get(&record.id).is_some_and(|warnings| warnings.iter().any(covers));
            let name = format!("{}.{attribute}", record.entity);
            let is_named = |ending: &&str| name.to_uppercase().ends_with(&ending.to_uppercase());
            let case = Case { record, atom, gained: &gained, target };
            if !is_reported && !CHANGES.iter().any(|(endings, _, holds)| endings.iter().any(is_named) && holds(&case)) {
                found.push(format!(
                    "#{} {name}: {}",
                    record.id,
                    atom.text().map_or(case.number().to_string(), str::to_owned)
                ));
            }
        }
    }
    found.sort();
    found
}

fn records_of(model: &Model) -> Vec<Record<'_>> {
    model.instances().map(Record::of).collect()
}

/// IFC2X3 goes to IFC4X3 by way of IFC4, so each step is checked by itself.
fn unaccounted_in_migrations(model: &Model) -> Vec<String> {
    let source = records_of(model);
    let is_ifc2x3 = model.release() == Release::Ifc2x3;
    let mut found = Vec::new();
    for to in [Release::Ifc4, Release::Ifc4x3] {
        if to == model.release() || is_ifc2x3 && to == Release::Ifc4x3 {
            continue;
        }
        let target = model.migrate(to).unwrap();
        let missing = unaccounted(&source, &target, model.warnings().len());
        found.extend(missing.into_iter().map(|value| format!("{} to {to}: {value}", model.release())));
        if is_ifc2x3 {
            found.extend(unaccounted_in_migrations(&target));
        }
    }
    found
}

/// Reading an old edition migrates it, so its text is the source.
fn unaccounted_in_edition(text: &str, names: &Names) -> (Model, Vec<String>) {
    let model = reader().salvage(true).read(text.as_bytes()).unwrap();
    // A real file is cut short in a record.
    let whole_records = &text[..=text.rfind(';').unwrap()];
    let source = records_of_spf(whole_records, model.release(), names);
    assert!(source.len() > model.len() / 10, "the records are read");
    let found = unaccounted(&source, &model, 0);
    (model, found)
}

#[track_caller]
fn assert_none(found: impl IntoIterator<Item = (String, Vec<String>)>) {
    let lines =
        found.into_iter().flat_map(|(name, values)| values.into_iter().map(move |value| format!("{name}: {value}\n")));
    let lines: String = lines.collect();
    assert!(lines.is_empty(), "neither kept nor reported:\n{lines}");
}

#[test]
fn every_value_of_each_release_is_accounted_for() {
    let cases = Release::ALL.iter().flat_map(|&release| (0..2).map(move |seed| (release, seed)));
    assert_none(cases.map(|(release, seed)| {
        let (text, _) = sources::every_entity_file(release, None, seed);
        (format!("seed {seed}"), unaccounted_in_migrations(&reader().read(text.as_bytes()).unwrap()))
    }));
}

#[test]
fn every_value_of_each_old_edition_is_accounted_for() {
    assert_none(EDITIONS.into_iter().zip(0..).map(|(edition, seed)| {
        let (text, names) = sources::every_entity_file(edition.release, Some(edition), seed);
        (edition.name.to_owned(), unaccounted_in_edition(&text, &names).1)
    }));
}

#[test]
#[ignore = "needs IFCXML_CORPUS"]
fn every_value_of_a_real_file_is_accounted_for() {
    let check = |path: &std::path::PathBuf| {
        let (model, mut found) = if path.parent().unwrap().ends_with("older") {
            unaccounted_in_edition(&std::fs::read_to_string(path).unwrap(), &Names::new())
        } else {
            (reader().open(path).unwrap(), Vec::new())
        };
        found.extend(unaccounted_in_migrations(&model));
        (path.display().to_string(), found)
    };
    let halves = [corpus_paths(&["spf"]), corpus_paths(&["xml", "schedules", "older"])];
    std::thread::scope(|scope| {
        let workers = halves.each_ref().map(|paths| scope.spawn(move || paths.iter().map(check).collect::<Vec<_>>()));
        assert_none(workers.into_iter().flat_map(|worker| worker.join().unwrap()));
    });
}

/// `G7` stands for a GlobalId.
fn ifc2x3(records: &str) -> Model {
    crate::support::clean(spf_with_ids("IFC2X3", records))
}

/// `losses` are the places of all `LeftOut` warnings.
#[track_caller]
fn assert_upgrades(old: &str, expected: &[&str], losses: &[&str]) -> Model {
    let old = ifc2x3(old);
    let new = old.migrate(Release::Ifc4).unwrap();
    assert_has(&new, expected);
    let lost = new.warnings().iter().filter(|warning| warning.is_loss());
    let mut places: Vec<_> =
        lost.map(|warning| format!("{}.{}", warning.instance().unwrap(), warning.attribute().unwrap_or("*"))).collect();
    places.sort();
    assert_eq!(places, losses);
    assert_eq!(unaccounted_in_migrations(&old), [""; 0]);
    new
}

#[test]
fn the_check_finds_a_value_that_is_dropped_or_wrongly_converted() {
    let old = ifc2x3(
        "#1=IFCCALENDARDATE(2,3,2004);#2=IFCCLASSIFICATION('Us','v1',#1,'Codes');#3=IFCMATERIAL('Codes');
        #4=IFCDOCUMENTELECTRONICFORMAT('dwg','image','vnd');#5=IFCDOCUMENTINFORMATION('D','Plan',$,$,$,$,$,$,$,$,$,$,#4,$,$,$,$);",
    );
    let after = |id: u64, attribute: &str, value: &str| {
        let mut new = old.migrate(Release::Ifc4).unwrap();
        new.set(InstanceId(id), attribute, Value::from(value)).unwrap();
        unaccounted(&records_of(&old), &new, 0)
    };
    assert_eq!(after(2, "Name", "Codes"), [""; 0]);
    // That the material has the same name is no excuse, and neither is the warning about the extension.
    assert_eq!(after(2, "Name", "Other"), ["#2 IfcClassification.Name: Codes"]);
    assert_eq!(after(5, "ElectronicFormat", "image"), ["#4 IfcDocumentElectronicFormat.MimeSubtype: vnd"]);
    assert_eq!(after(2, "EditionDate", "2004-02-03").len(), 3);
}

#[test]
fn what_a_merge_does_not_take_is_a_property_or_a_loss() {
    assert_upgrades(
        "#1=IFCCOSTITEM(G1,$,'Roof',$,$);#2=IFCCOSTVALUE('Tiles',$,$,$,$,$,'Net',$);#3=IFCCOSTVALUE('Sum',$,$,$,$,$,'Net',$);
        #4=IFCAPPLIEDVALUERELATIONSHIP(#3,(#2),.ADD.,'Offer',$);#5=IFCRELASSOCIATESAPPLIEDVALUE(G5,$,'Bid','Final',(#1),#3);",
        &["('AppliedValueName',$,IFCLABEL('Bid'),$)", "('AppliedValueDescription',$,IFCTEXT('Final'),$)", ".ADD.,(#2));"],
        &["#4.Name"],
    );
}

#[test]
fn daylight_saving_without_a_zone_is_a_loss() {
    let time = |saving| format!("#1=IFCLOCALTIME(9,5,$,$,{saving});#2=IFCPROPERTYREFERENCEVALUE('Opens',$,$,#1);");
    assert_upgrades(&time(1), &["'09:05:00'"], &["#1.DaylightSavingOffset"]);
    assert_upgrades(&time(0), &["'09:05:00'"], &[]);
}

#[test]
fn the_name_of_a_relationship_that_loses_all_members_is_a_loss() {
    assert_upgrades(
        "#1=IFCMATERIAL('Air');#2=IFCSPACE(G2,$,$,$,$,$,$,$,.ELEMENT.,.INTERNAL.,$);#3=IFCRELASSOCIATESMATERIAL(G3,$,'Fill',$,(#2),#1);",
        &["('Material',$,$,#1)"],
        &["#3.Name"],
    );
}

const SECTION: &str = "#10=IFCCIRCLEPROFILEDEF(.AREA.,'R3',$,3.);#11=IFCGENERALPROFILEPROPERTIES($,#10,$,$,$,$,28.);
    #1=IFCSTRUCTURALCURVEMEMBER(G1,$,$,$,$,$,$,.CABLE.);#2=IFCSTRUCTURALCURVEMEMBER(G2,$,$,$,$,$,$,.CABLE.);#12=IFCMATERIAL('Steel');";

#[test]
fn a_curve_member_gets_its_profile_with_its_material() {
    let material_of = |model: &Model, member: u64| {
        let associations: Vec<_> = model.get(member).unwrap().inverse("HasAssociations").collect();
        assert_eq!(associations.len(), 1);
        associations[0].follow("RelatingMaterial").unwrap().id()
    };
    for (members, is_shared) in [("#1", false), ("#1,#2", true)] {
        let relationships = format!(
            "#3=IFCRELASSOCIATESPROFILEPROPERTIES(G3,$,$,$,({members}),#11,$,$);#4=IFCRELASSOCIATESMATERIAL(G4,$,'M',$,(#1,#2),#12);"
        );
        let model =
            assert_upgrades(&format!("{SECTION}{relationships}"), &["=IFCMATERIALPROFILE($,$,#12,#10,$,$);"], &[]);
        let usage = model.by_type("IfcMaterialProfileSetUsage").next().unwrap().id();
        assert_eq!(material_of(&model, 1), usage);
        assert_eq!(material_of(&model, 2), if is_shared { usage } else { InstanceId(12) });
    }
}

#[test]
fn a_second_profile_of_a_member_is_a_loss() {
    let relationships = "#3=IFCRELASSOCIATESPROFILEPROPERTIES(G3,$,$,$,(#1,#2),#11,$,$);#4=IFCRELASSOCIATESPROFILEPROPERTIES(G4,$,$,$,(#1),#11,$,$);";
    let losses = ["#3.RelatingProfileProperties", "#4.RelatingProfileProperties"];
    assert_upgrades(
        &format!("{SECTION}{relationships}"),
        &["=IFCMATERIALPROFILE($,$,$,#10,$,$);", "$,$,$,(#2),#"],
        &losses,
    );
}

/// An action on the item #2, with the loads #21, #22 and so on at these points.
fn varying_action(kind: &str, item: &str, points: &[&str]) -> String {
    let mut text = format!("{item}#3=IFCTOPOLOGYREPRESENTATION($,$,$,(#2));#4=IFCPRODUCTDEFINITIONSHAPE($,$,(#3));");
    for (point, n) in points.iter().zip(1..) {
        text += &format!(
            "#2{n}=IFCSTRUCTURALLOADTEMPERATURE('L{n}',{n}.,$,$);#3{n}=IFCCARTESIANPOINT(({point}));#4{n}=IFCSHAPEREPRESENTATION($,$,$,(#3{n}));"
        );
    }
    let list =
        |tens: u8, first: usize| (first..=points.len()).map(|n| format!("#{tens}{n}")).collect::<Vec<_>>().join(",");
    format!(
        "{text}#5=IFCSHAPEASPECT(({}),$,$,.F.,#4);
        #1=IFCSTRUCTURAL{kind}ACTIONVARYING(G1,$,$,$,$,$,#4,#21,.GLOBAL_COORDS.,.F.,$,.TRUE_LENGTH.,#5,({}));",
        list(4, 1),
        list(2, 2)
    )
}

#[test]
fn a_load_that_varies_along_an_edge_gets_its_distances() {
    let edge = "#6=IFCCARTESIANPOINT((1.,2.,0.));#7=IFCCARTESIANPOINT((1.,2.,8.));#8=IFCVERTEXPOINT(#6);#9=IFCVERTEXPOINT(#7);#2=IFCEDGE(#8,#9);";
    let action = |points| varying_action("LINEAR", edge, points);
    let linear = ["#1=IFCSTRUCTURALCURVEACTION('G1',$,$,$,$,", ".LINEAR.);", "($,(#21,#22),((0.),(8.)));"];
    assert_upgrades(&action(&["1.,2.,0.", "1.,2.,8."]), &linear, &[]);
    let backwards = action(&["1.,2.,7.", "1.,2.,3.", "1.,2.,1."]);
    assert_upgrades(&backwards, &[".POLYGONAL.);", "($,(#23,#22,#21),((1.),(3.),(7.)));"], &[]);
    let beside = action(&["1.,2.,0.", "5.,2.,8."]);
    assert_upgrades(&beside, &[".NOTDEFINED.);", "($,(#21,#22),$);"], &["#1.VaryingAppliedLoadLocation"]);
}

#[test]
fn a_load_that_varies_over_a_face_gets_its_coordinates_in_the_plane() {
    let face =
        "#6=IFCCARTESIANPOINT((1.,2.,3.));#7=IFCDIRECTION((0.,1.,0.));#8=IFCAXIS2PLACEMENT3D(#6,$,#7);#9=IFCPLANE(#8);
        #2=IFCFACESURFACE($,#9,.T.);";
    let expected = ["#1=IFCSTRUCTURALSURFACEACTION(", ".BILINEAR.);", "($,(#21,#22,#23),((0.,0.),(4.,0.),(1.,5.)));"];
    assert_upgrades(&varying_action("PLANAR", face, &["1.,2.,3.", "1.,6.,3.", "-4.,3.,3."]), &expected, &[]);
}

/// `#10` runs 8 upwards.
const UPRIGHT_EDGE: &str = "#6=IFCCARTESIANPOINT((1.,2.,0.));#7=IFCCARTESIANPOINT((1.,2.,8.));#8=IFCVERTEXPOINT(#6);
    #9=IFCVERTEXPOINT(#7);#10=IFCEDGE(#8,#9);";

#[test]
fn a_load_on_an_oriented_edge_counts_from_that_ones_start() {
    for (sense, expected) in [(".T.", "($,(#21,#22),((1.),(5.)));"), (".F.", "($,(#22,#21),((3.),(7.)));")] {
        let edge = format!("{UPRIGHT_EDGE}#2=IFCORIENTEDEDGE(*,*,#10,{sense});");
        assert_upgrades(&varying_action("LINEAR", &edge, &["1.,2.,1.", "1.,2.,5."]), &[expected], &[]);
    }
}

#[test]
fn the_points_of_a_load_may_stand_in_one_representation() {
    let action = |items: &str| {
        varying_action("LINEAR", &UPRIGHT_EDGE.replace("#10=", "#2="), &["1.,2.,1.", "1.,2.,5."])
            .replace("#42=IFCSHAPEREPRESENTATION($,$,$,(#32));", "")
            .replace("(#41,#42)", "(#41)")
            .replace("(#31));", items)
    };
    for items in ["(#31,#32));", "(#33));#33=IFCGEOMETRICSET((#31,#32));"] {
        assert_upgrades(&action(items), &[".LINEAR.);", "($,(#21,#22),((1.),(5.)));"], &[]);
    }
    assert_upgrades(&action("(#31,#32,#7));"), &["($,(#21,#22),$);"], &["#1.VaryingAppliedLoadLocation"]);
}

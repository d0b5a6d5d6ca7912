//! Tolerances, and what can be ignored.

use ifcxml::Model;
use ifcxml::diff::DiffBuilder;
use pretty_assertions::assert_eq;

use super::mutations::{renumbered, with_new_global_ids};
use crate::support::{Random, clean, fixture, spf};

#[test]
fn members_of_a_set_are_paired_however_their_reals_are_rounded() {
    let set = |xs: [f64; 3]| {
        let points: String =
            (1..).zip(xs).map(|(id, x)| format!("#{id}=IFCCARTESIANPOINT(({x:?},{:?}));", 3.0 - x)).collect();
        clean(spf(&format!("{points}#9=IFCGEOMETRICSET((#1,#2,#3));")))
    };
    let changes = |after| DiffBuilder::new().tolerance(0.11).diff(&set([1.0, 1.1, 1.2]), &set(after)).len();
    // Pairing the equal ones first would leave 1.2 with 0.9.
    assert_eq!((changes([1.1, 0.9, 1.0]), changes([1.1, 0.8, 1.0])), (0, 2));
}

#[test]
fn a_tolerance_holds_along_a_long_chain_or_ring_and_never_hides_a_change_in_it() {
    let chain = |last: f64, is_ring: bool| {
        let link = |id: usize| {
            let (value, next) = if id == 3000 { (last, is_ring.then_some(1)) } else { (last.min(1.0), Some(id + 1)) };
            let next = next.map_or("$".to_owned(), |next| format!("(#{next})"));
            format!("#{id}=IFCAPPLIEDVALUE($,$,IFCREAL({value:?}),$,$,$,$,$,$,{next});")
        };
        clean(spf(&(1..=3000).map(link).collect::<String>()))
    };
    let changes =
        |last, is_ring| DiffBuilder::new().tolerance(0.01).try_diff(&chain(1.0, is_ring), &chain(last, is_ring));
    assert!(changes(0.995, false).unwrap().is_empty() && changes(0.995, true).unwrap().is_empty());
    assert!(!changes(1.5, false).unwrap().is_empty());
    // Every member of the ring would have to be tried as the changed one's partner.
    assert_eq!(changes(1.5, true).unwrap_err().limit(), Some("growth_ratio"));
}

/// Six walls of one name, each with its own set of the same property, in two storeys.
fn row_of_walls() -> Model {
    let mut records =
        "#1=IFCBUILDINGSTOREY('s1',$,'Ground',$,$,$,$,$,$,$);#2=IFCBUILDINGSTOREY('s2',$,'First',$,$,$,$,$,$,$);
        #3=IFCRELCONTAINEDINSPATIALSTRUCTURE('c1',$,$,$,(#10,#20,#30),#1);
        #4=IFCRELCONTAINEDINSPATIALSTRUCTURE('c2',$,$,$,(#40,#50,#60),#2);"
            .to_owned();
    for wall in (10..=60).step_by(10) {
        let [value, set, relationship] = [1, 2, 3].map(|offset| wall + offset);
        records += &format!(
            "#{wall}=IFCWALL('w{wall}',$,'Wall',$,$,$,$,$,$);#{value}=IFCPROPERTYSINGLEVALUE('Height',$,IFCREAL(3.),$);
            #{set}=IFCPROPERTYSET('p{wall}',$,'Size',$,(#{value}));
            #{relationship}=IFCRELDEFINESBYPROPERTIES('r{wall}',$,$,$,(#{wall}),#{set});"
        );
    }
    clean(spf(&records))
}

#[test]
fn without_global_ids_a_real_change_is_still_one_line() {
    type Edit = fn(&mut Model) -> ifcxml::Result<()>;
    let edits: [(Edit, &str); 5] = [
        (|_| Ok(()), ""),
        (|model| model.set(50, "Name", "Fence"), "Name: 'Wall' -> 'Fence'"),
        (|model| model.set(21, "NominalValue", ifcxml::Value::typed("IfcReal", 4.0)), "IfcReal(3.) -> IfcReal(4.)"),
        (|model| model.set(2, "Elevation", 3.0), "\"First\" Elevation: $ -> 3."),
        (|model| model.add("IfcWall", [("GlobalId", "new".into())]).map(drop), "+ IfcWall"),
    ];
    for (seed, (edit, line)) in (0..20).zip(edits.iter().cycle()) {
        let mut changed = row_of_walls();
        edit(&mut changed).unwrap();
        let random = &mut Random(seed);
        let changed = renumbered(&with_new_global_ids(&changed, random), random);
        let diff = DiffBuilder::new().ignore_global_ids(true).diff(&row_of_walls(), &changed);
        assert!(diff.len() == usize::from(!line.is_empty()) && diff.to_string().contains(line), "{seed}: {diff}");
    }
}

#[test]
fn without_global_ids_objects_are_still_told_apart_by_their_relationships() {
    let (mut before, mut after) = (row_of_walls(), row_of_walls());
    before.set(11, "Name", "Tall").unwrap();
    after.set(41, "Name", "Tall").unwrap();
    assert!(!DiffBuilder::new().ignore_global_ids(true).diff(&before, &after).is_empty());
}

#[test]
fn what_is_ignored_takes_along_what_only_it_uses() {
    let export = |run: u32, name: &str| {
        clean(spf(&format!(
            "#1=IFCWALL('w',#2,'{name}',$,$,$,$,'{run}',$);#2=IFCOWNERHISTORY(#3,$,$,$,$,$,$,{run});
            #3=IFCPERSONANDORGANIZATION($,#4,$);#4=IFCORGANIZATION($,'Office {run}',$,$,$);"
        )))
    };
    let ignoring =
        |names: &[&str]| names.iter().fold(DiffBuilder::new(), |builder, name| builder.ignore(name).unwrap());
    let lines = |names: &[&str], name| ignoring(names).diff(&export(1, "A"), &export(2, name)).len();
    assert_eq!(lines(&[], "A"), 3);
    assert_eq!(lines(&["IfcOwnerHistory"], "A"), 1);
    assert_eq!(lines(&["ifcroot.ownerhistory", "IfcElement.Tag"], "A"), 0);
    assert_eq!(lines(&["IfcOwnerHistory", "IfcElement.Tag", "IfcSlab.Name"], "B"), 1);

    let mut without_sets = clean(fixture("kiosk.ifc"));
    without_sets.remove_all((30..=34).map(Into::into)).unwrap();
    assert!(ignoring(&["IfcPropertySet"]).diff(&clean(fixture("kiosk.ifc")), &without_sets).is_empty());
    assert!(DiffBuilder::new().ignore("IfcWall.Nmae").unwrap_err().message().ends_with("(did you mean Name?)"));
}

#[test]
fn a_property_set_goes_with_the_last_that_holds_it() {
    let changes = |ignored: &str, holders: &str| {
        let [before, after] = [30, 60].map(|minutes| {
            clean(spf(&format!(
                "#1=IFCPROPERTYSINGLEVALUE('Fire',$,IFCINTEGER({minutes}),$);#2=IFCPROPERTYSET('p',$,'Set',$,(#1));
                #3=IFCSLAB('s',$,$,$,$,$,$,$,$);{}",
                holders.replace("MINUTES", &minutes.to_string())
            )))
        });
        let options = ignored.split(' ').try_fold(DiffBuilder::new(), DiffBuilder::ignore).unwrap();
        options.diff(&before, &after).len()
    };
    let of_type = "#4=IFCSLABTYPE('t',$,$,$,$,(#2),$,$,$,.FLOOR.);";
    let of_slab = "#5=IFCRELDEFINESBYPROPERTIES('r',$,$,$,(#3),#2);";
    let source = "#6=IFCLIBRARYREFERENCE($,'MINUTES',$,$,$,$);#7=IFCRELASSOCIATESLIBRARY('l',$,$,$,(#2),#6);";
    assert_eq!(changes("IfcSlabType", of_type), 0);
    assert_eq!(changes("IfcTypeObject.HasPropertySets", of_type), 0);
    assert_eq!(changes("IfcSlab", of_slab), 0);
    assert_eq!(changes("IfcSlabType", &format!("{of_type}{source}")), 0);
    assert_eq!(changes("IfcSlabType", &format!("{of_type}{of_slab}")), 1);
    assert_eq!(changes("IfcSlab", &format!("{of_type}{of_slab}")), 1);
    assert_eq!(changes("IfcLibraryReference", source), 1);
    assert_eq!(changes("IfcSlabType", ""), 1);
    let in_a_list = "#5=IFCRELDEFINESBYPROPERTIES('r',$,$,$,(#3),IFCPROPERTYSETDEFINITIONSET((#2)));";
    assert_eq!(changes("IfcSlab", in_a_list), 0);
    for relationship in RELATIONSHIP_TO_A_SET {
        assert_eq!(changes(relationship, of_slab), 1, "{relationship}");
        assert_eq!(changes(&format!("{relationship} IfcSlab"), of_slab), 0, "{relationship}");
        assert_eq!(
            changes(&format!("{relationship} IfcSlabType"), &format!("{of_type}{of_slab}")),
            1,
            "{relationship}"
        );
    }
    assert_eq!(changes("IfcRelDefinesByProperties.RelatingPropertyDefinition", of_slab), 1);
    assert_eq!(changes("IfcRelDefinesByProperties.RelatedObjects", of_slab), 1);
}

const RELATIONSHIP_TO_A_SET: [&str; 3] = ["IfcRelDefinesByProperties", "IfcRelDefines", "IfcRelationship"];

#[test]
fn a_property_set_stays_when_its_relationship_is_ignored() {
    let apart = "#1=IFCPROPERTYSINGLEVALUE('Fire',$,IFCINTEGER(30),$);#2=IFCPROPERTYSET('p',$,'Set',$,(#1));
        #3=IFCSLAB('s',$,$,$,$,$,$,$,$);";
    let related = clean(spf(&format!("{apart}#4=IFCRELDEFINESBYPROPERTIES('r',$,$,$,(#3),#2);")));
    for relationship in RELATIONSHIP_TO_A_SET {
        let diff = DiffBuilder::new().ignore(relationship).unwrap().diff(&related, &clean(spf(apart)));
        assert_eq!(diff.to_string(), "", "{relationship}");
    }
}

#[test]
fn an_inverse_is_refused_with_what_to_ignore_instead() {
    let refusal = |name| DiffBuilder::new().ignore(name).unwrap_err().to_string();
    assert_eq!(
        refusal("IfcWall.isdefinedby"),
        "IfcWall: IsDefinedBy is the inverse of IfcRelDefinesByProperties.RelatedObjects: \
         ignore IfcRelDefinesByProperties instead"
    );
    assert_eq!(
        refusal("IfcLocalPlacement.PlacesObject"),
        "IfcLocalPlacement: PlacesObject is the inverse of IfcProduct.ObjectPlacement: ignore that attribute instead"
    );
}

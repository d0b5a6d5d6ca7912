//! One change is always found, and what does not matter never is.

use ifcxml::diff::DiffBuilder;
use ifcxml::{Format, Model, Release};

use super::mutations::{self, Mutator};
use super::reference::mean_the_same;
use crate::support::every_entity::{self, Fill};
use crate::support::{Random, clean, corpus, fixture, read, spf, written};

/// Walls that are all alike but for what hangs on their geometry and their materials.
fn twins(seed: u64) -> Model {
    let mut random = Random(seed);
    let mut records = "#1=IFCCARTESIANPOINT((0.1234567,0.));#2=IFCPROPERTYSINGLEVALUE('f',$,IFCREAL(0.3333333),$);
        #3=IFCLIBRARYREFERENCE($,'L',$,$,$,$);"
        .to_owned();
    for wall in 1..=5 {
        let at = |offset: usize| wall * 100 + offset;
        let [item, shape, product, material, element, profile] = [0, 1, 2, 3, 4, 5].map(at);
        records += &format!(
            "#{profile}=IFCCIRCLEPROFILEDEF(.AREA.,$,$,1.);#{item}=IFCEXTRUDEDAREASOLID(#{profile},$,$,2.);
            #{shape}=IFCSHAPEREPRESENTATION($,$,$,(#{item},#1));#{product}=IFCPRODUCTDEFINITIONSHAPE($,$,(#{shape}));
            #{material}=IFCMATERIAL('M',$,$);#{element}=IFCWALL('{element:022}',$,'W',$,$,$,#{product},$,$);
            #{0}=IFCRELASSOCIATESMATERIAL('{0:022}',$,$,$,(#{element}),#{material});",
            at(6)
        );
        let hanging = [
            format!("IFCSTYLEDITEM(#{item},$,'NAME')"),
            format!("IFCPRESENTATIONLAYERASSIGNMENT('NAME',$,(#{shape},#{item}),$)"),
            format!("IFCMATERIALPROPERTIES('NAME',$,(#2),#{material})"),
            format!("IFCPROFILEPROPERTIES('NAME',$,(#2),#{profile})"),
            format!("IFCEXTERNALREFERENCERELATIONSHIP('NAME',$,#3,(#{material}))"),
            format!("IFCSHAPEASPECT($,'NAME',$,.T.,#{product})"),
        ];
        for (offset, record) in hanging.iter().enumerate() {
            records += &format!("#{}={};", at(10 + offset), record.replace("NAME", random.pick(&["a", "b"])));
        }
    }
    clean(spf(&records))
}

fn generated() -> Vec<(String, Model)> {
    let fixtures =
        ["kiosk.ifc", "work-calendar.ifcxml", "schedule-ifc2x3.ifc"].map(|name| (name.into(), clean(fixture(name))));
    let of_every_entity =
        [(Release::Ifc2x3, Fill::Mandatory), (Release::Ifc4, Fill::Mandatory), (Release::Ifc4x3, Fill::All)]
            .map(|(release, fill)| (release.to_string(), every_entity::model(release, fill, 5)));
    let twins = (0..3).map(|seed| (format!("twins {seed}"), twins(seed)));
    fixtures.into_iter().chain(of_every_entity).chain(twins).collect()
}

/// Returns how many edits of each kind were found.
fn assert_changes_are_found(name: &str, model: &Model, rounds: usize) -> [usize; Mutator::KINDS] {
    let (mutator, mut random) = (Mutator::new(model), Random(model.len() as u64));
    let mut found = [0; Mutator::KINDS];
    for kind in (0..Mutator::KINDS).cycle().take(rounds * Mutator::KINDS) {
        let Some((changed, edit)) = (0..30).find_map(|_| mutator.mutate(kind, &mut random)) else { continue };
        if model.diff(&changed).is_empty() {
            assert!(mean_the_same(model, &changed), "{name}: {edit} was missed");
        } else {
            found[kind] += 1;
        }
    }
    found
}

fn assert_nothing_is_found(name: &str, model: &Model) {
    let random = &mut Random(model.len() as u64);
    let assert_same = |builder: DiffBuilder, changed: &Model, edit: &str| {
        for diff in [builder.diff(model, changed), builder.diff(changed, model)] {
            assert!(diff.is_empty(), "{name}, {edit}:\n{diff}");
        }
    };
    let changed = mutations::with_copies(&mutations::with_points_shared(model), random);
    let changed = mutations::renumbered(&mutations::with_sets_shuffled(&changed, random), random);
    let changed = read(written(&changed, Format::Xml));
    assert_same(DiffBuilder::new(), &changed, "rearranged");
    assert_same(DiffBuilder::new().tolerance(1e-6), &mutations::rounded(&changed), "rounded");
    let changed = mutations::with_new_global_ids(&changed, random);
    assert_same(DiffBuilder::new().ignore_global_ids(true), &changed, "new ids");
    assert_same(DiffBuilder::new().ignore_global_ids(true).tolerance(1e-6), &mutations::rounded(&changed), "both");
    assert_same(DiffBuilder::new().ignore_global_ids(true).tolerance(1.0), &changed, "new ids, a wide tolerance");
}

fn assert_every_kind_was_tried(found: impl Iterator<Item = [usize; Mutator::KINDS]>) {
    let total = found.fold([0; Mutator::KINDS], |total, found| std::array::from_fn(|kind| total[kind] + found[kind]));
    println!("changes found, by kind of edit: {total:?}");
    assert!(total.iter().all(|&count| count > 20), "{total:?}");
}

#[test]
fn one_change_in_a_generated_model_is_found() {
    let rounds = |model: &Model| if model.len() < 200 { 40 } else { 4 };
    assert_every_kind_was_tried(
        generated().iter().map(|(name, model)| assert_changes_are_found(name, model, rounds(model))),
    );
}

#[test]
fn rearranging_a_generated_model_changes_nothing() {
    generated().iter().for_each(|(name, model)| assert_nothing_is_found(name, model));
}

#[test]
fn the_reference_tells_twins_apart_by_what_hangs_on_them() {
    assert!(mean_the_same(&twins(0), &mutations::renumbered(&twins(0), &mut Random(1))));
    assert!(!mean_the_same(&twins(0), &twins(1)));
}

#[test]
#[ignore = "needs IFCXML_CORPUS"]
fn one_change_in_a_real_file_is_found() {
    let rounds = |model: &Model| if model.len() < 3000 { 3 } else { 1 };
    assert_every_kind_was_tried(corpus().map(|(name, model)| assert_changes_are_found(&name, &model, rounds(&model))));
}

#[test]
#[ignore = "needs IFCXML_CORPUS"]
fn rearranging_a_real_file_changes_nothing() {
    corpus().for_each(|(name, model)| assert_nothing_is_found(&name, &model));
}

//! The cost of diff.

use std::fmt::Write;
use std::sync::Arc;
use std::sync::atomic::AtomicUsize;
use std::sync::atomic::Ordering::Relaxed;

use ifcxml::diff::DiffBuilder;
use ifcxml::{ErrorKind, Limits, Model};

use crate::support::{Random, clean, spf};

fn model(records: impl Iterator<Item = String>) -> Model {
    clean(spf(&records.collect::<String>()))
}

fn references(numbers: impl Iterator<Item = usize>) -> String {
    let references: Vec<_> = numbers.map(|number| format!("#{number}")).collect();
    format!("({})", references.join(","))
}

/// Members that nothing tells apart, in two relationships.
fn two_hubs(count: usize, last_name: &str) -> Model {
    let members = 10..10 + count;
    let name = |id| if id == 9 + count { last_name } else { "Stud" };
    let member = |id| format!("#{id}=IFCMEMBER('{id:022}',$,'{}',$,$,$,$,$,$);", name(id));
    let hub = |id| format!("#{id}=IFCRELASSOCIATESMATERIAL('{id:022}',$,$,$,{},#1);", references(members.clone()));
    model(members.clone().map(member).chain([2, 3].map(hub)).chain(["#1=IFCMATERIAL('Pine',$,$);".to_owned()]))
}

/// A ring with a mark on the first member and on one other, and a list of all.
fn marked_ring(count: usize, marked: usize) -> Model {
    let link = |at: usize| {
        let name = if at == 0 || at == marked { "'mark'" } else { "$" };
        format!("#{}=IFCAPPLIEDVALUE({name},$,$,$,$,$,$,$,$,(#{}));", 10 + at, 10 + (at + 1) % count)
    };
    let hub = format!("#1=IFCAPPLIEDVALUE('sum',$,$,$,$,$,$,$,$,{});", references(10..10 + count));
    model((0..count).map(link).chain([hub]))
}

fn cloud(points: &[[usize; 3]]) -> Model {
    let point = |(id, [x, y, z]): (usize, &[usize; 3])| format!("#{id}=IFCCARTESIANPOINT(({x}.,{y}.,{z}.));");
    let set = format!("#1=IFCGEOMETRICSET({});", references(2..2 + points.len()));
    model((2..).zip(points).map(point).chain([set]))
}

fn random_points(count: usize, side: usize, random: &mut Random) -> Vec<[usize; 3]> {
    (0..count).map(|_| [(); 3].map(|()| random.below(side))).collect()
}

/// The size of the largest matching, by the plainest search.
fn most_pairs(ours: &[[usize; 3]], theirs: &[[usize; 3]], tolerance: usize) -> usize {
    fn place(one: usize, near: &[Vec<usize>], partners: &mut [Option<usize>], is_seen: &mut [bool]) -> bool {
        for &other in &near[one] {
            let was_seen = std::mem::replace(&mut is_seen[other], true);
            if !was_seen && partners[other].is_none_or(|rival| place(rival, near, partners, is_seen)) {
                partners[other] = Some(one);
                return true;
            }
        }
        false
    }
    let is_near = |a: [usize; 3], b: [usize; 3]| (0..3).all(|axis| a[axis].abs_diff(b[axis]) <= tolerance);
    let near_to = |&point| (0..theirs.len()).filter(|&other| is_near(point, theirs[other])).collect();
    let near: Vec<_> = ours.iter().map(near_to).collect();
    let mut partners = vec![None; theirs.len()];
    (0..ours.len()).filter(|&one| place(one, &near, &mut partners, &mut vec![false; theirs.len()])).count()
}

#[test]
fn objects_that_share_two_relationships_are_paired() {
    let options = DiffBuilder::new().ignore_global_ids(true);
    let before = two_hubs(2000, "Stud");
    assert!(options.try_diff(&before, &before).unwrap().is_empty());
    let diff = options.try_diff(&before, &two_hubs(2000, "Post")).unwrap();
    assert_eq!(diff.iter().map(|change| change.after()).collect::<Vec<_>>(), [Some("'Post'")]);
}

#[test]
fn a_ring_whose_members_are_all_in_one_list_is_compared() {
    let before = marked_ring(2000, 700);
    assert!(before.try_diff(&before).unwrap().is_empty());
    assert_eq!(before.try_diff(&marked_ring(2000, 701)).unwrap().len(), 2);
}

#[test]
fn as_many_points_of_two_clouds_are_paired_as_can_be() {
    let random = &mut Random(1);
    for tolerance in [2, 4, 6, 9] {
        let [ours, theirs] = [(); 2].map(|()| random_points(400, 40, random));
        let diff = DiffBuilder::new().tolerance(tolerance as f64).try_diff(&cloud(&ours), &cloud(&theirs)).unwrap();
        // A point that is left has a line for each coordinate that differs from its counterpart's.
        let mut points: Vec<_> = diff.iter().map(|change| change.path().split('.').next()).collect();
        points.dedup();
        assert_eq!(points.len(), 400 - most_pairs(&ours, &theirs, tolerance), "{tolerance}");
    }
}

#[test]
fn a_long_global_id_is_not_copied_into_each_line() {
    let wall = |name| format!("#1=IFCWALL('{}',$,$,'{name}',$,$,$,$,$);", "0".repeat(10_000));
    let [before, after] = ["a", "b"].map(|name| spf(&wall(name)).parse::<Model>().unwrap());
    assert!(before.diff(&after).to_string().len() < 200);
}

/// Each wall of the first shares one long line, and has a short one of its own in the second.
fn shared_and_own_lines(count: usize) -> [Model; 2] {
    [true, false].map(|is_shared| {
        let mut text = "#1=IFCCARTESIANPOINT((0.,0.));".to_owned();
        write!(text, "#2=IFCPOLYLINE({});", references(std::iter::repeat_n(1, count))).unwrap();
        for id in (10..).step_by(2).take(count) {
            let line = if is_shared { 2 } else { id };
            write!(text, "#{id}=IFCPOLYLINE((#1,#1));#{}=IFCGRIDAXIS('{id}',#{line},.T.);", id + 1).unwrap();
        }
        clean(spf(&text))
    })
}

#[test]
fn the_changes_draw_on_the_first_models_memory() {
    let [mut before, after] = shared_and_own_lines(300);
    before.set_limits(Limits::within_memory(2 << 20));
    assert!(before.try_diff(&before).unwrap().is_empty());
    let error = before.try_diff(&after).unwrap_err();
    assert_eq!((error.kind(), error.limit()), (ErrorKind::Limit, Some("memory_bytes")));
}

#[test]
fn whatever_the_memory_the_answer_is_whole_or_a_limit() {
    let random = &mut Random(2);
    let pairs = [
        [two_hubs(40, "Stud"), two_hubs(40, "Post")],
        [marked_ring(70, 7), marked_ring(70, 8)],
        [(); 2].map(|()| cloud(&random_points(70, 20, random))),
    ];
    let options = DiffBuilder::new().ignore_global_ids(true).tolerance(3.0).ignore("IfcOwnerHistory").unwrap();
    for [mut before, after] in pairs {
        let whole = options.diff(&before, &after);
        let answer = (0..1 << 20).step_by(6000).find_map(|bytes| {
            before.set_limits(Limits::within_memory(bytes));
            options.try_diff(&before, &after).inspect_err(|error| assert_eq!(error.limit(), Some("memory_bytes"))).ok()
        });
        assert_eq!(answer, Some(whole));
    }
}

#[test]
fn models_are_not_called_equal_when_the_comparison_is_cut_short() {
    let mut model = two_hubs(100, "Stud");
    model.set_limits(Limits::within_memory(1000));
    let diff = model.diff(&model);
    assert_eq!(diff.iter().map(|change| change.subject()).collect::<Vec<_>>(), ["limit"]);
    assert!(diff.to_string().contains("the limit `memory_bytes` is 1000"), "{diff}");
    assert!(std::panic::catch_unwind(|| ifcxml::assert_same(&model, &model)).is_err());
    assert!(std::panic::catch_unwind(|| ifcxml::assert_roundtrip(&model)).is_err());
}

#[test]
fn a_round_trip_draws_on_the_models_memory() {
    let mut model = marked_ring(2000, 700);
    model.set_limits(Limits::within_memory(500_000));
    assert!(model.roundtrip().unwrap_err().message().ends_with("the limit `memory_bytes` is 500000"));
    model.set_limits(Limits::within_memory(32 << 20));
    assert!(model.roundtrip().unwrap().is_empty());
}

#[test]
fn a_comparison_can_be_cancelled_at_any_time() {
    let options = DiffBuilder::new().ignore_global_ids(true).tolerance(0.1);
    let (mut before, after) = (two_hubs(1000, "Stud"), two_hubs(1000, "Post"));
    for allowed_polls in [0, 1, 4, 8] {
        let polls = Arc::new(AtomicUsize::new(0));
        let counter = Arc::clone(&polls);
        before.cancel_when(move || counter.fetch_add(1, Relaxed) >= allowed_polls);
        assert_eq!(options.try_diff(&before, &after).unwrap_err().kind(), ErrorKind::Cancelled);
        assert_eq!(polls.load(Relaxed), allowed_polls + 1);
    }
    assert_eq!(before.roundtrip().unwrap_err().kind(), ErrorKind::Cancelled);
}

#[test]
fn a_long_row_of_objects_that_are_each_close_to_the_next_is_paired() {
    let storey = |id: usize, step: usize| format!("#{id}=IFCBUILDINGSTOREY('{id}',$,$,$,$,$,$,$,$,{step}.);");
    let row = |steps: Vec<usize>| model((1..).zip(steps).map(|(id, step)| storey(id, step)));
    let mut shifted: Vec<_> = (1..=3000).collect();
    Random(3).shuffle(&mut shifted);
    let options = DiffBuilder::new().ignore_global_ids(true).tolerance(1.5);
    assert!(options.try_diff(&row((0..3000).collect()), &row(shifted)).unwrap().is_empty());
}

#[test]
fn a_chain_of_relationships_goes_with_what_is_ignored_at_its_end() {
    let count = 3000;
    // Each is about the next, which the schema does not allow, and the last is about the wall.
    let link = |id: usize| format!("#{id}=IFCRELASSOCIATESMATERIAL('{id:022}',$,$,$,(#{}),#1);", id + 1);
    let chain: String = (2..count).map(link).collect();
    let records = format!("#1=IFCMATERIAL('Pine',$,$);{chain}#{count}=IFCWALL('w',$,$,$,$,$,$,$,$);");
    let before: Model = spf(&records).parse().unwrap();
    let diff = DiffBuilder::new().ignore("IfcWall").unwrap().try_diff(&before, &clean(spf(""))).unwrap();
    assert_eq!(diff.to_string(), "");
}

#[test]
fn many_loose_cycles_are_paired_within_a_tolerance() {
    let loops = |offset: f64| {
        let value = |id: u32| f64::from(id) + offset;
        model((1..=3000).map(|id| format!("#{id}=IFCAPPLIEDVALUE($,$,IFCREAL({:?}),$,$,$,$,$,$,(#{id}));", value(id))))
    };
    assert!(DiffBuilder::new().tolerance(0.1).try_diff(&loops(0.0), &loops(0.05)).unwrap().is_empty());
}

//! The same records in another order are equal, whatever the options.

use ifcxml::Model;
use ifcxml::diff::DiffBuilder;
use pretty_assertions::assert_eq;

use super::mutations::{renumbered, rounded, with_new_global_ids};
use crate::support::{Random, clean, spf};

/// Equal plates, each with four studs that only their places tell apart.
fn plates(places: &[[f64; 2]]) -> Model {
    let mut records = String::new();
    for (stud, [x, y]) in (10..).step_by(10).zip(places) {
        let [placement, axes, point, plate, parts] = [1, 2, 3, 4, 5].map(|offset| stud + offset);
        records += &format!(
            "#{point}=IFCCARTESIANPOINT(({x:?},{y:?},0.));#{axes}=IFCAXIS2PLACEMENT3D(#{point},$,$);
            #{placement}=IFCLOCALPLACEMENT($,#{axes});#{stud}=IFCMEMBER('{stud:022}',$,'Stud',$,$,#{placement},$,$,$);"
        );
        if stud % 40 == 0 {
            let studs = [0, 10, 20, 30].map(|back| format!("#{}", stud - back)).join(",");
            records += &format!(
                "#{plate}=IFCPLATE('{plate:022}',$,'Plate',$,$,$,$,$,$);
                #{parts}=IFCRELAGGREGATES('{parts:022}',$,$,$,#{plate},({studs}));"
            );
        }
    }
    clean(spf(&records))
}

fn grid() -> Vec<[f64; 2]> {
    (0..120).map(|at| [f64::from(at % 12) / 7.0, f64::from(at / 12) / 7.0]).collect()
}

fn exported_anew(model: &Model, random: &mut Random) -> Model {
    renumbered(&with_new_global_ids(model, random), random)
}

fn within(tolerance: f64) -> DiffBuilder {
    DiffBuilder::new().ignore_global_ids(true).tolerance(tolerance)
}

#[test]
fn objects_that_stand_close_together_find_their_own_counterparts() {
    let random = &mut Random(1);
    let before = plates(&grid());
    for tolerance in [0.01, 0.2, 1.0] {
        let after = exported_anew(&before, random);
        assert_eq!(within(tolerance).diff(&before, &after).to_string(), "", "{tolerance}");
        assert_eq!(within(tolerance).diff(&before, &rounded(&after)).to_string(), "", "{tolerance}, rounded");
    }
}

#[test]
fn so_do_objects_of_which_many_stand_in_one_place() {
    for seed in 0..8 {
        let random = &mut Random(seed);
        let before = plates(&(0..80).map(|_| [random.below(5) as f64, 0.0]).collect::<Vec<_>>());
        assert_eq!(within(1.0).diff(&before, &exported_anew(&before, random)).to_string(), "", "{seed}");
    }
}

#[test]
fn one_that_has_moved_among_them_is_one_line() {
    let mut places = grid();
    let before = plates(&places);
    places[50][0] = 9.0;
    for tolerance in [0.01, 0.2] {
        let diff = within(tolerance).diff(&before, &exported_anew(&plates(&places), &mut Random(2)));
        assert_eq!(diff.iter().map(|change| change.after()).collect::<Vec<_>>(), [Some("9.")], "{tolerance}");
    }
}

#[test]
fn equal_tasks_in_rings_of_different_lengths_are_found_again() {
    let mut records = String::new();
    for (first, length) in [(10, 3), (20, 4), (30, 5), (40, 6)] {
        for task in first..first + length {
            let (next, sequence) = (first + (task + 1 - first) % length, task + 100);
            records += &format!(
                "#{task}=IFCTASK('{task:022}',$,'T',$,$,$,$,$,$,.F.,$,$,$);
                #{sequence}=IFCRELSEQUENCE('{sequence:022}',$,$,$,#{task},#{next},$,$,$);"
            );
        }
    }
    let before = clean(spf(&records));
    for (seed, tolerance) in (0..6).zip([0.0, 1.0].into_iter().cycle()) {
        assert_eq!(within(tolerance).diff(&before, &renumbered(&before, &mut Random(seed))).to_string(), "");
    }
}

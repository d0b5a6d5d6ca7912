//! Migrated alignments keep their course. The right values come from series and elementary geometry.

use std::f64::consts::{FRAC_PI_2, PI};

use ifcxml::{Instance, InstanceId, Model, Release, ValueRef, WarningKind};

use crate::support::{read, spf_of};

type Point = [f64; 3];

const IFC4X3: &str = "IFC4X3_ADD2";
/// `#1` is the origin in the plane, `#2` a placement there, and `#4` a line whose parameter counts twos.
const COMMON: &str = "#1=IFCCARTESIANPOINT((0.,0.));#2=IFCAXIS2PLACEMENT2D(#1,$);#3=IFCDIRECTION((1.,0.));
    #4=IFCLINE(#1,#5);#5=IFCVECTOR(#3,2.);#6=IFCDIRECTION((0.,0.,1.));#7=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,2.,2.);";
const DEGREES: &str = "#900=IFCPROJECT('0000000000000000000900',$,'P',$,$,$,$,$,#901);#901=IFCUNITASSIGNMENT((#902));
    #902=IFCCONVERSIONBASEDUNIT(#903,.PLANEANGLEUNIT.,'degree',#904);#903=IFCDIMENSIONALEXPONENTS(0,0,0,0,0,0,0);
    #904=IFCMEASUREWITHUNIT(IFCPLANEANGLEMEASURE(0.017453292519943295),#905);#905=IFCSIUNIT(*,.PLANEANGLEUNIT.,$,.RADIAN.);";
/// 40 east, and then 30 north.
const ELBOW: &str = "#10=IFCPOLYLINE((#1,#11,#12));#11=IFCCARTESIANPOINT((40.,0.));#12=IFCCARTESIANPOINT((40.,30.));";
/// 50 long and 40 in plan, and then 10 on the level.
const RAMP: &str = "#10=IFCPOLYLINE((#11,#12,#13));#11=IFCCARTESIANPOINT((0.,0.,0.));
    #12=IFCCARTESIANPOINT((40.,0.,30.));#13=IFCCARTESIANPOINT((50.,0.,30.));";
const STRAIGHT: &str = "IFCLINESEGMENT2D(#1,0.,100.)";

/// In the records, `L(` stands for a length and `P(` for a parameter.
fn migrated_to(target: Release, release: &str, records: &str) -> Model {
    let records = [",", "("].iter().fold(records.to_owned(), |text, before| {
        text.replace(&format!("{before}L("), &format!("{before}IFCLENGTHMEASURE("))
            .replace(&format!("{before}P("), &format!("{before}IFCPARAMETERVALUE("))
    });
    read(spf_of(release, &format!("{COMMON}{records}"))).migrate(target).unwrap()
}

fn migrated(release: &str, records: &str) -> Model {
    migrated_to(Release::Ifc4, release, records)
}

fn point(value: &ValueRef<'_>) -> Point {
    let numbers: Vec<f64> = value.as_list().unwrap().map(|number| number.as_f64().unwrap()).collect();
    [numbers[0], numbers[1], numbers.get(2).copied().unwrap_or(0.0)]
}

/// The points of the curve or mesh `#50`. None if it was left out, which a warning must then say.
fn points(model: &Model) -> Option<Vec<Point>> {
    let list = result(model)?.follow("Points").or(result(model)?.follow("Coordinates")).unwrap();
    Some(list.get("CoordList").unwrap().as_list().unwrap().map(|row| point(&row)).collect())
}

fn result(model: &Model) -> Option<Instance<'_>> {
    let is_reported = model.warnings().iter().any(|warning| {
        let text = warning.to_string();
        warning.kind() == WarningKind::LeftOut && text.contains("#50") && text.contains("left out")
    });
    assert_eq!(model.get(50).is_none(), is_reported, "{:?}", model.warnings());
    model.get(50)
}

/// The location and the x axis of the placement `#50`.
fn place(model: &Model) -> Option<(Point, Point)> {
    let position = result(model)?.follow("RelativePlacement").unwrap();
    let of = |name, numbers| point(&position.follow(name).unwrap().get(numbers).unwrap());
    Some((of("Location", "Coordinates"), of("RefDirection", "DirectionRatios")))
}

#[track_caller]
fn assert_near(found: Point, right: Point) {
    assert!(found.iter().zip(right).all(|(found, right)| (found - right).abs() < 1e-4), "{found:?} is not {right:?}");
}

#[track_caller]
fn assert_course(found: Option<Vec<Point>>, right: &[Point]) {
    let found = found.unwrap();
    assert_eq!(found.len(), right.len(), "{found:?}");
    found.iter().zip(right).for_each(|(found, right)| assert_near(*found, *right));
}

#[track_caller]
fn assert_ends(found: Option<Vec<Point>>, start: Point, end: Point) {
    let found = found.unwrap();
    assert_near(found[0], start);
    assert_near(found[found.len() - 1], end);
}

/// Where a curve ends that is 100 long and whose heading is this power series in the share of that length.
///
/// It integrates the series of `exp(i * heading)` term by term. For a square, these are Fresnel's integrals.
fn end_by_series(heading: &[f64]) -> Point {
    let mut terms = vec![(heading[0].cos(), heading[0].sin())];
    for power in 1..600 {
        let weighted = (1..heading.len().min(power + 1)).map(|k| (k as f64 * heading[k], terms[power - k]));
        let (re, im) = weighted.fold((0.0, 0.0), |sum, (by, term)| (sum.0 + by * term.0, sum.1 + by * term.1));
        terms.push((-im / power as f64, re / power as f64));
    }
    let integrals = terms.iter().zip(1..).map(|(term, power)| (term.0 / f64::from(power), term.1 / f64::from(power)));
    integrals.fold([0.0; 3], |sum, (x, y)| [sum[0] + 100.0 * x, sum[1] + 100.0 * y, 0.0])
}

/// The series of `linear * t + square * t² + sine * sin(πt) + cosine * (cos(2πt) - 1)`.
fn with_waves(linear: f64, square: f64, sine: f64, cosine: f64) -> Vec<f64> {
    let mut series = vec![0.0];
    let mut size = 1.0;
    for power in 1..50 {
        size *= PI / f64::from(power);
        let sign = if power % 4 < 2 { 1.0 } else { -1.0 };
        series.push(sign * size * if power % 2 == 1 { sine } else { cosine * 2f64.powi(power) });
    }
    series[1] += linear;
    series[2] += square;
    series
}

/// IFC4X1's curve `#10`, with one horizontal segment and at most one vertical one.
fn alignment(start: &str, horizontal: &str, vertical: Option<&str>) -> String {
    let profile = vertical.map(|segment| format!("#14=IFCALIGNMENT2DVERTICAL((#15));#15={segment};"));
    format!(
        "#10=IFCALIGNMENTCURVE(#11,{},$);#11=IFCALIGNMENT2DHORIZONTAL({start},(#12));
        #12=IFCALIGNMENT2DHORIZONTALSEGMENT($,$,$,#13);#13={horizontal};{}",
        if profile.is_some() { "#14" } else { "$" },
        profile.as_deref().unwrap_or_default()
    )
}

fn course(records: &str) -> Option<Vec<Point>> {
    points(&migrated("IFC4X1", &records.replace("#10=", "#50=")))
}

fn grade(from: f64, length: f64) -> String {
    format!("IFCALIGNMENT2DVERSEGLINE($,$,$,{from:?},{length:?},10.,0.75)")
}

/// A piece of the curve `#10`.
fn piece(parent: &str, measures: &str) -> Option<Vec<Point>> {
    let records =
        format!("{parent}#49=IFCCURVESEGMENT(.DISCONTINUOUS.,#2,{measures},#10);#50=IFCCOMPOSITECURVE((#49),.F.);");
    points(&migrated(IFC4X3, &records))
}

/// The placement at a point on the curve `#10`.
fn place_on(curve: &str, distance: &str, offsets: &str) -> Option<(Point, Point)> {
    let records = format!(
        "{curve}#48=IFCPOINTBYDISTANCEEXPRESSION({distance},{offsets},#10);#49=IFCAXIS2PLACEMENTLINEAR(#48,$,$);
        #50=IFCLINEARPLACEMENT($,#49,$);"
    );
    place(&migrated(IFC4X3, &records))
}

#[test]
fn lines_and_arcs_of_ifc4x1_follow_their_direction_sense_and_unit() {
    for (units, direction) in [("", PI / 6.0), (DEGREES, 30.0)] {
        let of = |segment: String| course(&(alignment("$", &segment, None) + units));
        assert_ends(of(format!("IFCLINESEGMENT2D(#1,{direction:?},10.)")), [0.0; 3], [75f64.sqrt(), 5.0, 0.0]);
        for (flag, sense) in [(".T.", 1.0), (".F.", -1.0)] {
            let arc = of(format!("IFCCIRCULARARCSEGMENT2D(#1,{direction:?},{:?},10.,{flag})", 10.0 * PI)).unwrap();
            let centre = [-5.0 * sense, 75f64.sqrt() * sense];
            assert!(arc.iter().all(|[x, y, _]| ((x - centre[0]).hypot(y - centre[1]) - 10.0).abs() < 1e-6));
            assert_ends(Some(arc), [0.0; 3], [2.0 * centre[0], 2.0 * centre[1], 0.0]);
        }
    }
}

#[test]
fn transitions_of_ifc4x1_end_where_their_series_do() {
    // The radii, and the turns that 100 along each would make.
    let cases = [("$,200.,.T.,.T.", 0.0, 0.5), ("200.,$,.F.,.F.", -0.5, 0.0), ("400.,125.,.T.,.F.", 0.25, -0.8)];
    for (radii, first, last) in cases {
        let of =
            |kind| course(&alignment("$", &format!("IFCTRANSITIONCURVESEGMENT2D(#1,0.,100.,{radii},.{kind}.)"), None));
        let change = last - first;
        let headings = [
            ("CLOTHOIDCURVE", vec![0.0, first, change / 2.0]),
            ("BLOSSCURVE", vec![0.0, first, 0.0, change, -change / 2.0]),
            ("COSINECURVE", with_waves(first + change / 2.0, 0.0, -change / (2.0 * PI), 0.0)),
            ("SINECURVE", with_waves(first, change / 2.0, 0.0, change / (4.0 * PI * PI))),
        ];
        headings.iter().for_each(|(kind, heading)| assert_ends(of(*kind), [0.0; 3], end_by_series(heading)));
        // Each half has a series of its own, and the second is taken from the far end.
        let near = end_by_series(&[0.0, first / 2.0, 0.0, change / 12.0]);
        let far = end_by_series(&[(first + last) / 2.0, -last / 2.0, 0.0, change / 12.0]);
        assert_ends(of("BIQUADRATICPARABOLA"), [0.0; 3], [0, 1, 2].map(|axis| (near[axis] + far[axis]) / 2.0));
        assert_eq!(of("CUBICPARABOLA"), None);
    }
}

#[test]
fn crests_and_sags_of_ifc4x1_lie_on_their_circle_or_parabola() {
    for (is_convex, sense) in [(".T.", -1.0), (".F.", 1.0)] {
        let of = |kind| {
            let segment = format!("IFCALIGNMENT2DVERSEG{kind}ARC($,$,$,20.,60.,10.,0.05,1000.,{is_convex})");
            let found = course(&alignment("$", STRAIGHT, Some(&segment))).unwrap();
            assert_eq!((found[0][0].round(), found[found.len() - 1][0].round()), (20.0, 80.0));
            found
        };
        let to_centre = sense * 1000.0 / 0.05f64.hypot(1.0);
        for [x, _, z] in of("CIRCULAR") {
            assert!(((x - 20.0 + 0.05 * to_centre).hypot(z - 10.0 - to_centre) - 1000.0).abs() < 1e-5);
        }
        for [x, _, z] in of("PARABOLIC") {
            assert!((10.0 + 0.05 * (x - 20.0) + sense * (x - 20.0).powi(2) / 2000.0 - z).abs() < 1e-5);
        }
    }
}

#[test]
fn a_start_distance_is_taken_off_only_if_the_heights_miss_the_plan() {
    // The start distance, where the heights start and end in the result, and whether it was taken off.
    for (start, from, low, high, is_taken_off) in [
        ("700.", 700.0, 0.0, 60.0, true),
        ("700.", 0.0, 0.0, 60.0, false),
        ("20.", 30.0, 30.0, 90.0, false),
        ("100.", 100.0, 0.0, 60.0, true),
        ("-200.", -200.0, 0.0, 60.0, true),
    ] {
        let model = migrated("IFC4X1", &alignment(start, STRAIGHT, Some(&grade(from, 60.0))).replace("#10=", "#50="));
        assert_ends(points(&model), [low, 0.0, 10.0], [high, 0.0, 55.0]);
        let is_said = model.warnings().iter().any(|warning| warning.to_string().contains("was taken off"));
        assert_eq!(is_said, is_taken_off, "{start}");
    }
    assert_eq!(course(&alignment("$", STRAIGHT, Some(&grade(700.0, 60.0)))), None);
}

#[test]
fn a_placement_of_ifc4x1_has_its_distance_and_a_plumb_offset() {
    let at = |start: f64, expression: &str| {
        let curve = alignment(&format!("{start:?}"), STRAIGHT, Some(&grade(start, 100.0)));
        let records = format!("{curve}#49=IFCDISTANCEEXPRESSION({expression});#50=IFCLINEARPLACEMENT(#10,#49,$,$);");
        place(&migrated("IFC4X1", &records)).map(|(location, _)| location)
    };
    assert_near(at(0.0, "40.,2.,3.,$,.T.").unwrap(), [40.0, 2.0, 43.0]);
    assert_near(at(0.0, "40.,-2.,$,5.,$").unwrap(), [44.0, -2.0, 43.0]);
    assert_near(at(0.0, "50.,$,$,$,.F.").unwrap(), [40.0, 0.0, 40.0]);
    assert_near(at(700.0, "740.,$,$,$,.T.").unwrap(), [40.0, 0.0, 40.0]);
    assert_near(at(700.0, "40.,$,$,$,.T.").unwrap(), [40.0, 0.0, 40.0]);
    assert_eq!(at(0.0, "740.,$,$,$,.T."), None);
}

#[test]
fn sections_of_ifc4x1_stay_in_their_places() {
    let records = alignment("$", STRAIGHT, Some(&grade(20.0, 80.0)))
        + "#48=IFCDISTANCEEXPRESSION(20.,$,$,$,.T.);#49=IFCDISTANCEEXPRESSION(60.,$,$,$,.T.);
        #50=IFCSECTIONEDSOLIDHORIZONTAL(#10,(#7,#7),(#48,#49),.T.);";
    let mesh = points(&migrated("IFC4X1", &records)).unwrap();
    for [x, _, z] in mesh {
        assert!((20.0 - 1e-6..60.0 + 1e-6).contains(&x), "{x}");
        assert!(((z - 10.0 - 0.75 * (x - 20.0)).abs() - 1.0).abs() < 1e-6, "{x} {z}");
    }
    let model = migrated_to(Release::Ifc4x3, "IFC4X1", &records);
    let [start, end] = [48, 49].map(|id| model.get(id).unwrap().get("DistanceAlong").unwrap().as_f64().unwrap());
    assert_near([start, end, 0.0], [0.0, 50.0, 0.0]);
}

#[test]
fn a_parameter_is_scaled_by_its_line_or_circle() {
    assert_course(piece("#10=IFCLINE(#1,#5);", "P(3.),P(20.)"), &[[0.0; 3], [40.0, 0.0, 0.0]]);
    assert_course(piece("#10=IFCLINE(#1,#5);", "P(3.),L(20.)"), &[[0.0; 3], [20.0, 0.0, 0.0]]);
    for sense in [1.0, -1.0] {
        for (units, kind, size) in [("", 'P', FRAC_PI_2), (DEGREES, 'P', 90.0), (DEGREES, 'L', 5.0 * PI)] {
            let found = piece(&format!("{units}#10=IFCCIRCLE(#2,10.);"), &format!("P(1.),{kind}({:?})", sense * size));
            assert_ends(found, [0.0; 3], [10.0, 10.0 * sense, 0.0]);
        }
    }
    let unknown_unit = DEGREES.replace("IFCCONVERSIONBASEDUNIT", "IFCCONTEXTDEPENDENTUNIT").replace(",#904)", ")");
    assert_eq!(piece(&(unknown_unit + "#10=IFCCIRCLE(#2,10.);"), "P(0.),P(90.)"), None);
}

#[test]
fn spirals_end_where_their_series_do() {
    let cases = [
        ("CLOTHOID(#2,100.)", "L(0.),L(100.)", vec![0.0, 0.0, 0.5]),
        ("CLOTHOID(#2,-100.)", "L(50.),L(100.)", vec![0.0, -0.5, -0.5]),
        ("CLOTHOID(#2,100.)", "L(100.),L(-100.)", vec![0.0, -1.0, 0.5]),
        ("CLOTHOID(#2,100.)", "P(-100.),L(100.)", vec![0.0, -1.0, 0.5]),
        ("CLOTHOID(#2,100.)", "L(0.),P(100.)", vec![0.0, 0.0, 0.5]),
        ("SECONDORDERPOLYNOMIALSPIRAL(#2,-100.,200.,400.)", "L(0.),L(100.)", vec![0.0, 0.25, 0.125, -1.0 / 3.0]),
        ("THIRDORDERPOLYNOMIALSPIRAL(#2,-100.,100.,$,$)", "P(0.),P(100.)", vec![0.0, 0.0, 0.0, 1.0 / 3.0, -0.25]),
        (
            "SEVENTHORDERPOLYNOMIALSPIRAL(#2,100.,-100.,100.,-100.,$,$,$,$)",
            "L(0.),L(100.)",
            vec![0.0, 0.0, 0.0, 0.0, 0.0, -0.2, 1.0 / 6.0, -1.0 / 7.0, 0.125],
        ),
        ("COSINESPIRAL(#2,-200.,400.)", "L(0.),L(100.)", with_waves(0.25, 0.0, -0.5 / PI, 0.0)),
        ("SINESPIRAL(#2,-200.,100.,400.)", "L(0.),L(100.)", with_waves(0.25, 0.5, 0.0, 0.25 / PI)),
    ];
    for (spiral, measures, heading) in cases {
        assert_ends(piece(&format!("#10=IFC{spiral};"), measures), [0.0; 3], end_by_series(&heading));
    }
    assert_eq!(piece("#10=IFCCLOTHOID(#2,100.);", "P(0.),P(0.5)"), None);
}

#[test]
fn a_piece_of_a_polyline_has_its_start_length_and_sense() {
    assert_course(piece(ELBOW, "L(0.),L(25.)"), &[[0.0; 3], [25.0, 0.0, 0.0]]);
    assert_course(piece(ELBOW, "L(30.),L(25.)"), &[[0.0; 3], [10.0, 0.0, 0.0], [10.0, 15.0, 0.0]]);
    assert_course(piece(ELBOW, "L(40.),L(25.)"), &[[0.0; 3], [25.0, 0.0, 0.0]]);
    assert_course(piece(ELBOW, "L(55.),L(-25.)"), &[[0.0; 3], [15.0, 0.0, 0.0], [15.0, -10.0, 0.0]]);
    assert_course(piece(ELBOW, "P(0.5),P(1.)"), &[[0.0; 3], [20.0, 0.0, 0.0], [20.0, 15.0, 0.0]]);
    assert_eq!(piece(ELBOW, "L(0.),L(80.)"), None);
    assert_eq!(piece(RAMP, "L(0.),L(10.)"), None);
}

#[test]
fn a_piece_of_a_parabola_has_its_start_length_and_sense() {
    // x = 2t and y = x² / 200, whose slope at x = 100 is one.
    let parabola = "#10=IFCPOLYNOMIALCURVE(#2,(0.,2.),(0.,0.,0.02),$);";
    let length = 50.0 * (2f64.sqrt() + 1f64.asinh());
    for measures in ["P(0.),P(50.)", &format!("L(0.),L({length:?})")] {
        assert_ends(piece(parabola, measures), [0.0; 3], [100.0, 50.0, 0.0]);
    }
    let (along, across) = (150.0 / 2f64.sqrt(), 50.0 / 2f64.sqrt());
    assert_ends(piece(parabola, &format!("L({:?}),L({length:?})", -length)), [0.0; 3], [along, across, 0.0]);
    assert_ends(piece(parabola, "P(50.),P(-50.)"), [0.0; 3], [along, -across, 0.0]);
    assert_eq!(piece("#10=IFCPOLYNOMIALCURVE(#2,(0.,1.),(0.,1.),(0.,1.));", "L(0.),L(1.)"), None);
}

#[test]
fn segments_that_do_not_meet_keep_their_ends() {
    let records = "#10=IFCCARTESIANPOINT((10.,5.));#11=IFCAXIS2PLACEMENT2D(#10,$);#50=IFCCOMPOSITECURVE((#12,#13),.F.);
        #12=IFCCURVESEGMENT(.DISCONTINUOUS.,#2,L(0.),L(10.),#4);#13=IFCCURVESEGMENT(.DISCONTINUOUS.,#11,L(0.),L(10.),#4);";
    assert_course(
        points(&migrated(IFC4X3, records)),
        &[[0.0; 3], [10.0, 0.0, 0.0], [10.0, 5.0, 0.0], [20.0, 5.0, 0.0]],
    );
}

#[test]
fn a_point_on_a_polyline_is_at_its_parameter_or_true_length() {
    let at = |curve, distance, offsets| place_on(curve, distance, offsets).map(|(location, _)| location);
    assert_near(at(ELBOW, "P(1.5)", "2.,$,$").unwrap(), [38.0, 15.0, 0.0]);
    assert_near(at(RAMP, "P(0.5)", "$,$,$").unwrap(), [20.0, 0.0, 15.0]);
    assert_near(at(RAMP, "L(25.)", "$,5.,$").unwrap(), [17.0, 0.0, 19.0]);
    assert_near(at(RAMP, "L(55.)", "$,$,1.").unwrap(), [46.0, 0.0, 30.0]);
    // At a corner, the side that ends there decides.
    assert_near(at(ELBOW, "L(40.)", "2.,$,$").unwrap(), [40.0, 2.0, 0.0]);
    assert_eq!([at(ELBOW, "P(2.5)", "$,$,$"), at(ELBOW, "L(75.)", "$,$,$")], [None, None]);
}

#[test]
fn a_point_on_a_gradient_is_at_its_distance_in_plan() {
    let curve = "#10=IFCGRADIENTCURVE((#14),.F.,#11,$);#11=IFCCOMPOSITECURVE((#12),.F.);#13=IFCCIRCLE(#2,100.);
        #12=IFCCURVESEGMENT(.DISCONTINUOUS.,#2,L(0.),L(-100.),#13);#14=IFCCURVESEGMENT(.DISCONTINUOUS.,#2,L(0.),L(110.),#15);
        #15=IFCCIRCLE(#2,1000.);";
    let (location, ahead) = place_on(curve, "L(60.)", "$,$,$").unwrap();
    let level = (1.0 - 0.06f64.powi(2)).sqrt();
    assert_near(location, [100.0 * 0.6f64.sin(), 100.0 * (0.6f64.cos() - 1.0), 1000.0 * (1.0 - level)]);
    assert_near(ahead, [level * 0.6f64.cos(), -level * 0.6f64.sin(), 0.06]);
    assert_eq!(place_on(curve, "P(0.5)", "$,$,$"), None);
}

#[test]
fn a_cant_rises_to_its_end_point() {
    for (parent, slope, measures, share) in [
        ("IFCLINE(#1,#5)", "0.002", "P(0.),P(50.)", 0.25),
        ("IFCCLOTHOID(#2,100.)", "0.", "L(0.),L(100.)", 0.25),
        ("IFCSECONDORDERPOLYNOMIALSPIRAL(#2,100.,$,$)", "0.", "L(100.),L(-100.)", 1.0 - 0.75 * 0.75),
    ] {
        let curve = format!(
            "#10=IFCSEGMENTEDREFERENCECURVE((#13),.F.,#11,#18);#11=IFCCOMPOSITECURVE((#12),.F.);#14={parent};
            #12=IFCCURVESEGMENT(.DISCONTINUOUS.,#2,L(0.),L(100.),#4);#13=IFCCURVESEGMENT(.DISCONTINUOUS.,#15,{measures},#14);
            #15=IFCAXIS2PLACEMENT2D(#1,#16);#16=IFCDIRECTION((1.,{slope}));
            #17=IFCCARTESIANPOINT((100.,0.2));#18=IFCAXIS2PLACEMENT2D(#17,$);"
        );
        assert_near(place_on(&curve, "L(25.)", "$,$,$").unwrap().0, [25.0, 0.0, 0.2 * share]);
    }
}

#[test]
fn a_tilted_segment_is_left_out_unless_it_is_a_cant() {
    let segment = "#10=IFCCARTESIANPOINT((0.,0.,0.));#11=IFCDIRECTION((0.,0.6,0.8));#12=IFCAXIS2PLACEMENT3D(#10,#11,$);
        #13=IFCSHAPEREPRESENTATION($,$,$,(#50));#50=IFCCURVESEGMENT(.DISCONTINUOUS.,#12,L(0.),L(10.),#4);";
    assert_eq!(points(&migrated(IFC4X3, segment)), None);
    let of_cant = format!("{segment}#14=IFCSEGMENTEDREFERENCECURVE((#50),.F.,$,$);");
    assert_course(points(&migrated(IFC4X3, &of_cant)), &[[0.0; 3], [10.0, 0.0, 0.0]]);
}

#[test]
fn a_sweep_starts_and_ends_at_its_measures() {
    let swept = |measures| {
        points(&migrated(IFC4X3, &format!("{ELBOW}#50=IFCFIXEDREFERENCESWEPTAREASOLID(#7,$,#10,{measures},#6);")))
    };
    let mesh = swept("P(0.25),L(30.)").unwrap();
    assert_near([mesh[0][0], mesh[mesh.len() - 1][0], 0.0], [10.0, 30.0, 0.0]);
    assert_eq!([swept("L(60.),L(10.)"), swept("L(0.),L(90.)")], [None, None]);
}

#[test]
fn measures_that_would_mean_another_place_are_not_copied() {
    let is_kept = |item: &str| {
        let curves = "#20=IFCCOMPOSITECURVE((#21),.F.);#21=IFCCURVESEGMENT(.DISCONTINUOUS.,#2,L(0.),L(100.),#4);
            #22=IFCPLANE(#23);#23=IFCAXIS2PLACEMENT3D(#11,$,$);";
        result(&migrated(IFC4X3, &format!("{RAMP}{curves}#50=IFC{item};"))).is_some()
    };
    assert!(is_kept("SWEPTDISKSOLID(#20,1.,$,$,$)"));
    assert!(is_kept("SWEPTDISKSOLID(#10,1.,$,0.,1.)"));
    assert!(is_kept("SURFACECURVESWEPTAREASOLID(#7,$,#10,P(0.),P(1.),#22)"));
    assert!(!is_kept("SWEPTDISKSOLID(#20,1.,$,0.,30.)"));
    assert!(!is_kept("POINTONCURVE(#20,30.)"));
    assert!(!is_kept("SURFACECURVESWEPTAREASOLID(#7,$,#10,L(0.),L(30.),#22)"));
}

fn says(model: &Model, id: u64, kind: WarningKind, words: &str) -> bool {
    let mut own = model.warnings().iter().filter(|warning| warning.instance() == Some(InstanceId(id)));
    own.any(|warning| warning.kind() == kind && warning.to_string().contains(words))
}

#[test]
fn the_placements_on_a_curve_have_one_origin_which_their_own_distances_decide() {
    type DistanceAndX = (f64, Option<f64>);
    // The start distance, where the heights are, the placements, and whether the start was taken off.
    let cases: [(_, _, &[DistanceAndX], _); 9] = [
        ("20.", None, &[(50.0, Some(50.0))], false),
        ("20.", Some((20.0, 81.0)), &[(50.0, Some(50.0))], false),
        ("20.", Some((20.0, 100.0)), &[(10.0, None), (50.0, Some(50.0)), (110.0, None)], false),
        ("500.", Some((500.0, 100.0)), &[(50.0, Some(50.0)), (550.0, None)], false),
        ("500.", Some((500.0, 100.0)), &[(510.0, Some(10.0)), (550.0, Some(50.0))], true),
        ("500.", Some((0.0, 100.0)), &[(550.0, Some(50.0)), (900.0, None)], true),
        ("500.", None, &[(550.0, Some(50.0))], true),
        ("100.", None, &[(100.0, Some(100.0))], false),
        ("100.", None, &[(100.0, Some(0.0)), (200.0, Some(100.0))], true),
    ];
    for (start, heights, places, is_taken_off) in cases {
        let mut records = alignment(start, STRAIGHT, heights.map(|(from, length)| grade(from, length)).as_deref());
        for ((distance, _), id) in places.iter().zip(60..) {
            records += &format!(
                "#1{id}=IFCDISTANCEEXPRESSION({distance:?},$,$,$,$);#{id}=IFCLINEARPLACEMENT(#10,#1{id},$,$);"
            );
        }
        let model = migrated("IFC4X1", &records);
        for (&(_, right), id) in places.iter().zip(60..) {
            let location =
                model.get(id).and_then(|placement| placement.follow("RelativePlacement")?.follow("Location"));
            let x = location.map(|location| point(&location.get("Coordinates").unwrap())[0].round());
            assert_eq!(x, right, "{records}");
            let said =
                ["was taken off", "same place", "left out"].map(|words| says(&model, id, WarningKind::LeftOut, words));
            assert_eq!(said, [x.is_some() && is_taken_off, x.is_some() && !is_taken_off, x.is_none()], "{records}");
        }
    }
}

#[test]
fn a_length_along_the_slope_that_exceeds_the_plan_is_no_miss() {
    let records = alignment("20.", STRAIGHT, Some(&grade(0.0, 100.0)))
        + "#49=IFCDISTANCEEXPRESSION(110.,$,$,$,.F.);#50=IFCLINEARPLACEMENT(#10,#49,$,$);";
    assert_near(place(&migrated("IFC4X1", &records)).unwrap().0, [88.0, 0.0, 76.0]);
}

#[test]
fn sections_that_miss_the_plan_lose_the_start_distance() {
    let records = alignment("500.", STRAIGHT, None)
        + "#48=IFCDISTANCEEXPRESSION(520.,$,$,$,.T.);#49=IFCDISTANCEEXPRESSION(560.,$,$,$,.T.);
        #50=IFCSECTIONEDSOLIDHORIZONTAL(#10,(#7,#7),(#48,#49),.T.);";
    let [meshed, kept] = [Release::Ifc4, Release::Ifc4x3].map(|target| migrated_to(target, "IFC4X1", &records));
    let mesh = points(&meshed).unwrap();
    assert_near([mesh[0][0], mesh[mesh.len() - 1][0], 0.0], [20.0, 60.0, 0.0]);
    assert_eq!(
        [48, 49].map(|id| kept.get(id).unwrap().get("DistanceAlong").unwrap().as_f64()),
        [Some(20.0), Some(60.0)]
    );
    assert!([meshed, kept].iter().all(|model| says(model, 50, WarningKind::Migrated, "was taken off")));
}

#[test]
fn a_course_with_heights_for_only_a_part_is_said_to_be_cut() {
    // The start distance, where the heights are, where the course ends, and whether their origin is in doubt.
    for (start, from, length, end, is_in_doubt) in [
        ("$", 0.0, 100.0, 100.0, false),
        ("$", 0.0, 125.0, 100.0, false),
        ("$", 0.0, 70.0, 70.0, false),
        ("$", 20.0, 80.0, 100.0, false),
        ("50.", 70.0, 60.0, 100.0, true),
    ] {
        let model = migrated("IFC4X1", &alignment(start, STRAIGHT, Some(&grade(from, length))).replace("#10=", "#50="));
        assert_ends(points(&model), [from, 0.0, 10.0], [end, 0.0, 10.0 + 0.75 * (end - from)]);
        let is_cut = end - from < 100.0;
        let said = ["course was cut", "course is kept"].map(|words| says(&model, 50, WarningKind::LeftOut, words));
        assert_eq!(said, [is_cut, !is_cut]);
        assert_eq!(says(&model, 50, WarningKind::Migrated, "may include"), is_in_doubt);
    }
}

#[test]
fn a_placement_follows_that_of_its_alignment() {
    // None if it is left out.
    let parent = |target, release, placement: &str, alignments: &[&str]| {
        let mut records = alignment("$", STRAIGHT, None)
            + "#30=IFCCARTESIANPOINT((1000.,0.,0.));#31=IFCAXIS2PLACEMENT3D(#30,$,#35);#35=IFCDIRECTION((0.,1.,0.));
            #32=IFCLOCALPLACEMENT($,#31);#33=IFCLOCALPLACEMENT(#32,#31);#34=IFCLOCALPLACEMENT(#50,#31);
            #49=IFCDISTANCEEXPRESSION(10.,$,$,$,$);";
        records += &format!("#50=IFCLINEARPLACEMENT({placement});");
        for (placed, id) in alignments.iter().zip(60..) {
            records += &format!("#{id}=IFCALIGNMENT('{id:022}',$,$,$,$,{placed},$,#10,$);");
        }
        let model = migrated_to(target, release, &records);
        let (location, _) = place(&model)?;
        assert_near(location, [if placement.ends_with("#31") { 1000.0 } else { 10.0 }, 0.0, 0.0]);
        Some(model.get(50)?.follow("PlacementRelTo").map(|parent| parent.id().0))
    };
    for target in [Release::Ifc4, Release::Ifc4x3] {
        assert_eq!(parent(target, "IFC4X1", "#10,#49,$,$", &["#32"]), Some(Some(32)));
        assert_eq!(parent(target, "IFC4X2", "$,#10,#49,$,$", &["#33", "#33"]), Some(Some(33)));
        assert_eq!(parent(target, "IFC4X2", "#33,#10,#49,$,$", &["#32"]), Some(Some(33)));
        assert_eq!(parent(target, "IFC4X1", "#10,#49,$,#31", &["#32"]), Some(None));
        assert_eq!(parent(target, "IFC4X1", "#10,#49,$,$", &["$"]), Some(None));
        assert_eq!(parent(target, "IFC4X1", "#10,#49,$,$", &["#32", "#33"]), None);
        assert_eq!(parent(target, "IFC4X1", "#10,#49,$,$", &["#34"]), None);
    }
}

#[test]
fn a_length_of_zero_becomes_the_parameter_zero() {
    for end in ["P(1.)", "$"] {
        let sweep = format!("#50=IFCSURFACECURVESWEPTAREASOLID(#7,$,#10,L(0.),{end},#22);");
        let model = migrated(IFC4X3, &format!("{RAMP}#22=IFCPLANE(#23);#23=IFCAXIS2PLACEMENT3D(#11,$,$);{sweep}"));
        assert_eq!(result(&model).unwrap().get("StartParam").unwrap().as_f64(), Some(0.0));
        assert!(!model.warnings().has_loss(), "{:?}", model.warnings());
    }
}

#[test]
fn a_place_on_an_arc_of_an_indexed_curve_strays_no_more_than_its_chords() {
    // All of a circle of radius 100 but a tenth.
    let curve = "#10=IFCINDEXEDPOLYCURVE(#11,(IFCARCINDEX((1,2,3))),$);
        #11=IFCCARTESIANPOINTLIST2D(((100.,0.),(-100.,0.),(80.,-60.)),$);";
    for distance in ["L(2.2)", "L(300.)"] {
        let ([x, y, _], _) = place_on(curve, distance, "$,$,$").unwrap();
        assert!((x.hypot(y) - 100.0).abs() < 0.03, "{x} {y}");
    }
}

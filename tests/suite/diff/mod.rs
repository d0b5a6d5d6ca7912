//! The diff finds every change, once, and nothing else.

mod assertions;
mod by_mutation;
mod by_schema;
mod header;
mod mutations;
mod options;
mod reference;
mod reordering;

use ifcxml::diff::DiffBuilder;
use pretty_assertions::assert_eq;

use crate::support::{clean, fixture, spf};

fn after_edit(name: &str, from: &str, to: &str) -> String {
    assert!(fixture(name).contains(from));
    clean(fixture(name)).diff(&clean(fixture(name).replace(from, to))).to_string()
}

fn between(before: &str, after: &str) -> String {
    clean(spf(before)).diff(&clean(spf(after))).to_string()
}

#[test]
fn a_change_is_shown_once_where_a_person_would_look() {
    let (calendar, kiosk) =
        (|from, to| after_edit("work-calendar.ifcxml", from, to), |from, to| after_edit("kiosk.ifc", from, to));
    for (found, expected) in [
        (
            calendar(r#"EndTime="12:00:00""#, r#"EndTime="11:00:00""#),
            r#"~ IfcWorkCalendar "Day shift" WorkingTimes["Full days"].RecurrencePattern.TimePeriods[0].EndTime: '12:00:00' -> '11:00:00'"#,
        ),
        (
            calendar("1 2 3 4", "3 2 1"),
            r#"~ IfcWorkCalendar "Day shift" WorkingTimes["Full days"].RecurrencePattern.WeekdayComponent: (1, 2, 3, 4) -> (3, 2, 1)"#,
        ),
        (
            calendar(r#"-29"/>"#, r#"-29"/><IfcWorkTime Name="Rain"/>"#),
            r#"+ IfcWorkCalendar "Day shift" ExceptionTimes: IfcWorkTime "Rain""#,
        ),
        (calendar(r#"Name="Deck""#, r#"Name="Span""#), r#"~ IfcSlab "Deck" Name: 'Deck' -> 'Span'"#),
        (
            calendar("0000E", "0000F"),
            r#"~ IfcSlab "Deck" GlobalId: '1Footbridge0000000000E' -> '1Footbridge0000000000F'"#,
        ),
        (calendar("<IfcSlab ", r#"<IfcBeam GlobalId="x" Name="Rail"/><IfcSlab "#), r#"+ IfcBeam "Rail""#),
        (calendar("<IfcSlab ", "<IfcPlate "), r#"~ IfcSlab "Deck": IfcSlab -> IfcPlate"#),
        (
            kiosk("-0.,2.5", "-0.,2.6"),
            r#"~ IfcWall "Front" ObjectPlacement.RelativePlacement.Location.Coordinates[2]: 2.5 -> 2.6"#,
        ),
        (
            kiosk("(0.12),#34", "(0.12),$"),
            r#"~ IfcPropertySet "Joinery" HasProperties["Thickness"].Unit: IfcSIUnit "METRE" -> $"#,
        ),
        (kiosk("'333'", r"'\X\1B'"), r"~ IfcTelecomAddress #40 TelephoneNumbers[1]: '333' -> '\u{1b}'"),
    ] {
        assert_eq!(found, format!("{expected}\n"));
    }
}

#[test]
fn the_order_of_lists_counts_and_that_of_sets_does_not() {
    assert_eq!(after_edit("kiosk.ifc", "(#30,#31)", "(#31,#30)"), "");
    assert_eq!(after_edit("kiosk.ifc", "(1,3,4)", "(1,4,3)").lines().count(), 2);
    assert_eq!(after_edit("kiosk.ifc", "0.,-0.,2.5", "0,0,25.E-1"), "");
}

#[test]
fn cycles_end() {
    let ring = |first: u8, last: u8| {
        format!("#1=IFCREFERENCE('{first}',$,$,$,#2);#2=IFCREFERENCE('x',$,$,$,#3);#3=IFCREFERENCE('{last}',$,$,$,#1);")
    };
    assert_eq!(between(&ring(1, 2), &ring(1, 3)).matches("'2' -> '3'").count(), 1);
    assert_eq!(between(&ring(1, 2), &ring(1, 3)).lines().count(), 1);
    assert_ne!(between(&ring(1, 2), &ring(2, 1)), "");
}

#[test]
fn the_header_and_a_tolerance_are_options() {
    let points = |x: &str, y: &str| clean(spf(&format!("#1=IFCDIRECTION(({x},1.));#2=IFCDIRECTION(({y},1.));")));
    let (before, mut after) = (points("1.", "5."), points("5.0004", "0.9996"));
    after.header_mut().name = "new".into();
    let within = |tolerance| DiffBuilder::new().tolerance(tolerance);
    assert_eq!((within(0.001).diff(&before, &after).len(), within(0.0001).diff(&before, &after).len()), (0, 2));
    assert_eq!(within(0.001).header(true).diff(&before, &after).to_string(), "~ header name: '' -> 'new'\n");
}

#[test]
fn releases_are_compared_by_name() {
    let [old, new] = ["IFC4", "IFC4X3"]
        .map(|schema| clean(crate::support::spf_of(schema, "#1=IFCSIUNIT(*,.TIMEUNIT.,$,.SECOND.);")));
    assert_eq!(old.diff(&new).to_string(), "~ release: IFC4 -> IFC4X3_ADD2\n");
}

/// Two walls with equal geometry and equal materials, and what hangs on those.
fn two_walls(hanging: &str) -> String {
    let wall = |at: u8, name: &str| {
        format!(
            "#{at}0=IFCSPHERE($,1.);#{at}1=IFCSHAPEREPRESENTATION($,$,$,(#{at}0));#{at}2=IFCPRODUCTDEFINITIONSHAPE($,$,(#{at}1));
            #{at}3=IFCWALL('w{at}',$,'{name}',$,$,$,#{at}2,$,$);#{at}4=IFCMATERIAL('Concrete',$,$);
            #{at}5=IFCRELASSOCIATESMATERIAL('r{at}',$,'Of {name}',$,(#{at}3),#{at}4);"
        )
    };
    format!("{}{}{hanging}", wall(1, "North"), wall(2, "South"))
}

#[test]
fn what_hangs_on_an_instance_belongs_to_it() {
    let styled = |item| two_walls(&format!("#5=IFCSTYLEDITEM(#{item},$,'Red');"));
    assert_eq!(
        between(&styled(10), &styled(20)),
        "- IfcWall \"North\" Representation.Representations[0].Items[IfcSphere #10].StyledByItem: IfcStyledItem \"Red\"\n\
         + IfcWall \"South\" Representation.Representations[0].Items[IfcSphere #20].StyledByItem: IfcStyledItem \"Red\"\n"
    );
    let strengths = |weak, strong| {
        two_walls(&format!(
            "#5=IFCMATERIALPROPERTIES('C20',$,$,#{weak});#6=IFCMATERIALPROPERTIES('C50',$,$,#{strong});"
        ))
    };
    assert!(between(&strengths(14, 24), &strengths(24, 14)).starts_with(
        "~ IfcRelAssociatesMaterial \"Of North\" RelatingMaterial.HasProperties[\"C20\"].Name: 'C20' -> 'C50'\n"
    ));
    let layer = |name| two_walls(&format!("#5=IFCPRESENTATIONLAYERASSIGNMENT('{name}',$,(#11,#21),$);"));
    assert_eq!(between(&layer("Keep"), &layer("Demolish")).lines().count(), 1);
    assert_eq!(between(&layer("Keep"), &two_walls("")).lines().count(), 1);
}

#[test]
fn a_styled_instance_may_be_shared_or_copied() {
    let shared = "#1=IFCVERTEX();#2=IFCSTYLEDITEM(#1,$,'Red');#3=IFCEDGE(#1,#1);";
    let copied = "#1=IFCVERTEX();#2=IFCSTYLEDITEM(#1,$,'Red');#3=IFCEDGE(#1,#4);#4=IFCVERTEX();";
    assert_eq!(between(shared, &format!("{copied}#5=IFCSTYLEDITEM(#4,$,'Red');")), "");
    assert_ne!(between(shared, copied), "");
}

#[test]
fn a_new_order_is_shown_beside_a_new_item() {
    let nesting = |count: usize, parts: &str| {
        let tasks: String =
            (1..=count).map(|id| format!("#{id}=IFCTASK('t{id}',$,'T{id}',$,$,$,$,$,$,$,$,$,$);")).collect();
        format!("{tasks}#9=IFCRELNESTS('n',$,'N',$,$,({parts}));")
    };
    assert_eq!(between(&nesting(3, "#1,#2,#3"), &nesting(4, "#1,#4,#2,#3")), "+ IfcTask \"T4\"\n");
    assert_eq!(between(&nesting(2, "#1,#2,#1"), &nesting(2, "#2,#1")).lines().count(), 1);
    assert_eq!(
        between(&nesting(3, "#1,#2,#3"), &nesting(4, "#1,#3,#2,#4")),
        "+ IfcTask \"T4\"\n~ IfcRelNests \"N\" RelatedObjects: in the order (IfcTask \"T2\", IfcTask \"T3\") -> \
         in the order (IfcTask \"T3\", IfcTask \"T2\")\n"
    );
}

#[test]
fn long_rings_are_told_apart_by_one_distance() {
    let ring = |marked: usize| -> String {
        let link = |id| format!("#{id}=IFCREFERENCE('{}',$,$,$,#{});", id == 1 || id == marked, id % 20_000 + 1);
        (1..=20_000).map(link).collect()
    };
    assert_ne!(between(&ring(9000), &ring(9001)), "");
    assert_eq!(between(&ring(9000), &ring(11_002)), "");
}

#[test]
fn instances_that_hang_only_on_each_other_are_compared() {
    assert_ne!(between("#1=IFCSTYLEDITEM(#1,$,'a');", "#1=IFCSTYLEDITEM(#1,$,'b');"), "");
}

#[test]
fn twins_of_one_global_id_are_told_apart_by_what_refers_to_them() {
    let with_user = |actor: u64| {
        crate::support::read(spf(&format!(
            "#1=IFCGROUP('0000000000000000000001',$,$,$,$);#2=IFCGROUP('0000000000000000000001',$,$,$,$);
            #3=IFCOWNERHISTORY(#{actor},$,$,$,$,$,$,1);"
        )))
    };
    assert_eq!(with_user(1).diff(&with_user(2)).to_string(), "");
}

#[test]
fn a_part_that_was_replaced_but_left_in_the_file_is_shown() {
    let wall_at = |point: u64| {
        format!("#1=IFCWALL('w',$,$,$,$,#2,$,$,$);#2=IFCLOCALPLACEMENT($,#3);#3=IFCAXIS2PLACEMENT3D(#{point},$,$);")
    };
    let (old, new) = ("#4=IFCCARTESIANPOINT((0.,0.));", "#5=IFCCARTESIANPOINT((1.,0.));");
    let moved = "~ IfcWall w ObjectPlacement.RelativePlacement.Location.Coordinates[0]: 0. -> 1.";
    let replaced = between(&(wall_at(4) + old), &(wall_at(5) + new));
    let left = between(&(wall_at(4) + old), &(wall_at(5) + old + new));
    assert_eq!(replaced.lines().collect::<Vec<_>>(), [moved]);
    assert_eq!(left.lines().collect::<Vec<_>>(), [moved, "+ IfcCartesianPoint #4"]);
}

#[test]
fn a_task_time_that_was_replaced_or_unlinked_is_shown_once() {
    let task = |time: &str| format!("#1=IFCTASK('t',$,'T',$,$,$,$,$,$,.F.,$,{time},$);");
    let time = |id: u8, name: &str| format!("#{id}=IFCTASKTIME('{name}'{});", ",$".repeat(19));
    let before = task("#2") + &time(2, "Old");
    assert_eq!(
        between(&before, &(task("#3") + &time(2, "Old") + &time(3, "New"))),
        "~ IfcTask \"T\" TaskTime.Name: 'Old' -> 'New'\n+ IfcTaskTime \"Old\"\n"
    );
    let unlinked = "~ IfcTask \"T\" TaskTime: IfcTaskTime \"Old\" -> $\n";
    assert_eq!(between(&before, &(task("$") + &time(2, "Old"))), unlinked);
    assert_eq!(
        between(&before, &(task("$") + &time(2, "Old") + &time(3, "Old"))),
        format!("{unlinked}+ IfcTaskTime \"Old\"\n")
    );
}

#[test]
fn cycles_that_nothing_refers_to_are_counted() {
    let mix = |at: u8, name: &str| {
        format!(
            "#{at}1=IFCMATERIAL('{name}',$,$);#{at}2=IFCMATERIAL('Sand',$,$);
            #{at}3=IFCMATERIALRELATIONSHIP($,$,#{at}1,(#{at}2),$);"
        )
    };
    let mixes = |names: &[&str]| (1..).zip(names).map(|(at, name)| mix(at, name)).collect::<String>();
    assert_eq!(between(&mixes(&["Mortar"]), &mixes(&["Mortar", "Mortar"])).lines().count(), 1);
    assert_ne!(between(&mixes(&["Mortar", "Mortar", "Screed"]), &mixes(&["Mortar", "Screed", "Screed"])), "");
    assert_eq!(between(&mixes(&["Mortar", "Screed", "Mortar"]), &mixes(&["Screed", "Mortar", "Mortar"])), "");

    let weighed = |densities: [f64; 3]| {
        let weighed_mix = |(at, density): (u8, f64)| {
            mix(at, "Mortar")
                + &format!(
                    "#{at}4=IFCPROPERTYSINGLEVALUE('Density',$,IFCREAL({density:?}),$);
                    #{at}5=IFCMATERIALPROPERTIES($,$,(#{at}4),#{at}1);"
                )
        };
        clean(spf(&(1..).zip(densities).map(weighed_mix).collect::<String>()))
    };
    let within = |tolerance, before, after| {
        DiffBuilder::new().tolerance(tolerance).diff(&weighed(before), &weighed(after)).to_string()
    };
    for tolerance in [0.0, 1e-9] {
        let lines = within(tolerance, [1.0, 1.0, 500.0], [1.0, 500.0, 500.0]);
        assert!(lines.lines().count() == 1 && lines.contains("IfcReal(1.) -> IfcReal(500.)"), "{lines}");
    }
    assert_ne!(within(0.11, [1.0, 1.0, 500.0], [1.1, 500.1, 499.9]), "");
    assert_eq!(within(0.11, [1.0, 1.0, 500.0], [500.1, 0.9, 1.1]), "");
    // Pairing the equal ones first would leave 1.2 with 0.9.
    assert_eq!(within(0.11, [1.0, 1.1, 1.2], [1.1, 0.9, 1.0]), "");
}

#[test]
fn loose_rings_are_paired_wherever_they_start() {
    let rings = |rings: &[[f64; 3]]| {
        let link = |(at, value): (usize, &f64)| {
            let next = at - at % 3 + (at + 1) % 3;
            format!("#{}=IFCAPPLIEDVALUE($,$,IFCREAL({value:?}),$,$,$,$,$,$,(#{}));", at + 1, next + 1)
        };
        clean(spf(&rings.iter().flatten().enumerate().map(link).collect::<String>()))
    };
    let is_same = |before: &[[f64; 3]], after: &[[f64; 3]]| {
        DiffBuilder::new().tolerance(0.1).try_diff(&rings(before), &rings(after)).unwrap().is_empty()
    };
    let (rising, falling) = ([1.0, 2.0, 3.0], [3.0, 2.0, 1.0]);
    assert!(is_same(&[rising, rising, falling], &[[2.01, 1.01, 3.01], [3.01, 1.01, 2.01], [2.02, 3.02, 1.02]]));
    assert!(!is_same(&[rising, rising, falling], &[rising, falling, falling]));
    // Each member is close to every other, and still a ring has only one partner.
    let level = [1.0; 3];
    assert!(is_same(&[level, level], &[[1.01, 1.02, 1.03], [1.04, 1.05, 1.06]]));
    assert!(!is_same(&[level, level], &[[1.01, 1.02, 1.03]]));
}

#[test]
fn an_attachment_keeps_the_list_of_its_subjects() {
    let generated = |one: &str, other: &str| {
        let texture = |id| format!("#{id}=IFCIMAGETEXTURE(.T.,.T.,$,$,$,'{id}.png');");
        (1..=4).map(texture).collect::<String>()
            + &format!(
                "#5=IFCTEXTURECOORDINATEGENERATOR(({one}),'COORD',$);#6=IFCTEXTURECOORDINATEGENERATOR(({other}),'COORD',$);
                #7=IFCSURFACESTYLEWITHTEXTURES((#1,#2,#3,#4));"
            )
    };
    let before = generated("#1,#2", "#3,#4");
    assert_eq!(between(&before, &generated("#3,#4", "#1,#2")), "");
    for after in [generated("#2,#1", "#3,#4"), generated("#1,#4", "#3,#2"), generated("#1", "#2,#3,#4")] {
        assert!(between(&before, &after).contains(".Maps"), "{after}");
    }
}

#[test]
fn a_move_is_shown_on_the_object_whose_own_placement_it_is() {
    let storey_at = |z: &str, name: &str| {
        format!(
            "#1=IFCDOOR('d',$,'Door',$,$,#2,$,$,$,$,$,$,$);#2=IFCLOCALPLACEMENT(#4,$);
            #3=IFCSLAB('s',$,'Slab',$,$,#4,$,$,$);#4=IFCLOCALPLACEMENT(#6,$);
            #5=IFCBUILDINGSTOREY('b',$,'First',$,$,#6,$,$,$,$);#6=IFCLOCALPLACEMENT($,#7);
            #7=IFCAXIS2PLACEMENT3D(#8,$,$);#8=IFCCARTESIANPOINT((0.,0.,{z}));#9=IFCBEAM('e',$,'{name}',$,$,$,$,$,$);"
        )
    };
    assert_eq!(
        between(&storey_at("3.", "Old"), &storey_at("4.", "New")),
        "~ IfcBuildingStorey \"First\" ObjectPlacement.RelativePlacement.Location.Coordinates[2]: 3. -> 4.\n\
         ~ IfcBeam \"Old\" Name: 'Old' -> 'New'\n"
    );
}

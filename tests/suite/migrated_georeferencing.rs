//! The property sets that place an IFC2X3 model on a map give an IfcMapConversion.

use ifcxml::{Instance, Model, Release, WarningKind};
use pretty_assertions::assert_eq;

use crate::support::{clean, spf_of};

const PROJECT: u32 = 7;
const SITE: u32 = 8;
const OTHER_SITE: u32 = 9;
const POSITION: [&str; 3] =
    ["Eastings=IFCLENGTHMEASURE(3100.5)", "Northings=IFCLENGTHMEASURE(4200.)", "OrthogonalHeight=IFCREAL(12.)"];
const NAMED: [&str; 1] = ["Name=IFCLABEL('EPSG:2056')"];

/// Its owner, its name, and its properties as `Name=value` or `Name=value@unit`.
type Set<'a> = (u32, &'a str, &'a [&'a str]);

/// A project in millimetres. #2 is the metre.
fn model_with(label: &str, sets: &[Set<'_>], more: &str) -> Model {
    let mut text = format!(
        "#1=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);#2=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);#3=IFCUNITASSIGNMENT((#1));
        #4=IFCAXIS2PLACEMENT3D(#10,$,$);#10=IFCCARTESIANPOINT((0.,0.,0.));
        #5=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Plan',3,$,#4,$);#6=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,$,#4,$);
        #7=IFCPROJECT('{:022}',$,'Barn',$,$,$,$,(#5,#6),#3);
        #11=IFCRELAGGREGATES('{:022}',$,$,$,#7,(#8,#9));{more}",
        7, 11
    );
    for site in [SITE, OTHER_SITE] {
        text += &format!("#{site}=IFCSITE('{site:022}',$,$,$,$,$,$,$,.ELEMENT.,$,$,$,$,$);");
    }
    for (set, (owner, name, properties)) in (100..).step_by(100).zip(sets) {
        let mut members = Vec::new();
        for (id, property) in (set + 2..).zip(*properties) {
            let (name, value) = property.split_once('=').unwrap();
            let (value, unit) = value.split_once('@').unwrap_or((value, "$"));
            text += &format!("#{id}=IFCPROPERTYSINGLEVALUE('{name}',$,{value},{unit});");
            members.push(format!("#{id}"));
        }
        text += &format!("#{set}=IFCPROPERTYSET('{set:022}',$,'{name}',$,({}));", members.join(","));
        text += &format!("#{0}=IFCRELDEFINESBYPROPERTIES('{0:022}',$,$,$,(#{owner}),#{set});", set + 1);
    }
    clean(spf_of(label, &text))
}

fn migrated(sets: &[Set<'_>], release: Release) -> Model {
    let model = model_with("IFC2X3", sets, "").migrate(release).unwrap();
    assert_eq!(model.validate().to_string(), "");
    assert!(!model.warnings().has_loss());
    assert_eq!(model.by_type("IfcPropertySet").count(), sets.len());
    model
}

fn of_project(conversion: &[&str], crs: &[&str]) -> Model {
    migrated(&[(PROJECT, "ePSet_MapConversion", conversion), (PROJECT, "ePSet_ProjectedCRS", crs)], Release::Ifc4)
}

fn conversion(model: &Model) -> Instance<'_> {
    assert_eq!(model.by_type("IfcMapConversion").count(), 1);
    model.by_type("IfcMapConversion").next().unwrap()
}

fn numbers(model: &Model) -> [Option<f64>; 6] {
    ["Eastings", "Northings", "OrthogonalHeight", "XAxisAbscissa", "XAxisOrdinate", "Scale"]
        .map(|name| conversion(model).get(name).unwrap().as_f64())
}

fn map_unit(model: &Model) -> Option<Instance<'_>> {
    conversion(model).follow("TargetCRS").unwrap().follow("MapUnit")
}

fn stand_ins(model: &Model) -> Vec<&str> {
    let warnings = model.warnings().iter().filter(|warning| warning.kind() == WarningKind::StandIn);
    warnings.map(|warning| warning.message()).collect()
}

#[test]
fn the_sets_give_one_conversion_however_they_are_spelt() {
    let position = [
        "EASTINGS=IFCTEXT(' 3100,5 ')",
        "northings=IFCINTEGER(4200)",
        "OrthogonalHeight=IFCLABEL('1.2e1')",
        "XAxisAbscissa=IFCREAL(0.6)",
        "XAxisOrdinate=IFCLENGTHMEASURE(-0.8)",
        "Scale=IFCREAL(0.001)",
    ];
    let crs = ["name=IFCLABEL('EPSG:2056')", "MapZone=IFCINTEGER(32)", "MapUnit=IFCIDENTIFIER('Meter')"];
    for (owner, release) in [(PROJECT, Release::Ifc4), (SITE, Release::Ifc4x3)] {
        let model =
            migrated(&[(owner, "EPset_MapConversion", &position), (owner, "epset_projectedcrs", &crs)], release);
        assert_eq!(numbers(&model), [3100.5, 4200.0, 12.0, 0.6, -0.8, 0.001].map(Some));
        assert_eq!(conversion(&model).follow("SourceCRS").unwrap().text("ContextType"), Some("Model"));
        let crs = conversion(&model).follow("TargetCRS").unwrap();
        assert_eq!([crs.text("Name"), crs.text("MapZone")], [Some("EPSG:2056"), Some("32")]);
        assert_eq!(["Prefix", "Name"].map(|name| map_unit(&model).unwrap().text(name)), [None, Some("METRE")]);
        assert_eq!(stand_ins(&model), [""; 0]);
    }
}

#[test]
fn no_position_is_invented() {
    for (faulty, cause) in [
        ("Northings=$", "Northings is missing"),
        ("Northings=IFCTEXT('')", "Northings is missing"),
        ("Northings=IFCTEXT('4,200')", "Northings is not a number"),
        ("Northings=IFCTEXT('NaN')", "Northings is not a number"),
        ("Northings=IFCREAL(1.E308)@#2", "too large"),
    ] {
        let sets: [Set<'_>; 1] = [(PROJECT, "ePSet_MapConversion", &[POSITION[0], faulty])];
        let model = migrated(&sets, Release::Ifc4);
        assert_eq!(model.by_type("IfcMapConversion").count() + model.by_type("IfcProjectedCRS").count(), 0);
        assert!(matches!(stand_ins(&model)[..], [message] if message.contains(cause)), "{:?}", model.warnings());
    }
}

#[test]
fn a_missing_height_or_name_is_reported() {
    let position = [POSITION[0], POSITION[1]];
    let model = migrated(&[(SITE, "ePSet_MapConversion", &position)], Release::Ifc4x3);
    assert_eq!(numbers(&model), [Some(3100.5), Some(4200.0), Some(0.0), None, None, None]);
    assert!(matches!(stand_ins(&model)[..], [height, name] if height.contains("Height") && name.contains("Name")));
}

#[test]
fn a_scale_or_an_axis_of_zero_is_unset_and_reported() {
    for (zeros, cause) in [
        (&["Scale=IFCREAL(0.)"][..], "Scale is 0"),
        (&["XAxisAbscissa=IFCREAL(0.)", "XAxisOrdinate=IFCREAL(0.)"], "no direction"),
        (&["XAxisAbscissa=IFCREAL(0.)"], "no direction"),
    ] {
        let model = of_project(&[&POSITION, zeros].concat(), &NAMED);
        assert_eq!(numbers(&model)[3..], [None; 3]);
        assert!(matches!(stand_ins(&model)[..], [message] if message.contains(cause)), "{:?}", model.warnings());
    }
    let north =
        of_project(&[&POSITION[..], &["XAxisAbscissa=IFCREAL(0.)", "XAxisOrdinate=IFCREAL(1.)"]].concat(), &NAMED);
    assert_eq!(numbers(&north)[3..], [Some(0.0), Some(1.0), None]);
    assert_eq!(stand_ins(&north), [""; 0]);
}

/// The last step of a migration does not undo what the first has decided.
#[track_caller]
fn assert_not_placed(sets: &[Set<'_>], cause: &str) {
    for release in [Release::Ifc4, Release::Ifc4x3] {
        let model = model_with("IFC2X3", sets, "").migrate(release).unwrap();
        assert_eq!(model.by_type("IfcMapConversion").count() + model.by_type("IfcProjectedCRS").count(), 0);
        let refusals = stand_ins(&model).into_iter().filter(|message| message.contains("no IfcMapConversion"));
        assert!(matches!(refusals.collect::<Vec<_>>()[..], [only] if only.contains(cause)), "{:?}", model.warnings());
    }
}

#[test]
fn sets_that_disagree_give_no_conversion_although_they_are_merged() {
    let sets: [Set<'_>; 3] = [
        (PROJECT, "ePSet_MapConversion", &POSITION),
        (PROJECT, "ePSet_ProjectedCRS", &NAMED),
        (PROJECT, "ePSet_ProjectedCRS", &["Name=IFCLABEL('EPSG:21781')"]),
    ];
    assert_not_placed(&sets, "sets that place the model disagree");
}

#[test]
fn properties_of_one_name_must_agree() {
    let with = |property| [&POSITION[..], &[property]].concat();
    assert_not_placed(&[(PROJECT, "ePSet_MapConversion", &with("NORTHINGS=IFCREAL(7.)"))], "Northings disagree");
    let names = [NAMED[0], "name=IFCLABEL('EPSG:21781')"];
    assert_not_placed(
        &[(SITE, "ePSet_MapConversion", &POSITION), (SITE, "ePSet_ProjectedCRS", &names)],
        "Name disagree",
    );
    for harmless in ["NORTHINGS=IFCTEXT('4200')", "NORTHINGS=$"] {
        assert_eq!(numbers(&of_project(&with(harmless), &NAMED))[1], Some(4200.0));
    }
}

#[test]
fn an_unknown_map_unit_gives_no_conversion() {
    let crs = [NAMED[0], "MapUnit=IFCLABEL('cubit')"];
    assert_not_placed(&[(SITE, "ePSet_MapConversion", &POSITION), (SITE, "ePSet_ProjectedCRS", &crs)], "no known unit");
}

#[test]
fn the_project_goes_before_its_sites_and_those_must_agree() {
    let name = "ePSet_MapConversion";
    let elsewhere = ["Eastings=IFCREAL(1.)", "Northings=IFCREAL(2.)"];
    let eastings = |sets: &[Set<'_>]| {
        let model = migrated(sets, Release::Ifc4);
        model.by_type("IfcMapConversion").next().and_then(|_| numbers(&model)[0])
    };
    assert_eq!(eastings(&[(SITE, name, &elsewhere), (PROJECT, name, &POSITION)]), Some(3100.5));
    assert_eq!(eastings(&[(SITE, name, &POSITION), (OTHER_SITE, name, &POSITION)]), Some(3100.5));
    assert_eq!(eastings(&[(SITE, name, &POSITION), (OTHER_SITE, name, &elsewhere)]), None);
}

#[test]
fn the_sets_of_a_later_release_give_no_conversion() {
    let model = model_with("IFC4", &[(PROJECT, "ePSet_MapConversion", &POSITION)], "");
    assert_eq!(model.migrate(Release::Ifc4x3).unwrap().by_type("IfcMapConversion").count(), 0);

    let own = "#20=IFCPROJECTEDCRS('EPSG:2056',$,$,$,$,$,$);#21=IFCMAPCONVERSION(#6,#20,1.,2.,3.,$,$,$);";
    let model = model_with("IFC4", &[(PROJECT, "ePSet_MapConversion", &POSITION)], own);
    assert_eq!(numbers(&model.migrate(Release::Ifc4x3).unwrap())[0], Some(1.0));
}

#[test]
fn lengths_count_in_the_unit_of_the_map() {
    let unnamed = of_project(&POSITION, &NAMED);
    assert!(map_unit(&unnamed).is_none() && stand_ins(&unnamed).is_empty());

    let own_units = ["Eastings=IFCREAL(31.)@#2", "Northings=IFCREAL(42.)@#2", "OrthogonalHeight=IFCREAL(500.)@#1"];
    let in_metres = of_project(&own_units, &NAMED);
    assert_eq!(numbers(&in_metres), [Some(31.0), Some(42.0), Some(0.5), None, None, None]);
    assert_eq!(map_unit(&in_metres), in_metres.get(2));
    assert!(matches!(stand_ins(&in_metres)[..], [message] if message.contains("no Scale")));

    let in_feet = of_project(&POSITION, &[NAMED[0], "MapUnit=IFCLABEL('US survey feet')"]);
    let factor = map_unit(&in_feet).unwrap().follow("ConversionFactor").unwrap();
    assert!((factor.get("ValueComponent").unwrap().as_f64().unwrap() - 0.304_800_609_6).abs() < 1e-10);
    assert_eq!(numbers(&in_feet)[0], Some(3100.5));
}

//! An element's container, type, material and properties, which are the same in every release.

use std::collections::HashSet;

use ifcxml::{Instance, Model, Release, Value, ValueRef};
use pretty_assertions::assert_eq;
use serde_json::json;

use crate::support::{clean, fixture, read, spf, spf_of};

/// A door in an opening of a typed, layered wall in a storey, and a chair in a room of that storey.
fn house(release: Release) -> Model {
    let mut model = Model::new(release);
    let mut add = |entity: &str, values: Vec<(&str, Value)>| Value::from(model.add(entity, values).unwrap());
    let list = |items: &[&Value]| Value::List(items.iter().copied().cloned().collect());
    let [storey, room, wall, opening, door, chair] =
        ["IfcBuildingStorey", "IfcSpace", "IfcWall", "IfcOpeningElement", "IfcDoor", "IfcFurnishingElement"]
            .map(|entity| add(entity, vec![]));
    for (element, structure) in [(&wall, &storey), (&chair, &room)] {
        let ends = vec![("RelatedElements", list(&[element])), ("RelatingStructure", structure.clone())];
        add("IfcRelContainedInSpatialStructure", ends);
    }
    add("IfcRelAggregates", vec![("RelatingObject", storey), ("RelatedObjects", list(&[&room]))]);
    add(
        "IfcRelVoidsElement",
        vec![("RelatingBuildingElement", wall.clone()), ("RelatedOpeningElement", opening.clone())],
    );
    add("IfcRelFillsElement", vec![("RelatingOpeningElement", opening), ("RelatedBuildingElement", door)]);

    let mut single =
        |name: &str, value| add("IfcPropertySingleValue", vec![("Name", name.into()), ("NominalValue", value)]);
    let inside = single("IsExternal", Value::typed("IfcBoolean", false));
    let outside = single("IsExternal", Value::typed("IfcBoolean", true));
    let width = single("Width", Value::typed("IfcPositiveLengthMeasure", 240.0));
    let common = |members| vec![("Name", "Pset_WallCommon".into()), ("HasProperties", members)];
    let of_type = add("IfcPropertySet", common(list(&[&inside, &width])));
    let own = add("IfcPropertySet", common(list(&[&outside])));
    let area = add("IfcQuantityArea", vec![("Name", "NetSideArea".into()), ("AreaValue", 7.5.into())]);
    let quantities = add("IfcElementQuantity", vec![("Name", "Qto".into()), ("Quantities", list(&[&area]))]);
    for set in [own, quantities] {
        add("IfcRelDefinesByProperties", vec![("RelatedObjects", list(&[&wall])), ("RelatingPropertyDefinition", set)]);
    }
    let wall_type = add("IfcWallType", vec![("Name", "Brick 240".into()), ("HasPropertySets", list(&[&of_type]))]);
    add("IfcRelDefinesByType", vec![("RelatedObjects", list(&[&wall])), ("RelatingType", wall_type.clone())]);

    let [plaster, brick] = ["Plaster", "Brick"].map(|name| add("IfcMaterial", vec![("Name", name.into())]));
    let layers =
        [&plaster, &brick, &plaster].map(|material| add("IfcMaterialLayer", vec![("Material", material.clone())]));
    let layer_set = add("IfcMaterialLayerSet", vec![("MaterialLayers", layers.into())]);
    add("IfcRelAssociatesMaterial", vec![("RelatedObjects", list(&[&wall_type])), ("RelatingMaterial", layer_set)]);

    let units =
        [("LENGTHUNIT", Some("MILLI"), "METRE"), ("AREAUNIT", None, "SQUARE_METRE")].map(|(kind, prefix, name)| {
            let prefix = prefix.map(Value::enumeration).into();
            add(
                "IfcSIUnit",
                vec![("UnitType", Value::enumeration(kind)), ("Prefix", prefix), ("Name", Value::enumeration(name))],
            )
        });
    let assignment = add("IfcUnitAssignment", vec![("Units", units.into())]);
    add("IfcProject", vec![("UnitsInContext", assignment)]);
    model
}

fn the<'a>(model: &'a Model, entity: &str) -> Instance<'a> {
    model.by_type(entity).next().unwrap()
}

#[test]
fn container_type_and_material_are_found_in_every_release() {
    for &release in Release::ALL {
        let model = house(release);
        let [storey, room, wall, door, chair] =
            ["IfcBuildingStorey", "IfcSpace", "IfcWall", "IfcDoor", "IfcFurnishingElement"]
                .map(|name| the(&model, name));
        assert_eq!([wall, door, chair, room].map(Instance::container), [Some(storey), Some(storey), Some(room), None]);
        assert_eq!([door, chair, room, storey].map(Instance::storey), [Some(storey), Some(storey), Some(storey), None]);
        assert_eq!((wall.type_object().unwrap().name(), door.type_object()), (Some("Brick 240"), None));
        assert_eq!(wall.material(), Some(the(&model, "IfcMaterialLayerSet")));
        assert_eq!(wall.materials().iter().filter_map(|found| found.name()).collect::<Vec<_>>(), ["Plaster", "Brick"]);
    }
}

#[test]
fn an_occurrence_overrides_its_type_and_measures_have_the_units_of_the_project() {
    for &release in Release::ALL {
        let model = house(release);
        let wall = the(&model, "IfcWall");
        assert_eq!(wall.property("Pset_WallCommon", "IsExternal").unwrap(), true);
        assert_eq!(wall.type_object().unwrap().property("Pset_WallCommon", "IsExternal").unwrap(), false);
        assert_eq!(wall.property("Pset_WallCommon", "Height"), None);
        let sets = wall.property_sets();
        assert_eq!(
            json!(sets),
            json!({ "Pset_WallCommon": { "IsExternal": true, "Width": 240.0 }, "Qto": { "NetSideArea": 7.5 } })
        );
        let width = sets.get("Pset_WallCommon").unwrap().get("Width").unwrap();
        assert_eq!(json!(width), json!({ "name": "Width", "value": 240.0, "unit": "mm" }));
        assert_eq!((width.is_from_type(), width.unit().unwrap().si_factor()), (true, Some(0.001)));
        assert_eq!(sets.get("Qto").unwrap().get("NetSideArea").unwrap().unit().unwrap().to_string(), "m²");
    }
}

#[test]
fn every_kind_of_property_has_its_content_and_unit() {
    let model = clean(spf("#1=IFCDOOR($,$,$,$,$,$,$,$,$,$,$,$,$);
        #2=IFCRELDEFINESBYPROPERTIES($,$,$,$,(#1),IFCPROPERTYSETDEFINITIONSET((#3,#4)));
        #3=IFCDOORLININGPROPERTIES($,$,'Lining',$,0.1,$,$,$,$,$,$,$,$,$,$,$,$);
        #4=IFCPROPERTYSET($,$,'All',$,(#5,#6,#7,#8,#9,#10));
        #5=IFCPROPERTYENUMERATEDVALUE('Chosen',$,(IFCLABEL('NEW')),$);
        #6=IFCPROPERTYLISTVALUE('List',$,(IFCLENGTHMEASURE(1.),IFCLENGTHMEASURE(2.)),#22);
        #7=IFCPROPERTYBOUNDEDVALUE('Range',$,IFCMASSDENSITYMEASURE(9.),IFCMASSDENSITYMEASURE(1.),#24,$);
        #8=IFCPROPERTYTABLEVALUE('Table',$,(IFCINTEGER(1)),(IFCLABEL('one')),$,$,$,$);
        #9=IFCPROPERTYREFERENCEVALUE('Reference',$,$,#11);
        #10=IFCCOMPLEXPROPERTY('Complex',$,'use',(#5,#10));
        #11=IFCMATERIAL('Oak',$,$);
        #12=IFCMATERIALPROPERTIES('Wood',$,(#5),#11);
        #20=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);
        #21=IFCMEASUREWITHUNIT(IFCLENGTHMEASURE(0.3048),#20);
        #22=IFCCONVERSIONBASEDUNIT($,.LENGTHUNIT.,'foot',#21);
        #23=IFCSIUNIT(*,.MASSUNIT.,.KILO.,.GRAM.);
        #24=IFCDERIVEDUNIT((#25,#26),.MASSDENSITYUNIT.,$);
        #25=IFCDERIVEDUNITELEMENT(#23,1);
        #26=IFCDERIVEDUNITELEMENT(#20,-3);"));
    let sets = the(&model, "IfcDoor").property_sets();
    let expected = json!({
        "Lining": { "LiningDepth": 0.1 },
        "All": {
            "Chosen": ["NEW"],
            "List": [1.0, 2.0],
            "Range": { "lower": 1.0, "upper": 9.0, "set_point": null },
            "Table": { "defining": [1], "defined": ["one"] },
            "Reference": { "ref": 11 },
            "Complex": { "Chosen": ["NEW"], "Complex": { "Chosen": ["NEW"], "Complex": { "ref": 10 } } },
        },
    });
    assert_eq!(json!(sets), expected);
    let unit =
        |name| sets.get("All").unwrap().get(name).unwrap().unit().map(|unit| (unit.to_string(), unit.si_factor()));
    assert_eq!(unit("List"), Some(("foot".into(), Some(0.3048))));
    assert_eq!((unit("Range"), unit("Chosen")), (Some(("kg·m^-3".into(), Some(1.0))), None));
    assert_eq!(the(&model, "IfcMaterial").property("Wood", "Chosen").unwrap().to_string(), "(NEW)");
}

#[test]
fn a_cycle_of_wholes_ends() {
    let model = clean(spf("#1=IFCWALL($,$,$,$,$,$,$,$,$);#2=IFCRELAGGREGATES($,$,$,$,#1,(#1));"));
    assert_eq!((the(&model, "IfcWall").container(), the(&model, "IfcWall").storey()), (None, None));
}

#[test]
fn a_name_that_the_release_lacks_is_reported_with_the_nearest() {
    let model = house(Release::Ifc2x3);
    let wall = the(&model, "IfcWall");
    let refusal = |name| wall.try_inverse(name).err().unwrap().to_string();
    assert_eq!(refusal("IsTypedBy"), "#3 IfcWall: it has no inverse attribute \"IsTypedBy\" in IFC2X3");
    assert!(refusal("HasOpening").ends_with("(did you mean HasOpenings?)"));
    assert_eq!(wall.try_inverse("HasOpenings").unwrap().count(), 1);
    assert!(wall.try_get("Nmae").unwrap_err().message().ends_with("(did you mean Name?)"));
}

#[test]
fn instances_values_warnings_and_reports_are_json_in_one_line() {
    let model = clean(fixture("kiosk.ifc"));
    let property = model.get(31).unwrap();
    let attributes = json!({ "Name": "Thickness", "NominalValue": 0.12, "Unit": { "ref": 34 } });
    assert_eq!(json!(property), json!({ "id": 31, "entity": "IfcPropertySingleValue", "attributes": attributes }));
    assert_eq!(
        format!("{:>6.1}|{}", property.get("NominalValue").unwrap(), ValueRef::Text("a\u{1b}")),
        r"   0.1|a\u{1b}"
    );
    assert_ne!(property.get("NominalValue"), model.get(30).unwrap().get("NominalValue"));
    assert_eq!(HashSet::from([property, model.get(31).unwrap(), model.get(30).unwrap()]).len(), 2);

    let broken = read(spf("#7=IFCVERTEXPOINT(#8);"));
    let (warning, finding) = (&json!(broken.warnings())[0], &json!(broken.validate())[0]);
    assert_eq!(
        (&warning["kind"], &warning["line"], &warning["instance"]),
        (&json!("DanglingReference"), &json!(3), &json!(7))
    );
    assert_eq!((&finding["severity"], &finding["rule"]), (&json!("error"), &json!("Mandatory")));
    assert_eq!(json!(Model::read(&b""[..]).unwrap_err())["kind"], "Syntax");
}

#[test]
fn an_overriding_property_counts_for_its_objects_alone_before_and_after_migration() {
    let model = clean(spf_of(
        "IFC2X3",
        "#1=IFCSLAB('0000000000000000000001',$,'Roof',$,$,$,$,$,$);
         #2=IFCSLAB('0000000000000000000002',$,'Floor',$,$,$,$,$,$);
         #3=IFCPROPERTYSINGLEVALUE('Finish',$,IFCLABEL('bare'),$);
         #4=IFCPROPERTYSINGLEVALUE('Colour',$,IFCLABEL('grey'),$);
         #5=IFCPROPERTYSET('0000000000000000000005',$,'Surface',$,(#3,#4));
         #6=IFCPROPERTYSINGLEVALUE('Finish',$,IFCLABEL('sealed'),$);
         #7=IFCRELOVERRIDESPROPERTIES('0000000000000000000007',$,$,$,(#1),#5,(#6));
         #8=IFCRELDEFINESBYPROPERTIES('0000000000000000000008',$,$,$,(#2),#5);",
    ));
    for model in [&model, &model.migrate(Release::Ifc4).unwrap()] {
        let [roof, floor] = [1, 2].map(|number| model.get(number).unwrap());
        assert_eq!(json!(roof.property_sets()), json!({"Surface": {"Finish": "sealed", "Colour": "grey"}}));
        assert_eq!(json!(floor.property_sets()), json!({"Surface": {"Finish": "bare", "Colour": "grey"}}));
        assert_eq!(json!(roof.property("Surface", "Finish")), json!("sealed"));
    }
}

#[test]
fn a_connected_port_is_where_its_element_is() {
    for release in [Release::Ifc2x3, Release::Ifc4, Release::Ifc4x3] {
        let mut model = Model::new(release);
        let [storey, pipe, port] = ["IfcBuildingStorey", "IfcFlowSegment", "IfcDistributionPort"]
            .map(|entity| model.add(entity, [("Name", Value::from(entity))]).unwrap());
        let contents = [("RelatingStructure", storey.into()), ("RelatedElements", Value::List(vec![pipe.into()]))];
        model.add("IfcRelContainedInSpatialStructure", contents).unwrap();
        let ends = [("RelatingPort", Value::from(port)), ("RelatedElement", Value::from(pipe))];
        model.add("IfcRelConnectsPortToElement", ends).unwrap();

        let port = model.get(port).unwrap();
        assert_eq!(port.storey().map(Instance::id), Some(storey), "{release}");
        assert_eq!(port.container().map(Instance::id), Some(storey), "{release}");
    }
}

#[test]
fn a_tapered_member_has_the_materials_of_both_ends() {
    let model = clean(spf("#1=IFCCOLUMN('0000000000000000000001',$,$,$,$,$,$,$,$);
        #2=IFCMATERIAL('Oak',$,$);#3=IFCMATERIAL('Larch',$,$);#4=IFCCIRCLEPROFILEDEF(.AREA.,$,$,0.1);
        #5=IFCMATERIALPROFILE($,$,#2,#4,$,$);#6=IFCMATERIALPROFILE($,$,#3,#4,$,$);
        #7=IFCMATERIALPROFILESET($,$,(#5),$);#8=IFCMATERIALPROFILESET($,$,(#6,#5),$);
        #9=IFCMATERIALPROFILESETUSAGETAPERING(#7,$,$,#8,$);
        #10=IFCRELASSOCIATESMATERIAL('0000000000000000000010',$,$,$,(#1),#9);"));
    let materials = model.get(1).unwrap().materials();
    assert_eq!(materials.into_iter().filter_map(Instance::name).collect::<Vec<_>>(), ["Oak", "Larch"]);
}

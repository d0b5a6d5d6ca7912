"""Looking into a model."""

import sys

import pytest

import ifcxml

WALL = "2Kiosk0000000000000001"


def test_an_instance_is_found_in_each_way(kiosk):
    [wall] = kiosk.by_type("IfcWall")
    assert wall == kiosk[1] == kiosk[WALL] == kiosk.by_id(1) == kiosk.by_global_id(WALL) == next(iter(kiosk))
    assert wall in kiosk and 1 in kiosk and WALL in kiosk and -1 not in kiosk and None not in kiosk
    assert len(set(kiosk)) == len(kiosk) == sum(kiosk.counts().values()) == 19
    assert [element.Name for element in kiosk.by_type("IfcElement")] == ["Front", "Hatch", "Door"]
    for missing in 99, -1, 2**70, "none":
        with pytest.raises(KeyError):
            kiosk[missing]


def test_an_instance_outlives_its_model_and_is_not_that_of_another(fixtures, kiosk):
    wall = ifcxml.open(fixtures / "kiosk.ifc")[1]
    assert wall.Name == "Front" and wall != kiosk[1] and wall not in kiosk


def test_attributes_are_python_values(kiosk):
    wall = kiosk[1]
    assert (wall.id, wall.entity, wall.line, wall.is_a("IfcProduct")) == (1, "IfcWall", 9, True)
    assert (wall.GlobalId, wall.Description, wall.PredefinedType) == (WALL, None, "SOLIDWALL")
    assert wall.ObjectPlacement.RelativePlacement.Location.Coordinates == (0.0, 0.0, 2.5)
    assert (kiosk[7].CoordIndex, kiosk[7].Closed) == (((1, 2, 3), (1, 3, 4)), False)
    assert (kiosk[30].NominalValue, kiosk[30].value_type("NominalValue")) == ("Lärche, geölt", "IfcLabel")
    assert kiosk[34].attributes() == {"Dimensions": None, "UnitType": "LENGTHUNIT", "Prefix": None, "Name": "METRE"}


def test_inverses_are_attributes_too(kiosk):
    assert [voids.RelatedOpeningElement.Name for voids in kiosk[1].HasOpenings] == ["Hatch", "Door"]
    assert kiosk[1].FillsVoids == ()
    assert [referrer.id for referrer in kiosk[1].referrers()] == [22, 23, 33]
    assert {"Name", "HasOpenings", "property_sets"} <= set(dir(kiosk[1]))


def test_a_misspelt_name_gets_the_nearest(kiosk):
    with pytest.raises(AttributeError, match="did you mean Name"):
        _ = kiosk[1].Nmae
    with pytest.raises(ifcxml.Error, match="did you mean IfcWall"):
        kiosk.by_type("IfcWal")


def test_an_instance_cannot_be_changed(kiosk):
    with pytest.raises(AttributeError):
        kiosk[1].Name = "Back"


def test_property_sets_are_dictionaries(kiosk):
    assert kiosk[1].property_sets() == {"Joinery": {"Finish": "Lärche, geölt", "Thickness": 0.12}}
    assert kiosk[1].property_unit("Joinery", "Thickness") == "m"


def test_each_kind_of_property_has_its_parts_and_a_cycle_ends(spf):
    model = ifcxml.open(
        spf(
            """#1=IFCWALL('a',$,$,$,$,$,$,$,$);
            #2=IFCRELDEFINESBYPROPERTIES('b',$,$,$,(#1),#3);
            #3=IFCPROPERTYSET('c',$,'Set',$,(#4,#5,#6,#7));
            #4=IFCPROPERTYBOUNDEDVALUE('Range',$,IFCREAL(2.),IFCREAL(1.),$,$);
            #5=IFCPROPERTYLISTVALUE('List',$,(IFCBINARY("0CAFE"),IFCBINARY("001")),$);
            #6=IFCPROPERTYSINGLEVALUE('Known',$,IFCLOGICAL(.U.),$);
            #7=IFCCOMPLEXPROPERTY('Ring',$,'use',(#6,#7));"""
        )
    )
    assert model[1].property_sets()["Set"] == {
        "Range": {"lower": 1.0, "upper": 2.0, "set_point": None},
        "List": (b"\xca\xfe", b"\x01"),
        "Known": "UNKNOWN",
        "Ring": {"Known": "UNKNOWN", "Ring": model[7]},
    }


def test_an_element_knows_its_storey_type_and_material(spf):
    model = ifcxml.open(
        spf(
            """#1=IFCWALL('a',$,$,$,$,$,$,$,$);
            #2=IFCBUILDINGSTOREY('b',$,$,$,$,$,$,$,$,$);
            #3=IFCRELCONTAINEDINSPATIALSTRUCTURE('c',$,$,$,(#1),#2);
            #4=IFCWALLTYPE('d',$,$,$,$,$,$,$,$,.NOTDEFINED.);
            #5=IFCRELDEFINESBYTYPE('e',$,$,$,(#1),#4);
            #6=IFCMATERIAL('Larch',$,$);
            #7=IFCRELASSOCIATESMATERIAL('f',$,$,$,(#4),#6);"""
        )
    )
    wall = model[1]
    assert wall.container() == wall.storey() == model[2] and wall.type_object() == model[4]
    assert [wall.material()] == wall.materials() == [model[6]] and model[2].container() is None


def test_a_repr_tells_what_it_is_and_cannot_act_on_a_terminal(kiosk, spf):
    assert repr(kiosk) == "<ifcxml.Model 'kiosk.ifc': IFC4, instances=19, warnings=0>"
    assert repr(kiosk[1]) == '<#1 IfcWall "Front">'
    assert kiosk.header.organization == ["Café & Co"]
    assert "\x1b" not in repr(ifcxml.open(spf(r"#1=IFCMATERIAL('\X\1B[31m',$,$);"))[1])


def test_validation_lists_findings(kiosk, spf):
    assert kiosk.validate().is_valid and ifcxml.validate(kiosk).is_valid
    report = ifcxml.validate(spf("#1=IFCDIRECTION((0.,0.));"))
    [finding] = report.errors
    assert not report.is_valid and (finding.line, finding.rule) == (3, "IfcDirection.MagnitudeGreaterZero")
    assert str(finding).startswith("error: line 3: #1 IfcDirection")


def test_a_diff_lists_changes(fixtures, kiosk):
    changed = (fixtures / "kiosk.ifc").read_bytes().replace(b"'Front'", b"'Back'").replace(b"2.5", b"2.5001")
    [change] = ifcxml.diff(kiosk, changed, tolerance=0.01)
    assert (change.kind, change.path, change.before, change.after) == ("changed", "Name", "'Front'", "'Back'")
    assert "Back" in str(change)
    assert not ifcxml.diff(kiosk, changed, ignore=["IfcRoot.Name", "IfcCartesianPoint"])


def test_a_diff_tells_what_could_not_be_compared(spf):
    diff = ifcxml.diff(spf("#1=IFCNOTHING(1);"), spf("#1=IFCNOTHING(2);"))
    assert not diff and diff.warnings.has_loss


def test_a_migration_gives_a_new_model(fixtures):
    old = ifcxml.open(fixtures / "schedule-ifc2x3.ifc")
    new = old.migrate("IFC4")
    assert (old.release, new.release) == ("IFC2X3", "IFC4")
    assert new.by_type("IfcTaskTime") and new.warnings and not old.warnings


def test_ifcopenshell_gets_the_same_instances(kiosk):
    pytest.importorskip("ifcopenshell")
    copy = kiosk.to_ifcopenshell()
    assert copy.by_guid(WALL).id() == 1 and copy.by_id(30).NominalValue.wrappedValue == "Lärche, geölt"


def test_without_ifcopenshell_the_error_says_what_to_install(kiosk, monkeypatch):
    monkeypatch.setitem(sys.modules, "ifcopenshell", None)
    with pytest.raises(ImportError, match="pip install ifcopenshell"):
        kiosk.to_ifcopenshell()

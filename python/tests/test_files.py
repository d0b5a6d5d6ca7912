"""Reading, writing, and what goes wrong with them."""

import errno
import io
import os
import pickle
import random
import zipfile

import pytest

import ifcxml


def test_a_conversion_there_and_back_changes_nothing(fixtures, kiosk, tmp_path):
    warnings = ifcxml.convert(fixtures / "kiosk.ifc", tmp_path / "kiosk.ifcxml")
    assert [warning.attribute for warning in warnings] == ["RelatingBuildingElement", "TelephoneNumbers"]
    assert not warnings.has_loss
    assert not ifcxml.convert(str(tmp_path / "kiosk.ifcxml"), str(tmp_path / "kiosk.ifczip"))
    with zipfile.ZipFile(tmp_path / "kiosk.ifczip") as archive:
        assert archive.read("kiosk.ifc").startswith(b"ISO-10303-21;")
    assert not ifcxml.diff(kiosk, tmp_path / "kiosk.ifczip", header=True)


@pytest.mark.parametrize("wrap", [bytes, bytearray, memoryview, io.BytesIO])
def test_content_is_read_from_memory(fixtures, kiosk, wrap):
    assert not kiosk.diff(ifcxml.open(wrap((fixtures / "kiosk.ifc").read_bytes())))


def test_an_open_file_gets_the_other_format(fixtures):
    output = io.BytesIO()
    ifcxml.convert(fixtures / "work-calendar.ifcxml", output)
    assert ifcxml.open(output.getvalue()).source_format == "spf"


def test_the_options_of_saving_reach_the_writer(kiosk, tmp_path):
    with (tmp_path / "out").open("wb", buffering=0) as file:
        kiosk.save(file, layout="nested", namespace="tc1", importable=True, threads=3)
    text = (tmp_path / "out").read_text("utf-8")
    assert "ADD2_TC1" in text and text.count("<HasOpenings") == 2 and '<Location id="i2"' in text


@pytest.mark.skipif(os.name != "posix", reason="other systems have no such names")
def test_a_file_name_need_not_be_unicode(kiosk, tmp_path):
    path = tmp_path / os.fsdecode(b"caf\xe9.ifc")
    kiosk.save(path)
    assert len(ifcxml.open(path)) == len(kiosk)


def test_an_error_has_its_place(tmp_path):
    path = tmp_path / "bad.ifcxml"
    path.write_text("<ifcXML>\n  <IfcWall></IfcSlab>\n</ifcXML>")
    with pytest.raises(ifcxml.Error) as raised:
        ifcxml.open(path)
    for error in raised.value, pickle.loads(pickle.dumps(raised.value)):
        assert (error.kind, error.path, error.line, error.column) == ("Syntax", str(path), 2, 12)
        assert str(error) == f"{path}:2:12: {error.message}"


def test_a_missing_file_is_both_our_error_and_pythons(tmp_path):
    with pytest.raises(FileNotFoundError) as raised:
        ifcxml.open(tmp_path / "none.ifc")
    assert isinstance(raised.value, ifcxml.Error) and raised.value.errno == errno.ENOENT
    assert str(pickle.loads(pickle.dumps(raised.value))) == str(raised.value)
    assert "none.ifc" in str(raised.value)


def test_warnings_are_values_and_are_all_counted(spf):
    content = spf("#1=IFCGEOMETRICSET((#7,#8,#9));")
    warnings = ifcxml.open(content, limits=ifcxml.Limits(warnings=2)).warnings
    assert (len(warnings), warnings.total, warnings.has_loss) == (2, 3, True)
    assert (warnings[0].kind, warnings[0].line, warnings[0].instance) == ("DanglingReference", 3, 1)
    assert str(warnings).startswith("line 3: #1 IfcGeometricSet.Elements: no instance has the id #7")
    assert pickle.loads(pickle.dumps(warnings)).total == 3
    assert ifcxml.open(content, limits=ifcxml.Limits(warnings=0)).warnings


def test_a_refused_conversion_leaves_the_old_file(fixtures, tmp_path):
    target = tmp_path / "old.ifcxml"
    target.write_text("old")
    with pytest.raises(ifcxml.Error) as raised:
        ifcxml.convert(fixtures / "kiosk.ifc", target, strict=True)
    assert (raised.value.kind, len(raised.value.warnings)) == ("Strict", 2)
    with pytest.raises(ifcxml.Error, match="overwrite the input"):
        ifcxml.convert(target, tmp_path / "." / "old.ifcxml")
    assert target.read_text() == "old" and os.listdir(tmp_path) == ["old.ifcxml"]


def test_a_hard_link_to_the_source_is_not_overwritten(fixtures, tmp_path):
    source = tmp_path / "kiosk.ifc"
    source.write_bytes((fixtures / "kiosk.ifc").read_bytes())
    os.link(source, tmp_path / "link.ifcxml")
    with pytest.raises(ifcxml.Error, match="overwrite the input"):
        ifcxml.convert(source, tmp_path / "link.ifcxml")
    assert source.read_bytes() == (fixtures / "kiosk.ifc").read_bytes()


def test_a_local_code_page_is_read_where_it_is_named(fixtures, tmp_path):
    local = (fixtures / "kiosk.ifc").read_text().replace("'Joinery'", "'表具'").encode("shift_jis")
    names = [found.Name for found in ifcxml.open(local, encoding="shift_jis", strict=True).by_type("IfcPropertySet")]
    assert "表具" in names
    ifcxml.convert(local, tmp_path / "kiosk.ifcxml", encoding="sjis")
    assert "表具" in (tmp_path / "kiosk.ifcxml").read_text("utf-8")
    assert not ifcxml.validate(local, encoding="shift_jis").is_valid
    with pytest.raises(ValueError, match="not the label of an encoding"):
        ifcxml.open(local, encoding="japanese")


def test_the_options_of_reading_reach_the_reader(fixtures):
    content = (fixtures / "kiosk.ifc").read_bytes()
    assert ifcxml.open(content, release="IFC4X3").release == "IFC4X3_ADD2"
    assert ifcxml.open(content, schema="ifc4x1").release == "IFC4X1"
    assert len(ifcxml.open(content[: content.index(b"#3=")], salvage=True)) == 2
    with pytest.raises(ifcxml.Error) as raised:
        ifcxml.open(content, limits=ifcxml.Limits(instances=3))
    assert raised.value.kind == "Limit"


@pytest.mark.parametrize(
    ("call", "exception", "words"),
    [
        (lambda _: ifcxml.open(12), TypeError, "expected a path"),
        (lambda _: ifcxml.open(io.StringIO("<ifcXML/>")), TypeError, "binary mode"),
        (lambda _: ifcxml.open("<ifcXML/>"), ValueError, "encode"),
        (lambda _: ifcxml.open(b"", threads=-1), ValueError, "threads"),
        (lambda model: model.migrate("IFC5"), ValueError, "IFC5"),
        (lambda model: model.save(io.BytesIO(), format="json"), ValueError, "'xml' or 'spf'"),
        (lambda model: model.save("model.txt"), ifcxml.Error, "extension"),
        (lambda model: model.diff(model, tolerance=float("nan")), ValueError, "tolerance"),
        (lambda model: model.diff(model, ignore="IfcWal"), ValueError, "IfcWall"),
    ],
)
def test_a_wrong_argument_is_named(kiosk, call, exception, words):
    with pytest.raises(exception, match=words):
        call(kiosk)


@pytest.mark.parametrize("name", ["kiosk.ifc", "work-calendar.ifcxml", "footbridge-schedule.ifc"])
def test_damage_gives_a_model_or_our_error(fixtures, name):
    whole = (fixtures / name).read_bytes()
    chance = random.Random(1)
    outcomes = set()
    for _ in range(300):
        content = bytearray(whole)
        for _ in range(2):
            content[chance.randrange(len(content))] = chance.choice(b"\0\xff#$()'<>/,;09Ii")
        try:
            model = ifcxml.open(content)
            outcomes.add("read")
            for instance in model:
                repr((instance, instance.attributes(), instance.property_sets(), instance.storey()))
            model.validate()
            model.calendars()
            model.schedule(recalculate=True)
        except ifcxml.Error as error:
            outcomes.add(error.kind)
    assert {"read", "Syntax"} <= outcomes


@pytest.mark.parametrize("content", [b"", b"PK\x03\x04", b"<ifcXML>" + b"<a>" * 100_000], ids=["empty", "zip", "deep"])
def test_hostile_input_gives_our_error(content):
    with pytest.raises(ifcxml.Error):
        ifcxml.open(content)

//! Our processing instruction: its stored form, and how it yields to edits.

use ifcxml::{Format, WarningKind};
use pretty_assertions::assert_eq;

use crate::support::{assert_unchanged, clean, fixture, kinds, read, records, written, xml};

fn kiosk_xml() -> String {
    written(&clean(fixture("kiosk.ifc")), Format::Xml)
}

#[test]
fn only_what_the_xsd_cannot_carry_gets_one() {
    let text = kiosk_xml();
    let instructions: Vec<_> = text.lines().map(str::trim).filter(|line| line.starts_with("<?ifcxml")).collect();
    let expected = [
        "<?ifcxml v1 header.documentation exact=('ViewDefinition [ReferenceView]','Comment [kiosk]') standard=('ViewDefinition [ReferenceView], Comment [kiosk]')?>",
        "<?ifcxml v1 i23.RelatingBuildingElement exact=#1 standard=$?>",
        "<?ifcxml v1 i40.TelephoneNumbers exact=('000 111 222','333') standard=('000','111','222','333')?>",
    ];
    assert_eq!(instructions, expected);
    assert_unchanged(&clean(fixture("kiosk.ifc")), &clean(text));
}

/// Files with this text are in users' hands.
#[test]
fn version_1_is_read() {
    let model = clean(xml(
        "<IfcPerson id='i4' GivenName='?&gt;\u{FFFD}'/><?ifcxml v1 i4.GivenName exact='?\\X\\3E\\X2\\0007\\X0\\' standard='?\\X\\3E\\X2\\FFFD\\X0\\'?>",
    ));
    assert_eq!(model.get(4).unwrap().text("GivenName"), Some("?>\u{7}"));
}

#[test]
fn an_edit_wins_over_a_stale_instruction() {
    let door = r#"Name="Door"/>"#;
    for (from, to, expected) in [
        (r#""000 111 222 333""#, r#""444""#, "(.SITE.,$,$,('444'),"),
        (door, r#"Name="Door"><HasOpenings ref="i23"/></IfcOpeningElement>"#, "$,$,$,#21,#21);"),
        ("[ReferenceView], Comment [kiosk]<", "[Other]<", "(('ViewDefinition [Other]'),'2;1')"),
        (r#"<IfcTelecomAddress id="i40""#, r#"<IfcTelecomAddress id="i41""#, "('000','111','222','333')"),
    ] {
        let model = read(kiosk_xml().replace(from, to));
        assert_eq!(kinds(&model), [WarningKind::StaleInstruction], "{to}");
        assert!(written(&model, Format::Spf).contains(expected), "{}", records(&model));
    }
}

#[test]
fn an_instruction_that_cannot_be_read_is_reported() {
    for content in [
        "v2 i1.GivenName exact='a' standard=$",
        "v1 i1.GivenName exact=('a' standard=$",
        "v1 i1.Nothing exact=$ standard=$",
        "",
    ] {
        let model = read(xml(&format!("<?ifcxml {content}?><?other v1?><IfcPerson id='i1'/>")));
        assert_eq!(
            (kinds(&model), model.get(1).unwrap().text("GivenName")),
            (vec![WarningKind::LeftOut], None),
            "{content}"
        );
    }
}

//! Reading what is whole in a damaged file.

use ifcxml::{Format, Layout, Limits, Model, ReaderBuilder, WriterBuilder};
use pretty_assertions::assert_eq;

use crate::support::{clean, contents, fixture, records, salvaged, spf, written, xml};

fn loops(count: usize) -> String {
    (9000..9000 + count).map(|number| format!("#{number}=IFCLOOP();\n")).collect()
}

#[test]
fn what_is_not_closed_is_given_up_at_the_limit_on_a_value() {
    let mut limits = Limits::default();
    limits.value_bytes = 50_000;
    for bad in ["#1=IFCVERTEX(/*);", "#1=IFCTABLE('a,$,$);", "/* note"] {
        let text = spf(&format!("{bad}\n{}", loops(15_000)));
        let model = ReaderBuilder::new().salvage(true).limits(limits).read(text.as_bytes()).unwrap();
        assert_eq!((model.len(), model.warnings().len()), (15_000, 1), "{bad}");
        assert!(
            model.warnings().iter().all(|it| it.message().contains("is not closed within the limit `value_bytes`"))
        );
    }
}

#[test]
fn a_record_that_cannot_be_parsed_costs_no_other() {
    let good: String = (10..9000).map(|number| format!("#{number}=IFCMATERIAL('a;b',$,$);\n")).collect();
    for bad in [
        "IFCMATERIAL('it's',$,$);\n",
        "IFCMATERIAL('open,$,$);",
        "IFCMATERIAL(,$);\n",
        "IFCVERTEX()\n",
        "IFCVERTEX(/*);\n",
    ] {
        let text = spf(&format!("#1={bad}{good}#2={bad}#3=IFCVERTEX();\n#4={bad}"));
        assert!(
            Model::read(text.as_bytes()).unwrap_err().message().ends_with("use --salvage to read the rest"),
            "{bad}"
        );
        let model = salvaged(&text).unwrap();
        let lost: Vec<_> = model.warnings().iter().map(|warning| warning.instance().unwrap().0).collect();
        assert_eq!((model.len(), lost, model.warnings().has_loss()), (8991, vec![1, 2, 4], true), "{bad}");
    }
}

#[test]
fn a_sound_file_reads_the_same() {
    let text = spf("#1=IFCMATERIAL('a;\n#2=b;\nENDSEC;',/* ;#3= */$,$);#4=IFCVERTEX();");
    let model = salvaged(&text).unwrap();
    assert_eq!((records(&model), model.warnings().len()), (records(&clean(&text)), 0));
}

#[test]
fn a_file_that_is_cut_anywhere_keeps_what_is_whole() {
    let mut whole = clean(fixture("kiosk.ifc"));
    // In XML, a relationship has one of its ends from another instance.
    whole.remove_all([22, 23, 33].map(Into::into)).unwrap();
    let mut nested = Vec::new();
    WriterBuilder::new().layout(Layout::Nested).write(&whole, &mut nested).unwrap();
    for text in [written(&whole, Format::Spf).into_bytes(), written(&whole, Format::Xml).into_bytes(), nested] {
        let mut kept = 0;
        for end in text.len() / 3..text.len() - 2 {
            assert!(Model::read(&text[..end]).unwrap_err().message().contains("--salvage"));
            let model = salvaged(&text[..end]).unwrap();
            assert!(model.warnings().has_loss() && model.len() >= kept);
            kept = model.len();
            for (number, instance) in contents(&model) {
                let is_reported = model.warnings().iter().any(|warning| warning.instance() == Some(number.into()));
                assert!(is_reported || instance == contents(&whole)[&number], "{end}: #{number}");
            }
        }
        assert_eq!(kept, whole.len());
    }
}

#[test]
fn a_stray_quote_in_xml_is_no_cut() {
    for later_instances in [0, 3] {
        let text = xml(&format!("<IfcTable Name='pipe 2''/>\n{}", "<IfcTable Name='a'/>\n".repeat(later_instances)));
        let refusal = salvaged(text).unwrap_err().to_string();
        assert!(refusal.starts_with("line 2, column 1: this tag or a quote in it is not closed"), "{refusal}");
    }
}

#[test]
fn each_of_many_damaged_records_is_reported() {
    for bad in ["IFCVERTEX(/*);", "IFCVERTEX()", "IFCVERTEX();/*", "IFCMATERIAL('a,$,$);"] {
        let data: String = (1..=2000).map(|number| format!("#{number}={bad}\n")).collect();
        let model = salvaged(spf(&(data + &loops(300)))).unwrap();
        let loop_count = records(&model).matches("IFCLOOP").count();
        assert_eq!((loop_count, model.warnings().len()), (300, 2000), "{bad}");
    }
}

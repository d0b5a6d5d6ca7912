//! Limits, and inputs that are made to cost too much. `.ci/hostile.py` tries larger ones under a memory cap.

use std::io::Read;
use std::ops::ControlFlow;
use std::sync::{Arc, Mutex};

use ifcxml::{ErrorKind, Format, Layout, Limits, Model, ReaderBuilder, WriterBuilder};

use crate::ordinary_files::zipped;
use crate::support::{clean, fixture, read, records, spf, xml};

#[track_caller]
fn assert_past(name: &str, lower: fn(&mut Limits), input: impl Read) {
    let mut limits = Limits::default();
    lower(&mut limits);
    let error = ReaderBuilder::new().limits(limits).read(input).unwrap_err();
    assert!(error.kind() == ErrorKind::Limit && error.message().contains(&format!("`{name}`")), "{error}");
}

#[test]
fn each_limit_refuses_by_name() {
    for text in ["kiosk.ifc", "work-calendar.ifcxml"].map(fixture) {
        assert_past("input_bytes", |limits| limits.input_bytes = 1000, text.as_bytes());
        assert_past(
            "unzipped_bytes",
            |limits| limits.unzipped_bytes = 1000,
            &zipped(&[("m.ifc", text.as_bytes())])[..],
        );
        assert_past("instances", |limits| limits.instances = 10, text.as_bytes());
        assert_past("value_bytes", |limits| limits.value_bytes = 50, text.as_bytes());
    }
    assert_past("depth", |limits| limits.depth = 5, fixture("work-calendar.ifcxml").as_bytes());
    assert_past("depth", |_| (), spf(&format!("#1=IFCPATH({};", "(".repeat(100_000))).as_bytes());
    let pieces = xml(&format!("<IfcTable><Name>{}</Name></IfcTable>", "<![CDATA[piece]]>".repeat(200)));
    assert_past("value_bytes", |limits| limits.value_bytes = 500, pieces.as_bytes());
    assert_past("zip_ratio", |_| (), &zipped(&[("m.ifc", &vec![b' '; 17 << 20])])[..]);
}

#[test]
fn an_endless_stream_is_refused() {
    for start in ["<ifcXML><IfcTable Name='", "<ifcXML><!--", "<ifcXML>", "ISO-10303-21;HEADER;FILE_NAME('", "/*"] {
        assert_past(
            "value_bytes",
            |limits| limits.value_bytes = 1 << 20,
            start.as_bytes().chain(std::io::repeat(b'x')),
        );
    }
}

#[test]
fn an_archive_that_lies_about_its_size_is_stopped_all_the_same() {
    let mut archive = zipped(&[("m.ifc", spf(&" ".repeat(1 << 20)).as_bytes())]);
    let directory = archive.windows(4).rposition(|bytes| bytes == b"PK\x01\x02").unwrap();
    for size in [22, directory + 24] {
        archive[size..size + 4].copy_from_slice(&10u32.to_le_bytes());
    }
    let mut limits = Limits::default();
    limits.unzipped_bytes = 1000;
    let error = ReaderBuilder::new().limits(limits).read(&archive[..]).unwrap_err();
    assert!(matches!(error.kind(), ErrorKind::Limit | ErrorKind::Syntax), "{error}");
}

#[test]
fn warnings_past_the_limit_are_counted_and_not_kept() {
    let mut limits = Limits::default();
    limits.warnings = 3;
    let text = spf(&(0..50).map(|n| format!("#{n}=IFCNO{n}();#10{n}=IFCVERTEX();")).collect::<String>());
    let model = ReaderBuilder::new().limits(limits).read(text.as_bytes()).unwrap();
    assert_eq!(
        (model.warnings().len(), model.warnings().iter().count(), model.warnings().grouped().count()),
        (50, 3, 3)
    );
}

#[test]
fn no_entity_is_expanded_and_no_file_is_opened() {
    for declaration in ["<!ENTITY a 'aaaa'><!ENTITY b '&a;&a;'>", "<!ENTITY b SYSTEM 'fixtures/kiosk.ifc'>"] {
        let error =
            format!("<!DOCTYPE ifcXML [{declaration}]>{}", xml("<IfcTable Name='&b;'/>")).parse::<Model>().unwrap_err();
        assert!(error.message().contains("entities are never expanded"), "{error}");
    }
    assert_eq!(clean(format!("<!DOCTYPE ifcXML SYSTEM 'missing.dtd'>{}", xml("<IfcLoop/>"))).len(), 1);
    assert_eq!(read(xml("<include href='fixtures/work-calendar.ifcxml'/>")).len(), 0);
}

#[test]
fn numbers_in_the_input_size_nothing() {
    let huge = "4000000000";
    let item = format!("<IfcLengthMeasure-wrapper pos='{huge} {huge}'>1</IfcLengthMeasure-wrapper>");
    let load = format!(
        "<IfcStructuralLoadConfiguration id='i{huge}'><Locations ifc:arraySize='{huge} {huge}'>{item}</Locations></IfcStructuralLoadConfiguration>"
    );
    assert_eq!(records(&read(xml(&load))), "#1=IFCSTRUCTURALLOADCONFIGURATION($,$,((1.)));");
}

#[test]
fn long_chains_and_deep_nesting_fit_a_small_stack() {
    let work = || {
        let chain = |last: &str| {
            spf(&((1..20_000).map(|n| format!("#{n}=IFCLOCALPLACEMENT(#{},$);", n + 1)).collect::<String>() + last))
        };
        let nested = xml(&format!(
            "<IfcLocalPlacement>{}{}</IfcLocalPlacement>",
            "<PlacementRelTo xsi:type='IfcLocalPlacement'>".repeat(9000),
            "</PlacementRelTo>".repeat(9000)
        ));
        let models =
            [chain("#20000=IFCLOCALPLACEMENT($,$);"), chain("#20000=IFCLOCALPLACEMENT(#1,$);"), nested].map(clean);
        for model in &models {
            for layout in [Layout::Nested, Layout::AsBuilt] {
                let mut bytes = Vec::new();
                WriterBuilder::new().layout(layout).write(model, &mut bytes).unwrap();
                assert!(clean(bytes).diff(model).is_empty());
            }
            assert!(!model.validate().is_valid());
        }
        assert!(!models[0].diff(&models[2]).is_empty() && !models[0].diff(&models[1]).is_empty());
    };
    std::thread::Builder::new().stack_size(2 << 20).spawn(work).unwrap().join().unwrap();
}

#[test]
fn a_relationship_with_100_000_members_survives() {
    let members: Vec<_> = (2..100_002).map(|n| format!("#{n}")).collect();
    let groups: String = members.iter().map(|member| format!("{member}=IFCGROUP($,$,$,$,$);")).collect();
    let model = clean(spf(&format!("#1=IFCRELDEFINESBYTYPE($,$,$,$,({}),$);{groups}", members.join(","))));
    assert!(model.roundtrip().unwrap().is_empty());
    assert!(model.by_type("IfcGroup").all(|group| group.inverse("IsTypedBy").count() == 1));
}

#[test]
fn progress_is_reported_and_can_cancel() {
    let text = spf(&(1..40_000).map(|n| format!("#{n}=IFCCARTESIANPOINT((1.,2.));\n")).collect::<String>());
    let seen = Arc::new(Mutex::new(Vec::new()));
    let (log, model) = (Arc::clone(&seen), clean(&text));
    let writer = WriterBuilder::new().format(Format::Spf).progress(move |progress| {
        log.lock().unwrap().push((progress.bytes, progress.fraction.unwrap()));
        ControlFlow::Continue(())
    });
    let mut bytes = Vec::new();
    writer.write(&model, &mut bytes).unwrap();
    let seen = seen.lock().unwrap();
    assert!(seen.len() > 5 && seen.is_sorted() && seen.last() == Some(&(bytes.len() as u64, 1.0)), "{seen:?}");

    let halt = |progress: ifcxml::Progress| {
        if progress.bytes > 400_000 { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    };
    let folder = tempfile::tempdir().unwrap();
    for threads in [1, 2] {
        assert_eq!(
            ReaderBuilder::new().threads(threads).progress(halt).read(text.as_bytes()).unwrap_err().kind(),
            ErrorKind::Cancelled
        );
        let saved = WriterBuilder::new().threads(threads).progress(halt).save(&model, folder.path().join("out.ifc"));
        assert_eq!((saved.unwrap_err().kind(), folder.path().read_dir().unwrap().count()), (ErrorKind::Cancelled, 0));
    }
}

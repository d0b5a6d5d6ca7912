//! The number of threads changes no model, warning, finding, error or byte.

use std::fmt::Write;
use std::io::Read;

use ifcxml::{Format, Layout, Limits, Model, ReaderBuilder, WarningKind, WriterBuilder};

use crate::support::{IFC4, Random, clean, corpus, spf, written, xml};

/// The last is more than a test machine has cores.
const THREADS: [usize; 2] = [2, 19];
/// Enough for eight batches.
const BYTES: usize = 1 << 20;

/// All that can be seen of a read.
fn outcome(reader: &ReaderBuilder, input: &[u8]) -> String {
    let model = match reader.read(input) {
        Ok(model) => model,
        Err(error) => return format!("{error:?}"),
    };
    let mut nested = Vec::new();
    WriterBuilder::new().layout(Layout::AsBuilt).write(&model, &mut nested).unwrap();
    let warnings = model.warnings();
    let lines: Vec<_> = model.instances().map(|instance| instance.line()).collect();
    let groups: Vec<_> = warnings.grouped().collect();
    let kept: Vec<_> = warnings.iter().collect();
    let count = warnings.len();
    format!("{count} {groups:#?}\n{kept:#?}\n{lines:?}\n{}{}", written(&model, Format::Spf), nested.escape_ascii())
}

fn findings(reader: &ReaderBuilder, input: &[u8]) -> String {
    format!("{:#?}", reader.validate(input))
}

#[track_caller]
fn assert_same_on_any_threads(reader: &ReaderBuilder, input: &[u8], see: fn(&ReaderBuilder, &[u8]) -> String) {
    let alone = see(reader, input);
    for threads in THREADS {
        let together = see(&reader.clone().threads(threads), input);
        let difference = alone.lines().zip(together.lines()).find(|(one, other)| one != other);
        assert!(alone == together, "{threads} threads: {difference:.300?}");
    }
}

/// Repeats pieces, in which `@` is a number of their own, `<<` an earlier one and `>>` a later one.
fn mixture(common: &[&str], rare: &[&str], seed: u64) -> String {
    let mut random = Random(seed);
    let mut text = String::new();
    for number in (1..).map(|count| 100_000 + count) {
        let is_rare = !rare.is_empty() && random.below(2500) == 0;
        let piece = random.pick(if is_rare { rare } else { common });
        let earlier = (number - random.below(4000)).to_string();
        let later = (number + random.below(4000)).to_string();
        writeln!(text, "{}", piece.replace('@', &number.to_string()).replace("<<", &earlier).replace(">>", &later))
            .unwrap();
        if text.len() > BYTES {
            break;
        }
    }
    text
}

const RECORDS: [&str; 6] = [
    "#@=IFCCARTESIANPOINT((@.25,0.,-0.));",
    "#@=IFCPOLYLINE((#<<,#>>));",
    "#@=IFCPROPERTYSINGLEVALUE('a;''b /* @','\\X2\\00E9\\X0\\',IFCINTEGER(9000000000000@),$);",
    "/* a ; comment ' */ #@=IFCPERSON('two;\n#1=lines',$,$,$,$,$,$,$);",
    "#@=IFCSIUNIT(*,.LENGTHUNIT.,.ODD.,.METRE.);",
    "#@=IFCDIRECTION((1.,NAN),'one too many');",
];

const RARE_RECORDS: [&str; 5] = [
    "#<<=IFCDIRECTION((1.,0.));",
    "#@=IFCWAL();",
    "ENDSEC;DATA;",
    "#@=IFCSURFACESTYLESHADING(#<<);",
    "#@=IFCDIRECTION((1.e0,.5));",
];

const ELEMENTS: [&str; 10] = [
    "<IfcCartesianPoint id='i@' Coordinates='@.25 0 0,5'/>",
    "<IfcPolyline id='i@'><Points><IfcCartesianPoint ref='i<<'/> <IfcCartesianPoint ref='i>>'/></Points></IfcPolyline>",
    "<IfcAxis2Placement3D id='named@'><Location Coordinates='1 2 3'/><Axis ref='named>>'/></IfcAxis2Placement3D>",
    "<IfcWall id='i@' Name='a &amp; b > c'><IsDecomposedBy><IfcRelAggregates ref='rel<<'/></IsDecomposedBy></IfcWall>",
    "<IfcRelAggregates id='rel@'><RelatedObjects><IfcWall ref='i<<' Name='both'/></RelatedObjects></IfcRelAggregates>",
    "<IfcPerson id='i@'><GivenName> </GivenName><FamilyName>a<![CDATA[<b>]]> c</FamilyName></IfcPerson>",
    "<!-- <IfcWall id='i@'/> --><?other <IfcWall/> ?>",
    "<IfcIndexedPolygonalFaceWithVoids id='i@' CoordIndex='1 2 3' InnerCoordIndices='4 5 6' Colour='red'/>",
    "<IfcCartesianPoint ref='i>>'/>",
    "<IfcPerson id='i@' MiddleNames='a b'/><?ifcxml v1 i@.MiddleNames exact=('a b') standard=('a','b')?>",
];

const RARE_ELEMENTS: [&str; 7] = [
    "<IfcDirection id='i<<' DirectionRatios='1 0'/>",
    "<IfcDirection id='named<<' DirectionRatios='1 0'/>",
    "<IfcWal id='i@'/>",
    "<header><author>@</author></header>",
    "<p@:IfcWall/>",
    "<q:IfcWall xmlns:q='urn:q'/>",
    "stray text",
];

fn inputs() -> Vec<String> {
    let elements = mixture(&ELEMENTS, &RARE_ELEMENTS, 2);
    let plain_elements = mixture(&ELEMENTS, &[], 3);
    let points = mixture(&ELEMENTS[..1], &[], 4);
    vec![
        spf(&mixture(&RECORDS, &RARE_RECORDS, 1)),
        spf(&mixture(&RECORDS, &[], 1).replace('\n', "")),
        xml(&elements),
        xml(&plain_elements.replace('\n', "\r\n")),
        format!("<iso_10303_28 xmlns='{IFC4}'><uos>{plain_elements}</uos><uos>{points}</uos></iso_10303_28>"),
        // Here the instances of a batch are not at the top level.
        xml(&format!("<IfcPolyline><Points>{points}</Points></IfcPolyline>{plain_elements}")),
    ]
}

#[test]
fn the_model_and_its_warnings_are_the_same() {
    for input in inputs() {
        let model = Model::read(input.as_bytes()).unwrap();
        assert!(model.len() > 5000 && model.warnings().iter().any(|found| found.kind() != WarningKind::LeftOut));
        assert_same_on_any_threads(&ReaderBuilder::new(), input.as_bytes(), outcome);
    }
}

#[test]
fn the_findings_are_the_same() {
    let inputs = inputs();
    for input in [&inputs[0], &inputs[2]] {
        assert_same_on_any_threads(&ReaderBuilder::new(), input.as_bytes(), findings);
    }
}

#[test]
fn damage_and_limits_give_the_same_error_or_the_same_salvage() {
    let mut random = Random(5);
    let inputs = inputs();
    for input in [&inputs[0], &inputs[3]] {
        for damage in ["'", "<", "\0", "</x>"] {
            let mut bytes = input.clone().into_bytes();
            for _ in 0..2 {
                let at = BYTES / 3 + random.below(BYTES / 2);
                bytes.splice(at..at, damage.bytes());
            }
            bytes.truncate(BYTES - 1000);
            assert!(Model::read(&bytes[..]).is_err());
            assert_same_on_any_threads(&ReaderBuilder::new().salvage(damage == "'"), &bytes, outcome);
        }
        assert_same_on_any_threads(&ReaderBuilder::new().salvage(true), &input.as_bytes()[..BYTES / 2], outcome);
        let limits: [fn(&mut Limits); 3] =
            [|limits| limits.instances = 5000, |limits| limits.input_bytes = 700 << 10, |limits| limits.warnings = 1];
        for lower in limits {
            let mut limits = Limits::default();
            lower(&mut limits);
            assert_same_on_any_threads(&ReaderBuilder::new().limits(limits), input.as_bytes(), outcome);
        }
    }
}

#[test]
fn no_value_depends_on_where_a_batch_ends() {
    let element = "<IfcPerson><Identification> </Identification><FamilyName>é<![CDATA[<b>]]>\r\n<!-- <c> -->d> \
                   </FamilyName><GivenName>x </GivenName></IfcPerson>\n";
    for padding in 0..element.len() {
        let comment = format!("<!--{}-->", " ".repeat((128 << 10) - 400 + padding));
        let model = clean(xml(&format!("{comment}{}", element.repeat(4))));
        for person in model.instances() {
            let texts = ["Identification", "FamilyName", "GivenName"].map(|name| person.text(name).unwrap());
            assert_eq!(texts, [" ", "é<b>\nd> ", "x "], "{padding}");
        }
        assert_eq!(model.len(), 4);
    }
}

#[test]
fn a_stream_that_gives_a_little_at_a_time_is_read_the_same() {
    struct Trickle<'a>(&'a [u8], Random);
    impl Read for Trickle<'_> {
        fn read(&mut self, buffer: &mut [u8]) -> std::io::Result<usize> {
            match self.1.below(5000) {
                0..500 => Err(std::io::ErrorKind::Interrupted.into()),
                length => self.0.by_ref().take(length as u64).read(buffer),
            }
        }
    }
    let input = &inputs()[3];
    let trickled = ReaderBuilder::new().threads(3).read(Trickle(input.as_bytes(), Random(7))).unwrap();
    assert!(written(&trickled, Format::Spf) == written(&Model::read(input.as_bytes()).unwrap(), Format::Spf));
}

#[test]
fn the_long_lists_of_a_mesh_keep_every_number() {
    let mut random = Random(6);
    let numbers = ["0.", "-0.", "12.5", "174.99999999999486", "174.99999999999466", "-1.998401444325281E-13", "1.E-7"];
    let rows: Vec<_> = (0..500).map(|_| [0; 3].map(|_| random.pick(&numbers)).join(",")).collect();
    let record = format!("#1=IFCCARTESIANPOINTLIST3D((({})));", rows.join("),("));
    let model = clean(spf(&record));
    let expected = record.replace("-0.", "-0.0");
    assert!(written(&model, Format::Spf).contains(&expected));
    assert!(written(&clean(written(&model, Format::Xml)), Format::Spf).contains(&expected));
    // A space takes the list off the quick path.
    assert!(written(&clean(spf(&record.replace(")));", ") ));"))), Format::Spf).contains(&expected));
}

#[test]
fn the_output_is_the_same_also_when_it_is_zipped() {
    let model = Model::read(inputs()[0].as_bytes()).unwrap();
    let folder = tempfile::tempdir().unwrap();
    for (format, layout) in [(Format::Spf, Layout::Flat), (Format::Xml, Layout::Flat), (Format::Xml, Layout::Nested)] {
        let save = |name: &str, threads| {
            let path = folder.path().join(name);
            let warnings = WriterBuilder::new().format(format).layout(layout).threads(threads).save(&model, &path);
            (std::fs::read(path).unwrap(), format!("{:?}", warnings.unwrap().grouped().collect::<Vec<_>>()))
        };
        let (plain, zipped) = (save("model", 1), save("model.ifczip", 1));
        assert!(save("model", 19) == plain && save("model.ifczip", 19) == zipped);
        let mut unzipped = Vec::new();
        let mut archive = zip::ZipArchive::new(std::io::Cursor::new(zipped.0)).unwrap();
        archive.by_index(0).unwrap().read_to_end(&mut unzipped).unwrap();
        assert!(unzipped == plain.0);
    }
}

#[test]
#[ignore = "needs IFCXML_CORPUS"]
fn real_files_are_the_same() {
    for (_, model) in corpus().filter(|(_, model)| model.len() > 5000) {
        for (format, layout) in
            [(Format::Spf, Layout::Flat), (Format::Xml, Layout::Flat), (Format::Xml, Layout::Nested)]
        {
            let mut bytes = Vec::new();
            WriterBuilder::new().format(format).layout(layout).write(&model, &mut bytes).unwrap();
            assert_same_on_any_threads(&ReaderBuilder::new(), &bytes, outcome);
        }
    }
}

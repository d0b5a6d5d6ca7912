//! `ifcxml convert` and `ifcxml info`, and the habits that all commands share.

use std::process::{Command, Stdio};

use ifcxml::Format;
use pretty_assertions::assert_eq;

use crate::command::Folder;
use crate::support::{assert_unchanged, clean, fixture, spf};

#[test]
fn the_output_format_comes_from_the_extension_or_the_flag() {
    let (folder, original) = (Folder::new(), clean(fixture("kiosk.ifc")));
    for (output, flag, format) in [
        ("a.ifcxml", "", Format::Xml),
        ("b.IFC", "", Format::Spf),
        ("c.ifczip", "", Format::Spf),
        ("d.ifczip", " --to xml", Format::Xml),
        ("e.ifc", " --to xml", Format::Xml),
    ] {
        assert_eq!(folder.run(&format!("convert kiosk.ifc {output}{flag}")).code, 0);
        let bytes = folder.get(output).unwrap();
        assert_eq!(bytes.starts_with(b"PK"), output.ends_with("zip"));
        assert_eq!(clean(&bytes).source_format(), Some(format));
        assert_unchanged(&original, &clean(bytes));
    }
    let refused = folder.run("convert kiosk.ifc out.txt");
    assert!(refused.code == 2 && refused.err.contains("--to"), "{refused:?}");
}

#[test]
fn a_dash_is_a_standard_stream() {
    let ran = Folder::new().run_with_input("convert - -", fixture("work-calendar.ifcxml"));
    assert!(ran.code == 0 && ran.out.starts_with("ISO-10303-21;") && ran.err.is_empty(), "{ran:?}");
}

#[test]
fn unreadable_input_is_located_and_leaves_the_output_alone() {
    let folder = Folder::new();
    let before = folder.put("bad.ifc", spf("#1=IFCVERTEX(?);")).put("out.ifcxml", "precious").file_count();
    let ran = folder.run("convert bad.ifc out.ifcxml");
    assert_eq!(
        (ran.code, ran.err.as_str()),
        (2, "error: bad.ifc:3:14: expected a value, found \"?)\"; use --salvage to read the rest\n")
    );
    assert_eq!(folder.run("convert kiosk.ifc out.ifcxml --strict").code, 1);
    assert_eq!((folder.get("out.ifcxml").unwrap(), folder.file_count()), (b"precious".to_vec(), before));
}

#[test]
fn repeated_warnings_are_grouped_and_can_be_silenced_or_refused() {
    let folder = Folder::new();
    folder.put("in.ifc", spf("#1=IFCVERTEX(1);\n#2=IFCVERTEX(2);"));
    let expected = "warning: in.ifc:3: #1 IfcVertex: it has 1 attribute where the entity has 0; the last ones were left out (2 times)\n";
    assert_eq!(folder.run("convert in.ifc a.ifcxml").err, expected);
    assert_eq!(folder.run("convert in.ifc a.ifcxml --quiet").err, "");
    assert_eq!((folder.run("convert in.ifc b.ifcxml --strict").code, folder.get("b.ifcxml")), (1, None));
}

#[test]
fn the_input_is_never_overwritten() {
    let folder = Folder::new();
    for arguments in ["convert kiosk.ifc ./kiosk.ifc", "convert kiosk.ifc --out-dir . --to spf"] {
        assert_eq!(folder.run(arguments).code, 2, "{arguments}");
        assert_eq!(folder.get("kiosk.ifc").unwrap(), fixture("kiosk.ifc").into_bytes());
    }
}

#[test]
fn several_inputs_go_on_past_a_bad_one() {
    let folder = Folder::new();
    folder.put("bad.ifc", "").put("kiosk.stp", fixture("kiosk.ifc"));
    let ran = folder.run("convert bad.ifc kiosk.ifc kiosk.stp work-calendar.ifcxml --out-dir out");
    assert!(
        ran.code == 2 && ran.err.ends_with("2 converted, 2 failed\n") && ran.err.contains("an earlier output"),
        "{ran:?}"
    );
    assert!(folder.get("out/kiosk.ifcxml").is_some() && folder.get("out/work-calendar.ifc").is_some());
}

#[test]
fn files_side_by_side_give_the_same_outputs_and_messages() {
    let folder = Folder::new();
    let names: Vec<_> = (0..12).map(|number| format!("m{number}.ifc")).collect();
    for (number, name) in names.iter().enumerate() {
        // The earlier ones take longer, and each has a warning or an error of its own.
        let points: String = (2..(12 - number) * 500).map(|id| format!("#{id}=IFCCARTESIANPOINT((1.,2.));")).collect();
        folder.put(name, spf(&format!("#1=IFCNOTHING{number}({};{points}", if number % 5 == 3 { "" } else { ")" })));
    }
    let run = |arguments: &str, out: &str| {
        let ran = folder.run(&format!("{arguments} {} --out-dir {out}", names.join(" ")));
        (ran.code, ran.err, Vec::from_iter(names.iter().map(|name| folder.get(&format!("{out}/{name}xml")))))
    };
    let alone = run("convert --threads 1", "alone");
    assert!(alone.0 == 2 && alone.1.ends_with("10 converted, 2 failed\n"), "{}", alone.1);
    assert!(run("convert --threads 19", "many") == alone && run("--threads 2 convert", "two") == alone);
}

#[test]
fn a_missing_folder_is_a_clear_error() {
    let ran = Folder::new().run("convert work-calendar.ifcxml nowhere/out.ifc");
    assert!(
        ran.code == 2 && ran.err.starts_with("error: nowhere/out.ifc: cannot create a file in nowhere: "),
        "{ran:?}"
    );
}

#[test]
#[cfg(target_os = "linux")]
fn a_full_disk_is_a_clear_error() {
    let ran = Folder::new().run("convert work-calendar.ifcxml /dev/full --to spf");
    assert!(ran.code == 2 && ran.err.starts_with("error: /dev/full: No space left"), "{ran:?}");
}

#[test]
fn a_closed_pipe_ends_quietly() {
    for arguments in [
        &["convert", "fixtures/work-calendar.ifcxml", "-"][..],
        &["info", "fixtures/kiosk.ifc"],
        &["completions", "zsh"],
    ] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let output = Command::new(env!("CARGO_BIN_EXE_ifcxml"))
            .args(arguments)
            .stdout(writer)
            .stderr(Stdio::piped())
            .output()
            .unwrap();
        assert_eq!((output.status.code(), output.stderr), (Some(0), Vec::new()), "{arguments:?}");
    }
}

#[test]
fn info_shows_the_release_the_header_and_counts() {
    let out = Folder::new().run("info kiosk.ifc").out;
    for line in [
        "Release:            IFC4",
        "Organization:       Café & Co",
        "Instances:          19",
        "        2  IfcOpeningElement",
    ] {
        assert!(out.lines().any(|found| found == line), "{line}\n{out}");
    }
}

#[test]
fn text_from_a_file_cannot_act_on_the_terminal() {
    let folder = Folder::new();
    folder.put(
        "in.ifc",
        fixture("kiosk.ifc").replace("Drawing office", r"\X\1B[2J\X\0Aerror").replace("3,1.E-6", r"'\X\1B[2J',1.E-6"),
    );
    let ran = folder.run("info in.ifc");
    assert!(ran.out.contains(r"\u{1b}[2J\nerror") && ran.err.contains(r"\u{1b}[2J"), "{ran:?}");
}

#[test]
fn every_command_shows_an_example() {
    let folder = Folder::new();
    let help = folder.run("--help").out;
    let listed = help.lines().skip_while(|line| *line != "Commands:").skip(1).take_while(|line| !line.is_empty());
    let commands: Vec<_> =
        listed.filter_map(|line| line.split_whitespace().next()).filter(|name| *name != "help").collect();
    assert!(commands.contains(&"convert"));
    for command in commands {
        assert!(folder.run(&format!("{command} --help")).out.contains(&format!("\n  ifcxml {command} ")), "{command}");
    }
    assert!(folder.run("completions bash").out.contains("--repeat-inverses"));
}

//! Output to links, devices and pipes, and the limits as options.

use std::ffi::OsStr;
use std::fs;
use std::os::unix::ffi::OsStrExt;
use std::os::unix::fs::{MetadataExt, PermissionsExt, chown, symlink};
use std::process::Command;

use pretty_assertions::assert_eq;

use crate::command::Folder;
use crate::support::{assert_unchanged, clean, fixture, spf};

/// Runs a script in which `ifcxml` is the command, and gives its exit status.
fn shell(folder: &Folder, script: &str) -> i32 {
    let script = format!("ifcxml() {{ timeout 20 '{}' --quiet \"$@\"; }}; {script}", env!("CARGO_BIN_EXE_ifcxml"));
    Command::new("sh").current_dir(folder.0.path()).args(["-c", &script]).output().unwrap().status.code().unwrap()
}

#[test]
fn an_open_descriptor_is_written_where_it_stands() {
    let folder = Folder::new();
    let script = "{ ifcxml convert kiosk.ifc /dev/stdout --to spf; echo end; } >>log; ifcxml convert kiosk.ifc /dev/fd/3 --to spf 3>>log";
    assert_eq!(shell(folder.put("log", "start\n"), script), 0);
    let model = folder.run("convert kiosk.ifc - --to spf").out;
    assert_eq!(String::from_utf8(folder.get("log").unwrap()).unwrap(), format!("start\n{model}end\n{model}"));
}

#[test]
fn links_stay_links() {
    let folder = Folder::new();
    let path = |name| folder.0.path().join(name);
    symlink("target.ifc", path("dangling.ifc")).unwrap();
    assert_eq!(folder.run("convert work-calendar.ifcxml dangling.ifc").code, 0);
    assert!(path("dangling.ifc").is_symlink() && path("target.ifc").is_file());

    fs::hard_link(path("target.ifc"), path("second.ifc")).unwrap();
    for source in ["kiosk.ifc", "schedule-ifc2x3.ifc"] {
        assert_eq!(folder.run(&format!("convert {source} target.ifc")).code, 0);
        assert_unchanged(&clean(fixture(source)), &clean(folder.get("second.ifc").unwrap()));
    }
    let before = folder.get("second.ifc");
    assert_eq!(folder.run("convert kiosk.ifc target.ifc --to xml --strict").code, 1);
    assert_eq!((folder.run("convert second.ifc target.ifc").code, folder.get("second.ifc")), (2, before));
}

#[test]
fn an_existing_file_keeps_its_owner_and_permissions() {
    let folder = Folder::new();
    let path = folder.put("out.ifc", "old").0.path().join("out.ifc");
    // Only root can give a file away. For anyone else it stays their own, which must hold too.
    let _ = chown(&path, Some(4321), Some(4321));
    fs::set_permissions(&path, fs::Permissions::from_mode(0o640)).unwrap();
    let facts = || fs::metadata(&path).map(|about| (about.uid(), about.gid(), about.mode())).unwrap();
    let before = facts();
    assert_eq!((folder.run("convert kiosk.ifc out.ifc").code, facts()), (0, before));
}

#[test]
fn pipes_get_archives_and_nothing_that_is_refused() {
    let folder = Folder::new();
    let through = |pipe: &str, options: &str| {
        shell(
            &folder,
            &format!(
                "mkfifo {pipe}; timeout 20 cat {pipe} >got & ifcxml convert kiosk.ifc {pipe} {options}; code=$?; wait; exit $code"
            ),
        )
    };
    assert_eq!((through("pipe.ifcxml", "--strict"), folder.get("got")), (1, Some(Vec::new())));
    assert_eq!(through("pipe.ifczip", ""), 0);
    assert_unchanged(&clean(fixture("kiosk.ifc")), &clean(folder.get("got").unwrap()));
    assert_eq!(
        shell(&folder, "mkfifo old; timeout 20 cp schedule-r2.ifc old & ifcxml upgrade-schedule old new.ifc"),
        0
    );
}

#[test]
fn a_refusal_names_the_option_that_raises_its_limit() {
    let folder = Folder::new();
    folder.run("convert kiosk.ifc kiosk.ifczip");
    for (input, flag) in [
        ("kiosk.ifc", "--max-input-bytes"),
        ("kiosk.ifczip", "--max-unzipped-bytes"),
        ("work-calendar.ifcxml", "--max-depth"),
        ("kiosk.ifc", "--max-instances"),
        ("kiosk.ifc", "--max-value-bytes"),
    ] {
        let refused = folder.run(&format!("info {input} {flag} 3"));
        assert!(refused.code == 2 && refused.err.ends_with(&format!("; {flag} raises it\n")), "{refused:?}");
        assert_eq!(folder.run(&format!("info {input} {flag} 100000")).code, 0);
    }
}

#[test]
fn a_repetitive_model_that_was_zipped_here_is_read_again() {
    let folder = Folder::new();
    let text = spf(&format!("#1=IFCMATERIAL('m','{}',$);", "a".repeat(18 << 20)));
    folder.put("in.ifc", &text).put("foreign.ifczip", crate::ordinary_files::zipped(&[("m.ifc", text.as_bytes())]));
    assert_eq!((folder.run("convert in.ifc own.ifczip").code, folder.run("info own.ifczip").code), (0, 0));
    assert!(folder.run("info foreign.ifczip").err.contains("--max-zip-ratio"));
    assert_eq!(folder.run("info foreign.ifczip --max-zip-ratio 2000").code, 0);
}

#[test]
fn the_entry_of_an_archive_has_a_name_that_any_system_can_unpack() {
    let (folder, model) = (Folder::new(), clean(fixture("kiosk.ifc")));
    let (long, cut) = (format!("{}.ifcxml.zip", "é".repeat(122)), format!("{}.ifcxml", "é".repeat(122)));
    let not_utf8 = [vec![0xFF; 100], b".zip".to_vec()].concat();
    for (archive, expected) in [
        ("plan.v2.ifczip".as_bytes(), "plan.v2.ifc"),
        (b"plan.ifcxml.zip", "plan.ifcxml"),
        ("Straße 7.ifczip".as_bytes(), "Straße 7.ifc"),
        (b"08:15.ifczip", "08_15.ifc"),
        (b"..\\a<b>|\"?*\n.zip", "_a_b______.ifc"),
        (b"._plan.ifczip", "_plan.ifc"),
        (b". ..ifczip", "model.ifc"),
        (b"nul.ifczip", "_nul.ifc"),
        (b"Com1 .old.ifczip", "_Com1 .old.ifc"),
        (b"com12.ifczip", "com12.ifc"),
        (long.as_bytes(), &cut),
        (&not_utf8, &format!("{}.ifc", "\u{FFFD}".repeat(83))),
    ] {
        let path = folder.0.path().join(OsStr::from_bytes(archive));
        model.save(&path).unwrap();
        let archive = zip::ZipArchive::new(fs::File::open(&path).unwrap()).unwrap();
        assert_eq!(archive.name_for_index(0).unwrap().unwrap(), expected);
        assert_unchanged(&model, &clean(fs::read(path).unwrap()));
    }
}

#[test]
fn a_model_that_is_named_like_a_shadow_file_is_read_if_it_is_alone() {
    let (zipped, text) = (crate::ordinary_files::zipped, fixture("kiosk.ifc"));
    assert_unchanged(&clean(&text), &clean(zipped(&[("._plan.ifc", text.as_bytes())])));
    let refusal = ifcxml::Model::read(&zipped(&[("._plan.ifc", b"\0\x05\x16\x07")])[..]).unwrap_err();
    assert_eq!(refusal.message(), "the zip archive holds no .ifc or .ifcxml file");
}

#[test]
fn a_folder_of_links_to_the_inputs_is_not_written_into() {
    let folder = Folder::new();
    let path = |name| folder.0.path().join(name);
    fs::create_dir(path("copy")).unwrap();
    fs::hard_link(path("kiosk.ifc"), path("copy/kiosk.ifc")).unwrap();
    // The output of the first input is a name of the second.
    fs::hard_link(path("schedule-ifc2x3.ifc"), path("copy/work-calendar.ifc")).unwrap();

    let ran =
        folder.run("convert kiosk.ifc work-calendar.ifcxml schedule-ifc2x3.ifc --out-dir copy --to spf --release IFC4");
    assert_eq!((ran.code, ran.err.matches("was not overwritten").count()), (2, 2), "{}", ran.err);
    for input in ["kiosk.ifc", "schedule-ifc2x3.ifc"] {
        assert_eq!(folder.get(input).unwrap(), fixture(input).into_bytes());
    }
}

#[test]
fn of_two_outputs_that_are_one_file_the_first_is_kept() {
    let folder = Folder::new();
    let path = |name| folder.0.path().join(name);
    fs::create_dir(path("out")).unwrap();
    folder.put("out/kiosk.ifcxml", "old");
    fs::hard_link(path("out/kiosk.ifcxml"), path("out/schedule-ifc2x3.ifcxml")).unwrap();

    assert_eq!(folder.run("convert kiosk.ifc schedule-ifc2x3.ifc --out-dir out --threads 2").code, 2);
    assert_unchanged(&clean(fixture("kiosk.ifc")), &clean(folder.get("out/kiosk.ifcxml").unwrap()));
}

//! Names the model in an archive after the archive, so that it can be unpacked on any system.

use std::path::Path;

use crate::format::Format;

/// What common file systems allow.
const LONGEST_NAME: usize = 255;
/// Windows takes these for a drive, a folder or a pattern, or refuses them.
const FORBIDDEN: &str = r#"<>:"/\|?*"#;

pub(super) fn of(archive: &Path, format: Format) -> String {
    let stem = Path::new(archive.file_stem().unwrap_or_default());
    let stem = if Format::from_path(stem).is_some() { stem.with_extension("") } else { stem.into() };
    let stem = stem.to_string_lossy().replace(|c: char| c.is_control() || FORBIDDEN.contains(c), "_");
    // A leading dot hides a file, and `._` marks the shadow files of macOS, which readers skip.
    let mut name = match stem.trim_start_matches(['.', ' ']) {
        "" => "model".to_owned(),
        stem if is_device(stem) => format!("_{stem}"),
        stem => stem.to_owned(),
    };
    let extension = format!(".{}", format.extension());
    while name.len() + extension.len() > LONGEST_NAME {
        name.pop();
    }
    name + &extension
}

/// Whether Windows takes it for a device, which it does whatever the extension.
fn is_device(name: &str) -> bool {
    let base = name.split('.').next().unwrap_or(name).trim_end_matches(' ').to_ascii_uppercase();
    match base.strip_prefix("COM").or(base.strip_prefix("LPT")) {
        Some(port) => port.chars().count() == 1 && "0123456789¹²³".contains(port),
        None => matches!(base.as_str(), "CON" | "PRN" | "AUX" | "NUL" | "CONIN$" | "CONOUT$"),
    }
}

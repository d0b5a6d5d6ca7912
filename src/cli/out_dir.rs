//! `ifcxml convert --out-dir`: many files, side by side, with the outcome of one after another.

use std::collections::HashSet;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};

use super::files::is_standard_stream;
use super::same_file::FileIdentity;
use super::terminal::Terminal;
use super::{Failure, Outcome, Status};
use crate::{Format, parallel};

/// A file of this size keeps all the threads busy by itself, and two at once would double the memory.
const LARGE_FILE: u64 = 16 << 20;

/// What converts one file.
pub trait Converter: Sync {
    fn files_at_once(&self) -> usize;
    fn on_one_thread(&self) -> Self;
    /// Asks where the output goes once its format is known, and returns that path.
    fn convert(
        &self,
        input: &Path,
        terminal: &Terminal,
        name_output: impl FnOnce(Format) -> Outcome<PathBuf>,
    ) -> Outcome<PathBuf>;
}

struct Folder<'a> {
    path: &'a Path,
    /// The inputs and the outputs so far, none of which may be written over.
    taken: Mutex<HashSet<FileIdentity>>,
}

pub fn convert_all(converter: &impl Converter, inputs: &[PathBuf], folder: &Path, terminal: &Terminal) -> Outcome {
    std::fs::create_dir_all(folder).map_err(|error| Failure::Message(format!("{}: {error}", folder.display())))?;
    let taken = Mutex::new(inputs.iter().filter_map(|input| FileIdentity::of(input)).collect());
    let folder = Folder { path: folder, taken };
    let are_independent = converter.files_at_once() > 1 && folder.has_own_output_for_each(inputs);
    let is_small = |input: &PathBuf| input.metadata().ok().is_none_or(|about| about.len() < LARGE_FILE);
    let mut statuses = Vec::new();
    let mut done = 0;
    let mut report = |outcome: Outcome| {
        done += usize::from(outcome.is_ok());
        statuses.push(terminal.status(outcome));
    };
    let single_threaded = converter.on_one_thread();
    for group in inputs.chunk_by(|one, next| are_independent && is_small(one) && is_small(next)) {
        if let [input] = group {
            report(folder.convert(converter, input, terminal));
            continue;
        }
        let convert = |input: &PathBuf| {
            let held = terminal.holding();
            (folder.convert(&single_threaded, input, &held), held)
        };
        parallel::in_order(converter.files_at_once(), group.iter(), convert, |(outcome, held)| {
            held.release();
            report(outcome);
            Ok(())
        })?;
    }
    terminal.summary(format!("{done} converted, {} failed", inputs.len() - done));
    Ok(statuses.into_iter().max().unwrap_or(Status::Done))
}

impl Folder<'_> {
    fn taken(&self) -> MutexGuard<'_, HashSet<FileIdentity>> {
        self.taken.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Whether no two inputs can lead to one file. If they can, the earlier must win.
    fn has_own_output_for_each(&self, inputs: &[PathBuf]) -> bool {
        let mut stems = HashSet::new();
        let mut existing = HashSet::new();
        inputs.iter().filter_map(|input| input.file_name()).all(|name| {
            let outputs =
                [Format::Spf, Format::Xml].map(|format| self.path.join(name).with_extension(format.extension()));
            // Some file systems ignore letter case.
            let has_own_name = stems.insert(outputs[0].to_string_lossy().to_lowercase());
            let has_link = outputs.iter().any(|output| {
                output.is_symlink() || FileIdentity::of(output).is_some_and(|identity| !existing.insert(identity))
            });
            has_own_name && !has_link
        })
    }

    fn convert(&self, converter: &impl Converter, input: &Path, terminal: &Terminal) -> Outcome {
        let Some(name) = input.file_name().filter(|_| !is_standard_stream(input)) else {
            return Err(Failure::Message(format!("{}: --out-dir needs an input with a file name", input.display())));
        };
        let output = converter.convert(input, terminal, |format| {
            let output = self.path.join(name).with_extension(format.extension());
            if FileIdentity::of(&output).is_some_and(|output| self.taken().contains(&output)) {
                return Err(Failure::Message(format!(
                    "{}: {} is an input or an earlier output, and was not overwritten",
                    input.display(),
                    output.display()
                )));
            }
            Ok(output)
        })?;
        self.taken().extend(FileIdentity::of(&output));
        Ok(Status::Done)
    }
}

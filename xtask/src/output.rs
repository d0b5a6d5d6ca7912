//! Writes the generated files, or checks that the committed ones are the same.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Result, ensure};

/// Contents by path from the project's root.
#[derive(Default)]
pub struct Files(BTreeMap<PathBuf, String>);

impl Files {
    pub fn add(&mut self, path: String, contents: String) {
        self.0.insert(path.into(), contents);
    }

    pub fn write(&self, root: &Path) -> Result<()> {
        for path in self.stale(root) {
            let file = root.join(&path);
            match self.0.get(&path) {
                Some(contents) => {
                    fs::create_dir_all(file.parent().unwrap_or(root))?;
                    fs::write(file, contents)?;
                }
                None => fs::remove_file(file)?,
            }
        }
        Ok(())
    }

    pub fn check(&self, root: &Path) -> Result<()> {
        let stale = self.stale(root);
        ensure!(stale.is_empty(), "run `cargo xtask generate`; these are stale: {stale:#?}");
        println!("{} generated files are current", self.0.len());
        Ok(())
    }

    /// Files that differ, are missing, or are no longer generated.
    fn stale(&self, root: &Path) -> BTreeSet<PathBuf> {
        let folders: BTreeSet<&Path> = self.0.keys().filter_map(|path| path.parent()).collect();
        let mut paths: BTreeSet<PathBuf> = self.0.keys().cloned().collect();
        for folder in folders {
            let entries = fs::read_dir(root.join(folder)).into_iter().flatten().flatten();
            let files = entries.filter(|entry| entry.path().is_file() && entry.file_name() != "README.md");
            paths.extend(files.map(|entry| folder.join(entry.file_name())));
        }
        paths.retain(|path| fs::read_to_string(root.join(path)).ok().as_ref() != self.0.get(path));
        paths
    }
}

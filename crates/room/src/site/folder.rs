//! Which files of a folder make up the site. The build script uses this too.

use std::path::{Path, PathBuf};

use walkdir::WalkDir;

/// Two more copies of the whole site, to which the page does not link.
const LEFT_OUT: [&str; 2] = ["collective-knapsack-site.tar.gz", "collective-knapsack.html"];

/// Each file's address within the site, and its path. Hidden files and symbolic links are left out.
pub(crate) fn list(folder: &Path) -> walkdir::Result<Vec<(String, PathBuf)>> {
    let mut files = Vec::new();
    let walk = WalkDir::new(folder).min_depth(1).sort_by_file_name().into_iter();
    for entry in walk.filter_entry(|entry| !entry.file_name().as_encoded_bytes().starts_with(b".")) {
        let entry = entry?;
        let Ok(within) = entry.path().strip_prefix(folder) else { continue };
        let name = within.to_string_lossy().replace(std::path::MAIN_SEPARATOR, "/");
        if entry.file_type().is_file() && !LEFT_OUT.contains(&name.as_str()) {
            files.push((name, entry.into_path()));
        }
    }
    Ok(files)
}

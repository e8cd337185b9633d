//! Finds the submissions, and reads no more of each than the limit.

use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use deltahat::exercise::{MOST_BYTES, is_clutter};

/// The files under `path`, by name. A folder that cannot be listed, or that is reached through a
/// link, stands for itself and so gets a row.
pub fn collect(path: &Path, files: &mut Vec<PathBuf>) {
    let listed = fs::read_dir(path).and_then(Iterator::collect::<io::Result<Vec<_>>>);
    let Ok(mut entries) = listed else { return files.push(path.into()) };
    entries.retain(|entry| !is_clutter(&entry.file_name().to_string_lossy()));
    entries.sort_by_key(fs::DirEntry::file_name);
    for entry in entries {
        match entry.file_type() {
            Ok(kind) if kind.is_dir() => collect(&entry.path(), files),
            _ => files.push(entry.path()),
        }
    }
}

/// Stops one byte past the limit, which is enough for the marker to refuse the file.
pub fn read(path: &Path) -> Result<Vec<u8>, String> {
    let read = || {
        // Reading a named pipe or a device might never end.
        if !fs::metadata(path)?.is_file() {
            return Err(io::Error::other("it is no ordinary file"));
        }
        let mut bytes = Vec::new();
        File::open(path)?.take(MOST_BYTES as u64 + 1).read_to_end(&mut bytes)?;
        Ok(bytes)
    };
    read().map_err(|error| format!("Cannot read it: {error}."))
}

//! Imports point one way: a module uses only those above it in the table of `src/lib.rs`.

use std::fs;
use std::path::Path;

fn sources(path: &Path) -> Vec<String> {
    match fs::read_dir(path) {
        Ok(entries) => entries.flat_map(|entry| sources(&entry.unwrap().path())).collect(),
        Err(_) => vec![fs::read_to_string(path.with_extension("rs")).unwrap()],
    }
}

/// The first name after each `crate::`, or every name in the braces there.
fn imports(source: &str) -> impl Iterator<Item = &str> {
    let is_in_name = |c: char| c.is_alphanumeric() || c == '_';
    source.split("crate::").skip(1).flat_map(move |path| {
        let end =
            if path.starts_with('{') { path.find('}') } else { path.find(|c| !is_in_name(c)) };
        path[..end.unwrap()].split(move |c| !is_in_name(c))
    })
}

#[test]
fn no_module_imports_from_one_below_it() {
    let rows = include_str!("../../src/lib.rs").lines();
    let layers =
        Vec::from_iter(rows.filter_map(|row| row.strip_prefix("//! | `")?.split('`').next()));
    assert_eq!(layers.len(), include_str!("../../src/lib.rs").matches("\npub mod ").count());
    for (place, layer) in layers.iter().enumerate() {
        for source in sources(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src").join(layer)) {
            let code = String::from_iter(source.lines().filter(|it| !it.trim().starts_with("//")));
            let below = imports(&code).find(|name| layers[place + 1..].contains(name));
            assert_eq!(below, None, "in {layer}: {}", source.lines().next().unwrap());
        }
    }
}

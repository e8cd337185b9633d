//! Saved documents and the gallery. Each `Library` on one store stands for a browser tab.
#![cfg(not(target_arch = "wasm32"))]

mod backups;
mod examples;
mod histories;
mod memory;
mod records;
mod refusals;
mod tabs;

use std::rc::Rc;

use deltahat::document::{Document, Expression};
use deltahat::library::{Entry, Library};

use memory::Memory;

fn titled(title: &str) -> Rc<Document> {
    Rc::new(Document::new(title, Expression::new("a*")))
}

/// The titles in the library, newest first, with those in the bin in brackets.
fn listed(tab: &Library<Memory>) -> Vec<String> {
    let title = |entry: Entry| match entry.record {
        Ok(record) if record.deleted => format!("({})", record.document.title),
        Ok(record) => record.document.title.clone(),
        Err(_) => "unreadable".into(),
    };
    tab.entries().into_iter().map(title).collect()
}

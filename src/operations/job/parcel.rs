//! A document on its way between the page and a worker.

use serde::{Deserialize, Serialize};

use crate::base::Result;
use crate::document::{Body, Document};
use crate::formats::json;

/// One string crosses between threads far faster than a tree of objects.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Parcel(String);

impl Parcel {
    pub fn pack(document: &Document) -> Self {
        Self(json::write(document))
    }

    /// Without the title and the words, so that a query stays the same while those are edited.
    pub fn of_body(body: &Body) -> Self {
        Self::pack(&Document::new("", body.clone()))
    }

    pub fn unpack(&self) -> Result<Document> {
        json::read(&self.0)
    }
}

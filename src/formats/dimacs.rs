//! DIMACS CNF.

use super::{Opened, Written};
use crate::base::{Error, Result};
use crate::document::Document;

pub fn recognises(_text: &str) -> bool {
    false
}

pub fn read(_text: &str) -> Result<Opened> {
    todo!()
}

pub fn write(_: &Document) -> Result<Written> {
    Err(Error::unsupported("Only a formula or a circuit can be written as DIMACS."))
}

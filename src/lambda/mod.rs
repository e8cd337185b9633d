//! The lambda calculus.

use crate::base::{Prose, Result};

/// What the source is, in a sentence or two. The error's span is in the source.
pub fn describe(_source: &str) -> Result<Prose> {
    Ok(Prose::default())
}

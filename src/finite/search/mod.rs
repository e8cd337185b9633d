//! String search with failure links.

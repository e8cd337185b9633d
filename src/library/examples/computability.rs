pub(super) const SHELVES: &[super::Shelf] = &[("Universality", files!["turing-universal"])];

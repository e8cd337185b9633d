pub const SHELVES: &[super::Shelf] = &[];

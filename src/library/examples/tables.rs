pub const SHELVES: &[super::Shelf] = &[(
    "Normal forms and parsing tables",
    files![
        "grammar-to-chomsky-form",
        "grammar-to-greibach-form",
        "grammar-ll1-expressions",
        "grammar-slr1-expressions",
        "grammar-dangling-else",
    ],
)];

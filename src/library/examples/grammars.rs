pub const SHELVES: &[super::Shelf] = &[
    (
        "Context-free grammars",
        files![
            "grammar-balanced-brackets",
            "grammar-cyk",
            "grammar-two-trees",
            "grammar-ambiguous-expressions",
            "grammar-bnf-statements",
        ],
    ),
    ("Grammars of types 1 and 0", files!["grammar-a-b-c", "grammar-powers-of-two"]),
];

pub const SHELVES: &[super::Shelf] = &[(
    "Post’s correspondence problem",
    files![
        "pcp-three-dominoes",
        "pcp-long-overhang",
        "pcp-no-match",
        "pcp-long-match",
        "pcp-modified"
    ],
)];

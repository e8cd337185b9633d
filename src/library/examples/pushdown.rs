pub const SHELVES: &[super::Shelf] = &[
    (
        "Pushdown automata",
        files![
            "pda-a-n-b-n",
            "pda-a-n-b-n-empty",
            "pda-mirror",
            "pda-mirror-empty",
            "pda-marked-mirror",
            "pda-marked-mirror-empty",
            "pda-brackets",
            "pda-brackets-empty",
            "pda-endless-pushing",
        ],
    ),
    ("Two stacks, and counters", files!["pda-two-stacks", "pda-one-counter", "pda-two-counters"]),
];

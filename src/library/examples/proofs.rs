pub const SHELVES: &[super::Shelf] = &[
    (
        "Natural deduction",
        files![
            "proof-contraposition",
            "proof-cases",
            "proof-excluded-middle",
            "proof-mistakes",
            "proof-peirce",
            "proof-fallacy"
        ],
    ),
    (
        "Circuits",
        files!["circuit-full-adder", "circuit-nand", "circuit-several-gates", "circuit-de-morgan"],
    ),
];

pub const SHELVES: &[super::Shelf] = &[(
    "Propositional logic",
    files![
        "logic-four-variables",
        "logic-argument",
        "logic-tseitin",
        "logic-horn",
        "logic-dpll",
        "logic-refute",
        "logic-pigeons",
        "logic-parity",
    ],
)];

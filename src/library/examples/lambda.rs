pub const SHELVES: &[super::Shelf] = &[(
    "Lambda calculus",
    files![
        "lambda-add",
        "lambda-mult",
        "lambda-factorial",
        "lambda-factorial-turing",
        "lambda-capture",
        "lambda-order",
        "lambda-skk",
    ],
)];

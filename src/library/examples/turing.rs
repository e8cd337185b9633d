pub(super) const SHELVES: &[super::Shelf] = &[
    (
        "Turing machines that decide",
        files![
            "turing-zeros-then-as-many-ones",
            "turing-a-b-c",
            "turing-word-hash-word",
            "turing-powers-of-two",
            "turing-palindromes",
            "turing-reachability",
        ],
    ),
    (
        "Turing machines that compute",
        files![
            "turing-addition",
            "turing-multiplication",
            "turing-increment",
            "turing-busy-beaver-4",
            "turing-busy-beaver-5",
            "turing-loops",
            "turing-enumerator",
        ],
    ),
    (
        "Variants of the Turing machine",
        files![
            "turing-palindromes-two-tapes",
            "turing-two-tracks",
            "turing-stored-symbol",
            "turing-bounded",
            "turing-word-twice",
            "turing-hamiltonian-path",
        ],
    ),
];

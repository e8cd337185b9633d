//! The names that every term may use.

use std::sync::LazyLock;

use super::{Name, Program, Term};

/// Under their headings. Each uses only those before it.
pub const SECTIONS: &[(&str, &[&str])] = &[
    (
        "Booleans",
        &[
            "true = λt f.t",
            "false = λt f.f",
            "if = λb t e.b t e",
            "not = λb.b false true",
            "and = λa b.a b false",
            "or = λa b.a true b",
        ],
    ),
    ("Pairs", &["pair = λa b s.s a b", "fst = λp.p true", "snd = λp.p false"]),
    (
        "Arithmetic",
        &[
            "succ = λn f x.f (n f x)",
            "pred = λn f x.n (λg h.h (g f)) (λu.x) (λu.u)",
            "add = λm n f x.m f (n f x)",
            "sub = λm n.n pred m",
            "mult = λm n f.m (n f)",
            "pow = λm n f x.n m f x",
            "iszero = λn.n (λx.false) true",
            "leq = λm n.iszero (sub m n)",
            "eq = λm n.and (leq m n) (leq n m)",
        ],
    ),
    (
        "Combinators",
        &["I = λx.x", "K = λx y.x", "S = λx y z.x z (y z)", "Ω = (λx.x x) (λx.x x)", "Omega = Ω"],
    ),
    (
        "Fixed points",
        &["Y = λf.(λx.f (x x)) (λx.f (x x))", "Θ = (λx f.f (x x f)) (λx f.f (x x f))", "Theta = Θ"],
    ),
];

pub(super) static DEFINITIONS: LazyLock<Vec<(Name, Term)>> = LazyLock::new(|| {
    let lines = SECTIONS.iter().flat_map(|(_, lines)| *lines);
    lines.map(|line| Program::assignment(line).expect("the prelude is well formed")).collect()
});

use deltahat::grammar::{Direction, Type, classify};

use super::grammar;

#[test]
fn the_type_comes_with_the_rule_that_keeps_it_from_the_next() {
    let free =
        |not_right_linear, not_left_linear| Type::ContextFree { not_right_linear, not_left_linear };
    let unrestricted =
        |contracting, start_on_the_right| Type::Unrestricted { contracting, start_on_the_right };
    let cases = [
        ("S -> ∅", Type::Regular(Direction::Right)),
        ("S -> abS | A | ε; A -> ab", Type::Regular(Direction::Right)),
        ("S -> Sab | A | ε; A -> ab", Type::Regular(Direction::Left)),
        ("S -> aA | ε; A -> Sb", free(2, 0)),
        ("S -> aS | Sb | aSb", free(2, 2)),
        ("S -> a | SS", free(1, 1)),
        (
            "S→aSBC|aBC; CB→BC; aB→ab; bB→bb; bC→bc; cC→cc",
            Type::NonContracting { not_context_free: 2 },
        ),
        ("S -> ε | AB; AB -> BA", Type::NonContracting { not_context_free: 2 }),
        ("S -> ε | ASB; AB -> BA", unrestricted(0, Some(1))),
        ("S -> AB; AB -> BA; A -> ε", unrestricted(2, None)),
        ("S -> aSB; aB -> a", unrestricted(1, None)),
    ];
    for (source, expected) in cases {
        assert_eq!(classify(&grammar(source)), expected, "{source}");
    }
}

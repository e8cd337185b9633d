//! Classroom examples, and the corners of alphabets and names.

use deltahat::base::{Budget, Verdict};
use deltahat::diagram::layout;
use deltahat::operations::{Argument, Options};

use super::{assert_gives, attempt, mapping, operand, with};
use crate::{compile, convert, convert_with, document, state_count};

const EVEN_A: &str =
    "title: Even a\nstart: e\naccept: e\ne -> o: a\no -> e: a\ne -> e: b\no -> o: b";
const THREEFOLD_B: &str = "start: 0\naccept: 0\n0 -> 1: b\n1 -> 2: b\n2 -> 0: b\n\
                           0 -> 0: a\n1 -> 1: a\n2 -> 2: a";

#[test]
fn the_product_of_2_and_3_states_has_6_pairs() {
    let product = convert_with(&document(EVEN_A), "intersection", &operand(THREEFOLD_B)).result;
    assert_eq!(compile(&product).names(), ["(e,0)", "(o,0)", "(e,1)", "(o,1)", "(e,2)", "(o,2)"]);
    assert_eq!(state_count(&convert(&product, "min")), 6);
    let case = include_str!("../../cases/finite/even-a-and-threefold-b.txt");
    assert_gives(EVEN_A, "intersection", &operand(THREEFOLD_B), case);
}

#[test]
fn the_star_of_a_star_b_rejects_a() {
    let source = "start: p\naccept: q\np -> p: a\np -> q: b";
    assert_gives(source, "star", &Options::default(), "re: ε|(a|b)*b");
}

#[test]
fn the_empty_language_and_the_empty_alphabet() {
    let none = Options::default();
    assert_gives("re: ∅", "star", &none, "re: ε");
    assert_gives("re: ∅", "complement", &none, "re: ε");
    assert_gives("re: ε", "complement", &none, "re: ∅");
    assert_gives("re: a∅", "complement", &none, "re: a*");
    assert_gives("re: ∅", "power", &with(Argument::Exponent(0)), "re: ε");
    assert_gives("re: 1*", "concatenation", &operand("re: ∅"), "re: ∅");
    assert_gives("re: ab", "left-quotient", &operand("re: b"), "re: ∅");
    assert_gives("re: ε", "homomorphism", &mapping("a=b"), "re: ε");
    for target in ["plus", "reversal", "trim", "prefixes", "suffixes", "substrings"] {
        assert_gives("start: p\np -> p: a", target, &none, "re: ∅");
    }
}

#[test]
fn an_expression_is_read_in_the_light_of_the_other_operand() {
    assert_gives("re: a*b", "right-quotient", &operand("re: Σ"), "re: a*");
    let turnstile = "re: (coin push)*\nalphabet: coin, push";
    assert_gives(
        turnstile,
        "left-quotient",
        &operand("re: coin"),
        "re: push (coin push)*\nalphabet: coin, push",
    );
}

#[test]
fn names_that_clash_get_primes() {
    let twice = convert_with(&document(EVEN_A), "concatenation", &operand(EVEN_A)).result;
    assert_eq!(compile(&twice).names(), ["e", "o", "e′", "o′"]);
    assert_eq!(compile(&convert(&document("start: s"), "star")).names(), ["s", "s′"]);

    let [one, other] = [["x,y", "x"], ["z", "y,z"]]
        .map(|[p, q]| format!("start: \"{p}\"\n\"{p}\" -> \"{q}\": a\n\"{q}\" -> \"{q}\": a"));
    let product = convert_with(&document(&one), "union", &operand(&other)).result;
    assert_eq!(compile(&product).names(), ["(x,y,z)", "(x,y,z)′"]);
}

#[test]
fn a_new_language_has_a_new_title_and_no_expected_verdicts() {
    let source = document(&format!("{EVEN_A}\ntest: aa => accept"));
    let union = convert_with(&source, "union", &operand("re: b*")).result;
    assert_eq!(union.title, "Union of “Even a” and b*");
    assert_eq!((union.words[0].text.as_str(), union.words[0].expected), ("aa", None));
    let trimmed = convert(&source, "trim");
    assert_eq!(trimmed.title, "Even a (trimmed)");
    assert_eq!(trimmed.words[0].expected, Some(Verdict::Accept));
}

#[test]
fn states_stay_where_they_were_drawn() {
    let source = layout::placed(document("start: p\naccept: q\np -> q: a"));
    let places = |target| {
        let result = convert(&source, target);
        result.graph().unwrap().states.iter().map(|state| state.at).take(2).collect::<Vec<_>>()
    };
    let drawn: Vec<_> = source.graph().unwrap().states.iter().map(|state| state.at).collect();
    for target in ["complete", "complement", "reversal", "prefixes", "star"] {
        assert_eq!(places(target), drawn, "{target}");
    }
}

#[test]
fn a_blow_up_names_its_limit() {
    let budget = Budget { max_states: 1_000, ..Budget::NATIVE };
    let refusal = |source, target, options| {
        attempt(source, target, &options, &budget).unwrap_err().to_string()
    };
    for refusal in [
        refusal("re: (a|b)*a(a|b){12}", "complement", Options::default()),
        refusal("re: (a{40})*", "union", operand("re: (a{41})*")),
        refusal("re: (a{40})*", "right-quotient", operand("re: (a{41})*")),
        refusal("re: a", "power", with(Argument::Exponent(usize::MAX))),
        refusal("re: a{400}", "homomorphism", mapping("a=bbbb")),
    ] {
        assert_eq!(refusal, "This needs more than the limit of 1,000 states.");
    }
    let moves = refusal("re: ([a-z]?){200}", "epsilon-free", Options::default());
    assert_eq!(moves, "This needs more than the limit of 100,000 moves.");
}

#[test]
fn long_names_are_not_multiplied() {
    let name = "x".repeat(20_000);
    let source = format!("start: {name}\naccept: {name}");
    let power = convert_with(&document(&source), "power", &with(Argument::Exponent(2))).result;
    assert_eq!(compile(&power).names(), ["(0,1)", "(0,2)"]);

    let fan: String = (0..600).map(|n| format!("\nq{n} -> hub: ε")).collect();
    let source = format!("{source}\nhub -> {name}: ε{fan}");
    let refusal =
        attempt(&source, "epsilon-closure", &Options::default(), &Budget::NATIVE).unwrap_err();
    assert!(refusal.to_string().contains("limit of 10,000,000 characters"));
}

//! What each kind of answer, and each constraint, is told.

use deltahat::base::Prose;

use crate::{BUDGET, check, checker, indented};

const INCREMENT: &str =
    "kind: turing\nalphabet: 1\nstart: p\naccept: q\np -> p: 1 → R\np -> q: □ → 1, S";
const ONLY_A: &str =
    "kind: turing\nalphabet: a, b\nstart: p\naccept: q\np -> p: a → R\np -> q: □ → S";

/// Each case is an answer, whether it is correct, and part of what is said of it.
#[track_caller]
fn assert_told(keys: &str, cases: &[(&str, Option<bool>, &str)]) {
    let checker = checker(keys);
    for &(answer, correct, part) in cases {
        let marked = check(&checker, answer);
        let said = Prose::joined(marked.remarks(), &" ".into()).to_string();
        assert!(
            marked.correct == correct && said.contains(part),
            "{answer}\n{:?}: {said}",
            marked.correct
        );
    }
}

const RIGHT: Option<bool> = Some(true);
const WRONG: Option<bool> = Some(false);

#[test]
fn an_automaton_hears_which_constraint_it_breaks_and_where() {
    assert_told(
        "answer: dfa\nconstraints: complete, minimal, no epsilon moves, at most 2 states\nreference: re: a*|∅b",
        &[
            ("start: p\naccept: p\np -> p: a\np -> d: b\nd -> d: a, b", RIGHT, "Decided exactly"),
            ("start: p\naccept: p\np -> p: a", WRONG, "p has no move on b"),
            ("start: p\naccept: p, q\np -> q: a\nq -> p: a", WRONG, "No word tells p from q"),
            ("start: p\naccept: p\np -> p: a\nq -> p: a", WRONG, "No word leads to q"),
            ("start: p\naccept: r\np -> q: ε\nq -> r: ε\nr -> r: a", WRONG, "It has 3 states"),
            ("start: p\naccept: p\np -> p: a\np -> q: a", WRONG, "On a, p can move to p or to q"),
            ("re: a*", WRONG, "asks for a finite automaton, and this is a regular expression"),
        ],
    );
}

#[test]
fn sigma_ranges_over_the_symbols_of_both_sides() {
    assert_told("reference: re: Σ*1", &[("re: (0|1)*1", RIGHT, "exactly")]);
    assert_told("reference: re: (0|1)*1", &[("re: Σ*1", RIGHT, "exactly")]);
}

#[test]
fn a_grammar_is_checked_up_to_a_length_and_on_the_tests() {
    let long = "a".repeat(7) + &"b".repeat(7);
    assert_told(
        &format!("test: {long}\nreference: cfg: S -> aSb | ε"),
        &[
            ("cfg: S -> aT | ε; T -> Sb", RIGHT, "1 test and on all inputs up to length 10"),
            ("cfg: S -> aSb | ab", WRONG, "ε is rejected, but should be accepted"),
            ("cfg: S -> aSb | ε | c", WRONG, "c is accepted, but should be rejected"),
            ("cfg: S -> ε | ab | aabb | aaabbb | aaaabbbb | aaaaabbbbb", WRONG, &long),
        ],
    );
    assert_told(
        "constraints: Chomsky form, unambiguous\nlength: 4\nreference: cfg: S -> AS | a; A -> a",
        &[
            ("cfg: S -> aS | a", WRONG, "does not have the form A → BC | a"),
            ("cfg: S -> SS | a", WRONG, "aaa has two parse trees"),
        ],
    );
}

#[test]
fn a_pushdown_automaton_may_not_use_a_second_stack() {
    let two_stacks = include_str!("../../static/examples/pda-two-stacks.txt");
    let one_stack = include_str!("../../static/examples/pda-a-n-b-n.txt");
    assert_told(
        "answer: pda\nlength: 6\nreference: cfg: S -> aSb | ε",
        &[(one_stack, RIGHT, "up to length 6"), (two_stacks, WRONG, "with one stack")],
    );
}

#[test]
fn a_machine_that_does_not_halt_is_never_called_right_or_wrong_without_proof() {
    let loops_on_b = format!("{ONLY_A}\np -> p: b → S");
    let counts_on_b = format!(
        "{ONLY_A}\np -> e: b → 0, S\ne -> e: 0, 1 → R\ne -> c: □, a, b → L\nc -> c: 1 → 0, L\nc -> e: 0, □, a → 1, R"
    );
    let keys = format!("length: 2\nreference:{}", indented(ONLY_A));
    assert_told(
        &keys,
        &[(&loops_on_b, RIGHT, "length 2"), (&counts_on_b, None, "no verdict on b")],
    );
    let undecided = format!(
        "length: 2\nreference:\n  alphabet: a, b{}",
        indented(&counts_on_b.replace("alphabet: a, b\n", ""))
    );
    assert_told(&undecided, &[(ONLY_A, RIGHT, "up to length 0")]);
    assert_told(
        &format!("constraints: always halts\n{keys}"),
        &[(&loops_on_b, WRONG, "On b it runs for ever")],
    );
}

#[test]
fn functions_and_transducers_are_checked_by_output() {
    let at_the_front = "kind: turing\nstart: p\np -> q: 1, □ → L\nq -> r: □ → 1, S";
    assert_told(
        &format!("test: 1 => output 11\nreference:{}", indented(INCREMENT)),
        &[
            (at_the_front, RIGHT, "up to length 10"),
            ("kind: turing\nstart: p\naccept: p", WRONG, "On ε it gives ε, but should give 1"),
        ],
    );
    assert_told(
        "answer: any\nreference:\n  kind: mealy\n  start: p\n  p -> p: 0/1, 1/0",
        &[
            ("kind: mealy\nstart: p\np -> q: 0/1, 1/0\nq -> p: 0/1, 1/0", RIGHT, "exactly"),
            (
                "kind: mealy\nstart: p\np -> q: 0/1, 1/0\nq -> q: 0/1, 1/1",
                WRONG,
                "On 01 it gives 11, but should give 10",
            ),
            ("kind: mealy\nstart: p\np -> p: 0/1", WRONG, "On 1 it is stuck"),
            ("re: 0*", WRONG, "cannot answer this exercise"),
        ],
    );
}

#[test]
fn formulas_and_circuits_are_checked_by_equivalence() {
    assert_told(
        "constraints: CNF\nreference: logic: p -> q & r",
        &[
            ("logic: (!p | q) & (r | !p)", RIGHT, "exactly"),
            ("logic: !p | q & r", WRONG, "cannot occur in that form"),
            ("logic: !p | q", WRONG, "Under p = 1, q = 1, r = 0, it is true, but should be false"),
        ],
    );
    assert_told(
        "answer: circuit\nconstraints: NAND only\nreference: logic: a & b",
        &[
            ("circuit: n = NAND(a, b)\nout = NAND(n, n)", RIGHT, "exactly"),
            ("circuit: out = AND(a, b)", WRONG, "another kind of gate"),
        ],
    );
}

#[test]
fn a_proof_must_prove_the_sequent_that_was_set() {
    assert_told(
        "constraints: basic rules\nstarter: proof: p -> q, !q |- !p",
        &[
            (
                "proof: p -> q, !q |- !p\n1 p -> q  premise\n2 !q  premise\n3 !p  MT 1, 2",
                WRONG,
                "derived rule MT",
            ),
            ("proof: !p |- !p\n1 !p  premise", WRONG, "The sequent must be"),
            ("proof: p -> q, !q |- !p\n1 !p  premise", WRONG, "Line 1"),
            (
                "proof: p -> q, !q |- !p\n1 p -> q  premise\n2 !q  premise\n3 | p  assumption\n4 | q  ->e 1, 3\n5 | ⊥  ¬e 4, 2\n6 !p  ¬i 3-5",
                RIGHT,
                "exactly",
            ),
        ],
    );
}

#[test]
fn terms_are_compared_on_arguments_if_there_are_any() {
    assert_told(
        "constraints: no built-in names\ntest: 0\ntest: 3\nreference: lambda: λn f x. f (n f x)",
        &[
            ("lambda: next = λn f x. n f (f x)\nnext", RIGHT, "2 tests"),
            ("lambda: succ", WRONG, "It uses succ"),
            (
                "lambda: λn. 1",
                WRONG,
                "Applied to 3, it reduces to the numeral 1, but should give 4",
            ),
        ],
    );
    assert_told(
        "constraints: normal form\nreference: lambda: (λx y. x) z",
        &[("lambda: λw. z", RIGHT, "exactly"), ("lambda: (λx y. x) z", WRONG, "redex")],
    );
}

#[test]
fn dominoes_must_match_and_a_lexer_must_split_the_sample() {
    assert_told(
        "reference: pcp: a/baa, ab/aa, bba/bb",
        &[
            ("pcp: bba/bb, ab/aa, bba/bb, a/baa", RIGHT, "exactly"),
            ("pcp: a/baa, ab/aa", WRONG, "the top spells aab and the bottom baaaa"),
            ("pcp: a/a", WRONG, "Only the dominoes"),
        ],
    );
    assert_told(
        "reference:\n  lexer: if = if\n  name = [a-z]+\n  skip space = \\s+\n  text: if iffy",
        &[
            ("lexer: skip gap = \\s\nif = if\nname = \\w+", RIGHT, "sample text"),
            ("lexer: name = [a-z]+\nif = if", WRONG, "finds if as name, but should find if as if"),
        ],
    );
}

#[test]
fn a_teacher_hears_of_a_test_or_a_constraint_that_the_reference_fails() {
    let doubts = checker(
        "constraints: complete\ntest: b => accept\nreference:\n  alphabet: a, b\n  start: p",
    )
    .doubts(BUDGET);
    let said = Prose::joined(doubts, &" ".into()).to_string();
    assert!(
        said.contains("the test b expects") && said.contains("itself breaks “complete”"),
        "{said}"
    );
}

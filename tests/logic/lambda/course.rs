//! Known answers, the prelude, and the steps as they are told.

use deltahat::document::Document;
use deltahat::operations::study::Request;
use deltahat::operations::{Figure, Working};

use super::solve;
use crate::support::{self, document, example, show};

fn source(example: &Document) -> &str {
    example.body.typed().unwrap().source()
}

fn lines(working: &Working) -> Vec<String> {
    let Figure::Lines(lines) = &working.built.figure else { panic!() };
    lines.iter().map(|line| format!("{} {}", line.head, line.text).trim().into()).collect()
}

fn conclusion(term: &Document, topic: &str) -> String {
    show(term, topic, &Request::default()).steps.last().unwrap().sentence.to_string()
}

#[test]
fn the_arithmetic_of_the_course_comes_out() {
    for (title, number) in [
        ("Two plus three", 5),
        ("Two times three", 6),
        ("Factorial by a fixed point", 6),
        ("Factorial of 5 by Turing’s combinator", 120),
    ] {
        let example = example(title);
        assert_eq!(solve(source(&example)).numeral, Some(number));
        assert!(conclusion(&example, "normal").ends_with(&format!("It is the numeral {number}.")));
    }
}

#[test]
fn renaming_is_a_step_of_its_own() {
    let capture = example("Renaming avoids capture");
    assert_eq!(solve(source(&capture)).normal_form.unwrap(), "λy′.y");
    let working = show(&capture, "normal", &Request::default());
    assert_eq!(lines(&working), ["(λx.λy.x) y", "=α (λx.λy′.x) y", "→β λy′.y"]);

    let working =
        show(&document("lambda:λy.x y (λx.x)"), "substitute", &Request::with("[x := y z]"));
    assert_eq!(lines(&working), ["λy.x y (λx.x)", "=α λy′.x y′ (λx.x)", "↦ λy′.y z y′ (λx.x)"]);
}

#[test]
fn normal_order_ends_where_applicative_order_loops() {
    let term = example("The order of reduction matters");
    assert!(conclusion(&term, "normal").ends_with("The normal form is y."));
    assert!(conclusion(&term, "applicative").starts_with("The reduction loops"));
}

#[test]
fn names_are_unfolded_only_when_needed_and_eta_on_request() {
    let working = show(&document("lambda:K 1 Ω"), "normal", &Request::default());
    assert_eq!(lines(&working), ["K 1 Ω", "= (λx.λy.x) 1 Ω", "→β (λy.1) Ω", "→β 1", "= λf.λx.f x"]);
    let with_eta = Request { flipped: vec!["eta".into()], ..Request::default() };
    assert_eq!(lines(&show(&document("lambda:1"), "normal", &with_eta)).last().unwrap(), "→η λf.f");
}

#[test]
fn the_prelude_computes_what_its_names_say() {
    for (m, n) in (0..4_usize).flat_map(|m| (0..4).map(move |n| (m, n))) {
        let number = |name: &str| solve(&format!("{name} {m} {n}")).numeral.unwrap();
        let truth = |name: &str| solve(&format!("{name} {m} {n}")).boolean.unwrap();
        let arithmetic = [m + n, m.saturating_sub(n), m * n, m.pow(n as u32)];
        assert_eq!(["add", "sub", "mult", "pow"].map(number), arithmetic);
        let parts =
            ["(λa b.fst (pair a b))", "(λa b.snd (pair a b))", "(λa b.succ a)", "(λa b.pred a)"];
        assert_eq!(parts.map(number), [m, n, m + 1, m.saturating_sub(1)]);
        assert_eq!(["leq", "eq"].map(truth), [m <= n, m == n]);
        let logic = ["(λa b.and (iszero a) (iszero b))", "(λa b.or (iszero a) (not (iszero b)))"];
        assert_eq!(logic.map(truth), [m == 0 && n == 0, m == 0 || n != 0]);
    }
    assert!(solve("pred 1").reason.ends_with("the numeral 0, and also false."));
    assert_eq!((solve("λx.λx.x x").numeral, solve("λx.λx.x").numeral), (None, Some(0)));
}

#[test]
fn a_name_of_ones_own_leaves_the_rest_of_the_prelude_alone() {
    assert_eq!(solve("true = a; false = b; not (iszero 0)").boolean, Some(false));
    assert_eq!(solve("true = a; true").normal_form.unwrap(), "a");
}

#[test]
fn a_term_without_a_normal_form_loops_or_is_undecided() {
    assert_eq!(["Omega", "λa.a (I Ω)", "Theta I"].map(|term| solve(term).verdict), ["loops"; 3]);
    for growing in ["(λx.x x x) (λx.x x x)", "Y f", "pow 10 10", "Y K"] {
        let solved = solve(growing);
        assert_eq!((solved.verdict.as_str(), solved.normal_form), ("undecided", None));
        assert!(solved.reason.contains("250,000 nodes"), "{growing}: {}", solved.reason);
    }
}

#[test]
fn the_normal_form_opens_as_a_document() {
    let outcome =
        support::convert_with(&example("S K K is the identity"), "normal", &support::with_steps());
    assert_eq!(source(&outcome.result), "λz.z");
    assert_eq!(lines(&outcome.working.unwrap()).last().unwrap(), "→β λz.z");
}

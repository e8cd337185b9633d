use deltahat::operations::{Options, Working};
use fastrand::Rng;

use super::{assert_equivalent, lines_at, sentences, text_of};
use crate::workings::assert_well_formed;
use crate::{assert_same_language, convert, convert_with, document, random, with_steps};

const AB_OR_BA: &str = include_str!("../../cases/finite/ab-or-ba-repeated.txt");
const ZEROS_THEN_ONES: &str = include_str!("../../cases/finite/zeros-then-ones.txt");
const EPSILON_CYCLE: &str = include_str!("../../cases/finite/epsilon-cycle.txt");

fn worked(source: &str) -> Working {
    convert_with(&document(source), "arden", &with_steps()).working.unwrap()
}

#[test]
fn the_course_cases_give_their_familiar_expressions() {
    for (source, expected) in [
        (AB_OR_BA, "(ab|ba)*"),
        (ZEROS_THEN_ONES, "0*1*"),
        (EPSILON_CYCLE, "(B|a)*a"),
        ("start: p, q\naccept: r\np -> r: a\nq -> r: b", "a|b"),
        ("start: p\np -> p: a", "∅"),
        ("start: p\naccept: p\np -> p: ε", "ε"),
    ] {
        assert_eq!(text_of(&convert(&document(source), "arden")), expected);
    }
}

#[test]
fn any_order_gives_the_language_and_steps_that_end_in_the_result() {
    let mut random = Rng::with_seed(1);
    for source in random::documents(5, 300) {
        let states = source.graph().into_iter().flat_map(|graph| &graph.states);
        let mut order: Vec<String> = states.map(|state| state.name.to_string()).collect();
        random.shuffle(&mut order);
        order.truncate(random.usize(..=order.len()));
        let steps = order.len() % 2 == 1;
        let outcome = convert_with(
            &source,
            "arden",
            &Options { order: order.clone(), steps, ..Options::default() },
        );
        assert_same_language(&source, &outcome.result);
        assert_equivalent(&source, &outcome.result);

        let Some(working) = outcome.working else { continue };
        assert_well_formed(&working, text_of(&outcome.result));
        order.retain(|name| working.order.contains(name));
        assert!(working.order.starts_with(&order));
        let answer = text_of(&outcome.result).replace('|', " ∪ ");
        let last = lines_at(&working, working.steps.len() - 1).concat();
        assert_eq!(last.replace(['«', '»'], ""), format!("L = {answer}"));
    }
}

#[test]
fn results_are_as_short_as_those_of_state_elimination() {
    let [by_rule, by_elimination] = ["arden", "regex"].map(|target| {
        let results = random::documents(6, 200).map(|source| convert(&source, target));
        results.map(|result| text_of(&result).chars().count()).sum::<usize>()
    });
    assert!(by_rule * 100 <= by_elimination * 102, "{by_rule} against {by_elimination}");
}

#[test]
fn each_step_is_told() {
    assert_eq!(
        sentences(&worked(ZEROS_THEN_ONES)),
        [
            "Let P be the words that lead from p to acceptance. Each arrow out gives a term, and accepting gives ε: P = 0P ∪ 1Q ∪ ε.",
            "Let Q be the words that lead from q to acceptance. Each arrow out gives a term, and accepting gives ε: Q = 1Q ∪ 0R ∪ ε.",
            "Let R be the words that lead from r to acceptance. Each arrow out gives a term: R = (0 ∪ 1)R.",
            "The language is the words that lead from the start state to acceptance: L = P.",
            "No word leads from r to acceptance, so R = ∅. Every term with ∅ in it vanishes.",
            "Arden’s rule: X = αX ∪ β has the solution X = α*β. With α = 1 and β = ε, that is Q = 1*.",
            "Substitute Q = 1* into the equation of P, which gives 0P ∪ 11* ∪ ε. Collect like terms: P = 0P ∪ 1*.",
            "Arden’s rule: X = αX ∪ β has the solution X = α*β. With α = 0 and β = 1*, that is P = 0*1*.",
            "Substitute P = 0*1* into the equation of L: L = 0*1*.",
            "No unknown is left, so this is the answer: 0*1*",
        ]
    );
}

#[test]
fn a_substitution_shows_the_equation_before_and_after() {
    assert_eq!(
        lines_at(&worked(ZEROS_THEN_ONES), 6),
        ["P = 0P ∪ «1Q» ∪ ε", "P = 0P ∪ «1*»", "Q = «1*»", "L = P"]
    );
}

#[test]
fn an_epsilon_cycle_takes_the_least_solution() {
    let told = sentences(&worked(EPSILON_CYCLE));
    assert_eq!(told.iter().filter(|sentence| sentence.contains("least solution")).count(), 1);
}

#[test]
fn unknowns_differ_from_each_other_and_from_the_symbols() {
    for (source, expected) in [
        ("start: q0\naccept: q1\nq0 -> q1: a", ["Q0 = aQ1", "Q1 = ε", "L = Q0"]),
        ("start: 0\naccept: 1\n0 -> 1: X, 1", ["Y0 = (1 ∪ X)Y1", "Y1 = ε", "L = Y0"]),
        ("start: a\naccept: A\na -> A: b", ["X1 = bX2", "X2 = ε", "L = X1"]),
        ("start: l\naccept: m\nl -> m: b", ["L = bM", "M = ε", "L′ = L"]),
    ] {
        assert_eq!(lines_at(&worked(source), 2), expected);
    }
}

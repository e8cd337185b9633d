//! Random terms, against the oracle.

use deltahat::base::{Budget, Silent};
use deltahat::lambda::{self, Ending, Order, Relation, Rule, Step, Stop, Strategy};
use fastrand::Rng;

use super::oracle::{Tree, random};
use super::program;

const SMALL: Budget = Budget { max_steps: 200, ..Budget::INSTANT };

/// Half of them use definitions, whose names are also used for bound variables.
fn terms(seed: u64, count: usize) -> impl Iterator<Item = (String, Tree)> {
    let mut rng = Rng::with_seed(seed);
    (0..count).map(move |round| {
        let (text, tree) = random(&mut rng, 3 + round % 23, &[]);
        let (definition, value) = random(&mut rng, 1 + round % 7, &[]);
        let (doubled, doubler) = (format!("(λx.x x) {text}"), Tree::of(&program("λx.x x").term));
        match round % 4 {
            0 => (doubled, Tree::Apply(doubler.into(), tree.into())),
            1 | 2 if value.with("z", &doubler) == value => {
                (format!("z = {definition}; {text}"), tree.with("z", &value))
            }
            _ => (text, tree),
        }
    })
}

#[test]
fn the_machine_finds_the_oracles_normal_form_in_as_many_steps() {
    let mut loops = 0;
    for (source, tree) in terms(1, 3_000) {
        let (read, trail) = (program(&source), tree.trail(true));
        let last = trail.last().unwrap();
        match lambda::normalize(&read.term, &read.definitions, &SMALL).unwrap() {
            Ending::Normal { term, steps } if steps < trail.len() => {
                assert_eq!((&Tree::of(&term), steps + 1), (last, trail.len()), "{source}");
                assert_eq!(last.step(true), None, "{source}");
                assert_eq!(program(&term.to_string()).term, term, "{source}");
            }
            Ending::Loops { first, again } if again < trail.len() => {
                assert!(first < again && trail[first] == trail[again], "{source}");
                loops += 1;
            }
            _ => assert!(last.step(true).is_some(), "{source}"),
        }
    }
    assert!(loops > 0);
}

#[test]
fn each_step_is_the_oracles_in_either_order() {
    let mut renamings = 0;
    for (source, tree) in terms(2, 1_000) {
        let read = program(&source);
        let value = read.definitions.get(&"z".into()).map(|term| Tree::of(&term));
        for order in [Order::Normal, Order::Applicative] {
            let trail = tree.clone().trail(order == Order::Normal);
            let (mut steps, mut allowed) = (Vec::<Step>::new(), 0..trail.len() + 20);
            let may_take =
                |next: &lambda::Term| allowed.next().is_some() && next.nodes().len() < 300;
            let strategy = Strategy { order, uses_eta: false };
            let stop = lambda::reduce(
                read.term.clone(),
                &read.definitions,
                strategy,
                may_take,
                &mut steps,
            );
            let unfolded = |term: &lambda::Term| unfolded_with(term, value.as_ref());
            let mut betas = 0;
            for Step { redex, renaming, result } in &steps {
                let Some(before) = trail.get(betas) else { break };
                renaming.iter().for_each(|renaming| assert_eq!(&unfolded(&renaming.term), before));
                renamings += usize::from(renaming.is_some());
                betas += usize::from(redex.rule == Rule::Beta);
                assert!(
                    trail.get(betas).is_none_or(|after| *after == unfolded(result)),
                    "{source}"
                );
            }
            if let Stop::Normal(term) = stop {
                assert_eq!(unfolded(&term).step(true), None, "{source}");
            }
        }
    }
    assert!(renamings > 100);
}

fn unfolded_with(term: &lambda::Term, z: Option<&Tree>) -> Tree {
    z.iter().fold(Tree::of(term), |tree, value| tree.with("z", value))
}

#[test]
fn any_redex_may_be_contracted_without_changing_the_meaning() {
    let mut etas = 0;
    for (source, tree) in terms(3, 1_500) {
        let normal = tree.trail(true).pop().filter(|last| last.step(true).is_none());
        let (Some(normal), read) = (normal, program(&source)) else { continue };
        let strategy = Strategy { uses_eta: true, ..Strategy::NORMAL };
        for redex in lambda::redexes(&read.term, &read.definitions, true) {
            etas += usize::from(redex.rule == Rule::Eta);
            let next = lambda::contract(&read.term, &read.definitions, redex).unwrap().result;
            let stop = lambda::reduce(next, &read.definitions, strategy, |_| true, &mut Silent);
            assert!(
                matches!(stop, Stop::Normal(term) if Tree::of(&term) == normal.without_eta()),
                "{source}"
            );
        }
    }
    assert!(etas > 20);
}

#[test]
fn substitution_captures_nothing() {
    let mut rng = Rng::with_seed(4);
    for round in 0..2_000 {
        let [(term, tree), (value, inserted)] =
            [2 + round % 15, 1 + round % 5].map(|size| random(&mut rng, size, &[]));
        let done = lambda::substitute(&program(&term).term, &"y".into(), &program(&value).term);
        assert_eq!(
            Tree::of(&done.unwrap().result),
            tree.with("y", &inserted),
            "{term}[y := {value}]"
        );
    }
}

#[test]
fn comparison_agrees_with_the_oracle() {
    let (mut rng, mut tally) = (Rng::with_seed(5), [0; 4]);
    for round in 0..6_000 {
        let [one, other] = [1 + round % 4, 2 + round % 7].map(|size| random(&mut rng, size, &[]));
        let [first, second] =
            [&one, &other].map(|(_, tree)| tree.clone().trail(true).pop().unwrap());
        let expected =
            [one.1 == other.1, first == second, first.without_eta() == second.without_eta(), true];
        let found = match lambda::compare([&program(&one.0), &program(&other.0)], &SMALL).unwrap() {
            Relation::Alpha => 0,
            Relation::Beta(_) => 1,
            Relation::BetaEta(_) => 2,
            Relation::Different(_) | Relation::Undecided => 3,
        };
        assert_eq!(
            expected.iter().position(|&holds| holds),
            Some(found),
            "{} and {}",
            one.0,
            other.0
        );
        tally[found] += 1;
    }
    assert!(tally.iter().all(|&count| count > 0), "{tally:?}");
}

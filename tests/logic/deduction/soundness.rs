//! Proofs are damaged at random, and then claim whatever their last line says.

use deltahat::logic::deduction::prover::{Method, Rules};
use deltahat::logic::deduction::{Citation, Draft, Justification, Row, Rule, Standing, check};
use fastrand::Rng;

use super::{prove, valid_sequents};
use crate::formulas::oracle::{sample, values_of};

fn random_reason(rng: &mut Rng, rows: usize) -> String {
    let rule = rng.choice(Rule::inferences().collect::<Vec<_>>()).unwrap();
    let mut line = || rng.usize(1..=rows);
    let mut citations: Vec<_> =
        rule.scheme().lines.iter().map(|_| Citation::Line(line())).collect();
    citations.extend(rule.scheme().boxes.iter().map(|_| Citation::Box(line(), line())));
    Justification { rule, citations }.to_string()
}

fn mutate(rng: &mut Rng, rows: &mut Vec<Row>) {
    let count = rows.len();
    let [one, other] = [(); 2].map(|()| rng.usize(..count));
    let [first, last] = [one.min(other), one.max(other)];
    let concluding = |formula, reason| Row { formula, reason, ..Row::default() };
    match rng.usize(..11) {
        0 => rows[one].formula = sample(rng, 1).text,
        1 => rows[one].formula = format!("¬({})", rows[one].formula),
        2 => rows[one].reason = random_reason(rng, count),
        3 => rows[first..=last].iter_mut().for_each(|row| row.depth = row.depth.saturating_sub(1)),
        4 => rows.swap(one, other),
        5 => rows.truncate(one + 1),
        6 => rows.push(concluding(rows[one].formula.clone(), format!("copy {}", one + 1))),
        7 => {
            let formula = format!("({}) → ({})", rows[first].formula, rows[last].formula);
            rows.push(concluding(formula, format!("→i {}-{}", first + 1, last + 1)));
        }
        8 => rows[one..].iter_mut().for_each(|row| row.formula = row.formula.replace('p', "q")),
        9 => rows[0] = concluding(sample(rng, 1).text, "premise".into()),
        _ => rows[0].reason = rng.choice(["assumption", "LEM", "copy 1", ""]).unwrap().into(),
    }
}

#[test]
fn no_mutated_proof_of_an_invalid_sequent_passes() {
    let mut rng = Rng::with_seed(5);
    let (mut invalid, mut passed) = (0, 0);
    for sequent in valid_sequents(5).take(100) {
        let proof = prove(&sequent, Method::GoalDirected, Rules::All).unwrap().draft;
        for _ in 0..30 {
            let mut rows = proof.rows.clone();
            (0..rng.usize(1..=3)).for_each(|_| mutate(&mut rng, &mut rows));
            let premises = rows.iter().filter(|row| row.reason == "premise");
            let premises: Vec<_> = premises.map(|row| row.formula.as_str()).collect();
            let sequent = format!("{} ⊢ {}", premises.join(", "), rows.last().unwrap().formula);
            let is_valid = !values_of(&sequent).contains(&false);
            let mutant = Draft { sequent, rows };
            let passes = check(&mutant).standing == Standing::Proved;
            assert!(is_valid || !passes, "{mutant}");
            invalid += usize::from(!is_valid);
            passed += usize::from(passes);
        }
    }
    assert!(invalid > 500 && passed > 100, "{invalid} were invalid, and {passed} passed");
}

#[test]
fn every_rule_keeps_truth() {
    for rule in Rule::inferences() {
        let scheme = rule.scheme();
        let boxes = scheme.boxes.iter().map(|(first, last)| format!("({first}) → ({last})"));
        let given: Vec<_> = scheme.lines.iter().map(ToString::to_string).chain(boxes).collect();
        let sequent = format!("{} ⊢ {}", given.join(", "), scheme.gives);
        let sequent = sequent.replace('φ', "p").replace('ψ', "q").replace('χ', "r");
        assert!(!values_of(&sequent).contains(&false), "{rule}");
    }
}

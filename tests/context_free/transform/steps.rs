//! The worked steps of the transformations.

use deltahat::operations::{Figure, Working};

use super::{REWRITES, document, grammar, random_documents};
use crate::oracle;
use crate::support::workings::assert_well_formed;
use crate::support::{convert, convert_with, with_steps};

fn lines_at(working: &Working, step: usize, is_struck: bool) -> Vec<String> {
    let Figure::Lines(lines) = &working.built.figure else { panic!("rules are lines") };
    let shown = lines.iter().filter(|it| it.life.contains(&step) && it.is_struck == is_struck);
    shown.map(|line| format!("{} {}", line.head, line.text)).collect()
}

#[test]
fn the_last_picture_is_the_result() {
    for source in random_documents(3, 40) {
        for target in REWRITES {
            let outcome = convert_with(&source, target, &with_steps());
            assert_eq!(outcome.result, convert(&source, target));
            let Some(working) = outcome.working else { continue };
            let context = format!("{target} of\n{}", grammar(&source));
            assert_well_formed(&working, &context);
            let shown = lines_at(&working, working.steps.len() - 1, false).join("\n");
            if oracle::words(grammar(&source), 4).is_empty() {
                continue;
            }
            assert_eq!(&oracle::grammar(&shown), grammar(&outcome.result), "{context}");
        }
    }
}

#[test]
fn the_steps_strike_the_epsilon_rules_and_say_how_epsilon_stays() {
    let source = document("S -> AA | B; A -> a | ε; B -> b");
    let working = convert_with(&source, "no-epsilon-rules", &with_steps()).working.unwrap();
    let says = |text| working.steps.iter().position(|it| it.sentence.to_string().contains(text));
    let step = says("ε is in the language, and S → ε keeps it there").unwrap();
    assert_eq!(lines_at(&working, step, true), ["A → ε"]);
    assert_eq!(lines_at(&working, step + 1, true), [""; 0]);
    let nullable = working.sheets[0].rows.iter().map(|row| row.cells[0].text.to_string());
    assert_eq!(nullable.collect::<Vec<_>>(), ["A", "S"]);
}

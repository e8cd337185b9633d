use deltahat::base::{Budget, Silent, Verdict};
use deltahat::document::Document;
use deltahat::formats::text;
use deltahat::operations::Figure;
use deltahat::operations::study::Request;
use deltahat::pcp::{self, Layout, Problem, State};
use fastrand::Rng;

use super::{SHORT, Shape, TAPES, Tally, compiled, on_word};
use crate::support::{all_words, convert, convert_with, example, show};

fn problem(dominoes: &Document) -> Problem {
    pcp::parse(dominoes.body.typed().unwrap().source()).unwrap()
}

fn has_match(problem: &Problem, most_states: usize) -> bool {
    let budget = Budget { max_states: most_states, ..Budget::NATIVE };
    pcp::solve(problem, &budget, &mut Silent).sequence().is_some()
}

/// The configurations that are shown, and the dominoes in their margin.
fn shown_match(source: &Document, word: &str) -> (Vec<String>, Vec<usize>) {
    let Figure::Lines(lines) = show(source, "match", &Request::with(word)).built.figure else {
        panic!()
    };
    let notes: Vec<String> = lines.iter().map(|line| line.note.to_string()).collect();
    let numbers =
        notes.iter().flat_map(|note| note.split(", ")).map(|it| it.parse::<usize>().unwrap() - 1);
    (lines.iter().map(|line| line.text.to_string()).collect(), numbers.collect())
}

#[test]
fn the_dominoes_have_a_match_just_if_the_machine_accepts() {
    let (mut rng, mut tally) = (Rng::with_seed(7), Tally::default());
    for round in 0..24 {
        let shape = Shape { tapes: 1, ends: TAPES[round / 2 % 4], has_choices: round % 2 == 0 };
        let source = shape.machine(&mut rng);
        let machine = compiled(&source);
        for word in all_words("ab", 2) {
            let verdict = machine.run(&word, &SHORT).verdict;
            let problem = problem(&convert_with(&source, "modified-pcp", &on_word(&word)).result);
            let context = format!("{word}\n{}", text::write(&source));
            match verdict {
                Verdict::Undecided => continue,
                Verdict::Accept => {
                    let laid = Layout::new(&problem, &shown_match(&source, &word).1);
                    assert_eq!(laid.state, State::Match, "{context}");
                }
                _ => assert!(!has_match(&problem, 200), "{context}"),
            }
            tally.count(verdict);
        }
    }
    tally.assert_at_least(30);
}

#[test]
fn the_match_spells_the_run() {
    let (configurations, _) = shown_match(&example("0ⁿ1ⁿ by crossing off"), "01");
    let run = ["q0 0 1 #", "X q1 1 #", "q2 X Y #", "X q0 Y #", "X Y q3 □ #", "X Y q4 □ #"];
    assert_eq!(configurations[..6], run);
    assert_eq!(configurations[8..], ["q4 #", "#"]);
}

#[test]
fn the_search_solves_the_plain_problem_of_a_machine() {
    for (title, word, is_accepted) in [
        ("0ⁿ1ⁿ by crossing off", "0011", true),
        ("0ⁿ1ⁿ by crossing off", "001", false),
        ("As many a’s as b’s, on two tracks", "ba", true),
    ] {
        let modified = convert_with(&example(title), "modified-pcp", &on_word(word)).result;
        let most = if is_accepted { 100_000 } else { 3_000 };
        assert_eq!(has_match(&problem(&convert(&modified, "pcp")), most), is_accepted, "{word}");
    }
}

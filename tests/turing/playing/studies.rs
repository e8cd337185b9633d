//! The plot of time and space, enumerators, and the written sequence of configurations.

use deltahat::base::Budget;
use deltahat::diagram::plot::Reading;
use deltahat::document::Document;
use deltahat::operations::study::{self, Request};
use deltahat::operations::{Figure, Pane, Parcel, Working};

use super::runner;
use crate::support::{all_words, document, example, show};

fn readings(pane: &Pane, series: usize) -> Vec<Reading> {
    let Figure::Plot(plot) = &pane.figure else { panic!("{pane:?}") };
    plot.series[series].readings.iter().flatten().copied().collect()
}

fn sentences(working: &Working) -> Vec<String> {
    working.steps.iter().map(|step| step.sentence.to_string()).collect()
}

fn refusal(source: &Document, name: &str, request: &Request) -> String {
    let study = study::find(name, &source.body).unwrap();
    study.run(source, request, &Budget::NATIVE).unwrap_err().to_string()
}

#[test]
fn the_plot_has_the_worst_of_all_words_for_both_machines() {
    let machines = ["Palindromes on one tape", "Palindromes on two tapes"].map(example);
    let request = Request { rival: Some(Parcel::pack(&machines[1])), ..Request::with("7") };
    let working = show(&machines[0], "complexity", &request);
    for (series, runner) in machines.iter().map(runner).enumerate() {
        let mut worst = [[Reading { value: 0, is_exact: true }; 8]; 2];
        for word in all_words("ab", 7) {
            let last = runner.decide(&runner.read_word(&word), &Budget::NATIVE).unwrap().last;
            for (worst, used) in worst.iter_mut().zip([last.steps, last.cells() as u64]) {
                worst[word.len()].value = worst[word.len()].value.max(used);
            }
        }
        assert_eq!([&working.given, &working.built].map(|pane| readings(pane, series)), worst);
    }
    let values = |series| readings(&working.given, series).into_iter().map(|it| it.value);
    assert!(values(0).eq((0..8).map(|n| (n + 1) * (n + 2) / 2)));
    assert!(values(1).eq((0..8).map(|n| 3 * n + 3)));
}

#[test]
fn what_is_not_known_to_be_the_worst_is_a_lower_bound() {
    let many = document("kind: turing\nalphabet: 0-9, a-z\nstart: p\np -> p: 7->R");
    let working = show(&many, "complexity", &Request::with("5"));
    let expected = (0..6).map(|value| Reading { value, is_exact: value < 3 });
    assert_eq!(readings(&working.given, 0), expected.collect::<Vec<_>>());
    assert!(working.to_string().contains("≥ 5"));

    let working = show(&example("Two ways never to halt"), "complexity", &Request::with("1"));
    assert_eq!(sentences(&working)[1], "Length 1: M loops on a.");
}

#[test]
fn an_enumerator_lists_its_words() {
    let working = show(&example("Enumerator of aⁿbⁿ"), "enumerate", &Request::with("6"));
    let Figure::Lines(lines) = &working.built.figure else { panic!() };
    let words = lines.iter().map(|line| line.text.to_string().replace('ε', ""));
    assert!(words.eq((0..6).map(|n| "a".repeat(n) + &"b".repeat(n))));

    let finite = document("kind: turing\nstart: p\np -> q: _->x,R\nq -> r: _->#,S\nr -> s: #->L");
    assert_eq!(
        sentences(&show(&finite, "enumerate", &Request::default())),
        [
            "At step 2 the machine prints x.",
            "The machine has printed 1 word. After 3 steps it halts, so it prints no more."
        ]
    );
}

#[test]
fn a_long_sequence_skips_to_its_end() {
    let word = "a".repeat(50);
    let working = show(&example("Palindromes on one tape"), "configurations", &Request::with(word));
    let sentences = sentences(&working);
    assert_eq!(sentences[1_000], "Only the first 1,000 steps are written out.");
    assert!(sentences[1_001].starts_with("After 1,326 steps"));
}

#[test]
fn a_request_that_makes_no_sense_is_refused() {
    let machine = example("Palindromes on one tape");
    for text in ["", "0", "-1", "101", "ten", "99999999999999999999999"] {
        assert!(refusal(&machine, "complexity", &Request::with(text)).contains("limit of 100"));
    }
    assert!(refusal(&machine, "enumerate", &Request::default()).contains("prints no words"));
    let rival = Some(Parcel::pack(&document("start: p\np -> p: a")));
    let why = refusal(&machine, "complexity", &Request { rival, ..Request::with("2") });
    assert!(why.contains("second machine") && why.contains("Turing machine"), "{why}");
}

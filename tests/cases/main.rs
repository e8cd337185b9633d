//! Classroom examples, and faults that users of other tools have reported.
//!
//! Each file in `finite/` is a document in the text format. Its `test:` lines must hold for it,
//! for each of its conversions and for each of its exports. Each comment is a claim about it, of a
//! kind that [`answer`] knows. The files in `transducers/` have only tests.
#![cfg(not(target_arch = "wasm32"))]

use std::fs;

use deltahat::base::{Budget, ErrorKind, Silent};
use deltahat::document::{Document, Expression};
use deltahat::finite::run::Runner;
use deltahat::formats::{self, Format};
use deltahat::operations::{self, CONVERSIONS, Options, Outcome, Playback};

const BUDGET: &Budget = &Budget::NATIVE;

struct Case {
    name: String,
    text: String,
    document: Document,
}

fn cases() -> Vec<Case> {
    let files = fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/cases/finite")).unwrap();
    let read = |file: fs::DirEntry| {
        let text = fs::read_to_string(file.path()).unwrap();
        let opened = formats::read_text(&text).unwrap();
        assert!(opened.warnings.is_empty() && !opened.document.words.is_empty(), "{text}");
        Case { name: file.file_name().display().to_string(), text, document: opened.document }
    };
    let cases: Vec<Case> = files.map(Result::unwrap).map(read).collect();
    assert!(!cases.is_empty());
    cases
}

fn convert_with(source: &Document, target: &str, options: Options) -> Outcome {
    operations::find(target, &source.body).unwrap().run(source, &options, BUDGET).unwrap()
}

fn convert(source: &Document, target: &str) -> Document {
    convert_with(source, target, Options::default()).result
}

fn names(document: &Document) -> Vec<String> {
    document.graph().unwrap().states.iter().map(|state| state.name.to_string()).collect()
}

/// What `claimed` should have been.
fn answer(source: &Document, question: &str, claimed: &str) -> String {
    let states = |target| names(&convert(source, target));
    match question {
        "nfa states" => states("nfa").len().to_string(),
        "dfa states" => states("dfa").len().to_string(),
        "minimal states" => states("min").len().to_string(),
        "minimal names" => states("min-table").join(" "),
        "live states" => {
            let options = Options { hide_dead_state: true, ..Options::default() };
            names(&convert_with(source, "min", options).result).len().to_string()
        }
        "first subset" => {
            let worked = convert_with(source, "dfa", Options { steps: true, ..Options::default() });
            worked.working.unwrap().sheets[0].rows[0].cells[1].text.to_string()
        }
        "expression" => convert(source, "regex").expression().unwrap().text.clone(),
        "expression by way of a dfa" => answer(&convert(source, "dfa"), "expression", claimed),
        "same language" => {
            match operations::compare(&source.body, &Expression::new(claimed).into(), BUDGET) {
                Ok(None) => claimed.into(),
                other => format!("{other:?}"),
            }
        }
        _ => panic!("no such question: {question}"),
    }
}

#[test]
fn every_claim_holds() {
    for Case { name, text, document } in cases() {
        for claim in text.lines().filter_map(|line| line.strip_prefix("# ")) {
            let (question, claimed) = claim.split_once(": ").unwrap();
            assert_eq!(answer(&document, question, claimed), claimed, "{name}: {question}");
        }
    }
}

#[test]
fn every_form_gives_the_verdicts_in_a_batch_and_when_played() {
    for Case { name, document, .. } in cases() {
        let converted = CONVERSIONS.iter().map(|operation| convert(&document, operation.target));
        let exported = [Format::Text, Format::Json, Format::Jff, Format::Link]
            .into_iter()
            .filter(|format| format.suits(&document.body))
            .map(|format| {
                formats::read_text(&formats::write(&document, format).unwrap().text)
                    .unwrap()
                    .document
            });
        for form in converted.chain(exported) {
            assert_eq!(operations::compare(&document.body, &form.body, BUDGET), Ok(None), "{name}");
            let machine = form.body.compile(BUDGET).unwrap();
            for word in &document.words {
                let playback = Playback::new(&machine, &word.text, BUDGET);
                let batch = Runner::new(&machine.nfa).run(&playback.input, BUDGET, &mut Silent);
                let verdicts = [Some(playback.verdict), Some(batch)];
                assert_eq!(verdicts, [word.expected; 2], "{name}: {}", word.text);
            }
        }
    }
}

#[test]
fn every_form_of_a_transducer_gives_the_outputs() {
    let files = fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/cases/transducers"));
    for file in files.unwrap() {
        let source = formats::read(&fs::read(file.unwrap().path()).unwrap()).unwrap().document;
        let converted = ["mealy", "moore", "min"].map(|target| convert(&source, target));
        let jflap = formats::read_text(&formats::write(&source, Format::Jff).unwrap().text);
        let exported = Document { words: source.words.clone(), ..jflap.unwrap().document };
        for form in converted.iter().chain([&exported, &source]) {
            assert_eq!(operations::compare(&source.body, &form.body, BUDGET), Ok(None));
            let runnable = form.body.runnable(BUDGET).unwrap();
            let met =
                form.words.iter().map(|word| word.is_met_by(&runnable.run(&word.text, BUDGET)));
            assert_eq!(met.reduce(Option::min), Some(Some(true)), "{}", formats::text::write(form));
        }
    }
}

#[test]
fn an_imported_arrow_to_no_state_names_the_id() {
    let error = formats::read(include_bytes!("arrow-to-no-state.jff")).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Invalid);
    assert_eq!(error.to_string(), "Line 5: A transition names the id 7, which no state has.");
}

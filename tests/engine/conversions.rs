//! What holds for every operation.

use deltahat::base::Budget;
use deltahat::document::{Class, Document};
use deltahat::formats::text;
use deltahat::operations::{self, Answer, CONVERSIONS, Job, Options, Parcel};

use crate::{assert_same_language, compile, convert, convert_with, document, random, state_count};

#[test]
fn every_operation_keeps_the_language() {
    for source in random::documents(1, 400) {
        for operation in CONVERSIONS {
            for hide_dead_state in [false, true] {
                let options = Options { hide_dead_state, ..Options::default() };
                let result = convert_with(&source, operation.target, &options).result;
                assert_same_language(&source, &result);
                assert_eq!(
                    document(&text::write(&result)).body.compile(&Budget::NATIVE).err(),
                    None
                );
            }
        }
    }
}

#[test]
fn a_dfa_is_complete_unless_its_dead_state_is_hidden() {
    let mut hidden = 0;
    for source in random::documents(2, 300) {
        for operation in CONVERSIONS.iter().filter(|operation| operation.has_dead_state) {
            let whole = compile(&convert(&source, operation.target));
            assert_eq!((whole.class().0, whole.is_complete()), (Class::Dfa, true));
            assert_eq!(whole.nfa.alphabet(), compile(&source).nfa.alphabet());

            let options = Options { hide_dead_state: true, ..Options::default() };
            let partial = compile(&convert_with(&source, operation.target, &options).result);
            assert_eq!(
                (partial.class().0, partial.nfa.alphabet()),
                (Class::Dfa, whole.nfa.alphabet())
            );
            let gone = whole.drawn_states() - partial.drawn_states();
            assert_eq!(gone, usize::from(!partial.is_complete()));
            hidden += gone;
        }
    }
    assert!(hidden > 100);
}

#[test]
fn the_empty_language_keeps_its_start_state() {
    let options = Options { hide_dead_state: true, ..Options::default() };
    assert_eq!(state_count(&convert_with(&document("re: a∅"), "min", &options).result), 1);
}

/// Past 512 states a subset is a list and not a bit mask. Unreachable states change only that.
#[test]
fn a_large_nfa_gives_the_same_dfa_as_a_small_one() {
    for source in random::documents(3, 100).map(|source| convert(&source, "nfa")) {
        for total in [512, 513] {
            let mut padded = source.clone();
            let graph = padded.graph_mut().unwrap();
            for number in graph.states.len()..total {
                graph.add_state(format!("spare{number}"), None);
            }
            assert_eq!(convert(&padded, "dfa"), convert(&source, "dfa"));
        }
    }
}

#[test]
fn a_long_nfa_converts() {
    let source = document("re: (a{300})*|(a{400})*");
    assert_eq!(state_count(&convert(&source, "nfa")), 708);
    let minimal = convert(&source, "min");
    assert_eq!(state_count(&minimal), 1_200);
    let back = convert(&convert(&source, "nfa"), "regex");
    assert_eq!(operations::compare(&minimal.body, &back.body, &Budget::NATIVE), Ok(None));
}

#[test]
fn a_result_keeps_the_words_and_gets_one_ending_to_its_title() {
    let source = document("re: a*\ntitle: Stars\ntest: aa => accept");
    let Document { title, words, .. } = convert(&convert(&source, "dfa"), "min");
    assert_eq!((title.as_str(), words), ("Stars (minimal DFA)", source.words));
}

#[test]
fn a_job_gives_a_result_that_is_laid_out() {
    let source = Parcel::pack(&document("re: (a|b)*abb"));
    let job = Job::Convert { source, target: "min".into(), options: Options::default() };
    let Ok(Answer::Converted { result, .. }) = job.perform(&Budget::WORKER) else { panic!() };
    let result = result.unpack().unwrap();
    assert_eq!(result.graph().unwrap().states.iter().filter_map(|state| state.at).count(), 4);
}

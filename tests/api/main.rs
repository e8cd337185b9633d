//! The stable API, as another crate uses it. These tests must compile unchanged for ever.
#![cfg(not(target_arch = "wasm32"))]

mod layers;

use std::panic::{RefUnwindSafe, UnwindSafe};

use deltahat::{Comparison, Document, Error, ErrorKind, Limits, Verdict};

const ENDS_IN_B: &str = "title: Ends in b\nstart: p\naccept: q\np -> p: a, b\np -> q: b\n";

fn read(text: &str) -> Document {
    text.parse().unwrap()
}

#[track_caller]
fn assert_refused(error: Option<Error>, kind: ErrorKind, why: &str) {
    let error = error.expect("a refusal");
    assert_eq!(error.kind(), kind);
    assert!(error.to_string().contains(why), "{error}");
}

#[test]
fn a_document_is_read_from_text_or_bytes() {
    let utf16: Vec<u8> = ENDS_IN_B.encode_utf16().flat_map(u16::to_le_bytes).collect();
    for document in [read(ENDS_IN_B), Document::from_bytes(&utf16).unwrap()] {
        assert_eq!((document.title(), document.state_count()), ("Ends in b", Some(2)));
        assert!(document.warnings().is_empty());
    }
    assert_eq!(read("re: a*").state_count(), None);
}

#[test]
fn threads_can_share_a_document() {
    fn shared<T: Send + Sync + UnwindSafe + RefUnwindSafe>(value: T) -> T {
        value
    }
    let document = shared(read(ENDS_IN_B));
    let verdicts = std::thread::scope(|scope| {
        let document = &document;
        let threads = ["ab", "", "xb"].map(|word| scope.spawn(move || document.run(word)));
        threads.map(|thread| thread.join().unwrap().unwrap().verdict)
    });
    assert_eq!(verdicts, [Verdict::Accept, Verdict::Reject, Verdict::Reject]);
}

#[test]
fn every_target_in_every_format_keeps_the_language() {
    let source = read(ENDS_IN_B);
    for target in ["nfa", "dfa", "min", "min-table", "regex"] {
        let result = source.convert(target).unwrap();
        for format in ["text", "json", "jff", "link"] {
            let copy = read(&result.write(format).unwrap().text);
            assert_eq!(source.compare(&copy), Ok(Comparison::Equivalent), "{target} as {format}");
        }
    }
}

#[test]
fn pictures_are_written_and_a_lossy_format_warns() {
    for (format, part) in [("dot", "digraph"), ("svg", "<svg"), ("tikz", "tikzpicture")] {
        assert!(read(ENDS_IN_B).write(format).unwrap().text.contains(part));
    }
    let written = read("start: p, q\np -> q: a").write("jff").unwrap();
    assert!(written.warnings[0].contains("only one start state"), "{written:?}");
}

#[test]
fn a_difference_has_a_shortest_witness() {
    let compared = read(ENDS_IN_B).compare(&read("re: a*b")).unwrap();
    let Comparison::Different { witness, accepted_by_first, .. } = compared else {
        panic!("{compared:?}")
    };
    assert_eq!((witness.as_str(), accepted_by_first), ("bb", true));
}

#[test]
fn formulas_differ_by_an_assignment() {
    let compare = |other| read("logic: p -> q").compare(&read(other));
    assert_eq!(compare("logic: both := p & !q\n!both"), Ok(Comparison::Equivalent));
    let Ok(Comparison::DifferentModels { witness, satisfies_first, .. }) = compare("logic: q")
    else {
        panic!("they differ");
    };
    assert_eq!((witness, satisfies_first), (vec![("p".into(), false), ("q".into(), false)], true));
    assert_refused(compare("re: p").err(), ErrorKind::Unsupported, "only with another formula");
}

#[test]
fn terms_differ_by_their_normal_forms() {
    let compare = |one, other| read(one).compare(&read(other)).unwrap();
    assert_eq!(compare("lambda: S K K", "lambda: 1"), Comparison::Equivalent);
    assert_eq!(compare("lambda: Ω", "lambda: Ω x"), Comparison::Undecided);
    let Comparison::DifferentNormalForms { first, second, .. } =
        compare("lambda: I x", "lambda: Ω")
    else {
        panic!("they differ");
    };
    assert_eq!((first.as_deref(), second), (Some("x"), None));
}

#[test]
fn limits_hold_for_a_document_and_its_conversions() {
    let mut limits = Limits::default();
    assert!(limits.max_states >= 1 << 21);
    (limits.max_states, limits.max_steps) = (100, 3);
    let nfa = read("re: (a|b)*a(a|b){7}").with_limits(limits).convert("nfa").unwrap();
    assert_eq!(nfa.run("abababab").unwrap().verdict, Verdict::Undecided);
    assert!(nfa.convert("dfa").is_err_and(|error| error.is_over_budget()));
    assert_refused(nfa.compare(&nfa).err(), ErrorKind::Limit, "100 states");
}

#[test]
fn a_refusal_has_a_kind_and_a_cause() {
    let unclosed = "re: a(b".parse::<Document>().err();
    assert_eq!(unclosed.as_ref().and_then(Error::span), Some(1..2));
    assert_refused(unclosed, ErrorKind::Invalid, "never closed");
    assert_refused(read(ENDS_IN_B).convert("tea").err(), ErrorKind::Unsupported, "nfa, dfa");
    assert_refused(read(ENDS_IN_B).write("tea").err(), ErrorKind::Unsupported, "text, json");

    let startless = read("p -> q: a");
    assert!(startless.warnings()[0].contains("no start state"));
    assert_refused(startless.run("a").err(), ErrorKind::Invalid, "no start state");
}

#[test]
fn transducers_give_outputs_and_differ_by_them() {
    let machine = |label| format!("kind: mealy\nstart: p\np -> p: {label}").parse::<Document>();
    let (flip, keep) = (machine("0/1, 1/0").unwrap(), machine("0/1, 1/1").unwrap());
    assert_eq!(flip.convert("moore").unwrap().run("001").unwrap().output.unwrap(), "110");
    let Ok(Comparison::DifferentOutputs { witness, first, second, .. }) = flip.compare(&keep)
    else {
        panic!("they differ");
    };
    assert_eq!([witness, first.output.unwrap(), second.output.unwrap()], ["1", "0", "1"]);
}

#[test]
fn a_construction_takes_its_argument_as_text() {
    let word: Document = "re: ab".parse().unwrap();
    for (target, argument, language) in [
        ("union", "re: c", "re: ab|c"),
        ("power", "2", "re: abab"),
        ("homomorphism", "a=01, b=ε", "re: 01"),
    ] {
        let built = word.convert_with(target, argument).unwrap();
        assert_eq!(built.compare(&language.parse().unwrap()), Ok(Comparison::Equivalent));
    }
    assert_eq!(word.convert("union").unwrap_err().kind(), ErrorKind::Invalid);
    assert_eq!(word.convert_with("dfa", "2").unwrap_err().kind(), ErrorKind::Invalid);
}

#[test]
fn a_set_of_exercises_is_refused_by_name() {
    for set in
        [include_str!("../frozen/v1-exercises.txt"), include_str!("../frozen/v1-exercises.link")]
    {
        for read in [set.parse::<Document>(), Document::from_bytes(set.as_bytes())] {
            let error = read.unwrap_err();
            assert_eq!(error.kind(), ErrorKind::Unsupported);
            assert!(error.to_string().contains("a set of exercises"), "{error}");
        }
    }
}

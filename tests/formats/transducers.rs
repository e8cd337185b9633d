//! What the readers make of Mealy and Moore machines, and of slips in them.

use deltahat::base::Budget;
use deltahat::document::Document;
use deltahat::formats::{self, Format};

use crate::{assert_says, document, open, refusal};

fn output(document: &Document, word: &str) -> String {
    let runnable = document.body.runnable(&Budget::NATIVE).unwrap();
    runnable.run(word, &Budget::NATIVE).output.unwrap()
}

/// Two states with the outputs x and y, and the given transitions from the first to the second.
fn jflap(kind: &str, transitions: &[&str]) -> String {
    let transition = |fields| format!("<transition><from>0</from><to>1</to>{fields}</transition>");
    format!(
        "<structure><type>{kind}</type><state id='0'><initial/><output>x</output></state>\
         <state id='1'><final/><output>y</output></state>{}</structure>",
        transitions.iter().map(transition).collect::<String>()
    )
}

#[test]
fn a_jflap_transition_sets_the_output_of_the_moore_state_it_enters() {
    let agreed = open(&jflap("moore", &["<read>a</read><transout>y</transout>"]));
    assert_eq!((output(&agreed.document, "a"), agreed.warnings), ("xy".into(), Vec::new()));
    let erased = open(&jflap("moore", &["<read>a</read>"]));
    assert_eq!(output(&erased.document, "a"), "x");
    assert_says(&erased.warnings[0], "q1 has the output “y”");
}

#[test]
fn jflap_labels_are_text_and_never_notation() {
    for (read, out) in [("λ", "ε"), ("0-9", "a/b"), ("/", ", "), (" ", "\""), ("[a-z]", "eps")] {
        let fields = format!("<read>{read}</read><transout>{out}</transout>");
        let opened = document(&jflap("mealy", &[&fields]));
        let again = document(&formats::write(&opened, Format::Jff).unwrap().text);
        assert_eq!([output(&opened, read), output(&again, read)], [out; 2]);
    }
}

#[test]
fn jflap_labels_that_are_read_otherwise_here_are_warned_of() {
    let warning = |transitions| open(&jflap("mealy", transitions)).warnings.concat();
    assert_says(warning(&["<read/>"]), "Every move of a Mealy machine reads a symbol");
    assert_says(warning(&["<read>a</read>", "<read>ab</read>"]), "“ab” starts with “a”");
}

#[test]
fn a_forgotten_kind_is_pointed_out() {
    assert_says(&open("start: p\np -> p: a/1").warnings[0], "Line 2: This / was read as a symbol");
    assert_says(refusal("p -> p: a\noutput p: 1"), "Line 2: A state has an output only with");
    assert_says(refusal("p -> p: a\ntest: a => output 1"), "Line 2: A word has an output only");
    assert_says(refusal("kind: mealey"), "Line 1: Expected one of finite, mealy, moore, two-way");
}

#[test]
fn pictures_show_a_moore_states_output() {
    let moore = document("kind: moore\nstart: p\np -> p: a\noutput p: 10");
    for (format, shown) in
        [(Format::Dot, "\"p/10\""), (Format::Svg, ">/10<"), (Format::Tikz, "$p$$/10$")]
    {
        assert_says(formats::write(&moore, format).unwrap().text, shown);
    }
}

//! Intersection and complement as operators. `expressions` holds them against the brute force.

use deltahat::base::{Budget, limits};
use deltahat::formats::{self, Format};

use super::{assert_equivalent, sentences, text_of};
use crate::workings::assert_well_formed;
use crate::{assert_same_language, convert, convert_with, document, state_count, with_steps};

#[test]
fn a_complement_is_relative_to_the_alphabet() {
    assert_equivalent(&document("re: ~a"), &document("re: ε|aa⁺"));
    assert_equivalent(&document("re: ~a*\nalphabet: a, b"), &document("re: a*b(a|b)*"));
    assert_equivalent(&document("re: ~∅"), &document("re: ε"));
    assert_equivalent(&document("re: (aa)* ∩ (aaa)* ∩ ¬ε"), &document("re: (a{6})⁺"));
}

#[test]
fn thompsons_steps_name_the_method() {
    let source = document("re: ~(ab)|a*&(aa|b)*");
    let working = convert_with(&source, "nfa", &with_steps()).working.unwrap();
    assert_well_formed(&working, text_of(&source));
    let told = sentences(&working);
    assert!(told[0].starts_with("¬(ab) is built by determinizing"), "{told:#?}");
    assert!(told[1].starts_with("a* ∩ (aa ∪ b)* is built by product"), "{told:#?}");
}

#[test]
fn blow_ups_are_refused_between_keystrokes() {
    for typed in [
        "~((a|b)*a(a|b){30})",
        "(~((a|b)*a(a|b){10})){1000}",
        "(a{97})*&(a{101})*&(a{103})*&(a{107})*",
        "~(([\u{100}-\u{4ff}]?){500})",
        "(~((ε*){150})){100000}",
    ] {
        let error = document(&format!("re: {typed}")).body.compile(&Budget::INSTANT).unwrap_err();
        let expected = "Building the DFAs for ∩ and ¬ would pass the limit of 4,000,000 steps.";
        assert_eq!(
            (error.to_string().as_str(), error.is_over_budget()),
            (expected, true),
            "{typed}"
        );
    }
}

#[test]
fn large_and_deep_ones_compile() {
    let large = document("re: ~((a|b)*a(a|b){11})");
    assert!(large.body.compile(&Budget::INSTANT).is_ok());
    assert_eq!(state_count(&convert(&large, "min")), 4_096);
    let deep = document(&format!("re: {}a", "~".repeat(limits::NESTING - 1)));
    assert_equivalent(&deep, &document("re: ~a"));
}

#[test]
fn jflap_gets_the_nfa_and_keeps_its_own_signs_as_symbols() {
    let source = document("re: ~(ab)&(a|b){2}");
    let written = formats::write(&source, Format::Jff).unwrap();
    assert!(written.warnings[0].contains("holds its NFA"));
    assert_same_language(&source, &document(&written.text));

    let literal =
        document("<structure><type>re</type><expression>~a&amp;b</expression></structure>");
    assert_eq!(text_of(&literal), r"\~a\&b");
    assert!(formats::write(&literal, Format::Jff).unwrap().text.contains(">~a&amp;b<"));
}

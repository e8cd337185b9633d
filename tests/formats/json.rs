use deltahat::base::{ErrorKind, limits};
use deltahat::document::{Curve, Position};

use crate::{assert_says, document, open, refusal};

fn finite(fields: &str) -> String {
    format!(r#"{{"deltahat":1,"kind":"finite",{fields}}}"#)
}

#[test]
fn a_newer_document_is_told_from_a_damaged_one() {
    for json in [
        r#"{"deltahat":2,"kind":"finite"}"#,
        r#"{"states":{"now":"a map"},"deltahat":2,"kind":{}}"#,
        r#"{"deltahat":1,"kind":"petri-net","arrows":[{"read":"a"}]}"#,
    ] {
        let error = refusal(json);
        assert_eq!(error.kind(), ErrorKind::Unsupported);
        assert_says(error, "made by a newer version");
    }
}

#[test]
fn errors_name_their_cause() {
    for (json, message) in [
        (r#"{"name":"a package","states":3}"#.into(), "not a Deltahat document"),
        (r#"{"deltahat":1}"#.into(), "no \"kind\""),
        (r#"{"deltahat":1,"kind":"Finite"}"#.into(), "must be one of finite, regex, mealy"),
        (r#"{"deltahat":1,"kind":"fin"#.into(), "cut off"),
        (finite(r#""states":[{"name":7}]"#), "line 1 column"),
        (finite(r#""states":[{"name":""}]"#), "State number 1 has no name."),
        (finite(r#""states":[{"name":"p"},{"name":"p"}]"#), "Two states are called p."),
        (finite(r#""arrows":[{"from":"gone","to":"p","label":""}]"#), "no state called gone."),
        (finite(r#""alphabet":[""]"#), "an empty symbol"),
    ] {
        assert_says(refusal(&json), message);
    }
}

#[test]
fn odd_values_are_fitted_and_unknown_fields_ignored() {
    let document = document(&finite(
        r#""title":"two\nlines","extra":[1],
           "states":[{"name":"p","x":1e99,"y":-0.6,"colour":"red"},{"name":"q"}],
           "arrows":[{"from":"p","to":"q","label":"a","bow":1e99},{"from":"p","to":"q","label":"b"}]"#,
    ));
    let graph = document.graph().unwrap();
    assert_eq!(document.title, "two lines");
    assert_eq!(graph.states[0].at, Some(Position { x: limits::COORDINATE, y: -1 }));
    assert_eq!(graph.arrows.len(), 1);
    assert_eq!(graph.arrows[0].label, "a, b");
    assert_eq!(graph.arrows[0].curve, Curve::Bow(limits::COORDINATE));
}

#[test]
fn the_version_may_have_a_decimal_point() {
    assert_eq!(document(r#"{"deltahat":1.0,"kind":"regex","expression":"a"}"#), document("re: a"));
}

#[test]
fn a_mistake_opens_with_a_warning() {
    assert_says(&open(&finite(r#""states":[{"name":"p"}]"#)).warnings[0], "no start state");
}

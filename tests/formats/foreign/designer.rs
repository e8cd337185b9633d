use deltahat::document::{Curve, MachineKind};
use serde_json::json;

use super::{SAMPLES, assert_accepts, is_a_n_b_n, names, run};
use crate::{assert_same_language, assert_says, document, open, refusal};

/// Node 0 starts, and node 2 accepts.
fn drawing(arrows: &[(usize, usize, &str)]) -> String {
    let nodes =
        [0, 1, 2].map(|index| json!({"x": 200 * index, "y": 0, "isAcceptState": index == 2}));
    let link = |&(from, to, text): &(usize, usize, &str)| match from == to {
        true => json!({"type": "SelfLink", "node": from, "text": text}),
        false => json!({"type": "Link", "nodeA": from, "nodeB": to, "text": text}),
    };
    let links: Vec<_> =
        arrows.iter().map(link).chain([json!({"type": "StartLink", "node": 0})]).collect();
    json!({"nodes": nodes, "links": links}).to_string()
}

#[test]
fn a_drawing_keeps_its_shape() {
    let drawn = document(SAMPLES[1]);
    assert_same_language(&drawn, &document("re: (a|b)*b"));
    assert_eq!(names(&drawn), ["q0", "q1"]);
    let curves = drawn.graph().unwrap().arrows.iter().map(|arrow| arrow.curve);
    assert!(curves.eq([Curve::Loop(90), Curve::Bow(50), Curve::Auto]));
}

#[test]
fn it_may_be_copied_from_the_console_with_its_quotes() {
    for quoted in [json!(SAMPLES[1]).to_string(), format!("'{}'", SAMPLES[1].replace('\\', r"\\"))]
    {
        assert_eq!(open(&quoted), open(SAMPLES[1]));
    }
}

#[test]
fn the_labels_tell_the_kind_and_the_bottom_of_the_stack() {
    let sipser = drawing(&[
        (0, 1, r"\epsilon,\epsilon -> $"),
        (1, 1, r"a,\epsilon -> A; b,A -> \epsilon"),
        (1, 2, r"\epsilon,$ -> \epsilon"),
    ]);
    let balances = |word: &str| {
        let step = |depth: usize, c| if c == 'a' { Some(depth + 1) } else { depth.checked_sub(1) };
        word.chars().try_fold(0, step) == Some(0)
    };
    assert_accepts(&document(&sipser), "ab", balances);
    let hopcroft = drawing(&[
        (0, 0, "a,Z_0/AZ_0; a,A/AA"),
        (0, 1, r"\epsilon,Z_0/Z_0; \epsilon,A/A"),
        (1, 1, r"b,A/\epsilon"),
        (1, 2, r"\epsilon,Z_0/Z_0"),
    ]);
    assert_accepts(&document(&hopcroft), "ab", is_a_n_b_n);

    for labels in [["a->b,R", "_->L"], ["a,b,R", r"\sqcup,\sqcup,L"], ["a/1", "b/0"]] {
        let opened = open(&drawing(&[(0, 0, labels[0]), (0, 2, labels[1])]));
        let output = if labels[0] == "a/1" { "11" } else { "bb" };
        assert_eq!(run(&opened.document, "aa").output.as_deref(), Some(output));
        assert_says(&opened.warnings[0], "This was read as a ");
    }
    let turns = document(&drawing(&[(0, 0, "L, R"), (0, 2, "a, b, c")]));
    assert_eq!(turns.body.kind(), Some(MachineKind::Finite));
}

#[test]
fn doubts_and_faults_are_named() {
    assert_says(&open(&drawing(&[(0, 2, "")])).warnings[0], "from q0 to q2: It has no label");
    assert_says(&open(&drawing(&[(0, 2, "a|b")])).warnings[0], "This | was read as a symbol.");
    assert_says(refusal(&drawing(&[(0, 5, "a")])), "Link number 1: There is no node 5.");
}

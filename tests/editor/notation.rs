//! Notation that reads as something other than what a student means by it.

use deltahat::base::Budget;
use deltahat::document::{Expression, Fix, Problem};
use deltahat::editor::Editor;

use crate::{P, Q, editor, labels, link};

/// With `label` on the arrow to `to` from the other state.
fn drawn(label: &str, to: (f64, f64)) -> Editor {
    let mut editor = editor();
    link(&mut editor, if to == Q { P } else { Q }, to);
    editor.type_text(label.into());
    editor.confirm_typing();
    editor
}

fn misreading(editor: &Editor) -> Option<Problem> {
    let body = &editor.document().body;
    let problems = body.problems(body.runnable(&Budget::INSTANT).ok().as_ref());
    problems.into_iter().find(|problem| problem.message.to_string().contains("was read"))
}

#[test]
fn a_misread_label_is_corrected_in_one_step() {
    for (typed, meant) in [
        ("a|b", "a, b"),
        ("a + b, c", "a, b, c"),
        ("ab ∪ ε", "ab, ε"),
        (r"\epsilon", "ε"),
        (r"-, a|\lambda", "-, a, ε"),
    ] {
        let mut editor = drawn(typed, Q);
        let problem = misreading(&editor).unwrap();
        assert!(!problem.blocking);
        editor.edit(|document| document.mend(&problem.fix.unwrap()));
        assert_eq!((labels(&editor), misreading(&editor)), (vec![meant], None));
    }
}

#[test]
fn a_star_is_dropped_only_from_a_loop() {
    let mut editor = editor();
    editor.edit_graph(|graph| graph.connect(graph.states[0].id, graph.states[0].id, "b*"));
    assert!(matches!(misreading(&editor).unwrap().fix, Some(Fix::Relabel(new)) if new[0].1 == "b"));
    for typed in ["a*", "(a|b)*", "a/1"] {
        let fix = misreading(&drawn(typed, P)).unwrap().fix;
        assert!(matches!(fix, Some(Fix::RetypeLabel(_))), "{typed}");
    }
}

#[test]
fn signs_that_are_plainly_symbols_get_no_remark() {
    for typed in ["+, -, *, |", "/*", "++", r#"a"|"b"#, "eps", "steps"] {
        assert_eq!(misreading(&drawn(typed, Q)), None, "{typed}");
    }
}

#[test]
fn an_expression_gets_a_caution_for_a_stray_symbol() {
    for (typed, start) in [
        ("(a U b)*", "“U”"),
        ("aUb", "“U”"),
        ("(a,b)*", "“,”"),
        ("a^2", "“^”"),
        ("a|eps", "eps"),
        (r"a \epsilon", "epsilon"),
    ] {
        assert!(Expression::new(typed).caution().unwrap().starts_with(start), "{typed}");
    }
    for typed in ["(0+1)^*", r"a\,b", r"a \U b", "a{2,3}", "[a,b]", "(U|D)*", "steps", r#""eps""#] {
        assert_eq!(Expression::new(typed).caution(), None, "{typed}");
    }
}

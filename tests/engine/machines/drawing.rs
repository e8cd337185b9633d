//! Labels, tables and problems.

use deltahat::document::{Document, MachineKind, Rule, Table};

use super::NATIVE;
use crate::document;

#[test]
fn what_is_printed_on_a_label_reads_back() {
    let pool = [
        "a", "coin", "/", ",", " ", "ε", "eps", "-", "a-d", "|-", "-|", "\"", "'", "a/b", "\n", "⊢",
    ];
    for (kind, effects) in [
        (MachineKind::Mealy, &pool[..]),
        (MachineKind::Moore, &[""]),
        (MachineKind::TwoWay, &["R", "S"]),
    ] {
        for (read, effect) in pool.iter().flat_map(|read| effects.iter().map(move |e| (*read, *e)))
        {
            let rules = vec![Rule { read: vec![read.into()], effect: effect.into() }; 2];
            let label = kind.print_label(&rules, None);
            assert_eq!(kind.parse_label(&label, None), Ok(rules), "{label}");
            assert_eq!(kind.neaten_label(&label), label);
        }
    }
}

#[test]
fn a_mistake_on_a_label_is_named_and_underlined() {
    for (kind, label, span, message) in [
        (MachineKind::Mealy, "a/1, b", 5..6, "b needs its output"),
        (MachineKind::Mealy, "ε/1", 0..4, "Every move of a Mealy machine reads a symbol"),
        (MachineKind::Mealy, "a/1 b/0", 0..7, "Part moves with commas"),
        (MachineKind::Moore, "a/1", 0..3, "Outputs are in the states"),
        (MachineKind::TwoWay, "a/R, |-/L", 5..9, "The head cannot move past ⊢"),
    ] {
        let error = kind.parse_label(label, None).unwrap_err();
        assert!(error.to_string().contains(message) && error.span() == Some(span), "{error:?}");
    }
}

#[test]
fn a_cell_holds_targets_with_their_effects() {
    let mut source = document("kind: two-way\nstart: p\np -> p: a/R, b/R\nbend p -> p: 45");
    let mut drawn = source.body.drawn_mut().unwrap();
    let p = drawn.graph.states[0].id;
    drawn.set_cell(p, &vec!["a".into()], "p/l, q/S").unwrap();
    assert!(drawn.set_cell(p, &vec!["⊣".into()], "r/R").is_err());
    let table = Table::of(drawn.as_drawn());
    assert!(table.columns.iter().map(|column| &column.heading).eq(["⊢", "a", "b", "⊣"]));
    assert_eq!(table.cell_text(drawn.as_drawn(), 0, 1), "p/L, q/S");
    let expected = "kind: two-way\nstart: p\np -> p: b/R, a/L\np -> q: a/S\nbend p -> p: 45";
    let write = deltahat::formats::text::write;
    assert_eq!(write(&source), write(&document(expected)));
}

#[test]
fn fixes_lead_from_no_start_or_several_to_one() {
    let problems =
        |source: &Document| source.body.problems(source.body.runnable(NATIVE).ok().as_ref());
    for (starts, message) in [("", "There is no start state."), ("p, q", "There are several start")]
    {
        let mut source =
            document(&format!("kind: mealy\nstart: {starts}\np -> q: a/0\nq -> p: a/1"));
        let problem = problems(&source).remove(0);
        assert!(problem.message.to_string().starts_with(message));
        source.mend(&problem.fix.unwrap());
        assert_eq!(problems(&source), []);
    }
}

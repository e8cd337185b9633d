use deltahat::logic::deduction::prover::{Method, Rules};
use deltahat::logic::deduction::{Draft, Edit, Standing, check};
use fastrand::Rng;

use super::{prove, valid_sequents};

const NESTED: &str = "⊢ p → q → p
    | p        assumption
    | | q      assumption
    | | p      copy 1
    | q → p    →i 2-3
    p → q → p  →i 1-4";

fn depths(draft: &Draft) -> Vec<usize> {
    draft.rows.iter().map(|row| row.depth).collect()
}

#[test]
fn boxes_open_and_close_as_the_rules_are_typed() {
    let wanted = Draft::read(NESTED).unwrap();
    let mut draft = Draft::default();
    draft.set_sequent(&wanted.sequent);
    let mut at = draft.begin();
    for row in &wanted.rows {
        draft.set_formula(at, &row.formula);
        for (start, key) in row.reason.char_indices() {
            draft.set_reason(at, &row.reason[..start + key.len_utf8()]);
        }
        (draft, at) = draft.edited(Edit::Insert, at).unwrap();
    }
    assert_eq!(draft.rows[..at], wanted.rows);
    draft.set_reason(at, "assume");
    draft.set_reason(at, "");
    assert_eq!(draft.rows[at].depth, 0);
}

#[test]
fn citations_follow_their_lines() {
    let mut rng = Rng::with_seed(7);
    for sequent in valid_sequents(7).take(50) {
        let proof = prove(&sequent, Method::GoalDirected, Rules::Basic).unwrap().draft;
        let (longer, added) = proof.edited(Edit::Insert, rng.usize(..proof.rows.len())).unwrap();
        assert_eq!(check(&longer).standing, Standing::Proved, "{longer}");
        assert_eq!(longer.edited(Edit::Delete, added).unwrap().0, proof);
    }
}

#[test]
fn a_deleted_line_leaves_a_gap_that_a_click_fills() {
    let (draft, _) = Draft::read(NESTED).unwrap().edited(Edit::Delete, 1).unwrap();
    assert_eq!((depths(&draft), &*draft.rows[2].reason), (vec![1, 1, 1, 0], "→i ?"));
    assert_eq!(draft.reason_citing(2, 1).unwrap(), "→i 2");
    assert_eq!(draft.reason_citing(2, 3), None);

    let mut draft = Draft::read(NESTED).unwrap();
    draft.set_reason(4, "->i");
    assert_eq!(draft.reason_citing(4, 2).unwrap(), "->i 1–4");
}

#[test]
fn an_inner_box_moves_out_and_in_whole() {
    let (draft, _) = Draft::read(NESTED).unwrap().edited(Edit::MoveOut, 1).unwrap();
    assert_eq!((depths(&draft), draft.rows[1].is_assumption()), (vec![1, 1, 1, 0, 0], true));
    assert_eq!(depths(&draft.edited(Edit::MoveIn, 1).unwrap().0), [1, 2, 2, 0, 0]);
}

#[test]
fn whatever_is_typed_is_stored_as_it_is_shown() {
    use Edit::*;
    let texts = [
        "p", "| q", "||p", "1 & p", "p  q", "a: b", "", " ", "assume", "→i 1-2", "copy 3",
        "p copy 1",
    ];
    let mut rng = Rng::with_seed(8);
    for _ in 0..100 {
        let mut draft = Draft::read(NESTED).unwrap();
        for _ in 0..20 {
            let (row, text) = (rng.usize(..=draft.rows.len()), rng.choice(texts).unwrap());
            let edit = rng.choice([Insert, Delete, OpenBox, CloseBox, MoveIn, MoveOut]).unwrap();
            match rng.usize(..4) {
                0 => draft.set_formula(row, text),
                1 => draft.set_reason(row, text),
                _ => draft = draft.edited(edit, row).map_or(draft, |(edited, _)| edited),
            }
            assert_eq!(Draft::read(&draft.to_string()).unwrap(), draft);
        }
    }
}

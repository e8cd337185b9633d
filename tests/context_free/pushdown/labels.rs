//! Labels as people type them, and what is said of their slips.

use deltahat::base::Budget;
use deltahat::document::{Body, Document};
use deltahat::formats::text;
use deltahat::pushdown::Pda;
use fastrand::Rng;

use super::{compile, language};
use crate::support::document;

fn looping(settings: &str, label: &str) -> Document {
    document(&format!("kind: pda\n{settings}\nstart: q\naccept: q\nq -> q: {label}"))
}

/// What the first move reads, pops and pushes, with a space between symbols.
fn strings(settings: &str, label: &str) -> [String; 3] {
    let step = &compile(&looping(settings, label)).pda.moves[0];
    [&step.read, &step.actions[0].pop, &step.actions[0].push].map(|symbols| symbols.join(" "))
}

fn problems(source: &Document) -> String {
    let runnable = source.body.runnable(&Budget::INSTANT).ok();
    source.body.problems(runnable.as_ref()).iter().map(|it| it.message.to_string()).collect()
}

#[test]
fn each_book_can_be_copied_as_it_stands() {
    for label in ["a, Z → AZ", "a,Z->AZ", "a,Z/AZ", "a , Z --> A Z", "a,\u{a0}Z –> AZ"] {
        assert_eq!(strings("", label), ["a", "Z", "A Z"], "{label}");
    }
    for label in ["ε, ε → $", ",->$", "eps,eps->$", "λ,λ/$"] {
        assert_eq!(strings("bottom: none", label), ["", "", "$"], "{label}");
    }
    assert_eq!(strings("bottom: Z0", "0, Z0 / 0Z0"), ["0", "Z0", "0 Z0"]);
    assert_eq!(strings("bottom: Z₀", "0, Z₀ / 0Z₀"), ["0", "Z₀", "0 Z₀"]);
    assert_eq!(strings("", "ε, S → 0S1"), ["", "S", "0 S 1"]);
    assert_eq!(strings("alphabet: id, +", "id, <E> → id+E'"), ["id", "<E>", "id + E'"]);
    assert_eq!(strings("", r#"",", "/" → ";""#), [",", "/", ";"]);
}

#[test]
fn a_bad_label_says_what_is_wanted() {
    for (settings, label, why) in [
        ("", "a", "needs an arrow"),
        ("", "a, Z; AZ", "needs an arrow"),
        ("", "a, b, Z → A", "reads, pops and pushes"),
        ("", "a, Z → A → B", "one arrow"),
        ("", "0-9, Z → Z", "no range"),
        ("stacks: 2", "a, Z → A", "With 2 stacks"),
        ("memory: counter", "a, Z → +1", "=0, >0"),
        ("memory: counter", "a, =0 → -1", "below 0"),
        ("memory: counter", "a, * → -9223372036854775808", "up to 99"),
    ] {
        let refusal = looping(settings, "ε").body.drawn().unwrap().parse_label(label).unwrap_err();
        assert!(refusal.to_string().contains(why), "{label}: {refusal}");
    }
}

#[test]
fn likely_slips_and_forbidden_clashes_are_pointed_out() {
    assert!(problems(&looping("", "a, z → Az")).contains("pops z, which is never there"));
    assert!(problems(&looping("", r#""λ", Z → Z"#)).contains("not the empty word"));
    let clashing = "a, Z → AZ; ε, Z → ε";
    assert_eq!(problems(&looping("", clashing)), "");
    assert_eq!(
        problems(&looping("determinism: required", clashing)),
        "q has a choice between a, Z → AZ (to q) and ε, Z → ε (to q)."
    );
}

#[test]
fn any_symbols_are_written_so_that_they_read_back() {
    let pool = "a b e p s eps A Z Z0 0 1 S1 S ' ₀ - > < <x> / , ; → \" \\ # ε id a-z :";
    let pool: Vec<&str> = pool.split(' ').chain([" ", "two words", "\n"]).collect();
    let mut rng = Rng::with_seed(1);
    for _ in 0..1_500 {
        let bottom = pool[rng.usize(..pool.len())];
        let mut string =
            || Vec::from_iter((0..rng.usize(..4)).map(|_| pool[rng.usize(..pool.len())].into()));
        let moves: [[Vec<smol_str::SmolStr>; 3]; 2] =
            std::array::from_fn(|_| [string(), string(), string()]);
        let mut pda =
            Pda::new(moves.iter().flat_map(|[read, ..]| read).cloned().collect(), bottom.into());
        pda.starts = vec![pda.add_state("p"), pda.add_state("q")];
        for (state, [read, pop, push]) in pda.states().zip(&moves) {
            pda.add_move(state, read, pop, push, state);
        }
        let written = text::write(&Document::new("", Body::of_pda(&pda).unwrap()));
        assert_eq!(compile(&document(&written)).pda, pda, "{written}");
    }
}

#[test]
fn any_text_is_refused_or_keeps_its_meaning_when_neatened() {
    let pieces = [
        ",", ",", "->", "→", "/", ";", "\"", "'", "<", ">", "-", " ", "a", "Z", "0", "ε", "eps",
        "\\",
    ];
    let (mut rng, blank) = (Rng::with_seed(2), looping("", "ε"));
    let drawn = blank.body.drawn().unwrap();
    for _ in 0..20_000 {
        let label: String =
            (0..rng.usize(..9)).map(|_| pieces[rng.usize(..pieces.len())]).collect();
        if let Ok(rules) = drawn.parse_label(&label) {
            assert_eq!(drawn.parse_label(&drawn.neaten_label(&label)), Ok(rules), "{label}");
        }
    }
}

#[test]
fn one_fix_mends_a_machine_that_was_drawn_for_other_conventions() {
    for moves in ["accept: q\nq -> q: a, Z0 / ε", "accept: q\nq -> q: a, z / ε", "q -> q: a, Z / ε"]
    {
        let mut source = document(&format!("kind: pda\nstart: q\n{moves}"));
        assert!(!language(&source, "a", 1).contains("a"));
        let runnable = source.body.runnable(&Budget::INSTANT).unwrap();
        let fix = source.body.problems(Some(&runnable)).remove(0).fix.unwrap();
        source.mend(&fix);
        assert!(language(&source, "a", 1).contains("a") && problems(&source).is_empty(), "{moves}");
    }
}

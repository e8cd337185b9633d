use deltahat::logic::deduction::{Draft, Fault, Justification, Standing, check};
use fastrand::Rng;

use super::checked;

/// The line after the box is judged in each test.
const OPENING: &str = "p ∧ q, p → r ⊢ r
    p ∧ q    premise
    p → r    premise
    | s      assumption
    | | t    assumption
    | | p    ∧e1 1
    | t → p  →i 4-5
";

#[test]
fn a_wrong_line_says_why() {
    for (line, fault, why) in [
        ("p  ∧e2 1", Fault::Rule, "This follows by ∧e1, not ∧e2."),
        ("r  ∧e1 1", Fault::Shape, "By ∧e1, this line must be p."),
        ("p  ∧e1 2", Fault::Shape, "For ∧e1, line 2 must be of the form φ ∧ ψ, but it is p → r."),
        ("r  →e 2, 1", Fault::Shape, "For →e, line 1 must be p, but it is p ∧ q."),
        ("¬s  ¬i 3-6", Fault::Shape, "For ¬i, line 6 must be ⊥, but it is t → p."),
        ("r  →e 2, 5", Fault::Citation, "Line 5 is inside the box 4–5, which is closed."),
        ("t → p  →i 4-5", Fault::Citation, "The box 4–5 is inside the box 3–6, which is closed."),
        ("s → p  →i 3-5", Fault::Citation, "3–5 is not a box. The box is 3–6."),
        ("p → p  →i 1-2", Fault::Citation, "1–2 is not a box: none starts at line 1."),
        ("| s → s  →i 3-7", Fault::Citation, "The box from line 3 is still open. Close it first."),
        ("r  copy 7", Fault::Citation, "A line cannot cite itself."),
        ("r  copy 8", Fault::Citation, "There is no line 8."),
        ("r  →e 2", Fault::Citation, "→e cites 2 lines, as in →e 1, 2."),
        ("r  premise", Fault::Premise, "r is not a premise of the sequent."),
        ("r  assumption", Fault::Box, "An assumption must be the first line of a box."),
        ("| | r  copy 1", Fault::Box, "A box must start with an assumption."),
        ("p  ∧e 1", Fault::Syntax, "There is no rule “∧e”. This line follows by ∧e1."),
        ("(p  ∧e1 1", Fault::Syntax, "This ( is never closed."),
        ("9  p  ∧e1 1", Fault::Syntax, "This is line 7, but the text numbers it 9."),
        ("p", Fault::Incomplete, "Name the rule that gives this."),
    ] {
        let checked = checked(&format!("{OPENING}{line}"));
        let faults: Vec<_> =
            checked.faults().map(|(at, own, why)| (at, own, why.to_string())).collect();
        assert_eq!(faults, [(7, fault, why.into())], "{line}");
    }
}

#[test]
fn a_proof_ends_outside_all_boxes_with_its_conclusion() {
    for (source, standing) in [
        ("p ⊢ p", Standing::NoLines),
        ("1 p premise", Standing::NoSequent),
        ("⊢ p\n| p  assumption", Standing::OpenBox),
        ("p ⊢ q\np  premise", Standing::Unfinished),
        ("p ⊢ p\np  premise\n2", Standing::Proved),
        ("⊢ p → p\n| p  assumption\np → p  →i 1-1", Standing::Proved),
        ("⊢ p → q\n| p  assumption\n| | q  assumption\np → q  →i 1-2", Standing::Faulty),
        ("⊢ p → q\n| p  assumption\n| q  assumption\np → q  →i 1-2", Standing::Faulty),
    ] {
        assert_eq!(checked(source).standing, standing, "{source}");
    }
}

#[test]
fn rules_are_spelled_in_many_ways() {
    for (typed, read) in [
        ("&e1 2", "∧e1 2"),
        ("/\\E₂ (3)", "∧e2 3"),
        ("and intro 1 2", "∧i 1, 2"),
        ("->e1,2", "→e 1, 2"),
        ("MP 1, 2", "→e 1, 2"),
        ("vi2 10", "∨i2 10"),
        ("|e 1, 2-3, 4 — 5", "∨e 1, 2–3, 4–5"),
        ("~~e 4", "¬¬e 4"),
        ("_|_e 4", "⊥e 4"),
        ("raa 2-5", "PBC 2–5"),
        ("Assume", "assumption"),
    ] {
        assert_eq!(Justification::read(typed).unwrap().to_string(), read);
    }
}

#[test]
fn lines_are_laid_out_in_many_ways() {
    for lines in [
        "q premise\n| p assumption\n| q copy 1\np -> q ->i 2-3",
        "1. q : premise\n2. │ p : assumption\n3. │ q : copy 1\n4. p → q : →i 2–3",
        "(1)\tq\tpremise\n| (2)\tp\tass.\n| (3)\tq\tcopy 1\n\n(4)\tp => q\t=>I 2-3\n",
    ] {
        assert_eq!(checked(&format!("q |- p -> q\n{lines}")).standing, Standing::Proved, "{lines}");
    }
}

#[test]
fn a_proof_past_a_limit_is_refused() {
    let refusal = |lines: String| Draft::read(&format!("⊢ p\n{lines}")).unwrap_err().to_string();
    assert_eq!(refusal("p\n".repeat(5_001)), "A proof has a limit of 5,000 lines.");
    assert_eq!(refusal("|".repeat(101)), "A proof has a limit of 100 nested boxes.");
}

#[test]
fn any_text_is_judged_and_written_back_the_same() {
    let pieces: Vec<_> =
        "p,q,∧,→,¬,(,),|,|,\n,\n,\n,  , ,:,1,2,0,99999,-,?,→i,∧e1,copy,assumption,é,\u{200b}"
            .split(',')
            .collect();
    let mut rng = Rng::with_seed(6);
    for _ in 0..2_000 {
        let lines: String = (0..rng.usize(..24)).map(|_| *rng.choice(&pieces).unwrap()).collect();
        let source = format!("⊢ p\n{lines}");
        let mut draft = Draft::read(&source).unwrap();
        assert_eq!(draft.spans(&source).len(), draft.rows.len());
        assert_ne!(check(&draft).standing, Standing::Proved, "{lines}");
        draft.rows.iter_mut().for_each(|row| row.wrong_number = None);
        assert_eq!(Draft::read(&draft.to_string()).unwrap(), draft, "{lines:?}");
    }
}

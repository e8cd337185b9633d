use deltahat::base::{Budget, Verdict};
use deltahat::document::{Body, Document};
use deltahat::operations::{LongWords, Parcel, Query};
use deltahat::turing::{Configuration, Reason, Run, Stop};
use fastrand::Rng;

use super::naive::{self, Moment};
use super::random::Sketch;
use super::{SMALL, compiled, machine, run, verdict_of};
use crate::support::{document, example};

const WORDS: [&str; 5] = ["", "a", "ba", "abb", "babab"];

fn are_alike(ours: &Configuration, theirs: &Moment) -> bool {
    ours.tapes.iter().enumerate().all(|(index, tape)| {
        let agrees = |at: isize| {
            let mut tracks = tape.cell(at).iter().map(|&glyph| ours.symbols.name(glyph)).zip(0..);
            tracks.all(|(name, track)| name.starts_with(theirs.symbol(index, track, at as i64)))
        };
        tape.head() as i64 == theirs.head(index) && tape.used().all(agrees)
    })
}

#[test]
fn verdicts_steps_and_tapes_are_those_of_a_naive_simulator() {
    let mut rng = Rng::with_seed(5);
    let mut seen = Vec::new();
    for _ in 0..400 {
        let sketch = Sketch::random(&mut rng);
        let runner = compiled(&document(&sketch.text()));
        for word in WORDS {
            let context = format!("on {word:?}:\n{}", sketch.text());
            let ours = runner.decide(&runner.read_word(word), &SMALL).unwrap();
            let theirs = naive::run(&sketch, word, 60);
            seen.push((ours.verdict, ours.searched > 0));
            match theirs.accepts {
                Some(accepts) => assert_eq!(ours.verdict, verdict_of(accepts), "{context}"),
                None if ours.verdict == Verdict::Accept => {
                    assert!(ours.last.steps > theirs.steps, "{context}");
                }
                None => assert!(ours.verdict != Verdict::Reject || ours.searched > 0, "{context}"),
            }
            if theirs.accepts == Some(true) || theirs.accepts.is_some() && !theirs.has_chosen {
                assert_eq!(ours.last.steps, theirs.steps, "{context}");
                assert!(theirs.moments.iter().any(|one| are_alike(&ours.last, one)), "{context}");
            }
        }
    }
    for verdict in [Verdict::Accept, Verdict::Reject, Verdict::Loops] {
        assert!(seen.contains(&(verdict, false)) && seen.contains(&(verdict, true)), "{verdict:?}");
    }
}

#[test]
fn the_flat_table_takes_the_same_steps() {
    let mut rng = Rng::with_seed(6);
    for _ in 0..300 {
        let text = Sketch::random(&mut rng).text();
        let runner = compiled(&document(&text));
        let mut slow = runner.start(&runner.read_word("abba")).unwrap();
        let mut fast = Run::from(slow.clone());
        for steps in [1, 7, 100] {
            let ended = (0..steps).try_for_each(|_| slow.step(&runner.machine).map(drop));
            assert_eq!(
                (fast.advance(&runner.machine, steps), fast.now()),
                (ended, &slow),
                "{text}"
            );
        }
    }
}

/// A false proof would most likely be of a machine that halts a little later.
#[test]
fn no_machine_halts_after_it_is_said_to_loop() {
    let mut rng = Rng::with_seed(7);
    let mut drifters = 0;
    for _ in 0..1_500 {
        let mut entries: Vec<String> = (0..6)
            .map(|_| {
                String::from_iter([
                    rng.char('0'..='1'),
                    ['L', 'R'][rng.usize(..2)],
                    rng.char('A'..='C'),
                ])
            })
            .collect();
        entries[rng.usize(..6)] = "---".into();
        let compact = entries.chunks(2).map(<[String]>::concat).collect::<Vec<_>>().join("_");
        let mut machine = compiled(&document(&compact));
        if rng.bool() {
            machine.machine.ends = deltahat::turing::Ends::OneWay;
        }
        let word: String = (0..rng.usize(..12)).map(|_| ['1', '_'][rng.usize(..2)]).collect();
        let outcome = machine.decide(&machine.read_word(&word), &SMALL).unwrap();
        if let Reason::Cycle(cycle) = outcome.reason {
            drifters += usize::from(cycle.drifts != [0]);
            let (state, head) = (outcome.last.control.state, outcome.last.tapes[0].head());
            let mut run = Run::from(outcome.last);
            assert_eq!(
                run.advance(&machine.machine, 50 * cycle.period),
                Ok(()),
                "{compact} {word}"
            );
            let now = (run.now().control.state, run.now().tapes[0].head());
            assert_eq!(now, (state, head + 50 * cycle.drifts[0]), "{compact} {word}");
        }
    }
    assert!(drifters > 200, "{drifters}");
}

#[test]
fn loops_are_proved_or_else_undecided() {
    let verdict = |lines, word: &str| run(&machine(lines), word, &SMALL).0;
    assert_eq!(verdict("p -> p: a->a,S", "a"), Verdict::Loops);
    assert_eq!(verdict("p -> p: any->R", "ab"), Verdict::Loops);
    assert_eq!(verdict("p -> p: any->x,L | any->y,R", ""), Verdict::Loops);
    assert_eq!(verdict("p -> p: a->S; a->R", "a"), Verdict::Loops);
    assert_eq!(verdict("p -> p: _->a,R; _->b,R", ""), Verdict::Undecided);
    let sweeper = "p -> p: 1->R\np -> q: _->1,L\nq -> q: 1->L\nq -> p: _->1,R";
    assert_eq!(verdict(sweeper, ""), Verdict::Undecided);
    // Each looks like a drift until the end of the tape, or of the blanks.
    assert_eq!(verdict("tape: bounded\np -> p: a->R", &"a".repeat(99)), Verdict::Reject);
    assert_eq!(verdict("p -> p: _->R", &("_".repeat(99) + "a")), Verdict::Reject);
}

#[test]
fn a_bounded_machine_with_a_long_cycle_is_decided() {
    let counter = machine(
        "tape: bounded\np -> p: 1->0,R\np -> q: 0->1,L; -|->L\nq -> q: 0,1->L\nq -> p: |-->R",
    );
    assert_eq!(run(&counter, &"0".repeat(11), &Budget::INSTANT).0, Verdict::Loops);
}

#[test]
fn an_endless_branch_does_not_hide_an_accepting_one() {
    let guesser = machine("accept: r\np -> p: any->x,R\np -> q: b->L\nq -> r: x->S");
    let outcome = guesser.decide(&guesser.read_word("aab"), &SMALL).unwrap();
    assert_eq!((outcome.reason, outcome.last.steps), (Reason::Stopped(Stop::Accepting), 4));
}

#[test]
fn an_unfolded_machine_gives_the_same_verdicts() {
    let mut rng = Rng::with_seed(8);
    for _ in 0..80 {
        let text = Sketch::random(&mut rng).text();
        let source = compiled(&document(&text));
        let plain = Body::of_plain(&source.plain(&Budget::WORKER).unwrap()).unwrap();
        let plain = compiled(&Document::new("", plain));
        for word in WORDS {
            let verdicts = [&source, &plain].map(|machine| run(machine, word, &SMALL).0);
            let is_open = verdicts.contains(&Verdict::Undecided);
            assert!(is_open || verdicts[0] == verdicts[1], "{word}\n{text}");
        }
    }
}

#[test]
fn a_word_may_fill_several_tapes_and_hold_blanks() {
    let equal = machine("accept: q\np -> p: a->R|a->R; b->R|b->R\np -> q: _->S|_->S");
    let verdicts = ["ab\tab", "ab | ab", "ab|a", "ab", "a|a|a"].map(|w| run(&equal, w, &SMALL).0);
    assert_eq!(verdicts, [true, true, false, false, false].map(verdict_of));
    let declared = machine("alphabet: a\nacceptance: halting\np -> p: a->b,R");
    assert_eq!(run(&declared, "a_a", &SMALL), (Verdict::Accept, "b□a".into()));
    assert_eq!(run(&declared, "ab", &SMALL), (Verdict::Reject, "ab".into()));
}

#[test]
fn long_words_share_a_budget() {
    let machine = Parcel::of_body(&example("Palindromes on one tape").body);
    let words = vec!["a".repeat(2_000), "a".repeat(300), "ab".into()];
    let runs =
        LongWords { machine, words }.answer(&Budget { max_steps: 900_000, ..SMALL }).unwrap();
    let verdicts: Vec<Verdict> = runs.iter().map(|ran| ran.verdict).collect();
    assert_eq!(verdicts, [Verdict::Undecided, Verdict::Accept, Verdict::Reject]);
}

#[test]
fn mistakes_and_oddities_are_named() {
    for (lines, message, is_blocking) in [
        ("start: q", "both start states", true),
        ("call p: s", "no such subroutine", true),
        ("call p: s\nsubroutine s:\nstart: a\ncall a: s", "cannot call itself", true),
        ("p -> q: a->b", "ends with L, R or S", true),
        ("accept: p\np -> q: a->R", "its moves are never taken", false),
        ("accept: q\np -> q: |>->R", "This tape has no ▷", false),
        ("tape: bounded\naccept: q\np -> q: -|->R", "cannot pass ⊣", false),
        ("accept: q\np -> q: a->R\nr -> q: a->R", "No word leads to r", false),
        ("p -> q: a->R", "No state accepts", false),
    ] {
        let body = document(&format!("kind: turing\nstart: p\n{lines}")).body;
        let runnable = body.runnable(&SMALL);
        let problem = &body.problems(runnable.as_ref().ok())[0];
        assert!(problem.message.to_string().contains(message), "{problem:?}");
        assert_eq!([problem.blocking, runnable.is_err()], [is_blocking; 2], "{lines}");
    }
}

#[test]
fn calls_nest_to_a_limit() {
    let nested = |depth: usize| {
        let part = |n| format!("call p: s{n}\nsubroutine s{n}:\nstart: p\n");
        let parts: String = (0..depth).map(part).collect();
        document(&format!("kind: turing\nstart: p\n{parts}")).body.runnable(&SMALL)
    };
    assert!(nested(100).is_ok());
    assert!(nested(101).unwrap_err().to_string().contains("limit of 100 levels"));
}

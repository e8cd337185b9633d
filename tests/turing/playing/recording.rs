//! Checkpoints, against a run that is simply stepped from its start.

use deltahat::base::Verdict;
use deltahat::document::Document;
use deltahat::operations::Query;
use deltahat::operations::playback::Replay;
use deltahat::operations::playback::turing::{Allowance, Pursuit};
use deltahat::turing::recording::Recording;
use deltahat::turing::{Configuration, Machine, Outcome, Stop, decide};
use fastrand::Rng;

use super::{play, runner, steps};
use crate::support::{document, example};

/// With one or two tapes, and sometimes with a choice.
fn random_machine(rng: &mut Rng) -> Document {
    let tape = rng.choice(["two-way", "two-way", "one-way", "marked", "bounded"]).unwrap();
    let mut text = format!("kind: turing\ntape: {tape}\nstart: q0\naccept: q4\n");
    let (has_two_tapes, has_choice) = (rng.u8(..3) == 0, rng.u8(..3) == 0);
    let deed = |rng: &mut Rng| {
        format!(
            "{},{}",
            rng.choice(["a", "b", "_"]).unwrap(),
            rng.choice(["L", "R", "L", "R", "S"]).unwrap()
        )
    };
    for (from, read) in (0..4).flat_map(|from| ["a", "b", "_"].map(|read| (from, read))) {
        for _ in 0..1 + usize::from(has_choice && rng.u8(..5) == 0) {
            let to = if rng.u8(..15) == 0 { 4 } else { rng.u8(..4) };
            let second =
                if has_two_tapes { format!(" | any->{}", deed(rng)) } else { String::new() };
            text += &format!("q{from} -> q{to}: {read}->{}{second}\n", deed(rng));
        }
    }
    document(&text)
}

fn branch(machine: &Machine, start: &Configuration, outcome: &Outcome) -> Vec<Configuration> {
    let (mut now, mut choices) = (start.clone(), outcome.choices.iter());
    let mut all = vec![now.clone()];
    while now.steps < outcome.last.steps {
        if now.step(machine) == Err(Stop::Choice) {
            now.take(machine, *choices.next().unwrap());
        }
        all.push(now.clone());
    }
    all
}

#[test]
fn a_recording_ends_as_the_run_does_and_winds_to_any_step() {
    let mut rng = Rng::with_seed(1);
    let (mut long, mut branching) = (0, 0);
    for _ in 0..150 {
        let runner = runner(&random_machine(&mut rng));
        let (machine, start) = (&runner.machine, runner.start(&runner.read_word("abba")).unwrap());
        let recording = Recording::new(machine, start.clone(), &steps(900));
        let outcome = decide(machine, start.clone(), &steps(900));
        assert_eq!(recording.outcome(), &outcome);
        let all = branch(machine, &start, &outcome);
        for step in (0..10).map(|_| rng.usize(..all.len())).chain([all.len() - 1]) {
            let mut cursor = recording.cursor(step as u64);
            recording.wind(machine, &mut cursor, step as u64);
            assert_eq!(cursor.now(), &all[step]);
        }
        long += usize::from(all.len() > 600);
        branching += usize::from(!outcome.choices.is_empty());
    }
    assert!(long > 0 && branching > 0, "{long} {branching}");
}

#[test]
fn a_resumed_recording_is_as_good_as_a_whole_one() {
    let mut rng = Rng::with_seed(2);
    for _ in 0..150 {
        let runner = runner(&random_machine(&mut rng));
        let (machine, start) = (&runner.machine, runner.start(&runner.read_word("ab")).unwrap());
        let short = Recording::new(machine, start.clone(), &steps(rng.u64(..40)));
        let resumed = short.resume(machine, &steps(400));
        let whole = decide(machine, start.clone(), &steps(400));
        if matches!(whole.verdict, Verdict::Accept | Verdict::Reject) {
            assert_eq!(resumed.outcome(), &whole);
        }
        let all = branch(machine, &start, resumed.outcome());
        assert!(resumed.samples().all(|(step, tapes)| all[step as usize].tapes == tapes));
    }
}

#[test]
fn the_player_shows_a_step_alike_from_wherever_it_comes() {
    let mut rng = Rng::with_seed(3);
    let runs = [
        play(&example("Busy beaver with five states"), "", &steps(3_000)),
        play(&example("Unary multiplication"), "111111*1111", &steps(3_000)),
        play(&example("ww by guessing the middle"), "abbabb", &steps(3_000)),
    ];
    for run in runs {
        let shown = |step| (run.frame(step).sentence, run.reels(step), run.subroutine(step));
        let in_order: Vec<_> = (0..run.step_count()).map(shown).collect();
        let jumps = (0..100).map(|_| rng.usize(..in_order.len()));
        for step in jumps.chain((0..in_order.len()).rev().take(300)) {
            assert_eq!(shown(step), in_order[step]);
        }
    }
}

#[test]
fn a_worker_takes_the_busy_beaver_to_its_end_in_little_room() {
    let beaver = example("Busy beaver with five states");
    let glance = play(&beaver, "", &Allowance::GLANCE.budget());
    assert_eq!(glance.verdict(), Verdict::Undecided);
    let answer = glance.pursuit(&beaver.body).unwrap().job().perform(&steps(0)).unwrap();
    let reply = Pursuit::reply(answer).unwrap();
    let cells: usize = reply.0.samples().map(|(_, tapes)| tapes[0].glyphs().len()).sum();
    assert!(cells < 4_000_000, "{cells}");

    let run = glance.pursued(reply);
    assert_eq!(run.step_count() - 1, 47_176_870);
    let ending = run.frame(47_176_870).sentence.to_string();
    assert!(ending.contains("accepted. The tape holds 4,098 × 1"), "{ending}");
    assert!(run.frame(47_176_869).sentence.to_string().ends_with("goes to E."));
    assert_eq!(run.next_allowance(), None);
    assert_eq!(run.space_time().steps.last(), Some(&47_176_870));
}

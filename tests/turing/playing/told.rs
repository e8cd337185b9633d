//! Sentences, tapes, stops and pictures.

use deltahat::base::{Budget, Verdict};
use deltahat::diagram::chart::Tone;
use deltahat::document::Runnable;
use deltahat::document::turing::Place;
use deltahat::operations::playback::turing::{TuringRun, Until};
use deltahat::operations::playback::{Replay, replay};

use super::{play, steps};
use crate::support::{document, example};

fn played(title: &str, word: &str) -> TuringRun {
    play(&example(title), word, &Budget::INSTANT)
}

fn said(run: &TuringRun, step: usize) -> String {
    run.frame(step).sentence.to_string()
}

fn ending(run: &TuringRun) -> String {
    said(run, run.step_count() - 1)
}

fn place(run: &TuringRun, name: &str) -> Place {
    let runner = run.runner();
    let index = runner.machine.states.iter().position(|state| state.name == name);
    runner.places[index.unwrap()].clone()
}

#[test]
fn a_run_is_told_move_by_move() {
    let run = played("Palindromes on one tape", "aa");
    let lines =
        (0..run.step_count()).map(|step| run.trace_line(step).unwrap().equation.to_string());
    assert_eq!(
        lines.collect::<Vec<_>>().join(" "),
        "q0 aa ⊢ q1 a ⊢ a q1 □ ⊢ q2 a ⊢ q5 □ ⊢ q0 □ ⊢ (yes) □"
    );
    assert_eq!(
        said(&run, 1),
        "In q0, the head reads a, writes □ and moves right. The machine goes to q1."
    );
    assert!(ending(&run).starts_with("After 6 steps the machine is in the accepting state yes"));
    assert!(ending(&played("Palindromes on one tape", "ab")).contains("no move on b"));
    assert!(ending(&played("Unary multiplication", "11*111")).ends_with("holds 111111."));
}

#[test]
fn every_example_plays_to_the_verdict_of_a_batch_and_lights_its_own_graph() {
    for example in deltahat::library::examples().filter(|example| example.body.takes_words()) {
        let runnable = example.body.runnable(&Budget::INSTANT).unwrap();
        if !matches!(runnable, Runnable::Turing(_)) {
            continue;
        }
        for word in &example.words {
            let run = replay(&runnable, &word.text, &steps(300));
            assert_eq!(run.verdict(), runnable.run(&word.text, &steps(300)).verdict);
            for step in 0..run.step_count() {
                let graph = example.body.part(run.subroutine(step)).unwrap().graph;
                let lit = run.lit(graph, step);
                let arrow = run.taken(graph, step).map(|(id, _)| graph.arrow(id).unwrap());
                assert_eq!(arrow.map(|it| it.to), lit.first().copied().filter(|_| step > 0));
            }
        }
    }
}

#[test]
fn a_word_that_is_turned_away_says_why() {
    let runnable = example("Palindromes on one tape").body.runnable(&Budget::INSTANT).unwrap();
    let run = replay(&runnable, "ax", &Budget::INSTANT);
    assert_eq!((run.verdict(), run.step_count()), (Verdict::Reject, 1));
    assert!(run.frame(0).sentence.to_string().starts_with("x is not in the input alphabet."));
}

#[test]
fn a_loop_is_explained_and_can_be_played_on() {
    let (still, drifting) =
        (played("Two ways never to halt", "a"), played("Two ways never to halt", "b"));
    assert!(ending(&still).starts_with("Step 1 has the very configuration of step 0"));
    assert!(ending(&drifting).contains("the head 1 cell further right"));
    let longer = drifting.with_encore().unwrap();
    assert_eq!((longer.verdict(), ending(&longer)), (Verdict::Loops, ending(&drifting)));
    assert!(longer.step_count() > 20);
    assert_eq!(longer.reels(20)[0].head, 20);
    assert!(played("Palindromes on one tape", "a").with_encore().is_none());
}

#[test]
fn a_tape_shows_no_cell_beyond_its_ends() {
    let places = |tape: &str| {
        let machine = document(&format!("kind: turing\ntape: {tape}\nstart: p\np -> q: a->b,R"));
        let squares = play(&machine, "aa", &Budget::INSTANT).reels(1).remove(0).squares;
        assert!(squares.iter().all(|square| square.is_fresh == (square.at == 0)));
        (squares[0].at, squares[squares.len() - 1].at)
    };
    let all = ["two-way", "one-way", "marked", "bounded"].map(places);
    assert_eq!(all, [(-31, 33), (0, 33), (-1, 33), (-1, 2)]);
}

#[test]
fn subroutines_are_stepped_into_over_and_out_of() {
    let run = played("Unary multiplication", "11*11");
    let call = run.rush(0, Until::Breakpoint, &[place(&run, "add")]).unwrap();
    assert!(said(&run, call).ends_with("goes to add, which calls copy."));
    assert_eq!((run.subroutine(call), run.subroutine(call + 1)), (None, Some("copy")));
    assert_eq!((run.depth(call), run.depth(call + 1)), (0, 1));

    let back = (call + 1..).find(|&step| run.subroutine(step).is_none()).unwrap();
    assert!(said(&run, back).starts_with("copy has no move, and returns. In add,"));
    assert_eq!(run.rush(call, Until::Depth(0), &[]), Ok(back));
    assert_eq!(run.rush(call + 3, Until::Depth(0), &[]), Ok(back));
    assert_eq!(run.rush(call + 3, Until::Depth(1), &[]), Ok(call + 4));

    let inner = [place(&run, "c2")];
    let stop = run.rush(call, Until::Depth(0), &inner).unwrap();
    assert_eq!((0..).find(|&step| run.is_at_breakpoint(step, &inner)), Some(stop));
    assert!(!run.is_at_breakpoint(stop + 1, &inner), "a state’s own loop does not break");
    assert_eq!(run.rush(0, Until::Breakpoint, &[]), Ok(run.step_count() - 1));
}

#[test]
fn the_space_time_picture_has_the_tape_of_each_row() {
    for (title, word) in
        [("Palindromes on two tapes", "abba"), ("Busy beaver with five states", "")]
    {
        let run = play(&example(title), word, &steps(700));
        let picture = run.space_time();
        assert!(picture.steps.len() <= 257);
        assert_eq!(picture.steps.last(), Some(&(run.step_count() - 1)));
        for (row, &step) in picture.steps.iter().enumerate() {
            for (panel, reel) in picture.panels.iter().zip(run.reels(step)) {
                for square in &reel.squares {
                    let column = panel.heads[row].checked_add_signed(square.at - reel.head);
                    let place = column.and_then(|column| panel.rows[row].get(column));
                    assert_eq!(picture.legend[*place.unwrap_or(&0)], square.tracks[0]);
                }
            }
        }
    }
}

#[test]
fn the_tree_lights_the_accepting_branch() {
    assert_eq!(played("Palindromes on one tape", "a").chart_name(), None);
    for word in ["", "aa", "abab"] {
        let run = played("ww by guessing the middle", word);
        let (chart, last) = (run.chart().unwrap().unwrap(), run.step_count() - 1);
        let lit: Vec<_> =
            (0..chart.nodes.len()).filter(|&it| chart.nodes[it].is_lit(last)).collect();
        let is_linked = |pair: &[usize]| chart.links.iter().any(|it| [it.from, it.to] == pair);
        assert!(lit.windows(2).all(is_linked));
        assert_eq!((lit[0], chart.nodes[lit[lit.len() - 1]].tone), (0, Tone::Good));
    }
    let chart = played("ww by guessing the middle", "abba").chart().unwrap().unwrap();
    assert!(chart.nodes.iter().all(|node| node.tone != Tone::Good));
}

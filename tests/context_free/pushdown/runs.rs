//! Verdicts, runs and clashes, against a search of the configurations.

use deltahat::base::{Budget, Verdict};
use deltahat::document::Document;
use deltahat::operations::playback::{self, Replay};
use deltahat::operations::study::Request;
use deltahat::pushdown::{self, Stacks};
use fastrand::Rng;

use super::compile;
use super::naive::Machine;
use crate::support::{all_words, convert, document, example, show};

const BUDGET: &Budget = &Budget::INSTANT;

fn play(source: &Document, word: &str) -> Box<dyn Replay> {
    playback::replay(&source.body.runnable(BUDGET).unwrap(), word, BUDGET)
}

fn last_sentence(replay: &dyn Replay) -> String {
    replay.frame(replay.step_count() - 1).sentence.to_string()
}

#[test]
fn a_verdict_is_right_and_an_accepting_run_is_shortest() {
    let (mut rng, mut accepted) = (Rng::with_seed(1), 0);
    for stacks in [1, 1, 2].repeat(80) {
        let naive = Machine::random(&mut rng, stacks);
        let machine = compile(&naive.document());
        for word in all_words("ab", 3) {
            let expected = naive.search(&word);
            if stacks > 1 && expected.is_none() {
                continue;
            }
            let input = machine.alphabet().read_word(&word);
            let run = pushdown::run(&machine.program, &input, BUDGET);
            let (path, mut memory) = (run.path.unwrap(), Stacks::default());
            let followed = memory.follow(&machine.program, &path, &input, usize::MAX).unwrap();
            let accepts = memory.accepts(&machine.program, followed[path.moves.len()], &input);
            assert_eq!(run.verdict, if accepts { Verdict::Accept } else { Verdict::Reject });
            let length = accepts.then_some(path.moves.len());
            assert!(expected.is_none_or(|expected| expected == length), "{word}: {naive:?}");
            accepted += usize::from(accepts);
        }
    }
    assert!(accepted > 200, "{accepted}");
}

#[test]
fn every_run_plays_to_the_verdict_of_the_batch() {
    let mut rng = Rng::with_seed(2);
    let budget = &Budget { max_steps: 20_000, ..*BUDGET };
    for stacks in [1, 1, 3].repeat(25) {
        let runnable = Machine::random(&mut rng, stacks).document().body.runnable(budget).unwrap();
        for word in ["", "ab", "bba", "ax"] {
            let replay = playback::replay(&runnable, word, budget);
            assert_eq!(replay.verdict(), runnable.run(word, budget).verdict);
            assert!(last_sentence(&*replay).contains(replay.verdict().participle()));
            for step in 0..replay.step_count().min(30) {
                assert!(replay.trace_line(replay.frame(step).line).is_some());
                assert_eq!(replay.stacks(step).len(), stacks);
            }
            if let Ok(chart) = replay.chart().unwrap() {
                let lit = chart.nodes.iter().filter(|node| node.is_lit(replay.step_count() - 1));
                assert_eq!(lit.count(), replay.trace_heading().1);
            }
        }
    }
}

#[test]
fn moves_clash_exactly_if_some_configuration_allows_both() {
    let (mut rng, mut deterministic) = (Rng::with_seed(3), 0);
    let (inputs, stacks) = (all_words("ab", 2), all_words("ZA", 2));
    for _ in 0..150 {
        let naive = Machine::random(&mut rng, 1);
        let has_choice = |&state: &usize| {
            let mut all = inputs
                .iter()
                .flat_map(|rest| stacks.iter().map(move |it| (state, &**rest, vec![it.clone()])));
            all.any(|at| {
                let open = Vec::from_iter(naive.moves.iter().filter(|it| it.after(&at).is_some()));
                open.iter().any(|&step| step != open[0])
            })
        };
        let expected = Vec::from_iter((0..naive.accepting.len()).filter(has_choice));
        let source = naive.document();
        let machine = compile(&source);
        let found = machine.clashes.iter().map(|&[one, _]| machine.pda.moves[one].from.index());
        assert_eq!(Vec::from_iter(found), expected, "{naive:?}");
        let is_deterministic = expected.is_empty() && naive.starts == 1;
        let told = show(&source, "determinism", &Request::default()).to_string();
        assert_eq!(told.contains("machine is deterministic"), is_deterministic);
        deterministic += usize::from(is_deterministic);
    }
    assert!(deterministic > 10, "{deterministic}");
}

#[test]
fn the_trace_is_the_sequence_of_configurations() {
    let replay = play(&example("aⁿbⁿ by final state"), "aabb");
    let lines = (0..).map_while(|line| Some(replay.trace_line(line)?.equation.to_string()));
    assert_eq!(
        Vec::from_iter(lines).join(" "),
        "(q0, aabb, Z) ⊢ (q1, abb, AZ) ⊢ (q1, bb, AAZ) ⊢ (q2, b, AZ) ⊢ (q2, ε, Z) ⊢ (q3, ε, Z)"
    );
    assert_eq!(replay.stacks(2)[0].top, ["A", "A", "Z"]);
}

#[test]
fn long_words_are_decided_within_the_budget_of_a_keystroke() {
    let ambiguous = convert(&document("cfg:E -> E+E | E*E | (E) | a"), "pda");
    for (machine, word) in [
        (example("aⁿbⁿ by final state"), "a".repeat(5_000) + &"b".repeat(5_000)),
        (example("Even palindromes by final state"), "a".repeat(300)),
        (ambiguous, "a+".repeat(100) + "a"),
    ] {
        let runnable = machine.body.runnable(BUDGET).unwrap();
        assert_eq!(runnable.run(&word, BUDGET).verdict, Verdict::Accept);
        assert_eq!(runnable.run(&word[1..], BUDGET).verdict, Verdict::Reject);
    }
}

#[test]
fn a_run_of_2_to_the_80_moves_is_accepted_without_being_shown() {
    let doubling = (0..80).map(|n| format!("q -> q: ε, <{n}> → <{0}><{0}>\n", n + 1));
    let head = "kind: pda\nacceptance: empty-stack\nbottom: <0>\nstart: q\nq -> q: ε, <80> → ε\n";
    let replay = play(&document(&(head.to_owned() + &String::from_iter(doubling))), "");
    assert_eq!(replay.verdict(), Verdict::Accept);
    assert!(last_sentence(&*replay).contains("too long to show"));
}

#[test]
fn only_a_second_stack_or_counter_can_leave_a_word_undecided() {
    for (settings, label, verdict) in [
        ("memory: counter", "ε, * → +1", Verdict::Reject),
        ("memory: counter\nstacks: 2", "ε, *, * → +1, 0", Verdict::Undecided),
        ("stacks: 2", "ε, ε, ε → A, ε", Verdict::Undecided),
        ("stacks: 2", "ε, Z, Z → Z, Z", Verdict::Reject),
    ] {
        let machine = document(&format!("kind: pda\n{settings}\nstart: q\nq -> q: {label}"));
        let budget = &Budget { max_steps: 10_000, ..*BUDGET };
        assert_eq!(
            machine.body.runnable(budget).unwrap().run("", budget).verdict,
            verdict,
            "{label}"
        );
    }
}

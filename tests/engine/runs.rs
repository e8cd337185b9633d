//! One word gets one verdict, however it is run.

use deltahat::base::{Budget, ErrorKind, Silent, Verdict};
use deltahat::document::Machine;
use deltahat::finite::Move;
use deltahat::finite::run::Runner;
use deltahat::finite::run_tree::{Ending, RunTree};
use deltahat::operations::{Playback, TreeFigure};

use crate::oracle::{Language, Paths, words_up_to};
use crate::{compile, convert, document, random};

fn typed(machine: &Machine, word: &[String]) -> String {
    word.join(machine.nfa.alphabet().separator())
}

#[test]
fn playing_and_the_batch_agree_with_the_definition() {
    for source in random::documents(1, 200) {
        let (machine, mut language) = (compile(&source), Language::of(&source));
        let mut batch = Runner::new(&machine.nfa);
        language.symbols.push("!".into());
        let words = words_up_to(&language.symbols, 3);
        language.symbols.pop();
        for word in words {
            let expected = if language.contains(&word) { Verdict::Accept } else { Verdict::Reject };
            let playback = Playback::new(&machine, &typed(&machine, &word), &Budget::NATIVE);
            assert_eq!(playback.verdict, expected);
            assert_eq!(batch.run(&playback.input, &Budget::NATIVE, &mut Silent), expected);
            let last = playback.moment(&machine, playback.step_count() - 1).sentence.to_string();
            assert!(last.ends_with(&format!("{}.", expected.participle())), "{last}");
        }
    }
}

#[test]
fn the_active_states_are_where_the_paths_end() {
    for source in random::documents(2, 200).filter(|source| source.graph().is_some()) {
        let (machine, graph) = (compile(&source), source.graph().unwrap());
        let paths = Paths::of(source.automaton().unwrap());
        for word in words_up_to(&Language::of(&source).symbols, 3) {
            let playback = Playback::new(&machine, &typed(&machine, &word), &Budget::NATIVE);
            for (read, line) in playback.trace(&machine, 0..word.len() + 5).iter().enumerate() {
                let active = playback.moment(&machine, line.step).active.iter().map(|s| s.index());
                let drawn = active.filter(|&state| state < graph.states.len());
                assert!(drawn.eq(paths.ends(&paths.starts, &word[..read])));
            }
            for moment in (0..playback.step_count()).map(|step| playback.moment(&machine, step)) {
                let lit = machine.lit(graph, moment.active, moment.taken);
                assert!(lit.iter().all(|&id| graph.ids().any(|known| known == id)));
                assert!(moment.taken.is_empty() || lit.iter().any(|&id| graph.arrow(id).is_some()));
                assert!(moment.position <= word.len() && !moment.sentence.0.is_empty());
            }
        }
    }
}

#[test]
fn the_tree_has_an_accepting_run_just_when_the_word_is_accepted() {
    for source in random::documents(3, 200).map(|source| convert(&source, "nfa")) {
        let (machine, language) = (compile(&source), Language::of(&source));
        let nfa = &machine.nfa;
        for word in words_up_to(&language.symbols, 3) {
            let input = nfa.alphabet().read_word(&typed(&machine, &word));
            let tree = RunTree::new(nfa, &input).unwrap();
            for node in &tree.0 {
                let Some((parent, on)) = node.parent else {
                    assert!(node.position == 0 && nfa.starts().contains(&node.state));
                    continue;
                };
                let parent = &tree.0[parent];
                assert!(nfa.moves().contains(&Move { from: parent.state, on, to: node.state }));
                assert_eq!(node.position, parent.position + usize::from(on.is_some()));
                assert!(
                    parent.ending.is_none()
                        && (on.is_none() || on == input[parent.position].symbol)
                );
            }
            let run = tree.accepting_run();
            assert_eq!(!run.is_empty(), language.contains(&word));
            if let Some(last) = run.first().map(|&node| &tree.0[node]) {
                assert!(last.position == word.len() && nfa.is_accepting(last.state));
            }

            let figure = TreeFigure::new(&machine, &input).unwrap();
            let mut places: Vec<_> = figure.graph.states.iter().filter_map(|s| s.at).collect();
            places.sort_by_key(|at| (at.x, at.y));
            places.dedup();
            assert_eq!(places.len(), tree.0.len());
            assert_eq!(figure.accepting_run.len(), (2 * run.len()).saturating_sub(1));
        }
    }
}

#[test]
fn a_bushy_tree_is_folded_and_a_long_one_refused() {
    let nfa =
        compile(&document("start: p\naccept: q\np -> p: a\np -> q: a\nq -> p: a\nq -> q: a")).nfa;
    let tree = |length| RunTree::new(&nfa, &nfa.alphabet().read_word(&"a".repeat(length)));
    assert_eq!(tree(3).unwrap().0.len(), 15);
    let folded = tree(40).unwrap();
    assert_eq!(folded.accepting_run().len(), 41);
    assert!(folded.0.iter().any(|node| node.ending == Some(Ending::Repeats)));
    assert_eq!(tree(1_000).unwrap_err().kind(), ErrorKind::Limit);
}

//! Table filling, told mark by mark.

use super::minimize::{self, Stage};
use crate::base::{Budget, Prose, Result, prose};
use crate::document::Body;
use crate::finite::table_filling::{self, Pair, Step};
use crate::finite::{StateId, refinement};
use crate::operations::working::onwards;
use crate::operations::{Cell, Converted, Options, Row, Sheet};

const MOST_STATES: usize = 32;

pub fn convert(body: &Body, options: &Options, budget: &Budget) -> Result<Converted> {
    minimize::convert(body, options, budget, (tell, MOST_STATES))
}

fn tell(stage: &mut Stage) -> Vec<Sheet> {
    let dfa = stage.dfa;
    let (mut log, mut rounds) = (Vec::new(), Vec::new());
    table_filling::equivalent_states(dfa, &mut log);
    // After round k the unmarked pairs are the groups of round k of refinement.
    refinement::equivalent_states(dfa, &mut rounds);
    let show_round = |stage: &mut Stage, round: usize| {
        let (refinement::Step::Acceptance(groups) | refinement::Step::Round(groups)) =
            &rounds[round];
        stage.show_groups(&groups.blocks());
    };

    let mut staircase = Staircase::new(stage);
    for (index, step) in log.iter().enumerate() {
        match step {
            Step::Acceptance(pairs) => {
                for &pair in pairs {
                    *staircase.cell(pair) = Cell::written(Prose::word(""), stage.now());
                }
                show_round(stage, 0);
                let accepting: Vec<StateId> =
                    dfa.states().filter(|&s| dfa.is_accepting(s)).collect();
                let sentence = if pairs.is_empty() {
                    "The states all accept or all reject, so ε tells no pair apart."
                } else {
                    "Mark each pair with a word that tells its two states apart. First, ε marks \
                     every pair in which just one state accepts."
                };
                stage.tell(sentence.into(), &accepting, None);
            }
            Step::Mark { pair, via, word } => {
                let spell = |word| Prose::word(&dfa.alphabet().spell(word));
                *staircase.cell(*pair) = Cell::written(spell(word), stage.now());
                staircase.cell(*via).consulted.push(stage.now());
                if !matches!(log.get(index + 1), Some(Step::Mark { word: next, .. }) if next.len() == word.len())
                {
                    show_round(stage, word.len());
                }
                let both = |states: [StateId; 2]| {
                    Prose::list(states.map(|s| stage.machine().say_state(s)))
                };
                let states = [pair.0, pair.1];
                let sentence = prose!(
                    "On {}, {} move to {}, a pair that is marked with {}. So mark {} with {}.",
                    spell(&word[..1]),
                    both(states),
                    both(states.map(|state| dfa.next(state, word[0]))),
                    spell(&word[1..]),
                    both(states),
                    spell(word),
                );
                stage.tell(sentence, &states, Some(word[0]));
            }
        }
    }

    let blanks = staircase.0.rows.iter_mut().flat_map(|row| &mut row.cells[1..]);
    let blanks = blanks.filter(|cell| cell.written.is_none());
    let equivalent =
        blanks.map(|cell| *cell = Cell::written(Prose::formula("="), stage.now())).count();
    let sentence = match equivalent {
        0 if dfa.state_count() == 1 => "With one state, there is no pair to mark.",
        0 => "Every pair is marked, each with a shortest word that tells it apart.",
        _ => "No further pair can be marked, so the states of each unmarked pair are equivalent.",
    };
    stage.tell(sentence.into(), &[], None);
    vec![staircase.0]
}

/// A row for each state but the first, and a column for each but the last.
struct Staircase(Sheet);

impl Staircase {
    fn new(stage: &Stage) -> Self {
        let names: Vec<Prose> = stage.dfa.states().map(|s| stage.machine().say_state(s)).collect();
        let row = |index: usize| {
            let mut cells = vec![Cell::fixed(names[index].clone())];
            cells.resize(index + 1, Cell::default());
            Row { life: onwards(0), cells }
        };
        let heads = [Prose::default()].iter().chain(&names[..names.len() - 1]).cloned().collect();
        Self(Sheet { heads, rows: (1..names.len()).map(row).collect() })
    }

    fn cell(&mut self, (low, high): Pair) -> &mut Cell {
        &mut self.0.rows[high.index() - 1].cells[low.index() + 1]
    }
}

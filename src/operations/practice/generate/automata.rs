//! Automata over {a, b}.

use smol_str::format_smolstr;

use super::{Dice, Generated, alone};
use crate::base::{Alphabet, Budget, Silent, Symbol};
use crate::document::{Automaton, Machine};
use crate::finite::construct::epsilon;
use crate::finite::construct::product::{Rule, product};
use crate::finite::run::Runner;
use crate::finite::subset::determinize;
use crate::finite::{Dfa, Move, Nfa, StateId, refinement};
use crate::operations::Parcel;
use crate::operations::practice::Level;
use crate::operations::study::Request;

const BUDGET: &Budget = &Budget::INSTANT;

fn alphabet() -> (Alphabet, Vec<Symbol>) {
    let alphabet = Alphabet::from_iter(["a", "b"]);
    let symbols = alphabet.symbols().collect();
    (alphabet, symbols)
}

fn drawn(nfa: Nfa, letter: char) -> Automaton {
    let names = nfa.states().map(|state| format_smolstr!("{letter}{}", state.index())).collect();
    Automaton::of(&Machine::new(nfa, names))
}

/// Every state lies on an accepting run, both symbols are used, and `silent` of the moves are ε.
fn nfa(dice: &mut Dice, states: usize, moves: usize, silent: usize) -> Nfa {
    let (alphabet, symbols) = alphabet();
    dice.until(|dice| {
        let mut all = Vec::new();
        for to in 1..=moves {
            let ends =
                if to < states { [dice.below(to), to] } else { [0; 2].map(|_| dice.below(states)) };
            let [from, to] = ends.map(StateId::new);
            all.push(Move { from, on: Some(dice.pick(&symbols)), to });
        }
        (0..silent).for_each(|_| all[dice.below(moves)].on = None);
        let accepting = (1..=states).map(|number| number == states || dice.one_in(6)).collect();
        let nfa = Nfa::new(alphabet.clone(), vec![StateId::new(0)], accepting, all);
        let on = |on| nfa.moves().iter().filter(move |step| step.on == on);
        let is_fit = nfa.moves().len() == moves
            && on(None).filter(|step| step.from != step.to).count() == silent
            && symbols.iter().all(|&symbol| on(Some(symbol)).count() > 0)
            && nfa.live().members().len() == states;
        is_fit.then_some(nfa)
    })
}

/// A complete DFA whose states fall into exactly this many classes of equivalent states.
fn dfa(dice: &mut Dice, states: usize, classes: usize) -> Dfa {
    let (alphabet, symbols) = alphabet();
    dice.until(|dice| {
        let mut class_of: Vec<usize> = (0..classes).collect();
        for _ in classes..states {
            class_of.insert(dice.below(class_of.len()), dice.below(classes));
        }
        let plan: Vec<(bool, [usize; 2])> =
            (0..classes).map(|_| (dice.one_in(3), [0; 2].map(|_| dice.below(classes)))).collect();
        let mut moves = Vec::new();
        for from in StateId::all(states) {
            for (&on, class) in symbols.iter().zip(plan[class_of[from.index()]].1) {
                let members = StateId::all(states).filter(|it| class_of[it.index()] == class);
                moves.push(Move { from, on: Some(on), to: dice.pick(&Vec::from_iter(members)) });
            }
        }
        let accepting = class_of.iter().map(|&class| plan[class].0).collect();
        let nfa = Nfa::new(alphabet.clone(), vec![StateId::new(0)], accepting, moves);
        let (dfa, _) = Dfa::from_deterministic(&nfa, BUDGET).ok()?;
        let found = refinement::equivalent_states(&dfa, &mut Silent).block_count();
        (dfa.state_count() == states && found == classes).then_some(dfa)
    })
}

/// Some run reads the whole word, and at some point there is more than one.
pub fn run(dice: &mut Dice, level: Level) -> Generated {
    let (states, silent, length) = level.pick([(3, 0, 4), (4, 1, 5), (5, 2, 7)]);
    dice.until(|dice| {
        let (nfa, word) = (nfa(dice, states, 2 * states, silent), dice.word(length));
        let mut log = Vec::new();
        Runner::new(&nfa).run(&nfa.alphabet().read_word(&word), BUDGET, &mut log);
        let sizes = || log.iter().map(|step| step.active.len());
        let is_fit =
            sizes().all(|size| (1..states).contains(&size)) && sizes().any(|size| size > 1);
        is_fit.then(|| (alone(drawn(nfa, 'q')).0, Request::with(word)))
    })
}

/// Some closure takes a chain of ε-moves.
pub fn closures(dice: &mut Dice, level: Level) -> Generated {
    let (states, silent) = level.pick([(4, 2), (5, 4), (7, 6)]);
    dice.until(|dice| {
        let (nfa, mut log) = (nfa(dice, states, silent + states - 1, silent), Vec::new());
        epsilon::closures(&nfa, BUDGET, &mut log).ok()?;
        let has_chain = log.iter().any(|it| it.taken.iter().any(|step| step.from != it.state));
        has_chain.then(|| alone(drawn(nfa, 'q')))
    })
}

pub fn subsets(dice: &mut Dice, level: Level) -> Generated {
    let (states, silent, sets) = level.pick([(3, 0, 3..=4), (4, 1, 5..=6), (5, 2, 7..=9)]);
    dice.until(|dice| {
        let nfa = nfa(dice, states, 2 * states - 1, silent);
        let count = determinize(&nfa, BUDGET, &mut Silent).ok()?.dfa.state_count();
        (nfa.nondeterminism().is_some() && sets.contains(&count)).then(|| alone(drawn(nfa, 'q')))
    })
}

pub fn two_dfas(dice: &mut Dice, level: Level) -> Generated {
    let (sizes, pairs) = level.pick([([2, 2], 4), ([2, 3], 5), ([3, 3], 7)]);
    dice.until(|dice| {
        let [left, right] = sizes.map(|states| dfa(dice, states, states));
        let both = product([&left, &right], Rule::Intersection, BUDGET, &mut Silent).ok()?.dfa;
        let is_fit = both.state_count() >= pairs && both.states().any(|it| both.is_accepting(it));
        is_fit.then(|| {
            let rival = Some(Parcel::of_body(&drawn(right.to_nfa(), 'q').into()));
            (alone(drawn(left.to_nfa(), 'p')).0, Request { rival, ..Request::default() })
        })
    })
}

pub fn redundant_dfa(dice: &mut Dice, level: Level) -> Generated {
    let (states, classes, rounds) = level.pick([(4, 3, 2), (6, 4, 3), (8, 6, 4)]);
    dice.until(|dice| {
        let (dfa, mut log) = (dfa(dice, states, classes), Vec::new());
        refinement::equivalent_states(&dfa, &mut log);
        (log.len() >= rounds).then(|| alone(drawn(dfa.to_nfa(), 'q')))
    })
}

/// It has a loop, and an arrow that leads back.
pub fn elimination(dice: &mut Dice, level: Level) -> Generated {
    let (states, moves) = level.pick([(2, 3), (3, 5), (4, 8)]);
    dice.until(|dice| {
        let nfa = nfa(dice, states, moves, 0);
        let has = |test: fn(&Move) -> bool| nfa.moves().iter().any(test);
        (has(|it| it.to == it.from) && has(|it| it.to < it.from)).then(|| alone(drawn(nfa, 'q')))
    })
}

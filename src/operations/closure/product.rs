//! The product construction, told cell by cell.

use smol_str::format_smolstr;

use super::board::Board;
use super::operand::{Operand, named};
use super::present::{Log, present};
use crate::base::{Budget, Prose, Result, Silent, prose};
use crate::document::{Body, Graph, Id, Machine};
use crate::finite::construct::product::{Product, Rule, product};
use crate::finite::subset::Determinized;
use crate::finite::{Dfa, Move, StateId, hopcroft};
use crate::operations::regular::determinize::{self, complete_dfa};
use crate::operations::working::drawing::{Drawing, say_alphabet};
use crate::operations::{Converted, Options};

pub fn convert(rule: Rule, body: &Body, options: &Options, budget: &Budget) -> Result<Converted> {
    let [mut one, mut other] = Operand::read_both(body, options, budget)?;
    let (left, first) = make_complete_dfa(&mut one, body, budget)?;
    let (right, second) = make_complete_dfa(&mut other, &options.operand()?.body, budget)?;
    let primed = other.keep_apart_from(&one);

    let mut log = Log::new(options, [&one, &other]);
    let Product { dfa, pairs } = product([&left, &right], rule, budget, &mut log)?;
    let name =
        |&[p, q]: &[StateId; 2]| format_smolstr!("({},{})", one.short_name(p), other.short_name(q));
    let result = named(dfa.to_nfa(), pairs.iter().map(name));
    Ok(present([one, other], result, log, |given, result, steps| {
        let mut teller = Teller { given, result, pairs: &pairs, board: Board::new(result, &[]) };
        let symbols = say_alphabet(dfa.alphabet());
        teller.board.introduce(prose!(
            "The product runs both machines at once, so each must be a complete DFA over {}. The \
             first {}. The second {}.{}",
            symbols,
            first,
            second,
            if primed { " Primes tell its states apart." } else { "" }
        ));
        teller.start();
        steps.into_iter().for_each(|step| teller.fill(step));
        teller.accept(rule);
        teller.board
    }))
}

/// Makes the operand a complete DFA, and says what that took.
pub fn make_complete_dfa(
    operand: &mut Operand,
    body: &Body,
    budget: &Budget,
) -> Result<(Dfa, &'static str)> {
    let nfa = &operand.machine.nfa;
    let (mut dfa, mut names) = complete_dfa(&operand.machine, budget, &mut Silent)?;
    let how = if matches!(body, Body::Expression(_)) {
        let minimal = hopcroft::minimal(&dfa);
        let dead = minimal.states().find(|&state| minimal.is_sink(state));
        let made = Determinized { dfa: minimal, dead };
        (names, dfa) = (determinize::names(&made), made.dfa);
        "is the minimal DFA of its expression"
    } else if nfa.nondeterminism().is_some() {
        operand.picture = Graph::default();
        "comes from the subset construction"
    } else {
        let reachable = nfa.reachable().members().len();
        match (reachable < nfa.state_count(), dfa.state_count() > reachable) {
            (false, false) => "is one already",
            (false, true) => "gains a dead state",
            (true, false) => "is one already, and loses the states that cannot be reached",
            (true, true) => "gains a dead state, and loses the states that cannot be reached",
        }
    };
    operand.machine = Machine::new(dfa.to_nfa(), names);
    Ok((dfa, how))
}

struct Teller<'a, 'p> {
    given: &'a [Drawing; 2],
    result: &'a Drawing,
    pairs: &'p [[StateId; 2]],
    board: Board<'a>,
}

impl Teller<'_, '_> {
    fn start(&mut self) {
        let start = StateId::new(0);
        self.board.state(start).accepting = false;
        let sentence = prose!(
            "A state of the product is a pair, with one state from each machine. Begin with the two \
             start states, {}.",
            self.result.machine.say_state(start)
        );
        self.board.say(sentence, self.members(&[start]));
    }

    fn fill(&mut self, step: Move) {
        let [from, to] = [step.from, step.to].map(|state| self.pairs[state.index()]);
        let moves = [0, 1].map(|side| Move { from: from[side], on: step.on, to: to[side] });
        let clauses = self.given.iter().zip(moves).map(|(Drawing { machine, .. }, own)| {
            if own.from == own.to {
                prose!("{} stays", machine.say_state(own.from))
            } else {
                prose!("{} moves to {}", machine.say_state(own.from), machine.say_state(own.to))
            }
        });
        let machine = &self.result.machine;
        let is_new = !self.board.has(step.to);
        let sentence = prose!(
            "From {} on {}: {}. The pair {} {}.",
            machine.say_state(step.from),
            machine.say_symbol(step.on),
            Prose::list(clauses),
            machine.say_state(step.to),
            if is_new { "is new" } else { "is there already" }
        );
        self.board.state(step.to).accepting = false;
        self.board.draw([step]);
        let lit =
            self.given.iter().zip(moves).flat_map(|(given, own)| given.lit(&[own.to], &[own]));
        self.board.say(sentence, lit.collect());
    }

    fn accept(&mut self, rule: Rule) {
        let machine = &self.result.machine;
        let accepting: Vec<StateId> = machine.nfa.accepting_states().collect();
        accepting.iter().for_each(|&state| self.board.state(state).accepting = true);
        let condition = match rule {
            Rule::Union => "For the union, a pair accepts if either of its states does",
            Rule::Intersection => "For the intersection, a pair accepts if both of its states do",
            Rule::Difference => {
                "For the difference, a pair accepts if its first state does and its second does not"
            }
            Rule::SymmetricDifference => {
                "For the symmetric difference, a pair accepts if exactly one of its states does"
            }
        };
        let outcome = match accepting.len() {
            0 => "None does, so the language is empty".into(),
            _ => prose!("That holds for {}", machine.say_list(&accepting)),
        };
        let sentence = prose!("Every row is filled. {}. {}.", condition, outcome);
        self.board.say(sentence, self.members(&accepting));
    }

    /// The given states that make up these pairs.
    fn members(&self, states: &[StateId]) -> Vec<Id> {
        let members =
            states.iter().flat_map(|state| self.given.iter().zip(self.pairs[state.index()]));
        members.flat_map(|(given, member)| given.lit(&[member], &[])).collect()
    }
}

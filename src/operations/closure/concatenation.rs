//! Concatenation, power, plus and star, told copy by copy and link by link.

use smol_str::format_smolstr;

use super::board::Board;
use super::operand::{Operand, named};
use super::present::{Log, present};
use crate::base::{Budget, Prose, Result, prose};
use crate::document::Body;
use crate::finite::construct::concatenation::{self, Step};
use crate::finite::{Move, StateId};
use crate::operations::working::drawing::Drawing;
use crate::operations::{Converted, Options};

pub fn concatenate(body: &Body, options: &Options, budget: &Budget) -> Result<Converted> {
    let [one, mut other] = Operand::read_both(body, options, budget)?;
    let primed = other.keep_apart_from(&one);
    let mut log = Log::new(options, [&one, &other]);
    let nfa = concatenation::concatenate([&one.machine.nfa, &other.machine.nfa], budget, &mut log)?;
    let result = one.extended(nfa, other.machine.names().iter().cloned());
    Ok(present([one, other], result, log, |given, result, steps| {
        let copy = |part| match part {
            0 => "Copy the first machine. A run begins at its start.".into(),
            _ => prose!(
                "Copy the second machine{}. No run begins here: it must come through the first.",
                if primed { ", with primes to tell its states apart" } else { "" }
            ),
        };
        tell(given, result, steps, copy)
            .conclude("A run reads a word of the first language, and then one of the second.")
    }))
}

pub fn power(body: &Body, options: &Options, budget: &Budget) -> Result<Converted> {
    let (source, exponent) = (Operand::read(body, budget)?, options.exponent()?);
    let mut log = Log::new(options, [&source]);
    let nfa = concatenation::power(&source.machine.nfa, exponent, budget, &mut log)?;
    let names: Vec<_> = source.machine.nfa.states().map(|state| source.short_name(state)).collect();
    let copies =
        (1..=exponent).flat_map(|n| names.iter().map(move |name| format_smolstr!("({name},{n})")));
    let result = named(nfa, copies.chain(["s".into()]));
    Ok(present([source], result, log, |given, result, steps| {
        let copy = |part: usize| {
            let template = match part {
                0 => "Make copy {} of {}, and pair each state with that number. A run begins here.",
                _ => {
                    "Make copy {} of {}. No run begins here: it must come through the copy before."
                }
            };
            prose!(template, (part + 1).to_string(), exponent.to_string())
        };
        tell(given, result, steps, copy).conclude(match exponent {
            0 => "It accepts nothing else.",
            _ => "A run reads one word of the language in each copy.",
        })
    }))
}

pub fn plus(body: &Body, options: &Options, budget: &Budget) -> Result<Converted> {
    let source = Operand::read(body, budget)?;
    let mut log = Log::new(options, [&source]);
    let result =
        source.extended(concatenation::plus(&source.machine.nfa, budget, &mut log)?, ["s"]);
    Ok(present([source], result, log, |given, result, steps| {
        tell(given, result, steps, copy_for_one_word)
            .conclude("A run reads one word of the language, and then as many more as it likes.")
    }))
}

pub fn star(body: &Body, options: &Options, budget: &Budget) -> Result<Converted> {
    let source = Operand::read(body, budget)?;
    let mut log = Log::new(options, [&source]);
    let result =
        source.extended(concatenation::star(&source.machine.nfa, budget, &mut log)?, ["s"]);
    Ok(present([source], result, log, |given, result, steps| {
        tell(given, result, steps, copy_for_one_word)
            .conclude("A run reads zero or more words of the language.")
    }))
}

fn copy_for_one_word(_: usize) -> Prose {
    "Copy the machine. So far a run reads one word of the language.".into()
}

/// The parts are copies of the given machines in turn. `say_copy` has a sentence for each.
fn tell<'a>(
    given: &[Drawing],
    result: &'a Drawing,
    steps: Vec<Step>,
    say_copy: impl Fn(usize) -> Prose,
) -> Board<'a> {
    let (machine, mut board) = (&result.machine, Board::new(result, &[]));
    let mut originals: Vec<(&Drawing, StateId)> = Vec::new();
    let targets = |moves: &[Move]| moves.iter().map(|step| step.to).collect::<Vec<_>>();
    for step in steps {
        let (sentence, concerned) = match step {
            Step::Copy { part, offset } => {
                let source = &given[part % given.len()];
                originals.extend(source.machine.nfa.states().map(|state| (source, state)));
                board.copy(&source.machine.nfa, offset);
                let copies: Vec<_> = (offset..originals.len()).map(StateId::new).collect();
                copies.iter().for_each(|&copy| board.state(copy).start &= part == 0);
                (say_copy(part), copies)
            }
            Step::Link { from, moves } => {
                let accepts = machine.nfa.is_accepting(from);
                board.state(from).accepting = accepts;
                let (name, mut ends) = (machine.say_state(from), targets(&moves));
                let sentence = if moves.is_empty() {
                    prose!(
                        "A word can end in {}. The next begins there too, so no move is needed.",
                        name
                    )
                } else {
                    prose!(
                        "A word can end in {}, so an ε-move leads on to {}, where the next begins.{}",
                        name.clone(),
                        machine.say_list(&ends),
                        if accepts {
                            Prose::default()
                        } else {
                            prose!(" {} no longer accepts.", name)
                        }
                    )
                };
                board.draw(moves);
                board.light(ends.iter().copied());
                ends.push(from);
                (sentence, ends)
            }
            Step::Enter { start, moves } => {
                let (name, old) = (machine.say_state(start), targets(&moves));
                let sentence = if moves.is_empty() {
                    prose!(
                        "Zero words in a row make the empty word. One state, {}, accepts it.",
                        name
                    )
                } else {
                    prose!(
                        "For the empty word, add an accepting start state {} with an ε-move to {}. \
                         Making an old start accept would be wrong if a run can return to it mid-word.",
                        name,
                        machine.say_list(&old)
                    )
                };
                old.iter().for_each(|&state| board.state(state).start = false);
                board.state(start);
                board.draw(moves);
                (sentence, old)
            }
        };
        let originals = concerned.iter().map(|state| originals[state.index()]);
        board.say(
            sentence,
            originals.flat_map(|(source, state)| source.lit(&[state], &[])).collect(),
        );
    }
    board
}

//! A homomorphism, told move by move, and its inverse, told cell by cell.

use smol_str::{SmolStr, format_smolstr};

use super::board::Board;
use super::operand::Operand;
use super::present::{Log, present};
use crate::base::{Alphabet, Budget, Error, Prose, Result, Symbol, prose};
use crate::document::{Body, Machine};
use crate::finite::construct::Mapping;
use crate::finite::construct::homomorphism::{self, Replacement, Shortcut};
use crate::finite::{Move, StateId};
use crate::operations::working::drawing::say_alphabet;
use crate::operations::working::onwards;
use crate::operations::{Cell, Converted, Options, Row, Sheet};

pub fn image(body: &Body, options: &Options, budget: &Budget) -> Result<Converted> {
    let source = Operand::read(body, budget)?;
    let alphabet = source.machine.nfa.alphabet().clone();
    let mapping = options.mapping(&alphabet)?;
    check_domain(&mapping.domain(), &alphabet)?;
    let mut log = Log::new(options, [&source]);
    let nfa = homomorphism::image(&source.machine.nfa, &mapping, budget, &mut log)?;
    let result = source.extended(nfa, (1..).map(|number| format_smolstr!("t{number}")));
    Ok(present([source], result, log, |[given], result, steps| {
        let (machine, mut board) = (&result.machine, Board::new(result, &[]));
        let mut legend = Legend::new(&mapping, &alphabet, machine.nfa.alphabet());
        board.copy_states(&given.machine.nfa, 0);
        board.introduce(
            "Keep the states. Each move will give way to a path that spells its symbol’s word.",
        );
        for Replacement { old, path } in steps {
            let [from, to] = [old.from, old.to].map(|state| machine.say_state(state));
            let inner: Vec<StateId> = path[1..].iter().map(|step| step.from).collect();
            let sentence = match old.on.map(|symbol| legend.consult(symbol, board.now())) {
                None => prose!("The ε-move from {} to {} stays.", from, to),
                Some(rule) => {
                    let fate = match path[0].on {
                        None => "becomes an ε-move".into(),
                        on if inner.is_empty() => prose!("now reads {}", machine.say_symbol(on)),
                        _ => prose!("becomes a path through {}", machine.say_list(&inner)),
                    };
                    let place = if old.from == old.to {
                        prose!("loop on {}", from)
                    } else {
                        prose!("move from {} to {}", from, to)
                    };
                    prose!("Since {}, the {} {}.", rule, place, fate)
                }
            };
            board.draw(path);
            board.say(sentence, given.lit(&[old.from], &[old]));
        }
        board.legend = Some(legend.0);
        board.conclude("Every move is replaced.")
    }))
}

pub fn preimage(body: &Body, options: &Options, budget: &Budget) -> Result<Converted> {
    let source = Operand::read(body, budget)?;
    let mapping = options.mapping(source.machine.nfa.alphabet())?;
    let mut log = Log::new(options, [&source]);
    let nfa = homomorphism::preimage(&source.machine.nfa, &mapping, budget, &mut log)?;
    let result = Machine::new(nfa, source.machine.names().to_vec());
    Ok(present([source], result, log, |[given], result, steps| {
        let (machine, nfa, mut board) =
            (&result.machine, &given.machine.nfa, Board::new(result, &[]));
        let mut legend = Legend::new(&mapping, machine.nfa.alphabet(), nfa.alphabet());
        let epsilon_moves: Vec<Move> =
            nfa.moves().iter().copied().filter(|m| m.on.is_none()).collect();
        let also = match epsilon_moves.len() {
            0 => "",
            _ => " The ε-moves stay, so those before and after a word need not be followed.",
        };
        board.copy_states(nfa, 0);
        board.draw(epsilon_moves);
        board.introduce(prose!(
            "Keep the states. On each new symbol, the machine will go in one move where that \
             symbol’s word used to take it.{}",
            also
        ));
        for Shortcut { from, on, walked, targets } in steps {
            let (rule, name) = (legend.consult(on, board.now()), machine.say_state(from));
            let symbol = machine.say_symbol(Some(on));
            let sentence = match targets.len() {
                0 => prose!(
                    "{}, which leads nowhere from {}. So there is no move on {}.",
                    rule,
                    name,
                    symbol
                ),
                _ => {
                    let ends = machine.say_list(&targets);
                    prose!(
                        "{}, which leads from {} to {}. So a move on {} goes straight there.",
                        rule,
                        name,
                        ends,
                        symbol
                    )
                }
            };
            board.light([from]);
            board.draw(targets.iter().map(|&to| Move { from, on: Some(on), to }));
            board.say(sentence, given.lit(&[&[from], &targets[..]].concat(), &walked));
        }
        board.legend = Some(legend.0);
        board.conclude("Every row is filled.")
    }))
}

/// A mapping may cover more symbols than a document uses, but these two are surely slips.
fn check_domain(domain: &Alphabet, alphabet: &Alphabet) -> Result<()> {
    let is_stray = |name: &&SmolStr| alphabet.find(name).is_none();
    let long = domain.names().iter().filter(is_stray).find(|name| name.chars().count() > 1);
    let has_no_effect = !alphabet.is_empty() && domain.names().iter().all(|name| is_stray(&name));
    match long.or(domain.names().first().filter(|_| has_no_effect)) {
        Some(name) => {
            let symbols = say_alphabet(alphabet);
            Err(Error::invalid(format!(
                "The mapping has a word for {name}, which is not in the alphabet {symbols}."
            )))
        }
        None => Ok(()),
    }
}

/// The mapping as a table, with a row for each symbol.
struct Legend(Sheet);

impl Legend {
    fn new(mapping: &Mapping, symbols: &Alphabet, of_words: &Alphabet) -> Self {
        let row = |name: &SmolStr| {
            let word = mapping.image(name).join(of_words.separator());
            let cells = [name.as_str(), &word].map(|text| Cell::fixed(Prose::word(text))).into();
            Row { life: onwards(0), cells }
        };
        let heads = ["symbol", "its word"].map(Prose::from).into();
        Self(Sheet { heads, rows: symbols.names().iter().map(row).collect() })
    }

    /// `h(a) = 01`.
    fn consult(&mut self, symbol: Symbol, step: usize) -> Prose {
        let cells = &mut self.0.rows[symbol.index()].cells;
        cells[1].consulted.push(step);
        Prose::formula(&format!("h({}) = {}", cells[0].text, cells[1].text))
    }
}

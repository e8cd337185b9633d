//! The machine that a construction starts from.

use smol_str::SmolStr;

use crate::base::{Budget, Error, Input, Prose, Result, prose};
use crate::diagram::layout;
use crate::document::Body;
use crate::document::turing::TuringRunner;
use crate::operations::working::drawing::say_alphabet;
use crate::operations::{Film, Pane};
use crate::turing::{Ends, Glyph, LEFT_END, LEFT_MARK, Plain, RIGHT_END, construct, label};

/// A larger diagram would be a smudge in half the stage.
const MOST_SHOWN_STATES: usize = 60;

pub fn compile(body: &Body) -> Result<TuringRunner> {
    body.drawn().ok_or_else(|| Error::unsupported("This needs a Turing machine."))?.turing()
}

/// For a result that must agree on every word. Without a declared alphabet the machine runs on any
/// symbol, so all that it names count as input.
pub fn for_all_words(body: &Body) -> Result<TuringRunner> {
    widened(body, |runner| runner.machine.symbols.names().to_vec())
}

pub fn for_word(body: &Body, word: &str) -> Result<TuringRunner> {
    widened(body, |runner| runner.read_word(word).into_iter().map(|input| input.text).collect())
}

fn widened(body: &Body, more: impl Fn(&TuringRunner) -> Vec<SmolStr>) -> Result<TuringRunner> {
    let runner = compile(body)?;
    if body.declared_alphabet().is_some() {
        return Ok(runner);
    }
    let is_input = |name: &SmolStr| {
        !label::is_blank(name) && !["\t", LEFT_MARK, LEFT_END, RIGHT_END].contains(&name.as_str())
    };
    let mut declared = body.clone();
    let more = more(&runner).into_iter().filter(is_input).collect();
    declared.declare_alphabet(Some(runner.alphabet().union(&more)));
    compile(&declared)
}

/// With one two-way tape and nothing else.
pub fn textbook(runner: &TuringRunner, budget: &Budget) -> Result<Plain> {
    construct::textbook(&runner.plain(budget)?, budget)
}

/// The word in the symbols of a machine that was made from `runner`.
pub fn word(runner: &TuringRunner, plain: &Plain, text: &str) -> Result<Vec<Glyph>> {
    let glyph = |input: Input| match input.symbol {
        Some(symbol) => Ok(plain.input[symbol.index()]),
        None if input.text == "\t" => Err(Error::invalid("This takes a word for one tape only.")),
        None => Err(Error::invalid(format!("{} is not in the input alphabet.", input.text))),
    };
    runner.read_word(text).into_iter().map(glyph).collect()
}

/// Says what is done to the machine before the construction proper.
pub fn preparation(runner: &TuringRunner, to_one_tape: bool) -> Prose {
    let machine = &runner.machine;
    let has_calls = machine.states.iter().any(|state| state.calls.is_some());
    let remarks = [
        (
            has_calls || !machine.variables.is_empty(),
            " Calls and stored symbols first become part of the state.",
        ),
        (machine.tracks > 1, " The tracks of a cell count as one symbol."),
        (machine.ends != Ends::TwoWay, " A few new states first write the ends of the tape on it."),
        (to_one_tape && machine.tapes > 1, " The tapes are first put on one."),
    ];
    let alphabet = prose!("The input alphabet is {}.", say_alphabet(runner.alphabet()));
    remarks.into_iter().filter(|&(holds, _)| holds).fold(alphabet, |all, (_, it)| all.then(it))
}

pub fn pane(body: &Body) -> Pane {
    let graph = body.drawn().map(|drawn| drawn.graph);
    let small = graph.filter(|graph| graph.states.len() <= MOST_SHOWN_STATES);
    small.cloned().map_or(Pane::NOTHING, |mut graph| {
        layout::place(&mut graph);
        Pane::diagram("Given machine", Film::showing(graph))
    })
}

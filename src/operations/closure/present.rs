//! From a construction's result and its log to a document and its working.

use super::board::Board;
use super::operand::Operand;
use super::picture::{drawn_like, laid_out_like, stack};
use crate::base::Observer;
use crate::document::Machine;
use crate::operations::working::drawing::{Drawing, too_large_for_steps};
use crate::operations::{Converted, Film, Options, Pane};

const MOST_STATES: usize = 150;
const MOST_SYMBOLS: usize = 64;
const MOST_MOVES: usize = 1_500;
const MOST_STEPS: usize = 1_500;

/// Records an algorithm's steps for as long as they can still be shown. The error says why not.
pub struct Log<Step>(Result<Vec<Step>, String>);

impl<Step> Log<Step> {
    pub fn new<'a>(options: &Options, operands: impl IntoIterator<Item = &'a Operand>) -> Self {
        if !options.steps {
            return Self(Err(String::new()));
        }
        let fits = operands.into_iter().try_for_each(|operand| check_size(&operand.machine));
        Self(fits.map(|()| Vec::new()))
    }

    pub fn steps(&self) -> &[Step] {
        self.0.as_deref().unwrap_or_default()
    }
}

impl<Step> Observer<Step> for Log<Step> {
    #[inline]
    fn observe(&mut self, step: impl FnOnce() -> Step) {
        match &mut self.0 {
            Ok(steps) if steps.len() < MOST_STEPS => steps.push(step()),
            Ok(_) => self.0 = Err(too_large_for_steps(MOST_STEPS, "steps")),
            Err(_) => {}
        }
    }
}

fn check_size(Machine { nfa, .. }: &Machine) -> Result<(), String> {
    let sizes = [
        (nfa.state_count(), MOST_STATES, "states"),
        (nfa.alphabet().len(), MOST_SYMBOLS, "symbols"),
        (nfa.moves().len(), MOST_MOVES, "moves"),
    ];
    match sizes.into_iter().find(|(size, most, _)| size > most) {
        Some((_, most, what)) => Err(too_large_for_steps(most, what)),
        None => Ok(()),
    }
}

/// `tell` is given the pictures of the operands and of the result, and the steps.
pub fn present<Step, const N: usize>(
    operands: [Operand; N],
    result: Machine,
    Log(log): Log<Step>,
    tell: impl for<'a> FnOnce(&'a [Drawing; N], &'a Drawing, Vec<Step>) -> Board<'a>,
) -> Converted {
    let steps = match log.and_then(|steps| check_size(&result).map(|()| steps)) {
        Ok(steps) => steps,
        Err(why) => {
            return Converted::without_steps(laid_out_like(&operands[0].picture, &result), why);
        }
    };
    let mut given = operands.map(|Operand { machine, picture }| drawn_like(&picture, machine));
    let result = drawn_like(&given[0].graph, result);
    let (caption, picture) = match &mut given[..] {
        [only] => (format!("Given {}", only.machine.class().0), only.graph.clone()),
        both => ("Given: the first machine above, the second below".into(), stack(both)),
    };
    let board = tell(&given, &result, steps);
    let built = format!("{} so far", result.machine.class().0);
    let working = board.finish(Pane::diagram(caption, Film::showing(picture)), built);
    Converted { body: result.body(), working: Ok(working) }
}

/// For a clean-up that has nothing to clean.
pub fn unchanged(Operand { machine, picture }: &Operand, obstacle: &str) -> Converted {
    Converted::without_steps(laid_out_like(picture, machine), format!("{obstacle}."))
}

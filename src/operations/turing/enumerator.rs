//! The words that an enumerator prints, one to a step.

use crate::base::{Budget, Error, Prose, Result, counted, grouped, prose};
use crate::document::Body;
use crate::operations::study::Inputs;
use crate::operations::{Line, Mark, Pane, Step, Working};
use crate::turing::Stop;
use crate::turing::enumerator::{END_OF_WORD, next_word};

const MOST_WORDS: usize = 1_000;
const MOST_STEPS: u64 = 10_000_000;
/// In all the words together.
const MOST_SYMBOLS: usize = 1_000_000;

pub(super) fn work(body: &Body, inputs: &Inputs, budget: &Budget) -> Result<Working> {
    let wanted = super::read_count(&inputs.text, "The count of words", MOST_WORDS)?;
    let runner = super::runner(body)?;
    if runner.machine.symbols.find(END_OF_WORD).is_none() {
        return Err(Error::invalid(format!(
            "This machine prints no words. An enumerator ends each with {END_OF_WORD} on its last tape."
        )));
    }
    let mut now = runner.start(&[])?;
    let (mut lines, mut steps, mut symbols) = (Vec::new(), Vec::new(), 0);
    let ending = loop {
        let word = match next_word(&runner.machine, &mut now, budget.max_steps.min(MOST_STEPS)) {
            Ok(Some(word)) => word,
            Ok(None) => break "it reaches the limit of steps, and may yet print more",
            Err(Stop::Choice) => {
                break "it has a choice of moves, which an enumerator must not have";
            }
            Err(Stop::Full) => break "it reaches the limit of cells, and may yet print more",
            Err(_) => break "it halts, so it prints no more",
        };
        symbols += word.len();
        let is_spaced = word.iter().any(|symbol| symbol.chars().nth(1).is_some());
        let word = Prose::word(&word.join(if is_spaced { " " } else { "" }));
        let (number, step) = (lines.len() + 1, grouped(now.steps as usize));
        let marks = vec![Mark { pieces: 0..1, life: steps.len()..steps.len() + 1 }];
        let line = Line::new(format!("{number}.").into(), word.clone(), 0);
        lines.push(Line { note: format!("step {step}").into(), marks, ..line });
        steps.push(Step::saying(prose!("At step {} the machine prints {}.", step, word)));
        if number == wanted || symbols > MOST_SYMBOLS {
            break "it is stopped, and may yet print more";
        }
    };
    let (words, taken) = (counted(lines.len(), "word"), counted(now.steps as usize, "step"));
    steps.push(Step::saying(format!("The machine has printed {words}. After {taken} {ending}.")));
    Ok(Working::new(Pane::NOTHING, Pane::lines("Words, in the order printed", lines), steps))
}

//! A machine to an unrestricted grammar, one group of rules at a time.

use super::{source, staging};
use crate::base::{Budget, Prose, Result, counted, prose};
use crate::document::{Body, Typed};
use crate::grammar::Printer;
use crate::operations::{Converted, Line, Options, Pane, Step, Working, grammars};
use crate::turing::Direction;
use crate::turing::construct::Purpose;
use crate::turing::construct::grammar::{self, LEFT, RIGHT, SWEEP};

pub fn convert(body: &Body, options: &Options, budget: &Budget) -> Result<Converted> {
    let runner = source::for_all_words(body)?;
    let (grammar, purposes) = grammar::convert(&source::textbook(&runner, budget)?)?;
    let result = Typed::from(&grammar);
    // A result that is too long to be read back is of no use.
    result.grammar()?;
    if !options.steps {
        return Ok(Converted::without_steps(result, ""));
    }
    let mut steps = vec![Step::saying(prose!(
        "The form {} is the configuration with {} on the tape and the head on the first of {}. \
         States and tape symbols are variables. {}",
        Prose::formula(&format!("{LEFT} u q v {RIGHT}")),
        Prose::formula("uv"),
        Prose::formula("v"),
        source::preparation(&runner, true),
    ))];
    let printer = Printer::new(&grammar);
    let line = |rule: usize| {
        let Line { head, text, .. } = grammars::line(&printer, &grammar.rules()[rule], 0);
        [head, text]
    };
    let lines = staging::by_purpose(&purposes, &mut steps, tell, line);
    steps.push(Step::saying(format!(
        "The grammar has {}. A derivation is an accepting run read backwards, so it derives just \
         the words that the machine accepts.",
        counted(purposes.len(), "rule"),
    )));
    let working = Working::new(source::pane(body), Pane::lines("Grammar so far", lines), steps);
    Ok(Converted { body: result.into(), working: Ok(working) })
}

fn tell(purpose: Purpose) -> Prose {
    let [undoes, remark] = match purpose {
        Purpose::Start => {
            return "A derivation starts where a run ends: in an accepting state.".into();
        }
        Purpose::Erase => return "It guesses what the tape then holds, on both sides.".into(),
        Purpose::Copy | Purpose::Finish => {
            return prose!(
                "Back in the start state at the left end, {} sweeps over the tape and turns it into \
                 terminals. It gets through only if the tape holds an input word.",
                Prose::name(SWEEP),
            );
        }
        Purpose::Move(Direction::Right) => {
            ["b p → q a", "right. At the end, that removes a blank."]
        }
        Purpose::Move(Direction::Left) => {
            ["p c b → c q a", "left, for each symbol that can be there."]
        }
        Purpose::Move(Direction::Stay) => ["p b → q a", "nowhere."],
    };
    let [q, a, b, p] = ["q", "a", "b", "p"].map(Prose::formula);
    prose!(
        "{} undoes a move from {} to {} that writes {} over {} and goes {}",
        Prose::formula(undoes),
        q,
        p,
        b,
        a,
        remark
    )
}

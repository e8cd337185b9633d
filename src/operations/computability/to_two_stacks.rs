//! A machine to one with two stacks, one group of moves at a time.

use super::{source, staging};
use crate::base::{Budget, Prose, Result, counted, prose};
use crate::document::Body;
use crate::operations::{Converted, Options, Pane, Step, Working};
use crate::turing::Direction;
use crate::turing::construct::{Purpose, two_stacks};

pub fn convert(body: &Body, options: &Options, budget: &Budget) -> Result<Converted> {
    let runner = source::for_all_words(body)?;
    let (pda, purposes) = two_stacks::convert(&source::textbook(&runner, budget)?)?;
    let result = Body::of_pda(&pda)?;
    if !options.steps {
        return Ok(Converted::without_steps(result, ""));
    }
    let mut steps = vec![Step::saying(prose!(
        "The first stack holds the tape left of the head, and the second the rest, so the head is \
         on the top of the second. Their bottom {} stands for endless blanks. {}",
        Prose::formula(pda.bottom.as_deref().unwrap_or_default()),
        source::preparation(&runner, true),
    ))];
    let spelled = pda.spelled_moves();
    let line = |index: usize| {
        let [from, to] = [pda.moves[index].from, pda.moves[index].to].map(|it| pda.name(it));
        [prose!("{} → {}", Prose::name(from), Prose::name(to)), Prose::formula(&spelled[index])]
    };
    let lines = staging::by_purpose(&purposes, &mut steps, tell, line);
    steps.push(Step::saying(format!(
        "The machine has {} and {}. It accepts the same words, so two stacks are as strong as a tape.",
        counted(pda.names.len(), "state"),
        counted(pda.moves.len(), "move"),
    )));
    let working = Working::new(source::pane(body), Pane::lines("Moves so far", lines), steps);
    Ok(Converted { body: result, working: Ok(working) })
}

fn tell(purpose: Purpose) -> Prose {
    match purpose {
        Purpose::Start => "The machine pushes its input on the first stack, and guesses where it \
                           ends. A run that guesses too early cannot accept."
            .into(),
        Purpose::Copy => {
            "It pours the word onto the second stack, which puts the first symbol on top.".into()
        }
        Purpose::Move(Direction::Right) => {
            "A move right pops the second stack, and pushes what it writes on the first.".into()
        }
        Purpose::Move(Direction::Stay) => {
            "A move that stays replaces the top of the second stack.".into()
        }
        Purpose::Move(Direction::Left) => prose!(
            "A move left to {} replaces the top of the second stack, and goes to {}.",
            Prose::name("p"),
            Prose::name("p·L"),
        ),
        Purpose::Finish | Purpose::Erase => prose!(
            "{} then carries one cell from the first stack to the second, or a blank if there is none.",
            Prose::name("p·L"),
        ),
    }
}

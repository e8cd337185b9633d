//! A machine and a word to the modified correspondence problem, and the match that spells the run.

use super::{source, staging};
use crate::base::{Budget, Error, Prose, Result, Symbol, Verdict, grouped, prose};
use crate::document::{Body, Typed, TypedKind};
use crate::operations::study::Inputs;
use crate::operations::{Converted, Line, Options, Pane, Step, Working};
use crate::pcp::{self, Row};
use crate::turing::Direction;
use crate::turing::construct::Purpose;
use crate::turing::construct::dominoes::{END, MOST_SEARCHED, Reduction, Stretch};

/// Configurations of a match that is shown.
const MOST_STRETCHES: usize = 500;

pub fn convert(body: &Body, options: &Options, budget: &Budget) -> Result<Converted> {
    let runner = source::for_word(body, options.word()?)?;
    let plain = source::textbook(&runner, budget)?;
    let reduction = Reduction::new(&plain, &source::word(&runner, &plain, options.word()?)?)?;
    let text = reduction.problem.to_string();
    // A result that is too long to be read back is of no use.
    pcp::parse(&text)?;
    let result = Typed::new(TypedKind::Pcp, &text, "");
    if !options.steps {
        return Ok(Converted::without_steps(result, ""));
    }
    let mut steps = vec![Step::saying(prose!(
        "A match will spell a run, with {} between its configurations. {} has the head on the \
         first of {}. {}",
        Prose::formula(END),
        Prose::formula("u q v"),
        Prose::formula("v"),
        source::preparation(&runner, true),
    ))];
    let line = |index| [format!("{}.", index + 1).into(), domino(&reduction, index)];
    let dominoes = staging::by_purpose(&reduction.purposes, &mut steps, tell, line);
    let dominoes = Pane::lines("Dominoes", dominoes);
    let working = match lay(&reduction, &mut steps) {
        Ok(laid) => Working::new(dominoes, laid, steps),
        Err(why) => {
            steps.push(Step::saying(why.to_string()));
            Working::new(source::pane(body), dominoes, steps)
        }
    };
    Ok(Converted { body: result.into(), working: Ok(working) })
}

pub fn work(body: &Body, inputs: &Inputs, budget: &Budget) -> Result<Working> {
    let runner = source::for_word(body, &inputs.text)?;
    let plain = source::textbook(&runner, budget)?;
    let reduction = Reduction::new(&plain, &source::word(&runner, &plain, &inputs.text)?)?;
    let mut steps = Vec::new();
    let laid = lay(&reduction, &mut steps)?;
    Ok(Working::new(source::pane(body), laid, steps))
}

fn tell(purpose: Purpose) -> Prose {
    let (domino, effect) = match purpose {
        Purpose::Start => {
            return "Domino 1 puts the bottom one whole configuration ahead: the first.".into();
        }
        Purpose::Copy => return "Away from the head, the tape is copied as it is.".into(),
        Purpose::Finish => {
            return "When only the accepting state is left, the top can catch up.".into();
        }
        Purpose::Erase => {
            return "An accepting state eats the tape, one symbol in each configuration.".into();
        }
        Purpose::Move(Direction::Right) => {
            ("q a / b p", "to the right. At the end of the tape it adds a blank.")
        }
        Purpose::Move(Direction::Left) => {
            ("c q a / p c b", "to the left, for each symbol that can be there.")
        }
        Purpose::Move(Direction::Stay) => ("q a / p b", "that stays."),
    };
    prose!(
        "{} has the old configuration on top and the new below, for a move {}",
        Prose::formula(domino),
        effect
    )
}

/// One line and one step for each configuration.
fn lay(reduction: &Reduction, steps: &mut Vec<Step>) -> Result<Pane> {
    let too_long = || {
        let most = grouped(MOST_STRETCHES);
        let searched = grouped(MOST_SEARCHED);
        Error::limit(format!(
            "No match was found within the limits of {most} configurations shown and {searched} \
             symbols searched. There may be a longer one."
        ))
    };
    let stretches = reduction.spell_run().map_err(|verdict| match verdict {
        Verdict::Undecided => too_long(),
        _ => {
            Error::invalid("The machine does not accept this word, so the dominoes have no match.")
        }
    })?;
    if stretches.len() > MOST_STRETCHES {
        return Err(too_long());
    }
    let problem = &reduction.problem;
    let sequence: Vec<usize> = stretches.iter().flat_map(|it| it.dominoes.clone()).collect();
    let spelled = problem.row(&sequence, Row::Bottom);
    let mut configurations = spelled[1..].split_inclusive(|&symbol| problem.ends_line(symbol));
    let mut lines = Vec::new();
    for Stretch { dominoes, key } in &stretches {
        let configuration = say(reduction, configurations.next().unwrap_or_default());
        let line = Line::new(Prose::default(), configuration, steps.len());
        lines.push(Line { note: pcp::numbered(dominoes).into(), ..line });
        let key_domino = prose!("domino {}, {},", (key + 1).to_string(), domino(reduction, *key));
        steps.push(Step::saying(match reduction.purposes[*key] {
            Purpose::Start => prose!("The match opens with {} so the bottom is ahead.", key_domino),
            Purpose::Finish => prose!(
                "With {} the top catches up. This match of {} spells the accepting run.",
                key_domino,
                pcp::dominoes(sequence.len()),
            ),
            Purpose::Erase => {
                prose!("The machine has accepted, and {} drops a symbol.", key_domino)
            }
            _ => prose!("The top spells the line above. Below, {} makes the move.", key_domino),
        }));
    }
    Ok(Pane::lines("The bottom row, and the dominoes laid", lines))
}

fn domino(reduction: &Reduction, index: usize) -> Prose {
    let sides = Row::BOTH.map(|row| say(reduction, reduction.problem.dominoes()[index].side(row)));
    Prose::joined(sides, &Prose::formula(" / "))
}

fn say(reduction: &Reduction, symbols: &[Symbol]) -> Prose {
    let say = |&symbol| match reduction.problem.alphabet().name(symbol) {
        name if reduction.states.contains(name) => Prose::name(name),
        name => Prose::formula(name),
    };
    Prose::joined(symbols.iter().map(say), &Prose::formula(" "))
}

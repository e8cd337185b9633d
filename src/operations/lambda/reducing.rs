//! Reduction in normal or applicative order, a line for each step.

use super::derivation::Derivation;
use super::wording::{self, after, quoted, recognition};
use crate::base::{Budget, Error, Prose, Result, counted, grouped, prose};
use crate::document::{Body, Typed, TypedKind};
use crate::lambda::{self, Ending, Order, Program, Rule, Step, Stop, Strategy, Term};
use crate::operations::{Converted, Options, Working};

const MOST_STEPS: usize = 2_000;
/// Nodes in a term that is shown as one line of a reduction.
pub const MOST_READABLE: usize = 1_000;

pub(super) fn work(body: &Body, strategy: Strategy, budget: &Budget) -> Result<Working> {
    tell(&super::program(body)?, strategy, budget)
}

pub(super) fn convert(body: &Body, options: &Options, budget: &Budget) -> Result<Converted> {
    let program = super::program(body)?;
    let body = match lambda::normalize(&program.term, &program.definitions, budget)? {
        Ending::Normal { term, .. } => Typed::new(TypedKind::Term, &term.to_string(), ""),
        loops @ Ending::Loops { .. } => return Err(Error::unsupported(wording::ending(&loops))),
        undecided => return Err(Error::limit(wording::ending(&undecided))),
    };
    if !options.steps {
        return Ok(Converted::without_steps(body, ""));
    }
    let working = tell(&program, Strategy::NORMAL, budget).map_err(|error| error.to_string());
    Ok(Converted { body: body.into(), working })
}

pub(super) fn check_readable(term: &Term) -> Result<()> {
    if term.nodes().len() > MOST_READABLE {
        return Err(Error::limit(format!(
            "Steps are shown for terms of up to {} nodes.",
            grouped(MOST_READABLE)
        )));
    }
    Ok(())
}

fn tell(program: &Program, strategy: Strategy, budget: &Budget) -> Result<Working> {
    check_readable(&program.term)?;
    let (mut found, mut taken) = (Vec::<Step>::new(), 0);
    let most = budget.max_steps.min(MOST_STEPS as u64) as usize;
    let may_take = |next: &Term| {
        taken += 1;
        taken <= most && check_readable(next).is_ok()
    };
    let stop =
        lambda::reduce(program.term.clone(), &program.definitions, strategy, may_take, &mut found);

    let (caption, opening) = match strategy.order {
        Order::Normal => {
            ("Normal order", "Normal order always contracts the leftmost outermost redex.")
        }
        Order::Applicative => (
            "Applicative order",
            "Applicative order always contracts the leftmost innermost redex.",
        ),
    };
    let count = |rule| found.iter().filter(|step| step.redex.rule == rule).count();
    let names = if count(Rule::Unfold) > 0 { " A name is unfolded when it is needed." } else { "" };
    let conclusion = match stop {
        Stop::Normal(term) => reached(&term, count(Rule::Beta), count(Rule::Eta)),
        Stop::Loops { first, again } => loops(strategy.order, first, again),
        Stop::Unfinished => {
            let ending = lambda::normalize(&program.term, &program.definitions, budget)?;
            unfinished(strategy.order, found.len() == most, count(Rule::Beta), &ending)
        }
    };

    let mut derivation = Derivation::new(program.term.clone(), prose!("{}{}", opening, names));
    for step in found {
        step.renaming.iter().for_each(|renaming| derivation.rename(renaming));
        let (sentence, redex) = (wording::contraction(derivation.term(), &step), step.redex);
        derivation.advance(
            |at| redex.nodes.contains(&at),
            sentence,
            wording::sign(redex.rule),
            step.result,
        );
    }
    Ok(derivation.finish(caption, conclusion))
}

fn reached(term: &Term, betas: usize, etas: usize) -> Prose {
    let etas = if etas > 0 { format!(" and {}", counted(etas, "η-step")) } else { String::new() };
    prose!(
        "No redex is left {}{}. The normal form is {}.{}",
        after(betas),
        etas,
        quoted(term),
        recognition(term)
    )
}

fn loops(order: Order, first: usize, again: usize) -> Prose {
    let upshot = match order {
        Order::Normal => "So there is no normal form.",
        Order::Applicative => "Normal order may still find a normal form.",
    };
    prose!("The reduction loops: {}. {}", wording::repeat(first, again), upshot)
}

fn unfinished(order: Order, is_long: bool, betas: usize, ending: &Ending) -> Prose {
    let why = if is_long { "as they are too many" } else { "as the term grows too long to read" };
    let verdict = match (order, ending) {
        (Order::Applicative, _) => " Whether applicative order ends is undecided.",
        (_, Ending::OutOfSteps { .. } | Ending::TooLarge { .. }) => {
            " Whether there is a normal form is undecided."
        }
        _ => "",
    };
    prose!("The lines stop {}, {}.{} {}", after(betas), why, verdict, wording::ending(ending))
}

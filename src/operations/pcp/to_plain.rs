//! The modified problem to the plain one, a domino at a time.

use super::wording;
use crate::base::{Budget, Error, Prose, Result, prose};
use crate::document::{Body, Typed, TypedKind};
use crate::operations::{Converted, Line, Mark, Options, Pane, Step, Working};
use crate::pcp::{Problem, modified};

pub(super) fn convert(body: &Body, _: &Options, _: &Budget) -> Result<Converted> {
    let problem = super::problem(body)?;
    if !problem.is_modified() {
        return Err(Error::unsupported(
            "This problem is plain already. In a modified one, first: stands before the dominoes.",
        ));
    }
    let mut found = Vec::new();
    let plain = modified::to_plain(&problem, &mut found)?;
    let body = Typed::new(TypedKind::Pcp, &plain.to_string(), "").into();
    Ok(Converted { body, working: Ok(tell(&problem, &plain, &found)) })
}

fn tell(problem: &Problem, plain: &Problem, found: &[modified::Step]) -> Working {
    let mut given = lines(problem, |_| 0);
    let mut steps = Vec::new();
    for (step, made) in found.iter().enumerate() {
        let (source, sentence) = match made {
            modified::Step::Start { spacer, guard } => (Some(0), start(spacer, guard.as_deref())),
            &modified::Step::Copy(index) => (
                Some(index),
                prose!(
                    "Domino {} gets the spacer after each symbol on top and before each below. So \
                     it cannot start a match, but it can go on with one.",
                    (index + 1).to_string(),
                ),
            ),
            modified::Step::Finish { end } => (
                None,
                prose!(
                    "The top is always one spacer ahead, so a last domino, which ends in {}, lets \
                     the bottom catch up. The new problem has a match just if the modified one has.",
                    Prose::formula(end),
                ),
            ),
        };
        if let Some(line) = source.map(|index| &mut given[index]) {
            line.marks.push(Mark { pieces: 0..line.text.0.len(), life: step..step + 1 });
        }
        steps.push(Step::saying(sentence));
    }
    let built = Pane::lines("Plain problem", lines(plain, |index| index));
    Working::new(Pane::lines("Modified problem", given), built, steps)
}

fn start(spacer: &str, guard: Option<&str>) -> Prose {
    let sentence = prose!(
        "The new symbol {} is a spacer. A copy of domino 1 opens with it in both rows, and will be \
         the only domino that can start a match.",
        Prose::formula(spacer),
    );
    let guarded = |guard| {
        prose!(
            " A {} goes in front, or a domino with an empty top could start one too.",
            Prose::formula(guard)
        )
    };
    sentence.then(guard.map(guarded).unwrap_or_default())
}

fn lines(problem: &Problem, step_of: fn(usize) -> usize) -> Vec<Line> {
    let line = |(index, domino)| {
        Line::new(
            format!("{}.", index + 1).into(),
            wording::domino(problem, domino),
            step_of(index),
        )
    };
    problem.dominoes().iter().enumerate().map(line).collect()
}

//! The search for a match, round by round.

use super::wording::{self, MOST_LISTED, end_name};
use crate::base::{Budget, Prose, Result, counted, prose};
use crate::document::Body;
use crate::operations::study::Inputs;
use crate::operations::{Line, Pane, Step, Working};
use crate::pcp::{self, End, Outcome, Overhang, Problem};

/// The later rounds of a long search are left out.
const MOST_ROUNDS: usize = 200;

pub(super) fn work(body: &Body, _: &Inputs, budget: &Budget) -> Result<Working> {
    let problem = super::problem(body)?;
    let mut found = Vec::new();
    let outcome = pcp::solve(&problem, budget, &mut found);
    Ok(tell(&problem, &found, &outcome))
}

pub(super) fn tell(problem: &Problem, found: &[pcp::Step], outcome: &Outcome) -> Working {
    let mut steps = vec![Step::saying(
        "While the rows agree, only the overhang matters: what one row has beyond the other. The \
         search collects overhangs from both ends, until two fit together.",
    )];
    let mut lines = Vec::new();
    for step in found.iter().take(MOST_ROUNDS) {
        let (head, text, sentence) = match step {
            pcp::Step::Exclude(exclusion) => (
                "Ruled out:".into(),
                pcp::numbered(&exclusion.dominoes).into(),
                wording::exclusion(problem, exclusion, steps.len() == 1),
            ),
            &pcp::Step::Extend { end, laid, count, ref sample } => (
                format!("{laid} from the {}:", end_name(end)).into(),
                overhangs(problem, sample, count),
                round(end, laid, count),
            ),
        };
        lines.push(Line::new(head, text, steps.len()));
        steps.push(Step::saying(sentence));
    }
    if found.len() > MOST_ROUNDS {
        let more = counted(found.len() - MOST_ROUNDS, "more round");
        steps.push(Step::saying(format!("The search goes on for {more}.")));
    }
    let (headline, reason) = (wording::headline(outcome), wording::reason(problem, found, outcome));
    lines.push(Line::new(Prose::default(), headline.clone().into(), steps.len()));
    steps.push(Step::saying(match outcome {
        Outcome::Impossible(_) => prose!("{} {}", reason, headline),
        Outcome::Match(sequence) if sequence.len() > MOST_LISTED => headline.into(),
        _ => prose!("{} {}", headline, reason),
    }));
    let sheets = vec![super::laying::sheet(problem, &[])];
    Working { sheets, ..Working::new(Pane::NOTHING, Pane::lines("New overhangs", lines), steps) }
}

fn round(end: End, laid: usize, count: usize) -> Prose {
    let found = if count == 0 { "no new overhang".into() } else { counted(count, "new overhang") };
    prose!("Laying {} from the {} gives {}.", pcp::dominoes(laid), end_name(end), found)
}

fn overhangs(problem: &Problem, sample: &[Overhang], count: usize) -> Prose {
    let one = |overhang: &Overhang| {
        prose!("{} ({})", wording::word(problem, &overhang.symbols), overhang.row.name())
    };
    let rest = if count == 0 { Some("none") } else { (count > sample.len()).then_some("…") };
    Prose::joined(sample.iter().map(one).chain(rest.map(Prose::from)), &", ".into())
}

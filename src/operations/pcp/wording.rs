//! The sentences about matches that the page, the steps and the command line share.

use crate::base::{Prose, Symbol, counted, grouped, prose};
use crate::pcp::{
    self, Domino, End, Exclusion, Layout, Measure, Obstacle, Outcome, Problem, Row, State, Step,
};

/// Symbols of a word, and items of a list, in one sentence.
const MOST_SYMBOLS: usize = 60;
const MOST_ITEMS: usize = 12;
/// Dominoes of a match in a step's sentence, which the player has only a few lines for.
pub(super) const MOST_LISTED: usize = 20;

pub(super) fn word(problem: &Problem, symbols: &[Symbol]) -> Prose {
    let shown = problem.alphabet().spell(&symbols[..symbols.len().min(MOST_SYMBOLS)]);
    Prose::word(&if symbols.len() > MOST_SYMBOLS { shown + "…" } else { shown })
}

pub(super) fn domino(problem: &Problem, Domino { top, bottom }: &Domino) -> Prose {
    word(problem, top).then(Prose::formula(" / ")).then(word(problem, bottom))
}

pub(super) fn end_name(end: End) -> &'static str {
    if end == End::Left { "left" } else { "right" }
}

/// How the dominoes that were laid by hand stand.
pub fn standing(problem: &Problem, layout: &Layout) -> Prose {
    let is_stuck = !(0..problem.dominoes().len()).any(|index| layout.fits(problem, index));
    match &layout.state {
        State::Empty if is_stuck => "No domino can come first.".into(),
        State::Empty => "Click a domino to lay it. Those that fit are ticked.".into(),
        State::WrongStart => "A match must start with domino 1.".into(),
        &State::Mismatch(column) => {
            let [top, bottom] =
                layout.rows.each_ref().map(|row| word(problem, &[row[column].symbol]));
            prose!("The rows differ at symbol {}: {} over {}.", grouped(column + 1), top, bottom)
        }
        State::Open(overhang) => prose!(
            "The {} is ahead by {}{}.",
            overhang.row.name(),
            word(problem, &overhang.symbols),
            if is_stuck { ", and no domino fits" } else { "" },
        ),
        State::Match => {
            let spelled: Vec<_> = layout.rows[0].iter().map(|place| place.symbol).collect();
            prose!("A match: both rows spell {}.", word(problem, &spelled))
        }
    }
}

pub(super) fn exclusion(
    problem: &Problem,
    Exclusion { measure, row, dominoes }: &Exclusion,
    is_first: bool,
) -> Prose {
    let numbers = dominoes.iter().take(MOST_ITEMS).map(|index| (index + 1).to_string());
    let more =
        (dominoes.len() > MOST_ITEMS).then(|| format!("{} more", dominoes.len() - MOST_ITEMS));
    let numbers = Prose::list(numbers.chain(more).map(Prose::from));
    let (subject, pronoun) = match dominoes.len() {
        1 => (prose!("Domino {} has", numbers), "it"),
        _ => (prose!("Dominoes {} have", numbers), "them"),
    };
    let what = match *measure {
        Measure::Length => "symbols".into(),
        Measure::Count(symbol) => word(problem, &[symbol]).then("’s"),
    };
    prose!(
        "{} more {} on the {}, and {} has more on the {}, so no match uses {}.",
        subject,
        what,
        row.name(),
        if is_first { "no domino" } else { "none that is left" },
        row.other().name(),
        pronoun,
    )
}

pub(super) fn headline(outcome: &Outcome) -> String {
    match outcome {
        Outcome::Match(sequence) => {
            format!("A shortest match has {}.", pcp::dominoes(sequence.len()))
        }
        Outcome::SomeMatch { sequence, .. } => {
            format!("There is a match of {}.", pcp::dominoes(sequence.len()))
        }
        Outcome::Impossible(_) => "There is no match.".into(),
        Outcome::Undecided { .. } => "Undecided.".into(),
    }
}

fn spelling(problem: &Problem, sequence: &[usize]) -> Prose {
    let spelled = word(problem, &problem.row(sequence, Row::Top));
    prose!("With {} both rows spell {}.", pcp::numbered(sequence), spelled)
}

/// The last link in the argument.
pub(super) fn reason(problem: &Problem, steps: &[Step], outcome: &Outcome) -> Prose {
    let left = if matches!(steps.first(), Some(Step::Exclude(_))) { " that is left" } else { "" };
    match *outcome {
        Outcome::Match(ref sequence) => spelling(problem, sequence),
        Outcome::SomeMatch { ref sequence, ruled_out } => prose!(
            "{} There may be a shorter match, but none of {} or fewer.",
            spelling(problem, sequence),
            pcp::dominoes(ruled_out)
        ),
        Outcome::Undecided { ruled_out: 0 } => {
            "The budget was spent before the search began.".into()
        }
        Outcome::Undecided { ruled_out } => prose!(
            "The budget is spent. No match has {} or fewer, but there may be a longer one.",
            pcp::dominoes(ruled_out),
        ),
        Outcome::Impossible(Obstacle::Unbalanced) if problem.is_modified() => {
            "That rules out domino 1, with which a match must start.".into()
        }
        Outcome::Impossible(Obstacle::Unbalanced) => "That leaves no domino.".into(),
        Outcome::Impossible(Obstacle::NoDominoAt(End::Left)) if problem.is_modified() => {
            "Domino 1 must come first, but neither of its sides starts with the other.".into()
        }
        Outcome::Impossible(Obstacle::NoDominoAt(end)) => {
            let (place, verb) =
                if end == End::Left { ("first", "starts") } else { ("last", "ends") };
            prose!(
                "No domino{} can come {}: none has a side that {} with its other side.",
                left,
                place,
                verb
            )
        }
        Outcome::Impossible(Obstacle::Exhausted { end, overhangs }) => prose!(
            "Laid from the {}, the dominoes can leave only {}, and the rows never come even.",
            end_name(end),
            counted(overhangs, "overhang"),
        ),
    }
}

/// The reason, after the exclusions that it rests on.
pub(super) fn proof(problem: &Problem, steps: &[Step], outcome: &Outcome) -> Prose {
    let mut sentences = Vec::new();
    if let Outcome::Impossible(_) = outcome {
        for (index, step) in steps.iter().enumerate().take(MOST_ITEMS + 1) {
            let Step::Exclude(excluded) = step else { break };
            sentences.push(match index {
                MOST_ITEMS => "More are ruled out in the same way.".into(),
                _ => exclusion(problem, excluded, index == 0),
            });
        }
    }
    sentences.push(reason(problem, steps, outcome));
    Prose::joined(sentences, &" ".into())
}

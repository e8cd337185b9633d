//! The sentences about terms that the page, the steps and the command line share.

use crate::base::{Prose, counted, grouped, prose};
use crate::lambda::{Ending, MOST_NODES, Name, Node, Renaming, Rule, Step, Term};

/// Characters of a term in a sentence.
const EXCERPT: usize = 60;
const MOST_RENAMED: usize = 8;

pub(in crate::operations) fn quoted(term: &Term) -> Prose {
    term.excerpt(EXCERPT)
}

/// What stands between a term and the next.
pub fn sign(rule: Rule) -> &'static str {
    match rule {
        Rule::Beta => "→β",
        Rule::Unfold => "=",
        Rule::Eta => "→η",
    }
}

/// How a reduction by hand stands. `terms` are all so far, and `last` led to the last of them.
pub fn standing(terms: &[&Term], last: Option<&Step>, is_normal: bool) -> Prose {
    let Some((term, earlier)) = terms.split_last() else { return Prose::default() };
    let done = earlier
        .last()
        .zip(last)
        .map(|(before, step)| prose!("Last step: {} ", sentence(before, step)));
    let outlook = if is_normal {
        format!("This is the normal form.{}", recognition(term))
    } else if earlier.iter().any(|before| before.is_alpha_equivalent(term)) {
        "The reduction has come back to an earlier term.".into()
    } else if earlier.is_empty() {
        "Click a redex to contract it, or a name to unfold it.".into()
    } else {
        String::new()
    };
    done.unwrap_or_default().then(outlook)
}

fn sentence(before: &Term, step: &Step) -> Prose {
    match &step.renaming {
        Some(renamed) => prose!("{} {}", renaming(renamed), contraction(&renamed.term, step)),
        None => contraction(before, step),
    }
}

pub(super) fn renaming(Renaming { names, .. }: &Renaming) -> Prose {
    let change =
        |(old, new): &(Name, Name)| prose!("{} to {}", Prose::formula(old), Prose::formula(new));
    let more = (names.len() > MOST_RENAMED).then(|| "others".into());
    let changes = Prose::list(names.iter().take(MOST_RENAMED).map(change).chain(more));
    match &names[..] {
        [(old, _)] => prose!(
            "Rename the bound {}, or it would capture the free {} that is about to come in.",
            changes,
            Prose::formula(old)
        ),
        _ => prose!(
            "Rename the bound {}, or they would capture free variables that are about to come in.",
            changes
        ),
    }
}

pub(in crate::operations) fn contraction(before: &Term, Step { redex, .. }: &Step) -> Prose {
    let (at, end) = (redex.nodes.start, redex.nodes.end);
    let name = |at: usize| Prose::formula(before.nodes()[at].name().map_or("", Name::as_str));
    let part = |range| quoted(&before.subterm(range));
    match redex.rule {
        Rule::Unfold => prose!("Unfold {} to its definition.", name(at)),
        Rule::Eta => prose!(
            "By η, {} does no more than {}, in which {} is not free.",
            part(at..end),
            part(at + 2..end - 1),
            name(at)
        ),
        Rule::Beta => {
            let body = at + 2..before.ends()[at + 1];
            let (argument, binders) = (part(body.end..end), before.binders());
            match &before.nodes()[body.clone()] {
                _ if !binders.contains(&Some(at + 1)) => {
                    prose!(
                        "The body {} has no free {}, so the argument {} is dropped.",
                        part(body),
                        name(at + 1),
                        argument
                    )
                }
                [Node::Variable(_)] => prose!(
                    "The body is just {}, so the argument {} is left.",
                    name(at + 1),
                    argument
                ),
                _ => prose!("Put {} for {} in {}.", argument, name(at + 1), part(body)),
            }
        }
    }
}

/// `the numeral 0, and also false`.
fn meaning(term: &Term) -> Option<String> {
    match (term.numeral(), term.boolean()) {
        (Some(number), Some(boolean)) => Some(format!("the numeral {number}, and also {boolean}")),
        (Some(number), None) => Some(format!("the numeral {number}")),
        (None, boolean) => boolean.map(|boolean| format!("the boolean {boolean}")),
    }
}

/// A sentence, with a space before it, if the term is a numeral or a boolean.
pub(in crate::operations) fn recognition(term: &Term) -> String {
    meaning(term).map(|meaning| format!(" It is {meaning}.")).unwrap_or_default()
}

pub(super) fn after(steps: usize) -> String {
    format!("after {}", counted(steps, "β-step"))
}

pub(super) fn repeat(first: usize, again: usize) -> String {
    let then = if first == 0 { "at the start".into() } else { after(first) };
    format!("the term {} is α-equivalent to the term {then}", after(again))
}

/// What normal order comes to.
pub(super) fn ending(ending: &Ending) -> String {
    match *ending {
        Ending::Normal { ref term, steps: 0 } => {
            format!("No β-step is needed.{}", recognition(term))
        }
        Ending::Normal { ref term, steps } => {
            format!("Normal order reaches the normal form {}.{}", after(steps), recognition(term))
        }
        Ending::Loops { first, again } => {
            format!("In normal order {}, so there is no normal form.", repeat(first, again))
        }
        Ending::OutOfSteps { steps } => {
            format!(
                "The budget is spent {}, with no normal form and no repeat found.",
                after(steps)
            )
        }
        Ending::TooLarge { steps } => {
            format!(
                "The term grows past the limit of {} nodes {}.",
                grouped(MOST_NODES),
                after(steps)
            )
        }
    }
}

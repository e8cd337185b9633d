//! Negation, conjunctive and disjunctive normal form, told as a chain of equivalences.

use rustc_hash::{FxHashMap, FxHashSet};

use super::chain::Chain;
use super::{converted, theory};
use crate::base::{Budget, Observer, Prose, Result, Silent, counted, prose};
use crate::diagram::formula_tree;
use crate::document::Body;
use crate::logic::distribute::{self, Group, distribute};
use crate::logic::nnf::{self, Form, Law, nnf};
use crate::logic::{Arena, Formula, Node, Theory, writer};
use crate::operations::{Converted, Options, Pane, Working};

const MOST_SUBFORMULAS: usize = 150;
const MOST_GROUPS: usize = 200;

pub fn negation(body: &Body, options: &Options, _: &Budget) -> Result<Converted> {
    let mut theory = theory(body)?;
    let (roots, mut steps) = (theory.asserted(), Vec::new());
    let results = nnf(&mut theory.arena, &roots, Form::Conjunctive, &mut steps);
    let source = writer::with_definitions(&theory.arena, &results);
    let working = check_size(&theory, options).and_then(|()| {
        let mut picture = formula_tree::dag(&theory).map_err(|error| error.to_string())?.still();
        for (step, nnf::Step { subject: (formula, _), .. }) in (1..).zip(&steps) {
            picture.node_of(*formula).into_iter().for_each(|node| picture.chart.light(node, step));
        }
        let mut chain = push_negations(&mut theory, Form::Conjunctive, &steps);
        let arena = &theory.arena;
        chain.abbreviate(arena, &results);
        let (built, steps) = chain.conclude(prose!(
            "Only variables are negated, so this is in negation normal form. Its DAG has {}, and \
             the given one has {}.",
            counted(arena.subformulas(&results).len(), "node"),
            picture.formulas.len().to_string(),
        ));
        Ok(Working::new(Pane::chart("The given formula, as a DAG", picture.chart), built, steps))
    });
    Ok(converted(&source, working))
}

pub fn distributed(
    body: &Body,
    form: Form,
    options: &Options,
    budget: &Budget,
) -> Result<Converted> {
    let mut theory = theory(body)?;
    let (mut negations, mut distributions) = (Vec::new(), Vec::new());
    let can_show = check_size(&theory, options);
    let groups = match can_show {
        Ok(()) => normalize(&mut theory, form, budget, &mut negations, &mut distributions),
        Err(_) => normalize(&mut theory, form, budget, &mut Silent, &mut Silent),
    }?;
    let source = writer::normal_form(&mut theory.arena, &groups, form);
    let working = can_show.and_then(|()| {
        if distributions.iter().any(|step| step.groups.len() > MOST_GROUPS) {
            return Err(format!("Steps are shown for up to {}.", counted(MOST_GROUPS, noun(form))));
        }
        let mut chain = push_negations(&mut theory, form, &negations);
        let arena = &mut theory.arena;
        push_distributions(&mut chain, arena, form, &distributions);
        let result = form.formula(arena, &groups);
        if result != chain.last {
            let sentence = format!(
                "Drop inner brackets, constants, repeats, and any {} that has a variable both ways.",
                noun(form)
            );
            chain.push(arena, None, result, "tidying", sentence.into());
        }
        let name = if form == Form::Conjunctive { "conjunctive" } else { "disjunctive" };
        let size = counted(groups.len(), noun(form));
        let (built, steps) =
            chain.conclude(prose!("This is in {} normal form, with {}.", name, size));
        Ok(Working::new(Pane::NOTHING, built, steps))
    });
    Ok(converted(&source, working))
}

fn normalize(
    Theory { arena, whole, .. }: &mut Theory,
    form: Form,
    budget: &Budget,
    negations: &mut impl Observer<nnf::Step>,
    distributions: &mut impl Observer<distribute::Step>,
) -> Result<Vec<Group>> {
    let normal = nnf(arena, &[(*whole, true)], form, negations)[0];
    distribute(arena, normal, form, budget, distributions)
}

pub fn check_size(theory: &Theory, options: &Options) -> Result<(), String> {
    let fits =
        options.steps && theory.arena.subformulas(&theory.formulas).len() <= MOST_SUBFORMULAS;
    fits.then_some(())
        .ok_or_else(|| format!("Steps are shown for up to {MOST_SUBFORMULAS} subformulas."))
}

fn noun(form: Form) -> &'static str {
    if form == Form::Conjunctive { "clause" } else { "term" }
}

fn push_negations(
    Theory { arena, whole, .. }: &mut Theory,
    form: Form,
    steps: &[nnf::Step],
) -> Chain {
    let opening = match steps {
        [] => "There are no arrows to remove, and only variables are negated.",
        _ => "Work from the outside in: remove the arrows, and push each ¬ down to a variable.",
    };
    let (mut chain, mut done) = (Chain::new(arena, *whole, opening), FxHashSet::default());
    for &nnf::Step { subject, law } in steps {
        done.insert(subject);
        let roots = [(*whole, true), subject];
        let now = nnf::partly(arena, &roots, form, |subject| done.contains(&subject));
        let before = arena.signed(subject);
        let (name, reason) = match law {
            Law::DoubleNegation => ("double negation", "Two negations cancel"),
            Law::DeMorgan => ("De Morgan", "Push ¬ inwards by De Morgan’s law"),
            Law::NegatedConstant => ("constant", "Negate the constant"),
            Law::Implication => ("implication", "Remove the arrow"),
            Law::NegatedImplication => ("negated implication", "An implication fails in one way"),
            Law::Agreement => ("the sides agree", "Spell out that the two sides agree"),
            Law::Disagreement => ("the sides differ", "Spell out that the two sides differ"),
        };
        let sentence =
            prose!("{}: {} becomes {}.", reason, arena.prose(before), arena.prose(now[1]));
        chain.push(arena, Some(before), now[0], name, sentence);
    }
    chain
}

fn push_distributions(
    chain: &mut Chain,
    arena: &mut Arena,
    form: Form,
    steps: &[distribute::Step],
) {
    let order = arena.subformulas(&[chain.last]);
    let mut replaced = FxHashMap::default();
    let mut before = substituted(arena, &order, &replaced);
    for distribute::Step { formula, groups, dropped } in steps {
        let result = form.formula(arena, groups);
        replaced.insert(*formula, result);
        let after = substituted(arena, &order, &replaced);
        let [inner, outer] = [form.inner(), form.outer()].map(|own| Prose::formula(own.sign()));
        let mut sentence = prose!(
            "Distribute {} over {}: {} becomes {}.",
            inner,
            outer,
            arena.prose(before[formula]),
            arena.prose(result),
        );
        if *dropped > 0 {
            let dropped = counted(*dropped, noun(form));
            sentence = prose!(
                "{} That leaves out {} with a variable both ways or repeated.",
                sentence,
                dropped
            );
        }
        let whole = order.last().map_or(result, |root| after[root]);
        chain.push(arena, Some(before[formula]), whole, "distribution", sentence);
        before = after;
    }
}

/// What each formula of `order` has become. They are in negation normal form.
fn substituted(
    arena: &mut Arena,
    order: &[Formula],
    replaced: &FxHashMap<Formula, Formula>,
) -> FxHashMap<Formula, Formula> {
    let mut now = replaced.clone();
    for &formula in order.iter().filter(|formula| !replaced.contains_key(formula)) {
        let result = match arena[formula] {
            Node::Binary(connective, left, right) => {
                arena.binary(connective, now[&left], now[&right])
            }
            _ => formula,
        };
        now.insert(formula, result);
    }
    now
}

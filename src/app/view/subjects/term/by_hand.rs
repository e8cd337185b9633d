//! A reduction in which the person picks each redex, in the term or in its tree.

use std::rc::Rc;

use deltahat::base::{Prose, grouped};
use deltahat::diagram::term_tree::tree;
use deltahat::lambda::{self, Program, Redex, Rule, Step, Strategy, Term};
use deltahat::operations::lambda::{MOST_READABLE, sign, standing};
use yew::prelude::*;

use super::written::{Written, label};
use crate::shared::Shared;
use crate::view::parts::{Button, ChartFigure, typeset, use_scratch, use_scratch_about};

/// Steps that stay in sight above the current term.
const MOST_EARLIER: usize = 20;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub source: AttrValue,
    pub program: Shared<Program>,
}

#[component]
pub fn ByHand(Props { source, program }: &Props) -> Html {
    let steps = use_scratch_about("reduction", source.clone(), Vec::<Rc<Step>>::new);
    let uses_eta = use_scratch::<bool>("uses η");
    let (refusal, list) = (use_state_eq(|| None::<String>), use_node_ref());
    use_effect_with((list.clone(), steps.len()), |(list, _)| typeset::reveal(list, ".current"));

    let terms: Vec<&Term> =
        [&program.term].into_iter().chain(steps.iter().map(|step| &step.result)).collect();
    let (term, definitions) = (terms[steps.len()], &program.definitions);
    let is_readable = term.nodes().len() <= MOST_READABLE;
    let redexes =
        if is_readable { lambda::redexes(term, definitions, *uses_eta) } else { Vec::new() };
    let contract = {
        let (steps, refusal, program) = (steps.clone(), refusal.clone(), program.clone());
        Callback::from(move |redex: Redex| {
            let term = steps.last().map_or(&program.term, |step| &step.result);
            match lambda::contract(term, &program.definitions, redex) {
                Ok(step) => {
                    steps.set([&steps[..], &[Rc::new(step)]].concat());
                    refusal.set(None);
                }
                Err(error) => refusal.set(Some(error.to_string())),
            }
        })
    };
    let back_to = |label: &'static str, count: usize| {
        let (kept, refusal) = (steps.clone(), refusal.clone());
        let onclick = Callback::from(move |_| {
            kept.set(kept[..count].to_vec());
            refusal.set(None);
        });
        Button::new(label, onclick).enabled(!steps.is_empty())
    };
    let strategy = Strategy { uses_eta: *uses_eta, ..Strategy::NORMAL };
    let next = is_readable.then(|| strategy.choose(term, definitions)).flatten();
    let take_next = {
        let (contract, next) = (contract.clone(), next.clone());
        Callback::from(move |_| next.iter().for_each(|redex| contract.emit(redex.clone())))
    };
    let toggle_eta = {
        let uses_eta = uses_eta.clone();
        Callback::from(move |_| uses_eta.set(!*uses_eta))
    };
    let status = match &*refusal {
        Some(refusal) => refusal.as_str().into(),
        None if !is_readable => {
            format!("Redexes can be clicked in terms of up to {} nodes.", grouped(MOST_READABLE))
                .into()
        }
        None => standing(&terms, steps.last().map(|step| &**step), next.is_none()),
    };
    let sign_before =
        |turn: usize| turn.checked_sub(1).map_or("", |last| sign(steps[last].redex.rule));
    let earlier = (steps.len().saturating_sub(MOST_EARLIER)..steps.len())
        .map(|turn| past(sign_before(turn), terms[turn], &steps[turn]));
    html! {
        <>
            <section class="reduction" aria-label="Reduction by hand">
                <header>
                    <h2>{ "Reduce by hand" }</h2>
                    { Button::new("Use η", toggle_eta).pressed(*uses_eta) }
                    { Button::new("Next in normal order", take_next).enabled(next.is_some()) }
                    { back_to("Take back", steps.len().saturating_sub(1)) }
                    { back_to("Start again", 0) }
                </header>
                <ol ref={list}>
                    { for earlier }
                    <li class="current">
                        <span class="sign">{ typeset::formula(sign_before(steps.len())) }</span>
                        if is_readable {
                            <Written
                                term={term.clone()}
                                program={program.clone()}
                                redexes={redexes.clone()}
                                on_pick={&contract}
                            />
                        } else {
                            <span>{ typeset::prose(&term.excerpt(300)) }</span>
                        }
                    </li>
                </ol>
                <p role="status">{ typeset::prose(&status) }</p>
            </section>
            { is_readable.then(|| picture(term, program, redexes, contract)).flatten() }
        </>
    }
}

/// A term that is done with, and its renaming if it had one.
fn past(sign: &str, term: &Term, Step { redex, renaming, .. }: &Step) -> Html {
    let line = |sign: &str, (text, marks): (Prose, Vec<std::ops::Range<usize>>)| {
        let piece = |at: usize| {
            let set = typeset::pieces(&text.0[at..=at]);
            if marks.iter().any(|mark| mark.contains(&at)) {
                html! { <mark>{ set }</mark> }
            } else {
                set
            }
        };
        html! {
            <li>
                <span class="sign">{ typeset::formula(sign) }</span>
                <span>{ for (0..text.0.len()).map(piece) }</span>
            </li>
        }
    };
    let with_redex = |term: &Term| term.marked(|at| redex.nodes.contains(&at));
    match renaming {
        None => line(sign, with_redex(term)),
        Some(renaming) => {
            let renamed = term.marked(|at| term.nodes()[at] != renaming.term.nodes()[at]);
            html! { <>{ line(sign, renamed) }{ line("=α", with_redex(&renaming.term)) }</> }
        }
    }
}

fn picture(
    term: &Term,
    program: &Program,
    redexes: Vec<Redex>,
    contract: Callback<Redex>,
) -> Option<Html> {
    let chart = Shared::new(tree(term, &program.definitions, &redexes)?);
    let pickable: Vec<_> =
        redexes.iter().map(|redex| (redex.nodes.start, label(term, redex).into())).collect();
    let has_betas = redexes.iter().any(|redex| redex.rule == Rule::Beta);
    let on_pick = Callback::from(move |node| {
        redexes
            .iter()
            .filter(|redex| redex.nodes.start == node)
            .for_each(|redex| contract.emit(redex.clone()));
    });
    let caption = if has_betas { "Its tree. Click a redex to contract it" } else { "Its tree" };
    Some(html! { <ChartFigure {caption} {chart} {pickable} {on_pick} /> })
}

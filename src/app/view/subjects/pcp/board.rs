//! The dominoes to choose from, and those that have been laid.

use std::rc::Rc;

use deltahat::base::OrderBy;
use deltahat::operations::pcp::standing;
use deltahat::pcp::{self, Layout, Problem, Row, State};
use yew::prelude::*;

use super::rows;
use crate::shared::Shared;
use crate::view::parts::{Button, Icon, typeset};

/// In a larger tray, the dominoes that fit come first.
const SMALL_TRAY: usize = 24;
const MOST_IN_TRAY: usize = 400;
/// Of the laid dominoes, only the last are drawn whole.
const MOST_LAID: usize = 12;
/// Characters on one side of a drawn domino.
const LONGEST_SIDE: usize = 40;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub problem: Shared<Problem>,
    pub laid: Vec<usize>,
    pub on_lay: Callback<Vec<usize>>,
}

#[component]
pub fn Board(Props { problem, laid, on_lay }: &Props) -> Html {
    let table = use_node_ref();
    use_effect_with((table.clone(), laid.len()), |(table, _)| {
        typeset::reveal(table, ".rows-line:last-child")
    });

    let layout = Layout::new(problem, laid);
    let is_wrong = matches!(layout.state, State::Mismatch(_) | State::WrongStart);
    let mut tray: Vec<_> =
        (0..problem.dominoes().len()).map(|index| (index, layout.fits(problem, index))).collect();
    if tray.len() > SMALL_TRAY {
        tray.order_by_key(|&(_, fits)| !fits);
    }
    let shared: Rc<[usize]> = laid[..].into();
    let choice = |&(index, fits): &(usize, bool)| {
        let laid = shared.clone();
        html! {
            <li key={index}>
                <button
                    type="button"
                    class={classes!(fits.then_some("fits"))}
                    aria-label={format!("Lay domino {}{}", index + 1, if fits { ", which fits" } else { "" })}
                    disabled={is_wrong}
                    onclick={on_lay.reform(move |_| [&laid[..], &[index]].concat())}
                >
                    { domino(problem, index, fits) }
                </button>
            </li>
        }
    };
    let back_to = |label: &'static str, count: usize| {
        let kept = shared.clone();
        Button::new(label, on_lay.reform(move |_| kept[..count].to_vec())).enabled(!laid.is_empty())
    };
    let (earlier, latest) = laid.split_at(laid.len().saturating_sub(MOST_LAID));
    let verdict =
        classes!((layout.state == State::Match).then_some("matched"), is_wrong.then_some("wrong"));
    html! {
        <section class="domino-board" aria-label="Board">
            <ul class="tray" aria-label="Dominoes to lay">
                { for tray.iter().take(MOST_IN_TRAY).map(choice) }
                if tray.len() > MOST_IN_TRAY {
                    <li class="muted">{ format!("and {} more", tray.len() - MOST_IN_TRAY) }</li>
                }
            </ul>
            <header>
                <p role="status" class={verdict.clone()}>
                    { typeset::prose(&standing(problem, &layout)) }
                </p>
                { back_to("Take back", laid.len().saturating_sub(1)).class("outlined") }
                { back_to("Start again", 0).class("outlined") }
            </header>
            <ol class="laid" aria-label="Laid dominoes">
                if !earlier.is_empty() {
                    <li class="muted">{ pcp::dominoes(earlier.len()) }{ ", then" }</li>
                }
                { for latest.iter().map(|&index| html! { <li>{ domino(problem, index, false) }</li> }) }
            </ol>
            <div class={classes!("two-rows", verdict)} ref={table}>
                { rows::view(problem, laid, &layout) }
            </div>
        </section>
    }
}

fn domino(problem: &Problem, index: usize, is_ticked: bool) -> Html {
    let side = |row| {
        let text = problem.alphabet().spell(problem.dominoes()[index].side(row));
        let text = if text.is_empty() { "ε".into() } else { typeset::cut(&text, LONGEST_SIDE) };
        html! { <span class="side">{ typeset::formula(&text) }</span> }
    };
    html! {
        <>
            <span class="domino">{ for Row::BOTH.map(side) }</span>
            <span class="number">{ index + 1 }{ is_ticked.then(|| Icon::Check.view()) }</span>
        </>
    }
}

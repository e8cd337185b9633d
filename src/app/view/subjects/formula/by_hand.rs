//! Resolution by clicking clauses.

use deltahat::logic::{Theory, Variable};
use deltahat::operations::logic::ByHand;
use yew::prelude::*;

use super::stage::remark;
use crate::shared::Shared;
use crate::view::parts::{Button, ChartFigure, typeset, use_scratch_about};

#[derive(PartialEq, Properties)]
pub struct Props {
    /// What the theory was read from.
    pub source: AttrValue,
    pub theory: Shared<Theory>,
}

#[derive(Clone, Copy)]
enum Move {
    Pick(usize),
    Choose(Variable),
    Hint,
    Undo,
}

#[component]
pub fn Resolution(Props { source, theory }: &Props) -> Html {
    let state = use_scratch_about("resolution", source.clone(), || ByHand::new(theory));
    let play = {
        let state = state.clone();
        Callback::from(move |next| {
            let Ok(mut by_hand) = Result::clone(&state) else { return };
            match next {
                Move::Pick(line) => by_hand.pick(line),
                Move::Choose(pivot) => by_hand.choose(pivot),
                Move::Hint => by_hand.hint(),
                Move::Undo => by_hand.undo(),
            }
            state.set(Ok(by_hand));
        })
    };
    match &*state {
        Ok(by_hand) => board(by_hand, &play),
        Err(error) => remark(&error.to_string()),
    }
}

fn board(by_hand: &ByHand, play: &Callback<Move>) -> Html {
    let (chart, is_refuted) = (by_hand.chart(), by_hand.is_refuted());
    let clauses = chart.nodes.iter().enumerate().filter(|_| !is_refuted);
    let pickable: Vec<_> =
        clauses.map(|(at, node)| (at, format!("Clause {}", node.lines[0]).into())).collect();
    let button = |label: String, next: Move| Button::new(label, play.reform(move |_| next));
    let choice = |(pivot, name)| button(format!("On {name}"), Move::Choose(pivot)).class("tinted");
    let tone = classes!(by_hand.is_slip.then_some("slip"), is_refuted.then_some("done"));
    html! {
        <>
            <ChartFigure
                caption="Its clauses"
                chart={Shared::new(chart)}
                on_pick={play.reform(Move::Pick)}
                {pickable}
            />
            <div class={classes!("by-hand", tone)}>
                <p role="status" aria-label="Resolution">{ typeset::prose(&by_hand.remark) }</p>
                { for by_hand.choices().into_iter().map(choice) }
                { button("Hint".into(), Move::Hint).class("outlined").enabled(!is_refuted) }
                { button("Take back".into(), Move::Undo).class("outlined").enabled(by_hand.can_undo()) }
            </div>
        </>
    }
}

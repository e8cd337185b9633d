//! Whether the formula is satisfiable and whether it is valid, as it is typed.

use deltahat::base::{Error, counted, grouped};
use deltahat::logic::Values;
use deltahat::operations::logic::questions::{Solution, Solve};
use yew::prelude::*;

use crate::view::parts::{Asked, typeset, use_answer};

const MOST_VALUES: usize = 1_000;

#[derive(PartialEq, Properties)]
pub struct Props {
    /// `None` while it cannot be read.
    pub source: Option<AttrValue>,
    pub is_blank: bool,
}

#[component]
pub fn Verdicts(Props { source, is_blank }: &Props) -> Html {
    let asked = use_answer(source.as_ref().map(|source| Solve(source.to_string())));
    html! {
        <section>
            if !is_blank { { steady(&asked, "Verdicts", solution) } }
            if source.is_none() {
                <p class="muted">{ "The verdicts wait for a formula that can be read." }</p>
            }
        </section>
    }
}

/// The last reply stays, dimmed, until the next comes. So the panel does not jump at each key.
pub fn steady<Reply>(asked: &Asked<Reply>, label: &'static str, show: fn(&Reply) -> Html) -> Html {
    html! {
        <>
            { asked.waiting("Solving…") }
            <div
                class={classes!("verdicts", asked.current.is_none().then_some("stale"))}
                role="status"
                aria-label={label}
                aria-busy={asked.is_waiting.to_string()}
            >
                { asked.latest.as_ref().map(|latest| match latest {
                    Ok(reply) => show(reply),
                    Err(why) => html! { <p class="outcome">{ why }</p> },
                }) }
            </div>
        </>
    }
}

fn solution(Solution { model, counter_model, models, variables, is_sequent }: &Solution) -> Html {
    let satisfiable = match model {
        Ok(Some(model)) => {
            verdict(true, "Satisfiable.", "This model makes it true:", values(model))
        }
        Ok(None) => {
            verdict(false, "Unsatisfiable.", "No assignment makes it true.", Html::default())
        }
        Err(limit) => undecided("Satisfiability", limit),
    };
    let [holds, fails] = match is_sequent {
        true => [
            ["The sequent holds.", "Every model of the premises makes the conclusion true."],
            [
                "The sequent does not hold.",
                "Here the premises are true and the conclusion is false:",
            ],
        ],
        false => [
            ["Valid.", "Every assignment makes it true."],
            ["Not valid.", "This counter-model makes it false:"],
        ],
    };
    let valid = match counter_model {
        Ok(None) => verdict(true, holds[0], holds[1], Html::default()),
        Ok(Some(counter_model)) => verdict(false, fails[0], fails[1], values(counter_model)),
        Err(limit) => undecided("Validity", limit),
    };
    if *is_sequent {
        return valid;
    }
    let count = models.filter(|&models| models > 0).map(|models| {
        let all = grouped(2_usize.saturating_pow(*variables as u32));
        format!("It has {}, out of {all} in its truth table.", counted(models as usize, "model"))
    });
    html! {
        <>{ satisfiable }{ valid }if let Some(count) = count { <p class="muted">{ count }</p> }</>
    }
}

pub fn verdict(is_yes: bool, headline: &str, reason: &str, witness: Html) -> Html {
    html! {
        <div class={classes!("outcome", is_yes.then_some("same"))}>
            <p><b>{ headline }</b>{ " " }{ reason }</p>
            { witness }
        </div>
    }
}

pub fn undecided(question: &str, limit: &Error) -> Html {
    verdict(false, &format!("{question} is undecided."), &limit.to_string(), Html::default())
}

pub fn values(values: &Values) -> Html {
    let value = |(name, value): &(String, bool)| {
        html! {
            <li class={value.then_some("one")}>
                { typeset::name(name) }
                { if *value { " = 1" } else { " = 0" } }
            </li>
        }
    };
    html! {
        <ul class="assignment">
            { for values.iter().take(MOST_VALUES).map(value) }
            if values.is_empty() { <li>{ "the empty assignment" }</li> }
            if values.len() > MOST_VALUES {
                <li>{ format!("and {} more", grouped(values.len() - MOST_VALUES)) }</li>
            }
        </ul>
    }
}

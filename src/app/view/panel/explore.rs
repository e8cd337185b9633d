//! The studies that suit the document: a row for each, under its heading.

use deltahat::document::TypedKind;
use deltahat::operations::practice::Beside;
use deltahat::operations::study::{self, Asks, Study, Switch};
use yew::prelude::*;

use crate::model::{Converting, Model, Studying};
use crate::view::parts::{MenuRow, button, signs, try_it, typeset, value_of};

pub fn view(model: &Model) -> Html {
    let studies: Vec<_> = study::of(&model.document().body).collect();
    let group = |studies: &[&'static Study]| {
        let heading = studies[0].heading;
        html! {
            <section class="operations">
                <h2>{ heading }</h2>
                <ul aria-label={heading}>{ for studies.iter().map(|study| row(model, study)) }</ul>
            </section>
        }
    };
    html! {
        <>
            if let Some(obstacle) = model.analysis.compiled.obstacle() {
                <p class="outcome different">{ obstacle.to_string() }</p>
            }
            { for studies.chunk_by(|a, b| a.heading == b.heading).map(group) }
        </>
    }
}

fn row(model: &Model, study: &'static Study) -> Html {
    let is_open = model.studies.unfolded.is_some_and(|open| std::ptr::eq(open, study));
    html! {
        <MenuRow
            title={study.title}
            {is_open}
            on_toggle={model.sender.on(Studying::Unfold((!is_open).then_some(study)))}
            on_focused={model.choices.wants_focus.then(|| model.sender.on(Converting::Focused))}
        >
            if is_open {
                <p class="muted">{ study.summary }</p>
                { choices(model, study) }
                <div class="button-row">
                    { button(model, "Show the steps", Studying::Work(study)).class("tinted") }
                    { try_it(model, Beside::Study(study.name)) }
                </div>
            }
        </MenuRow>
    }
}

/// The study's field and switches. Enter in the field shows the steps.
pub fn choices(model: &Model, study: &'static Study) -> Html {
    let request = model.request(study);
    let switch = |switch: &'static Switch| {
        let is_on = request.is_on(switch);
        let onchange = model.sender.on(Studying::Set(switch, !is_on));
        html! {
            <label class="switch">
                <input type="checkbox" checked={is_on} {onchange} />
                { switch.label }
            </label>
        }
    };
    let field = |Asks { label, default }: Asks| {
        let sender = model.sender.clone();
        let onkeydown = move |event: KeyboardEvent| {
            if event.key() == "Enter" && !event.is_composing() {
                sender.send(Studying::Work(study));
            }
        };
        let default = typeset::cut(&default(model.document()), 60);
        // A study of anything else asks for a word or a number.
        let offered = match model.document().body.typed().map(|typed| typed.kind()) {
            Some(TypedKind::Formula | TypedKind::Circuit) => signs::FORMULA,
            Some(TypedKind::Term) => signs::TERM,
            _ => &[],
        };
        html! {
            <div class="argument labelled with-signs">
                <span class="muted">{ label }</span>
                <input
                    value={request.text.clone().unwrap_or_default()}
                    aria-label={label}
                    placeholder={if default.is_empty() { "ε".into() } else { default }}
                    autocomplete="off"
                    autocapitalize="off"
                    spellcheck="false"
                    oninput={model.sender.with(move |event: InputEvent| Studying::Type(label, value_of(&event)))}
                    {onkeydown}
                />
                { signs::row(offered) }
            </div>
        }
    };
    html! {
        <>
            { study.asks.map(field) }
            { study.has_rival.then(|| super::rival::view(model, study)) }
            { for study.switches.iter().map(switch) }
        </>
    }
}

//! The normal form, a comparison with another term, and the prelude.

use deltahat::base::counted;
use deltahat::document::Typed;
use deltahat::lambda::prelude;
use deltahat::operations::lambda::{Compare, Normalize, Normalized};
use yew::prelude::*;

use crate::model::{Model, Studying};
use crate::view::parts::{button, signs, typeset, use_answer, use_scratch, value_of};

/// Characters shown of a normal form.
const LONGEST: usize = 240;

pub fn view(model: &Model, typed: &Typed) -> Html {
    let source = typed.description().is_ok().then(|| AttrValue::from(typed.source().to_owned()));
    let show = |label: &'static str, study| {
        button(model, label, Studying::Show(study, String::new())).class("outlined")
    };
    html! {
        <>
            <section>
                <h2>{ "Normal form" }</h2>
                <NormalForm source={source.clone()} />
                <div class="button-row">
                    { show("Normal order", "normal") }
                    { show("Applicative order", "applicative") }
                </div>
            </section>
            <Comparing {source} />
            <section class="prelude">
                <h2>{ "Prelude" }</h2>
                <p class="muted">{ "Any term may use these names, and numerals such as 3." }</p>
                { for prelude::SECTIONS.iter().map(section) }
            </section>
        </>
    }
}

#[derive(PartialEq, Properties)]
struct Props {
    /// None while it has a mistake.
    source: Option<AttrValue>,
}

#[component]
fn NormalForm(Props { source }: &Props) -> Html {
    let asked = use_answer(source.as_ref().map(|source| Normalize { source: source.to_string() }));
    let doing = match asked.progress {
        0 => "Reducing…".into(),
        steps => format!("Reducing: {}…", counted(steps, "β-step")),
    };
    html! {
        <div role="status" aria-label="Normal form">
            if source.is_some() {
                { asked.view(&doing, |reply| outcome(reply)) }
            } else {
                <p class="muted">{ "It shows here once the term can be read." }</p>
            }
        </div>
    }
}

fn outcome(Normalized { verdict, normal_form, numeral, boolean, reason, .. }: &Normalized) -> Html {
    let Some(normal_form) = normal_form else {
        let headline = if verdict == "loops" { "It loops. " } else { "Undecided. " };
        return html! { <p class="outcome different"><b>{ headline }</b>{ reason }</p> };
    };
    let values = numeral
        .map(|number| number.to_string())
        .into_iter()
        .chain(boolean.map(|truth| truth.to_string()));
    let value = values.collect::<Vec<_>>().join(", or ");
    html! {
        <div class="outcome same normal-form">
            if !value.is_empty() { <b>{ value }</b> }
            <p>{ typeset::formula(&typeset::cut(normal_form, LONGEST)) }</p>
            <p class="muted">{ reason }</p>
        </div>
    }
}

#[component]
fn Comparing(Props { source }: &Props) -> Html {
    let other = use_scratch::<String>("other term");
    let source = source.as_ref().filter(|_| !other.trim().is_empty());
    let asked = use_answer(
        source.map(|source| Compare { source: source.to_string(), other: (*other).clone() }),
    );
    let setter = other.clone();
    html! {
        <section>
            <h2>{ "Compare with another term" }</h2>
            <div class="labelled with-signs">
                <input
                    class="new-word"
                    value={(*other).clone()}
                    aria-label="Other term"
                    placeholder="\\y.y"
                    autocomplete="off"
                    autocapitalize="off"
                    spellcheck="false"
                    oninput={move |event: InputEvent| setter.set(value_of(&event))}
                />
                { signs::row(signs::TERM) }
            </div>
            <div role="status" aria-label="Comparison">
                { asked.view("Comparing…", |found| html! {
                    <p class={classes!("outcome", if found.equivalent == Some(true) { "same" } else { "different" })}>
                        <b>{ &found.headline }</b>{ " " }{ typeset::prose(&found.reason) }
                    </p>
                }) }
            </div>
        </section>
    }
}

fn section(&(heading, lines): &(&'static str, &[&'static str])) -> Html {
    let entry = |(name, term): (&'static str, &str)| {
        html! { <><dt>{ name }</dt><dd>{ typeset::formula(term) }</dd></> }
    };
    html! {
        <>
            <h3>{ heading }</h3>
            <dl>{ for lines.iter().filter_map(|line| line.split_once(" = ")).map(entry) }</dl>
        </>
    }
}

//! How the formula stands to a second one.

use deltahat::logic::Theory;
use deltahat::operations::logic::SECOND_FORMULA;
use deltahat::operations::logic::questions::{Relate, Relation, Search};
use yew::prelude::*;

use super::stage::reading;
use super::verdicts::{steady, undecided, values, verdict};
use crate::model::{Model, Sender, Studying};
use crate::view::parts::{SourceEditor, signs, use_answer};

#[derive(PartialEq, Properties)]
pub struct Props {
    /// `None` while it cannot be read.
    pub source: Option<AttrValue>,
    pub second: AttrValue,
    pub sender: Sender,
}

/// The studies that ask for a second formula share it, so it outlasts a change of tab.
pub fn second(model: &Model) -> AttrValue {
    model.studies.text(SECOND_FORMULA).to_owned().into()
}

#[component]
pub fn Rival(Props { source, second, sender }: &Props) -> Html {
    let source = source.as_ref().filter(|_| !second.trim().is_empty());
    let read = source.map(|source| Theory::read(source)?.read_after(second));
    let (theory, mistake) = match read.transpose() {
        Ok(theory) => (theory, None),
        Err(mistake) => (None, Some(mistake)),
    };
    let query = source.filter(|_| theory.is_some());
    let asked = use_answer(
        query.map(|first| Relate { first: first.to_string(), second: second.to_string() }),
    );
    html! {
        <section class="rival">
            <SourceEditor
                label="Compare with a second formula"
                placeholder="!p | q"
                text={second}
                on_type={sender.with(|text| Studying::Type(SECOND_FORMULA, text))}
                sender={sender.clone()}
                {mistake}
                signs={signs::FORMULA}
                is_saved=false
            >
                { theory.as_ref().map(reading) }
            </SourceEditor>
            if query.is_some() { { steady(&asked, "Comparison", relation) } }
        </section>
    }
}

fn relation(relation: &Relation) -> Html {
    let equivalence = match relation.difference() {
        Ok(None) => verdict(true, "Equivalent.", "They have the same models.", Html::default()),
        Ok(Some((side, witness))) => {
            verdict(false, "Not equivalent.", ONLY[side], values(&witness))
        }
        Err(limit) => undecided("Equivalence", &limit),
    };
    let entailment = |side: usize| {
        let (one, other) = [("first", "second"), ("second", "first")][side];
        match &relation.only[side] {
            Ok(None) => {
                verdict(true, &format!("The {one} entails the {other}."), "", Html::default())
            }
            Ok(Some(witness)) => {
                let headline = format!("The {one} does not entail the {other}.");
                verdict(false, &headline, ONLY[side], values(witness))
            }
            Err(limit) => undecided(&format!("Whether the {one} entails the {other}"), limit),
        }
    };
    html! {
        <>{ equivalence }{ for [0, 1].map(entailment) }{ equisatisfiability(&relation.models) }</>
    }
}

const ONLY: [&str; 2] = ["Only the first is true here:", "Only the second is true here:"];

fn equisatisfiability(models: &[Search; 2]) -> Html {
    let (yes, no) = ("Equisatisfiable.", "Not equisatisfiable.");
    match models {
        [Err(limit), _] | [_, Err(limit)] => undecided("Equisatisfiability", limit),
        [Ok(None), Ok(None)] => verdict(true, yes, "Neither has a model.", Html::default()),
        [Ok(Some(model)), Ok(None)] => {
            verdict(false, no, "Only the first has a model:", values(model))
        }
        [Ok(None), Ok(Some(model))] => {
            verdict(false, no, "Only the second has a model:", values(model))
        }
        [Ok(Some(first)), Ok(Some(second))] => {
            let both = html! {
                <>{ values(first) }<p>{ "and so has the second:" }</p>{ values(second) }</>
            };
            verdict(true, yes, "The first has a model:", both)
        }
    }
}
